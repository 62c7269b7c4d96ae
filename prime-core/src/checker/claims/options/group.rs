//! The claims about the multiplicative group: `factors` of p-1, and a `generator`.

use super::candidate::{Group, ORDERS, trivial_at, unfactored};
use super::element::Element;
use crate::checker::claims::context::Context;
use crate::checker::claims::entries::Entries;
use crate::checker::claims::factor_list::{FactorList, MAX_FACTORS};
use crate::checker::claims::failure::Failure;
use crate::checker::costs;
use crate::checker::written::message::Arg::{self, Count, Text};
use crate::checker::written::number::Number;
use crate::decide::needs_certificate;
use crate::decide::trial::{GROUP_COUNT, next_small_factor};
use crate::natural::number::Natural;
use crate::natural::ops;

#[inline]
pub(crate) const fn factors(
    context: &mut Context<'_>,
    factors: &FactorList,
    proven: bool,
    entries: Entries<'_>,
) -> Option<Failure> {
    let degree = entries.degree();
    require!(too_many(context, factors, degree));
    let operand = context.operand;
    let order = context.field().group_order(degree);
    let name = Text(ORDERS[degree]);
    let mut index = 0;
    while index < factors.len {
        let given = factors.given(index);
        let (q, shown) = (&given.value, given.shown());
        if q.bits() < 2 {
            return context.fail("the factor {} is not prime", &[shown]);
        }
        if !context.arith.div_rem(&order, q).1.is(0) {
            return context.fail(
                "the factor {} does not divide {} = {}",
                &[shown, name, operand.like(&order)],
            );
        }
        if !factors.tested[index] {
            require!(untested_factor(context, &given, proven));
        }
        index += 1;
    }
    let rest = unfactored(context, &order, factors);
    if rest.is(1) {
        return None;
    }
    let template = "a factor is missing: the list leaves {} of {} = {} unaccounted for";
    context.fail(template, &[Arg::Number(&rest), name, operand.like(&order)])
}

#[inline]
const fn untested_factor(context: &mut Context<'_>, q: &Number, proven: bool) -> Option<Failure> {
    if let Some(reason) = context.examine(&q.value) {
        return Some(context.composite(("the factor {} is not prime", &[q.shown()]), q, reason));
    }
    if proven && context.arith.is_const_eval && needs_certificate(&q.value) {
        let template = "`proven` needs a proof of the factor {}, and const evaluation cannot find \
            one\nthe macro can, if you write that factor as a literal in `factors = [..]`";
        return context.fail(template, &[q.shown()]);
    }
    None
}

/// Checks that the element generates the group modulo p. `known` are the primes of p-1 that the
/// user has listed, or else those that the macro has found.
#[inline]
pub(crate) const fn generator(
    context: &mut Context<'_>,
    element: Element<'_>,
    known: Option<&FactorList>,
    safe: bool,
) -> Option<Failure> {
    const WRONG: &str = "{} is not a generator modulo {}";
    require!(element.representation.check(context));
    let primes = primes_of_order(context, known, safe);
    require!(too_many(context, &primes, 1));
    let operand = context.operand;
    let g = element.residue(context);
    let group = Group::new(context, &primes);
    let (shown, is_factored) = (element.shown(&g), group.unfactored.is(1));
    let refutation = match group.refute(context, &g) {
        Some(refutation) => refutation,
        None if is_factored => return None,
        None => return Some(unverifiable(context, element, shown, &group)),
    };
    let mut failure = context.failure(WRONG, &[shown, operand.shown()]);
    refutation.explain(&mut failure, 1);
    element.note_form(context, &mut failure);
    let what =
        if is_factored { "the least generator" } else { "the least that may be a generator" };
    let least = least_generator(context, &primes);
    element.suggest(context, &mut failure, (what, &least), context.p.bits() <= 2);
    if let Some(other) = element.small_in_other_form(context) {
        if group.refute(context, &other.residue).is_none() {
            other.advise(context, &mut failure);
        }
    }
    Some(failure)
}

/// The error for a generator that passes at every prime that is known, 2 among them.
#[inline]
const fn unverifiable(
    context: &mut Context<'_>,
    element: Element<'_>,
    generator: Arg<'_>,
    group: &Group<'_>,
) -> Failure {
    let mut failure = group.unverifiable(context);
    if context.arith.is_const_eval && !context.operand.is_known {
        failure.text.append("\nthe macro searches much further, if you", &[]);
        context.fix_for_macro(&mut failure);
        failure.text.append("\nand so does `runtime_assert_prime!`, in a test", &[]);
    }
    let fix = Text(if element.is_derived {
        "remove `generator` from the attribute's arguments"
    } else {
        "write `non_residue` for `generator`"
    });
    let template = "{} is at least a non-residue; only if that is all you need, {}";
    context.hint(&mut failure, template, &[generator, fix]);
    failure
}

#[inline]
const fn primes_of_order(
    context: &mut Context<'_>,
    known: Option<&FactorList>,
    safe: bool,
) -> FactorList {
    match known {
        Some(known) => *known,
        None if safe => {
            let mut primes = FactorList::EMPTY;
            primes.insert(&Natural::from_u128(2));
            primes.insert(&ops::shr(context.p, 1));
            primes
        }
        None => search_group_order(context, 1),
    }
}

/// The least number that passes at each of these primes of p-1.
#[inline]
pub(crate) const fn least_generator(context: &mut Context<'_>, primes: &FactorList) -> Natural {
    let (group, mut candidate) = ((&ops::predecessor(context.p), primes), 1);
    while trivial_at(context, &Natural::from_u128(candidate), group).is_some()
        && !context.arith.exhausted
    {
        candidate += 1;
    }
    Natural::from_u128(candidate)
}

#[inline]
pub(super) const fn too_many(
    context: &mut Context<'_>,
    factors: &FactorList,
    degree: usize,
) -> Option<Failure> {
    let order = Text(ORDERS[degree]);
    match (factors.overflowed, factors.len) {
        (false, _) => None,
        (true, MAX_FACTORS) => context.fail(
            "{} is over the limit of {} distinct factors",
            &[order, Count(MAX_FACTORS as u128)],
        ),
        (true, _) => context.fail("the product of these factors is larger than {}", &[order]),
    }
}

/// The primes of p^`degree` - 1 that a search finds. It has the factor p^e - 1 for each divisor e
/// of the degree, and each of those is searched only for what the smaller ones do not hold.
///
/// Once a part is left unfactored the search has failed, and the later parts get only trial
/// division, so that the error names no number with a small factor.
#[inline]
pub(crate) const fn search_group_order(context: &mut Context<'_>, degree: usize) -> FactorList {
    let (mut found, mut divisor, mut is_complete) = (FactorList::EMPTY, 1, true);
    while divisor <= degree && !found.overflowed {
        if degree % divisor == 0 {
            let part = context.field().group_order(divisor);
            let new = unfactored(context, &part, &found);
            if is_complete {
                is_complete = context.search_more_factors(&new, &mut found);
            } else {
                add_small_primes(context, new, &mut found);
            }
        }
        divisor += 1;
    }
    found
}

/// Adds the primes of `n` that trial division finds to `found`.
#[inline]
const fn add_small_primes(context: &mut Context<'_>, mut n: Natural, found: &mut FactorList) {
    let mut group = 0;
    let per_group = costs::trial_group(n.limb_count());
    context.arith.charge_steps(GROUP_COUNT as u64 * per_group);
    while !context.arith.exhausted && !n.is(1) {
        let Some(prime) = next_small_factor(n.as_le_limbs(), &mut group) else { return };
        found.insert(&Natural::from_u64(prime));
        context.arith.divide_out(&mut n, &Natural::from_u64(prime));
    }
}
