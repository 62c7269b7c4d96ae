//! Primitive roots and roots of unity modulo a prime word.

use crate::arith::pow_mod::word_pow;
use crate::decide::is_prime_u64;
use crate::factor::word::factorize_u64;

/// The least generator of the multiplicative group modulo `p`, or `None` if `p` is not prime.
///
/// ```
/// # use static_prime_core as static_prime;
/// assert_eq!(static_prime::primitive_root_u64(0xFFFF_FFFF_0000_0001), Some(7));
/// ```
#[doc(alias("primitive_root"))]
#[must_use]
#[inline]
pub const fn primitive_root_u64(p: u64) -> Option<u64> {
    if !is_prime_u64(p) {
        return None;
    }
    let Some(factorization) = factorize_u64(p - 1) else { return None };
    let (mut candidate, mut untried) = (if p == 2 { 1 } else { 2 }, factorization.as_slice());
    while let [(q, _), rest @ ..] = untried {
        if word_pow(candidate, (p - 1) / *q, p) == 1 {
            (candidate, untried) = (candidate + 1, factorization.as_slice());
        } else {
            untried = rest;
        }
    }
    Some(candidate)
}

/// An element of exactly this order modulo `p`: the least primitive root to the power
/// `(p - 1) / order`. `None` if `p` is not prime or `order` does not divide `p - 1`.
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::root_of_unity_u64;
///
/// assert_eq!(root_of_unity_u64(17, 4), Some(13));
/// assert_eq!(root_of_unity_u64(17, 5), None);
/// ```
#[doc(alias("root_of_unity"))]
#[must_use]
#[inline]
pub const fn root_of_unity_u64(p: u64, order: u64) -> Option<u64> {
    if order == 0 || p % order != 1 % order {
        return None;
    }
    match primitive_root_u64(p) {
        Some(generator) => Some(word_pow(generator, (p - 1) / order, p)),
        None => None,
    }
}

/// The least primitive root of a `u32` prime. See [`primitive_root_u64`].
///
/// ```
/// # use static_prime_core as static_prime;
/// assert_eq!(static_prime::primitive_root_u32(998_244_353), Some(3));
/// ```
#[must_use]
#[inline]
pub const fn primitive_root_u32(p: u32) -> Option<u32> {
    narrow(primitive_root_u64(p as u64))
}

/// A root of unity of this order modulo a `u32` prime. See [`root_of_unity_u64`].
///
/// ```
/// # use static_prime_core as static_prime;
/// assert_eq!(static_prime::root_of_unity_u32(998_244_353, 2), Some(998_244_352));
/// ```
#[must_use]
#[inline]
pub const fn root_of_unity_u32(p: u32, order: u32) -> Option<u32> {
    narrow(root_of_unity_u64(p as u64, order as u64))
}

#[inline]
const fn narrow(residue: Option<u64>) -> Option<u32> {
    match residue {
        Some(residue) => Some(residue as u32),
        None => None,
    }
}
