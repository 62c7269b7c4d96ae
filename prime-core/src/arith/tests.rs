//! The rings and the exact arithmetic against `num_bigint`, on limbs that provoke carries.

use super::flat_ring::{FlatRing, MAX_DIGITS};
use super::{Limbs, Ring32, Ring64, Ring128, WideRing, Word64, Word128};
use crate::natural::number::Natural;
use crate::natural::ops;
use num_bigint::BigUint;
use num_integer::Integer;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use std::vec::Vec;

fn big(limbs: &[u64]) -> BigUint {
    limbs.iter().rev().fold(BigUint::ZERO, |n, &limb| (n << 64) + limb)
}

/// A number of up to `max_len` limbs, most of them extreme.
fn edgy(rng: &mut StdRng, max_len: usize) -> BigUint {
    let len = if rng.random() { max_len } else { rng.random_range(1..=max_len) };
    let limbs = (0..len).map(|_| {
        let choices = [0, 1, 1 << 63, u64::MAX - 1, u64::MAX, u64::MAX, rng.random(), rng.random()];
        choices[rng.random_range(..choices.len())]
    });
    big(&limbs.collect::<Vec<_>>())
}

macro_rules! ring_test {
    ($($name:ident: $Ring:ident, $Int:ty, $limbs:literal, $cases:literal;)+) => {$(
        #[test]
        fn $name() {
            let rng = &mut StdRng::seed_from_u64($limbs);
            let int = |n: &BigUint| <$Int>::from_limbs(&n.to_u64_digits());
            for case in 0..$cases {
                let n = (edgy(rng, $limbs) | BigUint::from(1u8)).max(3u8.into());
                let ring = $Ring::new(int(&n));
                // Residues are taken as raw limbs, so that the edges reach the arithmetic.
                let raw = [(); 3].map(|()| {
                    if rng.random_ratio(1, 4) { &n - 1u8 } else { edgy(rng, $limbs) % &n }
                });
                let [a, b, c] = raw.each_ref().map(int);
                let [x, y, z] = [a, b, c].map(|residue| big(&ring.leave(residue).to_limbs()));
                let expect = |residue: $Int, value: BigUint| {
                    assert!(residue.less_than(ring.modulus), "not reduced modulo {n}");
                    assert_eq!(big(&ring.leave(residue).to_limbs()), value % &n, "{raw:?} modulo \
                        {n}");
                };
                let any = edgy(rng, $limbs);
                expect(ring.one, 1u8.into());
                expect(ring.enter(int(&any)), any.clone());
                expect(ring.add(a, b), &x + &y);
                expect(ring.sub(a, b), &n + &x - &y);
                expect(ring.mul(a, b), &x * &y);
                expect(ring.square(a), &x * &x);
                expect(ring.mul_sub(a, b, c), &x * &y + &n - &z);
                expect(ring.square_sub(a, c), &x * &x + &n - &z);
                expect(ring.square_doubling(a, false), &x * &x);
                expect(ring.square_doubling(a, true), &x * &x * 2u8);
                if case % 50 == 0 {
                    expect(ring.pow(a, int(&any)), x.modpow(&any, &n));
                    expect(ring.power_of_two(int(&any)), BigUint::from(2u8).modpow(&any, &n));
                    assert_eq!(big(&int(&any).jacobi_and_gcd(int(&n)).1.to_limbs()), any.gcd(&n));
                    let square = any.sqrt().pow(2);
                    assert!(int(&square).is_square());
                    assert_eq!(int(&any).is_square(), any == square);
                }
            }
        }
    )+};
}

ring_test! {
    ring_64: Ring64, Word64, 1, 5000;
    ring_128: Ring128, Word128, 2, 5000;
    one_limb: WideRing, Limbs<1>, 1, 1000;
    three_limbs: WideRing, Limbs<3>, 3, 3000;
    four_limbs: WideRing, Limbs<4>, 4, 3000;
    nine_limbs: WideRing, Limbs<9>, 9, 1000;
    twenty_limbs: WideRing, Limbs<20>, 20, 1000;
}

/// A doubled square exceeds a limb from 3,037,000,500 on, which is 2^31.5 rounded up.
#[test]
fn ring_32() {
    let generator = &mut StdRng::seed_from_u64(32);
    for limit in [103, 1 << 16, 1 << 31, 3_037_000_500, 3_037_000_600, 1 << 32] {
        for n in (limit - 100..limit).filter(|n: &u64| n % 2 == 1) {
            let ring = Ring32::new(n as u32);
            let radix = u128::from(n) - (1 << 64) % u128::from(n);
            // The residue of `numerator / R`.
            let expect = |residue: Word64, numerator: u128| {
                assert!(residue.0 < n, "not reduced modulo {n}");
                assert_eq!(
                    u128::from(residue.0) * radix % u128::from(n),
                    numerator % u128::from(n)
                );
            };
            let random = [(); 8].map(|()| generator.random_range(0..n));
            let edges = [0, 1, n - 1, n - 2, 3_037_000_499 % n, 3_037_000_500 % n];
            for a in edges.into_iter().chain(random) {
                let wide = u128::from(a);
                expect(ring.square(Word64(a)), wide * wide);
                for (residue, double) in [(Word64(a), false), (Word64(a), true)] {
                    let square = in_ring32!(ring.square_doubling(residue, double));
                    expect(square, (wide * wide) << u32::from(double));
                }
                expect(ring.mul(Word64(a), Word64(n - 1)), wide * u128::from(n - 1));
                expect(ring.enter(Word64(!a)), u128::from(!a) % u128::from(n) * radix * radix);
                let power = BigUint::from(2u8).modpow(&a.into(), &n.into());
                expect(
                    ring.power_of_two(Word64(a)),
                    u128::try_from(power).unwrap() * radix * radix,
                );
            }
        }
    }
}

#[test]
fn the_flat_ring_agrees_with_limbs() {
    let random = &mut StdRng::seed_from_u64(5);
    let int = |n: &BigUint| Limbs::<MAX_DIGITS>::from_limbs(&n.to_u64_digits());
    for (case, digits) in (3..=MAX_DIGITS).cycle().take(8000).enumerate() {
        // As many bits as the digits hold, or one more.
        let bits = (60 * digits as u32 - 2 + u32::from(case % 5 == 0)).min(FlatRing::MAX_BITS);
        let n = edgy(random, digits) >> (64 * digits as u32 - bits) | BigUint::from(3u8);
        let (flat, wide) = (FlatRing::new(int(&n)), WideRing::new(int(&n)));
        let values = [(); 3].map(|()| {
            int(&if random.random_ratio(1, 4) { &n - 1u8 } else { edgy(random, digits) % &n })
        });
        macro_rules! results {
            ($ring:ident) => {{
                let [a, b, c] = values.map(|x| $ring.enter(x));
                let results = [
                    $ring.add(a, b),
                    $ring.sub(a, b),
                    $ring.mul(a, b),
                    $ring.square(a),
                    $ring.mul_sub(a, b, c),
                    $ring.square_sub(a, c),
                    $ring.square_doubling(a, true),
                    $ring.square_doubling(a, false),
                ];
                // Equal residues must have equal bits.
                assert!(results.iter().all(|x| $ring.enter($ring.leave(*x)).equals(*x)), "{n}");
                let tests =
                    (case % 41 == 0).then(|| ($ring.passes_base_two(), $ring.passes_lucas_test()));
                (results.map(|x| $ring.leave(x).0), tests)
            }};
        }
        assert_eq!(results!(flat), results!(wide), "{n}");
    }
}

#[test]
fn unreduced_powers_of_small_bases() {
    let (random, bases) = (&mut StdRng::seed_from_u64(1), [2, 3, 41]);
    for shift in (46..126).chain([46; 400]) {
        let [n, exponent] = [(); 2].map(|()| u128::try_from(edgy(random, 2)).unwrap());
        let ring = Ring128::new(Word128(n >> shift | 3));
        for (base, power) in
            bases.into_iter().zip(ring.pow_small_bases::<3>(&bases, Word128(exponent)))
        {
            let expected = BigUint::from(base).modpow(&exponent.into(), &ring.modulus.0.into());
            assert!(power.less_than(ring.modulus) && expected == ring.leave(power).0.into());
        }
    }
}

#[test]
fn exact_arithmetic() {
    let rng = &mut StdRng::seed_from_u64(0);
    let natural = |n: &BigUint| Natural::from_le_limbs(&n.to_u64_digits()).ok();
    for max_len in [2, 3, 6, 128, 256].into_iter().cycle().take(4000) {
        let (x, y, shift) = (edgy(rng, max_len), edgy(rng, max_len), rng.random_range(0..200));
        let (a, b) = (natural(&x).unwrap(), natural(&y).unwrap());
        assert_eq!(a.cmp(&b), x.cmp(&y));
        assert_eq!(ops::add(&a, &b), natural(&(&x + &y)));
        assert_eq!(ops::mul(&a, &b), natural(&(&x * &y)));
        assert_eq!(Some(ops::shr(&a, shift)), natural(&(&x >> shift)));
        assert_eq!(Some(ops::abs_diff(&a, &b)), natural(&if x > y { &x - &y } else { &y - &x }));
        if y.is_odd() && x < y {
            assert_eq!((big(ops::shr_mod(&a, shift, &b).as_le_limbs()) << shift) % &y, x);
        }
        if y != BigUint::ZERO {
            assert_eq!(Some(ops::mul_mod(&a, &a, &b)), natural(&(&x * &x % &y)));
            let (quotient, remainder) = ops::div_rem(&a, &b);
            assert_eq!(
                (Some(quotient), Some(remainder)),
                (natural(&(&x / &y)), natural(&(&x % &y)))
            );
        }
    }
}

#[test]
fn symbols_of_small_numbers_follow_eulers_criterion() {
    for p in (101..400).filter(|&n| crate::reference::is_prime(n)) {
        for a in 1..100 {
            let is_square = big(&[a]).modpow(&big(&[p / 2]), &big(&[p])) == big(&[1]);
            assert_eq!(Word64(p).jacobi_of_small(a), if is_square { 1 } else { -1 }, "({a}/{p})");
        }
    }
}
