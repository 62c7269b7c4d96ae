//! A failed check.

use crate::natural::number::Natural;
use crate::written::message::{Arg, Message};
use crate::written::number::Number;

/// A number that should have been prime.
pub struct Composite {
    /// The number.
    pub number: Number,
    /// Where in the text the reason starts.
    pub(super) reason_at: usize,
    /// Whether it is the operand, and so may be a typo for a prime nearby.
    pub is_operand: bool,
}

/// A failed check, in pieces so that the macro can add what it can afford to find out.
pub struct Failure {
    /// What is wrong, and then a line for each hint.
    pub text: Message,
    /// The composite that the first line is about.
    pub composite: Option<Composite>,
    /// Whether the claim may be true, and only could not be verified.
    pub is_undecided: bool,
}

impl Failure {
    /// Without a text, to gather hints in before the headline is complete.
    #[inline]
    pub(super) const fn empty() -> Self {
        Self { text: Message::new(""), composite: None, is_undecided: false }
    }

    /// The first line. If a search has found a factor of the composite, that is its reason.
    #[must_use]
    #[inline]
    pub fn headline(&self, factor: Option<&Natural>) -> Message {
        let text = self.text.as_str();
        match self.composite.as_ref().zip(factor) {
            Some((composite, factor)) => Message::format(
                "{}: {} divides it",
                &[Arg::Text(&text[..composite.reason_at]), Arg::Number(factor)],
            ),
            None => Message::new(text.lines().next().unwrap_or_default()),
        }
    }
}
