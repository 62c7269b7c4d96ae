//! Sieves a window of consecutive numbers, in the layout of the [`wheel`](crate::wheel).
#![allow(clippy::inline_always)] // A call would pass the eight multiples through memory.

use super::patterns::{self, FIRST_WITHOUT_PATTERN};
use crate::small_primes::table_primes;
use crate::wheel::{BIT_OF, BLOCK_BYTES, BLOCK_SPAN, BYTE_SPAN, RESIDUES, block_at};

/// Bytes after the end of a window, which take the writes for multiples beyond it. That spares a
/// branch which the processor could not predict.
const SPARE_BYTES: usize = RESIDUES.len();

/// The multiples of these primes repeat after `FIRST_PERIOD` bytes, so they are crossed off only
/// once and then copied. That needs no table.
const FIRST_PRIMES: [u32; 3] = [7, 11, 13];
const FIRST_PERIOD: usize = 7 * 11 * 13;

/// For a prime 30q + r and the factor k = `RESIDUES[i]`, the multiple lies in byte qk + rk / 30.
/// Entry i of the row for r holds that last term, and the mask that clears the bit of the multiple.
static MULTIPLES: [[(u8, u8); 8]; 8] = {
    let mut rows = [[(0, 0); 8]; 8];
    const_for!(row < 8 => const_for!(i < 8 => {
        let product = RESIDUES[row] as u32 * RESIDUES[i] as u32;
        rows[row][i] = ((product / BYTE_SPAN) as u8, !BIT_OF[(product % BYTE_SPAN) as usize]);
    }));
    rows
};

/// Consecutive blocks, with a bit set for each number that the sieve has left. The last of the
/// `BLOCKS` holds the spare bytes.
#[derive(Clone)]
pub(crate) struct Window<const BLOCKS: usize> {
    first_block: u128,
    block_count: usize,
    /// Whether every number that is left is prime. If not, each needs a test.
    pub(crate) is_exact: bool,
    blocks: [[u8; BLOCK_BYTES]; BLOCKS],
}

impl<const BLOCKS: usize> Window<BLOCKS> {
    /// The most blocks that can be sieved at once.
    pub(crate) const CAPACITY: usize = BLOCKS - SPARE_BYTES / BLOCK_BYTES;

    #[inline]
    pub(crate) fn empty() -> Self {
        Self { first_block: 0, block_count: 0, is_exact: false, blocks: [[0; BLOCK_BYTES]; BLOCKS] }
    }

    /// The bits of the block with this index, if the window holds it.
    #[inline]
    pub(crate) fn block(&self, index: u128) -> Option<u64> {
        let position = index.wrapping_sub(self.first_block);
        if position < self.block_count as u128 {
            Some(block_at(self.blocks.as_flattened(), position as usize))
        } else {
            None
        }
    }

    /// Moves the window to these blocks, and sieves them by the primes up to `bound`. That
    /// `is_exact` if the bound is their square root.
    #[inline]
    pub(crate) fn sieve(&mut self, first_block: u128, count: usize, bound: u32, is_exact: bool) {
        self.first_block = first_block;
        self.block_count = count;
        self.is_exact = is_exact;
        let bytes = &mut self.blocks.as_flattened_mut()[..count * BLOCK_BYTES + SPARE_BYTES];
        sieve(bytes, first_block, bound);
    }
}

/// Leaves the bits of the numbers that no prime up to `bound` divides, nor one that has a pattern.
///
/// `bytes` ends in the spare bytes. It must start beyond the table of small primes, so that every
/// multiple of a sieving prime in it is composite.
#[inline]
fn sieve(bytes: &mut [u8], first_block: u128, bound: u32) {
    let first_byte = first_block * BLOCK_BYTES as u128;
    let len = bytes.len() - SPARE_BYTES;
    let mut filled = len.min(FIRST_PERIOD);
    bytes[..filled].fill(u8::MAX);
    for p in FIRST_PRIMES {
        cross_off(&mut bytes[..filled + SPARE_BYTES], first_byte, p);
    }
    while filled < len {
        let copied = filled.min(len - filled);
        bytes.copy_within(..copied, filled);
        filled += copied;
    }
    patterns::apply(&mut bytes[..len], |period| remainder(first_byte, period));

    // A prime above span / 2k has at most k odd multiples in the window.
    let span = len as u32 * BYTE_SPAN;
    let mut last = FIRST_WITHOUT_PATTERN - 1;
    let mut primes_up_to = |end: u32| {
        let first = last + 1;
        last = last.max(end.min(bound));
        table_primes(first, last)
    };
    let start = first_block * BLOCK_SPAN as u128;
    for p in primes_up_to(len as u32) {
        cross_off(bytes, first_byte, p);
    }
    for p in primes_up_to(span / 8) {
        cross_off_within(bytes, first_multiples(first_byte, p));
    }
    for p in primes_up_to(span / 4) {
        cross_off_few::<4>(bytes, start, p);
    }
    for p in primes_up_to(span / 2) {
        cross_off_few::<2>(bytes, start, p);
    }
    for p in primes_up_to(bound) {
        cross_off_few::<1>(bytes, start, p);
    }
}

/// `n % divisor`, by the processor's own division wherever `n` fits that.
#[inline]
fn remainder(n: u128, divisor: u32) -> u32 {
    match u64::try_from(n) {
        Ok(n) => (n % divisor as u64) as u32,
        Err(_) => (n % divisor as u128) as u32,
    }
}

/// Clears the bits of the first `COUNT` odd multiples of `p`, which is less than the number `start`
/// that the first byte begins with. `bytes` ends in the spare bytes.
#[inline]
fn cross_off_few<const COUNT: usize>(bytes: &mut [u8], start: u128, p: u32) {
    let end = (bytes.len() - SPARE_BYTES) as u32;
    let mut offset = 2 * p - remainder(start - p as u128, 2 * p);
    for _ in 0..COUNT {
        // Writes to one and the same spare byte would have to wait for each other.
        let spare = end + offset / 2 % SPARE_BYTES as u32;
        bytes[(offset / BYTE_SPAN).min(spare) as usize] &= !BIT_OF[(offset % BYTE_SPAN) as usize];
        offset += 2 * p;
    }
}

/// Clears the bits of all multiples of `p`. `bytes` starts at the byte with the index `first_byte`,
/// and ends in the spare bytes.
///
/// Any p consecutive bytes stand for 30p numbers. Eight multiples of p among those have a bit, and
/// they are at the same positions in the next p bytes.
#[inline]
fn cross_off(bytes: &mut [u8], first_byte: u128, p: u32) {
    let multiples = first_multiples(first_byte, p);
    let mut rest = bytes;
    while (rest.len() - SPARE_BYTES) as u32 >= p {
        let period;
        (period, rest) = rest.split_at_mut(p as usize);
        for (position, mask) in multiples {
            period[position as usize] &= mask;
        }
    }
    cross_off_within(rest, multiples);
}

/// The eight multiples of `p` in the p bytes from `first_byte` on: the position of each, and the
/// mask that clears its bit.
#[inline(always)]
fn first_multiples(first_byte: u128, p: u32) -> [(u32, u8); 8] {
    let phase = remainder(first_byte, p);
    // Each eighth of the 30 numbers holds one of the `RESIDUES`.
    let row = &MULTIPLES[(p % BYTE_SPAN * 8 / BYTE_SPAN) as usize];
    let mut multiples = [(0, 0); 8];
    for i in 0..8 {
        let from_zero = p / BYTE_SPAN * RESIDUES[i] as u32 + row[i].0 as u32;
        multiples[i] =
            (if from_zero < phase { from_zero + p } else { from_zero } - phase, row[i].1);
    }
    multiples
}

/// Clears those of the `multiples` that lie before the spare bytes.
#[inline(always)]
fn cross_off_within(bytes: &mut [u8], multiples: [(u32, u8); 8]) {
    let end = bytes.len() - SPARE_BYTES;
    for i in 0..8 {
        bytes[multiples[i].0.min((end + i) as u32) as usize] &= multiples[i].1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::small_primes::TABLE_BLOCKS;
    use crate::wheel::OFFSETS;

    /// Compares a window with division by each odd number. The tests of the survivors would hide a
    /// multiple that is missed, at a cost in speed.
    fn check(first_block: u128, count: usize, bound: u32) {
        let mut window = Window::<501>::empty();
        window.sieve(first_block, count, bound, false);
        let end = first_block + count as u128;
        assert_eq!([window.block(first_block - 1), window.block(end)], [None; 2]);
        let start = first_block * 240;
        let mut is_left = std::vec![true; count * 240];
        for d in (7..=u128::from(bound.max(FIRST_WITHOUT_PATTERN - 4))).step_by(2) {
            let first = ((d - start % d) % d) as usize;
            is_left.iter_mut().skip(first).step_by(d as usize).for_each(|it| *it = false);
        }
        for index in first_block..end {
            for (bit, &offset) in OFFSETS.iter().enumerate() {
                let n = index * 240 + u128::from(offset);
                let is_set = window.block(index).unwrap() >> bit & 1 == 1;
                assert_eq!(is_set, is_left[(n - start) as usize], "{n}, up to {bound}");
            }
        }
    }

    #[test]
    fn leaves_just_the_numbers_without_a_factor_up_to_the_bound() {
        for first_block in [TABLE_BLOCKS as u128, 1 << 40, 1 << 56, 1 << 100] {
            for count in [1, 2, 3, 17, 130, Window::<501>::CAPACITY] {
                for bound in [0, 66, 67, 239, 241, 1000, 65_521] {
                    check(first_block, count, bound);
                }
            }
        }
    }

    /// Each pattern ends just before, just after and inside the first block.
    #[test]
    fn a_window_may_start_anywhere_in_a_pattern() {
        for period in [1001, 17 * 19, 23 * 29, 31 * 37, 41 * 43, 47 * 53, 59 * 61] {
            let near_border = |block: &u128| (block * 8 + 9) % period <= 10;
            for first_block in (5000..5000 + period).filter(near_border) {
                check(first_block, 1, 0);
                check(first_block, 460, 0);
            }
        }
    }
}
