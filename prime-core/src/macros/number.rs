//! A number in a call: the operand, or the value of an option.

use super::message::Arg;
use super::signed::Signed;
use super::spelling::Form;
use crate::natural::number::Natural;

/// A number, with how it was written.
#[derive(Clone)]
pub struct Number {
    /// Without its sign.
    pub value: Natural,
    /// Never set for 0, and only for the values of options that allow it.
    pub negative: bool,
    /// What it came from.
    pub form: Form,
}

impl Number {
    /// A number that is not negative.
    #[must_use]
    pub const fn new(value: Natural, form: Form) -> Self {
        Self { value, negative: false, form }
    }

    /// A number that may be negative.
    #[must_use]
    pub const fn signed(n: &Signed, form: Form) -> Self {
        Self { negative: n.negative, ..Self::new(n.magnitude.copy(), form) }
    }

    pub(crate) const fn shown(&self) -> Arg<'_> {
        self.like(&self.value)
    }

    /// Another number, shown as this one is.
    #[allow(clippy::unused_self)]
    pub(crate) const fn like<'a>(&self, n: &'a Natural) -> Arg<'a> {
        Arg::Number(n)
    }
}
