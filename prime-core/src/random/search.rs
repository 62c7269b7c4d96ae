//! The search behind a random prime, in the arithmetic of its own width.

use crate::arith::slice;
use crate::arith::{Limbs, Word64, Word128};
use crate::decide::{is_prime_limbs, is_prime_u64, is_prime_u128};
use crate::sieve::sparse::{MAX_TERMS, PrimeKind, Survivors};
use rand_core::Rng;

/// How many numbers one draw of a wide prime tries. The primes that a seeded generator gives depend
/// on it, so it must never change.
const WIDE_STRIDE: u32 = 8192;
const _: () = assert!(WIDE_STRIDE / 2 <= MAX_TERMS);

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
                let first_odd = self.wrapping_add(Self::from_u64(!self.low_u64() & 1));
                let limbs = first_odd.to_limbs();
                let survivors = Survivors::new(slice::significant(&limbs), &[2], WIDE_STRIDE / 2, kind)
                    .map(|index| first_odd.wrapping_add(Self::from_u64(2 * u64::from(index))));
                survivors.take_while(|n| n.bit_len() == self.bit_len()).find(accepts)
            }
        }
    };
}

// A single limb is sieved by the trial division in `is_prime_u64`, at less than a window's cost.
search!([] Word64, 1, |n| is_prime_u64(n.0));
search!([] Word128, WIDE_STRIDE as u64, |n| is_prime_u128(n.0));
search!([const L: usize] Limbs<L>, WIDE_STRIDE as u64, |n| is_prime_limbs(&n.0));
