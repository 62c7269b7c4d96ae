//! Multiples of a point on y^2 = x^3 + ax + b modulo an odd n that may be composite.
//!
//! A Jacobian point (X, Y, Z) stands for (X/Z^2, Y/Z^3). The formulas have no special cases. Modulo
//! a prime p of n, one of them goes wrong only where it divides by 0, and then it makes Z = 0; each
//! later Z is a multiple of that one. So if the last Z is a unit modulo n, every step was right
//! modulo every p.

use crate::arith::{Limbs, WideRing};
use num_bigint::BigInt;

/// Affine coordinates.
pub(super) type Point = (BigInt, BigInt);

/// `k * point` for `k > 0`, in `0..n`, if it and every multiple on the way to it is finite modulo
/// every prime of `n`.
pub(super) fn multiply(n: &BigInt, a: &BigInt, (x, y): &Point, k: &BigInt) -> Option<Point> {
    with_wide_ring!(n, |ring| {
        let curve = Curve { ring, a: ring.import(a) };
        let (x, y) = (ring.import(x), ring.import(y));
        let mut multiple = Jacobian { x, y, z: ring.one };
        for position in (0..k.bits() - 1).rev() {
            multiple = curve.double(&multiple);
            if k.bit(position) {
                multiple = curve.add(&multiple, x, y);
            }
        }
        curve.to_affine(&multiple)
    })
}

struct Curve<'a, const L: usize> {
    ring: &'a WideRing<L>,
    a: Limbs<L>,
}

struct Jacobian<const L: usize> {
    x: Limbs<L>,
    y: Limbs<L>,
    z: Limbs<L>,
}

impl<const L: usize> Curve<'_, L> {
    /// Doubles a point. The tangent has the slope (3X^2 + aZ^4) / 2YZ.
    fn double(&self, &Jacobian { x, y, z }: &Jacobian<L>) -> Jacobian<L> {
        let r = self.ring;
        let x_squared = r.square(x);
        let three_x_squared = r.add(r.add(x_squared, x_squared), x_squared);
        let rise = r.add(three_x_squared, r.mul(self.a, r.square(r.square(z))));
        let run = r.add(y, y);
        let run_squared = r.square(run);
        let x = r.mul(x, run_squared);
        self.reflect_third_point(
            rise,
            r.add(x, x),
            &Jacobian { x, y: r.mul(y, r.mul(run, run_squared)), z: r.mul(z, run) },
        )
    }

    /// The chord to the affine (x2, y2) has the slope (y2 Z^3 - Y) / (x2 Z^2 - X) Z.
    fn add(&self, &Jacobian { x, y, z }: &Jacobian<L>, x2: Limbs<L>, y2: Limbs<L>) -> Jacobian<L> {
        let r = self.ring;
        let z_squared = r.square(z);
        let rise = r.mul_sub(y2, r.mul(z, z_squared), y);
        let run = r.mul_sub(x2, z_squared, x);
        let run_squared = r.square(run);
        let run_cubed = r.mul(run, run_squared);
        let x = r.mul(x, run_squared);
        let x_sum = r.add(r.add(x, x), run_cubed);
        self.reflect_third_point(
            rise,
            x_sum,
            &Jacobian { x, y: r.mul(y, run_cubed), z: r.mul(z, run) },
        )
    }

    /// x3 = slope^2 - x1 - x2 and y3 = slope (x1 - x3) - y1, all over the denominator of `first`.
    fn reflect_third_point(
        &self,
        rise: Limbs<L>,
        x_sum: Limbs<L>,
        first: &Jacobian<L>,
    ) -> Jacobian<L> {
        let r = self.ring;
        let x = r.square_sub(rise, x_sum);
        Jacobian { x, y: r.mul_sub(rise, r.sub(first.x, x), first.y), z: first.z }
    }

    fn to_affine(&self, &Jacobian { x, y, z }: &Jacobian<L>) -> Option<Point> {
        let r = self.ring;
        let inverse = r.invert(z)?;
        let inverse_squared = r.square(inverse);
        Some((
            r.export(r.mul(x, inverse_squared)),
            r.export(r.mul(y, r.mul(inverse, inverse_squared))),
        ))
    }
}
