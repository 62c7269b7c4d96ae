//! Adds to the failure of a composite its factors and the nearest primes.

use super::factor_list::FactorList;
use super::failure::{Composite, Failure};
use crate::budget::Budget;
use crate::checker::costs;
use crate::checker::peel::Peeler;
use crate::checker::written::message::Arg::{self, Count, Text};
use crate::checker::written::message::Message;
use crate::checker::written::origin::Origin;
use crate::decide::needs_certificate;
use crate::decide::trial::next_small_factor;
use crate::natural::number::Natural;
use crate::natural::ops;

/// The most bits at which the nearest primes are given. Above, the search would take many seconds.
const MAX_NEIGHBOUR_BITS: u32 = 1024;

const MAX_SHOWN_FACTORS: usize = 20;

impl Failure {
    /// The whole error, with the factors and the nearest primes, for a caller that runs at native
    /// speed.
    #[must_use]
    #[cfg_attr(feature = "expansion", inline)]
    pub const fn explained(&self) -> Message {
        self.diagnosed(None)
    }

    /// The whole error. `steps_left` are those of const evaluation, and `None` at native speed.
    #[inline]
    pub(super) const fn diagnosed(&self, steps_left: Option<Budget>) -> Message {
        let Some(composite) = &self.composite else { return Message::new(self.text.as_str()) };
        let (n, mut budget) = (&composite.number.value, Budget::UNLIMITED);
        let mut peeler = Peeler::new(n);
        if let Some(steps_left) = steps_left {
            (peeler, budget) = (Peeler::splitting_only_words(n), steps_left);
            if n.bits() > u128::BITS {
                return Message::new(self.text.as_str());
            }
        }
        let nearest = nearest_primes(composite, &mut budget);
        let (mut primes, mut budget) = (FactorList::EMPTY, budget.at_most(Budget::SHORT_SEARCH));
        while primes.len < MAX_SHOWN_FACTORS {
            let Some((prime, _)) = peeler.peel(&mut budget) else { break };
            primes.insert(&prime);
        }
        let least = primes.least_above(&Natural::from_u64(1));
        let mut message = self.headline(least.as_ref());
        if least.is_some() {
            append_factors(&mut message, n, &primes);
        }
        message.append("{}{}", &[Text(nearest.as_str()), Text(self.text.split_first_line().1)]);
        message
    }
}

#[inline]
const fn append_factors(message: &mut Message, n: &Natural, primes: &FactorList) {
    let (mut rest, mut last, mut lead) = (n.copy(), Natural::from_u64(1), "\nfactors: ");
    while let Some(prime) = primes.least_above(&last) {
        let exponent = ops::divide_out(&mut rest, &prime);
        message.append("{}{}", &[Text(lead), Arg::Number(&prime)]);
        if exponent > 1 {
            message.append("^{}", &[Count(exponent as u128)]);
        }
        if needs_certificate(&prime) {
            message.append(" (probable prime)", &[]);
        }
        (last, lead) = (prime, " * ");
    }
    if !rest.is(1) {
        message.append(" * {} (not factored)", &[Arg::Number(&rest)]);
    }
}

/// The line for an operand that may be a typo, or nothing.
#[inline]
const fn nearest_primes(composite: &Composite, budget: &mut Budget) -> Message {
    let (number, n) = (&composite.number, &composite.number.value);
    let is_number = !matches!(number.origin, Origin::Der | Origin::Pem);
    if !(composite.is_operand && is_number && n.bits() <= MAX_NEIGHBOUR_BITS) {
        return Message::new("");
    }
    let (Some(below), Some(above)) = (neighbour(n, false, budget), neighbour(n, true, budget))
    else {
        return Message::new("");
    };
    let (down, up) = (ops::abs_diff(n, &below), ops::abs_diff(n, &above));
    let kind = Text(if needs_certificate(&above) { "probable primes" } else { "primes" });
    let args =
        [kind, number.like(&below), Arg::Number(&down), number.like(&above), Arg::Number(&up)];
    Message::format("\nnearest {}: {} (-{}) and {} (+{})", &args)
}

/// The next prime above or below the composite `n`, unless the budget ends first.
#[inline]
const fn neighbour(n: &Natural, is_above: bool, budget: &mut Budget) -> Option<Natural> {
    let mut candidate = n.copy();
    loop {
        let step = Natural::from_u64(1 + candidate.is_odd() as u64);
        candidate = if is_above {
            ops::add(&candidate, &step).expect("it is far below the limit")
        } else {
            ops::abs_diff(&candidate, &step)
        };
        let (limbs, bits) = (candidate.as_le_limbs(), candidate.bits());
        if !budget.spend(costs::TRIAL_DIVISION) {
            return None;
        }
        if limbs.len() == 1 || next_small_factor(limbs, &mut 0).is_none() {
            if !budget.spend_products(3 * bits, limbs.len()) {
                return None;
            }
            if candidate.is_prime() {
                return Some(candidate);
            }
        }
    }
}
