//! The constants of a field, worked out by the code that checks them.

use super::context::Context;
use super::factor_list::FactorList;
use super::options::group::least_generator;
use super::options::montgomery::{negated_inverse, radix_power};
use super::options::roots::least_non_residue;
use super::options::size::two_adicity_of;
use crate::budget::Budget;
use crate::checker::written::number::Number;
use crate::checker::written::spelling::{Form, List};
use crate::natural::number::Natural;
use crate::natural::ops;

/// The constants of the field of an odd prime. Each is what the option of its name, or ff's
/// `PrimeField`, asks for.
pub struct FieldConstants {
    /// The exponent of 2 in p-1.
    pub two_adicity: u32,
    /// The generator, or else the non-residue.
    pub base: Natural,
    /// The base in Montgomery form.
    pub element: Natural,
    /// The base's power of order 2^`two_adicity`, in Montgomery form.
    pub root_of_unity: Natural,
    /// The inverse of the root of unity, in Montgomery form.
    pub root_of_unity_inv: Natural,
    /// The base to the power 2^`two_adicity`, in Montgomery form.
    pub delta: Natural,
    /// The inverse of 2, in Montgomery form.
    pub two_inv: Natural,
    /// R, R^2 and R^3.
    pub radix_powers: [Natural; 3],
    /// -1/p modulo the size of a limb.
    pub inv: u64,
}

impl FieldConstants {
    /// The constants for limbs of this shape. Unless a base is `chosen` it is the least, which is a
    /// generator only with the `primes` of p-1. `None` for 2.
    #[must_use]
    #[inline]
    pub fn new(
        p: &Natural,
        limbs: List,
        primes: Option<&FactorList>,
        chosen: Option<&Number>,
    ) -> Option<Self> {
        let operand = Number::new(p.copy(), Form::List(limbs));
        let context = &mut Context::new(&operand, Budget::UNLIMITED, false);
        let radix_bits = limbs.bits() as u32;
        let (non_residue, two_adicity) = (least_non_residue(context)?, two_adicity_of(p));
        let base = match chosen {
            Some(chosen) => context.arith.residue(chosen),
            None => primes.map_or(non_residue, |primes| least_generator(context, primes)),
        };
        let root = context.arith.pow(&base, &ops::shr(p, two_adicity));
        let delta = context.arith.pow(&base, &ops::power_of_two(two_adicity)?);
        let [root_inv, two_inv] = [&root, &2u8.into()].map(|n| context.arith.invert(n));
        let [element, root_of_unity, root_of_unity_inv, delta, two_inv] =
            [&base, &root, &root_inv, &delta, &two_inv].map(|n| context.arith.shl(n, radix_bits));
        let radix_powers = [0, 1, 2].map(|index| radix_power(context, radix_bits, index));
        let inv = negated_inverse(p, limbs.element_bits) as u64;
        Some(Self {
            two_adicity,
            base,
            element,
            root_of_unity,
            root_of_unity_inv,
            delta,
            two_inv,
            radix_powers,
            inv,
        })
    }
}
