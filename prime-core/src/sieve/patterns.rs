//! The multiples of the first sieving primes, which repeat so soon that copying them is faster than
//! crossing them off.

use crate::wheel::{BIT_OF, BYTE_SPAN, RESIDUES};

/// The multiples of such a pair (p, q) repeat after pq bytes. Only a 64-bit target spends 10 KiB on
/// their patterns.
const PAIRS: &[(usize, usize)] = if usize::BITS == 64 {
    &[(17, 19), (23, 29), (31, 37), (41, 43), (47, 53), (59, 61)]
} else {
    &[]
};

/// The least prime from 17 on that has no pattern.
pub(super) const FIRST_WITHOUT_PATTERN: u32 = if PAIRS.is_empty() { 17 } else { 67 };

const LEN: usize = {
    let mut len = 0;
    const_for!(i < PAIRS.len() => len += PAIRS[i].0 * PAIRS[i].1);
    len
};

/// One period of each pair after the other, in the layout of the wheel, with the bits of the pair's
/// multiples cleared.
#[inline]
const fn patterns() -> [u8; LEN] {
    let mut bytes = [u8::MAX; LEN];
    let mut start = 0;
    const_for!(pair < PAIRS.len() => {
        let (p, q) = PAIRS[pair];
        let end = start + p * q;
        const_for!(i < 16 => {
            let prime = if i < 8 { p } else { q };
            let multiple = prime * RESIDUES[i % 8] as usize;
            let mask = !BIT_OF[multiple % BYTE_SPAN as usize];
            let mut position = start + multiple / BYTE_SPAN as usize;
            while position < end {
                bytes[position] &= mask;
                position += prime;
            }
        });
        start = end;
    });
    bytes
}

/// Clears the multiples of all pairs. `phase` gives the index of the first of the `bytes`, modulo
/// its argument.
#[inline]
pub(super) fn apply(bytes: &mut [u8], phase: impl Fn(u32) -> u32) {
    // A constant in a generic function is evaluated only in the crates that call it, where every
    // build would pay for a static.
    let mut patterns: &[u8] = const { &patterns() };
    for &(p, q) in PAIRS {
        let pattern;
        (pattern, patterns) = patterns.split_at(p * q);
        let mut source = &pattern[phase((p * q) as u32) as usize..];
        let mut rest = &mut *bytes;
        while !rest.is_empty() {
            let piece;
            (piece, rest) = rest.split_at_mut(source.len().min(rest.len()));
            for (byte, mask) in piece.iter_mut().zip(source) {
                *byte &= mask;
            }
            source = pattern;
        }
    }
}
