//! Complete factorization of `u32`, `u64` and `u128`.

use super::factorization::{Factorization, MAX_PRIMES};
use super::perfect_power;
use super::split::Cursor;
use crate::arith::word::split_u128;
use crate::arith::{Ring64, Ring128, Word64, Word128, slice};
use crate::budget::Budget;
use crate::decide::trial::{GROUP_COUNT, SMALL_BOUND, TrialDivision, next_small_factor};
use crate::decide::{is_prime_u64, is_prime_u128};

/// The bound below which a number without a small factor is prime.
const SMALL_BOUND_SQUARED: u64 = (SMALL_BOUND as u64).pow(2);

macro_rules! factorize {
    ($(#[$docs:meta])* $name:ident: $int:ty, $large_prime:ident) => {
        $(#[$docs])*
        #[must_use]
        #[inline]
        pub const fn $name(mut n: $int) -> Option<Factorization<$int>> {
            if n == 0 {
                return None;
            }
            // The list is filled inside the `Option` that is returned, since copying it there would
            // take a quarter of the time for a small number.
            let mut result = Some(Factorization { powers: [(0, 0); MAX_PRIMES], len: 0 });
            let Some(found) = &mut result else { unreachable!() };
            let (mut group, mut cursor) = (0, Cursor::START);
            let twos = n.trailing_zeros();
            n >>= twos;
            found.len = (twos > 0) as usize;
            found.powers[0] = (2 * found.len as $int, twos);
            if n as u128 <= u64::MAX as u128 {
                let mut trial = TrialDivision::new(n as u64);
                while let Some((prime, exponent)) = trial.next_power() {
                    found.powers[found.len] = (prime as $int, exponent);
                    found.len += 1;
                }
                n = trial.rest as $int;
                group = GROUP_COUNT;
                if (n as u64) < SMALL_BOUND_SQUARED {
                    let is_prime = n > 1;
                    found.powers[found.len] = (n * is_prime as $int, is_prime as u32);
                    found.len += is_prime as usize;
                    return result;
                }
            }
            while n > 1 {
                let limbs = split_u128(n as u128);
                let limbs = limbs.split_at(<$int>::BITS.div_ceil(64) as usize).0;
                let prime = match next_small_factor(limbs, &mut group) {
                    Some(prime) => prime as $int,
                    None => $large_prime(n as _, &mut cursor) as $int,
                };
                let (mut exponent, mut position) = (0, found.len);
                // Divisions are the dearest part here, and the last prime needs none.
                if prime == n {
                    (n, exponent) = (1, 1);
                } else {
                    while n % prime == 0 {
                        (n, exponent) = (n / prime, exponent + 1);
                    }
                }
                while position > 0 && found.powers[position - 1].0 > prime {
                    found.powers[position] = found.powers[position - 1];
                    position -= 1;
                }
                found.powers[position] = (prime, exponent);
                found.len += 1;
            }
            result
        }
    };
}

factorize! {
    /// The prime factors of `n`, or `None` for 0.
    ///
    /// ```
    /// # use static_prime_core as static_prime;
    /// assert_eq!(static_prime::factorize_u32(3341).unwrap().as_slice(), [(13, 1), (257, 1)]);
    /// ```
    factorize_u32: u32, large_prime_u64
}

factorize! {
    /// The prime factors of `n`, or `None` for 0. Const evaluation can factor every input.
    ///
    /// ```
    /// # use static_prime_core as static_prime;
    /// let factors = static_prime::factorize_u64(3215031751).unwrap();
    /// assert_eq!(factors.as_slice(), [(151, 1), (751, 1), (28351, 1)]);
    /// ```
    #[doc(alias("factorize", "factorize64", "factor", "factors"))]
    factorize_u64: u64, large_prime_u64
}

factorize! {
    /// The prime factors of `n`, or `None` for 0. A factor is as certain as [`is_prime_u128`]: from
    /// about 2^81.5 on, it is a probable prime.
    ///
    /// The time depends on the second largest prime: some tens of milliseconds at 64 bits. If that
    /// prime has up to about 36 bits, it stays within the compiler's limit on const evaluation.
    ///
    /// ```
    /// # use static_prime_core as static_prime;
    /// let factors = static_prime::factorize_u128((1 << 67) - 1).unwrap();
    /// assert_eq!(factors.to_string(), "193707721 * 761838257287");
    /// ```
    #[doc(alias = "factorize128")]
    factorize_u128: u128, large_prime_u128
}

factorize! {
    /// The prime factors of `n`, or `None` for 0. Const evaluation can factor every input.
    ///
    /// ```
    /// # use static_prime_core as static_prime;
    /// assert_eq!(static_prime::factorize_usize(3341).unwrap().as_slice(), [(13, 1), (257, 1)]);
    /// ```
    factorize_usize: usize, large_prime_u64
}

/// The least prime factor of `n`, which is at least 2.
#[must_use]
#[inline]
pub fn least_factor(n: u64) -> u64 {
    match next_small_factor(&[n], &mut 0) {
        Some(prime) => prime,
        None => least_large_prime(n),
    }
}

#[inline]
fn least_large_prime(n: u64) -> u64 {
    let prime = large_prime_u64(n, &mut { Cursor::START });
    if prime == n { n } else { prime.min(least_large_prime(n / prime)) }
}

/// Some prime factor of `n`, which has no small one.
#[inline]
const fn large_prime_u64(n: u64, cursor: &mut Cursor) -> u64 {
    if n < SMALL_BOUND_SQUARED || is_prime_u64(n) {
        return n;
    }
    let factor = match perfect_power::root::<1>(&[n]) {
        Some(root) => root.0[0],
        None => {
            Ring64::new(Word64(n))
                .find_factor(cursor, &mut { Budget::UNLIMITED })
                .expect("there is no limit")
                .0
        }
    };
    large_prime_u64(factor, &mut { Cursor::START })
}

#[inline]
const fn large_prime_u128(n: u128, cursor: &mut Cursor) -> u128 {
    if n <= u64::MAX as u128 {
        return large_prime_u64(n as u64, cursor) as u128;
    }
    if is_prime_u128(n) {
        return n;
    }
    let factor = match perfect_power::root::<2>(&split_u128(n)) {
        Some(root) => slice::low_u128(&root.0),
        None => {
            Ring128::new(Word128(n))
                .find_factor(cursor, &mut { Budget::UNLIMITED })
                .expect("there is no limit")
                .0
        }
    };
    large_prime_u128(factor, &mut { Cursor::START })
}
