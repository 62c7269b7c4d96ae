//! Products of plain integers, modulo any number.

/// `a * b mod modulus`, without overflow, or `None` if the modulus is 0.
///
/// ```
/// # use static_prime_core as static_prime;
/// assert_eq!(static_prime::mul_mod_u32(u32::MAX, u32::MAX, 1000), Some(25));
/// ```
#[must_use]
#[inline]
pub const fn mul_mod_u32(a: u32, b: u32, modulus: u32) -> Option<u32> {
    if modulus == 0 { None } else { Some((a as u64 * b as u64 % modulus as u64) as u32) }
}

/// `a * b mod modulus`, without overflow, or `None` if the modulus is 0.
///
/// ```
/// # use static_prime_core as static_prime;
/// assert_eq!(static_prime::mul_mod_u64(u64::MAX, u64::MAX, 1000), Some(225));
/// ```
#[doc(alias("mul_mod", "mulm", "mod_mul"))]
#[must_use]
#[inline]
pub const fn mul_mod_u64(a: u64, b: u64, modulus: u64) -> Option<u64> {
    if modulus == 0 { None } else { Some((wide_mul!(a, b) % modulus as u128) as u64) }
}

/// `a * b mod modulus`, without overflow, or `None` if the modulus is 0.
///
/// ```
/// # use static_prime_core as static_prime;
/// assert_eq!(static_prime::mul_mod_u128(1 << 100, 1 << 100, (1 << 127) - 1), Some(1 << 73));
/// ```
#[must_use]
#[inline]
pub const fn mul_mod_u128(a: u128, b: u128, modulus: u128) -> Option<u128> {
    if modulus == 0 {
        return None;
    }
    // Long division needs a divisor whose top bit is set, so `a` is shifted with the modulus. As
    // `a` is reduced, the high half of the product is below the divisor.
    let shift = modulus.leading_zeros();
    let divisor = modulus << shift;
    let a = if a < modulus { a } else { a % modulus } << shift;
    let (high, middle, low) = full_mul_128!(a, b);
    Some(bring_down(bring_down(high, middle as u64, divisor), low as u64, divisor) >> shift)
}

/// One step of long division: `(remainder * 2^64 + limb) % divisor`, for a remainder below the
/// divisor, whose top bit is set.
#[inline]
const fn bring_down(remainder: u128, limb: u64, divisor: u128) -> u128 {
    // The top limb of the divisor gives a quotient that is at most 2 too large.
    let top = divisor >> 64;
    let quotient = if remainder >> 64 < top { remainder / top } else { u64::MAX as u128 };
    let rest = remainder - quotient * top;
    let (mut result, borrowed) =
        (rest << 64 | limb as u128).overflowing_sub(wide_mul!(quotient, divisor));
    let mut is_negative = borrowed && rest >> 64 == 0;
    while is_negative {
        let carried;
        (result, carried) = result.overflowing_add(divisor);
        is_negative = !carried;
    }
    result
}
