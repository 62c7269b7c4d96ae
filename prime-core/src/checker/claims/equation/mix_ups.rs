//! The common mistakes behind a constant that fails its equation.

use super::coefficients::ListUnderTest;
use super::sides::Sides;
use crate::checker::claims::advice::Repairs;
use crate::checker::claims::context::Context;
use crate::checker::claims::entries::Entries;
use crate::checker::claims::failure::Failure;
use crate::checker::claims::options::layout::{advise_layout, other_layout};
use crate::checker::claims::representation::Representation;
use crate::checker::formula::evaluate::Domain;
use crate::checker::formula::signed::Signed;
use crate::checker::written::message::Arg::Text;
use crate::natural::number::Natural;

/// Adds the hints for a constant under test that is not the `right` value. The constant is one
/// number, or the coefficients of an element.
#[inline]
pub(super) const fn name_mix_ups(
    context: &mut Context<'_>,
    failure: &mut Failure,
    tested: &ListUnderTest<'_>,
    (sides, right): (&Sides, &Signed),
    settings: (Representation<'_>, Entries<'_>),
) {
    let relation = relation_to_right(context, sides, &right.magnitude);
    if let Some(relation) = relation {
        context.hint(failure, "the constant is {}", &[Text(relation)]);
    }
    if let Domain::Integers = sides.domain {
        if let Some((given, _)) = tested.given(0) {
            advise_layout(
                context,
                failure,
                [&given, &given.replacement(right.negative, &right.magnitude)],
                0,
            );
        }
    } else if relation.is_none() && context.tower.degree_of(&right.magnitude) <= tested.count {
        advise_layout_of_all(context, failure, tested, (&right.magnitude, sides.radix_bits));
        advise_other_form(context, failure, (tested, &right.magnitude), settings);
    }
}

/// How the constant under test is related to the `right` value, if by a common mistake.
#[inline]
const fn relation_to_right(
    context: &mut Context<'_>,
    sides: &Sides,
    right: &Natural,
) -> Option<&'static str> {
    const NEGATIVE: &str = "the negative of the right value";
    let left = &sides.left.numerator.magnitude;
    if let Domain::Integers = sides.domain {
        return if left.compare(right).is_eq() { Some(NEGATIVE) } else { None };
    }
    let radix = context.arith.shl(&Natural::from_u64(1), sides.radix_bits);
    let field = &mut context.field();
    if sides.left.denominator.is_some() {
        None
    } else if in_field!(field.add(left, right)).is(0) {
        Some(NEGATIVE)
    } else if in_field!(field.mul(left, right)).is(1) {
        Some("the inverse of the right value")
    } else if in_field!(field.mul(right, &radix)).compare(left).is_eq() {
        Some("the right value converted to Montgomery form twice")
    } else if field.tower.height > 0 && field.reversed(right).compare(left).is_eq() {
        Some("the right value with its coefficients in the opposite order")
    } else {
        None
    }
}

/// Says how to write the constant, if each number of it that is wrong would be right with its limbs
/// or bytes read in another way.
#[inline]
const fn advise_layout_of_all(
    context: &mut Context<'_>,
    failure: &mut Failure,
    tested: &ListUnderTest<'_>,
    (right, radix_bits): (&Natural, u32),
) {
    let (mut index, mut example) = (0, None);
    while index < tested.count {
        let Some((given, is_montgomery)) = tested.given(index) else { return };
        let wanted = tested.right_at(context, right, radix_bits, index);
        if given.value.compare(&wanted.value).is_ne() {
            if other_layout(context, &given, &wanted).is_none() {
                return;
            }
            example = Some((given, wanted, if is_montgomery { radix_bits } else { 0 }));
        }
        index += 1;
    }
    if let Some((given, wanted, bits)) = &example {
        advise_layout(context, failure, [given, wanted], *bits);
    }
}

/// Says so if the constant under test is `right` once `montgomery` is added or removed. This is the
/// last hint, and leaves `context` with the tower of that other call.
#[inline]
const fn advise_other_form(
    context: &mut Context<'_>,
    failure: &mut Failure,
    (tested, right): (&ListUnderTest<'_>, &Natural),
    (representation, entries): (Representation<'_>, Entries<'_>),
) {
    let (equation, Some(other_bits)) = (tested.equation, representation.other_bits(context)) else {
        return;
    };
    // A mistake in another constant could be off by just R: if that is converted twice, or if the
    // powers of R are few.
    let is_doubtful = (equation.names_constant(1) || entries.has_constant())
        && (representation.montgomery || has_few_powers(context, other_bits));
    if is_doubtful
        || !tested.has_montgomery_value()
        || is_common_mistake(context, (tested, right), representation, other_bits)
    {
        return;
    }
    if !representation.montgomery
        && entries.has_constant()
        && !entries.rebuild_with_montgomery(context, representation)
    {
        return;
    }
    let other = Sides::new(&mut context.field(), equation, Domain::Field, other_bits);
    if let Ok(Sides { holds: true, .. }) = other {
        Representation::advise(context, failure, other_bits, tested.fix_with_plain().as_str());
    }
}

/// Whether each number of the constant under test is right, or is off by a common mistake.
#[inline]
const fn is_common_mistake(
    context: &mut Context<'_>,
    (tested, right): (&ListUnderTest<'_>, &Natural),
    representation: Representation<'_>,
    other_bits: u32,
) -> bool {
    let (bits, mut index) = (representation.bits(context), 0);
    while index < tested.count {
        if let Some((given, true)) = tested.given(index) {
            let raw = context.arith.residue(&given);
            let wanted = context.field().coefficient(right, 0, index);
            if !Repairs::new(&raw, bits, other_bits).include(context, &wanted) {
                return false;
            }
        }
        index += 1;
    }
    true
}

/// Whether R has a small order, as it has modulo Goldilocks and the Mersenne and Fermat primes.
#[inline]
const fn has_few_powers(context: &mut Context<'_>, radix_bits: u32) -> bool {
    let r = context.arith.shl(&Natural::from_u64(1), radix_bits);
    context.arith.pow(&r, &Natural::from_u64(5040 * context.p.bits() as u64)).is(1)
}
