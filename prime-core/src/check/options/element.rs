//! An element of the field, given as it is or, with `montgomery`, times R.

use super::montgomery::{
    USUAL_RADIXES, check_radix, hint_at_radix, likely_radix, radix_bits, usual_radix,
};
use crate::check::failure::Failure;
use crate::check::modulus::Modulus;
use crate::natural::number::Natural;
use crate::natural::ops;
use crate::written::message::Arg::{self, Count, Text};
use crate::written::number::Number;

/// The value of `generator`, `non_residue` or `root_of_unity`, with the settings that bear on it.
#[derive(Clone, Copy)]
pub(crate) struct Element<'a> {
    pub(crate) given: &'a Number,
    pub(crate) montgomery: bool,
    pub(crate) radix: Option<&'a Number>,
    /// Whether it is the generator in a derive's attribute, which is never in Montgomery form.
    pub(crate) is_derived: bool,
}

/// What the value would stand for after a usual mix-up.
pub(super) struct Misreading {
    pub(super) residue: Natural,
    /// 0 if it is not in Montgomery form.
    radix_bits: u32,
}

/// The opposite form, and the other radixes.
pub(super) const MISREADINGS: u32 = 1 + USUAL_RADIXES;

impl<'a> Element<'a> {
    /// Whether the settings make sense. The other methods rely on it.
    #[inline]
    pub(super) const fn check(self, m: &mut Modulus<'_>) -> Option<Failure> {
        if self.montgomery { check_radix(m, self.radix) } else { None }
    }

    /// 0 if it is not in Montgomery form.
    #[inline]
    const fn radix_bits(self, m: &mut Modulus<'_>) -> u32 {
        if self.montgomery { radix_bits(m, self.radix) } else { 0 }
    }

    /// What it stands for.
    #[inline]
    pub(super) const fn residue(self, m: &mut Modulus<'_>) -> Natural {
        let (stored, bits) = (m.arith.residue(self.given), self.radix_bits(m));
        if bits == 0 { stored } else { m.arith.shr(&stored, bits) }
    }

    /// For a headline, given its `residue`.
    pub(super) const fn shown(self, residue: &'a Natural) -> Arg<'a> {
        match residue.to_u64() {
            _ if !self.montgomery => self.given.shown(),
            Some(small @ ..1000) => Count(small as u128),
            _ => self.given.like(residue),
        }
    }

    /// Says that the headline's number is not the one that was written.
    #[inline]
    pub(super) const fn note_form(self, m: &mut Modulus<'_>, failure: &mut Failure) {
        if self.montgomery {
            let bits = Count(self.radix_bits(m) as u128);
            m.hint(failure, "that is the value out of Montgomery form, for R = 2^{}", &[bits]);
        }
    }

    /// Offers `right` in its place, after the words that say what `right` is.
    #[inline]
    pub(super) const fn offer(
        self,
        m: &mut Modulus<'_>,
        failure: &mut Failure,
        (what, right): (&str, &Natural),
        is_unique: bool,
    ) {
        let radix_bits = self.radix_bits(m);
        let stored = self.given.congruent(&m.arith.shl(right, radix_bits), m.p);
        let (what, source) = (Text(what), stored.source(m.operand));
        if self.montgomery && right.bits() <= 32 {
            m.hint(failure, "{} is {}, in Montgomery form {}", &[what, Arg::Number(right), source]);
        } else if self.montgomery {
            m.hint(failure, "{}, in Montgomery form, is {}", &[what, source]);
        } else if right.bits() <= 16 && self.given.is_integer() && !stored.negative {
            m.hint(failure, "{} is {}", &[what, Arg::Number(right)]);
        } else {
            m.hint(failure, "{} is {}", &[what, source]);
        }
        m.hint_at_fit(failure, &stored);
        if !is_unique {
            m.hint(
                failure,
                "other values would pass too, and other constants may depend on the choice",
                &[],
            );
        }
    }

    /// The one with this index, below `MISREADINGS`, if it applies.
    #[inline]
    pub(super) const fn misreading(self, m: &mut Modulus<'_>, index: u32) -> Option<Misreading> {
        let radix_bits = match (index, self.montgomery) {
            _ if !m.p.is_odd() || self.is_derived => return None,
            (0, true) => 0,
            (0, false) => likely_radix(m.operand),
            _ => usual_radix(m.p, index - 1),
        };
        if index > 0 && m.p.bits() <= 16 {
            // Among so few residues, one radix or another would fit by chance.
            return None;
        }
        let stored = m.arith.residue(self.given);
        Some(Misreading { residue: m.arith.shr(&stored, radix_bits), radix_bits })
    }

    /// Names the mix-up, after which the value would pass.
    #[inline]
    pub(super) const fn suggest(self, m: &Modulus<'_>, failure: &mut Failure, other: &Misreading) {
        if other.radix_bits == 0 {
            let text = "the value is right as it stands, so it is not in Montgomery form: check it in \
                a call without `montgomery`";
            m.hint(failure, text, &[]);
        } else {
            hint_at_radix(m, failure, ("the value is right", other.radix_bits), self.montgomery);
        }
    }

    /// A misreading that is plainly what was meant, since it is much nearer to 0 than the `residue`.
    /// That it would pass shows little: so does every other number, for a non-residue.
    #[inline]
    pub(super) const fn small_misreading(
        self,
        m: &mut Modulus<'_>,
        residue: &Natural,
    ) -> Option<Misreading> {
        let mut index = 0;
        while index < MISREADINGS {
            if let Some(other) = self.misreading(m, index) {
                let bits = distance_bits(&other.residue, m.p);
                if 2 * bits <= m.p.bits() && bits + 4 <= distance_bits(residue, m.p) {
                    return Some(other);
                }
            }
            index += 1;
        }
        None
    }
}

/// The bits of the distance from a residue to the nearest multiple of p.
#[inline]
const fn distance_bits(residue: &Natural, p: &Natural) -> u32 {
    let (below, above) = (residue.bits(), ops::abs_diff(p, residue).bits());
    if below < above { below } else { above }
}
