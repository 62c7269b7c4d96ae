//! Exact arithmetic on [`Natural`]. These are not methods, so that they stay out of the public API.

use super::number::Natural;
use crate::arith::limbs::{Limbs, MAX_LIMBS};
use crate::arith::slice;
use crate::arith::word::inverse_mod_2_64;

/// A buffer for a product, or for a dividend that has been normalized.
type Scratch = [u64; SCRATCH_LEN];

const SCRATCH_LEN: usize = 2 * MAX_LIMBS + 1;

#[inline]
const fn to_scratch(n: &Natural) -> Scratch {
    Limbs::from_limbs(n.as_le_limbs()).0
}

#[inline]
const fn from_scratch(scratch: &Scratch, len: usize) -> Option<Natural> {
    match Natural::from_le_limbs(scratch.split_at(len).0) {
        Ok(n) => Some(n),
        Err(_) => None,
    }
}

#[inline]
const fn trim(n: &mut Natural) {
    n.len = slice::significant(n.as_le_limbs()).len();
}

/// `n = n * factor + addend` for a factor above 0. Returns whether that fits.
#[inline]
pub(crate) const fn scale(n: &mut Natural, factor: u64, addend: u64) -> bool {
    let carry = slice::scale(n.limbs.split_at_mut(n.len).0, factor, addend);
    if carry != 0 && n.len < MAX_LIMBS {
        n.limbs[n.len] = carry;
        n.len += 1;
        return true;
    }
    carry == 0
}

/// `n /= divisor`. Returns the remainder.
#[inline]
pub(crate) const fn divide_by_limb(n: &mut Natural, divisor: u64) -> u64 {
    let remainder = slice::divide(n.limbs.split_at_mut(n.len).0, divisor);
    trim(n);
    remainder
}

/// `a + b`, if it fits.
#[must_use]
#[inline]
pub const fn add(a: &Natural, b: &Natural) -> Option<Natural> {
    let len = if a.len > b.len { a.len } else { b.len };
    let mut sum = to_scratch(a);
    sum[len] = slice::add_multiple(&mut sum, b.limbs.split_at(len).0, 1);
    from_scratch(&sum, len + 1)
}

/// `|a - b|`.
#[must_use]
#[inline]
pub const fn abs_diff(a: &Natural, b: &Natural) -> Natural {
    let (mut larger, smaller) = if a.compare(b).is_lt() { (b.copy(), a) } else { (a.copy(), b) };
    slice::sub_multiple(&mut larger.limbs, smaller.limbs.split_at(larger.len).0, 1);
    trim(&mut larger);
    larger
}

/// `a * b`, if it fits.
#[must_use]
#[inline]
pub const fn mul(a: &Natural, b: &Natural) -> Option<Natural> {
    from_scratch(&product(a, b), a.len + b.len)
}

#[inline]
const fn product(a: &Natural, b: &Natural) -> Scratch {
    let (mut product, factor) = ([0; SCRATCH_LEN], b.as_le_limbs());
    // Patterns cost const evaluation no steps, where `split_at_mut` costs twenty.
    let (mut row, mut limbs): (&mut [u64], _) = (&mut product, a.as_le_limbs());
    while let [limb, higher @ ..] = limbs {
        row[b.len] = slice::add_multiple(row, factor, *limb);
        let [_, next @ ..] = row else { break };
        (row, limbs) = (next, higher);
    }
    product
}

/// `a * b` modulo the nonzero `n`.
#[inline]
pub(crate) const fn mul_mod(a: &Natural, b: &Natural, n: &Natural) -> Natural {
    divide(&mut product(a, b), a.len + b.len, n).1
}

/// `a / 2^shift` modulo the odd `n`, for `a < n`: Montgomery's reduction, a limb at a time.
#[inline]
pub(crate) const fn shr_mod(a: &Natural, mut shift: u32, n: &Natural) -> Natural {
    let (mut scratch, inverse) = (to_scratch(a), inverse_mod_2_64(n.limbs[0]).wrapping_neg());
    let rest = scratch.split_at_mut(n.len + 1).0;
    while shift > 0 {
        let bits = if shift < 64 { shift } else { 64 };
        let quotient = rest[0].wrapping_mul(inverse) & u64::MAX >> (64 - bits);
        rest[n.len] = slice::add_multiple(rest, n.as_le_limbs(), quotient);
        slice::shift_right(rest, bits);
        shift -= bits;
    }
    Natural::from_fitting(rest)
}

/// `base^exponent`, if it fits.
#[inline]
pub(crate) const fn pow(base: &Natural, exponent: u32) -> Option<Natural> {
    if exponent == 0 {
        return Some(Natural::from_u128(1));
    }
    let Some(root) = pow(base, exponent / 2) else { return None };
    match mul(&root, &root) {
        Some(square) if exponent % 2 == 1 => mul(&square, base),
        square => square,
    }
}

/// `2^exponent`, if it fits.
#[must_use]
#[inline]
pub const fn power_of_two(exponent: u32) -> Option<Natural> {
    if exponent >= Natural::MAX_BITS {
        return None;
    }
    Some(Natural { limbs: Limbs::ZERO.with_bit(exponent).0, len: exponent as usize / 64 + 1 })
}

/// `n >> shift`.
#[must_use]
#[inline]
pub const fn shr(n: &Natural, shift: u32) -> Natural {
    let mut shifted = n.copy();
    slice::shift_right(shifted.limbs.split_at_mut(n.len).0, shift);
    trim(&mut shifted);
    shifted
}

/// The quotient and remainder. The divisor must not be 0.
#[must_use]
#[inline]
pub const fn div_rem(dividend: &Natural, divisor: &Natural) -> (Natural, Natural) {
    let (quotient, remainder) = divide(&mut to_scratch(dividend), dividend.len, divisor);
    (Natural::from_fitting(quotient.split_at(dividend.len).0), remainder)
}

/// Knuth's algorithm D on the first `rest_len` limbs of `rest`.
#[inline]
const fn divide(rest: &mut Scratch, rest_len: usize, divisor: &Natural) -> (Scratch, Natural) {
    // With the divisor's top bit set, an estimate from the top limbs is at most 2 too large.
    let (len, shift) = (divisor.len, divisor.limbs[divisor.len - 1].leading_zeros());
    let mut scaled = divisor.copy();
    slice::scale(rest.split_at_mut(rest_len + 1).0, 1 << shift, 0);
    scale(&mut scaled, 1 << shift, 0);

    let (mut quotient, mut i) = ([0; SCRATCH_LEN], (rest_len + 1).saturating_sub(len));
    let scaled = scaled.as_le_limbs();
    while i > 0 {
        i -= 1;
        let window = rest.split_at_mut(i).1;
        let estimate =
            ((window[len] as u128) << 64 | window[len - 1] as u128) / scaled[len - 1] as u128;
        let mut digit = if estimate > u64::MAX as u128 { u64::MAX } else { estimate as u64 };
        let mut top = window[len] as i128 - slice::sub_multiple(window, scaled, digit) as i128;
        while top < 0 {
            top += slice::add_multiple(window, scaled, 1) as i128;
            digit -= 1;
        }
        quotient[i] = digit;
    }
    let remainder = rest.split_at_mut(len).0;
    slice::shift_right(remainder, shift);
    (quotient, Natural::from_fitting(remainder))
}

/// Divides every factor `prime` out of the nonzero `n`. Returns how many there were.
#[inline]
pub(crate) const fn divide_out(n: &mut Natural, prime: &Natural) -> u32 {
    let mut count = 0;
    if prime.is(2) {
        count = slice::trailing_zeros(n.as_le_limbs());
        *n = shr(n, count);
    }
    loop {
        let (quotient, remainder) = div_rem(n, prime);
        if !remainder.is(0) {
            return count;
        }
        (*n, count) = (quotient, count + 1);
    }
}

/// `n - 1`, for `n > 0`.
#[must_use]
#[inline]
pub const fn predecessor(n: &Natural) -> Natural {
    abs_diff(n, &Natural::from_u128(1))
}

/// The number that `len` limbs of `n` make, from the limb `start` on.
#[inline]
pub(crate) const fn limbs_at(n: &Natural, start: usize, len: usize) -> Natural {
    let (mut part, mut index) = (Natural { limbs: [0; MAX_LIMBS], len: 0 }, 0);
    while index < len {
        part.limbs[index] = n.limbs[start + index];
        index += 1;
        if part.limbs[index - 1] != 0 {
            part.len = index;
        }
    }
    part
}

/// Appends the limbs of `part` to `n` from the limb `start` on, where `n` has ended.
#[inline]
pub(crate) const fn append_at(n: &mut Natural, start: usize, part: &Natural) {
    let mut index = 0;
    while index < part.len {
        n.limbs[start + index] = part.limbs[index];
        index += 1;
        n.len = start + index;
    }
}
