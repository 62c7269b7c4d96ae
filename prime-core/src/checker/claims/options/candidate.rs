//! Tests a candidate for a generator, in the prime field or in an extension.
//!
//! An element generates a group of order n just if its power n/q is not 1 for any prime q of n.

use crate::checker::claims::context::Context;
use crate::checker::claims::factor_list::FactorList;
use crate::checker::claims::failure::Failure;
use crate::checker::costs;
use crate::checker::extension::tower::MAX_DEGREE;
use crate::checker::written::message::Arg::{self, Text};
use crate::checker::written::message::Message;
use crate::checker::written::spelling::Form;
use crate::natural::number::Natural;

/// The order of the group, by the degree of its field.
pub(super) const ORDERS: [&str; MAX_DEGREE + 1] = [
    "", "p-1", "p^2-1", "p^3-1", "p^4-1", "p^5-1", "p^6-1", "p^7-1", "p^8-1", "p^9-1", "p^10-1",
    "p^11-1", "p^12-1",
];

/// The multiplicative group of the last field of a `Context`.
pub(super) struct Group<'a> {
    pub(super) order: Natural,
    /// The primes of the order that are known.
    pub(super) primes: &'a FactorList,
    /// What is left of the order without those. It is 1 if they are all.
    pub(super) unfactored: Natural,
}

/// Why an element is no generator.
#[allow(clippy::large_enum_variant)] // There is no allocator to box the prime with.
pub(super) enum Refutation {
    Zero,
    /// The element's power order/q is 1 for this prime q.
    TrivialAt(Natural),
}

impl<'a> Group<'a> {
    #[inline]
    pub(super) const fn new(context: &mut Context<'_>, primes: &'a FactorList) -> Self {
        let degree = context.tower.degree();
        let order = context.field().group_order(degree);
        Self { unfactored: unfactored(context, &order, primes), order, primes }
    }

    /// Why `g` is no generator, if the known primes show that.
    #[inline]
    pub(super) const fn refute(
        &self,
        context: &mut Context<'_>,
        g: &Natural,
    ) -> Option<Refutation> {
        if g.is(0) {
            return Some(Refutation::Zero);
        }
        match trivial_at(context, g, (&self.order, self.primes)) {
            Some(q) => Some(Refutation::TrivialAt(q)),
            None => None,
        }
    }

    /// The error for an element that no known prime refutes, while others are not known.
    #[inline]
    pub(super) const fn unverifiable(&self, context: &mut Context<'_>) -> Failure {
        const HEADLINE: &str =
            "cannot verify the generator: the search did not factor {}, which divides {}";
        let order = Text(ORDERS[context.tower.degree()]);
        let mut failure = context.failure(HEADLINE, &[Arg::Number(&self.unfactored), order]);
        advise_factors(&mut failure, context.tower.degree());
        self.note_found_primes(context, &mut failure);
        Failure { is_undecided: true, ..failure }
    }

    /// Lists the known primes, as the start of the option `factors`.
    #[inline]
    const fn note_found_primes(&self, context: &mut Context<'_>, failure: &mut Failure) {
        let (mut list, mut previous) = (Message::new(""), Natural::from_u64(1));
        while let Some(prime) = self.primes.least_above(&previous) {
            if !context.arith.charge_steps(costs::SHOW_PER_LIMB * (1 + prime.limb_count() as u64)) {
                return;
            }
            let source = Arg::Source(&prime, Form::Integer(None), 10);
            list.append(if previous.is(1) { "{}" } else { ", {}" }, &[source]);
            previous = prime;
        }
        context.hint(failure, "those found so far are `factors = [{}]`", &[Text(list.as_str())]);
    }
}

impl Refutation {
    /// Adds this reason to the headline of an error about a field of this degree.
    #[inline]
    pub(super) const fn explain(&self, failure: &mut Failure, degree: usize) {
        match self {
            Self::Zero => failure.text.append_reason("it is 0 there", &[]),
            Self::TrivialAt(q) if degree == 1 && q.is(2) => {
                failure.text.append_reason("it is a square there", &[]);
            }
            Self::TrivialAt(q) => {
                let args = [Text(ORDERS[degree]), Arg::Number(q)];
                failure.text.append_reason("its power ({})/q is 1 for q = {}", &args);
            }
        }
    }
}

/// Adds the line that asks for the primes of the order of the group, in a field of this degree.
#[inline]
pub(super) const fn advise_factors(failure: &mut Failure, degree: usize) {
    const LIST: &str = "\nlist the primes of {} in `factors = [..]` (the command {})";
    let command = if degree == 1 {
        "`static-prime field` finds them, given p"
    } else {
        "`static-prime factor` finds them"
    };
    failure.text.append(LIST, &[Text(ORDERS[degree]), Text(command)]);
}

/// What is left of `n` without these primes.
#[inline]
pub(super) const fn unfactored(
    context: &mut Context<'_>,
    n: &Natural,
    primes: &FactorList,
) -> Natural {
    let (mut rest, mut index) = (n.copy(), 0);
    while index < primes.len {
        context.arith.divide_out(&mut rest, &primes.get(index));
        index += 1;
    }
    rest
}

/// One of the `primes` of the group's `order` for which g^(order/q) = 1. In the prime field, q = 2
/// takes no power.
#[inline]
pub(super) const fn trivial_at(
    context: &mut Context<'_>,
    g: &Natural,
    (order, primes): (&Natural, &FactorList),
) -> Option<Natural> {
    let is_prime_field = context.tower.height == 0;
    if is_prime_field && context.p.is_odd() && context.arith.is_square(g) {
        return Some(Natural::from_u128(2));
    }
    let (mut others, mut index) = (FactorList::EMPTY, 0);
    while index < primes.len {
        let q = primes.get(index);
        let steps = costs::PER_FACTOR + costs::PER_EARLIER_FACTOR * index as u64;
        if (q.is_odd() || !is_prime_field) && context.arith.charge_steps(steps) {
            others.insert(&q);
        }
        index += 1;
    }
    if others.len == 0 {
        return None;
    }
    let exponent = context.arith.div_rem(order, &others.product(0, others.len)).0;
    let power = power_in_field(context, g, &exponent);
    trivial_among(context, &power, &others, (0, others.len))
}

#[inline]
const fn power_in_field(context: &mut Context<'_>, base: &Natural, exponent: &Natural) -> Natural {
    let field = &mut context.field();
    in_field!(field.pow(base, exponent))
}

/// Finds a prime q in the range for which g^(order/q) = 1. `power` is g to the order over the
/// product of the primes in the range. Halving the range by bits lets k primes share their
/// squarings, which then cost log k full powers and not k.
#[inline]
const fn trivial_among(
    context: &mut Context<'_>,
    power: &Natural,
    primes: &FactorList,
    (from, to): (usize, usize),
) -> Option<Natural> {
    if power.is(1) {
        return Some(primes.get(from));
    }
    if to - from == 1 || !context.arith.charge_steps(costs::PER_FACTOR * (to - from) as u64) {
        return None;
    }
    let (mut middle, mut end, mut balance) = (from, to, 0);
    while middle < end {
        if balance <= 0 && middle + 1 < to {
            (balance, middle) = (balance + primes.bits(middle) as i64, middle + 1);
        } else {
            (balance, end) = (balance - primes.bits(end - 1) as i64, end - 1);
        }
    }
    let left = power_in_field(context, power, &primes.product(middle, to));
    require!(trivial_among(context, &left, primes, (from, middle)));
    let right = power_in_field(context, power, &primes.product(from, middle));
    trivial_among(context, &right, primes, (middle, to))
}
