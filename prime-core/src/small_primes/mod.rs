//! The table of small primes: those below 2^20 on a 64-bit target, and below 2^16 on any other.
//! Both bounds are rounded up to a whole block of the [`wheel`](crate::wheel).

mod table;

use crate::wheel::{BLOCK_BYTES, BLOCK_SPAN, BYTE_SPAN, OFFSETS, bits_from, block_at};
pub(crate) use table::PRIME_BITS;

/// The table decides the numbers below this bound.
pub(crate) const TABLE_BOUND: u32 = PRIME_BITS.len() as u32 * BYTE_SPAN;

pub(crate) const TABLE_BLOCKS: usize = PRIME_BITS.len() / BLOCK_BYTES;

/// Whether a number below `TABLE_BOUND` is prime. A macro, because a call would cost const
/// evaluation a step.
macro_rules! is_small_prime {
    ($n:expr) => {{
        use $crate::wheel::{BIT_OF, BYTE_SPAN};
        let n = $n as u32;
        if n < 7 {
            matches!(n, 2 | 3 | 5)
        } else {
            let byte = $crate::small_primes::PRIME_BITS[(n / BYTE_SPAN) as usize];
            byte & BIT_OF[(n % BYTE_SPAN) as usize] != 0
        }
    }};
}

/// The primes of the table from `first` to `last`, without 2, 3 and 5.
#[inline]
pub(crate) fn table_primes(first: u32, last: u32) -> impl Iterator<Item = u32> {
    let mut block = (first / BLOCK_SPAN) as usize;
    let mut bits = if block < TABLE_BLOCKS { block_at(&PRIME_BITS, block) } else { 0 };
    bits &= bits_from((first % BLOCK_SPAN) as u8);
    core::iter::from_fn(move || {
        while bits == 0 {
            block += 1;
            if block >= TABLE_BLOCKS {
                return None;
            }
            bits = block_at(&PRIME_BITS, block);
        }
        let prime = block as u32 * BLOCK_SPAN + u32::from(OFFSETS[bits.trailing_zeros() as usize]);
        bits &= bits - 1;
        if prime <= last { Some(prime) } else { None }
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reference::is_prime;

    #[test]
    fn the_table_agrees_with_trial_division() {
        assert_eq!(TABLE_BOUND, if usize::BITS == 64 { 1_048_800 } else { 65_760 });
        let by_division: std::vec::Vec<_> =
            (0..TABLE_BOUND).filter(|&n| is_prime(n.into())).collect();
        assert!((0..TABLE_BOUND).filter(|&n| is_small_prime!(n)).eq(by_division.iter().copied()));
        let ends = [0, 6, 7, 238, 239, 240, 241, TABLE_BOUND - 100, TABLE_BOUND, u32::MAX];
        for (first, last) in ends.into_iter().flat_map(|first| ends.map(|last| (first, last))) {
            let expected = by_division.iter().filter(|p| (first.max(7)..=last).contains(p));
            assert!(table_primes(first, last).eq(expected.copied()), "{first} {last}");
        }
    }
}
