//! What the macro has decided for a number that the operand may turn out to be.

use crate::arith::slice;
use crate::written::number::Number;

/// Whether the operand is the number with these limbs.
#[inline]
pub const fn is(operand: &Number, limbs: &[u64]) -> bool {
    slice::compare(operand.value.as_le_limbs(), limbs).is_eq()
}

/// Reports the failure that the macro has found for that number.
#[track_caller]
#[inline]
pub const fn fail(message: &str) {
    panic!("{}", message);
}
