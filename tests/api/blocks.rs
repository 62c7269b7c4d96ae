use crate::support::{self, limbs, rng, sieve};
use num_bigint::BigUint;
use static_prime::blocks::*;

/// The numbers below `len` on which `test` is wrong.
fn mistakes(len: usize, test: impl Fn(u128) -> bool) -> Vec<u128> {
    (0..).zip(sieve(len)).filter(|&(n, is_prime)| test(n) != is_prime).map(|(n, _)| n).collect()
}

#[test]
fn each_test_is_fooled_by_exactly_its_published_list() {
    // OEIS A001262, A020229, A047713 and A217719.
    assert_eq!(
        mistakes(50_000, |n| strong_round(n, 2)),
        [2047, 3277, 4033, 4681, 8321, 15841, 29341, 42799, 49141]
    );
    assert_eq!(mistakes(10_000, |n| strong_round(n, 3)), [121, 703, 1891, 3281, 8401, 8911]);
    assert_eq!(
        mistakes(5000, |n| euler_round(n, 2)),
        [561, 1105, 1729, 1905, 2047, 2465, 3277, 4033, 4681]
    );
    assert_eq!(
        mistakes(75_000, lucas),
        [989, 3239, 5777, 10877, 27971, 29681, 30739, 31631, 39059, 72389, 73919]
    );
}

/// Both numbers have V(d) = 2 or -2, and so pass the "almost" extra strong test, which skips U(d).
#[test]
fn the_lucas_test_checks_u() {
    assert!(!lucas(19 * 19 * 29) && !lucas(37 * 37 * 113));
}

#[test]
fn millers_test_is_exact() {
    assert_eq!(mistakes(10_000, miller_grh), []);
    assert!(!miller_grh(support::PSI_13) && !miller_grh(u128::MAX));
    assert!(miller_grh(226673591177742970257407));
}

#[test]
fn a_base_is_taken_modulo_n() {
    for n in (3..60u64).step_by(2) {
        for base in 0..2 * n {
            let expected = base % n == 0 || support::is_strong_liar(&n.into(), &base.into());
            // The same residue, with more limbs than the modulus.
            let long_base = limbs::<12>(&((BigUint::from(n) << 700) + base));
            assert_eq!(strong_round(n.into(), base.into()), expected, "{n}, {base}");
            let wide_base = u128::from(n) * 3u128.pow(60) + u128::from(base);
            assert_eq!(strong_round(n.into(), wide_base), expected, "{n}, {base}");
            assert_eq!(strong_round_limbs(&limbs(&n.into()), &long_base), expected, "{n}, {base}");
            assert!(
                euler_round(n.into(), base.into()) || !expected,
                "a strong liar is an Euler liar"
            );
        }
    }
}

#[test]
fn wide_primes_pass_every_block() {
    let rng = &mut rng(3);
    for bits in [65, 128, 200, 256] {
        let p = limbs::<4>(&support::random_prime(bits, rng));
        let base = limbs(&support::random_bits(256, rng));
        assert!(strong_round_limbs(&p, &base) && euler_round_limbs(&p, &base) && lucas_limbs(&p));
    }
}
