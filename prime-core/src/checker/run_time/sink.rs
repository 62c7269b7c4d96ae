//! Collects the numbers of one leaf.

use super::input::{Input, Items};
use crate::checker::expansion::coefficients::UNORDERED_ITEMS;
use crate::checker::expansion::length::require_short;
use crate::checker::formula::leaf::Packed;
use crate::checker::written::number::Number;
use crate::checker::written::spelling::Form;

/// Where the body of `read` puts its numbers. The body cannot return them, since an `Input` may
/// borrow from its temporaries.
pub struct Sink<'a> {
    operand: &'a Number,
    words: &'a mut [u64],
    /// How many of the words are written. `None` once they have been too few.
    pub(super) word_count: Option<usize>,
    pub(super) number_count: usize,
    /// The first number, with its form.
    pub(super) first: Number,
    pub(super) is_list: bool,
    /// Whether each list is to stand after its length, as in the leaf of a `Node::MappedElement`.
    has_lengths: bool,
}

/// Shows that a `Sink` has been given its numbers, so that a `return` cannot leave one out.
pub struct Filled(());

impl<'a> Sink<'a> {
    #[inline]
    pub(super) fn new(operand: &'a Number, words: &'a mut [u64]) -> Self {
        let (word_count, first) = (Some(0), Number::ZERO);
        Self {
            operand,
            words,
            word_count,
            number_count: 0,
            first,
            is_list: false,
            has_lengths: false,
        }
    }

    /// Takes one number.
    #[track_caller]
    #[inline]
    pub fn number(&mut self, input: Input<'_>) -> Filled {
        let number = input.convert(self.operand);
        self.write(&number);
        if self.number_count == 0 {
            self.first = number;
        }
        self.number_count += 1;
        Filled(())
    }

    /// Takes a named list of coefficients.
    #[track_caller]
    #[inline]
    pub fn list(&mut self, items: &dyn Items) -> Filled {
        self.start_list(items.count());
        for index in 0..items.count() {
            let item = items.item(index);
            let has_order =
                !matches!(item, Input::Array(..)) || matches!(self.operand.form, Form::List(_));
            assert!(has_order, "{UNORDERED_ITEMS}");
            self.number(item);
        }
        Filled(())
    }

    /// Takes what the `body` of `read` makes of each item of a list.
    #[track_caller]
    pub fn each<T>(
        &mut self,
        items: &[T],
        has_lengths: bool,
        body: impl Fn(&T, &mut Sink<'_>) -> Filled,
    ) -> Filled {
        self.has_lengths = has_lengths;
        self.start_list(items.len());
        for item in items {
            body(item, self);
        }
        Filled(())
    }

    #[track_caller]
    #[inline]
    fn start_list(&mut self, len: usize) {
        require_short(len);
        self.is_list = true;
        if self.has_lengths {
            self.write(&Number::of_index(len));
        }
    }

    #[inline]
    fn write(&mut self, number: &Number) {
        let Some(start) = self.word_count else { return };
        self.word_count = Packed::write(number, &mut self.words[start..]).map(|len| start + len);
    }
}
