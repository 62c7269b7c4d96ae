//! The check of `equals`, whose error names the first digit or limb that differs.

use super::layout::reversed;
use crate::checker::claims::context::Context;
use crate::checker::claims::failure::Failure;
use crate::checker::written::message::Arg::{Count, InRadix, Text};
use crate::checker::written::number::Number;
use crate::checker::written::spelling::{Form, List};
use crate::natural::format::Digits;
use crate::natural::number::Natural;

#[inline]
pub(crate) const fn equals(context: &mut Context<'_>, expected: &Number) -> Option<Failure> {
    let (operand, actual, wanted) = (context.operand, context.p, &expected.value);
    if actual.compare(wanted).is_eq() {
        return None;
    }
    let radix =
        if (if operand.has_radix() { operand } else { expected }).radix == 10 { 10 } else { 16 };
    let mut failure = context
        .failure("the operand is {}, not {}", &[InRadix(actual, radix), InRadix(wanted, radix)]);
    match operand.form {
        Form::List(list) if list.holds(wanted) => name_element(&mut failure, list, actual, wanted),
        _ => name_digit(&mut failure, radix as u64, actual, wanted),
    }
    if let Some((reversed, keyword)) = reversed(context, operand) {
        if reversed.compare(wanted).is_eq() {
            let template =
                "only if your type keeps the opposite order are they equal: then write `{} =`";
            context.hint(&mut failure, template, &[Text(keyword)]);
        }
    }
    Some(failure)
}

#[inline]
const fn name_element(failure: &mut Failure, list: List, actual: &Natural, wanted: &Natural) {
    let mut index = 0;
    while list.element(actual, index) == list.element(wanted, index) {
        index += 1;
    }
    let actual = Natural::from_u128(list.element(actual, index) as u128);
    let wanted = Natural::from_u128(list.element(wanted, index) as u128);
    let args = [
        Text(list.layout.noun()),
        Count(index as u128),
        InRadix(&actual, 16),
        InRadix(&wanted, 16),
    ];
    failure.text.append_reason("the {} at index {} is {}, not {}", &args);
}

#[inline]
const fn name_digit(failure: &mut Failure, radix: u64, actual: &Natural, wanted: &Natural) {
    let (actual, wanted) = (Digits::new(actual, radix), Digits::new(wanted, radix));
    let (actual, wanted, mut index) = (actual.as_bytes(), wanted.as_bytes(), 0);
    while index < actual.len() && index < wanted.len() && actual[index] == wanted[index] {
        index += 1;
    }
    let lengths = [Count(actual.len() as u128), Count(wanted.len() as u128)];
    if index == actual.len() || index == wanted.len() {
        return failure.text.append_reason("it has {} digits, not {}", &lengths);
    }
    let args = [Count(index as u128 + 1), Text(digit(actual, index)), Text(digit(wanted, index))];
    failure.text.append_reason("digit {} from the left is {}, not {}", &args);
    if actual.len() != wanted.len() {
        failure.text.append(", and it has {} digits, not {}", &lengths);
    }
}

#[inline]
const fn digit(digits: &[u8], index: usize) -> &str {
    match core::str::from_utf8(digits.split_at(index + 1).0.split_at(index).1) {
        Ok(digit) => digit,
        Err(_) => unreachable!(),
    }
}
