//! The moduli and the base point's x are those of SEC 2.

use ark_ec::short_weierstrass::SWCurveConfig;
use ark_ff::PrimeField;
use ark_secp256k1::{Config, Fq, FqConfig, Fr, FrConfig, G_GENERATOR_X, G_GENERATOR_Y};

ark_field!(
    Fq,
    FqConfig,
    "2^256 - 2^32 - 977",
    3,
    [2, 3, 7, 13441, "205115282021455665897114700593932402728804164701536103180137503955397371"]
);
ark_field!(
    Fr,
    FrConfig,
    "0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141",
    7,
    [2, 3, 149, 631, 107361793816595537, 174723607534414371449, 341948486974166000522343609283189]
);
ark_curve!(Config);

static_prime::assert_prime!(
    le_limbs = Fq::MODULUS.0,
    montgomery,
    read = |x| x.0.0,
    in_field = [
        Config::COEFF_A == 0,
        Config::COEFF_B == 7,
        G_GENERATOR_X == "0x79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798",
        G_GENERATOR_X == Config::GENERATOR.x,
        G_GENERATOR_Y == Config::GENERATOR.y,
    ],
);

wrong!(
    "the constant is the negative of the right value",
    static_prime::assert_prime!(
        le_limbs = Fq::MODULUS.0,
        montgomery,
        in_field = [Config::COEFF_B.0.0 == -7]
    );
);
