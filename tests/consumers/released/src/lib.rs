//! A seeded generator gives what it gave in the releases, and is left in the same state.
#![cfg(test)]

use rand::rngs::StdRng;
use rand::{Rng, SeedableRng};

/// Runs the same code on every version, each under the name `$lib`.
macro_rules! same {
    ($seed:expr, |$lib:ident, $rng:ident| $code:expr) => {
        let result = same!(@ today, $seed, $lib, $rng, $code);
        assert_eq!(result, same!(@ first, $seed, $lib, $rng, $code));
        assert_eq!(result, same!(@ second, $seed, $lib, $rng, $code));
        assert_eq!(result, same!(@ third, $seed, $lib, $rng, $code));
        assert_eq!(result, same!(@ fourth, $seed, $lib, $rng, $code));
        assert_eq!(result, same!(@ fifth, $seed, $lib, $rng, $code));
        assert_eq!(result, same!(@ sixth, $seed, $lib, $rng, $code));
    };
    (@ $version:ident, $seed:expr, $lib:ident, $rng:ident, $code:expr) => {{
        use $version as $lib;
        let $rng = &mut StdRng::seed_from_u64($seed.into());
        (format!("{:?}", $code), $rng.next_u64())
    }};
}

#[test]
fn seeded_primes_are_the_same() {
    for bits in (0..=130u32).chain([192, 193, 256, 257]) {
        same!(bits, |lib, rng| lib::random_prime::<u32>(bits, rng));
        same!(bits, |lib, rng| lib::random_prime::<u64>(bits, rng));
        same!(bits, |lib, rng| lib::random_prime::<u128>(bits, rng));
        same!(bits, |lib, rng| lib::random_prime::<lib::Natural>(bits, rng));
        same!(bits, |lib, rng| lib::random_safe_prime::<u64>(bits, rng));
        same!(bits, |lib, rng| lib::random_safe_prime::<u128>(bits, rng));
        same!(bits, |lib, rng| lib::random_safe_prime::<lib::Natural>(bits, rng));
    }
    same!(1u32, |lib, rng| lib::random_prime::<lib::Natural>(1024, rng));
}

#[test]
fn seeded_verdicts_are_the_same() {
    // Up to a quarter of the bases are liars for the last three.
    let small = (0..2000).chain([3215031751, 2741311 * 5482621, 4294967291 * 4294967279]);
    for (seed, n) in (0u32..).zip(small.chain(u64::MAX - 200..=u64::MAX)) {
        for rounds in [1, 3, 20] {
            // Rounds that run in lockstep draw a few bases ahead.
            same!(seed, |lib, rng| lib::miller_rabin(n, rounds, &mut StdRng::from_rng(rng)));
            if today::is_prime_u64(n) || rounds == 1 {
                same!(seed, |lib, rng| lib::miller_rabin(n, rounds, rng));
            }
            same!(seed, |lib, rng| lib::solovay_strassen(n, rounds, rng));
        }
        same!(seed, |lib, rng| lib::miller_rabin(u128::from(n) << 40 | 1, 5, rng));
        same!(seed, |lib, rng| lib::miller_rabin(&[n, 0, u64::from(seed % 3), 0], 5, rng));
    }
}

/// Evaluates today's code in a constant, and compares it with each release at run time. That the
/// releases stay within the compiler's limit cannot change, and takes minutes to show.
macro_rules! same_in_a_constant {
    (|$lib:ident| $code:expr; $($release:ident)+) => {
        let evaluated = const {
            use today as $lib;
            $code
        };
        $({
            use $release as $lib;
            assert_eq!(evaluated, $code);
        })+
    };
}

/// Each table takes the first release most of the steps that const evaluation allows.
#[test]
fn const_tables_still_build() {
    macro_rules! table {
        ($len:literal, |$index:ident| $entry:expr) => {{
            let (mut table, mut $index) = ([0; $len], 0);
            while $index < $len {
                table[$index] = $entry;
                $index += 1;
            }
            table
        }};
    }
    const SMALL: [u64; 50] = table!(50, |i| first::next_prime_u64((50 + i as u64) << 20).unwrap());
    const LARGE: u64 = (1 << 36) - 5;
    same_in_a_constant!(
        |lib| table!(50, |i| lib::factorize_u64(SMALL[i] * LARGE).unwrap().as_slice()[0].0);
        first second third fourth fifth sixth
    );
    same_in_a_constant!(
        |lib| table!(1500, |i| lib::jacobi_u128(u128::MAX / (3 + i as u128), u128::MAX >> 1).unwrap());
        first second third fourth fifth sixth
    );
    assert_eq!(SMALL.map(|p| today::factorize_u64(p * LARGE).unwrap().as_slice()[0].0), SMALL);
}

/// Each sum takes the fifth release most of the steps that const evaluation allows.
#[test]
fn const_loops_over_small_calls_still_build() {
    macro_rules! sum {
        ($len:literal, |$lib:ident, $index:pat_param| $term:expr) => {
            same_in_a_constant!(|$lib| {
                let (mut sum, mut count) = (0u64, 0u64);
                while count < $len {
                    let $index = count;
                    sum += $term as u64;
                    count += 1;
                }
                sum
            }; fifth sixth);
        };
    }
    sum!(45_000, |lib, i| lib::is_prime_u32(4_000_000_000 + i as u32));
    // 101 is the least prime that trial division does not try on a `u32`.
    sum!(27_000, |lib, _| lib::is_prime_u32(101 * 42_524_407));
    sum!(130_000, |lib, i| lib::pow_mod_u64(i, 2047, 3 << 40).unwrap());
    sum!(330_000, |lib, i| lib::pow_mod_u64(i, 3, 65_537).unwrap());
}
