//! Powers of plain integers, modulo any number.

use super::word::{Word64, Word128, inverse_mod_2_64, inverse_mod_2_128};
use super::{Ring32, Ring64, Ring128};

/// `base^exponent mod modulus` by plain division: slow for the processor, but the fewest steps for
/// const evaluation. The modulus must not be 0.
#[inline]
pub(crate) const fn plain_pow(base: u64, mut exponent: u64, modulus: u64) -> u64 {
    let (mut base, modulus) = (base as u128, modulus as u128);
    let mut power = 1 % modulus;
    loop {
        if exponent & 1 == 1 {
            power = power * base % modulus;
        }
        exponent >>= 1;
        if exponent == 0 {
            return power as u64;
        }
        base = base * base % modulus;
    }
}

/// `start * base^exponent`, where `one` is the neutral factor and `a * b` is the given expression.
///
/// From the lowest bit up, the squarings do not wait for the other products. A bit chooses a
/// factor, since the processor could not predict a branch on it. An iteration takes four bits,
/// because const evaluation counts iterations.
macro_rules! power_from_lowest_bit {
    ($start:expr, $base:expr, $exponent:expr, $one:expr, |$a:ident, $b:ident| $product:expr) => {{
        let mut power = $start;
        let mut square = $base;
        let mut bits = $exponent;
        macro_rules! take_bit {
            () => {
                let ($a, $b) = (power, if bits & 1 == 1 { square } else { $one });
                power = $product;
                bits >>= 1;
                if bits == 0 {
                    break;
                }
                let ($a, $b) = (square, square);
                square = $product;
            };
        }
        loop {
            take_bit!();
            take_bit!();
            take_bit!();
            take_bit!();
        }
        power
    }};
}

/// The least exponent for which Montgomery form saves more than it takes to set up.
const LEAST_MONTGOMERY_EXPONENT: u64 = 1 << 10;

/// `base^exponent mod modulus`, for a modulus that is not 0.
#[inline]
pub(crate) const fn word_pow(base: u64, exponent: u64, modulus: u64) -> u64 {
    if exponent < LEAST_MONTGOMERY_EXPONENT {
        return if exponent == 0 { 1 % modulus } else { plain_pow(base, exponent, modulus) };
    }
    // Montgomery form needs an odd modulus, so the two parts of odd * 2^twos go separately. A plain
    // number times one in Montgomery form is plain, so a power that starts at a plain 1 stays so.
    let twos = modulus.trailing_zeros();
    let odd = modulus >> twos;
    let modulo_odd = if odd == 1 {
        0
    } else if odd <= u32::MAX as u64 {
        let ring = Ring32::new(odd as u32);
        let base = ring.enter(Word64(base));
        power_from_lowest_bit!(Word64(1), base, exponent, ring.one, |a, b| in_ring32!(
            ring.mul(a, b)
        ))
        .0
    } else {
        let ring = Ring64::new(Word64(odd));
        let base = ring.enter(Word64(base));
        power_from_lowest_bit!(Word64(1), base, exponent, ring.one, |a, b| in_ring64!(
            ring.mul(a, b)
        ))
        .0
    };
    if twos == 0 {
        return modulo_odd;
    }
    // Modulo 2^twos, the order of an odd base divides 2^twos, and a power this high of an even base
    // is 0.
    let mask = (1 << twos) - 1;
    let modulo_twos =
        power_from_lowest_bit!(base & 1, base, exponent & mask, 1, |a, b| wide_mul!(a, b) as u64);
    let lift = wide_mul!(wrapping_sub!(modulo_twos, modulo_odd), inverse_mod_2_64(odd)) as u64;
    modulo_odd + odd * (lift & mask)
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
    if modulus == 0 {
        None
    } else {
        Some(word_pow(base as u64, exponent as u64, modulus as u64) as u32)
    }
}

/// `base^exponent mod modulus`, or `None` if the modulus is 0. Takes 0^0 as 1.
///
/// ```
/// # use static_prime_core as static_prime;
/// assert_eq!(static_prime::pow_mod_u64(2, 10, 1000), Some(24));
/// ```
#[doc(alias("pow_mod", "powm", "modpow", "mod_pow"))]
#[must_use]
#[inline]
pub const fn pow_mod_u64(base: u64, exponent: u64, modulus: u64) -> Option<u64> {
    if modulus == 0 { None } else { Some(word_pow(base, exponent, modulus)) }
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
    let modulo_twos = power_from_lowest_bit!(1u128, base, exponent, 1, |a, b| a.wrapping_mul(b));
    let lift = modulo_twos.wrapping_sub(modulo_odd).wrapping_mul(inverse);
    Some(modulo_odd + odd * (lift & ((1 << twos) - 1)))
}
