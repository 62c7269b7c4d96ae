//! The error for an equation that fails.

use super::mix_ups::{hint_at_scale, hint_at_value};
use super::sides::{Equation, Relation, Sides};
use crate::check::failure::Failure;
use crate::check::modulus::Modulus;
use crate::formula::evaluate::Domain;
use crate::formula::fraction::Fraction;
use crate::natural::ops;
use crate::written::message::Arg::{Count, Text};
use crate::written::number::Number;
use crate::written::spelling::Form;

/// The most values that an offer is said to rest on.
const MAX_NAMED: usize = 4;

#[inline]
pub(super) const fn explain(
    m: &mut Modulus<'_>,
    equation: &Equation<'_>,
    sides: &Sides,
) -> Failure {
    let mut failure = match equation.under_test() {
        // On both sides, it has no one right value.
        Some(index) if sides.holds || !equation.is_on_the_right(index) => {
            offer(m, equation, sides, index)
        }
        _ => show_sides(m, equation, sides),
    };
    if let (Domain::Field, Relation::Eq, false) = (sides.domain, equation.relation, sides.holds) {
        hint_at_scale(m, &mut failure, equation, sides.scale);
    }
    failure
}

/// Gives the right value of the constant under test, which is the leaf with this index.
#[inline]
const fn offer(
    m: &mut Modulus<'_>,
    equation: &Equation<'_>,
    sides: &Sides,
    index: usize,
) -> Failure {
    let (given, operand) = (equation.leaves[index].number, m.operand);
    let template = if sides.holds {
        "`{}` is {}, which is right modulo p, but does not lie between -p and p"
    } else {
        "`{}` is {}, which does not satisfy this equation"
    };
    let shown = if given.has_radix() { given.copy() } else { given.copy().in_radix(operand.radix) };
    let mut failure = m.failure(template, &[Text(equation.names[index]), shown.shown()]);
    let right = sides.right.reduced(&mut m.arith);
    let bits = sides.scale.bits(equation.leaves, index);
    let stored = m.arith.shl(&right.magnitude, bits);
    let offered = match sides.domain {
        Domain::Field => given.congruent(&stored, m.p),
        Domain::Integers => given.replacement(right.negative, &right.magnitude),
    };
    if bits == 0 {
        m.hint(&mut failure, "the right value is {}", &[offered.source(operand)]);
    } else {
        let args = [Count(bits as u128), offered.source(operand)];
        m.hint(&mut failure, "in Montgomery form, for R = 2^{}, the right value is {}", &args);
    }
    m.hint_at_fit(&mut failure, &offered);
    if m.arith.exhausted {
        failure
            .text
            .append("\nat this size there are no steps left to work out the right value", &[]);
    } else if !sides.holds {
        name_premises(&mut failure, equation, index);
        hint_at_value(m, &mut failure, (given, &offered), (sides, &right.magnitude));
    }
    failure
}

/// An offer is no better than the other constants of its equation.
#[inline]
const fn name_premises(failure: &mut Failure, equation: &Equation<'_>, under_test: usize) {
    let (mut index, mut count) = (0, 0);
    while index < equation.names.len() && count <= MAX_NAMED {
        if index != under_test && !equation.names[index].is_empty() {
            let template = match count {
                0 => "\nthat value depends on `{}`",
                MAX_NAMED => " and more",
                _ => ", `{}`",
            };
            failure.text.append(template, &[Text(equation.names[index])]);
            count += 1;
        }
        index += 1;
    }
}

#[inline]
const fn show_sides(m: &mut Modulus<'_>, equation: &Equation<'_>, sides: &Sides) -> Failure {
    let is_field = matches!(sides.domain, Domain::Field);
    let template =
        if is_field { "this does not hold modulo {}" } else { "this does not hold for p = {}" };
    let operand = m.operand;
    let mut failure = m.failure(template, &[operand.shown()]);
    let left = shown(m, &sides.left, is_field);
    if let Relation::Ne = equation.relation {
        m.hint(&mut failure, "both sides are {}", &[left.shown()]);
    } else {
        m.hint(&mut failure, "the left side is {}", &[left.shown()]);
        let right = shown(m, &sides.right, is_field);
        m.hint(&mut failure, "the right side is {}", &[right.shown()]);
    }
    if sides.scale.is_on {
        let bits = Count(sides.scale.radix_bits as u128);
        m.hint(&mut failure, "that is out of Montgomery form, for R = 2^{}", &[bits]);
    }
    failure
}

/// A small number reads best in decimal, and an element just below p as a negative one.
#[inline]
const fn shown(m: &mut Modulus<'_>, side: &Fraction, is_field: bool) -> Number {
    let mut number = side.reduced(&mut m.arith).written(Form::Integer(None));
    let opposite = ops::abs_diff(m.p, &number.value);
    if is_field && 4 * opposite.bits() < m.p.bits() {
        number = number.replacement(true, &opposite);
    }
    let radix = if number.value.bits() <= 32 { 10 } else { m.operand.radix };
    number.in_radix(radix)
}
