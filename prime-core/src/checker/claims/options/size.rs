//! The checks of `bits`, `two_adicity` and `one_mod`.

use super::prime::hint_at_order;
use crate::arith::slice;
use crate::checker::claims::context::Context;
use crate::checker::claims::failure::Failure;
use crate::checker::written::message::Arg::{self, Count};
use crate::checker::written::number::Number;
use crate::natural::number::Natural;
use crate::natural::ops;

#[inline]
pub(crate) const fn bits(context: &mut Context<'_>, claimed: &Number) -> Option<Failure> {
    let (operand, actual) = (context.operand, context.p.bits());
    if claimed.value.is(actual as u64) {
        return None;
    }
    let args = [operand.shown(), Count(actual as u128), Arg::Number(&claimed.value)];
    let mut failure = context.failure("{} has {} bits, not {}", &args);
    hint_at_order(context, &mut failure, Some(&claimed.value));
    Some(failure)
}

#[inline]
pub(crate) const fn two_adicity(context: &mut Context<'_>, claimed: &Number) -> Option<Failure> {
    let (operand, actual) = (context.operand, two_adicity_of(context.p));
    if claimed.value.is(actual as u64) {
        return None;
    }
    let args = [operand.shown(), Count(actual as u128), Arg::Number(&claimed.value)];
    let mut failure = context.failure("{} has two-adicity {}, not {}", &args);
    failure.text.append_reason("p-1 is 2^{} times an odd number", &[args[1]]);
    Some(failure)
}

#[inline]
pub(crate) const fn one_mod(context: &mut Context<'_>, divisor: &Number) -> Option<Failure> {
    let (operand, order) = (context.operand, ops::predecessor(context.p));
    if divisor.value.is(0) {
        return context.fail("`one_mod` needs a modulus above 0", &[]);
    }
    if context.arith.div_rem(&order, &divisor.value).1.is(0) {
        return None;
    }
    let rest = context.arith.div_rem(context.p, &divisor.value).1;
    let args = [operand.shown(), divisor.like(&rest), divisor.shown()];
    let mut failure = context.failure("{} is {} modulo {}, not 1", &args);
    hint_at_twos(context, &mut failure, &divisor.value);
    Some(failure)
}

#[inline]
pub(crate) const fn two_adicity_of(p: &Natural) -> u32 {
    slice::trailing_zeros(ops::predecessor(p).as_le_limbs())
}

/// Adds a hint for a number that was to divide p-1, and has too many twos or is the exponent of a
/// power of two.
#[inline]
pub(super) const fn hint_at_twos(context: &Context<'_>, failure: &mut Failure, divisor: &Natural) {
    let twos = two_adicity_of(context.p);
    if slice::trailing_zeros(divisor.as_le_limbs()) > twos {
        let template = "the largest power of two that divides p-1 is `1 << {}`";
        context.hint(failure, template, &[Count(twos as u128)]);
    } else if !divisor.is(0) && divisor.saturating_u32() <= twos {
        context.hint(
            failure,
            "if you meant the power of two, write `1 << {}`",
            &[Arg::Number(divisor)],
        );
    }
}
