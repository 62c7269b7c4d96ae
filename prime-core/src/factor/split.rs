//! One proper factor of a composite.

use super::ecm::Bounds;
use super::rho;
use crate::budget::{Budget, product_steps};
use crate::natural::number::Natural;

/// How far a search has come. What has failed on a number would fail on its divisors too.
#[derive(Clone, Copy)]
pub(crate) struct Cursor {
    rho_has_failed: bool,
    /// The index of the next curve.
    curve: u32,
    failures: u32,
    /// How many searches share the curves. Each counts on the others to fail as it does.
    lanes: u32,
}

impl Cursor {
    pub(crate) const START: Self = Self::in_lane(0, 1);

    #[inline]
    pub(crate) const fn in_lane(lane: u32, lanes: u32) -> Self {
        Self { rho_has_failed: false, curve: lane, failures: 0, lanes }
    }
}

macro_rules! split {
    ([$($generics:tt)*] $Ring:ty, $Int:ty) => {
        impl<$($generics)*> $Ring {
            /// A proper factor of the modulus, unless the budget ends first. The modulus is
            /// composite and no perfect power.
            #[inline]
            pub(crate) const fn find_factor(
                &self,
                cursor: &mut Cursor,
                budget: &mut Budget,
            ) -> Option<$Int> {
                let bits = self.modulus.bit_len();
                let steps = product_steps(bits.div_ceil(64) as usize);
                if !cursor.rho_has_failed && budget.spend(4 * rho::POINTS as u64 * steps) {
                    if let Some(factor) = self.try_rho() {
                        return Some(factor);
                    }
                    cursor.rho_has_failed = true;
                }
                loop {
                    let bounds = Bounds::after(cursor.failures, bits);
                    if !budget.spend(bounds.products() * steps) {
                        return None;
                    }
                    let common = self.try_curve(cursor.curve, bounds);
                    if common.equals(<$Int>::from_u64(1)) {
                        cursor.failures += cursor.lanes;
                    } else if common.equals(self.modulus) {
                        // Every prime turned up at once, so the bounds are too large for them.
                        cursor.failures /= 2;
                    } else {
                        return Some(common);
                    }
                    cursor.curve += cursor.lanes;
                }
            }
        }
    };
}

for_each_ring!(split);

/// A proper factor of `n`, which is composite, odd and no perfect power, unless the budget ends
/// first.
#[inline]
pub(crate) const fn split(
    n: &Natural,
    cursor: &mut Cursor,
    budget: &mut Budget,
) -> Option<Natural> {
    with_ring!(n.as_le_limbs(), |ring, Int| match ring.find_factor(cursor, budget) {
        Some(factor) => Some(Natural::from_fitting(&factor.to_limbs())),
        None => None,
    })
}
