//! Miller-Rabin with the base sets that are proven to let no composite through.
//!
//! - G. Jaeschke, "On strong pseudoprimes to several bases", Mathematics of Computation 61 (1993),
//!   915-926.
//! - J. Sinclair's set of 2011, which is listed in the records at
//!   <https://miller-rabin.appspot.com>.
//! - J. Sorenson and J. Webster, "Strong pseudoprimes to twelve prime bases", Mathematics of
//!   Computation 86 (2017), 985-1003.

use crate::arith::{Ring128, Word128};
use crate::rounds::miller_rabin::passes_plain_strong_round;

/// Bases that make Miller-Rabin exact below 4,759,123,141 (Jaeschke).
const BASES_U32: [u64; 3] = [2, 7, 61];

/// Bases that make Miller-Rabin exact below 2^64 (Sinclair).
const BASES_U64: [u64; 7] = [2, 325, 9375, 28178, 450775, 9780504, 1795265022];

const FIRST_PRIMES: [u64; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];

/// The least composite that passes the first 12 primes (Sorenson and Webster).
const PSI_12: u128 = 318665857834031151167461;

/// The least composite that passes the first 13 primes (Sorenson and Webster).
pub(crate) const PSI_13: u128 = 3317044064679887385961981;

/// Whether `n`, which must be below `PSI_13`, is prime.
#[inline]
pub(crate) const fn is_prime_by_bases(n: u128) -> bool {
    if n < 3 || n % 2 == 0 {
        return n == 2;
    }
    if n > u64::MAX as u128 {
        return passes_first_primes(n);
    }
    let mut bases: &[u64] = if n <= u32::MAX as u128 { &BASES_U32 } else { &BASES_U64 };
    while let [base, rest @ ..] = bases {
        if !passes_plain_strong_round(n as u64, *base) {
            return false;
        }
        bases = rest;
    }
    true
}

/// Whether the odd `n`, between 2^64 and `PSI_13`, is prime.
#[inline]
pub(crate) const fn passes_first_primes(n: u128) -> bool {
    // The first bases stop nearly every composite, and two take hardly longer than one.
    const EARLY: usize = 2;
    let ring = Ring128::new(Word128(n));
    passes_bases::<EARLY>(&ring, 0)
        && if n < PSI_12 {
            passes_bases::<{ 12 - EARLY }>(&ring, EARLY)
        } else {
            passes_bases::<{ 13 - EARLY }>(&ring, EARLY)
        }
}

#[inline]
const fn passes_bases<const COUNT: usize>(ring: &Ring128, first: usize) -> bool {
    let (d, s) = ring.split_n_minus_one();
    let (powers, mut i) = (ring.pow_small_bases::<COUNT>(FIRST_PRIMES.split_at(first).1, d), 0);
    while i < COUNT && ring.ends_strong_round(powers[i], s) {
        i += 1;
    }
    i == COUNT
}

#[cfg(test)]
mod tests {
    use super::*;

    /// For most of these bases no composite is known that only it exposes, so none can stand guard.
    #[test]
    fn the_bases_are_the_first_primes() {
        let by_division = (2..=41u64).filter(|&n| crate::reference::is_prime(n));
        assert!(by_division.eq(FIRST_PRIMES));
        assert_eq!((PSI_12, PSI_13), (399165290221 * 798330580441, 1287836182261 * 2575672364521));
    }
}
