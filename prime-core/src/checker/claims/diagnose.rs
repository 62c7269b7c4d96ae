//! Adds to the failure of a composite its factors and the nearest primes.

use super::factor_list::FactorList;
use super::failure::{Composite, Failure};
use crate::budget::Budget;
use crate::checker::costs;
use crate::checker::peel::Peeler;
use crate::checker::written::message::Arg::{self, Count, Text};
use crate::checker::written::message::Message;
use crate::checker::written::number::Number;
use crate::checker::written::origin::Origin;
use crate::checker::written::spelling::Form;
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
        let n = &composite.number.value;
        let mut budget =
            if let Some(steps_left) = steps_left { steps_left } else { Budget::UNLIMITED };
        let can_search = steps_left.is_none() || n.bits() <= u128::BITS;
        let nearest = advise_on_typo(composite, can_search, &mut budget);
        let mut peeler =
            if steps_left.is_some() { Peeler::splitting_only_words(n) } else { Peeler::new(n) };
        let (mut primes, mut budget) = (FactorList::EMPTY, budget.at_most(Budget::SHORT_SEARCH));
        while can_search && primes.len < MAX_SHOWN_FACTORS {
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
///
/// A typo in the digits of a wide number is hardly ever in its last ones. A prime nearby would then
/// pass every check, and still be the wrong number.
#[inline]
const fn advise_on_typo(composite: &Composite, can_search: bool, budget: &mut Budget) -> Message {
    const COMPARE: &str =
        "\ncompare it with the published value, since a prime nearby is hardly the one you mean";
    let number = &composite.number;
    match (number.origin, number.value.bits()) {
        _ if !composite.is_operand => Message::new(""),
        (Origin::Der | Origin::Pem, _) => Message::new(""),
        (Origin::Formula, ..=MAX_NEIGHBOUR_BITS) | (_, ..=u128::BITS) if can_search => {
            nearest_primes(number, budget)
        }
        (Origin::Formula, _) => Message::new(""),
        _ => Message::new(COMPARE),
    }
}

/// The line with the primes on both sides of a composite, as far as its type holds them.
#[inline]
const fn nearest_primes(number: &Number, budget: &mut Budget) -> Message {
    let n = &number.value;
    let (Some(below), Some(above)) = (neighbour(n, false, budget), neighbour(n, true, budget))
    else {
        return Message::new("");
    };
    let down = ops::abs_diff(n, &below);
    let kind = Text(if needs_certificate(&above) { "probable prime" } else { "prime" });
    let fits = match number.form {
        Form::Integer(Some(bits)) => above.bits() + number.is_signed as u32 <= bits,
        Form::List(list) => list.holds(&above),
        _ => true,
    };
    if !fits {
        let args = [kind, number.like(&below), Arg::Number(&down)];
        return Message::format("\nnearest {} that fits its type: {} (-{})", &args);
    }
    let up = ops::abs_diff(n, &above);
    let args =
        [kind, number.like(&below), Arg::Number(&down), number.like(&above), Arg::Number(&up)];
    Message::format("\nnearest {}s: {} (-{}) and {} (+{})", &args)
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
