//! What to write in place of W, where the entry `x.pow(d) == W` of `extension` is reducible.
//!
//! Over a field of q elements, x^d - W is irreducible just if each prime r of d divides q-1, W is
//! no r-th power, and 4 divides q-1 if it divides d (Lidl and Niederreiter, Finite Fields, 3.75).

use super::candidate::ORDERS;
use crate::checker::claims::context::Context;
use crate::checker::claims::equation::coefficients::ListUnderTest;
use crate::checker::claims::equation::sides::Equation;
use crate::checker::claims::failure::Failure;
use crate::checker::claims::representation::Representation;
use crate::checker::costs;
use crate::checker::written::message::Arg::{Count, Text};
use crate::natural::number::Natural;

/// The primes that a degree of at most 12 may have.
const PRIMES: &[u64] = &[2, 3, 5, 7, 11];

/// Suggests a W for the entry with this `degree` and right side, over the last field of `context`.
#[inline]
pub(super) const fn suggest(
    context: &mut Context<'_>,
    failure: &mut Failure,
    (degree, right_side): (u64, &Equation<'_>),
    representation: Representation<'_>,
) {
    const NONE: &str = "no binomial of degree {} is irreducible over {}, since {} does not \
        divide {}\nwrite more terms on the right, or reach the degree in several entries";
    let base_degree = context.tower.degree();
    let order = context.field().group_order(base_degree);
    if let Some(divisor) = missing_divisor(context, degree, &order) {
        let field = Text(if base_degree == 1 { "the prime field" } else { "the field before it" });
        let args =
            [Count(degree as u128), field, Count(divisor as u128), Text(ORDERS[base_degree])];
        return context.hint(failure, NONE, &args);
    }
    let w = search(context, degree, &order);
    let is_integer = context.tower.degree_of(&w) == 1;
    let what = if is_integer {
        "the least right side that gives a field"
    } else {
        "one right side that gives a field"
    };
    let bits = representation.for_formula(right_side).bits(context);
    let named = ListUnderTest::of_named(right_side);
    match (right_side.under_test(), named) {
        (Some((_, given)), _) if is_integer => {
            context.suggest_residue(failure, (what, &w), (given, bits));
        }
        (_, Some(tested)) => tested.suggest(context, failure, (what, &w), bits),
        _ => {
            let formula = context.shown_element(&w);
            context.hint(failure, "{} is `{}`", &[Text(what), Text(formula.as_str())]);
        }
    }
    context.note_choice(failure);
}

/// A prime of `degree`, or 4, that would have to divide the `order` of the field's group and does
/// not.
#[inline]
const fn missing_divisor(context: &mut Context<'_>, degree: u64, order: &Natural) -> Option<u64> {
    let mut primes = PRIMES;
    while let [prime, rest @ ..] = primes {
        let divisor = if *prime == 2 && degree % 4 == 0 { 4 } else { *prime };
        if degree % divisor == 0
            && !context.arith.div_rem(order, &Natural::from_u64(divisor)).1.is(0)
        {
            return Some(divisor);
        }
        primes = rest;
    }
    None
}

/// The least positive integer that is no r-th power for any prime r of `degree`. If every integer
/// is one, the first small element of the extension that is not.
#[inline]
const fn search(context: &mut Context<'_>, degree: u64, order: &Natural) -> Natural {
    let (has_integer, mut index) = (has_integer(context, degree), 0);
    loop {
        let candidate = if has_integer {
            Natural::from_u64(2 + index)
        } else {
            context.field().small_element(index)
        };
        if !context.arith.charge_steps(costs::CANDIDATE)
            || !is_power(context, &candidate, degree, order)
        {
            return candidate;
        }
        index += 1;
    }
}

/// Whether some integer is no r-th power for any prime r of `degree`. A generator modulo p is none,
/// if r divides p-1 and not the degree of the field.
#[inline]
const fn has_integer(context: &mut Context<'_>, degree: u64) -> bool {
    let (order, mut primes) = (context.field().group_order(1), PRIMES);
    while let [prime, rest @ ..] = primes {
        let is_shared = context.tower.degree() as u64 % *prime == 0;
        if degree % *prime == 0
            && (is_shared || !context.arith.div_rem(&order, &Natural::from_u64(*prime)).1.is(0))
        {
            return false;
        }
        primes = rest;
    }
    true
}

/// Whether `w` is an r-th power for some prime r of `degree`, in a group of this `order`.
#[inline]
const fn is_power(context: &mut Context<'_>, w: &Natural, degree: u64, order: &Natural) -> bool {
    let mut primes = PRIMES;
    while let [prime, rest @ ..] = primes {
        primes = rest;
        if degree % *prime != 0 {
            continue;
        }
        // A square in the prime field shows without a power, for which const evaluation may lack
        // the steps.
        let is_power = if *prime == 2 && context.tower.height == 0 {
            context.arith.is_square(w)
        } else {
            let exponent = context.arith.div_rem(order, &Natural::from_u64(*prime)).0;
            context.field().pow(w, &exponent).bits() < 2
        };
        if is_power {
            return true;
        }
    }
    false
}
