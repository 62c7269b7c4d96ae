//! `bits` and `two_adicity`.

use super::prime::hint_at_order;
use crate::arith::slice;
use crate::macros::check::failure::Failure;
use crate::macros::check::modulus::Modulus;
use crate::macros::message::Arg::{self, Count};
use crate::macros::number::Number;
use crate::natural::number::Natural;
use crate::natural::ops;

#[inline]
pub(crate) const fn bits(m: &mut Modulus<'_>, claimed: &Number) -> Option<Failure> {
    let (operand, actual) = (m.operand, m.p.bits());
    if claimed.value.is(actual as u64) {
        return None;
    }
    let args = [operand.shown(), Count(actual as u128), Arg::Number(&claimed.value)];
    let mut failure = m.failure("{} has {} bits, not {}", &args);
    hint_at_order(m, &mut failure, Some(&claimed.value));
    Some(failure)
}

#[inline]
pub(crate) const fn two_adicity(m: &mut Modulus<'_>, claimed: &Number) -> Option<Failure> {
    let (operand, actual) = (m.operand, two_adicity_of(m.p));
    if claimed.value.is(actual as u64) {
        return None;
    }
    let template = "{} has two-adicity {}, not {}: p-1 is 2^{} times an odd number";
    let actual = Count(actual as u128);
    m.fail(template, &[operand.shown(), actual, Arg::Number(&claimed.value), actual])
}

pub(super) const fn two_adicity_of(p: &Natural) -> u32 {
    slice::trailing_zeros(ops::predecessor(p).as_le_limbs())
}
