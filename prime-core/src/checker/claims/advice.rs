//! Advice to change the call, and not the constant.
//!
//! Whoever follows it by mistake gets a passing build and keeps a wrong constant. So it is the last
//! line of an error, states its condition, and is withheld if chance or a usual slip would explain
//! the value as well.

use super::context::Modulus;
use super::failure::Failure;
use super::representation::{MAX_RADIX_BITS, Storage};
use crate::checker::written::message::Arg::{Count, Text};
use crate::natural::number::Natural;

/// A fit counts only if chance would give it to at most one value in 2 to this power.
pub(super) const CHANCE_BITS: u32 = 16;

impl Storage<'_> {
    /// The `bits` that the call would have with `montgomery` the other way round. `None` if there
    /// is no such form, or if there are so few residues that a fit would show nothing.
    #[inline]
    pub(super) const fn other_bits(self, m: &Modulus<'_>) -> Option<u32> {
        let bits = match (self.radix, m.operand.width()) {
            _ if m.p.bits() <= CHANCE_BITS => return None,
            _ if self.montgomery => return Some(0),
            (Some(given), _) => given.value.saturating_u32(),
            (None, Some(width)) => width.radix_bits,
            (None, None) => return None,
        };
        if matches!(bits, 1..=MAX_RADIX_BITS) { Some(bits) } else { None }
    }

    /// Says that the constant is right with these `other_bits`. `to_plain` is the way to take it
    /// out of Montgomery form.
    #[inline]
    pub(super) const fn advise(
        m: &Modulus<'_>,
        failure: &mut Failure,
        other_bits: u32,
        to_plain: &str,
    ) {
        const ADD: &str = "only if your type keeps its values in Montgomery form, for R = 2^{}, \
            is the constant right: then add `montgomery`";
        const DROP: &str = "only if your type keeps this value out of Montgomery form \
            is the constant right: then {}";
        match other_bits {
            0 => m.hint(failure, DROP, &[Text(to_plain)]),
            bits => m.hint(failure, ADD, &[Count(bits as u128)]),
        }
    }
}

/// The ways in which a constant usually goes wrong.
#[derive(Clone, Copy)]
enum Slip {
    None,
    /// Off by one, in the stored value or in the plain one.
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

const SLIPS: &[Slip] = &[
    Slip::None,
    Slip::Off { is_high: false, in_plain: false },
    Slip::Off { is_high: true, in_plain: false },
    Slip::Off { is_high: false, in_plain: true },
    Slip::Off { is_high: true, in_plain: true },
    Slip::Negated,
    Slip::Doubled,
    Slip::Halved,
    Slip::Inverted { in_plain: false },
    Slip::Inverted { in_plain: true },
    Slip::Converted(1),
    Slip::Converted(2),
];

/// The elements that a stored value would stand for, with each usual slip undone.
pub(super) struct Repairs<'a> {
    stored: &'a Natural,
    /// The bits of the call's R, and 0 without `montgomery`.
    bits: u32,
    /// The bits of the R that a conversion would multiply by.
    conversion_bits: u32,
    slips: &'static [Slip],
}

impl<'a> Repairs<'a> {
    /// `stored` is below the odd p. `bits` and `other_bits` are those of the call's `Storage`.
    #[inline]
    pub(super) const fn new(stored: &'a Natural, bits: u32, other_bits: u32) -> Self {
        let conversion_bits = if bits == 0 { other_bits } else { bits };
        Self { stored, bits, conversion_bits, slips: SLIPS }
    }

    #[inline]
    pub(super) const fn next(&mut self, m: &mut Modulus<'_>) -> Option<Natural> {
        let [slip, rest @ ..] = self.slips else { return None };
        self.slips = rest;
        let (arith, bits) = (&mut m.arith, self.bits);
        let plain = arith.shr(self.stored, bits);
        Some(match *slip {
            Slip::Off { is_high, in_plain } => {
                let one = arith.shr(&Natural::from_u64(1), if in_plain { 0 } else { bits });
                let step = if is_high { arith.negate(&one) } else { one };
                arith.add(&plain, &step)
            }
            Slip::Negated => arith.negate(&plain),
            Slip::Doubled => arith.shr(&plain, 1),
            Slip::Halved => arith.add(&plain, &plain),
            Slip::Inverted { in_plain } if !plain.is(0) => {
                let inverse = arith.invert(&plain);
                arith.shr(&inverse, if in_plain { 0 } else { 2 * bits })
            }
            // Without `montgomery`, one conversion is just what the advice is about.
            Slip::Converted(times) if bits > 0 || times > 1 => {
                arith.shr(&plain, times * self.conversion_bits)
            }
            _ => plain,
        })
    }

    /// Whether one of them is the residue `right`.
    #[inline]
    pub(super) const fn include(mut self, m: &mut Modulus<'_>, right: &Natural) -> bool {
        while let Some(repaired) = self.next(m) {
            if repaired.compare(right).is_eq() {
                return true;
            }
        }
        false
    }
}
