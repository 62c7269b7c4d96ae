//! The public constants of real crates: those of prime fields in the build, and the rest in tests.

/// All that ark-ff's traits give for the field `$F`. An equation ties each element to `$generator`.
macro_rules! ark_field {
    ($F:ty, $Config:ty, $modulus:literal, $generator:literal, $factors:expr) => {
        const _: () = {
            use ark_ff::{
                AdditiveGroup, FftField, Field, MontConfig, PrimeField, SqrtPrecomputation,
            };
            const S: u32 = <$F>::TWO_ADICITY;
            const BASE: u32 = <$F>::SMALL_SUBGROUP_BASE.unwrap();
            const POWER: u32 = <$F>::SMALL_SUBGROUP_BASE_ADICITY.unwrap();
            const LARGE_ROOT: $F = <$F>::LARGE_SUBGROUP_ROOT_OF_UNITY.unwrap();
            /// The exponent of a square root, and Tonelli and Shanks's root and two-adicity.
            const SQRT: (&[u64], $F, u32) = match <$F>::SQRT_PRECOMP {
                Some(SqrtPrecomputation::Case3Mod4 { modulus_plus_one_div_four }) => {
                    (modulus_plus_one_div_four, <$F>::NEG_ONE, 1)
                }
                Some(SqrtPrecomputation::TonelliShanks {
                    two_adicity,
                    quadratic_nonresidue_to_trace: root,
                    trace_of_modulus_minus_one_div_two: exponent,
                }) => (exponent, root, two_adicity),
                _ => panic!("none of these fields is 5 modulo 8"),
            };
            const HAS_QUARTER: bool = <$Config>::MODULUS_PLUS_ONE_DIV_FOUR.is_some();
            const QUARTER: <$F as PrimeField>::BigInt = match <$Config>::MODULUS_PLUS_ONE_DIV_FOUR {
                Some(quarter) => quarter,
                None => ark_ff::BigInt::zero(),
            };

            static_prime::assert_prime!(
                le_limbs = <$F>::MODULUS.0,
                equals = $modulus,
                proven,
                bits = <$F>::MODULUS_BIT_SIZE,
                two_adicity = S,
                one_mod = BASE.pow(POWER),
                r = <$Config>::R.0,
                r2 = <$Config>::R2.0,
                inv = <$Config>::INV,
                montgomery,
                read = |x| x.0.0,
                generator = <$F>::GENERATOR,
                factors = $factors,
                in_field = [
                    <$F>::ZERO == 0,
                    <$F>::ONE == 1,
                    <$F>::NEG_ONE == -1,
                    <$F>::GENERATOR == $generator,
                    <$F>::TWO_ADIC_ROOT_OF_UNITY == $generator.pow((p - 1) >> S),
                    LARGE_ROOT == $generator.pow(((p - 1) >> S) / BASE.pow(POWER)),
                    SQRT.1 == <$F>::TWO_ADIC_ROOT_OF_UNITY,
                ],
                in_integers = [
                    <$F>::MODULUS_MINUS_ONE_DIV_TWO.0 == (p - 1) / 2,
                    <$F>::TRACE.0 == (p - 1) >> S,
                    <$F>::TRACE_MINUS_ONE_DIV_TWO.0 == (<$F>::TRACE.0 - 1) / 2,
                    HAS_QUARTER as u8 == p % 4 / 2,
                    QUARTER.0 == HAS_QUARTER as u8 * (p + 1) / 4,
                    SQRT.0 == <$F>::TRACE_MINUS_ONE_DIV_TWO.0 + HAS_QUARTER as u8,
                    SQRT.2 == S,
                    <$Config>::MODULUS_HAS_SPARE_BIT as u8
                        == 1 - (p >> (64 * <$Config>::R.0.len() - 1)),
                ],
            );
        };
    };
}

/// A curve in short Weierstrass form, with its two fields.
macro_rules! ark_curve {
    ($Curve:ty) => {
        const _: () = {
            use ark_ec::{CurveConfig, short_weierstrass::SWCurveConfig};
            use ark_ff::PrimeField;
            type Base = <$Curve as CurveConfig>::BaseField;
            type Scalar = <$Curve as CurveConfig>::ScalarField;
            const A: Base = <$Curve>::COEFF_A;
            const B: Base = <$Curve>::COEFF_B;
            const X: Base = <$Curve>::GENERATOR.x;
            const Y: Base = <$Curve>::GENERATOR.y;

            static_prime::assert_prime!(
                le_limbs = Base::MODULUS.0,
                montgomery,
                read = |x| x.0.0,
                in_field = [Y.pow(2) == X.pow(3) + A * X + B, 4 * A.pow(3) + 27 * B.pow(2) != 0,],
                in_integers = [(<$Curve>::COFACTOR * Scalar::MODULUS.0 - p - 1).pow(2) <= 4 * p],
            );
            static_prime::assert_prime!(
                le_limbs = Scalar::MODULUS.0,
                montgomery,
                read = |x| x.0.0,
                in_field = [<$Curve>::COFACTOR_INV == 1 / plain(<$Curve>::COFACTOR)],
            );
        };
    };
}

mod bls12_381;
#[cfg(test)]
mod goldilocks;
#[cfg(test)]
mod pairing;
mod secp256k1;
