//! Sieves a window of consecutive numbers, in the layout of the [`wheel`](crate::wheel).

use crate::small_primes::{TABLE_BOUND, primes_from_seven};
use crate::wheel::{BIT_OF, BLOCK_BYTES, BLOCK_SPAN, BYTE_SPAN, RESIDUES, block_at};

/// The most blocks of a window. With them a `Primes` stays within 20 KiB, which a level 1 cache
/// holds, or within 2 KiB on a 16-bit target.
pub(crate) const MAX_BLOCKS: usize = if usize::BITS == 16 { 224 } else { 2496 };

/// Bytes after the end of a window, which take the writes for multiples beyond it. That spares a
/// branch which the processor could not predict.
const SPARE_BYTES: usize = RESIDUES.len();

/// The multiples of these primes repeat after `PATTERN_BYTES`, so they are crossed off only once
/// and then copied.
const PATTERN_PRIMES: [u32; 3] = [7, 11, 13];
const PATTERN_BYTES: usize = 7 * 11 * 13;

/// For a prime 30q + r and the factor k = `RESIDUES[i]`, the multiple lies in byte qk + rk / 30.
/// Entry i of row r holds that last term, and the mask that clears the bit of the multiple.
static MULTIPLES: [[(u8, u8); 8]; BYTE_SPAN as usize / 2] = {
    let mut rows = [[(0, 0); 8]; BYTE_SPAN as usize / 2];
    for_lanes!(row < 8 => for_lanes!(i < 8 => {
        let product = RESIDUES[row] as u32 * RESIDUES[i] as u32;
        rows[RESIDUES[row] as usize / 2][i] =
            ((product / BYTE_SPAN) as u8, !BIT_OF[(product % BYTE_SPAN) as usize]);
    }));
    rows
};

/// Consecutive blocks, with a bit set for each number that the sieve has left.
#[derive(Clone)]
pub(crate) struct Window {
    first_block: u128,
    block_count: usize,
    /// Whether every number that is left is prime. If not, each needs a test.
    pub(crate) is_exact: bool,
    bytes: [u8; MAX_BLOCKS * BLOCK_BYTES + SPARE_BYTES],
}

impl Window {
    #[inline]
    #[allow(clippy::large_stack_arrays, reason = "there is no allocator")]
    pub(crate) fn empty() -> Self {
        let bytes = [0; MAX_BLOCKS * BLOCK_BYTES + SPARE_BYTES];
        Self { first_block: 0, block_count: 0, is_exact: false, bytes }
    }

    /// The bits of the block with this index, if the window holds it.
    #[inline]
    pub(crate) fn block(&self, index: u128) -> Option<u64> {
        let position = index.wrapping_sub(self.first_block);
        if position < self.block_count as u128 {
            Some(block_at(&self.bytes, position as usize))
        } else {
            None
        }
    }

    /// Moves the window to these blocks, and sieves them. They must lie beyond the table of small
    /// primes, so that every multiple of a sieving prime in them is composite.
    #[inline]
    pub(crate) fn sieve(&mut self, first_block: u128, block_count: usize) {
        let span = block_count as u32 * BLOCK_SPAN;
        let root = (first_block * BLOCK_SPAN as u128).saturating_add(span as u128 - 1).isqrt();
        // Each prime costs a division, and one above the span seldom has a multiple in the window.
        // Going on to the square root still pays if that is near, since it saves every test.
        self.is_exact = root < TABLE_BOUND.min(8 * span) as u128;
        self.first_block = first_block;
        self.block_count = block_count;

        let first_byte = first_block * BLOCK_BYTES as u128;
        let len = block_count * BLOCK_BYTES;
        let mut filled = len.min(PATTERN_BYTES);
        self.bytes[..filled].fill(u8::MAX);
        for p in PATTERN_PRIMES {
            cross_off(&mut self.bytes[..filled + SPARE_BYTES], first_byte, p);
        }
        while filled < len {
            let copied = filled.min(len - filled);
            self.bytes.copy_within(..copied, filled);
            filled += copied;
        }
        let last_prime = if self.is_exact { root as u32 } else { span };
        for p in primes_from_seven(last_prime).skip(PATTERN_PRIMES.len()) {
            cross_off(&mut self.bytes[..len + SPARE_BYTES], first_byte, p);
        }
    }
}

/// Clears the bits of all multiples of `p`. `bytes` starts at the byte with the index `first_byte`,
/// and ends in the spare bytes.
///
/// Any p consecutive bytes stand for 30p numbers. Eight multiples of p among those have a bit, and
/// they are at the same positions in the next p bytes.
#[inline]
fn cross_off(bytes: &mut [u8], first_byte: u128, p: u32) {
    let phase = match u64::try_from(first_byte) {
        Ok(first_byte) => (first_byte % p as u64) as u32,
        Err(_) => (first_byte % p as u128) as u32,
    };
    let multiples = &MULTIPLES[(p % BYTE_SPAN) as usize / 2];
    let mut positions = [0; 8];
    for i in 0..8 {
        let from_zero = p / BYTE_SPAN * RESIDUES[i] as u32 + multiples[i].0 as u32;
        positions[i] = if from_zero < phase { from_zero + p } else { from_zero } - phase;
    }
    let mut rest = bytes;
    while (rest.len() - SPARE_BYTES) as u32 >= p {
        let period;
        (period, rest) = rest.split_at_mut(p as usize);
        for i in 0..8 {
            period[positions[i] as usize] &= multiples[i].1;
        }
    }
    let end = rest.len() - SPARE_BYTES;
    for i in 0..8 {
        rest[positions[i].min((end + i) as u32) as usize] &= multiples[i].1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::small_primes::TABLE_BLOCKS;
    use crate::wheel::OFFSETS;

    /// The tests of the survivors would hide a multiple that is missed, at a cost in speed.
    #[test]
    fn leaves_just_the_numbers_without_a_small_factor() {
        let mut window = Window::empty();
        let cases = [(TABLE_BLOCKS as u128, 300), (1 << 40, 1), (1 << 56, 3), (1 << 100, 130)];
        for (first_block, block_count) in cases {
            window.sieve(first_block, block_count);
            assert_eq!(window.is_exact, first_block < 1 << 40);
            let end = first_block + block_count as u128;
            assert_eq!([window.block(first_block - 1), window.block(end)], [None; 2]);
            let span = block_count as u128 * 240;
            for index in first_block..end {
                for (bit, &offset) in OFFSETS.iter().enumerate() {
                    let n = index * 240 + u128::from(offset);
                    let is_left = (7..=span.min(n.isqrt())).step_by(2).all(|d| n % d != 0);
                    assert_eq!(window.block(index).unwrap() >> bit & 1 == 1, is_left, "{n}");
                }
            }
        }
    }
}
