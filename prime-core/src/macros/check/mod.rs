//! What the macros check, written once for both routes: the macro calls it on the operands that it
//! can evaluate, and emits a call for const evaluation on the others.

mod failure;
mod group;
mod operand;
mod primality;
#[cfg(test)]
mod tests;

pub use failure::{Composite, Failure, Part};
pub use group::FactorList;
pub use operand::{Layout, ListReader, Operand};
pub use primality::needs_certificate;
pub(crate) use primality::word_passes;

use crate::arith::slice;
use crate::budget::{Budget, Work};
use crate::macros::message::Arg::{Count, Number, Text};
use crate::macros::message::Message;
use crate::natural::number::Natural;
use crate::natural::ops;
use primality::{Reason, examine, examine_after_base_two, examine_up_to_base_two};

/// The most bits that const evaluation tests.
const MAX_CONST_BITS: u32 = 1024;

/// Where the check runs.
#[derive(Clone, Copy)]
pub enum Route {
    /// In the procedural macro.
    Macro,
    /// In const evaluation.
    Const,
}

/// The options of a call: what the user claims beside primality.
#[derive(Clone, Copy)]
pub struct Claims<'a> {
    /// `bits = K`
    pub bits: Option<&'a Natural>,
    /// `safe`
    pub safe: bool,
    /// `two_adicity = K`
    pub two_adicity: Option<&'a Natural>,
    /// `generator = G`
    pub generator: Option<&'a Natural>,
    /// `factors = [..]`
    pub factors: Option<&'a FactorList>,
    /// `proven`, where no certificate can be had.
    pub exact: bool,
}

impl Claims<'_> {
    /// A call without options.
    pub const NONE: Self = Self {
        bits: None,
        safe: false,
        two_adicity: None,
        generator: None,
        factors: None,
        exact: false,
    };
}

/// Returns the failure, if there is one: `?` is not available in a `const fn`.
macro_rules! require {
    ($check:expr) => {
        if let Some(failure) = $check {
            return Some(failure);
        }
    };
}
use require;

/// The first reason why the operand is not the prime that is claimed.
#[must_use]
#[inline]
pub const fn check(operand: &Operand, claims: &Claims<'_>, route: Route) -> Option<Failure> {
    let n = &operand.value;
    let mut budget = match route {
        Route::Macro => Budget::UNLIMITED,
        Route::Const => Budget::CONST_EVALUATION,
    };
    require!(check_limits(n, claims, route));
    // Before primality, because dropped digits explain a composite better than its factors do.
    let mut failure = check_bits(n, claims);
    if failure.is_none() {
        failure = check_primality(n, claims.safe, &mut budget);
    }
    if let Some(mut failure) = failure {
        if !matches!(failure.part, Part::Safe) {
            failure.hint = order_hint(operand, claims, route, &mut budget);
        }
        return Some(failure);
    }
    require!(check_two_adicity(n, claims));
    group::check(n, claims, route, &mut budget)
}

const fn check_limits(n: &Natural, claims: &Claims<'_>, route: Route) -> Option<Failure> {
    if matches!(route, Route::Const) && n.bits() > MAX_CONST_BITS {
        let template = "this constant has {} bits, and const evaluation affords 1,024; wrap the \
            literal in `prime!` where the constant is defined, which works up to 16,384 bits";
        return Failure::of(Part::Operand, template, &[Count(n.bits() as u128)]);
    }
    if claims.exact && needs_certificate(n) {
        let template = "{} is too large for the exact test, and const evaluation cannot find a \
            proof; move `proven` to a `prime!` around the literal where the constant is defined, \
            and enable the `proof` feature of static-prime";
        return Failure::of(Part::Proven, template, &[Number(n)]);
    }
    None
}

const fn check_bits(n: &Natural, claims: &Claims<'_>) -> Option<Failure> {
    match claims.bits {
        Some(bits) if !bits.is(n.bits() as u64) => Failure::of(
            Part::Bits,
            "{} has {} bits, not {}",
            &[Number(n), Count(n.bits() as u128), Number(bits)],
        ),
        _ => None,
    }
}

#[inline]
const fn check_primality(p: &Natural, safe: bool, budget: &mut Budget) -> Option<Failure> {
    if p.bits() < 2 {
        let why =
            if p.is(0) { "every number divides it" } else { "it is a unit, and primes start at 2" };
        return Failure::of(Part::Operand, "{} is not prime: {}", &[Number(p), Text(why)]);
    }
    if !safe {
        return not_prime(p, examine(p, budget));
    }
    // If (p-1)/2 is prime, base 2 proves p prime (Pocklington), and its Lucas test can be spared.
    require!(not_prime(p, examine_up_to_base_two(p, budget)));
    let q = ops::shr(p, 1);
    if q.is(1) {
        return Failure::of(Part::Safe, "{} is not a safe prime: the least one is 5", &[Number(p)]);
    }
    let Some(reason) = examine(&q, budget) else { return None };
    if budget.covers(Work::Lucas, p) {
        require!(not_prime(p, examine_after_base_two(p, budget)));
    }
    let headline = "{} is not a safe prime: (p-1)/2 = {} is not prime";
    Failure::composite(Part::Safe, Message::format(headline, &[Number(p), Number(&q)]), &q, reason)
}

const fn not_prime(n: &Natural, reason: Option<Reason>) -> Option<Failure> {
    let Some(reason) = reason else { return None };
    Failure::composite(Part::Operand, Message::format("{} is not prime", &[Number(n)]), n, reason)
}

/// Points out limbs or bytes that would pass in the opposite order.
#[inline]
const fn order_hint(
    operand: &Operand,
    claims: &Claims<'_>,
    route: Route,
    budget: &mut Budget,
) -> Option<Message> {
    let Some((reversed, keyword)) = &operand.reversed else { return None };
    let passes = check_limits(reversed, claims, route).is_none()
        && check_bits(reversed, claims).is_none()
        && budget.spend_on(Work::BailliePsw, reversed)
        && reversed.is_prime();
    if !passes {
        return None;
    }
    let kind = if needs_certificate(reversed) { "a probable prime" } else { "prime" };
    Some(Message::format(
        "in the opposite order it is {}: did you mean `{} =`?",
        &[Text(kind), Text(keyword)],
    ))
}

const fn check_two_adicity(p: &Natural, claims: &Claims<'_>) -> Option<Failure> {
    let Some(claimed) = claims.two_adicity else { return None };
    let actual = slice::trailing_zeros(ops::predecessor(p).as_le_limbs());
    if claimed.is(actual as u64) {
        return None;
    }
    let template = "{} has two-adicity {}, not {}: p-1 is 2^{} times an odd number";
    Failure::of(
        Part::TwoAdicity,
        template,
        &[Number(p), Count(actual as u128), Number(claimed), Count(actual as u128)],
    )
}
