//! A failed check.

use crate::macros::message::Message;
use crate::macros::number::Number;

/// A number that should have been prime.
pub struct Composite {
    /// The number.
    pub number: Number,
    /// Where in the text the reason starts, for a macro that finds a better one.
    pub reason_at: usize,
    /// Whether it is the operand, and so may be a typo for a prime nearby.
    pub is_operand: bool,
}

/// A failed check, in pieces so that the macro can add what it can afford to find out.
pub struct Failure {
    /// What is wrong, and then a line for each hint.
    pub text: Message,
    /// The composite that the first line is about.
    pub composite: Option<Composite>,
    /// What stands before a hint.
    pub(super) separator: &'static str,
}
