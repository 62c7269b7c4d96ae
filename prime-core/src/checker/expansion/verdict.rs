//! What the macro has decided for a number that the operand may turn out to be.

use crate::checker::written::number::Number;

/// The operand, and the index of the first of the macro's assumptions that it is, in value and in
/// form. Beyond the last, none of the macro's verdicts applies.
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

/// Guards the claims that have no check but the macro's.
pub const fn require_assumption(index: usize, count: usize) {
    assert!(index < count, "static-prime has misread the operand, which is a bug in it");
}

/// Reports the failure that the macro has found for that number.
#[track_caller]
#[inline]
pub const fn fail(message: &str) {
    panic!("{}", message);
}
