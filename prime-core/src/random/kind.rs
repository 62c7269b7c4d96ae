//! The limits of a random search for each kind of prime.

use crate::sieve::sparse::PrimeKind;

impl PrimeKind {
    pub(super) fn min_bits(self) -> u32 {
        if self == Self::Safe { 3 } else { 2 }
    }

    /// 128 times the draws that it takes on average, or more: a good generator uses them all with
    /// a probability of about e^-128.
    pub(super) fn max_draws(self, bits: u32, stride: u64) -> u64 {
        let mean_gap = u64::from(bits).pow(if self == Self::Safe { 2 } else { 1 });
        128 * mean_gap.div_ceil(stride)
    }
}
