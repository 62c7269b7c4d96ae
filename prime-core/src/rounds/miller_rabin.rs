//! One round of Miller-Rabin.
//!
//! Write n - 1 = d * 2^s with d odd. A prime n has, for every base a that it does not divide,
//! a^d = 1 or a^(d * 2^r) = -1 for some r < s.
//!
//! The test is from G. L. Miller, "Riemann's hypothesis and tests for primality", Journal of
//! Computer and System Sciences 13 (1976), 300-317. That a composite passes at most a quarter of
//! the bases is from M. O. Rabin, "Probabilistic algorithm for testing primality", Journal of
//! Number Theory 12 (1980), 128-138.

use crate::arith::pow_mod::plain_pow;

/// `$how!(..)` is the call that it holds. For `Ring32` it is written out, which saves const
/// evaluation a step each time.
macro_rules! strong_round {
    ([$($generics:tt)*] $Ring:ty, $Int:ty) => {
        strong_round!(called [$($generics)*] $Ring, $Int);
    };
    ($how:ident [$($generics:tt)*] $Ring:ty, $Int:ty) => {
        // Not every width has a use for every base.
        #[allow(dead_code)]
        impl<$($generics)*> $Ring {
            /// `(d, s)` with n - 1 = d * 2^s and d odd.
            #[inline]
            pub(crate) const fn split_n_minus_one(&self) -> ($Int, u32) {
                let even = self.modulus.wrapping_sub(<$Int>::from_u64(1));
                let s = even.trailing_zeros();
                (even.shr(s), s)
            }

            /// Whether `power`, which is a^d, goes on as it would for a prime.
            #[inline]
            pub(crate) const fn ends_strong_round(&self, mut power: $Int, mut s: u32) -> bool {
                let minus_one = self.negate(self.one);
                let mut passed = power.equals(self.one) | power.equals(minus_one);
                // No early exit: a branch on `passed` would be mispredicted.
                while s > 1 {
                    power = $how!(self.square(power));
                    passed |= $how!(power.equals(minus_one));
                    s -= 1;
                }
                passed
            }

            #[inline]
            pub(crate) const fn passes_base_two(&self) -> bool {
                let (d, s) = self.split_n_minus_one();
                self.ends_strong_round(self.power_of_two(d), s)
            }

            /// Whether every one of the residues `bases` passes. A base of 0 shows nothing, and
            /// passes.
            pub(crate) const fn passes_strong_rounds<const K: usize>(
                &self,
                bases: [$Int; K],
            ) -> bool {
                let (d, s) = self.split_n_minus_one();
                let powers = self.pow_each(bases, d);
                let mut i = 0;
                while i < K
                    && (bases[i].equals(<$Int>::ZERO) || self.ends_strong_round(powers[i], s))
                {
                    i += 1;
                }
                i == K
            }
        }
    };
}

for_each_ring_and_flat!(strong_round);
strong_round!(in_ring32 [] crate::arith::Ring32, crate::arith::Word64);

/// A strong round by plain division, which takes const evaluation the fewest steps. `n` must be odd
/// and at least 3.
#[inline]
pub(crate) const fn passes_plain_strong_round(n: u64, base: u64) -> bool {
    let mut s = (n - 1).trailing_zeros();
    let mut power = plain_pow(base, (n - 1) >> s, n);
    if power == 1 || base % n == 0 {
        return true;
    }
    while s > 1 && power != n - 1 {
        power = (wide_mul!(power, power) % n as u128) as u64;
        s -= 1;
    }
    power == n - 1
}
