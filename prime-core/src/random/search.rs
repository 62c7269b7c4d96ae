//! The search behind a random prime, in the arithmetic of its own width.

use super::kind::PrimeKind;
use super::sieve::{WINDOW, Window};
use crate::arith::slice;
use crate::arith::{Limbs, Word64, Word128};
use crate::decide::{is_prime_limbs, is_prime_u64, is_prime_u128};
use rand_core::Rng;

macro_rules! search {
    ([$($generics:tt)*] $Int:ty, $stride:expr, |$n:ident| $is_prime:expr) => {
        impl<$($generics)*> $Int {
            /// How many numbers one draw tries.
            const STRIDE: u64 = $stride;

            /// Draws a prime. `Self` must be the narrowest type that holds `bits`, of which there
            /// are enough for the kind.
            #[inline(never)] // A caller with several widths has the stack of only one.
            pub(super) fn random_prime<T>(
                kind: PrimeKind,
                bits: u32,
                rng: &mut (impl Rng + ?Sized),
                convert: impl FnOnce(&[u64]) -> T,
            ) -> Option<T> {
                let mut top_bit = Self::ZERO.to_limbs();
                top_bit[(bits - 1) as usize / 64] = 1 << ((bits - 1) % 64);
                let least = Self::from_limbs(&top_bit);
                // Moving each draw along keeps it uniform, and spares a stuck generator the walk
                // below.
                let mut start = least;
                let drawn = (0..kind.max_draws(bits, Self::STRIDE)).find_map(|draw| {
                    start = least.wrapping_add(Self::draw(bits - 1, draw * Self::STRIDE, rng));
                    start.first_within_stride(kind)
                });
                // Only a broken generator needs it: from its last draw through all numbers of the
                // length.
                let walk = |mut n: Self| loop {
                    let found = n.first_within_stride(kind);
                    n = n.wrapping_add(Self::from_u64(Self::STRIDE));
                    if found.is_some() || n.bit_len() != bits {
                        return found;
                    }
                };
                let prime = drawn.or_else(|| [start, least].into_iter().find_map(walk))?;
                Some(convert(&prime.to_limbs()))
            }

            #[inline]
            fn first_within_stride(self, kind: PrimeKind) -> Option<Self> {
                let is_prime = |$n: Self| $is_prime;
                let accepts = |&n: &Self| is_prime(n) && (kind == PrimeKind::Any || is_prime(n.shr(1)));
                if Self::STRIDE == 1 {
                    return Some(self).filter(accepts);
                }
                let window = Window::new(slice::significant(&self.to_limbs()), kind);
                let survivors =
                    window.survivors().map(|offset| self.wrapping_add(Self::from_u64(offset)));
                survivors.take_while(|n| n.bit_len() == self.bit_len()).find(accepts)
            }
        }
    };
}

// A single limb is sieved by the trial division in `is_prime_u64`, at less than a window's cost.
search!([] Word64, 1, |n| is_prime_u64(n.0));
search!([] Word128, WINDOW as u64, |n| is_prime_u128(n.0));
search!([const L: usize] Limbs<L>, WINDOW as u64, |n| is_prime_limbs(&n.0));
