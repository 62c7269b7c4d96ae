use crate::support::{self, PSI_12, PSI_13, limbs, natural, rng, sieve};
use num_bigint::BigUint;
use rand::RngExt;
use static_prime::blocks::{miller_rabin_u32, miller_rabin_u64, miller_rabin_u128};
use static_prime::{
    Natural, is_prime_limbs, is_prime_u32, is_prime_u64, is_prime_u128, is_prime_usize,
};

/// Asks every function that can hold `n`.
#[track_caller]
fn assert_all(n: u128, expected: bool) {
    if let Ok(n) = u32::try_from(n) {
        assert_eq!([is_prime_u32(n), miller_rabin_u32(n)], [expected; 2], "{n}");
    }
    if let Ok(n) = u64::try_from(n) {
        assert_eq!(
            [is_prime_u64(n), miller_rabin_u64(n), is_prime_limbs(&[n])],
            [expected; 3],
            "{n}"
        );
    }
    if let Ok(n) = usize::try_from(n) {
        assert_eq!(is_prime_usize(n), expected, "{n}");
    }
    let padded = [n as u64, (n >> 64) as u64, 0, 0];
    assert_eq!(
        [is_prime_u128(n), is_prime_limbs(&padded), Natural::from(n).is_prime()],
        [expected; 3],
        "{n}"
    );
    assert_eq!(miller_rabin_u128(n), (n < PSI_13).then_some(expected), "{n}");
}

#[test]
fn known_values() {
    for prime in [3, 13, 3613, 7297, 2932031007403, 226673591177742970257407] {
        assert_all(prime, true);
    }
    for other in [1, 15, 3341, 2932021007403, 226673591177742970257405] {
        assert_all(other, false);
    }
    assert!(!is_prime_limbs(&[]));
}

#[test]
fn agrees_with_a_sieve() {
    for (n, expected) in sieve(300_000).into_iter().enumerate() {
        assert_all(n as u128, expected);
    }
}

#[test]
fn agrees_with_num_bigint_around_the_edges() {
    for edge in [1 << 32, 4759123141, 1 << 63, 1 << 64, PSI_12, PSI_13, 1 << 127, u128::MAX] {
        for n in edge - 1000..=edge.saturating_add(1000) {
            assert_all(n, support::is_prime(n));
        }
    }
}

#[test]
fn agrees_with_num_bigint_at_every_width() {
    let rng = &mut rng(1);
    for shift in (0..128).cycle().take(12_800) {
        let n = rng.random::<u128>() >> shift | 1;
        assert_all(n, support::is_prime(n));
    }
}

#[test]
fn each_base_is_needed() {
    // Each passes all the bases of its set but one.
    let three_bases = [79381, 916327, 314821];
    let seven_bases = [
        327490017037567,
        548682148033207,
        600931003849021,
        4341937413061,
        5517315475561,
        3933464309633,
        107528788110061,
    ];
    // The least composites that pass 2, 7 and 61, and the first 8, 11, 12 and 13 primes.
    let bounds = [4759123141, 341550071728321, 3825123056546413051, PSI_12, PSI_13];
    for n in [&three_bases[..], &seven_bases, &bounds].concat() {
        assert_all(n, false);
    }
    // These divide a base.
    assert_all(407521, true);
    assert_all(299210837, true);
}

#[test]
fn no_base_set_serves_beyond_its_bound() {
    // Above 2^64, psi_12 and psi_13, they pass the first 11, 12 and 13 primes.
    assert_all(60807114061 * 121614228121, false);
    assert_all(525703281661 * 1051406563321, false);
    assert_all(54786377365501 * 109572754731001, false);
}

#[test]
fn base_two_pseudoprimes_are_caught() {
    // With p and k(p - 1) + 1 both prime, their product often passes base 2.
    let mut fooled = [0; 3];
    for (size, start) in [1524u128, 1 << 25, 1 << 60].into_iter().enumerate() {
        for p in (start..start + 25_000).filter(|&p| is_prime_u128(p)) {
            for n in (2..7).map(|k| p * (k * (p - 1) + 1)).filter(|n| n % 2 == 1) {
                fooled[size] += usize::from(static_prime::blocks::strong_round(n, 2));
                assert_all(n, false);
            }
        }
    }
    assert!(fooled.iter().all(|&count| count > 10), "{fooled:?}");
}

#[test]
fn lucas_pseudoprimes_are_caught() {
    // One for each ring, found in PARI/GP among the products p * (k(p - 1) - 1).
    for (p, q) in [
        (1049093u128, 2098183u128),
        (1125899906844023, 2251799813688043),
        (1180591620717411306073, 4722366482869645224287),
    ] {
        let n = BigUint::from(p) * q;
        assert!(static_prime::blocks::lucas_limbs(&limbs::<3>(&n)), "{n}");
        assert!(!is_prime_limbs(&limbs::<3>(&n)) && !natural(&n).is_prime(), "{n}");
    }
}

#[test]
fn squares_end_the_lucas_search() {
    for root in [1093, 3511, 4294967291, u128::from(u64::MAX) - 58] {
        assert_all(root * root, false);
        assert!(!static_prime::blocks::lucas(root * root));
    }
    let root = BigUint::from(u128::MAX - 158);
    assert!(!static_prime::blocks::lucas_limbs(&limbs::<4>(&(&root * &root))));
}

#[test]
fn wide_numbers_agree_with_num_bigint() {
    let rng = &mut rng(2);
    for bits in [129, 192, 193, 255, 256, 257, 384, 521] {
        let prime = support::random_prime(bits, rng);
        let semiprime = support::random_prime(bits / 2, rng) * support::random_prime(bits / 2, rng);
        for n in (0..60u8).map(|offset| &prime + offset).chain([semiprime]) {
            let answers = [
                natural(&n).is_prime(),
                is_prime_limbs(&limbs::<9>(&n)),
                is_prime_limbs(&limbs::<300>(&n)),
            ];
            assert_eq!(answers, [support::is_prime(n.clone()); 3], "{n}");
        }
    }
}

/// Each Mersenne number with a prime exponent passes base 2, and n + 1 is a power of two.
#[test]
fn mersenne_numbers_are_as_published() {
    let exponents = (2..700).chain([1277, 1279, 2203, 3217, 3221]);
    let is_prime = |&exponent: &u32| natural(&((BigUint::from(1u8) << exponent) - 1u8)).is_prime();
    let found: Vec<_> = exponents.filter(is_prime).collect();
    assert_eq!(found, [2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607, 1279, 2203, 3217]);
    assert!(!static_prime::blocks::lucas_limbs(&[u64::MAX; 4]));
}

/// The ranges lie around the end of the table of small primes, 2^31, 2^31.5, 2^32, 2^63 and 2^64.
#[test]
fn the_test_is_right_where_a_shortcut_could_overflow() {
    for limit in [65_760, 1_048_800, 1 << 31, 3_037_000_500, 1 << 32, 1 << 63, u64::MAX - 1000] {
        for n in limit - 1000..=limit + 1000 {
            assert_eq!(static_prime::is_prime_u64(n), crate::support::is_prime(n), "{n}");
        }
    }
}
