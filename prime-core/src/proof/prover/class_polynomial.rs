//! Hilbert class polynomials, from the complex values of j at the reduced forms.

use super::discriminant::{Form, reduced_forms};
use super::fixed::{Complex, Fixed};
use alloc::vec;
use alloc::vec::Vec;
use num_bigint::BigInt;

/// Covers the rounding errors of the series and the products.
const GUARD_BITS: u32 = 48;

/// The coefficients for the fundamental discriminant -`d`, the constant term first.
pub(super) fn hilbert(d: u32) -> Vec<BigInt> {
    // |j| is below 16 exp(pi sqrt(d) / a), and pi / ln 2 is below 4.6.
    let bits_of =
        |form: Form| (46 * (d.isqrt() + 1) / (10 * form.a) + 5) << u32::from(form.has_conjugate);
    let coefficient_bits: u32 = reduced_forms(d).map(bits_of).sum();
    let halvings = 12 + coefficient_bits.isqrt();
    let fixed = Fixed(coefficient_bits + halvings + GUARD_BITS);
    let pi = fixed.pi();
    let pi_sqrt_d = fixed.real_mul(&pi, &fixed.sqrt(d));

    let mut product = vec![fixed.real_one()];
    for Form { a, b, has_conjugate } in reduced_forms(d) {
        // 1/q = exp(-2 pi i tau) at tau = (-b + i sqrt(d)) / 2a.
        let inverse_q = fixed.exp(&Complex { re: &pi_sqrt_d / a, im: &pi * b / a }, halvings);
        let Complex { re, im } = j_invariant(&fixed, &inverse_q);
        let factor = if has_conjugate {
            vec![fixed.real_mul(&re, &re) + fixed.real_mul(&im, &im), -2 * re, fixed.real_one()]
        } else {
            vec![-re, fixed.real_one()]
        };
        product = multiply(&fixed, &product, &factor);
    }
    product.iter().map(|coefficient| fixed.round(coefficient)).collect()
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

    fn coefficients(d: u32) -> Vec<i128> {
        hilbert(d).iter().map(|coefficient| coefficient.try_into().unwrap()).collect()
    }

    #[test]
    fn small_polynomials_are_the_published_ones() {
        assert_eq!(coefficients(3), [0, 1]);
        assert_eq!(coefficients(4), [-1728, 1]);
        assert_eq!(coefficients(163), [640320i128.pow(3), 1]);
        assert_eq!(coefficients(15), [-121287375, 191025, 1]);
        assert_eq!(coefficients(23), [12771880859375, -5151296875, 3491750, 1]);
    }

    #[test]
    fn large_polynomials_keep_their_last_bits() {
        // PARI/GP: lift(subst(polclass(-d), x, Mod(2, 10^9 + 7)))
        for (d, expected) in
            [(5460, 757233140), (9239, 228401670), (120003, 317864351), (520003, 694030368)]
        {
            let value = hilbert(d)
                .iter()
                .rev()
                .fold(BigInt::ZERO, |sum, coefficient| 2 * sum + coefficient);
            assert_eq!(
                num_integer::mod_floor(value, 1_000_000_007.into()),
                expected.into(),
                "d = {d}"
            );
        }
    }
}
