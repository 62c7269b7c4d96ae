//! Roots modulo a probable prime. Every loop is bounded, so a composite gives `None` or a wrong
//! root, which the verifier then refuses.

use crate::arith::{Limbs, WideRing, Word64};
use alloc::vec;
use alloc::vec::Vec;
use num_bigint::BigInt;

/// The most tries of a search for a residue. Each succeeds with probability 1/2 or more, though
/// small residues can come in runs.
const MAX_TRIES: u64 = 10_000;

/// The Jacobi symbol (a/n), for a nonzero `a` and a positive odd `n`.
pub(super) fn symbol(a: i32, n: &BigInt) -> i8 {
    let magnitude = u64::from(a.unsigned_abs());
    let residue = (n.magnitude() % (4 * magnitude)).iter_u64_digits().sum();
    Word64(residue).jacobi_of_small(magnitude) * if a < 0 && residue % 4 == 3 { -1 } else { 1 }
}

pub(super) fn is_square(a: &BigInt, n: &BigInt) -> bool {
    with_wide_ring!(n, |ring| ring.leave(ring.import(a)).jacobi_and_gcd(ring.modulus).0 == 1)
}

/// Square roots modulo one number.
pub(super) struct SquareRoots<'a> {
    n: &'a BigInt,
    /// An element whose order is the power of two in n - 1. It costs as much as a root.
    of_order_2_s: Option<BigInt>,
}

impl<'a> SquareRoots<'a> {
    pub(super) fn modulo(n: &'a BigInt) -> Self {
        Self { n, of_order_2_s: None }
    }

    /// A square root of `a`, which must be a nonzero square.
    pub(super) fn of(&mut self, a: &BigInt) -> Option<BigInt> {
        with_wide_ring!(self.n, |ring| {
            let mut cached = self.of_order_2_s.as_ref().map(|it| ring.import(it));
            let root = ring.square_root(ring.import(a), &mut cached);
            self.of_order_2_s = cached.map(|it| ring.export(it));
            root.map(|root| ring.export(root))
        })
    }
}

/// A root of a monic polynomial that is a product of linear factors; the constant term comes first.
pub(super) fn polynomial_root(coefficients: &[BigInt], n: &BigInt) -> Option<BigInt> {
    with_wide_ring!(n, |ring| {
        let polynomial = coefficients.iter().map(|coefficient| ring.import(coefficient)).collect();
        Polynomials(ring).root(polynomial).map(|root| ring.export(root))
    })
}

/// The constant term first, and no leading zeros.
type Polynomial<const L: usize> = Vec<Limbs<L>>;

struct Polynomials<'a, const L: usize>(&'a WideRing<L>);

impl<const L: usize> Polynomials<'_, L> {
    /// Cantor and Zassenhaus: (x + shift)^((n-1)/2) is 1 at about half of the roots, and -1 at the
    /// others.
    fn root(&self, mut f: Polynomial<L>) -> Option<Limbs<L>> {
        let ring = self.0;
        for shift in 0..MAX_TRIES {
            match f[..] {
                [c, _] => return Some(ring.negate(c)),
                [c, b, _] => {
                    let discriminant = ring.square_sub(b, ring.mul(ring.small(4), c));
                    let root = ring.square_root(discriminant, &mut None)?;
                    return Some(ring.mul(ring.sub(root, b), ring.invert(ring.small(2))?));
                }
                _ => {}
            }
            let power = self.half_order_power(ring.small(shift), &f);
            let factors = [ring.one, ring.negate(ring.one)].into_iter().filter_map(|value| {
                let mut difference = power.clone();
                *difference.first_mut()? = ring.sub(power[0], value);
                self.gcd(f.clone(), self.remainder(difference, &f))
            });
            f = factors.filter(|factor| factor.len() > 1).min_by_key(Vec::len)?;
        }
        None
    }

    fn half_order_power(&self, shift: Limbs<L>, modulus: &Polynomial<L>) -> Polynomial<L> {
        let (ring, mut power) = (self.0, vec![self.0.one]);
        for position in (1..ring.modulus.bit_len()).rev() {
            power = self.square(&power);
            if ring.modulus.bit(position) {
                power.insert(0, Limbs::ZERO);
                for i in 1..power.len() {
                    power[i - 1] = ring.add(power[i - 1], ring.mul(power[i], shift));
                }
            }
            power = self.remainder(power, modulus);
        }
        power
    }

    fn square(&self, f: &Polynomial<L>) -> Polynomial<L> {
        let ring = self.0;
        let mut square = vec![Limbs::ZERO; (2 * f.len()).saturating_sub(1)];
        for (i, &x) in f.iter().enumerate() {
            square[2 * i] = ring.add(square[2 * i], ring.square(x));
            let doubled = ring.add(x, x);
            for (j, &y) in f.iter().enumerate().skip(i + 1) {
                square[i + j] = ring.add(square[i + j], ring.mul(doubled, y));
            }
        }
        square
    }

    fn remainder(&self, mut f: Polynomial<L>, monic: &Polynomial<L>) -> Polynomial<L> {
        let (ring, degree) = (self.0, monic.len() - 1);
        while let Some(&leading) =
            f.last().filter(|leading| f.len() > degree || leading.equals(Limbs::ZERO))
        {
            f.pop();
            if let Some(offset) = f.len().checked_sub(degree) {
                for (x, &y) in f[offset..].iter_mut().zip(monic) {
                    *x = ring.sub(*x, ring.mul(leading, y));
                }
            }
        }
        f
    }

    /// The monic greatest common divisor.
    fn gcd(&self, mut monic: Polynomial<L>, mut other: Polynomial<L>) -> Option<Polynomial<L>> {
        while let Some(&leading) = other.last() {
            let inverse = self.0.invert(leading)?;
            let divisor = other.iter().map(|&x| self.0.mul(x, inverse)).collect();
            (other, monic) = (self.remainder(monic, &divisor), divisor);
        }
        Some(monic)
    }
}
