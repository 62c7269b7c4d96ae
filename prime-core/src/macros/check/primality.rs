//! The macros' primality test, which also says why a number fails.
//!
//! Up to the end of the proven base sets it is Miller-Rabin, and so independent of the method in
//! `is_prime_u32` and `is_prime_u64`.

use crate::arith::{Ring128, Word128};
use crate::budget::{Budget, Work};
use crate::decide::bases::{PSI_13, is_prime_by_bases};
use crate::decide::trial::{
    GROUP_COUNT, IS_SMALL_PRIME, SMALL_BOUND, has_small_factor, least_small_factor,
};
use crate::macros::message::{Arg, Message};
use crate::natural::number::Natural;

/// Why a number is composite.
#[derive(Clone, Copy)]
pub(super) enum Reason {
    Factor(u64),
    Witness(u64),
    Lucas,
}

impl Reason {
    pub(super) const fn message(self) -> Message {
        match self {
            Self::Factor(p) => Message::format("{} divides it", &[Arg::Count(p as u128)]),
            Self::Witness(base) => {
                Message::format("base {} is a Miller-Rabin witness", &[Arg::Count(base as u128)])
            }
            Self::Lucas => Message::new("it fails the extra strong Lucas test"),
        }
    }
}

/// Whether `n` is beyond the exact test, so that passing makes it only a probable prime.
#[must_use]
pub const fn needs_certificate(n: &Natural) -> bool {
    !matches!(n.to_u128(), Some(..PSI_13))
}

/// The answer of [`examine`] in the fewest steps, for a word that is expected to pass.
pub(crate) const fn word_passes(n: u128) -> bool {
    if n < PSI_13 {
        is_prime_by_bases(n)
    } else {
        n % 2 == 1 && Ring128::new(Word128(n)).passes_baillie_psw()
    }
}

/// Why `n`, which is at least 2, is composite. The test always runs in full; the budget is told
/// of it, and limits only the search for a witness.
#[inline]
pub(super) const fn examine(n: &Natural, budget: &mut Budget) -> Option<Reason> {
    match examine_up_to_base_two(n, budget) {
        None => examine_after_base_two(n, budget),
        reason => reason,
    }
}

/// The whole of the exact test, or else the first half of Baillie-PSW.
#[inline]
pub(super) const fn examine_up_to_base_two(n: &Natural, budget: &mut Budget) -> Option<Reason> {
    let limbs = n.as_le_limbs();
    let exact = !needs_certificate(n);
    if exact && is_prime_by_bases(crate::arith::slice::low_u128(limbs)) {
        // Up to 13 powers, which is four Baillie-PSW tests.
        budget.spend_on_bits(Work::BailliePsw, n, 4 * n.bits());
        return None;
    }
    if has_small_factor(limbs, GROUP_COUNT) {
        if let Some(p) = least_small_factor(limbs, 2) {
            return Some(Reason::Factor(p));
        }
    }
    if exact {
        let mut unlimited = Budget::UNLIMITED;
        return Some(find_witness(n, 2, &mut unlimited));
    }
    budget.spend_on(Work::BaseTwo, n);
    if with_ring!(limbs, |ring, Int| ring.passes_base_two()) {
        None
    } else {
        Some(Reason::Witness(2))
    }
}

/// The second half of Baillie-PSW, where there is one.
#[inline]
pub(super) const fn examine_after_base_two(n: &Natural, budget: &mut Budget) -> Option<Reason> {
    if !needs_certificate(n) {
        return None;
    }
    budget.spend_on(Work::Lucas, n);
    if with_ring!(n.as_le_limbs(), |ring, Int| ring.passes_lucas_test()) {
        return None;
    }
    Some(find_witness(n, 3, budget))
}

/// A witness for the odd composite `n`: a base is easier to check elsewhere than a Lucas test.
#[inline]
const fn find_witness(n: &Natural, mut base: u64, budget: &mut Budget) -> Reason {
    let mut search = Budget::SEARCH;
    while base < SMALL_BOUND as u64 {
        if IS_SMALL_PRIME[base as usize] {
            if !(search.spend_on(Work::Power, n) && budget.spend_on(Work::Power, n)) {
                break;
            }
            if !with_ring!(n.as_le_limbs(), |ring, Int| ring
                .passes_strong_rounds([ring.small(base)]))
            {
                return Reason::Witness(base);
            }
        }
        base += 1;
    }
    Reason::Lucas
}
