//! Builds the curve and the point of a step.

use super::descent::Link;
use super::{class_polynomial, field};
use crate::proof::steps::Step;
use crate::proof::verify::check_curve;
use num_bigint::BigInt;
use num_integer::Integer;

/// A try hits the right twist with probability 1/6 or more.
const MAX_TRIES: u32 = 400;

/// A point on the twist of the right j-invariant that has the link's order.
pub(super) fn step(link: &Link) -> Option<Step> {
    let (Link { n, t, s, q, .. }, family) = (link, Family::new(link)?);
    let mut steps = (1..=MAX_TRIES).map(|seed| {
        let [a, x, y] = family.member(&seed.into()).map(|value| value.mod_floor(n));
        (seed, Step { n: n.clone(), t: t.clone(), s: s.clone(), a, x, y })
    });
    let is_right = |step: &Step| check_curve(step, q).is_ok();
    let Family::Quadratic { k } = &family else {
        return steps.map(|(_, step)| step).find(is_right);
    };
    // There are two twists, so if one is wrong the other needs no check before the verifier's.
    let side = |seed: u32| field::is_square(&twist(k, &seed.into()), n);
    let (seed, first) = steps.next()?;
    if is_right(&first) {
        return Some(first);
    }
    let wrong_side = side(seed);
    steps.find(|&(seed, _)| side(seed) != wrong_side).map(|(_, step)| step)
}

/// The value of x^3 + 3kx + 2k. Whether it is a square tells the twist that has a point above `x`.
fn twist(k: &BigInt, x: &BigInt) -> BigInt {
    x.pow(3) + 3 * k * x + 2 * k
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
    fn new(Link { n, discriminant, roots, .. }: &Link) -> Option<Self> {
        Some(match discriminant.magnitude {
            3 => Self::Sextic,
            4 => Self::Quartic,
            _ => {
                let j =
                    field::polynomial_root(&class_polynomial::factor(discriminant, roots, n)?, n)?;
                Self::Quadratic { k: BigInt::modinv(&(1728 - &j), n)? * j % n }
            }
        })
    }

    /// A curve of the family with a point on it, as `[a, x, y]`. The point comes first and the
    /// twist follows from it, which saves a square root.
    fn member(&self, seed: &BigInt) -> [BigInt; 3] {
        let next: BigInt = seed + 1;
        match self {
            Self::Sextic => [0.into(), seed.clone(), next],
            Self::Quartic => [seed * (&next * &next - seed), seed.clone(), seed * next],
            Self::Quadratic { k } => {
                let twist = twist(k, seed);
                [3 * k * twist.pow(2), seed * &twist, twist.pow(2)]
            }
        }
    }
}
