//! The checks of `extension`, and of `generator` in the last field of that.

use super::binomial;
use super::candidate::Group;
use super::element::Element;
use super::group::{self, search_group_order, too_many};
use crate::checker::claims::context::Context;
use crate::checker::claims::entries::{Entries, read_element};
use crate::checker::claims::equation::coefficients::ListUnderTest;
use crate::checker::claims::equation::premises::name_extension_premises;
use crate::checker::claims::equation::sides::Equation;
use crate::checker::claims::factor_list::FactorList;
use crate::checker::claims::failure::Failure;
use crate::checker::claims::representation::Representation;
use crate::checker::costs;
use crate::checker::written::message::Arg::{Count, Text};
use crate::natural::number::Natural;

/// Checks that the polynomial of the last of the `entries` is irreducible.
#[inline]
pub(crate) const fn irreducible(
    context: &mut Context<'_>,
    entries: Entries<'_>,
    representation: Representation<'_>,
) -> Option<Failure> {
    const REDUCIBLE: &str = "this polynomial is reducible modulo {}, and so gives no field";
    require!(entries.build(context, representation));
    let (operand, count) = (context.operand, context.field().factor_count());
    if let Some(1) = count {
        return None;
    }
    let budget = context.arith.budget;
    let mut failure = context.failure(REDUCIBLE, &[operand.shown()]);
    match count {
        Some(count) => {
            failure.text.append_reason("it has {} irreducible factors", &[Count(count as u128)]);
        }
        None => failure.text.append_reason("it has a repeated factor", &[]),
    }
    if context.tower.height > 1 {
        failure.text.append(" over the field before it", &[]);
    }
    name_extension_premises(&mut failure, "the polynomial", (representation, entries));
    if let Some((degree, right_side)) = entries.0[context.tower.height - 1] {
        if !context.has_read_packed_element() && context.tower.remove_binomial() {
            // Starting the failure has cut the budget to that of a hint, which is too little for
            // this search.
            context.arith.budget = budget;
            binomial::suggest(context, &mut failure, (degree as u64, right_side), representation);
        }
    }
    Some(failure)
}

/// The value of `generator`.
#[derive(Clone, Copy)]
pub(crate) enum GeneratorValue<'a> {
    Number(Element<'a>),
    /// A formula beside `extension`, as the first side of an equation.
    Formula(&'a Equation<'a>, Representation<'a>),
}

/// Checks that the candidate generates the group of the last field. `known` are the primes of the
/// group's order that the user has listed, or the macro has found.
#[inline]
pub(crate) const fn generator(
    context: &mut Context<'_>,
    candidate: GeneratorValue<'_>,
    entries: Entries<'_>,
    known: Option<&FactorList>,
    safe: bool,
) -> Option<Failure> {
    const WRONG: &str = "this is not a generator of the extension modulo {}";
    const OR_AT_RUN_TIME: &str = "`runtime_assert_prime!` searches much further, in a test";
    let (formula, representation) = match candidate {
        GeneratorValue::Number(element) => return group::generator(context, element, known, safe),
        GeneratorValue::Formula(formula, representation) => (formula, representation),
    };
    require!(entries.build(context, representation));
    let (operand, degree, mut g) = (context.operand, entries.degree(), Natural::from_u64(0));
    require!(read_element(context, formula, representation, &mut g));
    let primes = if let Some(known) = known { *known } else { search_group_order(context, degree) };
    require!(too_many(context, &primes, degree));
    context.arith.charge_steps(costs::PER_FACTOR_OF_EXTENSION * primes.len as u64);
    let group = &Group::new(context, &primes);
    let refutation = match group.refute(context, &g) {
        Some(refutation) => refutation,
        None if group.unfactored.is(1) => return None,
        None => {
            let mut failure = group.unverifiable(context);
            if context.arith.is_const_eval {
                context.hint(&mut failure, OR_AT_RUN_TIME, &[]);
            }
            return Some(failure);
        }
    };
    let mut failure = context.failure(WRONG, &[operand.shown()]);
    refutation.explain(&mut failure, degree);
    explain_generator(context, &mut failure, (formula, &g), (representation, entries), group);
    Some(failure)
}

/// Adds what was found in place of a generator and, if all the primes are known, one that passes.
#[inline]
const fn explain_generator(
    context: &mut Context<'_>,
    failure: &mut Failure,
    (formula, g): (&Equation<'_>, &Natural),
    (representation, entries): (Representation<'_>, Entries<'_>),
    group: &Group<'_>,
) {
    let bits = representation.for_formula(formula).bits(context);
    let named = ListUnderTest::of_named(formula);
    if let Some(tested) = &named {
        tested.note_found(context, failure);
    }
    if bits > 0 || named.is_none() && formula.names_constant(0) {
        let value = context.shown_element(g);
        if bits > 0 {
            let template = "out of Montgomery form, for R = 2^{}, its value is {}";
            context.hint(failure, template, &[Count(bits as u128), Text(value.as_str())]);
        } else {
            context.hint(failure, "its value is {}", &[Text(value.as_str())]);
        }
    }
    let right = if group.unfactored.is(1) { small_generator(context, group) } else { None };
    if let Some(right) = right {
        if let Some(tested) = &named {
            tested.suggest(context, failure, ("one generator", &right), bits);
        } else {
            let formula = context.shown_element(&right);
            context.hint(failure, "one generator is `{}`", &[Text(formula.as_str())]);
        }
        context.note_choice(failure);
    }
    name_extension_premises(failure, "the field", (representation, entries));
    if let Some(tested) = &named {
        advise_other_form(context, failure, (formula, tested), (representation, entries), group);
    }
}

/// Searches the elements with small coefficients for a generator, until the steps end.
#[inline]
const fn small_generator(context: &mut Context<'_>, group: &Group<'_>) -> Option<Natural> {
    let mut index = 0;
    while context.arith.charge_steps(costs::CANDIDATE) {
        let candidate = context.field().small_element(index);
        if group.refute(context, &candidate).is_none() {
            return Some(candidate);
        }
        index += 1;
    }
    None
}

/// Says so if the coefficients are small once `montgomery` is added or removed, and generate the
/// group then. That they generate it shows little by itself, since many elements do.
#[inline]
const fn advise_other_form(
    context: &mut Context<'_>,
    failure: &mut Failure,
    (formula, tested): (&Equation<'_>, &ListUnderTest<'_>),
    (representation, entries): (Representation<'_>, Entries<'_>),
    group: &Group<'_>,
) {
    let Some(other_bits) = representation.other_bits(context) else { return };
    // A coefficient such as 0 or 1 is small after some common mistake too, so one must not be.
    let (mut index, mut is_significant) = (0, false);
    while index < tested.count {
        if let Some((given, true)) = &tested.given(index) {
            let element = Element { given, representation, is_plain: false, is_derived: false };
            if element.other_form_if_small(context).is_none() {
                return;
            }
            is_significant |= element.small_in_other_form(context).is_some();
        }
        index += 1;
    }
    if !representation.montgomery
        && entries.has_constant()
        && !entries.rebuild_with_montgomery(context, representation)
    {
        return;
    }
    let other = Representation { montgomery: !representation.montgomery, ..representation };
    let mut g = Natural::ZERO;
    let is_read = is_significant && read_element(context, formula, other, &mut g).is_none();
    if is_read && group.refute(context, &g).is_none() {
        Representation::advise(context, failure, other_bits, tested.fix_with_plain().as_str());
    }
}
