//! `proven` and `certificate`, as far as they need no curves, which a `const fn` cannot handle.

use crate::checker::claims::context::Context;
use crate::checker::claims::factor_list::FactorList;
use crate::checker::claims::failure::Failure;
use crate::checker::written::number::Number;
use crate::decide::needs_certificate;
use crate::natural::number::Natural;
use crate::natural::ops;

#[inline]
pub(crate) const fn proven(context: &mut Context<'_>) -> Option<Failure> {
    let operand = context.operand;
    if !(context.arith.is_const_eval && needs_certificate(context.p)) {
        return None;
    }
    let template = "{} is too large for the exact test, and const evaluation cannot find a \
        proof\nthe macro can, with the feature `proof-macros` of static-prime, if you";
    let mut failure = context.failure(template, &[operand.shown()]);
    context.fix_for_macro(&mut failure);
    Some(failure)
}

/// Checks that `proved`, the number of the verified file, is p or with `safe` (p-1)/2.
#[inline]
pub(crate) const fn certificate(
    context: &mut Context<'_>,
    proved: &Number,
    safe: bool,
) -> Option<Failure> {
    let (operand, p, proved) = (context.operand, context.p, &proved.value);
    if p.compare(proved).is_eq() || (safe && p.is_odd() && ops::shr(p, 1).compare(proved).is_eq()) {
        return None;
    }
    context.fail("this certificate is for {}, not for {}", &[operand.like(proved), operand.shown()])
}

/// The probable primes that `proven` must find proofs of: p, and the `factors` that the call relies
/// on, but for the one that a file has `certified`.
#[inline]
pub fn unproven(
    p: &Natural,
    is_safe: bool,
    factors: &FactorList,
    certified: Option<&Natural>,
) -> impl Iterator<Item = Natural> {
    // `safe` has shown that 2^(p-1) = 1 and 3 does not divide p. By Pocklington's criterion a
    // proof of (p-1)/2 is then a proof of p too, but not the other way round.
    let subject = ops::shr(p, is_safe.into());
    let all = [subject.clone()].into_iter().chain(factors.iter().filter(move |q| *q != subject));
    all.filter(move |n| needs_certificate(n) && certified != Some(n))
}
