//! The numbers of a formula.

use crate::checker::written::number::Number;
use crate::natural::number::Natural;

/// A number in a formula, whichever evaluator has read it.
#[derive(Clone, Copy)]
pub struct Leaf<'a> {
    /// The number as the user gave it, which may be in Montgomery form.
    pub content: Content<'a>,
    /// Whether the number is in Montgomery form, where the field has one.
    pub is_montgomery: bool,
}

/// How a leaf holds its number.
#[derive(Clone, Copy)]
pub enum Content<'a> {
    /// A number with its form, which a suggestion copies. A `Number` takes 2 KiB.
    Whole(&'a Number),
    /// The value of a number, without its form.
    Packed(Packed<'a>),
    /// The next number or list in the leaf of the `MappedPolynomial` or `MappedElement` that is
    /// being evaluated.
    Streamed,
    /// A named list of coefficients. That of a `MappedPolynomial` or `MappedElement` holds its
    /// length, and then for each item the numbers in the order of their nodes, each list after its
    /// length.
    List {
        /// The values of the coefficients.
        items: Packed<'a>,
        /// The length of the list.
        count: usize,
        /// A number of the form that the coefficients have.
        like: &'a Number,
    },
}

impl<'a> Leaf<'a> {
    /// A leaf that has just the first value of these [`Packed`] words.
    #[must_use]
    pub const fn packed(words: &'a [u64]) -> Self {
        Self { content: Content::Packed(Packed(words)), is_montgomery: false }
    }

    /// How many numbers the leaf holds.
    pub(crate) const fn count(&self) -> usize {
        if let Content::List { count, .. } = self.content { count } else { 1 }
    }

    /// The number of the leaf with this index, in its own form unless the leaf is `Packed`.
    #[inline]
    pub(crate) const fn number(&self, mut index: usize) -> Number {
        let (mut items, like) = match self.content {
            Content::Whole(number) => return number.copy(),
            Content::Packed(items) => (items, &Number::ZERO),
            Content::List { items, like, .. } => (items, like),
            Content::Streamed => panic!("only the evaluation of its list gives this leaf a number"),
        };
        while index > 0 {
            items.take();
            index -= 1;
        }
        let (negative, magnitude) = items.take();
        like.replacement(negative, &magnitude)
    }
}

/// Signed integers in a row. Each is a word with twice its count of limbs, and one more if it is
/// negative, and then those limbs.
#[derive(Clone, Copy)]
pub struct Packed<'a>(pub &'a [u64]);

impl Packed<'_> {
    /// The word that stands before the limbs of a number.
    #[must_use]
    pub const fn head(negative: bool, limb_count: usize) -> u64 {
        2 * limb_count as u64 + negative as u64
    }

    /// Writes `n` to the start of `words`. Returns how many that took, or `None` if they are too
    /// few.
    #[inline]
    pub(crate) const fn write(n: &Number, words: &mut [u64]) -> Option<usize> {
        let (limbs, mut index) = (n.value.as_le_limbs(), 0);
        let len = limbs.len();
        if len >= words.len() {
            return None;
        }
        words[0] = Self::head(n.negative, len);
        while index < len {
            words[1 + index] = limbs[index];
            index += 1;
        }
        Some(1 + len)
    }

    /// Takes the next number off the row: whether it is negative, and its magnitude.
    #[inline]
    pub(crate) const fn take(&mut self) -> (bool, Natural) {
        let [head, words @ ..] = self.0 else { panic!("the row has ended") };
        let (limbs, rest) = words.split_at(*head as usize / 2);
        self.0 = rest;
        (*head % 2 == 1, Natural::from_fitting(limbs))
    }
}
