//! The usual mistakes behind an equation that fails.

use super::sides::{Equation, Sides};
use crate::check::failure::Failure;
use crate::check::modulus::Modulus;
use crate::check::options::layout::other_layout;
use crate::check::options::montgomery::{USUAL_RADIXES, hint_at_radix, likely_radix, usual_radix};
use crate::formula::evaluate::{Domain, Scale};
use crate::natural::number::Natural;
use crate::written::message::Arg::Text;
use crate::written::number::Number;

/// Says how the constant under test is related to the value that is offered for it.
#[inline]
pub(super) const fn hint_at_value(
    m: &mut Modulus<'_>,
    failure: &mut Failure,
    (given, offered): (&Number, &Number),
    (sides, right): (&Sides, &Natural),
) {
    let left = &sides.left.numerator.magnitude;
    let is_field = matches!(sides.domain, Domain::Field);
    if if is_field { m.arith.add(left, right).is(0) } else { left.compare(right).is_eq() } {
        m.hint(failure, "the constant is the negative of the right value", &[]);
    }
    if is_field && m.arith.mul(left, right).is(1) {
        m.hint(failure, "the constant is the inverse of the right value", &[]);
    }
    if let Some(other) = other_layout(m, given, &offered.value) {
        let args = [Text(other.mix_up), Text(other.form.as_str())];
        m.hint(failure, "the constant is right {}: did you mean `{}`?", &args);
    }
}

/// Names the first way into or out of Montgomery form under which the equation would hold.
#[inline]
pub(super) const fn hint_at_scale(
    m: &mut Modulus<'_>,
    failure: &mut Failure,
    equation: &Equation<'_>,
    scale: Scale,
) {
    if !m.p.is_odd() {
        return;
    }
    let likely = if scale.is_on { scale.radix_bits } else { likely_radix(m.operand) };
    let has_stored_leaf = equation.has_stored_leaf();
    if !scale.is_on && has_stored_leaf && holds(m, equation, Scale::on(likely)) {
        return hint_at_radix(m, failure, ("the equation holds", likely), false);
    }
    let holds_plain = scale.is_on && holds(m, equation, Scale::OFF);
    let odd_one = match odd_one_out(m, equation, Scale { radix_bits: likely, ..scale }) {
        // A sum holds both ways, and a small value is plain.
        Some(index)
            if holds_plain
                && !equation.leaves[index].is_stored
                && 2 * equation.leaves[index].number.value.bits() < m.p.bits() =>
        {
            None
        }
        odd_one => odd_one,
    };
    if let Some(index) = odd_one {
        let template = match (equation.leaves[index].is_stored, scale.is_on) {
            (true, true) => {
                "the equation holds if `{}` is not in Montgomery form: write `plain({})`"
            }
            (true, false) => {
                "the equation holds if only `{}` is in Montgomery form: add `montgomery`, and put each other named value in `plain(..)`"
            }
            (false, _) => {
                "the equation holds if `{}` is in Montgomery form: take it out of `plain(..)`"
            }
        };
        return m.hint(failure, template, &[Text(equation.names[index]); 2]);
    }
    if holds_plain {
        let text = "the equation holds for the values as they stand: put each side in `plain(..)`";
        return m.hint(failure, text, &[]);
    }
    let mut index = 0;
    // Among few residues, one radix or another would fit by chance.
    while index < USUAL_RADIXES && has_stored_leaf && m.p.bits() > 16 {
        let other = usual_radix(m.p, index);
        if holds(m, equation, Scale::on(other)) {
            return hint_at_radix(m, failure, ("the equation holds", other), scale.is_on);
        }
        index += 1;
    }
}

/// A leaf that makes the equation hold if it is taken the other way round. In a product any factor
/// would, and a small one is likelier to be plain than a large one.
#[inline]
const fn odd_one_out(m: &mut Modulus<'_>, equation: &Equation<'_>, scale: Scale) -> Option<usize> {
    let (mut found, mut least_doubt, mut index) = (None, u32::MAX, 0);
    while index < equation.leaves.len() {
        let (bits, exception) = (equation.leaves[index].number.value.bits(), Some(index));
        let doubt = if scale.bits(equation.leaves, index) == 0 {
            m.p.bits().saturating_sub(bits)
        } else {
            bits
        };
        if !equation.names[index].is_empty()
            && doubt < least_doubt
            && holds(m, equation, Scale { exception, ..scale })
        {
            (found, least_doubt) = (exception, doubt);
        }
        index += 1;
    }
    found
}

#[inline]
const fn holds(m: &mut Modulus<'_>, equation: &Equation<'_>, scale: Scale) -> bool {
    !m.arith.exhausted
        && matches!(
            Sides::new(&mut m.arith, equation, Domain::Field, scale),
            Ok(Sides { holds: true, .. })
        )
}
