//! The values of `generator`, `non_residue` and `root_of_unity` that `read` has read.
//!
//! The body of `read` may be a polynomial, so such a value arrives as a formula. The checks of the
//! prime field take numbers.

use super::context::Context;
use super::entries::read_element;
use super::equation::coefficients::ListUnderTest;
use super::equation::sides::Equation;
use super::failure::Failure;
use super::representation::Representation;
use super::table::{Key, Value, Values};
use crate::checker::written::message::Arg::Text;
use crate::checker::written::number::Number;
use crate::natural::number::Natural;

/// The most elements that one check reads: `root_of_unity` reads all three.
pub(super) const MAX_ELEMENTS: usize = 3;

/// Whether the check of `key` takes a number for one of these values that is a formula.
#[inline]
pub(super) const fn needs_numbers(key: Key, values: Values<'_>) -> bool {
    match (key, values.0) {
        (Key::NonResidue, [(_, Value::Equation(_)), ..]) => true,
        (Key::Generator, [(_, Value::Equation(_)), ..]) => !values.flag(Key::Extension),
        (Key::RootOfUnity, mut rest) => {
            while let [(_, value), later @ ..] = rest {
                if let Value::Equation(_) = value {
                    return true;
                }
                rest = later;
            }
            false
        }
        _ => false,
    }
}

/// Copies the `values` to `replaced`, with one of the `numbers` in place of each formula.
#[inline]
pub(super) const fn replace_formulas<'a>(
    context: &mut Context<'_>,
    values: Values<'a>,
    mut numbers: &'a mut [Number],
    replaced: &mut [(Key, Value<'a>)],
) -> Option<Failure> {
    let (representation, mut index) = (values.representation(Key::Montgomery, Key::RadixBits), 0);
    while index < replaced.len() {
        replaced[index] = values.0[index];
        if let Value::Equation(formula) = replaced[index].1 {
            let [number, rest @ ..] = numbers else { unreachable!() };
            require!(read_number(context, formula, representation.for_formula(formula), number));
            replaced[index].1 = if formula.has_montgomery_value() {
                Value::Number(number)
            } else {
                Value::Plain(number)
            };
            numbers = rest;
        }
        index += 1;
    }
    None
}

/// Sets `number` to the value of `formula`, in the `representation` of the call. A single number
/// keeps its form, in which an error then suggests the right one.
#[inline]
const fn read_number(
    context: &mut Context<'_>,
    formula: &Equation<'_>,
    representation: Representation<'_>,
    number: &mut Number,
) -> Option<Failure> {
    require!(representation.check(context));
    context.arith.charge_steps(formula.steps_to_read());
    let mut residue = Natural::ZERO;
    require!(read_element(context, formula, representation, &mut residue));
    let given = match ListUnderTest::of(formula) {
        Some(tested) if !context.arith.exhausted => tested.given(0),
        _ => None,
    };
    *number = match given {
        Some((given, is_montgomery)) if is_montgomery || !representation.montgomery => given,
        _ => {
            let bits = representation.bits(context);
            Number::ZERO.with_value(&context.arith.shl(&residue, bits))
        }
    };
    None
}

/// Names a constant in the body of `read` that `montgomery` has applied to, which is rarely meant.
#[inline]
pub(super) const fn note_constant(failure: &mut Failure, values: Values<'_>) {
    const NOTE: &str = "\n`{}` in the body of `read` is taken to be in Montgomery form too; only if \
        it is a plain number, write `plain({})`";
    let mut rest = values.0;
    while let [(_, value), later @ ..] = rest {
        if let Value::Equation(formula) | Value::Entry(_, formula) = value {
            if !formula.read_constant.is_empty() && values.flag(Key::Montgomery) {
                return failure.text.append(NOTE, &[Text(formula.read_constant); 2]);
            }
        }
        rest = later;
    }
}
