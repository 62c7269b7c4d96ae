//! An element of the field, given as it is or, with `montgomery`, times R.

use crate::checker::claims::advice::{CHANCE_BITS, IN_ANOTHER_CALL, Repairs};
use crate::checker::claims::context::Context;
use crate::checker::claims::failure::Failure;
use crate::checker::claims::representation::Representation;
use crate::checker::written::message::Arg::{self, Count};
use crate::checker::written::number::Number;
use crate::natural::number::Natural;
use crate::natural::ops;

/// The generators and non-residues that people choose are this near to 0.
const SMALL_BITS: u32 = 8;

/// The value of `generator`, `non_residue` or `root_of_unity`, with the settings that bear on it.
#[derive(Clone, Copy)]
pub(crate) struct Element<'a> {
    pub(crate) given: &'a Number,
    pub(crate) representation: Representation<'a>,
    /// Whether `montgomery` cannot apply to the element, so that no error advises it.
    pub(crate) is_plain: bool,
    /// Whether the element is the generator in a derive's attribute.
    pub(crate) is_derived: bool,
}

/// What an element would stand for if `montgomery` were added to the call, or removed from it.
pub(super) struct OtherForm {
    pub(super) residue: Natural,
    raw: Natural,
    /// The bits of R in the call and in the other form. One of them is 0.
    bits: [u32; 2],
}

impl<'a> Element<'a> {
    /// The residue that the element stands for.
    #[inline]
    pub(super) const fn residue(self, context: &mut Context<'_>) -> Natural {
        let (raw, bits) = (context.arith.residue(self.given), self.representation.bits(context));
        if bits == 0 { raw } else { context.arith.shr(&raw, bits) }
    }

    /// The element for a headline, given its `residue`.
    pub(super) const fn shown(self, residue: &'a Natural) -> Arg<'a> {
        match residue.to_u64() {
            _ if !self.representation.montgomery => self.given.shown(),
            Some(small @ ..1000) => Count(small as u128),
            _ => self.given.like(residue),
        }
    }

    /// Says that the headline's number is not the one that was written.
    #[inline]
    pub(super) const fn note_form(self, context: &mut Context<'_>, failure: &mut Failure) {
        if self.representation.montgomery {
            let bits = Count(self.representation.bits(context) as u128);
            context.hint(
                failure,
                "that is the value out of Montgomery form, for R = 2^{}",
                &[bits],
            );
        }
    }

    /// Suggests `right` for the element. `what` describes it, as in "the least generator". Unless
    /// it `is_unique`, a line says that other values pass too.
    #[inline]
    pub(super) const fn suggest(
        self,
        context: &mut Context<'_>,
        failure: &mut Failure,
        (what, right): (&str, &Natural),
        is_unique: bool,
    ) {
        let (mut given, bits) = (self.given.copy(), self.representation.bits(context));
        if given.is_integer() && bits == 0 && right.bits() <= 16 {
            given.radix = 10;
        }
        context.suggest_residue(failure, (what, right), (&given, bits));
        if !is_unique {
            context.note_choice(failure);
        }
    }

    /// The element in the other form, as evidence for advice. About 2^`passing_bits` residues pass
    /// the caller's test, and this is `None` if so many could pass by chance.
    #[inline]
    pub(super) const fn other_form(
        self,
        context: &mut Context<'_>,
        passing_bits: u32,
    ) -> Option<OtherForm> {
        let Some(other_bits) = self.representation.other_bits(context) else { return None };
        if self.is_plain || passing_bits + CHANCE_BITS > context.p.bits() {
            return None;
        }
        let raw = context.arith.residue(self.given);
        let bits = [self.representation.bits(context), other_bits];
        Some(OtherForm { residue: context.arith.shr(&raw, other_bits), raw, bits })
    }

    /// The element in the other form, if it is small there.
    #[inline]
    pub(super) const fn other_form_if_small(self, context: &mut Context<'_>) -> Option<OtherForm> {
        match self.other_form(context, SMALL_BITS + 1) {
            Some(other) if is_small(&other.residue, context.p) => Some(other),
            _ => None,
        }
    }

    /// The element in the other form, if it is small there and no common mistake would explain it
    /// in its own form. That it passes in the other form is no evidence, since half of all numbers
    /// are non-residues.
    #[inline]
    pub(super) const fn small_in_other_form(self, context: &mut Context<'_>) -> Option<OtherForm> {
        let Some(other) = self.other_form_if_small(context) else { return None };
        let mut repairs = other.repairs();
        while let Some(repaired) = repairs.next(context) {
            if is_small(&repaired, context.p) {
                return None;
            }
        }
        Some(other)
    }
}

impl OtherForm {
    #[inline]
    pub(super) const fn repairs(&self) -> Repairs<'_> {
        Repairs::new(&self.raw, self.bits[0], self.bits[1])
    }

    #[inline]
    pub(super) const fn advise(&self, context: &Context<'_>, failure: &mut Failure) {
        Representation::advise(context, failure, self.bits[1], IN_ANOTHER_CALL);
    }
}

#[inline]
const fn is_small(residue: &Natural, p: &Natural) -> bool {
    residue.bits() <= SMALL_BITS || ops::abs_diff(p, residue).bits() <= SMALL_BITS
}
