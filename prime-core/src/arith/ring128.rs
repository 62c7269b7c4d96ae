//! Montgomery arithmetic modulo an odd `u128`, with radix 2^128.

use super::word::{Word128, inverse_mod_2_64};

pub(crate) struct Ring128 {
    pub(crate) modulus: Word128,
    pub(crate) one: Word128,
    /// Of the modulus, modulo 2^64.
    inverse: u64,
}

impl Ring128 {
    /// The modulus must be odd and at least 3.
    #[inline]
    pub(crate) const fn new(modulus: Word128) -> Self {
        let n = modulus.0;
        Self { modulus, one: Word128(n.wrapping_neg() % n), inverse: inverse_mod_2_64(n as u64) }
    }

    /// `(high * 2^128 + t1 * 2^64 + t0) / 2^128`, for `high` below the modulus.
    #[inline]
    const fn reduce(&self, t0: u64, t1: u64, high: u128) -> Word128 {
        // Builds the multiple of n that ends in the same two limbs, and subtracts it.
        let (n0, n1) = (self.modulus.0 as u64, (self.modulus.0 >> 64) as u64);
        let q0 = wide_mul!(t0, self.inverse) as u64;
        let first = wide_mul!(q0, n1) + (wide_mul!(q0, n0) >> 64);
        let q1 = wide_mul!(t1 as i128 - first as u64 as i128, self.inverse) as u64;
        let carry = (wide_mul!(q1, n0) + first as u64 as u128) >> 64;
        self.sub(Word128(high), Word128(wide_mul!(q1, n1) + (first >> 64) + carry))
    }

    pub(crate) const fn enter(&self, x: Word128) -> Word128 {
        self.mul(x, self.power_of_two(Word128(128)))
    }

    #[inline]
    pub(crate) const fn sub(&self, a: Word128, b: Word128) -> Word128 {
        let correction = if a.0 < b.0 { self.modulus.0 } else { 0 };
        Word128(a.0.wrapping_sub(b.0).wrapping_add(correction))
    }

    pub(crate) const fn start_power_of_two(&self, exponent: Word128) -> (Word128, u32) {
        (self.one, exponent.bit_len())
    }

    #[inline]
    pub(crate) const fn add(&self, a: Word128, b: Word128) -> Word128 {
        self.sub(a, Word128(self.modulus.0 - b.0))
    }

    #[inline]
    pub(crate) const fn mul(&self, a: Word128, b: Word128) -> Word128 {
        let (a0, a1, b0, b1) = (a.0 as u64, (a.0 >> 64) as u64, b.0 as u64, (b.0 >> 64) as u64);
        let low = wide_mul!(a0, b0);
        let left = wide_mul!(a1, b0) + (low >> 64);
        let right = wide_mul!(a0, b1) + left as u64 as u128;
        self.reduce(low as u64, right as u64, wide_mul!(a1, b1) + (left >> 64) + (right >> 64))
    }

    #[inline]
    pub(crate) const fn square(&self, a: Word128) -> Word128 {
        self.mul(a, a)
    }

    #[inline]
    pub(crate) const fn mul_sub(&self, a: Word128, b: Word128, c: Word128) -> Word128 {
        self.sub(self.mul(a, b), c)
    }

    #[inline]
    pub(crate) const fn square_sub(&self, a: Word128, c: Word128) -> Word128 {
        self.mul_sub(a, a, c)
    }

    #[inline]
    pub(crate) const fn square_doubling(&self, a: Word128, double: bool) -> Word128 {
        let square = self.mul(a, a);
        self.add(square, if double { square } else { Word128::ZERO })
    }
}
