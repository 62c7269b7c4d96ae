//! The claims of `in_field` and `in_integers`.

pub(crate) mod coefficients;
mod explain;
pub(crate) mod iteration;
mod mix_ups;
pub(crate) mod premises;
pub(crate) mod sides;
#[cfg(test)]
mod tests;

use super::context::Modulus;
use super::failure::Failure;
use super::levels::Levels;
use super::representation::Storage;
use crate::checker::formula::evaluate::{BOOKKEEPING_STEPS, Domain};
use crate::checker::formula::node::Node;
use crate::checker::written::message::Arg::Text;
use sides::{Equation, Sides};

#[inline]
pub(crate) const fn in_field<'a>(
    m: &mut Modulus<'a>,
    equation: &Equation<'a>,
    storage: Storage<'_>,
    levels: Levels<'_>,
) -> Option<Failure> {
    if let Levels([Some(_), ..]) = levels {
        require!(levels.build(m, storage));
    }
    require!(storage.for_formula(equation).check(m));
    check(m, equation, Domain::Field, (storage, levels))
}

#[inline]
pub(crate) const fn in_integers<'a>(
    m: &mut Modulus<'a>,
    equation: &Equation<'a>,
) -> Option<Failure> {
    check(m, equation, Domain::Integers, (Storage { montgomery: false, radix: None }, Levels::NONE))
}

#[inline]
const fn check<'a>(
    m: &mut Modulus<'a>,
    equation: &Equation<'a>,
    domain: Domain,
    (storage, levels): (Storage<'_>, Levels<'_>),
) -> Option<Failure> {
    (m.turn, m.arith.bookkeeping) = (equation.turn, BOOKKEEPING_STEPS);
    let radix_bits = storage.for_formula(equation).bits(m);
    let sides = match Sides::new(&mut m.field(), equation, domain, radix_bits) {
        Ok(sides) => sides,
        Err(fault) => return m.fail("this has no value: {}", &[Text(fault.text)]),
    };
    let is_reduced = match (domain, equation.under_test()) {
        (Domain::Field, Some((_, given))) => given.value.compare(m.p).is_lt(),
        (Domain::Field, None) => match equation.sides[0] {
            [Node::Element(_) | Node::NamedElement(_), ..] => {
                coefficients::are_reduced(equation, m.p)
            }
            _ => true,
        },
        (Domain::Integers, _) => true,
    };
    if sides.holds && is_reduced {
        None
    } else {
        Some(explain::explain(m, equation, &sides, (storage, levels)))
    }
}
