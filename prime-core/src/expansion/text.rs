//! Operands that are strings.

use super::integer::Integer;
use super::length::require_short;
use crate::arith::slice;
use crate::natural::number::Natural;
use crate::natural::parse::Notation;
use crate::written::message::Message;
use crate::written::number::Number;
use crate::written::range::{Range, for_integers};

/// Lets a string in.
pub const fn text(text: &str) -> &str {
    text
}

/// The operand of `hex =` or `dec =`.
#[track_caller]
#[inline]
pub const fn digits(text: &str, notation: Notation) -> Number {
    require_short(text.len());
    match Number::from_digits(text, notation) {
        Ok(number) => number,
        Err(error) => Message::of_error(error).raise(),
    }
}

/// Confirms the macro's guess at a string.
#[track_caller]
#[inline]
pub const fn require_text(actual: &str, guessed: &str) {
    let (mut actual, mut guessed) = (actual.as_bytes(), guessed.as_bytes());
    while let ([a, actual_rest @ ..], [b, guessed_rest @ ..]) = (actual, guessed) {
        if *a != *b {
            break;
        }
        (actual, guessed) = (actual_rest, guessed_rest);
    }
    assert!(
        actual.is_empty() && guessed.is_empty(),
        "this gives another string than the standard macro of that name would; put `hex =` or \
        `dec =` before it, which takes any string"
    );
}

/// A string literal that has passed the check.
pub trait Checked {
    /// As it was written.
    const TEXT: &'static str;
    /// Its value.
    const LIMBS: &'static [u64];
}

/// A type that `prime!` can give a string literal back as.
#[diagnostic::on_unimplemented(
    message = "`prime!` gives a string back as an integer or a `&str`, not as `{Self}`",
    label = "for an array of limbs, use `prime_limbs!`"
)]
pub trait FromChecked<C> {
    /// The operand, cut to fit.
    const VALUE: Self;
    /// What the type holds, if it is an integer.
    const RANGE: Option<Range>;
}

#[diagnostic::do_not_recommend]
impl<C: Checked> FromChecked<C> for &str {
    const VALUE: Self = C::TEXT;
    const RANGE: Option<Range> = None;
}

macro_rules! integers {
    ($($int:ident)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<C: Checked> FromChecked<C> for $int {
            const VALUE: Self = slice::low_u128(C::LIMBS) as Self;
            const RANGE: Option<Range> = Some(<Self as Integer>::RANGE);
        }
    )+};
}

for_integers!(integers);

/// Gives a string literal back as the type that is expected of it.
#[track_caller]
pub const fn from_checked<C: Checked, T: FromChecked<C>>(radix: u32) -> T {
    if let Some(range) = T::RANGE {
        range.require(&Natural::from_fitting(C::LIMBS), radix);
    }
    T::VALUE
}
