//! A loop over an equation.
#![allow(clippy::result_large_err)] // There is no allocator to box a message with.

use crate::checker::claims::failure::OR_IN_A_TEST;
use crate::checker::written::message::Arg::{Count, Text};
use crate::checker::written::message::Message;
use crate::checker::written::number::Number;

/// The most iterations of one loop during the build.
const MAX_ITERATIONS: u128 = 4096;

/// The most iterations of one loop at run time, where they take minutes unoptimized.
const MAX_RUN_TIME_ITERATIONS: u128 = 1 << 24;

/// One iteration of `for _ in start..=last`.
#[derive(Clone, Copy)]
pub struct Iteration {
    /// The value of the index.
    pub index: usize,
    start: usize,
    last: usize,
}

impl Iteration {
    /// The first iteration of a loop during the build.
    ///
    /// # Errors
    /// If the loop has no iteration, or too many.
    #[inline]
    pub const fn first(bounds: [&Number; 2], is_inclusive: bool) -> Result<Self, Message> {
        let first = attempt!(Self::first_of_any(bounds, is_inclusive));
        if first.count() <= MAX_ITERATIONS {
            return Ok(first);
        }
        let mut message = first.over_limit("4,096", MAX_ITERATIONS);
        message.append(OR_IN_A_TEST, &[]);
        Err(message)
    }

    #[inline]
    pub(crate) fn first_at_run_time(
        bounds: [&Number; 2],
        is_inclusive: bool,
    ) -> Result<Self, Message> {
        match Self::first_of_any(bounds, is_inclusive)? {
            first if first.count() <= MAX_RUN_TIME_ITERATIONS => Ok(first),
            first => Err(first.over_limit("16,777,216", MAX_RUN_TIME_ITERATIONS)),
        }
    }

    #[inline]
    const fn first_of_any([start, end]: [&Number; 2], is_inclusive: bool) -> Result<Self, Message> {
        const NO_INDEX: &str = "the range is {}..{}{}, and the index is a `usize`";
        const EMPTY: &str = "this loop never runs, and so checks nothing: its range is {}..{}{}";
        let range = [start.shown(), Text(if is_inclusive { "=" } else { "" }), end.shown()];
        let (Some(start), Some(end)) = (as_usize(start), as_usize(end)) else {
            return Err(Message::format(NO_INDEX, &range));
        };
        match end.checked_sub(!is_inclusive as usize) {
            Some(last) if start <= last => Ok(Self { index: start, start, last }),
            _ => Err(Message::format(EMPTY, &range)),
        }
    }

    const fn count(self) -> u128 {
        (self.last - self.start) as u128 + 1
    }

    #[inline]
    const fn over_limit(self, shown: &str, limit: u128) -> Message {
        let template = "this loop has {} iterations, and the limit is {}\n";
        let mut message = Message::format(template, &[Count(self.count()), Text(shown)]);
        advise_split(&mut message, self.start, limit);
        message
    }

    /// The iteration after this one.
    #[must_use]
    pub const fn next(self) -> Option<Self> {
        if self.index < self.last { Some(Self { index: self.index + 1, ..self }) } else { None }
    }

    pub(crate) const fn is_first(self) -> bool {
        self.index == self.start
    }

    /// Says how to split a loop whose steps ran out in this iteration. Later iterations may take
    /// more steps, so each part has only two thirds of those that have run.
    #[inline]
    pub(crate) const fn advise_split(self, message: &mut Message) {
        advise_split(message, self.start, ((self.index - self.start) as u128 * 2).div_ceil(3));
    }
}

#[inline]
const fn as_usize(n: &Number) -> Option<usize> {
    match n.value.to_u128() {
        Some(value) if !n.negative && value <= usize::MAX as u128 => Some(value as usize),
        _ => None,
    }
}

#[inline]
const fn advise_split(message: &mut Message, start: usize, iterations: u128) {
    const SPLIT: &str = "split the range into parts of at most {}, each with a `for` of its own, \
        starting with `{}..{}`";
    message.append(
        SPLIT,
        &[Count(iterations), Count(start as u128), Count(start as u128 + iterations)],
    );
}
