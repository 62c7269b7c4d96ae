//! Powers of plain integers, modulo any number.

use super::ring128::Ring128;
use super::word::{Word128, inverse_mod_2_128};

/// `base^exponent mod modulus` by plain division: slow for the processor, but the fewest steps for
/// const evaluation. The modulus must not be 0.
pub(crate) const fn plain_pow(base: u64, mut exponent: u64, modulus: u64) -> u64 {
    let (mut base, modulus) = (base as u128, modulus as u128);
    let mut power = 1 % modulus;
    while exponent > 0 {
        if exponent & 1 == 1 {
            power = power * base % modulus;
        }
        base = base * base % modulus;
        exponent >>= 1;
    }
    power as u64
}

/// `base^exponent mod modulus`, or `None` if the modulus is 0. Takes 0^0 as 1.
///
/// ```
/// # use static_prime_core as static_prime;
/// assert_eq!(static_prime::pow_mod_u32(2, 10, 1000), Some(24));
/// ```
#[must_use]
#[inline]
pub const fn pow_mod_u32(base: u32, exponent: u32, modulus: u32) -> Option<u32> {
    match pow_mod_u64(base as u64, exponent as u64, modulus as u64) {
        Some(power) => Some(power as u32),
        None => None,
    }
}

/// `base^exponent mod modulus`, or `None` if the modulus is 0. Takes 0^0 as 1.
///
/// ```
/// # use static_prime_core as static_prime;
/// assert_eq!(static_prime::pow_mod_u64(2, 10, 1000), Some(24));
/// ```
#[must_use]
pub const fn pow_mod_u64(base: u64, exponent: u64, modulus: u64) -> Option<u64> {
    if modulus == 0 { None } else { Some(plain_pow(base, exponent, modulus)) }
}

/// `base^exponent mod modulus`, or `None` if the modulus is 0. Takes 0^0 as 1.
///
/// ```
/// # use static_prime_core as static_prime;
/// let p = (1 << 127) - 1;
/// assert_eq!(static_prime::pow_mod_u128(3, p - 1, p), Some(1));
/// ```
#[must_use]
#[inline]
pub const fn pow_mod_u128(base: u128, exponent: u128, modulus: u128) -> Option<u128> {
    if modulus == 0 {
        return None;
    }
    // Montgomery form needs an odd modulus, so the two parts of odd * 2^twos go separately.
    let twos = modulus.trailing_zeros();
    let odd = modulus >> twos;
    let modulo_odd = if odd == 1 {
        0
    } else {
        let ring = Ring128::new(Word128(odd));
        ring.leave(ring.pow(ring.enter(Word128(base)), Word128(exponent))).0
    };
    if twos == 0 {
        return Some(modulo_odd);
    }
    let inverse = inverse_mod_2_128(odd);
    let lift = wrapping_pow(base, exponent).wrapping_sub(modulo_odd).wrapping_mul(inverse);
    Some(modulo_odd + odd * (lift & ((1 << twos) - 1)))
}

/// `base^exponent mod 2^128`. The standard library's exponent has only 32 bits.
const fn wrapping_pow(mut base: u128, mut exponent: u128) -> u128 {
    let mut power = 1u128;
    while exponent > 0 {
        power = power.wrapping_mul(base.wrapping_pow(exponent as u16 as u32));
        base = base.wrapping_pow(1 << u16::BITS);
        exponent >>= u16::BITS;
    }
    power
}
