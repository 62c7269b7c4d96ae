//! The checks of `in_field` and `in_integers`. A named value that stands alone on the left of `==`
//! is the *constant under test*. It must also be reduced modulo p, and the error suggests its right
//! value.

pub(crate) mod coefficients;
mod explain;
pub(crate) mod iteration;
mod mix_ups;
pub(crate) mod premises;
pub(crate) mod sides;
#[cfg(test)]
mod tests;

use super::context::Context;
use super::entries::Entries;
use super::failure::Failure;
use super::representation::Representation;
use crate::checker::costs;
use crate::checker::formula::evaluate::Domain;
use crate::checker::written::message::Arg::Text;
use sides::{Equation, Sides};

#[inline]
pub(crate) const fn in_field<'a>(
    context: &mut Context<'a>,
    equation: &Equation<'a>,
    representation: Representation<'_>,
    entries: Entries<'_>,
) -> Option<Failure> {
    if let Entries([Some(_), ..]) = entries {
        require!(entries.build(context, representation));
    }
    require!(representation.for_formula(equation).check(context));
    check(context, equation, Domain::Field, (representation, entries))
}

#[inline]
pub(crate) const fn in_integers<'a>(
    context: &mut Context<'a>,
    equation: &Equation<'a>,
) -> Option<Failure> {
    check(
        context,
        equation,
        Domain::Integers,
        (Representation { montgomery: false, radix: None }, Entries::NONE),
    )
}

#[inline]
const fn check<'a>(
    context: &mut Context<'a>,
    equation: &Equation<'a>,
    domain: Domain,
    (representation, entries): (Representation<'_>, Entries<'_>),
) -> Option<Failure> {
    (context.iteration, context.arith.bookkeeping) = (equation.iteration, costs::AROUND_IN_FORMULA);
    let radix_bits = representation.for_formula(equation).bits(context);
    let sides = match Sides::new(&mut context.field(), equation, domain, radix_bits) {
        Ok(sides) => sides,
        Err(fault) => return context.fail("this has no value: {}", &[Text(fault.text)]),
    };
    if sides.holds && !(sides.left.is_unreduced && equation.has_constant_under_test()) {
        None
    } else {
        Some(explain::explain(context, equation, &sides, (representation, entries)))
    }
}
