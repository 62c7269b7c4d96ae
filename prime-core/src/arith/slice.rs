//! Schoolbook arithmetic on little-endian slices of limbs.

use core::cmp::Ordering;

/// `limbs` without its leading zeros.
#[inline]
pub(crate) const fn significant(mut limbs: &[u64]) -> &[u64] {
    while let [rest @ .., 0] = limbs {
        limbs = rest;
    }
    limbs
}

#[inline]
pub(crate) const fn low_u128(limbs: &[u64]) -> u128 {
    match *limbs {
        [] => 0,
        [low] => low as u128,
        [low, high, ..] => (high as u128) << 64 | low as u128,
    }
}

#[inline]
pub(crate) const fn bit_len(limbs: &[u64]) -> u32 {
    match significant(limbs) {
        [] => 0,
        [rest @ .., top] => rest.len() as u32 * 64 + top.ilog2() + 1,
    }
}

#[inline]
pub(crate) const fn trailing_zeros(mut limbs: &[u64]) -> u32 {
    let mut zeros = 0;
    while let [0, rest @ ..] = limbs {
        zeros += 64;
        limbs = rest;
    }
    match limbs {
        [] => zeros,
        [low, ..] => zeros + low.trailing_zeros(),
    }
}

/// Compares slices that have equal lengths or no leading zeros.
#[inline]
pub(crate) const fn compare(mut a: &[u64], mut b: &[u64]) -> Ordering {
    let (mut x, mut y) = (a.len() as u64, b.len() as u64);
    while x == y {
        let ([a_rest @ .., a_top], [b_rest @ .., b_top]) = (a, b) else {
            return Ordering::Equal;
        };
        (a, b, x, y) = (a_rest, b_rest, *a_top, *b_top);
    }
    if x < y { Ordering::Less } else { Ordering::Greater }
}

/// `a += b * factor` over the length of `b`. Returns the limb that is carried out.
#[inline]
pub(crate) const fn add_multiple(a: &mut [u64], b: &[u64], factor: u64) -> u64 {
    let (mut sum, mut i, len) = (0, 0, b.len());
    while i < len {
        sum = wide_mul!(b[i], factor) + a[i] as u128 + (sum >> 64);
        a[i] = sum as u64;
        i += 1;
    }
    (sum >> 64) as u64
}

/// `a -= b * factor` over the length of `b`. Returns the limb that is borrowed.
#[inline]
pub(crate) const fn sub_multiple(a: &mut [u64], b: &[u64], factor: u64) -> u64 {
    // !(!a + x) = a - x, which needs no signed or wrapping step.
    let (mut sum, mut i, len) = (0, 0, b.len());
    while i < len {
        sum = wide_mul!(b[i], factor) + !a[i] as u128 + (sum >> 64);
        a[i] = !(sum as u64);
        i += 1;
    }
    (sum >> 64) as u64
}

/// `a = a * factor + addend`. Returns the limb that is carried out.
#[inline]
pub(crate) const fn scale(a: &mut [u64], factor: u64, addend: u64) -> u64 {
    let (mut sum, mut i, len) = ((addend as u128) << 64, 0, a.len());
    while i < len {
        sum = wide_mul!(a[i], factor) + (sum >> 64);
        a[i] = sum as u64;
        i += 1;
    }
    (sum >> 64) as u64
}

/// `a /= divisor`. Returns the remainder.
#[inline]
pub(crate) const fn divide(a: &mut [u64], divisor: u64) -> u64 {
    let (mut remainder, mut i) = (0, a.len());
    while i > 0 {
        i -= 1;
        let dividend = remainder << 64 | a[i] as u128;
        a[i] = (dividend / divisor as u128) as u64;
        remainder = dividend % divisor as u128;
    }
    remainder as u64
}

#[inline]
pub(crate) const fn remainder(mut a: &[u64], divisor: u64) -> u64 {
    let mut remainder = 0;
    while let [rest @ .., top] = a {
        remainder = (remainder << 64 | *top as u128) % divisor as u128;
        a = rest;
    }
    remainder as u64
}

/// `a >>= shift`, for any shift.
#[inline]
pub(crate) const fn shift_right(a: &mut [u64], shift: u32) {
    let (mut i, len) = (0, a.len());
    while i < len {
        let from = i + (shift / 64) as usize;
        let low = if from < len { a[from] } else { 0 };
        let high = if from + 1 < len { a[from + 1] } else { 0 };
        a[i] = (((high as u128) << 64 | low as u128) >> (shift % 64)) as u64;
        i += 1;
    }
}
