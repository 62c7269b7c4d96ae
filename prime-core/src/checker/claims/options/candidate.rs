//! Tests a candidate for a generator, in the prime field or in an extension.
//!
//! An element generates a group of order n just if its power n/q is not 1 for any prime q of n.

use super::group::{ORDERS, advise_factors, trivial_at, unfactored};
use crate::checker::claims::context::Context;
use crate::checker::claims::factor_list::FactorList;
use crate::checker::claims::failure::Failure;
use crate::checker::costs;
use crate::checker::written::message::Arg::{self, Text};
use crate::checker::written::message::Message;
use crate::checker::written::spelling::Form;
use crate::natural::number::Natural;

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
