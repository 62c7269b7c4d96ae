//! The named value of an option, which may be an integer or an array.
//!
//! The macro cannot tell which, and a `const fn` cannot call a trait's methods. So each type has an
//! inherent `convert` of its own, and the expansion calls whichever the value's type selects.

use super::integer::{Integer, signed};
use super::list::{finish_list, start_list};
use super::untyped::{limit_defaulted, mark_defaulted};
use crate::checker::written::integer_type::for_integers;
use crate::checker::written::list_reader::{NO_ORDER, OTHER_ELEMENTS};
use crate::checker::written::number::Number;
use crate::checker::written::spelling::Form;

/// A type that libraries store an element of a field in.
#[diagnostic::on_unimplemented(
    message = "expected an integer, or an array of limbs or bytes, found `{Self}`",
    label = "not a number that an option can read",
    note = "a field element or big integer has its limbs in a field or method, such as `.0` or \
        `.as_words()`",
    note = "name the form of a string in parentheses, as in `(hex = TEXT)`",
    note = "signed limbs, a polynomial or an element of an extension stand in an equation as \
        `(coefficients = ..)`"
)]
pub trait ConstValue: Copy {
    /// The type's [`Converter`].
    type Converter;
    /// Whether the type is an array, and no integer.
    const IS_ARRAY: bool;
}

/// A value whose type has been checked. Each type of value has a `convert` of its own.
pub struct Converter<T>(pub(super) T);

/// Refuses a large value that was defaulted to `i128`, once it has been converted.
#[track_caller]
#[inline]
pub const fn limit_value<R>(number: Number, probe: &impl Fn() -> R) -> Number {
    if let (Form::Integer(_), Some(magnitude)) = (number.form, number.value.to_u128()) {
        limit_defaulted(mark_defaulted(i128::TYPE, probe), magnitude);
    }
    number
}

/// Checks the type of a value, and returns the `Converter` for it.
pub const fn option_value<T: ConstValue<Converter = Converter<T>>>(value: T) -> T::Converter {
    Converter(value)
}

macro_rules! readable {
    (
        [$($generics:tt)*] $type:ty, $is_array:literal,
        |$value:ident, $operand:pat_param| $number:expr
    ) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> ConstValue for $type {
            type Converter = Converter<Self>;
            const IS_ARRAY: bool = $is_array;
        }

        impl<$($generics)*> Converter<$type> {
            /// Converts the value; an array in the order and limb width of the operand.
            #[track_caller]
            #[inline]
            pub const fn convert(&self, $operand: &Number) -> Number {
                let $value = &self.0;
                $number
            }
        }
    };
}

macro_rules! integers {
    ($($int:ident)+) => {$(
        readable!([] $int, false, |n, _| signed(<$int>::TYPE, *n as u128));
    )+};
}

macro_rules! arrays {
    ($($element:ident $read:ident),+) => {$(
        readable!([const N: usize] [$element; N], true, |list, operand| $read(list, operand, true));
        readable!([const N: usize] &[$element; N], true, |list, like| $read(*list, like, true));
        readable!([] &[$element], true, |list, operand| $read(list, operand, true));

        /// Reads an array as the operand is read. If the user's array `has_type`, that must match
        /// the operand's. Otherwise it was written without suffixes, and the macro chose `u64` for
        /// it.
        #[track_caller]
        #[inline]
        pub const fn $read(elements: &[$element], operand: &Number, has_type: bool) -> Number {
            let Form::List(list) = operand.form else { panic!("{}", NO_ORDER) };
            let bits = <$element>::BITS;
            let is_alike =
                list.layout.is_bytes() == (bits == u8::BITS) && list.element_bits <= bits;
            assert!(is_alike || !has_type, "{}", OTHER_ELEMENTS);
            let mut reader = start_list(list.layout, list.element_bits, elements.len());
            while let Some(index) = reader.wanted() {
                reader.push(elements[index] as u64);
            }
            finish_list(&reader)
        }
    )+};
}

for_integers!(integers);
arrays!(u8 convert_bytes, u32 convert_half_limbs, u64 convert_limbs);
