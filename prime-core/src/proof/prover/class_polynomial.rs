//! Hilbert class polynomials, from the complex values of j at the reduced forms.
//!
//! Given the square roots of the prime discriminants, the polynomial splits into one factor for
//! each genus. A root of a factor costs far less to find.

use super::discriminant::{Discriminant, QuadraticForm, reduced_forms};
use super::fixed::{Complex, Fixed};
use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;
use num_bigint::BigInt;
use num_integer::Integer;

/// Covers the rounding errors of the series and the products, and the growth of a trace.
const GUARD_BITS: u32 = 64;

/// The factor of one genus modulo `n`, the constant term first. `roots` are the square roots of the
/// prime discriminants modulo `n`.
pub(super) fn factor(
    discriminant: &Discriminant,
    roots: &[BigInt],
    n: &BigInt,
) -> Option<Vec<BigInt>> {
    let (fixed, by_genus) = real_factors(discriminant);
    let mut sums = vec![BigInt::ZERO; by_genus.get(&0)?.len()];
    // The factors are conjugate over the real field whose basis is sqrt(e), for each positive
    // product e of prime discriminants. The traces of c sqrt(e) are integers, and give the
    // coordinates of c.
    for subset in 0..1u32 << roots.len() {
        let chosen = || (0..roots.len()).filter(move |i| subset >> i & 1 == 1);
        let Ok(e) = u32::try_from(chosen().map(|i| discriminant.factors[i]).product::<i32>())
        else {
            continue;
        };
        let imaginary_pairs = chosen().filter(|&i| discriminant.factors[i] < 0).count() / 2;
        let root = chosen().fold(sign(imaginary_pairs as u32), |root, i| root * &roots[i] % n);
        let weight = root * BigInt::from(e * by_genus.len() as u32).modinv(n)?;
        for (degree, sum) in sums.iter_mut().enumerate() {
            let conjugates =
                by_genus.iter().map(|(genus, f)| sign((genus & subset).count_ones()) * &f[degree]);
            *sum += fixed.round(&fixed.real_mul(&conjugates.sum(), &fixed.sqrt(e))) * &weight;
        }
    }
    Some(sums.iter().map(|sum| sum.mod_floor(n)).collect())
}

/// -1 to this power.
fn sign(exponent: u32) -> BigInt {
    BigInt::from(-1).pow(exponent)
}

/// For each genus, the product of x - j over its forms.
fn real_factors(discriminant: &Discriminant) -> (Fixed, BTreeMap<u32, Vec<BigInt>>) {
    let (d, mut bits) = (discriminant.magnitude, BTreeMap::new());
    for form in reduced_forms(d) {
        // |j| is below 16 exp(pi sqrt(d) / a), and pi / ln 2 is below 4.6.
        *bits.entry(form.genus(&discriminant.factors)).or_insert(0) +=
            (46 * (d.isqrt() + 1) / (10 * form.a) + 5) << u32::from(form.has_conjugate);
    }
    let coefficient_bits: u32 = bits.into_values().max().unwrap_or(0);
    let halvings = 12 + coefficient_bits.isqrt();
    let fixed = Fixed(coefficient_bits + halvings + GUARD_BITS);
    let pi = fixed.pi();
    let pi_sqrt_d = fixed.real_mul(&pi, &fixed.sqrt(d));

    let mut products = BTreeMap::new();
    for form @ QuadraticForm { a, b, has_conjugate, .. } in reduced_forms(d) {
        // 1/q = exp(-2 pi i tau) at tau = (-b + i sqrt(d)) / 2a.
        let inverse_q = fixed.exp(&Complex { re: &pi_sqrt_d / a, im: &pi * b / a }, halvings);
        let Complex { re, im } = j_invariant(&fixed, &inverse_q);
        let factor = if has_conjugate {
            vec![fixed.real_mul(&re, &re) + fixed.real_mul(&im, &im), -2 * re, fixed.real_one()]
        } else {
            vec![-re, fixed.real_one()]
        };
        let product = products
            .entry(form.genus(&discriminant.factors))
            .or_insert_with(|| vec![fixed.real_one()]);
        *product = multiply(&fixed, product, &factor);
    }
    (fixed, products)
}

/// j = (256 q u + 1)^3 / q u, where u = (E(q^2) / E(q))^24. It takes 1/q because q is too small to
/// keep its leading bits in fixed point.
fn j_invariant(fixed: &Fixed, inverse_q: &Complex) -> Complex {
    let q = fixed.div(&fixed.one(), inverse_q);
    let cube = |z: &Complex| fixed.mul(z, &fixed.mul(z, z));
    let ratio = fixed.div(&euler_function(fixed, &fixed.mul(&q, &q)), &euler_function(fixed, &q));
    let u = fixed.square_repeatedly(cube(&ratio), 3);
    let numerator = cube(&fixed.mul(&q, &u).times(256).add(&fixed.one()));
    fixed.mul(&fixed.div(&numerator, &u), inverse_q)
}

/// E(q) = (1 - q)(1 - q^2).., as the sum of (-1)^k (q^(k(3k-1)/2) + q^(k(3k+1)/2)).
fn euler_function(fixed: &Fixed, q: &Complex) -> Complex {
    let (mut sum, mut term, mut q_to_k) = (fixed.one(), q.times(-1), q.clone());
    while !term.is_negligible() {
        let partner = fixed.mul(&term, &q_to_k);
        sum = sum.add(&term).add(&partner);
        // The next exponent is 2k + 1 further on.
        let q_to_next_k = fixed.mul(&q_to_k, q);
        term = fixed.mul(&partner, &fixed.mul(&q_to_k, &q_to_next_k)).times(-1);
        q_to_k = q_to_next_k;
    }
    sum
}

fn multiply(fixed: &Fixed, f: &[BigInt], g: &[BigInt]) -> Vec<BigInt> {
    let mut product = vec![BigInt::ZERO; f.len() + g.len() - 1];
    for (i, x) in f.iter().enumerate() {
        for (j, y) in g.iter().enumerate() {
            product[i + j] += fixed.real_mul(x, y);
        }
    }
    product
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::proof::prover::{discriminant::fundamental, field};
    use alloc::collections::BTreeSet;

    /// The whole polynomial at 2, modulo the prime `n`: each choice of roots gives one of its
    /// factors.
    fn value_at_two(d: u32, n: &BigInt) -> BigInt {
        let discriminant = fundamental(d, 0).unwrap();
        let roots = discriminant
            .factors
            .iter()
            .map(|&it| field::SquareRoots::modulo(n).of(&it.into()).unwrap());
        let factors: BTreeSet<_> = (0..1u32 << discriminant.factors.len())
            .map(|signs| {
                roots
                    .clone()
                    .enumerate()
                    .map(|(i, root)| sign(signs >> i & 1) * root)
                    .collect::<Vec<_>>()
            })
            .map(|roots| factor(&discriminant, &roots, n).unwrap())
            .collect();
        assert_eq!(factors.len(), 1 << (discriminant.factors.len() - 1));
        let at_two = |f: &Vec<BigInt>| f.iter().rev().fold(BigInt::ZERO, |sum, c| 2 * sum + c);
        factors.iter().map(at_two).product::<BigInt>() % n
    }

    #[test]
    fn the_factors_make_up_the_class_polynomial() {
        // PARI/GP: lift(subst(polclass(-d), x, Mod(2, n))), for the least prime n above 10^12 that
        // is 1 modulo 8d.
        for (d, n, expected) in [
            (3, 1000000000177u64, 2u64),
            (4, 1000000000193, 999999998467),
            (8, 1000000000193, 999999992195),
            (15, 1000000000561, 999879095240),
            (23, 1000000000609, 761592225325),
            (24, 1000000004161, 14660469508),
            (40, 1000000003841, 102294051835),
            (163, 1000000012201, 409437554065),
            (5460, 1000000266721, 125107886578),
            (9239, 1000000534321, 816165625221),
            (120003, 1000003239457, 49688233975),
            (520003, 1000078089649, 199354822993),
            (3080, 1000000133441, 334802639227),
        ] {
            assert_eq!(value_at_two(d, &BigInt::from(n)), BigInt::from(expected), "d = {d}");
        }
    }
}
