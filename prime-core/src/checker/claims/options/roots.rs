//! The checks of `non_residue`, and of `root_of_unity` with `root_order`.

use super::candidate::{advise_factors, unfactored};
use super::element::Element;
use super::group::too_many;
use super::size::{hint_at_twos, two_adicity_of};
use crate::arith::slice;
use crate::checker::claims::context::Context;
use crate::checker::claims::factor_list::FactorList;
use crate::checker::claims::failure::Failure;
use crate::checker::written::message::Arg::{self, Text};
use crate::checker::written::message::Message;
use crate::checker::written::number::Number;
use crate::decide::needs_certificate;
use crate::natural::number::Natural;
use crate::natural::ops;

/// Checks that the element is no square modulo p.
#[inline]
pub(crate) const fn non_residue(
    context: &mut Context<'_>,
    element: Element<'_>,
) -> Option<Failure> {
    require!(element.representation.check(context));
    let (operand, g) = (context.operand, element.residue(context));
    if !context.arith.is_square(&g) {
        return None;
    }
    let template = "{} is a square modulo {}, so neither a non-residue nor a generator";
    let mut failure = context.failure(template, &[element.shown(&g), operand.shown()]);
    element.note_form(context, &mut failure);
    if let Some(least) = least_non_residue(context) {
        element.suggest(context, &mut failure, ("the least non-residue", &least), context.p.is(3));
    }
    if let Some(other) = element.small_in_other_form(context) {
        if !context.arith.is_square(&other.residue) {
            other.advise(context, &mut failure);
        }
    }
    Some(failure)
}

#[inline]
pub(crate) const fn least_non_residue(context: &mut Context<'_>) -> Option<Natural> {
    let mut candidate = 2;
    while context.p.is_odd() && !context.arith.exhausted {
        if !context.arith.is_square(&Natural::from_u128(candidate)) {
            return Some(Natural::from_u128(candidate));
        }
        candidate += 1;
    }
    None
}

/// An element whose power a root is likely to be, and the words for that power.
pub(crate) type Base<'a> = (Element<'a>, &'static str);

/// Checks that the element has exactly the `claimed` order, or by default the largest power of two
/// in p-1. `listed` are the primes of p-1, if the user has listed them. `base` is the call's
/// generator or non-residue, which bears only on the error.
#[inline]
pub(crate) const fn root_of_unity(
    context: &mut Context<'_>,
    element: Element<'_>,
    claimed: Option<&Number>,
    listed: Option<&FactorList>,
    proven: bool,
    base: Option<Base<'_>>,
) -> Option<Failure> {
    require!(element.representation.check(context));
    let (operand, group_order) = (context.operand, ops::predecessor(context.p));
    let order = match claimed {
        Some(claimed) => claimed.value.copy(),
        None => ops::power_of_two(two_adicity_of(context.p)).expect("it divides p-1"),
    };
    if order.is(0) || !context.arith.div_rem(&group_order, &order).1.is(0) {
        let template = "no element has order {}, which does not divide p-1 = {}";
        let mut failure = context
            .failure(template, &[Text(show_order(&order).as_str()), operand.like(&group_order)]);
        hint_at_twos(context, &mut failure, &order);
        return Some(failure);
    }
    let primes = if let Some(listed) = listed { *listed } else { context.search_factors(&order) };
    require!(check_primes_of_order(context, &order, &primes, proven && listed.is_none()));
    let root = element.residue(context);
    match order_within(context, &root, &order, &primes) {
        Some(actual) if actual.compare(&order).is_eq() => None,
        actual => Some(explain(context, element, (&order, &primes), actual, listed, base)),
    }
}

/// Fails unless `primes` has all the primes of `order`, and with `need_proofs` none that is only
/// probable.
#[inline]
const fn check_primes_of_order(
    context: &mut Context<'_>,
    order: &Natural,
    primes: &FactorList,
    need_proofs: bool,
) -> Option<Failure> {
    require!(too_many(context, primes, 1));
    let mut doubtful = unfactored(context, order, primes);
    let mut index = 0;
    while need_proofs && index < primes.len {
        if needs_certificate(&primes.get(index)) {
            doubtful = primes.get(index);
        }
        index += 1;
    }
    if doubtful.is(1) {
        return None;
    }
    let template = "cannot verify the order, whose factor {} is not known to be prime";
    let mut failure = context.failure(template, &[Arg::Number(&doubtful)]);
    advise_factors(&mut failure, 1);
    Some(failure)
}

/// The order of `root`, if that divides `multiple`, all of whose primes are among these.
#[inline]
pub(crate) const fn order_within(
    context: &mut Context<'_>,
    root: &Natural,
    multiple: &Natural,
    primes: &FactorList,
) -> Option<Natural> {
    let (mut order, mut index) = (Natural::from_u128(1), 0);
    if multiple.is(1) {
        return if root.is(1) { Some(order) } else { None };
    }
    while index < primes.len {
        let (q, mut cofactor) = (primes.get(index), multiple.copy());
        let (exponent, mut needed) = (context.arith.divide_out(&mut cofactor, &q), 0);
        // The part of the root whose order is a power of q.
        let mut part =
            if exponent == 0 { Natural::from_u128(1) } else { context.arith.pow(root, &cofactor) };
        while !part.is(1) {
            if needed == exponent || context.arith.exhausted {
                return None;
            }
            (part, needed) = (context.arith.pow(&part, &q), needed + 1);
        }
        if needed > 0 {
            // They divide p-1, so the power and the product modulo p are the plain ones.
            let power = context.arith.pow(&q, &Natural::from_u128(needed as u128));
            order = context.arith.mul(&order, &power);
        }
        index += 1;
    }
    Some(order)
}

/// The error for a root of the wrong order. `actual` is the root's order, if that divides the
/// claimed one.
#[inline]
const fn explain(
    context: &mut Context<'_>,
    element: Element<'_>,
    (order, primes): (&Natural, &FactorList),
    actual: Option<Natural>,
    listed: Option<&FactorList>,
    base: Option<Base<'_>>,
) -> Failure {
    let (operand, root, wanted) = (context.operand, element.residue(context), show_order(order));
    let args = [element.shown(&root), Text(wanted.as_str()), operand.shown()];
    let mut failure = context.failure("{} is not a root of unity of order {} modulo {}", &args);
    let mut hints = Failure::empty();
    element.note_form(context, &mut hints);
    let (what, right) = root_to_suggest(context, (order, primes), base);
    element.suggest(context, &mut hints, (what, &right), order.is(1) || order.is(2));
    // A value that is a root of a lesser order is hardly one by chance, so its form is right.
    if actual.is_none() {
        advise_other_form(context, &mut hints, element, (order, primes));
    }
    let actual = if actual.is_some() { actual } else { true_order(context, &root, listed) };
    match actual {
        _ if root.is(0) => failure.text.append_reason("it is 0 there", &[]),
        Some(actual) => {
            failure.text.append_reason("its order is {}", &[Text(show_order(&actual).as_str())]);
        }
        None => failure.text.append_reason("its order does not even divide that", &[]),
    }
    failure.text.append("{}", &[Text(hints.text.as_str())]);
    failure
}

/// Says so if the element has this order once `montgomery` is added or removed, unless a common
/// mistake would explain it as well.
#[inline]
const fn advise_other_form(
    context: &mut Context<'_>,
    failure: &mut Failure,
    element: Element<'_>,
    order: (&Natural, &FactorList),
) {
    let Some(other) = element.other_form(context, order.0.bits()) else { return };
    if !has_order(context, &other.residue, order) {
        return;
    }
    let mut repairs = other.repairs();
    while let Some(repaired) = repairs.next(context) {
        if has_order(context, &repaired, order) {
            return;
        }
    }
    other.advise(context, failure);
}

#[inline]
const fn has_order(
    context: &mut Context<'_>,
    n: &Natural,
    (order, primes): (&Natural, &FactorList),
) -> bool {
    matches!(order_within(context, n, order, primes), Some(it) if it.compare(order).is_eq())
}

/// The power of the call's `base` if that has the order, and else that of the least number that
/// gives one. Fields derive their root from their generator, and their other constants from that.
#[inline]
const fn root_to_suggest(
    context: &mut Context<'_>,
    (order, primes): (&Natural, &FactorList),
    base: Option<Base<'_>>,
) -> (&'static str, Natural) {
    let exponent = context.arith.div_rem(&ops::predecessor(context.p), order).0;
    let (mut what, mut candidate, mut next) = ("one root of that order", Natural::from_u128(1), 2);
    if let Some((element, words)) = base {
        (what, candidate, next) = (words, element.residue(context), 1);
    }
    loop {
        // For a power of two, not being a square is all that it takes.
        if order.is_odd() || !context.arith.is_square(&candidate) || context.arith.exhausted {
            let power = context.arith.pow(&candidate, &exponent);
            if is_power_of_two(order)
                || has_order(context, &power, (order, primes))
                || context.arith.exhausted
            {
                return (what, power);
            }
        }
        (what, candidate, next) = ("one root of that order", Natural::from_u128(next), next + 1);
    }
}

/// The order of `root`, or `None` if that has a prime which the search of p-1 does not find, or the
/// budget ends.
#[inline]
const fn true_order(
    context: &mut Context<'_>,
    root: &Natural,
    listed: Option<&FactorList>,
) -> Option<Natural> {
    let group_order = ops::predecessor(context.p);
    let primes =
        if let Some(listed) = listed { *listed } else { context.search_factors(&group_order) };
    let rest = unfactored(context, &group_order, &primes);
    let factored = context.arith.div_rem(&group_order, &rest).0;
    let order = order_within(context, root, &factored, &primes);
    if context.arith.exhausted { None } else { order }
}

#[inline]
const fn is_power_of_two(n: &Natural) -> bool {
    slice::trailing_zeros(n.as_le_limbs()) + 1 == n.bits()
}

/// A large power of two reads best as one.
#[inline]
const fn show_order(order: &Natural) -> Message {
    if is_power_of_two(order) && order.bits() > 10 {
        return Message::format("2^{}", &[Arg::Count(order.bits() as u128 - 1)]);
    }
    Message::format("{}", &[Arg::Number(order)])
}
