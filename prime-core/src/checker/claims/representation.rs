//! Whether the elements of a call are plain, or in Montgomery form: times R = 2^K modulo p.

use super::context::Context;
use super::equation::sides::Equation;
use super::failure::Failure;
use crate::checker::written::number::Number;

/// The most bits of R, which is enough for a modulus of 16,384 bits in limbs that leave bits
/// unused.
pub(super) const MAX_RADIX_BITS: u32 = 32_000;

/// The settings `montgomery` and `radix_bits` of a call.
#[derive(Clone, Copy)]
pub(crate) struct Representation<'a> {
    pub(crate) montgomery: bool,
    pub(crate) radix: Option<&'a Number>,
}

impl Representation<'_> {
    /// The settings for a formula, in which `montgomery` may have nothing to apply to.
    #[inline]
    pub(super) const fn for_formula(self, formula: &Equation<'_>) -> Self {
        Self { montgomery: self.montgomery && formula.has_montgomery_value(), ..self }
    }

    /// Whether the settings make sense. `bits` relies on it.
    #[inline]
    pub(super) const fn check(self, context: &mut Context<'_>) -> Option<Failure> {
        if !self.montgomery {
            return None;
        }
        require!(check_odd(context));
        if matches!(self.bits(context), 1..=MAX_RADIX_BITS) {
            return None;
        }
        context.fail("R must be 2^K for a K from 1 to 32,000; set it with `radix_bits = K`", &[])
    }

    /// The K of R = 2^K, and 0 without `montgomery`.
    #[inline]
    pub(super) const fn bits(self, context: &mut Context<'_>) -> u32 {
        match self.radix {
            _ if !self.montgomery => 0,
            Some(given) => given.value.saturating_u32(),
            None => context.width().radix_bits,
        }
    }
}

#[inline]
pub(super) const fn check_odd(context: &mut Context<'_>) -> Option<Failure> {
    if context.p.is_odd() {
        None
    } else {
        context.fail("2 has no Montgomery form, which needs an odd modulus", &[])
    }
}
