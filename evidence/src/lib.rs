//! A segmented sieve of the whole `u32` range. It shares no code with static-prime.

use std::ops::Range;

pub const SEGMENT_LEN: u64 = 1 << 18;

/// The primes below 2^16, one of which divides every composite `u32`.
pub fn sieving_primes() -> Vec<u64> {
    (2..1 << 16).filter(|&n: &u64| (2..=n.isqrt()).all(|d| n % d != 0)).collect()
}

pub fn segments() -> impl Iterator<Item = Range<u64>> {
    (0..1 << 32).step_by(SEGMENT_LEN as usize).map(|start| start..start + SEGMENT_LEN)
}

/// The multiples of `p` in `segment`, from its square on.
pub fn multiples(p: u64, segment: &Range<u64>) -> impl Iterator<Item = u64> + use<> {
    (segment.start.next_multiple_of(p).max(p * p)..segment.end).step_by(p as usize)
}
