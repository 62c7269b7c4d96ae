//! Advice to change the call, and not the constant.
//!
//! Whoever follows it by mistake gets a passing build and keeps a wrong constant. So it is the last
//! line of an error, states its condition, and is withheld if chance or a common mistake would
//! explain the value as well.

use super::context::Context;
use super::failure::Failure;
use super::representation::{MAX_RADIX_BITS, Representation};
use crate::checker::written::message::Arg::{Count, Text};
use crate::natural::number::Natural;

/// Advice needs evidence that a random value would give with a probability of at most 2 to the
/// minus this.
pub(super) const CHANCE_BITS: u32 = 16;

/// How to take a value out of Montgomery form where `plain(..)` cannot.
pub(super) const IN_ANOTHER_CALL: &str = "check it in a call without `montgomery`";

impl Representation<'_> {
    /// The K of R = 2^K if the call lacks `montgomery`, and 0 if it has it: what the K would be
    /// with that setting toggled. `None` if R is unknown, or if p is so small that a value could
    /// pass in the other form by chance.
    #[inline]
    pub(super) const fn other_bits(self, context: &Context<'_>) -> Option<u32> {
        let bits = match (self.radix, context.operand.width()) {
            _ if context.p.bits() <= CHANCE_BITS => return None,
            _ if self.montgomery => return Some(0),
            (Some(given), _) => given.value.saturating_u32(),
            (None, Some(width)) => width.radix_bits,
            (None, None) => return None,
        };
        if matches!(bits, 1..=MAX_RADIX_BITS) { Some(bits) } else { None }
    }

    /// Says that the constant would be right with `montgomery` toggled, which gives R these
    /// `other_bits`. `to_plain` tells the user how to exempt it from `montgomery`.
    #[inline]
    pub(super) const fn advise(
        context: &Context<'_>,
        failure: &mut Failure,
        other_bits: u32,
        to_plain: &str,
    ) {
        const ADD: &str = "only if your type keeps its values in Montgomery form, for R = 2^{}, \
            is the constant right: then add `montgomery`";
        const DROP: &str = "only if your type keeps this value out of Montgomery form \
            is the constant right: then {}";
        match other_bits {
            0 => context.hint(failure, DROP, &[Text(to_plain)]),
            bits => context.hint(failure, ADD, &[Count(bits as u128)]),
        }
    }
}

/// The ways in which a constant usually goes wrong.
#[derive(Clone, Copy)]
enum Mistake {
    None,
    /// Off by one, in the value in Montgomery form or in the plain one.
    Off {
        is_high: bool,
        in_plain: bool,
    },
    Negated,
    Doubled,
    Halved,
    Inverted {
        in_plain: bool,
    },
    /// Multiplied by R this many times too often.
    Converted(u32),
}

const MISTAKES: &[Mistake] = &[
    Mistake::None,
    Mistake::Off { is_high: false, in_plain: false },
    Mistake::Off { is_high: true, in_plain: false },
    Mistake::Off { is_high: false, in_plain: true },
    Mistake::Off { is_high: true, in_plain: true },
    Mistake::Negated,
    Mistake::Doubled,
    Mistake::Halved,
    Mistake::Inverted { in_plain: false },
    Mistake::Inverted { in_plain: true },
    Mistake::Converted(1),
    Mistake::Converted(2),
];

/// Yields what a wrong constant would have been without each of the common `MISTAKES`, out of
/// Montgomery form.
pub(super) struct Repairs<'a> {
    raw: &'a Natural,
    /// The bits of the call's R, and 0 without `montgomery`.
    bits: u32,
    /// The bits of the R that a conversion would multiply by.
    conversion_bits: u32,
    mistakes: &'static [Mistake],
}

impl<'a> Repairs<'a> {
    /// `raw` is below the odd p. `bits` and `other_bits` are those of the call's `Representation`.
    #[inline]
    pub(super) const fn new(raw: &'a Natural, bits: u32, other_bits: u32) -> Self {
        let conversion_bits = if bits == 0 { other_bits } else { bits };
        Self { raw, bits, conversion_bits, mistakes: MISTAKES }
    }

    #[inline]
    pub(super) const fn next(&mut self, context: &mut Context<'_>) -> Option<Natural> {
        let [mistake, rest @ ..] = self.mistakes else { return None };
        self.mistakes = rest;
        let (arith, bits) = (&mut context.arith, self.bits);
        let plain = arith.shr(self.raw, bits);
        Some(match *mistake {
            Mistake::Off { is_high, in_plain } => {
                let one = arith.shr(&Natural::from_u64(1), if in_plain { 0 } else { bits });
                let step = if is_high { arith.negate(&one) } else { one };
                arith.add(&plain, &step)
            }
            Mistake::Negated => arith.negate(&plain),
            Mistake::Doubled => arith.shr(&plain, 1),
            Mistake::Halved => arith.add(&plain, &plain),
            Mistake::Inverted { in_plain } if !plain.is(0) => {
                let inverse = arith.invert(&plain);
                arith.shr(&inverse, if in_plain { 0 } else { 2 * bits })
            }
            // Without `montgomery`, one conversion is just what the advice is about.
            Mistake::Converted(times) if bits > 0 || times > 1 => {
                arith.shr(&plain, times * self.conversion_bits)
            }
            _ => plain,
        })
    }

    /// Whether undoing one of the mistakes gives the residue `right`.
    #[inline]
    pub(super) const fn include(mut self, context: &mut Context<'_>, right: &Natural) -> bool {
        while let Some(repaired) = self.next(context) {
            if repaired.compare(right).is_eq() {
                return true;
            }
        }
        false
    }
}
