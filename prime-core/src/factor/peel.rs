//! A bounded search for the prime factors of a number of any size.

use super::rho::split;
use super::word::some_prime_factor;
use crate::budget::{Budget, Work};
use crate::decide::trial::least_small_factor;
use crate::natural::number::Natural;
use crate::natural::ops::divide_out;

/// Takes the prime factors off a number one at a time. Those above about 2^81.5 are probable primes.
pub struct Peeler {
    rest: Natural,
    /// No prime below this one divides `rest`.
    next_divisor: u64,
    use_rho: bool,
}

impl Peeler {
    /// Starts on `n`, which must not be 0.
    #[must_use]
    pub const fn new(n: &Natural) -> Self {
        Self { rest: n.copy(), next_divisor: 2, use_rho: true }
    }

    /// Only divides by small primes and tests what is left.
    pub(crate) const fn without_rho(n: &Natural) -> Self {
        Self { use_rho: false, ..Self::new(n) }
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
        Some((prime, exponent))
    }

    #[inline]
    const fn find_prime(&mut self, budget: &mut Budget) -> Option<Natural> {
        if self.rest.is(1) {
            return None;
        }
        if let Some(prime) = least_small_factor(self.rest.as_le_limbs(), self.next_divisor) {
            self.next_divisor = prime;
            return Some(Natural::from_u128(prime as u128));
        }
        let mut factor = self.rest.copy();
        loop {
            if let (Some(word), true) = (factor.to_u64(), self.use_rho) {
                return Some(Natural::from_u128(some_prime_factor(word) as u128));
            }
            if !budget.spend_on(Work::BailliePsw, &factor) {
                return None;
            }
            if factor.is_prime() {
                return Some(factor);
            }
            let Some(smaller) = (if self.use_rho { split(&factor, budget) } else { None }) else {
                return None;
            };
            factor = smaller;
        }
    }
}
