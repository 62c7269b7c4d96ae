use crate::support::{self, limbs, rng, sieve};
use num_bigint::BigUint;
use rand::RngExt;
use static_prime::*;

#[test]
fn symbols_match_their_definition() {
    let is_prime = sieve(100);
    for (n, a) in (0..100u64).flat_map(|n| (-110..110).map(move |a| (n, a))) {
        let expected = (n % 2 == 1).then(|| support::jacobi(a, n));
        assert_eq!(jacobi_i128(a, n.into()), expected, "({a}/{n})");
        if let Ok(a) = u64::try_from(a) {
            let symbols =
                [jacobi_u64(a, n), jacobi_u128(a.into(), n.into()), jacobi_limbs(&[a, 0], &[n, 0])];
            assert_eq!(symbols, [expected; 3], "({a}/{n})");
            assert_eq!(legendre_u64(a, n), expected.filter(|_| is_prime[n as usize]));
        }
    }
    assert_eq!(jacobi_i128(i128::MIN, 9907), Some(support::jacobi(i128::MIN, 9907)));
    assert_eq!(jacobi_limbs(&[], &[]), None);
}

#[test]
fn wide_symbols_follow_eulers_criterion() {
    let rng = &mut rng(4);
    for bits in [64, 128, 256] {
        let p = support::random_prime(bits, rng);
        // These differ from p only above the lowest limb, which random numbers never do.
        let same_low_limb = (64..bits).map(|bit| &p ^ (BigUint::from(1u8) << bit));
        let random = std::iter::repeat_with(|| support::random_bits(bits, rng)).take(100);
        for a in random.chain(same_low_limb) {
            let expected = Some(if a.modpow(&(&p >> 1), &p) == 1u8.into() { 1 } else { -1 });
            assert_eq!(jacobi_limbs::<4>(&limbs(&a), &limbs(&p)), expected);
            if let (Ok(a), Ok(p)) = (u128::try_from(&a), u128::try_from(&p)) {
                assert_eq!(legendre_u128(a, p), expected);
            }
        }
    }
}

#[test]
fn powers_agree_with_num_bigint() {
    let rng = &mut rng(5);
    let reference = |base: u128, exponent: u128, modulus: u128| {
        (modulus > 0).then(|| {
            u128::try_from(BigUint::from(base).modpow(&exponent.into(), &modulus.into())).unwrap()
        })
    };
    for _ in 0..5000 {
        let [base, exponent, modulus] = [(); 3].map(|()| {
            let bits = if rng.random() { rng.random() } else { u128::MAX };
            (bits << (rng.random_range(0..128) * rng.random_range(0..2)))
                .checked_shr(rng.random_range(0..129))
                .unwrap_or(0)
        });
        assert_eq!(pow_mod_u128(base, exponent, modulus), reference(base, exponent, modulus));
        let [base, exponent, modulus] = [base, exponent, modulus].map(|n| n as u64);
        assert_eq!(
            pow_mod_u64(base, exponent, modulus).map(u128::from),
            reference(base.into(), exponent.into(), modulus.into())
        );
        let [base, exponent, modulus] = [base, exponent, modulus].map(|n| n as u32);
        assert_eq!(
            pow_mod_u32(base, exponent, modulus).map(u128::from),
            reference(base.into(), exponent.into(), modulus.into())
        );
    }
    let edges = [0, 1, 2, u32::MAX - 1, u32::MAX];
    for (base, exponent) in edges.into_iter().flat_map(|a| edges.map(|b| (a, b))) {
        for modulus in edges {
            let expected = reference(base.into(), exponent.into(), modulus.into());
            assert_eq!(pow_mod_u32(base, exponent, modulus).map(u128::from), expected);
        }
    }
}

/// The moduli lie around 1, 2^31, 2^31.5, 2^32, 2^63 and 2^64, and most bases are not reduced.
#[test]
fn powers_are_right_where_a_shortcut_could_overflow() {
    let rng = &mut rng(40);
    let limits = [21, 1 << 31, 3_037_000_500, 1 << 32, 1 << 63, u64::MAX - 20];
    let near = limits.into_iter().flat_map(|limit| limit - 20..=limit + 20);
    // Each odd part also comes with as many twos as fit.
    for modulus in near.flat_map(|n: u64| [n, n << n.leading_zeros()]) {
        let bases = [0, 1, 2, modulus - 1, modulus, u32::MAX.into(), u64::MAX, rng.random()];
        let exponents = [0, 1, 1023, 1024, 1 << 32, u32::MAX.into(), u64::MAX, rng.random()];
        for (base, exponent) in bases.into_iter().flat_map(|a| exponents.map(|b| (a, b))) {
            let expected = BigUint::from(base).modpow(&exponent.into(), &modulus.into());
            let case = format!("{base}^{exponent} mod {modulus}");
            assert_eq!(
                pow_mod_u64(base, exponent, modulus),
                expected.clone().try_into().ok(),
                "{case}"
            );
            if let [Ok(base), Ok(exponent), Ok(modulus)] =
                [base, exponent, modulus].map(u32::try_from)
            {
                assert_eq!(
                    pow_mod_u32(base, exponent, modulus),
                    expected.try_into().ok(),
                    "{case}"
                );
            }
        }
    }
}

#[test]
fn inverses_are_those_of_num_bigint() {
    macro_rules! compare {
        ($($int:ty, $inverse:ident);+) => {$({
            let rng = &mut rng(33);
            let edges = [0, 1, 2, 3, <$int>::MAX / 2 + 1, <$int>::MAX - 1, <$int>::MAX];
            let random = (0..60).map(|_| rng.random::<$int>() >> rng.random_range(0..<$int>::BITS));
            let values: Vec<$int> = edges.into_iter().chain(random).collect();
            for (&a, &modulus) in values.iter().flat_map(|a| values.iter().map(move |m| (a, m))) {
                let expected = (modulus > 0).then(|| BigUint::from(a).modinv(&modulus.into()));
                assert_eq!($inverse(a, modulus).map(BigUint::from), expected.flatten(), "{a} {modulus}");
            }
        })+};
    }
    compare!(u32, inverse_mod_u32; u64, inverse_mod_u64; u128, inverse_mod_u128);
}

#[test]
fn the_functions_of_usize_hold_up_to_its_maximum() {
    for n in (0..300).chain(usize::MAX - 300..=usize::MAX) {
        let is_prime = |m: &usize| support::is_prime(*m);
        assert_eq!(is_prime_usize(n), is_prime(&n));
        assert_eq!(next_prime_usize(n), (n..=usize::MAX).skip(1).find(is_prime));
        assert_eq!(prev_prime_usize(n), (0..n).rfind(is_prime));
    }
}

#[test]
fn searches_agree_with_a_sieve() {
    let is_prime = sieve(6000);
    for n in 0..5000u32 {
        let next = (n + 1..6000).find(|&m| is_prime[m as usize]);
        let prev = (0..n).rfind(|&m| is_prime[m as usize]);
        let safe = n > 4 && is_prime[n as usize] && is_prime[(n as usize - 1) / 2];
        assert_eq!(
            (next_prime_u32(n), prev_prime_u32(n), is_safe_prime_u32(n)),
            (next, prev, safe)
        );
        assert_eq!(
            (next_prime_u64(n.into()), is_safe_prime_u64(n.into())),
            (next.map(u64::from), safe)
        );
        assert_eq!(
            (prev_prime_u128(n.into()), is_safe_prime_u128(n.into())),
            (prev.map(u128::from), safe)
        );
    }
}

#[test]
fn searches_end_with_the_type() {
    // The last primes are 2^32 - 5, 2^64 - 59 and 2^128 - 159 (OEIS A013603).
    assert_eq!(
        (prev_prime_u32(u32::MAX), next_prime_u32(u32::MAX - 4)),
        (Some(u32::MAX - 4), None)
    );
    assert_eq!(
        (prev_prime_u64(u64::MAX), next_prime_u64(u64::MAX - 58)),
        (Some(u64::MAX - 58), None)
    );
    assert_eq!(
        (prev_prime_u128(u128::MAX), next_prime_u128(u128::MAX - 158)),
        (Some(u128::MAX - 158), None)
    );
}

#[test]
fn factors_are_prime_ascending_and_complete() {
    let rng = &mut rng(6);
    let random: Vec<u64> =
        (0..64).cycle().take(2000).map(|shift| rng.random::<u64>() >> shift | 1).collect();
    let powers =
        [1531u64.pow(6), 65521u64.pow(4), 2642239u64.pow(3), 1 << 63, u64::MAX, 614889782588491410];
    let close_pairs = (1524..1700).flat_map(|a| (a..1700).map(move |b| a * b));
    for n in (1..3000).chain(random).chain(powers).chain(close_pairs) {
        let factorization = factorize_u64(n).unwrap();
        let factors = factorization.as_slice();
        assert_eq!(factors.iter().map(|(p, exponent)| p.pow(*exponent)).product::<u64>(), n);
        assert!(factors.is_sorted_by(|a, b| a.0 < b.0), "{n}");
        assert!(
            factors.iter().all(|&(p, exponent)| exponent > 0
                && (p < 1700 || support::is_prime(p))
                && is_prime_u64(p)),
            "{n}"
        );
        if let Ok(n) = u32::try_from(n) {
            assert_eq!(factorize_u32(n).unwrap().to_string(), factorization.to_string());
        }
        if let Ok(n) = usize::try_from(n) {
            let of_usize = static_prime::factorize_usize(n).unwrap();
            assert_eq!(of_usize.to_string(), factorization.to_string());
        }
    }
    assert_eq!((factorize_u32(0), factorize_u64(0)), (None, None));
    assert_eq!(factorize_u64(1).unwrap().to_string(), "1");
}

#[test]
fn roots_agree_with_brute_force() {
    for (p, is_prime) in (0u32..).zip(sieve(500)) {
        let order = |g: u32| {
            (1..p)
                .zip(std::iter::successors(Some(g), |x| Some(x * g % p)))
                .find(|&(_, x)| x == 1)
                .unwrap()
                .0
        };
        let least = is_prime.then(|| (1..p).find(|&g| order(g) == p - 1).unwrap());
        assert_eq!(primitive_root_u32(p), least);
        for wanted in 0..=p {
            let exists = is_prime && wanted > 0 && (p - 1) % wanted == 0;
            assert_eq!(
                root_of_unity_u32(p, wanted).map(order),
                exists.then_some(wanted),
                "{p}, {wanted}"
            );
        }
    }
    assert_eq!(
        [998244353, 0x78000001, 0xFFFF_FFFF_0000_0001].map(primitive_root_u64),
        [3, 31, 7].map(Some)
    );
}

/// A curve tends to find two small primes at once, and must then be followed by one that parts
/// them.
#[test]
fn products_of_two_small_primes_come_apart() {
    let is_prime = sieve(9000);
    let primes: Vec<u64> = (1500..9000).filter(|&n| is_prime[n as usize]).collect();
    for (i, &p) in primes.iter().enumerate() {
        for &q in primes[i + 1..].iter().step_by(7) {
            assert_eq!(factorize_u64(p * q).unwrap().as_slice(), [(p, 1), (q, 1)]);
        }
    }
}

#[test]
fn wide_numbers_have_their_published_factors() {
    let show = |n| factorize_u128(n).unwrap().to_string();
    // The Fermat numbers F0 to F6.
    assert_eq!(
        show(u128::MAX),
        "3 * 5 * 17 * 257 * 641 * 65537 * 274177 * 6700417 * 67280421310721"
    );
    assert_eq!(show((1 << 101) - 1), "7432339208719 * 341117531003194129");
    assert_eq!(show(u128::from(u64::MAX - 58).pow(2)), "18446744073709551557^2");
    assert_eq!(
        (show(1531u128.pow(12)), show(1), factorize_u128(0)),
        ("1531^12".into(), "1".into(), None)
    );
    let primorial: u128 = (0..102).filter(|&n| sieve(102)[n as usize]).product();
    assert_eq!(factorize_u128(primorial).unwrap().as_slice().len(), 26);
}

#[test]
fn a_factorization_can_be_iterated() {
    let (factors, expected) = (factorize_u64(360).unwrap(), [(2, 3), (3, 2), (5, 1)]);
    assert!(factors.into_iter().eq(expected) && (&factors).into_iter().eq(&expected));
    assert_eq!(factors.into_iter().next_back(), Some((5, 1)));
    assert_eq!(factorize_u128(1).unwrap().into_iter().len(), 0);
}

/// Trial division compares with the largest multiple of each small prime.
#[test]
fn the_largest_multiples_of_small_primes_are_factored() {
    for prime in [3, 5, 7, 11, 13, 17, 257, 1523] {
        let n = u64::MAX / prime * prime;
        let factors = factorize_u64(n).unwrap();
        assert!(factors.iter().all(|&(q, exponent)| exponent > 0 && support::is_prime(q)), "{n}");
        assert_eq!(factors.iter().map(|&(q, exponent)| q.pow(exponent)).product::<u64>(), n);
    }
}

#[test]
fn a_factorization_is_padded_as_its_text_is() {
    macro_rules! padded {
        ($value:expr) => {
            format!("{0:>12}|{0:12}|{0:é^12}|{0:<3}|", $value)
        };
    }
    assert_eq!(padded!(static_prime::factorize_u64(12).unwrap()), padded!("2^2 * 3"));
    assert_eq!(padded!(static_prime::factorize_u32(1).unwrap()), padded!("1"));
}
