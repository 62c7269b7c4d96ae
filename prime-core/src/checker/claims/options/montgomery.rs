//! The constants of Montgomery form: `r`, `r2`, `r3` and `inv`, for the radix R = 2^K.

use super::layout::advise_layout;
use crate::arith::slice;
use crate::arith::word::inverse_mod_2_128;
use crate::checker::claims::context::Context;
use crate::checker::claims::failure::Failure;
use crate::checker::claims::representation::{Representation, check_odd};
use crate::checker::claims::suggest::spelled;
use crate::checker::written::message::Arg::{Count, Text};
use crate::checker::written::number::Number;
use crate::checker::written::spelling::Form;
use crate::natural::number::Natural;
use crate::natural::ops;

const POWERS: [&str; 3] = ["R", "R^2", "R^3"];

#[inline]
pub(crate) const fn r(
    context: &mut Context<'_>,
    given: &Number,
    radix: Option<&Number>,
) -> Option<Failure> {
    power_of_radix(context, given, 0, radix)
}

#[inline]
pub(crate) const fn r2(
    context: &mut Context<'_>,
    given: &Number,
    radix: Option<&Number>,
) -> Option<Failure> {
    power_of_radix(context, given, 1, radix)
}

#[inline]
pub(crate) const fn r3(
    context: &mut Context<'_>,
    given: &Number,
    radix: Option<&Number>,
) -> Option<Failure> {
    power_of_radix(context, given, 2, radix)
}

/// Checks that `given` is the power of R at this `index` of `POWERS`.
#[inline]
const fn power_of_radix(
    context: &mut Context<'_>,
    given: &Number,
    index: usize,
    radix: Option<&Number>,
) -> Option<Failure> {
    let (operand, representation) = (context.operand, Representation { montgomery: true, radix });
    require!(representation.check(context));
    let bits = representation.bits(context);
    let right = given.replacement(false, &radix_power(context, bits, index));
    if !given.negative && given.value.compare(&right.value).is_eq() {
        return None;
    }
    let suggestion = spelled(&right);
    let mut failure =
        context.failure("this is not {} modulo {}", &[Text(POWERS[index]), operand.shown()]);
    failure.text.append_reason(
        "for R = 2^{} that is {}",
        &[Count(bits as u128), Text(suggestion.as_str())],
    );
    context.note_misfit(&mut failure, &right);
    if radix.is_none() {
        note_default_width(context, &mut failure);
    }
    let residue = context.arith.residue(given);
    if residue.compare(&right.value).is_eq() {
        context.hint(&mut failure, "the value is congruent to that, but not fully reduced", &[]);
    } else if let Some(other) = other_power(context, &residue, bits) {
        context.hint(&mut failure, "the value is {}", &[Text(POWERS[other])]);
    } else {
        advise_layout(context, &mut failure, [given, &right], 0);
    }
    Some(failure)
}

/// Says that the suggestion assumes words of 64 bits, if the operand has no type that gives their
/// width.
#[inline]
const fn note_default_width(context: &Context<'_>, failure: &mut Failure) {
    if !matches!(context.operand.form, Form::Integer(Some(_)) | Form::List(_)) {
        context.hint(failure, "that is for words of 64 bits, since the operand has no type", &[]);
    }
}

/// The power with this index in `POWERS`, for R = 2^`bits`.
#[inline]
pub(crate) const fn radix_power(context: &mut Context<'_>, bits: u32, index: usize) -> Natural {
    let r = context.arith.shl(&Natural::from_u128(1), bits);
    context.arith.pow(&r, &Natural::from_u128(index as u128 + 1))
}

#[inline]
const fn other_power(context: &mut Context<'_>, residue: &Natural, bits: u32) -> Option<usize> {
    let mut index = 0;
    while index < POWERS.len() {
        if radix_power(context, bits, index).compare(residue).is_eq() {
            return Some(index);
        }
        index += 1;
    }
    None
}

/// Checks `inv`. If the call `negates` a constant, as in `inv = MU.wrapping_neg()`, the suggestion
/// is for that constant.
#[inline]
pub(crate) const fn inv(
    context: &mut Context<'_>,
    given: &Number,
    negates: bool,
) -> Option<Failure> {
    const WRONG: &str = "this is not -1/p modulo 2^{} for p = {}";
    require!(check_odd(context));
    let (operand, width) = (context.operand, context.width().word_bits);
    let minus = negated_inverse(context.p, width);
    if is_word(given, minus, width) {
        return None;
    }
    let word = ops::power_of_two(width).expect("it has at most 128 bits");
    let plus = ops::abs_diff(&word, &Natural::from_u128(minus));
    let (what, right) = if negates {
        // A wider signed type is a cast that was made for the negation.
        let has_own_type = matches!(given.form, Form::Integer(Some(bits)) if bits == width);
        let constant = Number { is_signed: given.is_signed && has_own_type, ..given.copy() };
        ("the constant that it negates is to hold +1/p, which", constant.congruent(&plus, &word))
    } else {
        ("that", given.congruent(&Natural::from_u128(minus), &word))
    };
    let suggestion = spelled(&right);
    let mut failure = context.failure(WRONG, &[Count(width as u128), operand.shown()]);
    failure.text.append_reason("{} is {}", &[Text(what), Text(suggestion.as_str())]);
    context.note_misfit(&mut failure, &right);
    note_default_width(context, &mut failure);
    if !negates && is_word(given, minus.wrapping_neg(), width) {
        let text =
            "the value is +1/p, which some code keeps; the suggestion is for code that keeps -1/p";
        context.hint(&mut failure, text, &[]);
    }
    Some(failure)
}

/// -1/p modulo 2^`width`.
#[inline]
pub(crate) const fn negated_inverse(p: &Natural, width: u32) -> u128 {
    inverse_mod_2_128(slice::low_u128(p.as_le_limbs())).wrapping_neg() & u128::MAX >> (128 - width)
}

/// Whether `given` is the lowest `width` bits of `word`, as an unsigned or a signed integer.
#[inline]
const fn is_word(given: &Number, word: u128, width: u32) -> bool {
    let wanted =
        if given.negative { word.wrapping_neg() } else { word } & u128::MAX >> (128 - width);
    matches!(given.value.to_u128(), Some(value) if value == wanted)
}
