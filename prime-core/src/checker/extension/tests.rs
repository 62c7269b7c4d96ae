//! The arithmetic against nested polynomials, and irreducibility against a search for divisors.

use super::field::Field;
use super::tower::Tower;
use crate::budget::Budget;
use crate::checker::metered::Metered;
use crate::natural::number::Natural;
use num_bigint::BigUint;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use std::vec;
use std::vec::Vec;

/// Coefficients over the prime field.
type ReferenceElement = Vec<BigUint>;

/// The textbook's tower: a long product, and then a long division.
#[derive(Clone)]
struct Reference {
    p: BigUint,
    right_sides: Vec<ReferenceElement>,
}

impl Reference {
    fn new(p: impl Into<BigUint>, right_sides: &[&[i8]]) -> Self {
        let p = p.into();
        let residue = |n: &i8| if *n < 0 { &p - n.unsigned_abs() } else { n.unsigned_abs().into() };
        let right_sides =
            right_sides.iter().map(|right_side| right_side.iter().map(residue).collect()).collect();
        Self { p, right_sides }
    }

    fn degree(&self) -> usize {
        self.right_sides.last().map_or(1, Vec::len)
    }

    fn below(&self) -> Self {
        Self {
            p: self.p.clone(),
            right_sides: self.right_sides[..self.right_sides.len() - 1].to_vec(),
        }
    }

    fn add(&self, a: &[BigUint], b: &[BigUint]) -> ReferenceElement {
        a.iter().zip(b).map(|(a, b)| (a + b) % &self.p).collect()
    }

    fn mul(&self, a: &[BigUint], b: &[BigUint]) -> ReferenceElement {
        if self.right_sides.is_empty() {
            return vec![&a[0] * &b[0] % &self.p];
        }
        let below = self.below();
        let (len, degree) = (below.degree(), a.len() / below.degree());
        let mut long = vec![vec![BigUint::ZERO; len]; 2 * degree - 1];
        for (i, x) in a.chunks(len).enumerate() {
            for (j, y) in b.chunks(len).enumerate() {
                long[i + j] = self.add(&long[i + j], &below.mul(x, y));
            }
        }
        self.remainder(long)
    }

    /// The remainder of a polynomial over the field below, modulo the last entry's.
    fn remainder(&self, mut long: Vec<ReferenceElement>) -> ReferenceElement {
        let (below, right_side) = (self.below(), self.right_sides.last().unwrap());
        let degree = right_side.len() / below.degree();
        while long.len() > degree {
            let (top, start) = (long.pop().unwrap(), long.len() - degree);
            for (index, term) in right_side.chunks(below.degree()).enumerate() {
                long[start + index] = self.add(&long[start + index], &below.mul(&top, term));
            }
        }
        long.concat()
    }

    fn one(&self) -> ReferenceElement {
        (0..self.degree()).map(|index| BigUint::from(index == 0)).collect()
    }

    fn pow(&self, base: &[BigUint], exponent: &BigUint) -> ReferenceElement {
        (0..exponent.bits()).rev().fold(self.one(), |power, bit| {
            let square = self.mul(&power, &power);
            if exponent.bit(bit) { self.mul(&square, base) } else { square }
        })
    }

    /// An element of one of the fields, often with coefficients of 0 and 1.
    fn draw(&self, rng: &mut StdRng) -> ReferenceElement {
        let len = self.right_sides.get(rng.random_range(0..6)).map_or(self.degree(), Vec::len);
        let coefficient = |index| match rng.random_range(0..6u8) {
            _ if index >= len => BigUint::ZERO,
            small @ ..2 => small.into(),
            _ => BigUint::from(rng.random::<u128>()).pow(2) % &self.p,
        };
        (0..self.degree()).map(coefficient).collect()
    }

    fn packed(&self, element: &[BigUint]) -> Natural {
        let stride = self.p.bits().next_multiple_of(64);
        natural(&element.iter().rev().fold(BigUint::ZERO, |high, low| (high << stride) + low))
    }

    fn with_field<T>(&self, budget: Budget, work: impl FnOnce(&mut Field<'_, '_>) -> T) -> T {
        let (p, mut tower, mut degree) = (natural(&self.p), Tower::NONE, 1);
        for right_side in &self.right_sides {
            tower.open_level(&p, right_side.len() / degree);
            tower.close_level(self.packed(right_side));
            degree = right_side.len();
        }
        let arith = &mut Metered::new(&p, budget, false);
        work(&mut Field { arith, tower: &tower, has_overflowed: false })
    }

    /// Every list of this many coefficients.
    fn all(&self, len: usize) -> impl Iterator<Item = ReferenceElement> {
        let p = u32::try_from(&self.p).unwrap();
        (0..p.pow(len as u32))
            .map(move |n| (0..len as u32).map(|at| (n / p.pow(at) % p).into()).collect())
    }

    fn with_right_side(&self, right_side: ReferenceElement) -> Self {
        Self {
            p: self.p.clone(),
            right_sides: [self.right_sides.clone(), vec![right_side]].concat(),
        }
    }

    /// The number of irreducible factors of the last entry's polynomial, if none is repeated. Its
    /// ring then has just 2 to that power solutions of a^2 = a, and only one of a^2 = 0.
    fn factor_count(&self) -> Option<usize> {
        let squares: Vec<_> = self.all(self.degree()).map(|a| (self.mul(&a, &a), a)).collect();
        let zeros = squares.iter().filter(|(square, _)| square.iter().all(|it| it.bits() == 0));
        let idempotents = squares.iter().filter(|(square, a)| square == a).count();
        (zeros.count() == 1).then_some(idempotents.ilog2() as usize)
    }
}

fn natural(n: &BigUint) -> Natural {
    Natural::from_fitting(&n.to_u64_digits())
}

/// PARI/GP finds each entry irreducible.
fn fields() -> [Reference; 6] {
    let v = &[0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0];
    [
        Reference::new(2u8, &[&[1, 1], &[0, 1, 1, 0]]),
        Reference::new(3u8, &[&[2, 1, 0, 0, 0]]),
        Reference::new(19u8, &[&[-1, 0], &[1, 1, 0, 0, 0, 0], v]),
        Reference::new(u32::MAX >> 1, &[&[-1, 0], &[2, 1, 0, 0]]),
        Reference::new(0xffff_ffff_0000_0001u64, &[&[1, 1, 0]]),
        Reference::new(u128::MAX >> 1, &[&[-1, 0], &[2, 1, 0, 0]]),
    ]
}

#[test]
fn each_operation_is_that_of_nested_polynomials() {
    let rng = &mut StdRng::seed_from_u64(27);
    for reference in fields() {
        reference.with_field(Budget::UNLIMITED, |field| {
            assert_eq!(field.factor_count(), Some(1), "{}", reference.p);
            for _ in 0..12 {
                let (a, b) = (reference.draw(rng), reference.draw(rng));
                let (x, y) = (reference.packed(&a), reference.packed(&b));
                assert_eq!(field.add(&x, &y), reference.packed(&reference.add(&a, &b)));
                assert_eq!(field.mul(&x, &y), reference.packed(&reference.mul(&a, &b)));
                let (negated, inverse) = (field.negate(&x), field.invert(&x));
                assert!(field.add(&x, &negated).is(0));
                assert!(x.is(0) || field.mul(&x, &inverse).is(1));
                if a.last() != Some(&BigUint::ZERO) {
                    let reversed: Vec<_> = a.iter().rev().cloned().collect();
                    assert_eq!(field.reversed(&x), reference.packed(&reversed));
                }
            }
        });
    }
}

#[test]
fn a_power_is_reduced_by_the_order_of_its_field() {
    let rng = &mut StdRng::seed_from_u64(28);
    for reference in fields() {
        let longest = if reference.degree() == 12 { 60 } else { 130 };
        for bits in [0, 1, 2, 5, 9, 17, 33, longest] {
            let base = reference.draw(rng);
            let exponent = (BigUint::from(rng.random::<u128>()) << 2) >> (130 - bits);
            let packed = reference.packed(&base);
            let power =
                reference.with_field(Budget::UNLIMITED, |it| it.pow(&packed, &natural(&exponent)));
            assert!(packed.is(0) || power == reference.packed(&reference.pow(&base, &exponent)));
        }
    }
    // Only the reduction lets so few steps do.
    let (reference, exponent) = (&fields()[3], (BigUint::from(1u8) << 16000) + 5u8);
    let base = [3u8, 4, 0, 0].map(BigUint::from);
    let expected = reference.pow(&base, &(&exponent % (reference.p.pow(2) - 1u8)));
    let power = reference
        .with_field(Budget(500_000), |it| it.pow(&reference.packed(&base), &natural(&exponent)));
    assert_eq!(power, reference.packed(&expected));
}

#[test]
fn every_small_polynomial_has_its_count_of_factors() {
    let two = Reference::new(2u8, &[]);
    let three = Reference::new(3u8, &[]);
    let four = Reference::new(2u8, &[&[1, 1]]);
    let five = Reference::new(5u8, &[]);
    for (below, degree) in [
        (&two, 2),
        (&two, 3),
        (&two, 5),
        (&three, 2),
        (&three, 3),
        (&four, 2),
        (&four, 3),
        (&five, 2),
    ] {
        for right_side in below.all(degree * below.degree()) {
            let ring = below.with_right_side(right_side);
            ring.with_field(Budget::UNLIMITED, |field| {
                assert_eq!(field.factor_count(), ring.factor_count(), "{:?}", ring.right_sides);
            });
        }
    }
}

#[test]
fn a_level_without_its_rule_holds_only_polynomials_of_lower_degree() {
    let (p, mut tower) = (Natural::from_u64(7), Tower::NONE);
    tower.open_level(&p, 2);
    tower.close_level(Natural::from_u64(6));
    tower.open_level(&p, 3);
    let overflows = |height, exponent| {
        let arith = &mut Metered::new(&p, Budget::UNLIMITED, false);
        let field = &mut Field { arith, tower: &tower, has_overflowed: false };
        field.pow(&tower.name(height), &Natural::from_u64(exponent));
        field.has_overflowed
    };
    // 7^6 would be reduced to 1 in the field.
    assert_eq!([2, 3, 7u64.pow(6)].map(|exponent| overflows(1, exponent)), [false, true, true]);
    assert!(!overflows(0, 5));
    assert_eq!([0, 1].map(|height| tower.is_polynomial(&tower.name(height))), [false, true]);
    assert_eq!(
        [1, 2, 3, 6, 12].map(|degree| tower.has_degree(degree)),
        [true, true, false, true, false]
    );
}

#[test]
fn a_spent_budget_ends_each_operation() {
    let reference = &fields()[2];
    let a = reference.packed(&(1..13u8).map(BigUint::from).collect::<Vec<_>>());
    for steps in [0, 500, 30_000, 300_000] {
        let is_spent = |work: &dyn Fn(&mut Field<'_, '_>)| {
            reference.with_field(Budget(steps), |field| {
                work(field);
                field.arith.exhausted
            })
        };
        assert!(is_spent(&|field| _ = field.pow(&a, &Natural::from_u64(1 << 40))));
        assert!(is_spent(&|field| _ = field.invert(&a)));
        assert!(steps > 30_000 || is_spent(&|field| _ = field.factor_count()));
    }
}
