//! Sieves a window of an arithmetic progression of wide numbers, so that one division for each
//! small prime serves all of them.

use crate::arith::inverse::inverse_mod_u32;
use crate::arith::slice;
use crate::small_primes::table_primes;
use core::ops::Range;

/// The most terms of a window.
pub(crate) const MAX_TERMS: u32 = 4096;

/// Which primes a search is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PrimeKind {
    /// Every prime.
    Any,
    /// The primes p for which (p - 1) / 2 is prime too.
    Safe,
}

/// The indices of the terms that no small prime rules out.
pub(crate) struct Survivors {
    unread: Range<u32>,
    /// A bit for each term, set if a small prime rules it out.
    crossed_off: [u8; MAX_TERMS as usize / 8],
}

impl Survivors {
    pub(crate) const NONE: Self = Self { unread: 0..0, crossed_off: [0; MAX_TERMS as usize / 8] };

    /// Sieves the terms `first + i * step` for each i below `count`. `first` is odd, `step` is
    /// even, and the two have no common factor.
    #[inline]
    pub(crate) fn new(first: &[u64], step: &[u64], count: u32, kind: PrimeKind) -> Self {
        let mut survivors = Self { unread: 0..count, ..Self::NONE };
        // A test takes time in the cube of the bits, and the more primes are then worth sieving
        // by. The bound is far below half of `first`, so no prime is crossed off as its own
        // multiple.
        let last_prime = (slice::bit_len(first) / 16).pow(3);
        if last_prime < 5 {
            return survivors;
        }
        if kind == PrimeKind::Safe {
            // (n - 1) / 2 is even for the n that are 1 modulo 4, which depends on the parity of i.
            for i in 0..2 {
                if (first[0] % 4 + step[0] % 4 * u64::from(i)) % 4 == 1 {
                    survivors.cross_off(i, 2);
                }
            }
        }
        let mut primes = table_primes(7, last_prime);
        // The product of three primes fits a limb, so they share one long division.
        let mut group = [3, 5, 1];
        while group[0] > 1 {
            let product = u64::from(group[0]) * u64::from(group[1]) * u64::from(group[2]);
            let residues = [slice::remainder(first, product), slice::remainder(step, product)];
            for p in &mut group {
                survivors.sieve_by(*p, residues, kind);
                *p = primes.next().unwrap_or(1);
            }
        }
        survivors
    }

    /// Crosses off the terms that `p` rules out, given the first term and the step modulo a
    /// multiple of `p`.
    #[inline]
    fn sieve_by(&mut self, p: u32, [first, step]: [u64; 2], kind: PrimeKind) {
        let modulus = u64::from(p);
        // A p that divides the step divides no term. The 1 that fills up a group ends here too.
        let Some(inverse @ 1..) = inverse_mod_u32((step % modulus) as u32, p) else { return };
        let zero_at = ((modulus - first % modulus) * u64::from(inverse) % modulus) as u32;
        self.cross_off(zero_at, p);
        if kind == PrimeKind::Safe {
            // p divides (n - 1) / 2 for the n that are 1 modulo p.
            self.cross_off((zero_at + inverse) % p, p);
        }
    }

    #[inline]
    fn cross_off(&mut self, mut index: u32, period: u32) {
        while index < self.unread.end {
            self.crossed_off[index as usize / 8] |= 1 << (index % 8);
            index += period;
        }
    }
}

#[inline]
fn is_clear(bits: &[u8], index: u32) -> bool {
    bits[index as usize / 8] >> (index % 8) & 1 == 0
}

impl Iterator for Survivors {
    type Item = u32;

    #[inline]
    fn next(&mut self) -> Option<u32> {
        self.unread.find(|&index| is_clear(&self.crossed_off, index))
    }
}

impl DoubleEndedIterator for Survivors {
    #[inline]
    fn next_back(&mut self) -> Option<u32> {
        self.unread.rfind(|&index| is_clear(&self.crossed_off, index))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use num_bigint::BigUint;
    use std::vec::Vec;

    /// The tests of the survivors would hide a multiple that is missed, at a cost in speed.
    #[test]
    fn leaves_just_the_terms_without_a_small_factor() {
        let one = || BigUint::from(1u8);
        for (bits, last_prime) in [(32u32, 8u32), (64, 64), (127, 343), (200, 1728), (256, 4096)] {
            let primes = (2..=last_prime).filter(|&n| crate::reference::is_prime(n.into()));
            let primes: Vec<_> = primes.collect();
            let has_no_factor = |n: &BigUint| primes.iter().all(|&p| n % p != BigUint::ZERO);
            // Modulo a product of three primes near 4,096, the last step still has over 32 bits.
            let wide = if bits > 64 { (1 << 60) + 6 } else { 6 };
            let steps = [
                (2u64, PrimeKind::Safe),
                (2, PrimeKind::Any),
                (4 * 105, PrimeKind::Any),
                (wide, PrimeKind::Any),
            ];
            for ((step, kind), skipped) in steps.into_iter().flat_map(|it| [(it, 1u8), (it, 2)]) {
                let first = ((one() << (bits - 1)) / step + skipped) * step + one();
                let is_left = |&i: &u32| {
                    let n = &first + BigUint::from(step) * i;
                    has_no_factor(&n) && (kind == PrimeKind::Any || has_no_factor(&(n >> 1)))
                };
                let expected: Vec<_> = (0..MAX_TERMS).filter(is_left).collect();
                let sieve = || Survivors::new(&first.to_u64_digits(), &[step], MAX_TERMS, kind);
                assert!(sieve().eq(expected.iter().copied()), "{bits} {step} {kind:?}");
                assert!(sieve().rev().eq(expected.into_iter().rev()));
            }
        }
    }
}
