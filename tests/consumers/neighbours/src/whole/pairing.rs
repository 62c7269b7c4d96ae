//! What ark-bls12-381 keeps in extension fields: its tower, G2 and the two isogenies.

use super::bls12_381::X;
use ark_bls12_381::{Fq, Fq2, Fq2Config, Fq6Config, Fq12Config, Fr, g1, g2};
use ark_ec::hashing::curve_maps::{swu::SWUConfig, wb::WBConfig};
use ark_ec::{scalar_mul::glv::GLVConfig, short_weierstrass::SWCurveConfig};
use ark_ff::{Field, Fp2Config, Fp6Config, Fp12Config, PrimeField};
use static_prime::runtime_assert_prime;

type G2 = g2::Config;

/// The limbs of each coefficient of an element, in the order of its nested structs.
fn limbs_of(element: &impl Field<BasePrimeField = Fq>) -> Vec<[u64; 6]> {
    element.to_base_prime_field_elements().map(|it| it.0.0).collect()
}

macro_rules! in_tower {
    ($($equation:tt)*) => {
        runtime_assert_prime!(
            le_limbs = Fq::MODULUS.0,
            montgomery,
            read = |x| (coefficients = limbs_of(x)),
            extension = [
                u.pow(2) == Fq2Config::NONRESIDUE,
                v.pow(3) == Fq6Config::NONRESIDUE,
                w.pow(2) == Fq12Config::NONRESIDUE,
            ],
            in_field = [$($equation)*],
        )
    };
}

#[test]
fn the_tower_and_its_frobenius_constants() {
    in_tower!(
        u.pow(2) == -1,
        v.pow(3) == 1 + u,
        w.pow(2) == v,
        for i in 0..2 { Fq2Config::FROBENIUS_COEFF_FP2_C1[i] == u.pow(p.pow(i) - 1) },
        for i in 0..6 {
            Fq6Config::FROBENIUS_COEFF_FP6_C1[i] == (1 + u).pow((p.pow(i) - 1) / 3),
            Fq6Config::FROBENIUS_COEFF_FP6_C2[i] == (1 + u).pow(2 * (p.pow(i) - 1) / 3),
        },
        for i in 0..12 {
            Fq12Config::FROBENIUS_COEFF_FP12_C1[i] == (1 + u).pow((p.pow(i) - 1) / 6)
        },
    );
}

#[test]
#[should_panic = "the coefficients in `conjugate` do not satisfy this equation"]
fn the_wrong_conjugate_fails() {
    let conjugate = Fq12Config::FROBENIUS_COEFF_FP12_C1[1].frobenius_map(1);
    in_tower!(conjugate == (1 + u).pow((p - 1) / 6));
}

fn check_twist<Curve: SWCurveConfig<BaseField = Fq2, ScalarField = Fr>>() {
    let g = Curve::GENERATOR;
    in_tower!(g.y.pow(2) == g.x.pow(3) + Curve::COEFF_A * g.x + Curve::COEFF_B);
    runtime_assert_prime!(
        le_limbs = Fr::MODULUS.0,
        montgomery,
        in_field = [Curve::COFACTOR_INV.0.0 == 1 / plain(Curve::COFACTOR)],
        in_integers = [
            9 * Curve::COFACTOR == (coefficients = [13, -4, -4, 6, -4, 0, 5, -4, 1], at = X),
            (Curve::COFACTOR * p - Fq::MODULUS.0.pow(2) - 1).pow(2) <= 4 * Fq::MODULUS.0.pow(2),
        ],
    );
}

#[test]
fn g2_and_its_isogenous_curve() {
    type Isogenous = <G2 as WBConfig>::IsogenousCurve;
    check_twist::<G2>();
    check_twist::<Isogenous>();
    in_tower!(
        G2::COEFF_A == 0,
        G2::COEFF_B == 4 * (1 + u),
        g2::G2_GENERATOR_X == G2::GENERATOR.x,
        g2::G2_GENERATOR_Y == G2::GENERATOR.y,
        G2::ENDO_COEFFS[0] == g1::BETA,
        Isogenous::ZETA.pow((p.pow(2) - 1) / 2) == -1,
    );
    let basis = G2::SCALAR_DECOMP_COEFFS;
    let (signs, sizes) = (basis.map(|it| if it.0 { 1i8 } else { -1 }), basis.map(|it| it.1.0));
    runtime_assert_prime!(
        le_limbs = Fr::MODULUS.0,
        montgomery,
        read = |x| x.0.0,
        in_field = [
            G2::LAMBDA == plain(X).pow(2) - 1,
            for i in 0..2 {
                plain(signs[2 * i] * sizes[2 * i])
                    + G2::LAMBDA * plain(signs[2 * i + 1] * sizes[2 * i + 1])
                    == 0
            },
        ],
        in_integers = [p
            == signs[0] * sizes[0] * signs[3] * sizes[3]
                - signs[1] * sizes[1] * signs[2] * sizes[2]],
    );
}

/// A map (x, y) -> (n / d, y m / e) sends one curve to the other just if a polynomial in x is 0. It
/// is, if it has more roots than its degree.
fn check_isogeny<Curve: WBConfig<BaseField: Field<BasePrimeField = Fq>>>(change: Curve::BaseField) {
    let map = Curve::ISOGENY_MAP;
    let [n, d, mut m, e] =
        [map.x_map_numerator, map.x_map_denominator, map.y_map_numerator, map.y_map_denominator]
            .map(<[_]>::to_vec);
    m[1] += change;
    let degree = 3 + 2 * m.len().max(e.len()) + 3 * n.len().max(d.len());
    let (a, b) = (Curve::IsogenousCurve::COEFF_A, Curve::IsogenousCurve::COEFF_B);
    in_tower!(for x in 0..=degree {
        (x.pow(3) + a * x + b)
            * (coefficients = m, at = x).pow(2)
            * (coefficients = d, at = x).pow(3)
            == ((coefficients = n, at = x).pow(3)
                + Curve::COEFF_B * (coefficients = d, at = x).pow(3))
                * (coefficients = e, at = x).pow(2)
    });
}

#[test]
fn both_isogenies_map_onto_their_curves() {
    check_isogeny::<g1::Config>(0.into());
    check_isogeny::<G2>(0.into());
}

#[test]
#[should_panic = "for x = 1: this does not hold"]
fn a_changed_coefficient_of_an_isogeny_fails() {
    check_isogeny::<G2>(Fq2::new(0.into(), 1.into()));
}
