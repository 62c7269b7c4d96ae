//! The parts that the primality tests are made of.
//!
//! Most of these **accept some composites**; each one's docs say which. None rejects a prime. To
//! ask whether a number is prime, use [`is_prime_u64`](crate::is_prime_u64) and its kin.
//!
//! All of them reject 0, 1 and the even numbers above 2. A base is taken modulo `n`, and one that
//! `n` divides shows nothing, so it passes.
//!
//! ```
//! # use static_prime_core as static_prime;
//! use static_prime::blocks::{lucas, strong_round};
//!
//! // 2047 = 23 * 89 and 989 = 23 * 43. Each fools one half of Baillie-PSW.
//! assert!(strong_round(2047, 2) && !lucas(2047));
//! assert!(lucas(989) && !strong_round(989, 2));
//! ```

use crate::arith::word::split_u128;
use crate::arith::{Limbs, WideRing, slice};
use crate::decide::bases::{PSI_13, is_prime_by_bases};
use crate::rounds::miller_rabin::passes_plain_strong_round;

/// Miller-Rabin with the bases 2, 7 and 61. Exact, by Jaeschke's search (1993).
///
/// ```
/// # use static_prime_core as static_prime;
/// assert!(static_prime::blocks::miller_rabin_u32(3613));
/// ```
#[must_use]
#[inline]
pub const fn miller_rabin_u32(n: u32) -> bool {
    is_prime_by_bases(n as u128)
}

/// Miller-Rabin with Sinclair's seven bases, or the three of [`miller_rabin_u32`] where they do.
/// Exact.
///
/// ```
/// # use static_prime_core as static_prime;
/// assert!(!static_prime::blocks::miller_rabin_u64(3825123056546413051));
/// ```
#[must_use]
#[inline]
pub const fn miller_rabin_u64(n: u64) -> bool {
    is_prime_by_bases(n as u128)
}

/// Miller-Rabin with a proven base set: above 2^64, the first 12 or 13 primes (Sorenson and
/// Webster, 2017). Exact; `None` from 3317044064679887385961981 on, where no set is proven.
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::blocks::miller_rabin_u128;
///
/// assert_eq!(miller_rabin_u128(226673591177742970257407), Some(true));
/// assert_eq!(miller_rabin_u128((1 << 127) - 1), None);
/// ```
#[must_use]
#[inline]
pub const fn miller_rabin_u128(n: u128) -> Option<bool> {
    if n < PSI_13 { Some(is_prime_by_bases(n)) } else { None }
}

/// Miller's test: a strong round for every base up to 2 ln^2 n (Bach's bound, 1990).
///
/// Exact if the generalized Riemann hypothesis holds. It runs up to 15,744 rounds. In const
/// evaluation, that fits the step limit only for values that fit `u64`.
///
/// ```
/// # use static_prime_core as static_prime;
/// assert!(static_prime::blocks::miller_grh((1 << 89) - 1));
/// ```
#[must_use]
#[inline]
pub const fn miller_grh(n: u128) -> bool {
    let (mut base, last) = (2, last_grh_base(n));
    while strong_round(n, base) {
        if base >= last {
            return true;
        }
        base += 1;
    }
    false
}

/// A bound of at least 2 ln^2 n, since ln n < bits * ln 2 and 2 ln^2 2 < 0.961.
#[inline]
const fn last_grh_base(n: u128) -> u128 {
    let bits = (u128::BITS - n.leading_zeros()) as u128;
    bits * bits * 961 / 1000
}

/// Evaluates `$test` in the ring modulo `$n`, or settles an `$n` that has no such ring.
macro_rules! test_odd {
    ($n:ident, |$ring:ident| $test:expr) => {
        match slice::significant($n) {
            [2] => true,
            [] | [1] => false,
            [low, ..] if *low % 2 == 0 => false,
            _ => {
                let $ring = WideRing::new(Limbs(*$n));
                $test
            }
        }
    };
}

/// One Miller-Rabin round: whether `n` is a strong probable prime to `base`.
///
/// False positives: the strong pseudoprimes to that base. For base 2 they are 2047, 3277, 4033, ..
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::blocks::strong_round;
///
/// assert!(strong_round(2047, 2));
/// assert!(!strong_round(2047, 3));
/// ```
#[doc(alias("is_sprp"))]
#[must_use]
#[inline]
pub const fn strong_round(n: u128, base: u128) -> bool {
    if n > 1 && n % 2 == 1 && n <= u64::MAX as u128 {
        return passes_plain_strong_round(n as u64, (base % n) as u64);
    }
    strong_round_limbs(&split_u128(n), &split_u128(base))
}

/// One Miller-Rabin round on little-endian limbs. See [`strong_round`].
///
/// ```
/// # use static_prime_core as static_prime;
/// // 2^128 + 1 is composite.
/// assert!(static_prime::blocks::strong_round_limbs(&[1, 0, 1], &[2, 0, 0]));
/// ```
#[must_use]
pub const fn strong_round_limbs<const L: usize>(n: &[u64; L], base: &[u64; L]) -> bool {
    test_odd!(n, |ring| ring.passes_strong_rounds([ring.enter(Limbs(*base))]))
}

/// One Solovay-Strassen round: whether base^((n-1)/2) is the nonzero Jacobi symbol (base/n).
///
/// False positives: the Euler-Jacobi pseudoprimes to that base. For base 2 they are 561, 1105,
/// 1729, ..
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::blocks::euler_round;
///
/// assert!(euler_round(561, 2));
/// assert!(!euler_round(561, 5));
/// ```
#[must_use]
#[inline]
pub const fn euler_round(n: u128, base: u128) -> bool {
    euler_round_limbs(&split_u128(n), &split_u128(base))
}

/// One Solovay-Strassen round on little-endian limbs. See [`euler_round`].
///
/// ```
/// # use static_prime_core as static_prime;
/// assert!(!static_prime::blocks::euler_round_limbs(&[1, 0, 1], &[3, 0, 0]));
/// ```
#[must_use]
pub const fn euler_round_limbs<const L: usize>(n: &[u64; L], base: &[u64; L]) -> bool {
    test_odd!(n, |ring| ring.passes_euler_round(ring.enter(Limbs(*base))))
}

/// The extra strong Lucas test with Baillie's parameters: Q = 1, and P the first of 3, 4, 5, ..
/// for which the Jacobi symbol of P^2 - 4 is -1.
///
/// False positives: the extra strong Lucas pseudoprimes 989, 3239, 5777, ..
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::blocks::lucas;
///
/// assert!(lucas(3239));
/// assert!(!lucas(1093 * 1093));
/// ```
#[must_use]
#[inline]
pub const fn lucas(n: u128) -> bool {
    lucas_limbs(&split_u128(n))
}

/// The extra strong Lucas test on little-endian limbs. See [`lucas`].
///
/// ```
/// # use static_prime_core as static_prime;
/// assert!(!static_prime::blocks::lucas_limbs(&[1, 0, 1]));
/// ```
#[must_use]
pub const fn lucas_limbs<const L: usize>(n: &[u64; L]) -> bool {
    test_odd!(n, |ring| ring.passes_lucas_test())
}

#[cfg(test)]
mod tests {
    /// No known composite needs the last bases, so only this guards the bound.
    #[test]
    fn miller_goes_as_far_as_bachs_bound() {
        for bits in 2..=128 {
            let bound = 2.0 * (f64::from(bits) * core::f64::consts::LN_2).powi(2);
            let last = super::last_grh_base(u128::MAX >> (128 - bits));
            assert!((bound as u128..=bound as u128 + 2).contains(&last), "{bits} bits");
        }
    }
}
