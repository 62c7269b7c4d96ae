//! Square roots modulo a prime, by the algorithm of Tonelli and Shanks.
//!
//! Every loop is bounded, so a composite modulus gives `None` or a wrong root, and never a hang.

/// The bound of the search for a number that is no square. Under the generalized Riemann hypothesis
/// one lies below 2 (ln p)^2, which is less than this for every `u128`.
const NON_SQUARE_BOUND: u64 = 16_000;

macro_rules! square_root {
    ([$($generics:tt)*] $Ring:ty, $Int:ty) => {
        impl<$($generics)*> $Ring {
            /// A square root of the residue `a`, or `None` unless that is a nonzero square.
            ///
            /// With p - 1 = d * 2^s and d odd, most roots need an element of order 2^s. That costs
            /// as much as a root, so it is kept in `cached` for the next.
            #[inline]
            pub(crate) const fn square_root(
                &self,
                a: $Int,
                cached: &mut Option<$Int>,
            ) -> Option<$Int> {
                // Throughout, root^2 = a * error, and the order of error is below 2^s.
                let (d, mut s) = self.split_n_minus_one();
                let half_power = self.pow(a, d.shr(1));
                let mut root = self.mul(a, half_power);
                let mut error = self.mul(root, half_power);
                if error.equals(self.one) {
                    return Some(root);
                }
                if cached.is_none() {
                    let mut non_square = 2;
                    while non_square < NON_SQUARE_BOUND
                        && self.modulus.jacobi_of_small(non_square) != -1
                    {
                        non_square += 1;
                    }
                    *cached = Some(self.pow(self.small(non_square), d));
                }
                let Some(mut of_order_2_s) = *cached else { return None };
                while !error.equals(self.one) {
                    // The order of error is 2^k.
                    let (mut power, mut k) = (error, 0);
                    while !power.equals(self.one) {
                        (power, k) = (self.square(power), k + 1);
                        if k == s {
                            return None;
                        }
                    }
                    let mut correction = of_order_2_s;
                    const_for!(i < s - k - 1 => correction = self.square(correction));
                    (of_order_2_s, s) = (self.square(correction), k);
                    root = self.mul(root, correction);
                    error = self.mul(error, of_order_2_s);
                }
                Some(root)
            }
        }
    };
}

square_root!([] super::Ring32, super::Word64);
square_root!([] super::Ring64, super::Word64);
square_root!([] super::Ring128, super::Word128);
#[cfg(feature = "proof")]
square_root!([const L: usize] super::WideRing<L>, super::Limbs<L>);
