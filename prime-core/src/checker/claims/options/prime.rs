//! The checks that the operand is prime, and of `safe`.

use super::layout::reversed;
use crate::checker::claims::context::Context;
use crate::checker::claims::failure::{Failure, OR_IN_A_TEST};
use crate::checker::written::message::Arg::{Count, Text};
use crate::decide::needs_certificate;
use crate::natural::number::Natural;
use crate::natural::ops;
use crate::reason::Reason;

/// The most bits that const evaluation tests.
const MAX_CONST_BITS: u32 = 1024;

const TOO_WIDE: &str = "this constant has {} bits, and const evaluation affords 1,024\n\
    the macro tests it if you";

/// Checks that the operand is prime. If (p-1)/2 is prime, base 2 proves p prime (Pocklington), so
/// with `safe` the Lucas test is spared.
#[inline]
pub(crate) const fn prime(context: &mut Context<'_>, safe: bool) -> Option<Failure> {
    let (operand, p) = (context.operand, context.p);
    if context.arith.is_const_eval && p.bits() > MAX_CONST_BITS {
        let mut failure = context.failure(TOO_WIDE, &[Count(p.bits() as u128)]);
        context.fix_for_macro(&mut failure);
        failure.text.append(OR_IN_A_TEST, &[]);
        return Some(failure);
    }
    if p.bits() < 2 {
        let why = if p.is(0) { Reason::Zero } else { Reason::One };
        return context.fail("{} is not prime: {}", &[operand.shown(), Text(why.text().as_str())]);
    }
    let reason = if safe { context.examine_up_to_base_two(p) } else { context.examine(p) };
    let Some(mut failure) = not_prime(context, reason) else { return None };
    hint_at_order(context, &mut failure, None);
    Some(failure)
}

#[inline]
pub(crate) const fn safe(context: &mut Context<'_>) -> Option<Failure> {
    let (operand, p, q) = (context.operand, context.p, ops::shr(context.p, 1));
    if q.is(1) {
        return context.fail("{} is not a safe prime: the least one is 5", &[operand.shown()]);
    }
    let Some(reason) = context.examine(&q) else { return None };
    let headline = "{} is not a safe prime: (p-1)/2 = {} is not prime";
    let failure = context.composite(
        (headline, &[operand.shown(), operand.like(&q)]),
        &operand.with_value(&q),
        reason,
    );
    let graver = context.examine_after_base_two(p);
    require!(not_prime(context, graver));
    Some(failure)
}

#[inline]
const fn not_prime(context: &mut Context<'_>, reason: Option<Reason>) -> Option<Failure> {
    let (operand, Some(reason)) = (context.operand, reason) else { return None };
    Some(context.composite(("{} is not prime", &[operand.shown()]), operand, reason))
}

/// Points out limbs or bytes that would be prime, and have these `bits`, in the opposite order.
#[inline]
pub(super) const fn hint_at_order(
    context: &mut Context<'_>,
    failure: &mut Failure,
    bits: Option<&Natural>,
) {
    let Some((reversed, keyword)) = reversed(context, context.operand) else { return };
    // Without `bits` to confirm it, a short typo is too often prime backwards.
    let is_significant = match bits {
        Some(bits) => bits.is(reversed.bits() as u64),
        None => reversed.bits() > u64::BITS,
    };
    if !is_significant || reversed.bits() < 2 || context.examine(&reversed).is_some() {
        return;
    }
    let kind = if needs_certificate(&reversed) { "a probable prime" } else { "prime" };
    let template = "only if your type keeps the opposite order is it {}: then write `{} =`";
    context.hint(failure, template, &[Text(kind), Text(keyword)]);
}
