//! The macros' primality test, which also says why a number fails.
//!
//! Up to the end of the proven base sets it is Miller-Rabin, and so independent of the method in
//! `is_prime_u32` and `is_prime_u64`.

use super::context::Context;
use crate::arith::slice;
use crate::budget::Budget;
use crate::decide::bases::is_prime_by_bases;
use crate::decide::needs_certificate;
use crate::decide::trial::next_small_factor;
use crate::natural::number::Natural;
use crate::reason::{Reason, find_witness};

impl Context<'_> {
    /// Why `n`, which is at least 2, is composite.
    #[inline]
    pub(super) const fn examine(&mut self, n: &Natural) -> Option<Reason> {
        match self.examine_up_to_base_two(n) {
            None => self.examine_after_base_two(n),
            reason => reason,
        }
    }

    /// The whole of the exact test, or else the first half of Baillie-PSW.
    #[inline]
    pub(super) const fn examine_up_to_base_two(&mut self, n: &Natural) -> Option<Reason> {
        let (limbs, exact) = (n.as_le_limbs(), !needs_certificate(n));
        // The exact test's powers take few steps each: together, about four Montgomery powers.
        if !self.arith.charge_products(if exact { 4 * n.bits() } else { n.bits() }, n) {
            return None;
        }
        if exact && is_prime_by_bases(slice::low_u128(limbs)) {
            return None;
        }
        if let Some(p) = next_small_factor(limbs, &mut 0) {
            return Some(Reason::Factor(p));
        }
        if exact {
            return Some(find_witness(n, 2, &mut { Budget::UNLIMITED }));
        }
        if with_fastest_ring!(self.arith.is_const_eval, n, |ring, Int| ring.passes_base_two()) {
            None
        } else {
            Some(Reason::Witness(2))
        }
    }

    /// The second half of Baillie-PSW, where there is one.
    #[inline]
    pub(super) const fn examine_after_base_two(&mut self, n: &Natural) -> Option<Reason> {
        if !needs_certificate(n)
            || !self.arith.charge_products(2 * n.bits(), n)
            || with_fastest_ring!(self.arith.is_const_eval, n, |ring, Int| ring.passes_lucas_test())
        {
            return None;
        }
        let mut search = Budget::SEARCH;
        Some(find_witness(
            n,
            3,
            if self.arith.is_const_eval { &mut self.arith.budget } else { &mut search },
        ))
    }
}
