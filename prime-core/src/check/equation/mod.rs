//! The claims of `in_field` and `in_integers`.

mod explain;
mod mix_ups;
pub(crate) mod sides;
#[cfg(test)]
mod tests;
pub(crate) mod turn;

use super::failure::Failure;
use super::modulus::Modulus;
use super::options::montgomery::{check_radix, radix_bits};
use crate::formula::evaluate::{Domain, Scale};
use crate::written::message::Arg::Text;
use crate::written::number::Number;
use sides::{Equation, Sides};

/// The calls that the evaluator makes around one operation.
const BOOKKEEPING_STEPS: u64 = 16;

#[inline]
pub(crate) const fn in_field<'a>(
    m: &mut Modulus<'a>,
    equation: &Equation<'a>,
    montgomery: bool,
    radix: Option<&Number>,
) -> Option<Failure> {
    let mut scale = Scale::OFF;
    if montgomery && equation.has_stored_leaf() {
        require!(check_radix(m, radix));
        scale = Scale::on(radix_bits(m, radix));
    }
    check(m, equation, Domain::Field, scale)
}

#[inline]
pub(crate) const fn in_integers<'a>(
    m: &mut Modulus<'a>,
    equation: &Equation<'a>,
) -> Option<Failure> {
    check(m, equation, Domain::Integers, Scale::OFF)
}

#[inline]
const fn check<'a>(
    m: &mut Modulus<'a>,
    equation: &Equation<'a>,
    domain: Domain,
    scale: Scale,
) -> Option<Failure> {
    (m.turn, m.arith.bookkeeping) = (equation.turn, BOOKKEEPING_STEPS);
    let sides = match Sides::new(&mut m.arith, equation, domain, scale) {
        Ok(sides) => sides,
        Err(fault) => return m.fail("this has no value: {}", &[Text(fault.text)]),
    };
    let is_reduced = match (domain, equation.under_test()) {
        (Domain::Field, Some(index)) => equation.leaves[index].number.value.compare(m.p).is_lt(),
        _ => true,
    };
    if sides.holds && is_reduced { None } else { Some(explain::explain(m, equation, &sides)) }
}
