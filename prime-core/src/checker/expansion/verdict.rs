//! What the macro has decided for a number that the operand may turn out to be.

use crate::checker::written::number::Number;

/// Compares the operand with the numbers that the macro has assumed it to be, in value and in form.
/// Returns it with the index of the first that matches, or with their count if none does.
#[inline]
pub const fn confirm(operand: &Number, assumptions: &[Number]) -> (Number, usize) {
    let mut index = 0;
    while index < assumptions.len() {
        let assumption = &assumptions[index];
        if operand.value.compare(&assumption.value).is_eq()
            && operand.form.confirms(assumption.form)
        {
            return (operand.as_known(), index);
        }
        index += 1;
    }
    (operand.copy(), index)
}

/// Fails if no assumption has matched. Claims that the macro has decided for every assumption get
/// no other check, so they must not be skipped.
pub const fn require_assumption(index: usize, count: usize) {
    assert!(index < count, "static-prime has misread the operand, which is a bug in it");
}

/// Reports the failure that the macro has found for that number.
#[track_caller]
#[inline]
pub const fn fail(message: &str) {
    panic!("{}", message);
}
