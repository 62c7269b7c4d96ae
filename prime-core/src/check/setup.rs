//! The constants of a field, worked out by the code that checks them.

use super::factor_list::FactorList;
use super::modulus::Modulus;
use super::options::group::least_generator;
use super::options::montgomery::{negated_inverse, radix_power};
use super::options::roots::least_non_residue;
use super::options::size::two_adicity_of;
use crate::budget::Budget;
use crate::natural::number::Natural;
use crate::natural::ops;
use crate::written::number::Number;
use crate::written::spelling::{Form, List};

/// Those of an odd prime. Each is what the option of its name, or ff's `PrimeField`, asks for.
pub struct FieldConstants {
    /// Of p-1.
    pub two_adicity: u32,
    /// The generator, or else the non-residue.
    pub base: Natural,
    /// The same in Montgomery form, like the four that follow.
    pub element: Natural,
    /// Its power of order 2^`two_adicity`.
    pub root_of_unity: Natural,
    /// The inverse of that.
    pub root_of_unity_inv: Natural,
    /// Its power 2^`two_adicity`.
    pub delta: Natural,
    /// The inverse of 2.
    pub two_inv: Natural,
    /// R, R^2 and R^3.
    pub radix_powers: [Natural; 3],
    /// Modulo the size of a limb.
    pub inv: u64,
}

impl FieldConstants {
    /// For limbs of this shape. Unless a base is `chosen` it is the least, which is a generator only
    /// with the `primes` of p-1. `None` for 2.
    #[must_use]
    #[inline]
    pub fn new(
        p: &Natural,
        limbs: List,
        primes: Option<&FactorList>,
        chosen: Option<&Number>,
    ) -> Option<Self> {
        let operand = Number::new(p.copy(), Form::List(limbs));
        let (m, radix_bits) =
            (&mut Modulus::new(&operand, Budget::UNLIMITED, false), limbs.bits() as u32);
        let (non_residue, two_adicity) = (least_non_residue(m)?, two_adicity_of(p));
        let base = match chosen {
            Some(chosen) => m.arith.residue(chosen),
            None => primes.map_or(non_residue, |primes| least_generator(m, primes)),
        };
        let root = m.arith.pow(&base, &ops::shr(p, two_adicity));
        let delta = m.arith.pow(&base, &ops::power_of_two(two_adicity)?);
        let [root_inv, two_inv] = [&root, &2u8.into()].map(|n| m.arith.invert(n));
        let [element, root_of_unity, root_of_unity_inv, delta, two_inv] =
            [&base, &root, &root_inv, &delta, &two_inv].map(|n| m.arith.shl(n, radix_bits));
        let radix_powers = [0, 1, 2].map(|index| radix_power(m, radix_bits, index));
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
