//! One round of Solovay-Strassen: a prime n has a^((n-1)/2) = (a/n) for every base a.
//!
//! A composite passes at most half of the bases: R. Solovay and V. Strassen, "A fast Monte-Carlo
//! test for primality", SIAM Journal on Computing 6 (1977), 84-85.

macro_rules! euler_round {
    ([$($generics:tt)*] $Ring:ty, $Int:ty) => {
        #[cfg_attr(not(feature = "rand_core"), allow(dead_code))]
        impl<$($generics)*> $Ring {
            /// Whether the residue `base` passes. A base of 0 shows nothing, and passes.
            pub(crate) const fn passes_euler_round(&self, base: $Int) -> bool {
                let expected = match self.leave(base).jacobi_and_gcd(self.modulus).0 {
                    1 => self.one,
                    -1 => self.negate(self.one),
                    _ => return base.equals(<$Int>::ZERO),
                };
                self.pow(base, self.modulus.shr(1)).equals(expected)
            }
        }
    };
}

for_each_ring!(euler_round);
