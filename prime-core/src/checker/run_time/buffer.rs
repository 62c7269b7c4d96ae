//! Converts the user's values for one check, into a buffer on the stack.
//!
//! A `Number` takes 2 KiB, since it has space for 16,384 bits and remembers the form in which it
//! was written. An equation may have thousands of *leaves*, the Rust expressions and literals in
//! it. So most leaves keep only their sign and limbs, side by side in one array of words. Take
//! `C == (coefficients = ROWS, at = 3)`, where `read` makes `(coefficients = [x.0, x.1])` of each
//! of the rows `[(1, 2), (3, 4)]`, and `C` stands in `plain(..)`:
//!
//! | Leaf | `Content` | In the buffer |
//! |---|---|---|
//! | `C` | `Whole` | one `Number`, so that an error can suggest a value in the form of `C` |
//! | `ROWS` | `List` | the words of its length and of 1, 2, 3 and 4, and one `Number` for the form of the 1 |
//! | `x.0`, `x.1` | `Streamed` | nothing: for each row, each takes the next number from the list |
//! | `3` | `Whole`, or `Packed` if it comes after `WHOLE_LEAVES` others | one `Number`, or only its words |
//!
//! A list such as `ROWS`, of whose items `read` makes several numbers, is *mapped*. Its length
//! stands before its numbers, and so does that of any named list inside an item.
#![allow(clippy::large_stack_arrays)] // There is no allocator.

use super::borrowed::{BorrowedValue, Formulas, Source};
use super::sink::Sink;
use crate::checker::claims::equation::iteration::Iteration;
use crate::checker::claims::equation::sides::Equation;
use crate::checker::claims::factor_list::FactorList;
use crate::checker::claims::table::{Key, MAX_INPUTS, Value, ValueKind};
use crate::checker::expansion::integer::positive;
use crate::checker::expansion::length::require_short;
use crate::checker::extension::tower::MAX_DEGREE;
use crate::checker::formula::leaf::{Content, Leaf, Packed};
use crate::checker::formula::node::MAX_SYMBOLS;
use crate::checker::written::number::Number;
use core::mem::take;

/// The words of the large buffer, which are 512 KiB. A 16-bit target must only be able to count
/// them.
const MAX_WORDS: usize = if usize::BITS > 16 { 0x1_0000_u32 as usize } else { 256 };

/// The first leaves of an equation keep their form, since the constant under test is among them.
const WHOLE_LEAVES: usize = MAX_DEGREE;

/// The most values of one check that are numbers and no leaves. `root_of_unity` has that many: its
/// own, `radix_bits`, `root_order` and the generator.
const OTHER_NUMBERS: usize = 4;

/// The small buffer, which holds most equations.
const FEW_LEAVES: usize = 16;
const FEW_WORDS: usize = 256;

/// The leaves of the large buffer: as many as the two sides of an equation can have.
const MAX_LEAVES: usize = 2 * MAX_SYMBOLS;

/// What a check is run on, besides its inputs.
#[derive(Clone, Copy)]
pub(super) struct Subject<'a> {
    pub(super) operand: &'a Number,
    /// The name of the index and the current iteration, inside a loop.
    pub(super) iteration: Option<(&'a str, Iteration)>,
}

type BorrowedValues<'a> = &'a [(Key, BorrowedValue<'a>)];
type Work<'a> = &'a mut dyn FnMut(&[(Key, Value<'_>)]);

impl Subject<'_> {
    /// Runs `work` on the values of the inputs. Tries a small buffer first, because zeroing the
    /// large one would dominate a cheap check.
    #[track_caller]
    #[inline]
    pub(super) fn with_values(self, inputs: BorrowedValues<'_>, work: Work<'_>) {
        let is_done = self.in_buffer::<FEW_LEAVES, FEW_WORDS>(inputs, work).is_some()
            || self.in_buffer::<MAX_LEAVES, MAX_WORDS>(inputs, work).is_some();
        assert!(is_done, "the numbers of this equation are over the limit of 512 KiB; split it");
    }

    /// Runs `work` with a buffer of this size. `None` if the values need more leaves or words.
    #[track_caller]
    #[inline(never)]
    fn in_buffer<const LEAVES: usize, const WORDS: usize>(
        self,
        inputs: BorrowedValues<'_>,
        work: Work<'_>,
    ) -> Option<()> {
        let mut numbers = [const { Number::ZERO }; WHOLE_LEAVES + OTHER_NUMBERS];
        // In a tuple, unoptimized code would copy each twice.
        let mut words = [0; WORDS];
        let mut leaves = [Leaf::packed(&[]); LEAVES];
        Buffer { subject: self, numbers: &mut numbers, words: &mut words, leaves: &mut leaves }
            .run(inputs, work)
    }
}

/// The space that is still free.
struct Buffer<'a> {
    subject: Subject<'a>,
    numbers: &'a mut [Number],
    words: &'a mut [u64],
    leaves: &'a mut [Leaf<'a>],
}

impl<'a> Buffer<'a> {
    #[track_caller]
    #[inline]
    fn run(mut self, inputs: BorrowedValues<'a>, work: Work<'_>) -> Option<()> {
        let (operand, mut factors) = (self.subject.operand, FactorList::EMPTY);
        let mut equations = [None; MAX_INPUTS];
        // The claim's own value is the first input, or else the last entry of `extension`.
        let own = inputs.iter().rposition(|(key, _)| *key == inputs[0].0);
        for (index, (_, given)) in inputs.iter().enumerate() {
            match *given {
                BorrowedValue::Equation(formulas) | BorrowedValue::Entry(_, formulas) => {
                    equations[index] = Some(self.equation(formulas, Some(index) == own)?);
                }
                BorrowedValue::Items(items) => {
                    require_short(items.count());
                    for index in 0..items.count() {
                        factors.insert_given(&positive(items.item(index).convert(operand)), false);
                    }
                }
                _ => {}
            }
        }
        let mut values = [(Key::Prime, Value::Flag); MAX_INPUTS];
        for (index, &(key, given)) in inputs.iter().enumerate() {
            let value = match given {
                BorrowedValue::Flag => Value::Flag,
                BorrowedValue::Equation(_) => Value::Equation(equations[index].as_ref()?),
                BorrowedValue::Entry(degree, _) => Value::Entry(degree, equations[index].as_ref()?),
                BorrowedValue::Items(_) => Value::Factors(&factors),
                BorrowedValue::Negated(input) if key.spec().kind == ValueKind::Value => {
                    Value::Negated(self.keep(input.convert(operand))?)
                }
                BorrowedValue::Input(input) if key.spec().kind == ValueKind::Value => {
                    Value::Number(self.keep(input.convert(operand))?)
                }
                BorrowedValue::Input(input) | BorrowedValue::Negated(input) => {
                    Value::Number(self.keep(positive(input.convert(operand)))?)
                }
            };
            values[index] = (key, value);
        }
        work(&values[..inputs.len()]);
        Some(())
    }

    /// Converts the leaves of an equation. Only the equation that `is_claimed` can have a constant
    /// under test.
    #[track_caller]
    #[inline]
    fn equation(&mut self, formulas: &Formulas<'a>, is_claimed: bool) -> Option<Equation<'a>> {
        let leaves;
        (leaves, self.leaves) =
            take(&mut self.leaves).split_at_mut_checked(formulas.leaves.len())?;
        for (index, &(source, is_montgomery)) in formulas.leaves.iter().enumerate() {
            let content = self.content(source, is_claimed && index < WHOLE_LEAVES)?;
            leaves[index] = Leaf { content, is_montgomery };
        }
        Some(formulas.syntax.with_leaves(leaves, self.subject.iteration, 0))
    }

    /// Converts the numbers of one leaf.
    #[track_caller]
    #[inline]
    fn content(&mut self, source: Source<'_>, keeps_form: bool) -> Option<Content<'a>> {
        let operand = self.subject.operand;
        let mut sink = Sink::new(operand, self.words);
        match source {
            Source::One(input) if keeps_form => {
                return Some(Content::Whole(self.keep(input.convert(operand))?));
            }
            Source::One(input) => sink.number(input),
            Source::List(items) => sink.list(items),
            Source::Read(body) => body(&mut sink),
            Source::Streamed => return Some(Content::Streamed),
        };
        let Sink { word_count, number_count: count, first, is_list, .. } = sink;
        let like = if keeps_form { self.keep(first)? } else { operand };
        let items = self.take_words(word_count?);
        Some(match (is_list, keeps_form) {
            (true, _) => Content::List { items, count, like },
            (_, true) => Content::Whole(like),
            _ => Content::Packed(items),
        })
    }

    #[inline]
    fn keep(&mut self, number: Number) -> Option<&'a Number> {
        let slot;
        (slot, self.numbers) = take(&mut self.numbers).split_first_mut()?;
        *slot = number;
        Some(slot)
    }

    /// The first `len` free words, which have been written.
    #[inline]
    fn take_words(&mut self, len: usize) -> Packed<'a> {
        let written;
        (written, self.words) = take(&mut self.words).split_at_mut(len);
        Packed(written)
    }
}
