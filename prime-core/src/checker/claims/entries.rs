//! The entries of `extension`, and the tower that they define.

use super::context::Context;
use super::equation::sides::Equation;
use super::failure::Failure;
use super::representation::Representation;
use crate::checker::costs;
use crate::checker::extension::tower::{MAX_BITS, MAX_HEIGHT, Tower};
use crate::checker::formula::evaluate::{Domain, evaluate};
use crate::checker::written::message::Arg::{Count, Text};
use crate::natural::number::Natural;

const NO_POLYNOMIAL: &str = "the right side must be a polynomial of lower degree than the left \
    in the name that this entry adds, and must not divide by that name";

/// The degree of each entry, and its right side as the first side of an equation.
#[derive(Clone, Copy)]
pub(crate) struct Entries<'a>(pub(crate) [Option<(usize, &'a Equation<'a>)>; MAX_HEIGHT]);

impl Entries<'_> {
    /// The prime field alone.
    pub(super) const NONE: Self = Self([None; MAX_HEIGHT]);

    /// The degree of the last field over the prime field.
    #[inline]
    pub(super) const fn degree(self) -> usize {
        let (mut entries, mut product) = (self.0.as_slice(), 1);
        while let [Some((degree, _)), rest @ ..] = entries {
            (entries, product) = (rest, product * *degree);
        }
        product
    }

    /// The first `count` entries.
    #[inline]
    pub(super) const fn lowest(mut self, mut count: usize) -> Self {
        while count < MAX_HEIGHT {
            (self.0[count], count) = (None, count + 1);
        }
        self
    }

    /// Whether an entry names a constant.
    #[inline]
    pub(super) const fn has_constant(self) -> bool {
        let mut entries = self.0.as_slice();
        while let [Some((_, right_side)), rest @ ..] = entries {
            if right_side.names_constant(0) {
                return true;
            }
            entries = rest;
        }
        false
    }

    /// Gives `context` the tower that the call would have with `montgomery`, in place of its own.
    /// Returns whether there is one.
    #[inline]
    pub(super) const fn rebuild_with_montgomery(
        self,
        context: &mut Context<'_>,
        representation: Representation<'_>,
    ) -> bool {
        context.tower = Tower::NONE;
        self.build(context, Representation { montgomery: true, ..representation }).is_none()
    }

    /// Evaluates each right side, and builds the tower of fields in `context`.
    #[inline]
    pub(super) const fn build(
        self,
        context: &mut Context<'_>,
        representation: Representation<'_>,
    ) -> Option<Failure> {
        if context.p.bits() > MAX_BITS {
            let template = "p has {} bits, which is over the limit of 1,024 for an `extension`";
            return context.fail(template, &[Count(context.p.bits() as u128)]);
        }
        let mut entries = self.0.as_slice();
        while let [Some((degree, formula)), rest @ ..] = entries {
            context.arith.charge_steps(formula.steps_to_read());
            context.tower.open_level(context.p, *degree);
            let mut right_side = Natural::from_u64(0);
            require!(read_element(context, formula, representation, &mut right_side));
            context.tower.close_level(right_side);
            entries = rest;
        }
        None
    }
}

/// Sets `element` to the value of the first side of `formula`, in the last field so far.
#[inline]
pub(super) const fn read_element(
    context: &mut Context<'_>,
    formula: &Equation<'_>,
    representation: Representation<'_>,
    element: &mut Natural,
) -> Option<Failure> {
    let representation = representation.for_formula(formula);
    require!(representation.check(context));
    context.arith.bookkeeping = costs::AROUND_IN_FORMULA;
    let leaves = (formula.leaves, representation.bits(context));
    let field = &mut context.field();
    let value = match evaluate(field, Domain::Field, formula.sides[0], leaves) {
        _ if field.has_overflowed => return context.fail(NO_POLYNOMIAL, &[]),
        Ok(value) => value,
        Err(fault) => return context.fail("this has no value: {}", &[Text(fault.text)]),
    };
    if matches!(&value.denominator, Some(divisor) if field.tower.is_polynomial(divisor)) {
        return context.fail(NO_POLYNOMIAL, &[]);
    }
    *element = value.reduced(field).magnitude;
    None
}
