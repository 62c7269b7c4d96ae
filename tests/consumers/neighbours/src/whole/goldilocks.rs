//! The three extensions of p3-goldilocks, whose elements have no const accessor.

use p3_field::PrimeField64;
use p3_field::extension::{
    BinomiallyExtendable, CubicTrinomialExtendable, HasTwoAdicBinomialExtension,
    HasTwoAdicCubicExtension,
};
use p3_goldilocks::Goldilocks;
use static_prime::runtime_assert_prime;

fn check_binomial<F, const D: usize>(factors: &[u128])
where
    F: PrimeField64 + BinomiallyExtendable<D> + HasTwoAdicBinomialExtension<D>,
{
    let twos = F::EXT_TWO_ADICITY;
    runtime_assert_prime!(
        F::ORDER_U64,
        read = |x| x.as_canonical_u64(),
        extension = [x.pow(D) == F::W],
        generator = (coefficients = F::EXT_GENERATOR),
        factors = factors,
        in_field = [
            F::DTH_ROOT * x == x.pow(p),
            for i in 1..=twos {
                (coefficients = F::ext_two_adic_generator(i)).pow(1 << (i - 1)) == -1
            },
        ],
        in_integers = [(p.pow(D) - 1) % (2 << twos) == 1 << twos],
    );
}

#[test]
fn the_binomial_extensions() {
    check_binomial::<Goldilocks, 2>(&[2, 3, 5, 7, 17, 179, 257, 65537, 7361031152998637]);
    check_binomial::<Goldilocks, 5>(&[
        2,
        3,
        5,
        17,
        257,
        45971,
        65537,
        255006435240067831,
        280083648770327405561,
        7053197395277272939628824863222181,
    ]);
}

fn check_cubic<F: PrimeField64 + CubicTrinomialExtendable + HasTwoAdicCubicExtension>() {
    let twos = F::EXT_TWO_ADICITY;
    runtime_assert_prime!(
        F::ORDER_U64,
        read = |x| x.as_canonical_u64(),
        extension = [x.pow(3) == x + 1],
        generator = (coefficients = F::EXT_GENERATOR),
        in_field = [
            for i in 0..3 {
                (coefficients = F::FROBENIUS_MATRIX.map(|row| row[i])) == x.pow(i * p)
            },
            (coefficients = F::ext_two_adic_generator(twos)).pow(1 << (twos - 1)) == -1,
        ],
        in_integers = [(p.pow(3) - 1) % (2 << twos) == 1 << twos],
    );
}

#[test]
fn the_cubic_extension() {
    check_cubic::<Goldilocks>();
}
