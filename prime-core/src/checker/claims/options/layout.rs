//! What limbs or bytes would stand for if they were read in another way.

use crate::checker::claims::advice::{CHANCE_BITS, Repairs};
use crate::checker::claims::context::Context;
use crate::checker::claims::failure::Failure;
use crate::checker::costs;
use crate::checker::written::list_reader::ListReader;
use crate::checker::written::message::Arg::{Count, Text};
use crate::checker::written::number::Number;
use crate::checker::written::spelling::{Form, List};
use crate::natural::number::Natural;

/// The value of a list in the opposite order, and the keyword for that order.
#[inline]
pub(super) const fn reversed(
    context: &mut Context<'_>,
    number: &Number,
) -> Option<(Natural, &'static str)> {
    let Form::List(list) = number.form else { return None };
    let other = List { layout: list.layout.opposite(), ..list };
    match reread(context, &number.value, list, other) {
        Some(value) => Some((value, other.layout.keyword())),
        None => None,
    }
}

/// Says how to write `given`, if it is `right` in the opposite order or in the operand's limb
/// width. Both are in Montgomery form, times 2^`radix_bits`.
#[inline]
pub(crate) const fn advise_layout(
    context: &mut Context<'_>,
    failure: &mut Failure,
    [given, right]: [&Number; 2],
    radix_bits: u32,
) {
    const ADVICE: &str =
        "only if your type keeps {} is the constant right: then write it as `({} = ..";
    let Some((other, how)) = other_layout(context, given, right) else { return };
    let (raw, right) = (context.arith.residue(given), context.arith.residue(right));
    let plain = context.arith.shr(&right, radix_bits);
    if Repairs::new(&raw, radix_bits, 0).include(context, &plain) || context.arith.exhausted {
        return;
    }
    context.hint(failure, ADVICE, &[Text(how), Text(other.layout.keyword())]);
    // Limbs after a keyword have the whole width of their type, which is `u64` by default.
    if !other.layout.is_bytes() && other.element_bits != u64::BITS {
        failure.text.append(", limb_bits = {}", &[Count(other.element_bits as u128)]);
    }
    failure.text.append(")`", &[]);
}

/// The shape in which `given` would be `right`, and the words for it.
#[inline]
pub(crate) const fn other_layout(
    context: &mut Context<'_>,
    given: &Number,
    right: &Number,
) -> Option<(List, &'static str)> {
    let Form::List(list) = given.form else { return None };
    if right.negative || context.p.bits() <= CHANCE_BITS {
        return None;
    }
    let narrow = match context.operand.form {
        Form::List(like) if !like.layout.is_bytes() && !list.layout.is_bytes() => like.element_bits,
        _ => list.element_bits,
    };
    let mut others: &[_] = &[
        (list.layout.opposite(), list.element_bits, "the opposite order"),
        (list.layout, narrow, "the operand's limb width"),
        (list.layout.opposite(), narrow, "the opposite order and the operand's limb width"),
    ];
    while let [(layout, element_bits, how), ref rest @ ..] = *others {
        let other = List { layout, element_bits, ..list };
        let value = reread(context, &given.value, list, other);
        if matches!(value, Some(value) if value.compare(&right.value).is_eq()) {
            return Some((other, how));
        }
        others = rest;
    }
    None
}

#[inline]
const fn reread(
    context: &mut Context<'_>,
    value: &Natural,
    list: List,
    other: List,
) -> Option<Natural> {
    if !context.arith.charge_steps(costs::REREAD_PER_ELEMENT * list.count as u64) {
        return None;
    }
    let mut reader = ListReader::new(other);
    while let Some(index) = reader.wanted() {
        reader.push(list.element(value, index));
    }
    match reader.finish() {
        Ok(number) => Some(number.value),
        Err(_) => None,
    }
}
