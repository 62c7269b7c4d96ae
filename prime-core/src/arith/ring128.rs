//! Montgomery arithmetic modulo an odd `u128`, with radix 2^128.

use super::word::{Word128, inverse_mod_2_64};

/// `a - b` modulo `n`, for `a < n` and `b <= n`. A macro, like `wide_mul!`, to save calls.
macro_rules! sub_mod {
    ($a:expr, $b:expr, $n:expr) => {{
        let (a, b) = ($a, $b);
        if a < b { $n - b + a } else { a - b }
    }};
}

pub(crate) struct Ring128 {
    pub(crate) modulus: Word128,
    pub(crate) one: Word128,
    /// The inverse of the modulus, modulo 2^64.
    inverse: u64,
}

impl Ring128 {
    /// The ring of this modulus, which must be odd and at least 3.
    #[inline]
    pub(crate) const fn new(modulus: Word128) -> Self {
        let n = modulus.0;
        Self { modulus, one: Word128(n.wrapping_neg() % n), inverse: inverse_mod_2_64(n as u64) }
    }

    #[inline]
    pub(crate) const fn enter(&self, x: Word128) -> Word128 {
        self.mul(x, self.power_of_two(Word128(128)))
    }

    #[inline]
    pub(crate) const fn start_power_of_two(&self, exponent: Word128) -> (Word128, u32) {
        (self.one, exponent.bit_len())
    }

    #[inline]
    pub(crate) const fn sub(&self, a: Word128, b: Word128) -> Word128 {
        Word128(sub_mod!(a.0, b.0, self.modulus.0))
    }

    #[inline]
    pub(crate) const fn add(&self, a: Word128, b: Word128) -> Word128 {
        Word128(sub_mod!(a.0, self.modulus.0 - b.0, self.modulus.0))
    }

    #[inline]
    pub(crate) const fn mul(&self, a: Word128, b: Word128) -> Word128 {
        self.mul_sub(a, b, Word128::ZERO)
    }

    #[inline]
    pub(crate) const fn square(&self, a: Word128) -> Word128 {
        self.mul_sub(a, a, Word128::ZERO)
    }

    #[inline]
    pub(crate) const fn mul_sub(&self, a: Word128, b: Word128, c: Word128) -> Word128 {
        let (high, middle, low) = full_mul_128!(a.0, b.0);

        // Limb by limb, the multiple of n that ends in the same two limbs as the product.
        let n = self.modulus.0;
        let n1 = n >> 64;
        let q0 = wide_mul!(low, self.inverse);
        let first = wide_mul!(q0, n1) + (wide_mul!(q0, n) >> 64);
        let q1 = wide_mul!(middle as u64 as i128 - first as u64 as i128, self.inverse);
        let carry = (wide_mul!(q1, n) + first as u64 as u128) >> 64;
        let multiple = wide_mul!(q1, n1) + (first >> 64) + carry;

        // The high half is ready long before the multiple, so `c` comes off it at no cost.
        Word128(sub_mod!(sub_mod!(high, c.0, n), multiple, n))
    }

    #[inline]
    pub(crate) const fn square_sub(&self, a: Word128, c: Word128) -> Word128 {
        self.mul_sub(a, a, c)
    }

    /// Raises bases up to 41 in lockstep, for a modulus below 2^82.
    ///
    /// The spare bits take every carry, and let powers stay unreduced. A window multiplies by up to
    /// 41^7 as a plain integer, which gives less than 2^121. A square without its final subtraction
    /// is below x^2 / 2^128 + n, so three of them bring that back under 2^83.
    #[inline]
    pub(crate) const fn pow_small_bases<const K: usize>(
        &self,
        bases: &[u64],
        exponent: Word128,
    ) -> [Word128; K] {
        const WINDOW: u32 = 3;
        let (n, mut factors, mut i) = (self.modulus.0, [[1; K]; 1 << WINDOW], K);
        while i < K << WINDOW {
            factors[i / K][i % K] = factors[i / K - 1][i % K] * bases[i % K];
            i += 1;
        }
        // `(x - q n) / 2^64`, for the q that makes this exact.
        macro_rules! drop_limb {
            ($x:expr) => {{
                let (x, q) = ($x, wide_mul!($x, self.inverse));
                (x >> 64) as i128 - (wide_mul!(q, n >> 64) + (wide_mul!(q, n) >> 64)) as i128
            }};
        }
        let (mut powers, mut middles) = ([self.one; K], [0; K]);
        let mut position = exponent.bit_len().saturating_sub(1) / WINDOW * WINDOW;
        loop {
            let digit = if position % WINDOW == 0 {
                (exponent.0 >> position) as usize % (1 << WINDOW)
            } else {
                0
            };
            if digit > 0 {
                const_for!(lane < K => powers[lane].0 *= factors[digit][lane] as u128);
            }
            if position == 0 {
                const_for!(lane < K => powers[lane] = self.mul(powers[lane], self.one));
                return powers;
            }
            // In two passes, since the processor overlaps short chains better.
            const_for!(lane < K => {
                let x = powers[lane].0;
                middles[lane] = drop_limb!(wide_mul!(x, x)) + wide_mul!(x, 2 * (x >> 64)) as i128;
            });
            const_for!(lane < K => {
                let high = wide_mul!(powers[lane].0 >> 64, powers[lane].0 >> 64);
                powers[lane].0 = (drop_limb!(middles[lane]) + (high + n) as i128) as u128;
            });
            position -= 1;
        }
    }

    #[inline]
    pub(crate) const fn square_doubling(&self, a: Word128, double: bool) -> Word128 {
        let square = self.mul_sub(a, a, Word128::ZERO);
        self.add(square, if double { square } else { Word128::ZERO })
    }
}
