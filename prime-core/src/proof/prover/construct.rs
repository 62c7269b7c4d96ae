//! Builds the curve and the point of a step.

use super::descent::Link;
use super::{class_polynomial, field};
use crate::proof::steps::Step;
use crate::proof::verify::check_curve;
use num_bigint::BigInt;
use num_integer::Integer;

/// A try hits the right twist with probability 1/6 or more.
const MAX_TRIES: u32 = 400;

/// Tries points on the twists of the right j-invariant until the verifier accepts one.
pub(super) fn step(Link { n, discriminant, t, s, q }: &Link) -> Option<Step> {
    let family = Family::new(*discriminant, n)?;
    (1..=MAX_TRIES).find_map(|seed| {
        let [a, x, y] = family.member(&seed.into()).map(|value| value.mod_floor(n));
        let step = Step { n: n.clone(), t: t.clone(), s: s.clone(), a, x, y };
        check_curve(&step, q).is_ok().then_some(step)
    })
}

/// The curves of one j-invariant.
enum Family {
    /// j = 0: y^2 = x^3 + b.
    Sextic,
    /// j = 1728: y^2 = x^3 + ax.
    Quartic,
    /// The twists of y^2 = x^3 + 3kx + 2k, where k = j / (1728 - j).
    Quadratic { k: BigInt },
}

impl Family {
    fn new(discriminant: u32, n: &BigInt) -> Option<Self> {
        Some(match discriminant {
            3 => Self::Sextic,
            4 => Self::Quartic,
            _ => {
                let j = field::polynomial_root(&class_polynomial::hilbert(discriminant), n)?;
                Self::Quadratic { k: BigInt::modinv(&(1728 - &j), n)? * j % n }
            }
        })
    }

    /// `[a, x, y]`. The point comes first and the twist follows from it, which saves a square root.
    fn member(&self, seed: &BigInt) -> [BigInt; 3] {
        let next: BigInt = seed + 1;
        match self {
            Self::Sextic => [0.into(), seed.clone(), next],
            Self::Quartic => [seed * (&next * &next - seed), seed.clone(), seed * next],
            Self::Quadratic { k } => {
                let twist: BigInt = seed.pow(3) + 3 * k * seed + 2 * k;
                [3 * k * twist.pow(2), seed * &twist, twist.pow(2)]
            }
        }
    }
}
