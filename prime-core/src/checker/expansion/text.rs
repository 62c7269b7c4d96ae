//! Operands that are strings.

use super::fit::{FitsIn, Size};
use super::integer::{Integer, positive, signed};
use super::length::require_short;
use super::value::Converter;
use crate::arith::slice;
use crate::checker::formula::from_text::evaluate_text;
use crate::checker::written::integer_type::{IntegerType, for_integers};
use crate::checker::written::message::is_same_text;
use crate::checker::written::number::Number;
use crate::natural::number::Natural;
use crate::natural::parse::Notation;

/// Checks that a value is a string.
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
        Err(error) => error.raise(),
    }
}

/// The value of a string without a keyword.
#[track_caller]
#[inline]
pub(crate) const fn text_value(text: &str) -> Number {
    require_short(text.len());
    match evaluate_text(text) {
        Ok(number) => number,
        Err(error) => error.raise(),
    }
}

/// What `include_str!`, `concat!` or `env!` gives, or a macro of the user's with that name.
#[diagnostic::on_unimplemented(
    message = "expected a string or a primitive integer, found `{Self}`",
    label = "not a number"
)]
pub trait Included: Copy {
    /// The type's [`Converter`].
    type Converter;
}

/// Checks the type of such an operand, and returns the `Converter` for it.
pub const fn included<T: Included<Converter = Converter<T>>>(value: T) -> T::Converter {
    Converter(value)
}

#[diagnostic::do_not_recommend]
impl Included for &str {
    type Converter = Converter<Self>;
}

impl<'a> Converter<&'a str> {
    /// The string and its value. The macro has worked that out for the string of its `guess`.
    #[track_caller]
    #[inline]
    pub const fn convert_included(
        &self,
        guess: Option<(&str, Number)>,
    ) -> (Option<&'a str>, Number) {
        let number = match guess {
            Some((text, number)) if is_same_text(text, self.0) => number,
            _ => positive(text_value(self.0)),
        };
        (Some(self.0), number)
    }
}

/// A string that has passed the check.
pub trait Checked {
    /// The string as it was written. `None` if the operand turned out to be an integer.
    const TEXT: Option<&'static str>;
    /// The little-endian limbs of the string's value.
    const LIMBS: &'static [u64];
}

/// A type that `prime!` can return the string `C` as.
pub trait FromChecked<C> {
    /// The operand, cut to fit.
    const VALUE: Self;
    /// What the type holds, if it is an integer.
    const TYPE: Option<IntegerType>;
}

/// Implemented once for each such type, so that rustc infers its maximum and the bits of that.
#[diagnostic::on_unimplemented(
    message = "`prime!` returns a string as an integer or a `&str`, not as `{Self}`",
    label = "for an array of limbs, use `prime_limbs!`"
)]
pub trait FromNarrow<C, const BITS: u32, const MAX: u128>: FromChecked<C> {}

#[diagnostic::do_not_recommend]
impl<C: Checked> FromNarrow<C, 128, { u128::MAX }> for &str {}

impl<C: Checked> FromChecked<C> for &str {
    const VALUE: Self = C::TEXT.expect("this gives an integer, and a string is expected");
    const TYPE: Option<IntegerType> = None;
}

macro_rules! integers {
    ($($int:ident)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<C: Checked> FromNarrow<C, { $int::MAX.count_ones() }, { $int::MAX as u128 }> for $int {}

        impl<C: Checked> FromChecked<C> for $int {
            const VALUE: Self = slice::low_u128(C::LIMBS) as Self;
            const TYPE: Option<IntegerType> = Some(<Self as Integer>::TYPE);
        }

        #[diagnostic::do_not_recommend]
        impl Included for $int {
            type Converter = Converter<Self>;
        }

        impl Converter<$int> {
            /// An integer has no string.
            #[track_caller]
            #[inline]
            pub const fn convert_included(
                &self,
                _: Option<(&str, Number)>,
            ) -> (Option<&'static str>, Number) {
                (None, positive(signed(<$int as Integer>::TYPE, self.0 as u128)))
            }
        }
    )+};
}

for_integers!(integers);

/// Returns the `string` as the type that is expected of it. If the macro knows the value, that has
/// this `Size`. Otherwise the size is that of 0, and const evaluation checks the fit.
#[track_caller]
pub const fn from_checked<
    C,
    T,
    const N: u128,
    const NEEDED: u32,
    const BITS: u32,
    const MAX: u128,
>(
    _string: &C,
    _: Size<N, NEEDED>,
    radix: u32,
) -> T
where
    C: Checked,
    T: FromNarrow<C, BITS, MAX>,
    Size<N, NEEDED>: FitsIn<T, BITS, MAX, N>,
{
    if let (Some(ty), 0) = (T::TYPE, N) {
        ty.require(&Natural::from_fitting(C::LIMBS), radix);
    }
    T::VALUE
}

/// The one type that `prime!` can return a string of more than 128 bits as.
#[diagnostic::on_unimplemented(
    message = "this has more than 128 bits, so `prime!` returns it as a `&str`, and not as `{Self}`",
    label = "for an array of limbs, use `prime_limbs!`"
)]
pub trait FromWide<C>: FromChecked<C> {}

#[diagnostic::do_not_recommend]
impl<C: Checked> FromWide<C> for &str {}

/// Returns a `string` whose value no integer type holds.
pub const fn from_wide_checked<C: Checked, T: FromWide<C>>(_string: &C) -> T {
    T::VALUE
}

/// Returns the `string` as any type, for rust-analyzer, which cannot evaluate the bounds above.
pub const fn from_checked_in_editor<C: Checked, T: FromChecked<C>>(_string: &C) -> T {
    T::VALUE
}
