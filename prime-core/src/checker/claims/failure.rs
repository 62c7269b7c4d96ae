//! A failed check.

use crate::checker::written::message::{Arg, Message};
use crate::checker::written::number::Number;
use crate::natural::number::Natural;

/// The last line of each error about a limit that holds only during the build.
pub(crate) const OR_IN_A_TEST: &str = "\nyou can check it in a test, where \
    `runtime_assert_prime!` takes the same call and has no such limit";

/// A number that should have been prime.
pub struct Composite {
    /// The composite, as it was written.
    pub number: Number,
    /// Where in the text the reason starts.
    pub(super) reason_at: usize,
    /// Whether the composite is the operand, and so may be a typo for a prime nearby.
    pub is_operand: bool,
}

/// Why a claim does not hold. The text is not final, since a composite still gets its factors and
/// the nearest primes.
pub struct Failure {
    /// What is wrong, and then a line for each hint.
    pub text: Message,
    /// The composite that the first line is about.
    pub composite: Option<Composite>,
    /// Whether the claim may be true, and only could not be verified.
    pub is_undecided: bool,
}

impl Failure {
    /// A failure without a text, to gather hints in before the headline is complete.
    #[inline]
    pub(super) const fn empty() -> Self {
        Self { text: Message::new(""), composite: None, is_undecided: false }
    }

    /// The first line. If a search has found a factor of the composite, that is its reason.
    #[must_use]
    #[inline]
    pub const fn headline(&self, factor: Option<&Natural>) -> Message {
        match (&self.composite, factor) {
            (Some(composite), Some(factor)) => {
                let verdict = Arg::Text(self.text.split_at(composite.reason_at).0);
                Message::format("{}: {} divides it", &[verdict, Arg::Number(factor)])
            }
            _ => Message::new(self.text.split_first_line().0),
        }
    }
}
