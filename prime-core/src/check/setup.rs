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

/// Those of an odd prime. Each is what the option of its name asks for.
pub struct FieldConstants {
    /// Of p-1.
    pub two_adicity: u32,
    /// The least generator, or else the least non-residue.
    pub least: Natural,
    /// The same in Montgomery form.
    pub element: Natural,
    /// Its power of order 2^`two_adicity`, in Montgomery form.
    pub root_of_unity: Natural,
    /// R, R^2 and R^3.
    pub radix_powers: [Natural; 3],
    /// Modulo the size of a limb.
    pub inv: u64,
}

impl FieldConstants {
    /// For limbs of this shape. A generator needs the `primes` of p-1. `None` for 2.
    #[must_use]
    #[inline]
    pub fn new(p: &Natural, limbs: List, primes: Option<&FactorList>) -> Option<Self> {
        let operand = Number::new(p.copy(), Form::List(limbs));
        let (m, radix_bits) =
            (&mut Modulus::new(&operand, Budget::UNLIMITED, false), limbs.bits() as u32);
        let (non_residue, two_adicity) = (least_non_residue(m)?, two_adicity_of(p));
        let least = primes.map_or(non_residue, |primes| least_generator(m, primes));
        let root = m.arith.pow(&least, &ops::shr(p, two_adicity));
        Some(Self {
            two_adicity,
            element: m.arith.shl(&least, radix_bits),
            least,
            root_of_unity: m.arith.shl(&root, radix_bits),
            radix_powers: [0, 1, 2].map(|index| radix_power(m, radix_bits, index)),
            inv: negated_inverse(p, limbs.element_bits) as u64,
        })
    }
}
