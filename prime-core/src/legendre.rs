//! The Legendre symbol: the Jacobi symbol, once its denominator is known to be an odd prime.

use crate::arith::jacobi::jacobi_u128;
use crate::decide::is_prime_u128;

/// The Legendre symbol (a/p), or `None` if `p` is not an odd prime.
///
/// It is 1 if `a` is a nonzero square modulo `p`, 0 if `p` divides it, and -1 otherwise. For a
/// negative `a`, see [`jacobi_i128`](crate::jacobi_i128).
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::legendre_u64;
///
/// assert_eq!(legendre_u64(2, 7), Some(1));
/// assert_eq!(legendre_u64(2, 15), None);
/// ```
#[doc(alias("legendre", "checked_legendre"))]
#[must_use]
#[inline]
pub const fn legendre_u64(a: u64, p: u64) -> Option<i8> {
    legendre_u128(a as u128, p as u128)
}

/// The Legendre symbol (a/p), for a `p` that [`is_prime_u128`] accepts. See [`legendre_u64`].
///
/// ```
/// # use static_prime_core as static_prime;
/// assert_eq!(static_prime::legendre_u128(3, (1 << 127) - 1), Some(-1));
/// ```
#[must_use]
#[inline]
pub const fn legendre_u128(a: u128, p: u128) -> Option<i8> {
    if is_prime_u128(p) { jacobi_u128(a, p) } else { None }
}
