//! Square roots modulo a prime word.

use crate::arith::{Ring32, Ring64, Ring128, Word64, Word128};
use crate::decide::{is_prime_u32, is_prime_u64, is_prime_u128};

/// The lesser square root of `$a` modulo the prime `$p`, whose `$ring` exists only if that is odd.
macro_rules! lesser_root {
    ($a:expr, $p:expr, $Word:ident, $ring:expr) => {{
        let a = $Word($a % $p);
        if a.0 < 2 {
            Some(a.0)
        } else if a.jacobi_and_gcd($Word($p)).0 == -1 {
            // The symbol takes a fraction of the time that the search for a root would.
            None
        } else {
            let ring = $ring;
            let Some(root) = ring.square_root(ring.enter(a), &mut None) else { return None };
            let root = ring.leave(root).0;
            Some(if root <= $p / 2 { root } else { $p - root })
        }
    }};
}

/// The lesser square root of `a` modulo a `u32` prime. See [`sqrt_mod_u64`].
///
/// ```
/// # use static_prime_core as static_prime;
/// const SQRT_MINUS_ONE: u32 = static_prime::sqrt_mod_u32(998_244_352, 998_244_353).unwrap();
/// assert_eq!(SQRT_MINUS_ONE, 86_583_718);
/// ```
#[must_use]
#[inline]
pub const fn sqrt_mod_u32(a: u32, p: u32) -> Option<u32> {
    if !is_prime_u32(p) {
        return None;
    }
    match lesser_root!(a as u64, p as u64, Word64, Ring32::new(p)) {
        Some(root) => Some(root as u32),
        None => None,
    }
}

/// The lesser of the square roots of `a` modulo `p`, or `None` if `p` is not prime or `a` is no
/// square. The other root is `p` minus this one.
///
/// `a` need not be reduced, and `p` may be 2. Const evaluation can take every input.
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::sqrt_mod_u64;
///
/// assert_eq!(sqrt_mod_u64(2, 7), Some(3));
/// assert_eq!(sqrt_mod_u64(3, 7), None);
/// assert_eq!(sqrt_mod_u64(4, 15), None);
/// ```
#[doc(alias("sqrt_mod", "mod_sqrt", "sqrtm", "tonelli_shanks"))]
#[must_use]
#[inline]
pub const fn sqrt_mod_u64(a: u64, p: u64) -> Option<u64> {
    match p {
        0 => None,
        1..=0xffff_ffff => match sqrt_mod_u32((a % p) as u32, p as u32) {
            Some(root) => Some(root as u64),
            None => None,
        },
        _ if is_prime_u64(p) => lesser_root!(a, p, Word64, Ring64::new(Word64(p))),
        _ => None,
    }
}

/// The lesser square root of `a` modulo a `p` that [`is_prime_u128`] accepts. See [`sqrt_mod_u64`].
///
/// ```
/// # use static_prime_core as static_prime;
/// assert_eq!(static_prime::sqrt_mod_u128(2, (1 << 127) - 1), Some(1 << 64));
/// ```
#[must_use]
#[inline]
pub const fn sqrt_mod_u128(a: u128, p: u128) -> Option<u128> {
    if is_prime_u128(p) { lesser_root!(a, p, Word128, Ring128::new(Word128(p))) } else { None }
}
