//! Montgomery arithmetic for const evaluation, whose cost is the number of statements that it runs.
//!
//! A residue has digits of 60 bits. Then an `i128` holds a whole column of products, so a row needs
//! no carries, and is written out on local variables. The modulus and exponents are plain limbs.
//! Nothing is generic, since the interpreter would work out each type anew.

use super::limbs::Limbs;
use super::slice;
use super::word::inverse_mod_2_64;

const DIGIT_BITS: u32 = 60;

pub(crate) const MAX_DIGITS: usize = 18;

type FlatDigits = Limbs<MAX_DIGITS>;

pub(crate) struct FlatRing {
    pub(crate) modulus: FlatDigits,
    pub(crate) one: FlatDigits,
    /// The number of digits, which is that of a kernel.
    len: usize,
    digits: [i128; MAX_DIGITS],
    top_digit: i128,
    /// The inverse of the modulus, modulo 2^60.
    inverse: i128,
}

impl FlatRing {
    /// The most bits of a modulus. Two stay free, for a doubled product.
    pub(crate) const MAX_BITS: u32 = DIGIT_BITS * MAX_DIGITS as u32 - 2;

    /// The ring of this modulus, which must be odd, at least 3, and have at most `MAX_BITS`.
    #[inline]
    pub(crate) const fn new(modulus: FlatDigits) -> Self {
        let (bits, plain, mut digits) = (modulus.bit_len(), to_digits(modulus).0, [0; MAX_DIGITS]);
        let len = match (bits + 2).div_ceil(DIGIT_BITS) {
            ..=5 => 5,
            6..=7 => 7,
            8..=9 => 9,
            10 => 10,
            11..=13 => 13,
            _ => MAX_DIGITS,
        };
        const_for!(i < len => digits[i] = plain[i] as i128);
        let inverse = digit!(inverse_mod_2_64(modulus.low_u64())) as i128;
        let one = to_digits(Limbs::ZERO.with_bit(bits - 1));
        let mut ring = Self { modulus, one, len, digits, top_digit: digits[len - 1], inverse };
        const_for!(doubling < DIGIT_BITS * len as u32 + 1 - bits
            => ring.one = ring.add(ring.one, ring.one));
        ring
    }

    /// The ring's form of `x`, which must be below the modulus.
    #[inline]
    pub(crate) const fn enter(&self, x: FlatDigits) -> FlatDigits {
        self.mul(
            to_digits(x),
            self.power_of_two(Limbs::from_u64(DIGIT_BITS as u64 * self.len as u64)),
        )
    }

    #[inline]
    pub(crate) const fn leave(&self, a: FlatDigits) -> FlatDigits {
        let (digits, mut x) = (self.mul(a, Limbs::from_u64(1)).0, [0; MAX_DIGITS]);
        const_for!(i < self.len => {
            slice::scale(x.split_at_mut(i + 1).0, 1 << DIGIT_BITS, digits[self.len - 1 - i]);
        });
        Limbs(x)
    }

    #[inline]
    pub(crate) const fn start_power_of_two(&self, exponent: FlatDigits) -> (FlatDigits, u32) {
        (self.one, exponent.bit_len())
    }

    /// The residue of `a + sign * b`, which lies between -n and 2n.
    #[inline]
    const fn combine(&self, a: FlatDigits, sign: i128, b: FlatDigits) -> FlatDigits {
        let (mut multiple, mut digits) = (if sign < 0 { 0 } else { -1 }, a.0);
        loop {
            let mut sum = 0;
            const_for!(i < self.len => {
                sum = (sum >> 60)
                    + a.0[i] as i128
                    + sign * b.0[i] as i128
                    + multiple * self.digits[i];
                digits[i] = digit!(sum) as u64;
            });
            if sum >= 0 {
                return Limbs(digits);
            }
            multiple += 1;
        }
    }

    #[inline]
    pub(crate) const fn add(&self, a: FlatDigits, b: FlatDigits) -> FlatDigits {
        self.combine(a, 1, b)
    }

    #[inline]
    pub(crate) const fn sub(&self, a: FlatDigits, b: FlatDigits) -> FlatDigits {
        self.combine(a, -1, b)
    }

    kernel!(unrolled product_5 [0 0 0 0 0 0 0 0 0 0 0 0 0] [4 3 2 1 0]);
    kernel!(unrolled product_7 [0 0 0 0 0 0 0 0 0 0 0] [6 5 4 3 2 1 0]);
    kernel!(unrolled product_9 [0 0 0 0 0 0 0 0 0] [8 7 6 5 4 3 2 1 0]);
    kernel!(looped product_10 [0 0 0 0 0 0 0 0] [9 8 7 6 5 4 3 2 1 0]);
    kernel!(looped product_13 [0 0 0 0 0] [12 11 10 9 8 7 6 5 4 3 2 1 0]);
    kernel!(looped product_18 [] [17 16 15 14 13 12 11 10 9 8 7 6 5 4 3 2 1 0]);

    /// `a * b - c`. With a `cross_factor` above 1, `b` is `a`, and each cross product is taken
    /// once, times that factor: 2 gives the square, and 4 twice the square.
    #[inline]
    const fn product(
        &self,
        a: &FlatDigits,
        b: &FlatDigits,
        c: Option<&FlatDigits>,
        cross_factor: i128,
    ) -> FlatDigits {
        match self.len {
            5 => self.product_5(a, b, c, cross_factor),
            7 => self.product_7(a, b, c, cross_factor),
            9 => self.product_9(a, b, c, cross_factor),
            10 => self.product_10(a, b, c, cross_factor),
            13 => self.product_13(a, b, c, cross_factor),
            _ => self.product_18(a, b, c, cross_factor),
        }
    }

    #[inline]
    pub(crate) const fn mul_sub(&self, a: FlatDigits, b: FlatDigits, c: FlatDigits) -> FlatDigits {
        self.product(&a, &b, Some(&c), 1)
    }

    #[inline]
    pub(crate) const fn mul(&self, a: FlatDigits, b: FlatDigits) -> FlatDigits {
        self.product(&a, &b, None, 1)
    }

    #[inline]
    pub(crate) const fn square(&self, a: FlatDigits) -> FlatDigits {
        self.product(&a, &a, None, 2)
    }

    #[inline]
    pub(crate) const fn square_sub(&self, a: FlatDigits, c: FlatDigits) -> FlatDigits {
        self.product(&a, &a, Some(&c), 2)
    }

    #[inline]
    pub(crate) const fn square_doubling(&self, a: FlatDigits, double: bool) -> FlatDigits {
        self.product(&a, &a, None, if double { 4 } else { 2 })
    }
}

#[inline]
const fn to_digits(Limbs(x): FlatDigits) -> FlatDigits {
    let mut digits = [0; MAX_DIGITS];
    const_for!(i < MAX_DIGITS => {
        let position = i * DIGIT_BITS as usize;
        digits[i] =
            digit!(((x[position / 64 + 1] as u128) << 64 | x[position / 64] as u128) >> (position % 64))
                as u64;
    });
    Limbs(digits)
}
