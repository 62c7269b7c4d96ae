//! A named list after `coefficients =`.

use super::value::ConstValue;
use crate::checker::claims::failure::OR_IN_A_TEST;
use crate::checker::formula::leaf::{Content, Packed};
use crate::checker::written::message::{Arg, Message};
use crate::checker::written::number::Number;
use crate::checker::written::spelling::Form;

/// The size of the buffer for a list, which still fits a 16-bit target. Each coefficient takes one
/// word more than it has limbs.
const MAX_WORDS: usize = 2048;

const TOO_LONG: &str = "this list of coefficients is over const evaluation's limit of 16 KiB{}";

pub(crate) const UNORDERED_ITEMS: &str = "the operand is no list, so the arrays in this list need \
    their order named; write the list out, as in `[(le_limbs = LIST[0]), (le_limbs = LIST[1])]`";

/// An array or slice of integers or of arrays, or a reference to one.
#[diagnostic::on_unimplemented(
    message = "expected an array or slice of integers or of arrays, found `{Self}`",
    label = "not a list of coefficients",
    note = "for a struct or a list of them, write out the fields, as in `(coefficients = [X.c0.0, \
        X.c1.0])`"
)]
pub trait CoefficientList: Copy {
    /// The type itself.
    type Same;
    /// Whether the list's items are arrays.
    const HAS_ARRAYS: bool;
}

macro_rules! lists {
    ($([$($generics:tt)*] $type:ty = $has_arrays:expr;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> CoefficientList for $type {
            type Same = Self;
            const HAS_ARRAYS: bool = $has_arrays;
        }
    )+};
}

lists! {
    [T: ConstValue, const N: usize] [T; N] = T::IS_ARRAY;
    [T: ConstValue] &[T] = T::IS_ARRAY;
    [T: CoefficientList] &T = T::HAS_ARRAYS;
}

/// Checks the type of a list. Returns it, a copy to index, and whether its items are arrays.
pub const fn coefficient_list<T: CoefficientList<Same = T>>(list: T) -> (T, T::Same, bool) {
    (list, list, T::HAS_ARRAYS)
}

/// An array or slice of any type, or a reference to one.
#[diagnostic::on_unimplemented(
    message = "expected an array or slice whose items `read` can read, found `{Self}`",
    label = "not a list"
)]
pub trait ItemList {
    /// The type itself.
    type Same: ?Sized;
}

#[diagnostic::do_not_recommend]
impl<T, const N: usize> ItemList for [T; N] {
    type Same = Self;
}

#[diagnostic::do_not_recommend]
impl<T> ItemList for [T] {
    type Same = Self;
}

#[diagnostic::do_not_recommend]
impl<T: ItemList + ?Sized> ItemList for &T {
    type Same = Self;
}

/// Checks the type of a list whose items `read` reads.
pub const fn item_list<T: ItemList<Same = T> + ?Sized>(list: &T) -> &T::Same {
    list
}

/// The numbers of a list, as far as they have been read.
pub struct Coefficients {
    /// How many coefficients have been read.
    pub count: usize,
    first: Number,
    words: [u64; MAX_WORDS],
    word_count: usize,
}

impl Coefficients {
    /// Starts to read a list, whose arrays would be read as the operand is.
    #[track_caller]
    #[inline]
    pub const fn start(has_arrays: bool, operand: &Number) -> Self {
        assert!(!has_arrays || matches!(operand.form, Form::List(_)), "{}", UNORDERED_ITEMS);
        Self { count: 0, first: Number::ZERO, words: [0; MAX_WORDS], word_count: 0 }
    }

    /// Appends a coefficient.
    #[track_caller]
    #[inline]
    pub const fn push(&mut self, item: &Number) {
        if self.count == 0 {
            self.first = item.copy();
        }
        match Packed::write(item, self.words.split_at_mut(self.word_count).1) {
            Some(len) if 2 * self.count < MAX_WORDS => self.word_count += len,
            _ => Message::format(TOO_LONG, &[Arg::Text(OR_IN_A_TEST)]).raise(),
        }
        self.count += 1;
    }

    /// Appends the length of a list whose numbers are to follow.
    #[track_caller]
    #[inline]
    pub const fn push_length(&mut self, len: usize) {
        let count = self.count;
        self.push(&Number::of_index(len));
        self.count = count;
    }

    /// Appends the length and the numbers of another list.
    #[track_caller]
    #[inline]
    pub const fn push_list(&mut self, list: &Self) {
        self.push_length(list.count);
        let (mut items, mut left) = (Packed(&list.words), list.count);
        while left > 0 {
            let (negative, magnitude) = items.take();
            self.push(&list.first.replacement(negative, &magnitude));
            left -= 1;
        }
    }

    /// The list, as the evaluator of formulas takes it.
    #[inline]
    pub const fn content(&self) -> Content<'_> {
        Content::List { items: Packed(&self.words), count: self.count, like: &self.first }
    }
}
