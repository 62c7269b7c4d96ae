//! Uniform draws that end even if the generator is stuck.

use crate::arith::slice;
use rand_core::Rng;

/// The most draws of one base. Each is refused with probability at most 1/2, so only a broken
/// generator uses them all.
const MAX_DRAWS: u32 = 128;

macro_rules! draw {
    ([$($generics:tt)*] $Ring:ty, $Int:ty) => {
        impl<$($generics)*> $Int {
            /// Draws a number uniformly below `2^bits`, and moves it up by `offset` modulo
            /// `2^bits`.
            #[inline]
            pub(super) fn draw(bits: u32, offset: u64, rng: &mut (impl Rng + ?Sized)) -> Self {
                let mut limbs = Self::ZERO.to_limbs();
                let drawn = &mut limbs[..bits.div_ceil(64) as usize];
                drawn.fill_with(|| rng.next_u64());
                if offset > 0 {
                    slice::scale(drawn, 1, offset);
                }
                if let Some(top) = drawn.last_mut() {
                    *top &= u64::MAX >> (bits.wrapping_neg() % 64);
                }
                Self::from_limbs(&limbs)
            }

            /// A number that is uniform in `0..=self`.
            #[inline]
            pub(super) fn draw_up_to(self, rng: &mut (impl Rng + ?Sized)) -> Self {
                let mut draws = (0..MAX_DRAWS).map(|_| Self::draw(self.bit_len(), 0, rng));
                draws.find(|&draw| !self.less_than(draw)).unwrap_or_else(|| self.shr(1))
            }
        }
    };
}

for_each_ring!(draw);
