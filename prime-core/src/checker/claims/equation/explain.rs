//! The error for an equation that fails. For a constant that stands alone on the left of `==`, it
//! suggests the right value. Otherwise it shows both sides.

use super::coefficients::{ListUnderTest, UNREDUCED_INSIDE};
use super::mix_ups::name_mix_ups;
use super::premises::name_premises;
use super::sides::{Equation, Relation, Sides};
use crate::checker::claims::context::Context;
use crate::checker::claims::entries::Entries;
use crate::checker::claims::failure::Failure;
use crate::checker::claims::representation::Representation;
use crate::checker::claims::suggest::spelled_with_integer;
use crate::checker::formula::evaluate::Domain;
use crate::checker::formula::fraction::Fraction;
use crate::checker::formula::node::Node;
use crate::checker::formula::signed::Signed;
use crate::checker::written::message::Arg::{Count, Text};
use crate::checker::written::message::Message;
use crate::checker::written::number::Number;
use crate::checker::written::spelling::Form;

/// The most bits of a wrong value that is spelled out. A message has the space for only two longer
/// numbers, which are the right value in its two forms.
const MAX_SPELLED_BITS: u32 = 1024;

const RIGHT_VALUE: &str = "the right value";
const NO_STEPS: &str = "\nat this size there are no steps left to work out the right value; \
    `runtime_assert_prime!` gives it, in a test";

#[inline]
pub(super) const fn explain(
    context: &mut Context<'_>,
    equation: &Equation<'_>,
    sides: &Sides,
    settings: (Representation<'_>, Entries<'_>),
) -> Failure {
    let budget = context.arith.budget;
    if !matches!(equation.relation, Relation::Eq) || !sides.holds && equation.is_circular() {
        return show_sides(context, equation, sides);
    }
    let (constant, tested) = (equation.under_test(), ListUnderTest::of(equation));
    let mut failure = match (constant, &tested, equation.left(), equation.read_left()) {
        (Some(constant), ..) => wrong_constant(context, equation, constant, sides),
        (_, Some(tested), [Node::Element(_) | Node::NamedElement(_), ..], _) => {
            tested.failure(context, sides)
        }
        _ if sides.holds => context.failure(UNREDUCED_INSIDE, &[]),
        (.., Some(leaf)) => wrong_read_value(context, equation, leaf, sides),
        _ => return show_sides(context, equation, sides),
    };
    if context.has_read_packed_element() {
        return failure;
    }
    // Starting the failure has cut the budget to that of a hint. The right value matters more, so
    // it gets all the steps that were left.
    let for_hints = core::mem::replace(&mut context.arith.budget, budget);
    let right = sides.right.reduced(&mut context.field());
    context.arith.budget = context.arith.budget.at_most(for_hints);
    let is_field = matches!(sides.domain, Domain::Field);
    let is_number = !is_field || context.tower.degree_of(&right.magnitude) == 1;
    match (constant, &tested, equation.read_left()) {
        (Some(constant), ..) if is_number => {
            suggest(context, &mut failure, (equation, constant), (sides, &right));
        }
        // If that constant should have been plain, the Montgomery form is what the value has now.
        (_, None, Some(leaf))
            if is_number && (equation.read_constant.is_empty() || sides.radix_bits == 0) =>
        {
            let integer = &Number::ZERO;
            suggest(context, &mut failure, (equation, (leaf, integer)), (sides, &right));
        }
        (_, None, _) => {
            let right = context.shown_element(&right.magnitude);
            let form = Text(if sides.radix_bits > 0 { "in plain form, " } else { "" });
            context.hint(
                &mut failure,
                "{}{} is {}",
                &[form, Text(RIGHT_VALUE), Text(right.as_str())],
            );
        }
        (_, Some(tested), _) => {
            tested.suggest(
                context,
                &mut failure,
                (RIGHT_VALUE, &right.magnitude),
                sides.radix_bits,
            );
        }
    }
    if context.arith.exhausted {
        failure.text.append(NO_STEPS, &[]);
    } else if !sides.holds {
        name_premises(context, &mut failure, equation, settings);
        if let Some(tested) = &tested {
            name_mix_ups(context, &mut failure, tested, (sides, &right), settings);
        }
    }
    failure
}

/// The constant under test: the index of its leaf, and its number.
type Constant<'a> = (usize, &'a Number);

#[inline]
const fn wrong_constant(
    context: &mut Context<'_>,
    equation: &Equation<'_>,
    (index, given): Constant<'_>,
    sides: &Sides,
) -> Failure {
    let name = Text(equation.names[index]);
    // The source more likely has the plain value, inside a call that converts it.
    if !sides.holds && sides.radix_bits > 0 && equation.leaves[index].is_montgomery {
        let mut failure = context.failure("`{}` does not satisfy this equation", &[name]);
        let found = given.congruent(&sides.left.numerator.magnitude, context.p);
        let text = if found.value.bits() <= MAX_SPELLED_BITS {
            spelled_with_integer(&found)
        } else {
            Message::format("{}", &[found.shown()])
        };
        context.note_found_in_plain_form(&mut failure, &text);
        return failure;
    }
    let template = if sides.holds {
        "`{}` is {}, which is right modulo p, but does not lie between -p and p"
    } else {
        "`{}` is {}, which does not satisfy this equation"
    };
    let found = context.as_found(given);
    context.failure(template, &[name, found.shown()])
}

/// The start of the error for a constant that `read` has made a formula of, such as a polynomial.
#[inline]
const fn wrong_read_value(
    context: &mut Context<'_>,
    equation: &Equation<'_>,
    leaf: usize,
    sides: &Sides,
) -> Failure {
    let name = Text(equation.names[leaf]);
    let mut failure = context.failure("`{}` does not satisfy this equation", &[name]);
    let found = shown(context, &sides.left, true);
    if sides.radix_bits > 0 {
        context.note_found_in_plain_form(&mut failure, &found);
    } else {
        context.hint(&mut failure, "its value is {}", &[Text(found.as_str())]);
    }
    failure
}

/// Gives the `right` value of a constant that is one number.
#[inline]
const fn suggest(
    context: &mut Context<'_>,
    failure: &mut Failure,
    (equation, (index, given)): (&Equation<'_>, Constant<'_>),
    (sides, right): (&Sides, &Signed),
) {
    if let Domain::Field = sides.domain {
        let bits = if equation.leaves[index].is_montgomery { sides.radix_bits } else { 0 };
        context.suggest_residue(failure, (RIGHT_VALUE, &right.magnitude), (given, bits));
    } else {
        context.suggest(failure, RIGHT_VALUE, &given.replacement(right.negative, &right.magnitude));
    }
}

#[inline]
const fn show_sides(context: &mut Context<'_>, equation: &Equation<'_>, sides: &Sides) -> Failure {
    let is_field = matches!(sides.domain, Domain::Field);
    let template =
        if is_field { "this does not hold modulo {}" } else { "this does not hold for p = {}" };
    let operand = context.operand;
    let mut failure = context.failure(template, &[operand.shown()]);
    let left = shown(context, &sides.left, is_field);
    if let Relation::Ne = equation.relation {
        context.hint(&mut failure, "both sides are {}", &[Text(left.as_str())]);
    } else {
        context.hint(&mut failure, "the left side is {}", &[Text(left.as_str())]);
        let right = shown(context, &sides.right, is_field);
        context.hint(&mut failure, "the right side is {}", &[Text(right.as_str())]);
    }
    note_form(context, &mut failure, sides);
    failure
}

/// Says that the value which was shown last is not the number that the program keeps.
#[inline]
const fn note_form(context: &Context<'_>, failure: &mut Failure, sides: &Sides) {
    if sides.radix_bits > 0 {
        let bits = Count(sides.radix_bits as u128);
        context.hint(failure, "that is out of Montgomery form, for R = 2^{}", &[bits]);
    }
}

#[inline]
const fn shown(context: &mut Context<'_>, side: &Fraction, is_field: bool) -> Message {
    let value = side.reduced(&mut context.field());
    if is_field {
        return context.shown_element(&value.magnitude);
    }
    Message::format("{}", &[context.in_readable_radix(value.written(Form::Integer(None))).shown()])
}
