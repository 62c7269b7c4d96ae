//! A range of numbers as a sequence of blocks, which come from the table or from the sieve.

use crate::sieve::dense::{MAX_BLOCKS, Window};
use crate::small_primes::{PRIME_BITS, TABLE_BLOCKS};
use crate::wheel::{BLOCK_SPAN, OFFSETS, WHEEL_PRIMES, block_at};
use core::ops::Range;

/// The blocks that are tested without a sieve, so that the first prime of a range is cheap.
const UNSIEVED_BLOCKS: usize = 2;

/// The offsets for a block that holds just the primes which the wheel leaves out.
static WHEEL_PRIME_OFFSETS: [u8; 64] = {
    let mut offsets = [0; 64];
    for_lanes!(i < WHEEL_PRIMES.len() => offsets[i] = WHEEL_PRIMES[i]);
    offsets
};

/// Which way a search goes through its range.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    /// From the least number up.
    Ascending,
    /// From the greatest number down.
    Descending,
}

/// Up to 64 numbers that may be prime: `start + offsets[i]` for each bit i that is set.
#[derive(Clone, Copy)]
pub(super) struct Block {
    start: u128,
    offsets: &'static [u8; 64],
    pub(super) bits: u64,
    /// Whether all of the numbers are prime. If not, each needs a test.
    pub(super) is_exact: bool,
}

impl Block {
    pub(super) const EMPTY: Self = Self { start: 0, offsets: &OFFSETS, bits: 0, is_exact: true };

    /// Those of 2, 3 and 5 that lie from `low` to `high`.
    #[inline]
    pub(super) fn wheel_primes(low: u128, high: u128) -> Self {
        let mut bits = 0;
        for (i, &p) in WHEEL_PRIMES.iter().enumerate() {
            bits |= u64::from(low <= p as u128 && p as u128 <= high) << i;
        }
        Self { offsets: &WHEEL_PRIME_OFFSETS, bits, ..Self::EMPTY }
    }

    /// Removes and returns the first number in this direction.
    #[inline]
    pub(super) fn pop(&mut self, direction: Direction) -> Option<u128> {
        if self.bits == 0 {
            return None;
        }
        let bit;
        if direction == Direction::Ascending {
            bit = self.bits.trailing_zeros();
            self.bits &= self.bits - 1;
        } else {
            bit = self.bits.ilog2();
            self.bits ^= 1 << bit;
        }
        Some(self.start + self.offsets[bit as usize] as u128)
    }
}

/// The blocks of a range that have not been taken from either end.
#[derive(Clone)]
pub(super) struct Blocks {
    /// The least and the greatest number of the range.
    pub(super) ends: (u128, u128),
    indices: Range<u128>,
    /// The end from which the last block was taken, and how many were taken from it in a row.
    streak: (Direction, usize),
    /// Both ends share one window. It is `None` until it is needed, since it takes longer to
    /// initialize than a short range takes.
    window: Option<Window>,
}

impl Blocks {
    /// The blocks from `low` to `high`, both included.
    #[inline]
    pub(super) fn new(low: u128, high: u128) -> Self {
        let span = BLOCK_SPAN as u128;
        let indices = if low <= high { low / span..high / span + 1 } else { 0..0 };
        Self { ends: (low, high), indices, streak: (Direction::Ascending, 0), window: None }
    }

    /// Removes and returns the first block in this direction.
    #[inline]
    pub(super) fn pop(&mut self, direction: Direction) -> Option<Block> {
        let index = match direction {
            Direction::Ascending => self.indices.next()?,
            Direction::Descending => self.indices.next_back()?,
        };
        let taken = if self.streak.0 == direction { self.streak.1 } else { 0 };
        self.streak = (direction, MAX_BLOCKS.min(taken + 1));
        let (mut bits, is_exact) = self.read(index);
        let start = index * BLOCK_SPAN as u128;
        let (low, high) = self.ends;
        if low > start {
            bits &= bits_from((low - start) as u8);
        }
        if high - start < BLOCK_SPAN as u128 {
            bits &= !bits_from((high - start) as u8 + 1);
        }
        Some(Block { start, offsets: &OFFSETS, bits, is_exact })
    }

    /// The bits of the block that was just taken, and whether they are exact.
    #[inline]
    fn read(&mut self, index: u128) -> (u64, bool) {
        if index < TABLE_BLOCKS as u128 {
            return (block_at(&PRIME_BITS, index as usize), true);
        }
        loop {
            if let Some(window) = &self.window {
                if let Some(bits) = window.block(index) {
                    return (bits, window.is_exact);
                }
            }
            if self.streak.1 <= UNSIEVED_BLOCKS {
                return (u64::MAX, false);
            }
            self.sieve_from(index);
        }
    }

    /// Moves the window to the block that was just taken, and those that come after it. The window
    /// grows with the streak, so that the work on blocks that are never taken stays in proportion.
    #[cold]
    #[inline]
    fn sieve_from(&mut self, index: u128) {
        let (direction, taken) = self.streak;
        let untaken = match direction {
            Direction::Ascending => self.indices.end - index,
            Direction::Descending => index + 1 - self.indices.start.max(TABLE_BLOCKS as u128),
        };
        let count = untaken.min(MAX_BLOCKS.min(8 * taken) as u128);
        let first = if direction == Direction::Ascending { index } else { index + 1 - count };
        self.window.get_or_insert_with(Window::empty).sieve(first, count as usize);
    }
}

/// The bits of a block whose offsets are at least `offset`.
#[inline]
fn bits_from(offset: u8) -> u64 {
    u64::MAX.checked_shl(OFFSETS.partition_point(|&it| it < offset) as u32).unwrap_or(0)
}
