//! Neighbouring primes and safe primes, for the integer types.

use crate::decide::{is_prime_u32, is_prime_u64, is_prime_u128, is_prime_usize};
use crate::wheel::{BIT_OF, BYTE_SPAN, RESIDUES};

/// For each residue modulo 30, the distance to the next number that is prime to 30. The residues
/// that are prime to 30 are symmetric, so the entry for -n is the distance down from n.
static DISTANCE_UP: [u8; BYTE_SPAN as usize + 1] = {
    let mut distances = [1; BYTE_SPAN as usize + 1];
    const_for!(n < distances.len() => while BIT_OF[(n + distances[n] as usize) % BYTE_SPAN as usize] == 0 {
        distances[n] += 1;
    });
    distances
};

/// From this prime on, every prime is prime to 30.
const FIRST_ON_WHEEL: u8 = RESIDUES[1];

macro_rules! search {
    (
        $int:ty, $is_prime:ident, $next:ident $(as $next_alias:literal)?,
        $prev:ident $(as $prev_alias:literal)? $(, $is_safe:ident $(as $safe_alias:literal)?)?
    ) => {
        /// The least prime above `n`, or `None` if the type holds none.
        #[doc = concat!("It is as certain as [`", stringify!($is_prime), "`].")]
        ///
        /// ```
        /// # use static_prime_core as static_prime;
        #[doc = concat!("use static_prime::", stringify!($next), ";")]
        ///
        #[doc = concat!("assert_eq!(", stringify!($next), "(13), Some(17));")]
        #[doc = concat!("assert_eq!(", stringify!($next), "(", stringify!($int), "::MAX), None);")]
        /// ```
        $(#[doc(alias = $next_alias)])?
        #[must_use]
        #[inline]
        pub const fn $next(mut n: $int) -> Option<$int> {
            loop {
                let residue = (n % BYTE_SPAN as $int) as usize;
                let distance = if n < FIRST_ON_WHEEL as $int { 1 } else { DISTANCE_UP[residue] };
                if n > <$int>::MAX - distance as $int {
                    return None;
                }
                n += distance as $int;
                if $is_prime(n) {
                    return Some(n);
                }
            }
        }

        /// The greatest prime below `n`, or `None` if `n` is at most 2.
        #[doc = concat!("It is as certain as [`", stringify!($is_prime), "`].")]
        ///
        /// ```
        /// # use static_prime_core as static_prime;
        #[doc = concat!("assert_eq!(static_prime::", stringify!($prev), "(13), Some(11));")]
        /// ```
        $(#[doc(alias = $prev_alias)])?
        #[must_use]
        #[inline]
        pub const fn $prev(mut n: $int) -> Option<$int> {
            while n > 0 {
                let negated = (BYTE_SPAN as $int - n % BYTE_SPAN as $int) as usize;
                n -= if n <= FIRST_ON_WHEEL as $int { 1 } else { DISTANCE_UP[negated] as $int };
                if $is_prime(n) {
                    return Some(n);
                }
            }
            None
        }

        $(search!(@ $int, $is_prime, $is_safe $(as $safe_alias)?);)?
    };
    (@ $int:ty, $is_prime:ident, $is_safe:ident $(as $alias:literal)?) => {
        #[doc = concat!("Whether both `n` and `(n - 1) / 2` pass [`", stringify!($is_prime), "`].")]
        ///
        /// ```
        /// # use static_prime_core as static_prime;
        #[doc = concat!("use static_prime::", stringify!($is_safe), ";")]
        ///
        #[doc = concat!("assert!(", stringify!($is_safe), "(23) && \
            !", stringify!($is_safe), "(29));")]
        /// ```
        $(#[doc(alias = $alias)])?
        #[must_use]
        #[inline]
        pub const fn $is_safe(n: $int) -> bool {
            $is_prime(n / 2) && $is_prime(n)
        }
    };
}

search!(u32, is_prime_u32, next_prime_u32, prev_prime_u32, is_safe_prime_u32);
search!(
    u64, is_prime_u64, next_prime_u64 as "next_prime", prev_prime_u64 as "prev_prime",
    is_safe_prime_u64 as "is_safe_prime"
);
search!(u128, is_prime_u128, next_prime_u128, prev_prime_u128, is_safe_prime_u128);
search!(usize, is_prime_usize, next_prime_usize, prev_prime_usize);
