//! The answer to "is it prime?" at each width.

pub(crate) mod bases;
mod pseudoprimes;
pub(crate) mod trial;

use crate::arith::word::split_u128;
use crate::arith::{Limbs, Ring32, Ring64, Ring128, WideRing, Word64, Word128, slice};
use crate::natural::number::Natural;
use crate::small_primes::TABLE_BOUND;
use bases::{PSI_13, passes_first_primes};
use pseudoprimes::BASE_TWO_PSEUDOPRIMES;
use trial::{GROUP_COUNT, has_small_factor};

// Groups of trial divisors. The slower the full test is, the more divisions are worth trying first.
const GROUPS_U32: usize = 4;
const GROUPS_U64: usize = 24;

/// Whether `n` is prime. Exact: it looks a small number up in a table. On any other it runs a
/// strong round to base 2, and knows the 2,314 composites that pass it.
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::is_prime_u32;
///
/// const _: () = assert!(is_prime_u32(998_244_353));
/// assert!(!is_prime_u32(3341));
/// ```
#[must_use]
#[inline]
pub const fn is_prime_u32(n: u32) -> bool {
    if n < TABLE_BOUND { is_small_prime!(n) } else { is_prime_beyond_table::<GROUPS_U32>(n) }
}

/// A function of its own, so that only the lookup is inlined into a caller's loop. It is
/// generic, so that no machine code is made for it until a program calls it at run time.
#[inline(never)]
const fn is_prime_beyond_table<const GROUPS: usize>(n: u32) -> bool {
    !has_small_factor(&[n as u64], GROUPS)
        && !is_base_two_pseudoprime(n)
        && Ring32::new(n).passes_base_two()
}

/// A binary search of fixed depth, which runs in the shadow of the strong round.
#[inline]
const fn is_base_two_pseudoprime(n: u32) -> bool {
    let (mut start, mut len) = (0, const { BASE_TWO_PSEUDOPRIMES.len() });
    while len > 1 {
        let half = len / 2;
        start += half * (BASE_TWO_PSEUDOPRIMES[start + half] <= n) as usize;
        len -= half;
    }
    BASE_TWO_PSEUDOPRIMES[start] == n
}

/// Whether `n` is prime. Exact: it runs Baillie-PSW, which no composite below 2^64 passes.
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::is_prime_u64;
///
/// const _: () = assert!(is_prime_u64(2932031007403));
/// assert!(!is_prime_u64(2932021007403));
/// ```
#[doc(alias("is_prime64"))]
#[must_use]
#[inline]
pub const fn is_prime_u64(n: u64) -> bool {
    if n <= u32::MAX as u64 {
        return is_prime_u32(n as u32);
    }
    !has_small_factor(&[n], GROUPS_U64) && Ring64::new(Word64(n)).passes_baillie_psw()
}

/// Whether `n` is prime. Exact: it is [`is_prime_u64`] on the value.
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::is_prime_usize;
///
/// const _: () = assert!(is_prime_usize(65_521));
/// assert!(!is_prime_usize("composite".len()));
/// ```
#[must_use]
#[inline]
pub const fn is_prime_usize(n: usize) -> bool {
    // A narrow target then links no test of 64 bits.
    if usize::BITS <= u32::BITS { is_prime_u32(n as u32) } else { is_prime_u64(n as u64) }
}

/// Whether `n` is prime or, from 3317044064679887385961981 (about 2^81.5) on, a probable prime.
///
/// Below that bound it runs Miller-Rabin with a proven base set, and is exact. From there on it
/// runs Baillie-PSW, which no composite is known to pass. `false` is always certain.
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::is_prime_u128;
///
/// const _: () = assert!(is_prime_u128(226673591177742970257407));
/// assert!(!is_prime_u128(u128::MAX));
/// ```
#[must_use]
#[inline]
pub const fn is_prime_u128(n: u128) -> bool {
    if n <= u64::MAX as u128 {
        is_prime_u64(n as u64)
    } else if has_small_factor(&split_u128(n), GROUP_COUNT) {
        false
    } else if n < PSI_13 {
        passes_first_primes(n)
    } else {
        Ring128::new(Word128(n)).passes_baillie_psw()
    }
}

/// Whether the number with these little-endian limbs is a probable prime, by Baillie-PSW.
///
/// A value that fits `u128` gets the answer of [`is_prime_u128`], which is exact up to about
/// 2^81.5. Up to 1,024 bits it stays within the compiler's limit on const evaluation.
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::is_prime_limbs;
///
/// // 2^130 - 5
/// const _: () = assert!(is_prime_limbs(&[u64::MAX - 4, u64::MAX, 3]));
/// assert!(!is_prime_limbs(&[15, 0, 0, 0]));
/// ```
#[must_use]
pub const fn is_prime_limbs<const L: usize>(little_endian: &[u64; L]) -> bool {
    match settle_without_wide_ring(slice::significant(little_endian)) {
        Some(answer) => answer,
        None => WideRing::new(Limbs(*little_endian)).passes_baillie_psw(),
    }
}

impl Natural {
    /// Whether the number is prime or, from about 2^81.5 on, a probable prime: the answer of
    /// [`is_prime_limbs`].
    ///
    /// ```
    /// # use static_prime_core as static_prime;
    /// assert!(static_prime::Natural::from(7297u32).is_prime());
    /// ```
    #[must_use]
    #[inline]
    pub const fn is_prime(&self) -> bool {
        is_prime_significant(self.as_le_limbs())
    }
}

/// Whether `n` is beyond the exact test, so that passing makes it only a probable prime.
#[must_use]
pub const fn needs_certificate(n: &Natural) -> bool {
    !matches!(n.to_u128(), Some(..PSI_13))
}

/// Whether a slice of at most 256 limbs without leading zeros is a probable prime.
#[inline]
pub(crate) const fn is_prime_significant(limbs: &[u64]) -> bool {
    if let Some(answer) = settle_without_wide_ring(limbs) {
        return answer;
    }
    with_ring!(limbs, |ring, Int| ring.passes_baillie_psw())
}

#[inline]
const fn settle_without_wide_ring(significant: &[u64]) -> Option<bool> {
    if significant.len() <= 2 {
        Some(is_prime_u128(slice::low_u128(significant)))
    } else if has_small_factor(significant, GROUP_COUNT) {
        Some(false)
    } else {
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::blocks::strong_round;

    /// The published count below 2^32 is 2,314, so this many distinct pseudoprimes are all of them.
    #[test]
    fn the_pseudoprime_table_is_complete() {
        assert_eq!(BASE_TWO_PSEUDOPRIMES.len(), 2314);
        assert!(BASE_TWO_PSEUDOPRIMES.is_sorted_by(|a, b| a < b));
        for n in BASE_TWO_PSEUDOPRIMES {
            assert!(strong_round(n.into(), 2) && (3..=n.isqrt()).any(|d| n % d == 0), "{n}");
            assert!(is_base_two_pseudoprime(n) && !is_prime_u32(n), "{n}");
        }
    }
}
