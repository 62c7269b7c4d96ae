//! A range of numbers as a sequence of blocks, which come from the table or from the sieve.
#![allow(clippy::inline_always)] // A call would pass each block through memory, which stalls the processor.

use crate::sieve::dense::Window;
use crate::small_primes::{PRIME_BITS, TABLE_BLOCKS, TABLE_BOUND};
use crate::wheel::{BLOCK_SPAN, OFFSETS, WHEEL_PRIMES, bits_from, block_at};
use core::ops::Range;

/// The blocks of the window that an iterator holds. Unoptimized code keeps several copies of an
/// iterator in each frame, so this one is small.
pub(super) const SMALL_WINDOW: usize = if usize::BITS == 16 { 208 } else { 512 };

/// The blocks of the window for a long range. A level 1 cache holds it, and on a narrow target the
/// two windows together stay within a firmware's stack.
pub(super) const LARGE_WINDOW: usize = match usize::BITS {
    16 => SMALL_WINDOW,
    32 => 1408,
    _ => 2600,
};

/// Testing this many blocks takes no longer than setting up the shortest sieve.
const UNSIEVED_BLOCKS: usize = 3;

/// For each further block, the sieve can go through the primes among this many more numbers, in
/// less than half the time that testing the block would take.
const SIEVING_SPAN_PER_BLOCK: u32 = 4096;

/// A window reaches this many times as far ahead as the blocks that were taken in a row.
const GROWTH: usize = 4;

/// The offsets for a block that holds just the primes which the wheel leaves out.
static WHEEL_PRIME_OFFSETS: [u8; 64] = {
    let mut offsets = [0; 64];
    const_for!(i < WHEEL_PRIMES.len() => offsets[i] = WHEEL_PRIMES[i]);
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

/// Up to 64 numbers that may be prime: `start + offsets[i]` for each bit i that is set. Either all
/// are known to be `primes`, or all are `untested`.
#[derive(Clone, Copy)]
pub(super) struct Block {
    start: u128,
    offsets: &'static [u8; 64],
    pub(super) primes: u64,
    pub(super) untested: u64,
}

impl Block {
    pub(super) const EMPTY: Self = Self { start: 0, offsets: &OFFSETS, primes: 0, untested: 0 };

    /// Those of 2, 3 and 5 that lie from `low` to `high`.
    #[inline]
    pub(super) fn wheel_primes(low: u128, high: u128) -> Self {
        let mut primes = 0;
        for (i, &p) in WHEEL_PRIMES.iter().enumerate() {
            primes |= u64::from(low <= p as u128 && p as u128 <= high) << i;
        }
        Self { offsets: &WHEEL_PRIME_OFFSETS, primes, ..Self::EMPTY }
    }

    /// Removes and returns the first of the `primes` in this direction.
    #[inline]
    pub(super) fn pop_known(&mut self, direction: Direction) -> Option<u128> {
        Some(self.start + self.offsets[pop_bit(&mut self.primes, direction)?] as u128)
    }

    /// Removes and returns the first of the `untested` numbers in this direction.
    #[inline]
    pub(super) fn pop_untested(&mut self, direction: Direction) -> Option<u128> {
        Some(self.start + self.offsets[pop_bit(&mut self.untested, direction)?] as u128)
    }
}

/// Clears the first set bit in this direction, and returns its index.
#[inline]
fn pop_bit(bits: &mut u64, direction: Direction) -> Option<usize> {
    if *bits == 0 {
        return None;
    }
    let bit;
    if direction == Direction::Ascending {
        bit = bits.trailing_zeros();
        *bits &= *bits - 1;
    } else {
        bit = bits.ilog2();
        *bits ^= 1 << bit;
    }
    Some(bit as usize)
}

/// What a caller wants next: at least this many primes, in this direction.
#[derive(Clone, Copy)]
pub(super) struct Demand {
    pub(super) direction: Direction,
    pub(super) primes: usize,
}

/// The blocks of a range that have not been taken from either end.
#[derive(Clone)]
pub(super) struct Blocks {
    /// The least and the greatest number of the range.
    ends: (u128, u128),
    indices: Range<u128>,
    /// The end from which the last block beyond the table was taken, and how many were taken from
    /// it in a row.
    streak: (Direction, usize),
}

impl Blocks {
    /// The blocks from `low` to `high`, both included.
    #[inline]
    pub(super) fn new(low: u128, high: u128) -> Self {
        let span = BLOCK_SPAN as u128;
        let indices = if low <= high { low / span..high / span + 1 } else { 0..0 };
        Self { ends: (low, high), indices, streak: (Direction::Ascending, 0) }
    }

    /// Removes and returns the first block. The `window` is `None` until it is needed, since it
    /// takes longer to initialize than a short range takes.
    #[inline(always)]
    pub(super) fn pop<const N: usize>(
        &mut self,
        window: &mut Option<Window<N>>,
        demand: Demand,
    ) -> Option<Block> {
        let index = match demand.direction {
            Direction::Ascending => self.indices.next()?,
            Direction::Descending => self.indices.next_back()?,
        };
        let (mut bits, is_exact) = self.read(window, index, demand);
        let start = index * BLOCK_SPAN as u128;
        let (low, high) = self.ends;
        if low > start {
            bits &= bits_from((low - start) as u8);
        }
        if high - start < BLOCK_SPAN as u128 {
            bits &= !bits_from((high - start) as u8 + 1);
        }
        let (primes, untested) = if is_exact { (bits, 0) } else { (0, bits) };
        Some(Block { start, offsets: &OFFSETS, primes, untested })
    }

    /// Whether the demand reaches so far beyond the table that the large window pays.
    #[inline]
    pub(super) fn is_long(&self, demand: Demand) -> bool {
        LARGE_WINDOW > SMALL_WINDOW && self.needed(demand) > 2 * SMALL_WINDOW as u128
    }

    /// About how many of the blocks beyond the table it takes to meet the demand.
    #[inline]
    fn needed(&self, Demand { direction, primes }: Demand) -> u128 {
        let Range { start, end } = self.indices;
        let index = if direction == Direction::Ascending { start } else { end };
        // Among numbers of b bits, a prime takes b ln 2 numbers, which are b / 346 blocks. The
        // divisor is a little less, so that one window is nearly always enough.
        let bits = (index | TABLE_BLOCKS as u128).ilog2() + BLOCK_SPAN.ilog2() + 2;
        let count = u128::from((primes as u64).saturating_mul(bits.into()) / 336);
        let (start, end) = match direction {
            Direction::Ascending => (start, end.min(start + count)),
            Direction::Descending => (start.max(end.saturating_sub(count)), end),
        };
        end.saturating_sub(start.max(TABLE_BLOCKS as u128))
    }

    /// The bits of the block that was just taken, and whether they are exact.
    #[inline(always)]
    fn read<const N: usize>(
        &mut self,
        window: &mut Option<Window<N>>,
        index: u128,
        demand: Demand,
    ) -> (u64, bool) {
        if index < TABLE_BLOCKS as u128 {
            return (block_at(&PRIME_BITS, index as usize), true);
        }
        let taken = if self.streak.0 == demand.direction { self.streak.1 } else { 0 };
        self.streak = (demand.direction, LARGE_WINDOW.min(taken + 1));
        loop {
            if let Some(window) = window {
                if let Some(bits) = window.block(index) {
                    return (bits, window.is_exact);
                }
            }
            if !self.sieve_from(window, index, demand) {
                return (u64::MAX, false);
            }
        }
    }

    /// Moves the window to the block that was just taken and those after it, unless testing them is
    /// cheaper.
    ///
    /// A caller of `next` may stop at any time. So the work of the sieve stays in proportion to
    /// what that caller has taken already, or to what another is known to need.
    #[cold]
    #[inline(never)]
    fn sieve_from<const N: usize>(
        &self,
        window: &mut Option<Window<N>>,
        index: u128,
        demand: Demand,
    ) -> bool {
        let capacity = Window::<N>::CAPACITY as u128;
        let taken = self.streak.1;
        let needed = capacity.min(1 + self.needed(demand)) as usize;
        let untaken = capacity.min(1 + self.needed(Demand { primes: usize::MAX, ..demand }));
        let count = needed.max(SMALL_WINDOW.min(GROWTH * taken)).min(untaken as usize);
        let paying = needed.max(taken).min(count);
        if paying <= UNSIEVED_BLOCKS {
            return false;
        }
        let is_ascending = demand.direction == Direction::Ascending;
        let first = if is_ascending { index } else { index + 1 - count as u128 };
        let span = count as u32 * BLOCK_SPAN;
        let root = (first * BLOCK_SPAN as u128).saturating_add(span as u128 - 1).isqrt();
        // Each prime costs a division, and one above the span seldom has a multiple in the window.
        // Going on to the square root still pays if that is near, since it saves every test.
        let reach = (paying - UNSIEVED_BLOCKS) as u32 * SIEVING_SPAN_PER_BLOCK;
        let is_exact = root < TABLE_BOUND.min(reach) as u128;
        let partial = (TABLE_BOUND - 1).min(paying as u32 * BLOCK_SPAN);
        let bound = if is_exact { root as u32 } else { partial };
        window.get_or_insert_with(Window::empty).sieve(first, count, bound, is_exact);
        true
    }
}

#[cfg(test)]
#[path = "segments_tests.rs"]
mod tests;
