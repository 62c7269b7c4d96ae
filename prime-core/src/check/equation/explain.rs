//! The error for an equation that fails.

use super::coefficients::Tested;
use super::mix_ups::{advise_other_form, name_slip};
use super::sides::{Equation, Relation, Sides};
use crate::check::failure::Failure;
use crate::check::modulus::Modulus;
use crate::check::options::layout::advise_layout;
use crate::check::storage::Storage;
use crate::formula::evaluate::Domain;
use crate::formula::fraction::Fraction;
use crate::formula::node::Node;
use crate::formula::signed::Signed;
use crate::written::message::Arg::{Count, Text};
use crate::written::message::Message;
use crate::written::number::Number;
use crate::written::spelling::Form;

/// The most values that an offer is said to rest on.
const MAX_NAMED: usize = 4;

#[inline]
pub(super) const fn explain(
    m: &mut Modulus<'_>,
    equation: &Equation<'_>,
    sides: &Sides,
    storage: Storage<'_>,
) -> Failure {
    let (budget, tested) = (m.arith.budget, Tested::of(equation));
    if tested.is_some() && !sides.holds && equation.is_circular() {
        return show_sides(m, equation, sides);
    }
    let mut failure = match (equation.under_test(), tested, equation.sides[0]) {
        (Some(constant), ..) => wrong_constant(m, equation, constant, sides.holds),
        (_, Some(tested), [Node::Element(_) | Node::NamedElement(_), ..]) => {
            tested.failure(m, sides.holds)
        }
        _ => return show_sides(m, equation, sides),
    };
    // The right value is worth all the steps that were left, and not just those of a hint.
    let for_hints = core::mem::replace(&mut m.arith.budget, budget);
    let right = sides.right.reduced(&mut m.field());
    m.arith.budget = m.arith.budget.at_most(for_hints);
    let is_element =
        matches!(sides.domain, Domain::Field) && m.tower.degree_of(&right.magnitude) > 1;
    match (equation.under_test(), tested) {
        (Some(constant), _) if !is_element => {
            offer(m, &mut failure, (equation, constant), (sides, &right), storage);
        }
        (_, Some(tested)) => {
            tested.offer(m, &mut failure, &right.magnitude, sides.radix_bits);
            qualify_offer(m, &mut failure, equation, sides);
        }
        _ => {}
    }
    failure
}

/// The constant under test: the index of its leaf, and its number.
type Constant<'a> = (usize, &'a Number);

#[inline]
const fn wrong_constant(
    m: &mut Modulus<'_>,
    equation: &Equation<'_>,
    (index, given): Constant<'_>,
    holds: bool,
) -> Failure {
    let template = if holds {
        "`{}` is {}, which is right modulo p, but does not lie between -p and p"
    } else {
        "`{}` is {}, which does not satisfy this equation"
    };
    let radix = if given.has_radix() { given.radix } else { m.operand.radix };
    m.failure(template, &[Text(equation.names[index]), given.copy().in_radix(radix).shown()])
}

/// Gives the `right` value of a constant that is one number.
#[inline]
const fn offer(
    m: &mut Modulus<'_>,
    failure: &mut Failure,
    (equation, (index, given)): (&Equation<'_>, Constant<'_>),
    (sides, right): (&Sides, &Signed),
    storage: Storage<'_>,
) {
    const WHAT: &str = "the right value";
    let bits = if equation.leaves[index].is_stored { sides.radix_bits } else { 0 };
    let stored = if let Domain::Field = sides.domain {
        m.offer_residue(failure, (WHAT, &right.magnitude), (given, bits));
        given.congruent(&m.arith.shl(&right.magnitude, bits), m.p)
    } else {
        let integer = given.replacement(right.negative, &right.magnitude);
        m.offer(failure, WHAT, &integer);
        integer
    };
    qualify_offer(m, failure, equation, sides);
    if !m.arith.exhausted && !sides.holds {
        name_slip(m, failure, sides, &right.magnitude);
        advise_layout(m, failure, [given, &stored], bits);
        if let Domain::Field = sides.domain {
            advise_other_form(m, failure, equation, (storage, &right.magnitude));
        }
    }
}

/// Says what the offer depends on, or that there is none.
#[inline]
const fn qualify_offer(
    m: &Modulus<'_>,
    failure: &mut Failure,
    equation: &Equation<'_>,
    sides: &Sides,
) {
    const NO_STEPS: &str = "\nat this size there are no steps left to work out the right value; \
        `runtime_assert_prime!` gives it, in a test";
    if m.arith.exhausted {
        failure.text.append(NO_STEPS, &[]);
    } else if !sides.holds {
        name_premises(failure, equation, sides.radix_bits);
        if m.tower.height > 0 {
            failure.text.append("\nit is right for the fields that `extension` defines", &[]);
        }
    }
}

/// Names the other constants of the equation, since an offer is no better than they are.
#[inline]
const fn name_premises(failure: &mut Failure, equation: &Equation<'_>, radix_bits: u32) {
    let (mut index, mut count, mut has_stored) = (0, 0, false);
    while index < equation.names.len() && count <= MAX_NAMED {
        if equation.is_first_of_its_name(index) && !equation.side_names(0, index) {
            let template = match count {
                0 => "\nthat value depends on `{}`",
                MAX_NAMED => " and more",
                _ => ", `{}`",
            };
            failure.text.append(template, &[Text(equation.names[index])]);
            (count, has_stored) = (count + 1, has_stored || equation.leaves[index].is_stored);
        }
        index += 1;
    }
    if has_stored && radix_bits > 0 {
        failure.text.append(", taken to be in Montgomery form outside an exponent", &[]);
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
        m.hint(&mut failure, "both sides are {}", &[Text(left.as_str())]);
    } else {
        m.hint(&mut failure, "the left side is {}", &[Text(left.as_str())]);
        let right = shown(m, &sides.right, is_field);
        m.hint(&mut failure, "the right side is {}", &[Text(right.as_str())]);
    }
    if sides.radix_bits > 0 {
        let bits = Count(sides.radix_bits as u128);
        m.hint(&mut failure, "that is out of Montgomery form, for R = 2^{}", &[bits]);
    }
    failure
}

#[inline]
const fn shown(m: &mut Modulus<'_>, side: &Fraction, is_field: bool) -> Message {
    let value = side.reduced(&mut m.field());
    if is_field {
        return m.shown_element(&value.magnitude);
    }
    Message::format("{}", &[m.in_readable_radix(value.written(Form::Integer(None))).shown()])
}
