//! The types that each place of a call takes at run time.
//!
//! Each trait also covers all that dereferences to its types, such as a `Vec`, a `String` or a
//! reference. Its parameter `Via` counts those steps, which keeps the implementations apart.

use super::input::{Array, Input, Items, Order};
use crate::checker::expansion::integer::Integer;
use crate::checker::written::integer_type::{IntegerType, for_integers};
use core::ops::Deref;

macro_rules! input_traits {
    ($($(#[$attribute:meta])* $Trait:ident;)+) => {$(
        $(#[$attribute])*
        pub trait $Trait<Via> {
            /// Borrows the value. An integer `is_defaulted` if its type is ours.
            fn input(&self, is_defaulted: bool) -> Input<'_>;
        }

        #[diagnostic::do_not_recommend]
        impl<T: Deref<Target: $Trait<Via>> + ?Sized, Via> $Trait<(Via,)> for T {
            fn input(&self, _: bool) -> Input<'_> {
                self.deref().input(false)
            }
        }

        )+};
}

input_traits! {
    /// An operand without a keyword, or an element of `each`.
    #[diagnostic::on_unimplemented(
        message = "expected a primitive integer or a string, found `{Self}`",
        label = "not a number",
        note = "a list of primes goes after `each =`, and the parts of one number after \
            `le_limbs =`, `be_limbs =`, `le_bytes =` or `be_bytes =`"
    )]
    AnyOperand;

    /// The digits after `hex =` or `dec =`.
    #[diagnostic::on_unimplemented(message = "expected a string, found `{Self}`")]
    AnyText;

    /// The list after `le_limbs =` or `be_limbs =`.
    #[diagnostic::on_unimplemented(
        message = "expected an array, slice or `Vec` of `u64` or `u32`, found `{Self}`",
        label = "not a list of limbs",
        note = "bytes go after `le_bytes =` or `be_bytes =`"
    )]
    AnyLimbs;

    /// The list after `le_bytes =` or `be_bytes =`.
    #[diagnostic::on_unimplemented(
        message = "expected an array, slice or `Vec` of `u8`, found `{Self}`",
        label = "not a list of bytes",
        note = "limbs go after `le_limbs =` or `be_limbs =`, and digits after `hex =` or `dec =`"
    )]
    AnyBytes;

    /// The value of an option, or a leaf, without a keyword.
    #[diagnostic::on_unimplemented(
        message = "expected an integer, or a list of limbs or bytes, found `{Self}`",
        label = "not a number that an option can read",
        note = "a field element or big integer gives its number through a method, as in \
            `(le_bytes = x.to_bytes())`",
        note = "name the form of a string in parentheses, as in `(hex = TEXT)`",
        note = "signed limbs, a polynomial or an element of an extension stand in an equation as \
            `(coefficients = ..)`"
    )]
    AnyValue;
}

// These are written out, since rustc shows the source of a bound that fails.

/// Lets in an operand.
pub fn any_operand<T: AnyOperand<Via> + ?Sized, Via>(value: &T, is_defaulted: bool) -> Input<'_> {
    value.input(is_defaulted)
}

/// Lets in a string of digits.
pub fn any_text<T: AnyText<Via> + ?Sized, Via>(value: &T, is_defaulted: bool) -> Input<'_> {
    value.input(is_defaulted)
}

/// Lets in a list of limbs.
pub fn any_limbs<T: AnyLimbs<Via> + ?Sized, Via>(value: &T, is_defaulted: bool) -> Input<'_> {
    value.input(is_defaulted)
}

/// Lets in a list of bytes.
pub fn any_bytes<T: AnyBytes<Via> + ?Sized, Via>(value: &T, is_defaulted: bool) -> Input<'_> {
    value.input(is_defaulted)
}

/// Lets in a value or a leaf.
pub fn any_value<T: AnyValue<Via> + ?Sized, Via>(value: &T, is_defaulted: bool) -> Input<'_> {
    value.input(is_defaulted)
}

macro_rules! implement {
    ($Trait:ident: [$($generics:tt)*] $type:ty, |$value:ident, $is_defaulted:pat_param| $input:expr) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $Trait<()> for $type {
            #[inline]
            fn input(&self, $is_defaulted: bool) -> Input<'_> {
                let $value = self;
                $input
            }
        }
    };
}

macro_rules! integers {
    ($($int:ident)+) => {$(
        implement!(AnyOperand: [] $int, |n, is_defaulted| {
            Input::Integer(IntegerType { is_defaulted, ..<$int>::TYPE }, *n as u128)
        });
        implement!(AnyValue: [] $int, |n, is_defaulted| any_operand(n, is_defaulted));
    )+};
}

macro_rules! arrays {
    ($($Trait:ident $element:ident $Variant:ident),+) => {$(
        implement!($Trait: [] [$element], |list, _| {
            Input::Array(Array::$Variant(list), Order::LikeOperand)
        });
        implement!($Trait: [const N: usize] [$element; N], |list, _| any_value(list.as_slice(), false));
    )+};
}

for_integers!(integers);
implement!(AnyOperand: [] str, |text, _| Input::Text(text, None));
implement!(AnyText: [] str, |text, _| Input::Text(text, None));
arrays!(AnyBytes u8 U8, AnyLimbs u32 U32, AnyLimbs u64 U64);
arrays!(AnyValue u8 U8, AnyValue u32 U32, AnyValue u64 U64);

/// A list of numbers.
#[diagnostic::on_unimplemented(
    message = "expected an array, slice or `Vec` of numbers, found `{Self}`",
    label = "not a list"
)]
pub trait AnyList<Via> {
    /// The type of each number.
    type Item;
    /// Borrows the numbers.
    fn items(&self) -> &[Self::Item];
}

#[diagnostic::do_not_recommend]
impl<T> AnyList<()> for [T] {
    type Item = T;

    fn items(&self) -> &[T] {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<T, const N: usize> AnyList<()> for [T; N] {
    type Item = T;

    fn items(&self) -> &[T] {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<T: Deref<Target: AnyList<Via>> + ?Sized, Via> AnyList<(Via,)> for T {
    type Item = <T::Target as AnyList<Via>>::Item;

    fn items(&self) -> &[Self::Item] {
        self.deref().items()
    }
}

/// Lets a list in. `convert` is the function of the place that its items stand in.
pub fn any_list<List: AnyList<Via> + ?Sized, Via>(
    list: &List,
    is_defaulted: bool,
    convert: fn(&List::Item, bool) -> Input<'_>,
) -> BorrowedList<'_, List::Item> {
    BorrowedList { items: list.items(), is_defaulted, convert }
}

/// Checks the type of a list whose items `read` reads.
pub fn any_items<List: AnyList<Via> + ?Sized, Via>(list: &List) -> &[List::Item] {
    list.items()
}

/// A list of the user's.
pub struct BorrowedList<'a, T> {
    items: &'a [T],
    is_defaulted: bool,
    convert: fn(&T, bool) -> Input<'_>,
}

impl<T> Items for BorrowedList<'_, T> {
    fn count(&self) -> usize {
        self.items.len()
    }

    fn item(&self, index: usize) -> Input<'_> {
        (self.convert)(&self.items[index], self.is_defaulted)
    }
}

impl<T> BorrowedList<'_, T> {
    /// Refuses a large item of a list that was defaulted to `i128`, as for a single value.
    #[must_use]
    #[track_caller]
    pub fn limited(self) -> Self {
        for index in 0..if self.is_defaulted { self.count() } else { 0 } {
            let _ = self.item(index).limited();
        }
        self
    }
}

/// Takes the reference off the count of a shift, as in `1 << k` with `k: &u32`.
pub trait ByValue: Copy {
    /// The value itself. Method lookup takes a `&T` for the `&self` of `T`, and borrows any other
    /// type. The name is one that no type of a user has.
    #[must_use]
    fn __static_prime_by_value(&self) -> Self {
        *self
    }
}

impl<T: Copy> ByValue for T {}
