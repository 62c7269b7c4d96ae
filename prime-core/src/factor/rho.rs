//! Pollard's rho method with Brent's cycle search.
//!
//! The walk y -> y^2 + c repeats modulo a prime factor p after about sqrt(p) steps. Then p divides
//! the difference between y and an earlier point, the anchor, which moves up at every power of two.

use crate::arith::Word64;
use crate::budget::{Budget, product_steps};
use crate::natural::number::Natural;

/// Differences are multiplied up, so that this many share one greatest common divisor.
const BATCH: u64 = 4096;

macro_rules! pollard_brent {
    ([$($generics:tt)*] $Walker:ty, $Int:ty) => {
        impl<$($generics)*> $Walker {
            /// A proper factor of the odd composite modulus, unless the budget ends first.
            const fn find_factor(&self, budget: &mut Budget, step_cost: u64) -> Option<$Int> {
                let mut c = 0;
                'walks: loop {
                    c += 1;
                    let (mut anchor, mut y) = (<$Int>::ZERO, <$Int>::ZERO);
                    let (mut walked, mut stage, mut batch) = (0, 1, BATCH);
                    loop {
                        let count = if stage - walked < batch { stage - walked } else { batch };
                        if !budget.spend(count * step_cost) {
                            return None;
                        }
                        let (next, product) = self.walk(anchor, y, <$Int>::from_u64(c), count);
                        let common = product.jacobi_and_gcd(self.modulus).1;
                        if common.equals(<$Int>::from_u64(1)) {
                            (y, walked) = (next, walked + count);
                        } else if !common.equals(self.modulus) {
                            return Some(common);
                        } else if count > 1 {
                            // Every prime turned up in this batch: part them.
                            batch = count / 2;
                        } else {
                            continue 'walks;
                        }
                        if walked == stage {
                            (anchor, walked, stage) = (y, 0, 2 * stage);
                        }
                    }
                }
            }
        }
    };
}

macro_rules! ring_walk {
    ([$($generics:tt)*] $Ring:ty, $Int:ty) => {
        impl<$($generics)*> $Ring {
            /// The point after `count` steps, and the product of the differences on the way.
            const fn walk(&self, anchor: $Int, mut y: $Int, c: $Int, mut count: u64) -> ($Int, $Int) {
                let mut product = self.one;
                while count > 0 {
                    y = self.square_sub(y, c);
                    product = self.mul(product, self.sub(y, anchor));
                    count -= 1;
                }
                (y, product)
            }
        }
        pollard_brent!([$($generics)*] $Ring, $Int);
    };
}

for_each_ring!(ring_walk);

/// A walk of one const-evaluation step per point, which keeps the hardest `u64` under the lint.
struct PlainWalker {
    modulus: Word64,
}

impl PlainWalker {
    #[allow(clippy::manual_abs_diff)] // A call would be a second step.
    const fn walk(&self, anchor: Word64, y: Word64, c: Word64, mut count: u64) -> (Word64, Word64) {
        let (n, anchor, c) = (self.modulus.0 as u128, anchor.0 as u128, c.0 as u128);
        let (mut y, mut product) = (y.0 as u128, 1);
        while count > 0 {
            y = (y * y + c) % n;
            product = product * (if y > anchor { y - anchor } else { anchor - y }) % n;
            count -= 1;
        }
        (Word64(y as u64), Word64(product as u64))
    }
}

pollard_brent!([] PlainWalker, Word64);

/// A proper factor of the odd composite `n`.
pub(super) const fn split_u64(n: u64) -> u64 {
    let mut budget = Budget::UNLIMITED;
    match (PlainWalker { modulus: Word64(n) }).find_factor(&mut budget, 0) {
        Some(factor) => factor.0,
        None => unreachable!(),
    }
}

/// A proper factor of the odd composite `n`, unless the budget ends first.
#[inline]
pub(super) const fn split(n: &Natural, budget: &mut Budget) -> Option<Natural> {
    if let Some(word) = n.to_u64() {
        return match (PlainWalker { modulus: Word64(word) }).find_factor(budget, 1) {
            Some(factor) => Some(Natural::from_u128(factor.0 as u128)),
            None => None,
        };
    }
    let step_cost = 2 * product_steps(n.as_le_limbs().len());
    with_ring!(n.as_le_limbs(), |ring, Int| match ring.find_factor(budget, step_cost) {
        Some(factor) => Some(Natural::from_fitting(&factor.to_limbs())),
        None => None,
    })
}
