//! A loop over an equation.

use crate::written::message::Arg::{Count, Text};
use crate::written::message::Message;
use crate::written::number::Number;

/// The most turns of one loop.
const MAX_TURNS: u128 = 4096;

/// One turn of `for _ in start..=last`.
#[derive(Clone, Copy)]
pub struct Turn {
    /// The value of the index.
    pub index: usize,
    start: usize,
    last: usize,
}

impl Turn {
    /// The first turn of the loop.
    ///
    /// # Errors
    /// If it has none, or too many.
    #[allow(clippy::result_large_err)] // There is no allocator to box it with.
    #[inline]
    pub const fn first([start, end]: [&Number; 2], is_inclusive: bool) -> Result<Self, Message> {
        let range = [start.shown(), Text(if is_inclusive { "=" } else { "" }), end.shown()];
        let (Some(start), Some(end)) = (as_usize(start), as_usize(end)) else {
            return Err(Message::format(
                "the range is {}..{}{}, and the index is a `usize`",
                &range,
            ));
        };
        match (end as u128 + is_inclusive as u128).saturating_sub(start as u128) {
            0 => Err(Message::format(
                "this loop never runs, and so checks nothing: its range is {}..{}{}",
                &range,
            )),
            turns @ ..=MAX_TURNS => {
                Ok(Self { index: start, start, last: start + (turns - 1) as usize })
            }
            turns => {
                let mut message = Message::format(
                    "this loop has {} turns, and the limit is 4,096\n",
                    &[Count(turns)],
                );
                advise_split(&mut message, start, MAX_TURNS);
                Err(message)
            }
        }
    }

    /// The turn after this one.
    #[must_use]
    pub const fn next(self) -> Option<Self> {
        if self.index < self.last { Some(Self { index: self.index + 1, ..self }) } else { None }
    }

    pub(crate) const fn is_first(self) -> bool {
        self.index == self.start
    }

    /// For the turn at which the steps ran out. Later turns may take more, so the parts are shorter.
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
const fn advise_split(message: &mut Message, start: usize, turns: u128) {
    let template = "split the range into parts of at most {}, each with a `for` of its own, starting with `{}..{}`";
    message.append(template, &[Count(turns), Count(start as u128), Count(start as u128 + turns)]);
}
