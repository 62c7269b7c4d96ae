//! Uniform draws that end even if the generator is stuck.

use crate::arith::limbs::MAX_LIMBS;
use crate::natural::number::Natural;
use crate::natural::ops;
use rand_core::Rng;

/// Each is refused with probability at most 1/2, so only a broken generator uses them all.
const MAX_DRAWS: u32 = 128;

/// Uniform below `2^bits`, and then moved up by `offset` modulo `2^bits`.
pub(super) fn below_power_of_two(bits: u32, offset: u64, rng: &mut (impl Rng + ?Sized)) -> Natural {
    let mut limbs = [0; MAX_LIMBS];
    let limbs = &mut limbs[..bits.div_ceil(64) as usize];
    limbs.fill_with(|| rng.next_u64());
    crate::arith::slice::scale(limbs, 1, offset);
    if let Some(top) = limbs.last_mut() {
        *top &= u64::MAX >> (bits.wrapping_neg() % 64);
    }
    Natural::from_fitting(limbs)
}

/// Uniform in `0..=max`.
pub(super) fn up_to(max: &Natural, rng: &mut (impl Rng + ?Sized)) -> Natural {
    let mut draws = (0..MAX_DRAWS).map(|_| below_power_of_two(max.bits(), 0, rng));
    draws.find(|draw| draw <= max).unwrap_or_else(|| ops::shr(max, 1))
}
