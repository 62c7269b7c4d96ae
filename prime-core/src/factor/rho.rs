//! A short run of Pollard's rho method with Brent's cycle search, for factors of up to about 18
//! bits.
//!
//! The walk y -> y^2 - 1 repeats modulo a prime factor p after about sqrt(p) steps. Then p divides
//! the difference between y and an earlier point, the anchor, which moves up at every power of two.

/// The most points of a walk. From about here on, a curve finds more for its cost.
pub(super) const POINTS: u32 = 256;

/// How many differences are multiplied up, to share one greatest common divisor.
const BATCH: u32 = 128;

macro_rules! pollard_brent {
    ($how:ident [$($generics:tt)*] $Ring:ty, $Int:ty) => {
        impl<$($generics)*> $Ring {
            /// A proper factor of the odd composite modulus, if the walk meets one.
            #[inline]
            pub(super) const fn try_rho(&self) -> Option<$Int> {
                let (start, one) = (self.small(3), self.one);
                let (mut anchor, mut y, mut walked, mut batch) = (start, start, 0, BATCH);
                while walked < POINTS && batch > 0 {
                    let mut next_anchor = anchor;
                    let mut next = y;
                    let mut product = self.one;
                    let mut index = walked;
                    while index < walked + batch {
                        if index & (index + 1) == 0 {
                            next_anchor = next;
                        }
                        next = infix!($how self: next ^ 2 - one);
                        product = infix!($how self: product * (next - next_anchor));
                        index += 1;
                    }
                    let common = product.jacobi_and_gcd(self.modulus).1;
                    if common.equals(<$Int>::from_u64(1)) {
                        (anchor, y, walked) = (next_anchor, next, index);
                    } else if common.equals(self.modulus) {
                        // Every prime turned up in this batch: part them.
                        batch /= 4;
                    } else {
                        return Some(common);
                    }
                }
                None
            }
        }
    };
}

for_each_ring_with_infix!(pollard_brent);
