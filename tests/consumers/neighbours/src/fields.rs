//! Real fields, through the attribute and through their constants. The feature `wrong-fields` turns
//! each `wrong!` on, and each must then give an error with the text in it.

use ark_bn254::{Fr, FrConfig};
use ark_ff::{FftField, MontConfig, PrimeField as _};
use ff::PrimeField;
use static_prime::{assert_prime, field};

macro_rules! wrong {
    ($text:literal, $($item:tt)*) => {
        #[cfg(feature = "wrong-fields")]
        const _: () = { $($item)* };
    };
}

macro_rules! bn254 {
    ($($option:tt)*) => {
        assert_prime!(
            le_limbs = Fr::MODULUS.0,
            equals = "21888242871839275222246405745257275088548364400416034343698204186575808495617",
            $($option)*
        );
    };
}

const fn flipped(mut limbs: [u64; 4]) -> [u64; 4] {
    limbs[1] ^= 1;
    limbs
}

pub const WRONG_R2: [u64; 4] = flipped(FrConfig::R2.0);
pub const LARGE_ROOT: [u64; 4] = Fr::LARGE_SUBGROUP_ROOT_OF_UNITY.unwrap().0.0;

bn254!(
    proven,
    two_adicity = Fr::TWO_ADICITY,
    one_mod = 9 << Fr::TWO_ADICITY,
    montgomery,
    generator = Fr::GENERATOR.0.0,
    factors = [
        2,
        3,
        13,
        29,
        983,
        11003,
        237073,
        405928799,
        1670836401704629,
        "13818364434197438864469338081"
    ],
    root_of_unity = Fr::TWO_ADIC_ROOT_OF_UNITY.0.0,
    r = FrConfig::R.0,
    r2 = FrConfig::R2.0,
    inv = FrConfig::INV,
);
bn254!(
    montgomery,
    non_residue = Fr::GENERATOR.0.0,
    root_of_unity = LARGE_ROOT,
    root_order = 9 << 28
);

wrong!("has two-adicity 28, not 29", bn254!(two_adicity = Fr::TWO_ADICITY + 1););
wrong!("that divides p-1 is `1 << 28`", bn254!(one_mod = 2 << Fr::TWO_ADICITY););
wrong!("1 is not a generator", bn254!(montgomery, generator = FrConfig::R.0););
wrong!("1 is a square", bn254!(montgomery, non_residue = FrConfig::R.0););
wrong!("add `montgomery`", bn254!(root_of_unity = Fr::TWO_ADIC_ROOT_OF_UNITY.0.0););
wrong!("its order is 2415919104",
    bn254!(montgomery, root_of_unity = LARGE_ROOT, root_order = 3 << 28););
wrong!("the value is R^2", bn254!(r = FrConfig::R2.0););
wrong!("this is not R^2", bn254!(r2 = WRONG_R2););
wrong!("this is not R^3", bn254!(r3 = FrConfig::R.0););
wrong!("for R = 2^320", bn254!(r = FrConfig::R.0, radix_bits = 320););
wrong!("the value is +1/p", bn254!(inv = 0u64.wrapping_sub(FrConfig::INV)););

#[field(generator, proven, two_adicity = 27)]
#[derive(MontConfig)]
#[modulus = "2013265921"]
#[generator = "31"]
pub struct BabyBear;

wrong!(
    "4 is a square modulo 17",
    #[field]
    #[derive(MontConfig)]
    #[modulus = "17"]
    #[generator = "4"]
    struct Square;
);
wrong!(
    "15 is not prime",
    #[field]
    #[derive(MontConfig)]
    #[modulus = "15"]
    #[generator = "7"]
    struct Composite;
);
wrong!(
    "5 is not a generator modulo 13",
    #[field(generator)]
    #[derive(MontConfig)]
    #[modulus = "13"]
    #[generator = "5"]
    struct Partial;
);

#[field(in_field = [2.pow((p - 1) / 3) != 1], in_integers = [p % 9 == 1])]
#[derive(MontConfig)]
#[modulus = "+37"]
#[generator = "2"]
#[small_subgroup_base = "3"]
#[small_subgroup_power = "2"]
pub struct MixedRadix;

/// A field modulo 37 with this generator and small subgroup.
#[cfg(feature = "wrong-fields")]
macro_rules! mixed_radix {
    ($generator:tt, $base:tt, $power:tt) => {
        #[field]
        #[derive(MontConfig)]
        #[modulus = "37"]
        #[generator = $generator]
        #[small_subgroup_base = $base]
        #[small_subgroup_power = $power]
        struct Config;
    };
}

wrong!("5 does not divide p-1", mixed_radix!("2", "5", "1"););
wrong!("no subgroup of order 2^2 * 3^3", mixed_radix!("2", "3", "3"););
wrong!("must be odd and at least 3, not 2", mixed_radix!("2", "2", "1"););
wrong!("order 2^2 * 3^2 has only the order 12", mixed_radix!("8", "3", "2"););
wrong!("order 2^2 * 9^1 has only the order 12", mixed_radix!("8", "9", "1"););
wrong!(
    "order 2^27 * 3^1 has only the order 134217728",
    #[field]
    #[derive(ark_ff::SmallFpConfig)]
    #[modulus = "2013265921"]
    #[generator = "11"]
    struct Cube;
);

#[cfg(feature = "wrong-fields")]
use ark_ff::SmallFpConfig as Renamed;

wrong!(
    "this attribute sees no derive that it knows",
    #[field]
    #[derive(Renamed)]
    #[modulus = "2013265921"]
    #[generator = "11"]
    struct Cube;
);

#[test]
fn the_small_subgroup_has_its_roots() {
    use ark_ff::{Field, Fp64, MontBackend};
    type F = Fp64<MontBackend<MixedRadix, 1>>;
    let root = F::get_root_of_unity(9).unwrap();
    assert!(root.pow([9]) == F::ONE && root.pow([3]) != F::ONE);
}

/// ff's derive defines constants beside its type.
pub mod both {
    use super::*;

    #[field(generator)]
    #[derive(MontConfig, PrimeField)]
    #[modulus = "17"]
    #[generator = "3"]
    #[PrimeFieldModulus = "19"]
    #[PrimeFieldGenerator = "2"]
    #[PrimeFieldReprEndianness = "little"]
    pub struct Both([u64; 1]);
}

wrong!(
    "4 is a square modulo 23",
    #[field]
    #[derive(MontConfig, PrimeField)]
    #[modulus = "17"]
    #[generator = "3"]
    #[PrimeFieldModulus = "23"]
    #[PrimeFieldGenerator = "4"]
    #[PrimeFieldReprEndianness = "little"]
    struct Both([u64; 1]);
);

// `montgomery` applies to the root, and not to the derive's own generator.
#[field(
    generator,
    montgomery,
    root_of_unity = (le_limbs = Scalar::ROOT_OF_UNITY.0),
    two_adicity = Scalar::S
)]
#[derive(PrimeField)]
#[PrimeFieldModulus = "52435875175126190479447740508185965837690552500527637822603658699938581184513"]
#[PrimeFieldGenerator = "7"]
#[PrimeFieldReprEndianness = "little"]
pub struct Scalar([u64; 4]);

assert_prime!(
    hex = Scalar::MODULUS,
    montgomery,
    non_residue = (le_limbs = Scalar::MULTIPLICATIVE_GENERATOR.0),
    root_of_unity = (le_limbs = Scalar::ROOT_OF_UNITY_INV.0),
    r = (le_limbs = <Scalar as ff::Field>::ONE.0),
);

wrong!(
    "is not a root of unity of order 2^32",
    assert_prime!(hex = Scalar::MODULUS, montgomery, root_of_unity = (le_limbs = Scalar::DELTA.0));
);
wrong!(
    "9 is a square modulo 19",
    #[field]
    #[derive(PrimeField)]
    #[PrimeFieldModulus = "19"]
    #[PrimeFieldGenerator = "9"]
    #[PrimeFieldReprEndianness = "little"]
    struct Square([u64; 1]);
);
