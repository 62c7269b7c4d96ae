//! Machine integers under the method names that [`Limbs`](super::Limbs) has too.

/// The inverse of an odd number modulo 2^64.
#[inline]
pub(crate) const fn inverse_mod_2_64(odd: u64) -> u64 {
    // Right to 5 bits; each factor doubles that, and the two chains of products overlap. There is
    // no loop and no call, which const evaluation would count.
    let mut inverse = wide_mul!(odd, 3) as u64 ^ 2;
    let mut error = wrapping_sub!(1, wide_mul!(odd, inverse) as u64);
    macro_rules! double_the_good_bits {
        () => {
            inverse = wide_mul!(inverse, error + 1) as u64;
            error = wide_mul!(error, error) as u64;
        };
    }
    double_the_good_bits!();
    double_the_good_bits!();
    double_the_good_bits!();
    wide_mul!(inverse, error + 1) as u64
}

/// The inverse of an odd number modulo 2^128.
#[inline]
pub(crate) const fn inverse_mod_2_128(odd: u128) -> u128 {
    let half = inverse_mod_2_64(odd as u64) as u128;
    half.wrapping_mul(2u128.wrapping_sub(odd.wrapping_mul(half)))
}

/// The two little-endian limbs of `n`.
#[inline]
pub(crate) const fn split_u128(n: u128) -> [u64; 2] {
    [n as u64, (n >> 64) as u64]
}

macro_rules! word {
    ($Word:ident, $int:ty) => {
        #[derive(Clone, Copy)]
        pub(crate) struct $Word(pub(crate) $int);

        impl $Word {
            pub(crate) const ZERO: Self = Self(0);

            #[inline]
            pub(crate) const fn from_u64(n: u64) -> Self {
                Self(n as $int)
            }

            /// The word of these limbs, which must fit it.
            #[inline]
            pub(crate) const fn from_limbs(limbs: &[u64]) -> Self {
                Self(super::slice::low_u128(limbs) as $int)
            }

            #[inline]
            pub(crate) const fn to_limbs(self) -> [u64; 2] {
                split_u128(self.0 as u128)
            }

            #[inline]
            pub(crate) const fn low_u64(self) -> u64 {
                self.0 as u64
            }

            #[inline]
            pub(crate) const fn equals(self, other: Self) -> bool {
                self.0 == other.0
            }

            #[inline]
            pub(crate) const fn less_than(self, other: Self) -> bool {
                self.0 < other.0
            }

            #[inline]
            pub(crate) const fn bit_len(self) -> u32 {
                <$int>::BITS - self.0.leading_zeros()
            }

            #[inline]
            pub(crate) const fn trailing_zeros(self) -> u32 {
                self.0.trailing_zeros()
            }

            #[inline]
            pub(crate) const fn bit(self, index: u32) -> bool {
                // A variable shift of two limbs takes several instructions more.
                let limb = if <$int>::BITS == 64 || index < 64 {
                    self.0 as u64
                } else {
                    (self.0 as u128 >> 64) as u64
                };
                (limb >> (index % 64)) & 1 == 1
            }

            /// `self >> shift`, for a shift below the width.
            #[inline]
            pub(crate) const fn shr(self, shift: u32) -> Self {
                Self(self.0 >> shift)
            }

            #[inline]
            pub(crate) const fn wrapping_add(self, other: Self) -> Self {
                Self(self.0.wrapping_add(other.0))
            }

            #[inline]
            pub(crate) const fn wrapping_sub(self, other: Self) -> Self {
                if <$int>::BITS == 64 {
                    return Self(wrapping_sub!(self.0, other.0) as $int);
                }
                Self(self.0.wrapping_sub(other.0))
            }

            #[inline]
            pub(crate) const fn rem_u64(self, divisor: u64) -> u64 {
                (self.0 % divisor as $int) as u64
            }

            #[inline]
            pub(crate) const fn is_square(self) -> bool {
                let root = self.0.isqrt();
                root * root == self.0
            }
        }
    };
}

word!(Word64, u64);
word!(Word128, u128);
