//! Products and square roots, against `num_bigint` and a search.

use crate::support::{self, rng};
use num_bigint::BigUint;
use rand::RngExt;
use static_prime::{
    mul_mod_u32, mul_mod_u64, mul_mod_u128, sqrt_mod_u32, sqrt_mod_u64, sqrt_mod_u128,
};

fn product(a: u128, b: u128, modulus: u128) -> Option<u128> {
    (modulus > 0).then(|| (BigUint::from(a) * b % modulus).try_into().unwrap())
}

#[test]
fn products_agree_with_num_bigint() {
    // Limbs at the edges make the estimate of each quotient as wrong as it can be.
    let limbs = [0, 1, 2, 1 << 32, (1 << 63) - 1, 1 << 63, (1 << 63) + 1, u64::MAX - 1, u64::MAX];
    let rng = &mut rng(46);
    for _ in 0..100_000 {
        let mut limb = || *limbs.get(rng.random_range(0..12)).unwrap_or(&rng.random());
        let [a, b, n] = [(); 3].map(|()| u128::from(limb()) << 64 | u128::from(limb()));
        for a in [a, n.wrapping_sub(1)] {
            assert_eq!(mul_mod_u128(a, b, n), product(a, b, n), "{a} {b} {n}");
        }
        let [a, b, n] = [a, b, n].map(|it| it as u64);
        assert_eq!(mul_mod_u64(a, b, n).map(u128::from), product(a.into(), b.into(), n.into()));
        let [a, b, n] = [a, b, n].map(|it| it as u32);
        assert_eq!(mul_mod_u32(a, b, n).map(u128::from), product(a.into(), b.into(), n.into()));
    }
}

/// The root from each function whose type holds the arguments, which must agree.
#[track_caller]
fn root(a: u128, p: u128) -> Option<u128> {
    let root = sqrt_mod_u128(a, p);
    if let (Ok(a), Ok(p)) = (a.try_into(), p.try_into()) {
        assert_eq!(sqrt_mod_u64(a, p).map(u128::from), root, "{a} {p}");
    }
    if let (Ok(a), Ok(p)) = (a.try_into(), p.try_into()) {
        assert_eq!(sqrt_mod_u32(a, p).map(u128::from), root, "{a} {p}");
    }
    root
}

#[test]
fn small_roots_are_those_of_a_search() {
    let is_prime = support::sieve(1200);
    for n in 0..1200 {
        let mut least = vec![None; n];
        for x in (0..n).rev().filter(|_| is_prime[n]) {
            least[x * x % n] = Some(x as u128);
        }
        for a in 0..n + 30 {
            let expected = a.checked_rem(n).and_then(|a| least[a]);
            assert_eq!(root(a as u128, n as u128), expected, "{a} {n}");
        }
    }
}

#[test]
fn a_prime_of_any_width_and_two_adicity_has_its_roots() {
    let rng = &mut rng(47);
    for bits in [20, 31, 32, 33, 63, 64, 65, 100, 127, 128] {
        for twos in [1, 2, 3, 7, bits / 2, bits - 10] {
            let candidates = std::iter::repeat_with(|| {
                ((rng.random::<u128>() | 1 << 127) >> (128 - bits + twos) | 1) << twos | 1
            });
            let p = candidates.take(10_000).find(|&n| support::is_prime(n)).unwrap();
            for _ in 0..10 {
                let x = rng.random_range(1..p);
                assert_eq!(root(product(x, x, p).unwrap(), p), Some(x.min(p - x)), "{x} {p}");
                // Euler's criterion, for a number that need not be reduced.
                let a = rng.random::<u128>() >> (128 - bits);
                let is_square = BigUint::from(a).modpow(&(p / 2).into(), &p.into()) <= 1u8.into();
                assert_eq!(root(a, p).and_then(|x| product(x, x, p)), is_square.then_some(a % p));
            }
        }
    }
}

#[test]
fn a_composite_has_no_roots() {
    // A Carmichael number, a strong pseudoprime, the square of a prime, and psi_13.
    for n in [561, 3215031751, 4294967291 * 4294967291, support::PSI_13, 1 << 127, u128::MAX] {
        assert_eq!([0, 1, 4].map(|a| root(a, n)), [None; 3], "{n}");
    }
}
