//! A bounded search for the prime factors of a number of any size.

use super::split::{Cursor, split};
use crate::budget::Budget;
use crate::decide::trial::next_small_factor;
use crate::natural::number::Natural;
use crate::natural::ops::divide_out;

/// The steps of one division, with the copies around it.
const DIVISION_STEPS: u64 = 400;

/// Takes the prime factors off a number one at a time. Those above about 2^81.5 are probable primes.
pub struct Peeler {
    rest: Natural,
    /// Of trial divisors.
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

    /// Leaves a composite of more than one limb as it is.
    pub(crate) const fn splitting_only_words(n: &Natural) -> Self {
        Self { splits_wide: false, ..Self::new(n) }
    }

    /// What has not been factored yet.
    #[must_use]
    pub const fn rest(&self) -> &Natural {
        &self.rest
    }

    /// Another prime factor with its exponent, or `None` if there is none or the search gives up.
    #[inline]
    pub const fn peel(&mut self, budget: &mut Budget) -> Option<(Natural, u32)> {
        let Some(prime) = self.find_prime(budget) else { return None };
        let exponent = divide_out(&mut self.rest, &prime);
        if !prime.is(2) {
            budget.0 = budget.0.saturating_sub(exponent as u64 * DIVISION_STEPS);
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
        if !budget
            .spend((self.group - from) as u64 * (4 * limbs.len() as u64 + 10) + DIVISION_STEPS)
        {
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
            let smaller =
                if self.splits_wide || len == 1 { split(&factor, cursor, budget) } else { None };
            let Some(smaller) = smaller else { return None };
            // The primes of `smaller` turned up together, so parting them starts afresh.
            fresh = Cursor::START;
            (factor, cursor) = (smaller, &mut fresh);
        }
    }
}
