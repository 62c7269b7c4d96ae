//! The two prime fields and G1, in the build. All follows from the family's parameter X.

use ark_bls12_381::g1::{self, BETA, G1_GENERATOR_X, G1_GENERATOR_Y};
use ark_bls12_381::{Config, FQ_ONE, FQ_ZERO, Fq, FqConfig, Fr, FrConfig};
use ark_ec::hashing::curve_maps::{swu::SWUConfig, wb::WBConfig};
use ark_ec::{
    CurveConfig, bls12::Bls12Config, scalar_mul::glv::GLVConfig, short_weierstrass::SWCurveConfig,
};
use ark_ff::PrimeField;
use static_prime::assert_prime;

type G1 = g1::Config;
type Isogenous = <G1 as WBConfig>::IsogenousCurve;

ark_field!(
    Fq,
    FqConfig,
    "0x1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab",
    2,
    [
        2,
        3,
        11,
        23,
        47,
        10177,
        859267,
        52437899,
        2584487767265781317813,
        "15778400344354997994418419698270088123916926905054652752758194827714659"
    ]
);
ark_field!(
    Fr,
    FrConfig,
    "0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001",
    7,
    [2, 3, 11, 19, 10177, 125527, 859267, 906349, 2508409, 2529403, 52437899, 254760293]
);
ark_curve!(G1);
ark_curve!(Isogenous);

pub const X: i128 = Config::X[0] as i128 * if Config::X_IS_NEGATIVE { -1 } else { 1 };

assert_prime!(
    le_limbs = Fq::MODULUS.0,
    montgomery,
    read = |x| x.0.0,
    in_field = [
        FQ_ZERO == 0,
        FQ_ONE == 1,
        G1::COEFF_A == 0,
        G1::COEFF_B == 4,
        G1_GENERATOR_X == G1::GENERATOR.x,
        G1_GENERATOR_Y == G1::GENERATOR.y,
        BETA == plain(-X.pow(5) + 3 * X.pow(4) - 3 * X.pow(3) + X - 2),
        BETA.pow(2) + BETA + 1 == 0,
        G1::ENDO_COEFFS[0] == BETA,
        Isogenous::ZETA.pow((p - 1) / 2) == -1,
    ],
    in_integers = [G1::COFACTOR == (X - 1).pow(2) / 3, p == G1::COFACTOR * Fr::MODULUS.0 + X,],
);

/// The sign of an entry in the basis of the lattice that splits a scalar.
const fn sign(index: usize) -> i8 {
    if G1::SCALAR_DECOMP_COEFFS[index].0 { 1 } else { -1 }
}

const fn size(index: usize) -> [u64; 4] {
    G1::SCALAR_DECOMP_COEFFS[index].1.0
}

assert_prime!(
    le_limbs = Fr::MODULUS.0,
    montgomery,
    read = |x| x.0.0,
    in_field = [
        G1::LAMBDA == -plain(X).pow(2),
        for i in 0..2 {
            plain(sign(2 * i) * size(2 * i)) + G1::LAMBDA * plain(sign(2 * i + 1) * size(2 * i + 1))
                == 0
        },
    ],
    in_integers = [
        p == X.pow(4) - X.pow(2) + 1,
        p == sign(0) * size(0) * sign(3) * size(3) - sign(1) * size(1) * sign(2) * size(2),
    ],
);
