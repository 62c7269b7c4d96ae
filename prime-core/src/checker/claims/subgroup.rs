//! The subgroup of order 2^s * base^power that ark-ff's derives add to a field.

use super::context::Context;
use super::failure::Failure;
use super::options::group::least_generator;
use super::options::roots::order_within;
use super::options::size::two_adicity_of;
use crate::budget::Budget;
use crate::checker::written::message::Arg::{self, Count};
use crate::checker::written::number::Number;
use crate::natural::ops;

const NO_DIVISOR: &str = "{} does not divide p-1; choose another base, or remove both attributes \
    of the small subgroup";
const LARGEST_POWER: &str = "the largest power of {} that divides p-1 is that of \
    `small_subgroup_power = \"{}\"`";
const NO_GENERATOR: &str = "it is a power of {}, which is no generator; the least that gives such \
    a root is {}";

/// Why there is no such subgroup modulo the odd prime `p`, or why the power of the `generator` that
/// the derive takes for its root does not generate it. Without a `power` it is the largest.
#[must_use]
#[cfg_attr(feature = "expansion", inline)]
#[allow(clippy::missing_panics_doc)] // Every divisor of p-1 fits.
pub fn check_subgroup(
    p: &Number,
    generator: &Number,
    base: u32,
    power: Option<u32>,
) -> Option<Failure> {
    let context = &mut Context::new(p, Budget::UNLIMITED, false);
    if base < 3 || base % 2 == 0 {
        return context.fail(
            "the base of the small subgroup must be odd and at least 3, not {}",
            &[Count(base.into())],
        );
    }
    let (group_order, twos) = (ops::predecessor(context.p), two_adicity_of(context.p));
    let most = ops::divide_out(&mut group_order.clone(), &base.into());
    let power = power.unwrap_or(most);
    let size = [Count(twos.into()), Count(base.into()), Count(power.into())];
    if power > most {
        let mut failure = context.failure("there is no subgroup of order 2^{} * {}^{}", &size);
        if most == 0 {
            context.hint(&mut failure, NO_DIVISOR, &[size[1]]);
        } else {
            context.hint(&mut failure, LARGEST_POWER, &[size[1], Count(most.into())]);
        }
        return Some(failure);
    }
    let order = ops::pow(&base.into(), power)
        .and_then(|odd| ops::mul(&odd, &ops::power_of_two(twos)?))
        .expect("it divides p-1");
    let (primes, residue) = (context.search_factors(&order), context.arith.residue(generator));
    let root = context.arith.pow(&residue, &ops::div_rem(&group_order, &order).0);
    let actual = order_within(context, &root, &order, &primes).unwrap_or(0u8.into());
    if actual == order {
        return None;
    }
    let template = "the derive's root of unity of order 2^{} * {}^{} has only the order {}";
    let mut failure = context.failure(template, &[size[0], size[1], size[2], Arg::Number(&actual)]);
    let least = least_generator(context, &primes);
    context.hint(&mut failure, NO_GENERATOR, &[generator.shown(), Arg::Number(&least)]);
    context.note_choice(&mut failure);
    Some(failure)
}
