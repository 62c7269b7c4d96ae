//! A bounded search for the prime factors of a number of any size.

use crate::arith::limbs::MAX_LIMBS;
use crate::budget::Budget;
use crate::checker::costs;
use crate::decide::trial::next_small_factor;
use crate::factor::perfect_power;
use crate::factor::split::{Cursor, split};
use crate::natural::number::Natural;
use crate::natural::ops::divide_out;

/// Takes the prime factors off a number one at a time. Those above about 2^81.5 are probable
/// primes.
pub struct Peeler {
    rest: Natural,
    /// The next group of trial divisors.
    group: usize,
    cursor: Cursor,
    splits_wide: bool,
}

impl Peeler {
    /// Starts on `n`, which must not be 0.
    #[must_use]
    pub const fn new(n: &Natural) -> Self {
        Self { rest: n.copy(), group: 0, cursor: Cursor::START, splits_wide: true }
    }

    /// Starts on `n` as one of several searches side by side, which try different curves.
    #[must_use]
    pub const fn in_lane(n: &Natural, lane: u32, lanes: u32) -> Self {
        Self { cursor: Cursor::in_lane(lane, lanes), ..Self::new(n) }
    }

    /// Leaves a composite of more than one limb as it is.
    pub(crate) const fn splitting_only_words(n: &Natural) -> Self {
        Self { splits_wide: false, ..Self::new(n) }
    }

    /// What has not been factored yet.
    #[must_use]
    pub const fn rest(&self) -> &Natural {
        &self.rest
    }

    /// Divides out a prime, which another search may have found. Returns its exponent.
    #[inline]
    pub const fn remove(&mut self, prime: &Natural) -> u32 {
        divide_out(&mut self.rest, prime)
    }

    /// The prime powers that a short search finds.
    #[inline]
    pub fn peel_briefly(&mut self) -> impl Iterator<Item = (Natural, u32)> {
        let mut budget = Budget::SHORT_SEARCH;
        core::iter::from_fn(move || self.peel(&mut budget))
    }

    /// Another prime factor with its exponent, or `None` if there is none or the search gives up.
    #[inline]
    pub const fn peel(&mut self, budget: &mut Budget) -> Option<(Natural, u32)> {
        let Some(prime) = self.find_prime(budget) else { return None };
        let exponent = self.remove(&prime);
        if !prime.is(2) {
            budget.0 = budget.0.saturating_sub(exponent as u64 * costs::DIVIDING_OUT);
        }
        Some((prime, exponent))
    }

    #[inline]
    const fn find_prime(&mut self, budget: &mut Budget) -> Option<Natural> {
        if self.rest.is(1) {
            return None;
        }
        let (limbs, from) = (self.rest.as_le_limbs(), self.group);
        let small = next_small_factor(limbs, &mut self.group);
        let per_group = costs::trial_group(limbs.len());
        if !budget.spend((self.group - from) as u64 * per_group + costs::DIVIDING_OUT) {
            return None;
        }
        if let Some(prime) = small {
            return Some(Natural::from_u128(prime as u128));
        }
        let (mut factor, mut cursor) = (self.rest.copy(), &mut self.cursor);
        let mut fresh;
        loop {
            let len = factor.as_le_limbs().len();
            // A word is tested even when a long search has just split it off.
            if !budget.spend_products(3 * factor.bits(), len) && len > 1 {
                return None;
            }
            if factor.is_prime() {
                return Some(factor);
            }
            if len > 1 && !self.splits_wide {
                return None;
            }
            if let Some(root) = perfect_power::root::<MAX_LIMBS>(factor.as_le_limbs()) {
                // It has the same primes, so the search goes on from where it is.
                factor = Natural::from_fitting(&root.0);
                continue;
            }
            let Some(smaller) = split(&factor, cursor, budget) else { return None };
            // The primes of `smaller` turned up together, so parting them starts afresh.
            fresh = Cursor::START;
            (factor, cursor) = (smaller, &mut fresh);
        }
    }
}
