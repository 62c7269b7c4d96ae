//! 10^8 `u64` and 10^7 `u128` values against num-prime, which uses other methods.

use num_prime::{PrimalityTestConfig, nt_funcs};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use static_prime::{blocks::miller_rabin_u64, is_prime_u64, is_prime_u128};
use static_prime_evidence::on_all_cores;

const BATCH: u64 = 100_000;

/// Odd numbers: half of them of full width, and half of any width in the upper half of the type.
fn compare(bits: u32, count: u64, agreed_answer: fn(u128) -> bool) {
    let primes = on_all_cores(0..count / BATCH, |seed| {
        let rng = &mut StdRng::seed_from_u64(seed);
        let mut draw = || {
            let narrower_by = if rng.random() { 0 } else { rng.random_range(0..bits / 2) };
            (rng.random::<u128>() >> (128 - bits + narrower_by)) | 1
        };
        (0..BATCH).map(|_| u64::from(agreed_answer(draw()))).sum()
    });
    println!("{count} odd u{bits} values agree; {primes} are prime");
}

fn main() {
    println!("started: random values against num-prime");
    compare(64, 100_000_000, |n| {
        let (n, expected) = (n as u64, nt_funcs::is_prime64(n as u64));
        assert_eq!([is_prime_u64(n), miller_rabin_u64(n)], [expected; 2], "{n}");
        expected
    });
    compare(128, 10_000_000, |n| {
        let expected = nt_funcs::is_prime(&n, Some(PrimalityTestConfig::strict())).probably();
        assert_eq!(is_prime_u128(n), expected, "{n}");
        expected
    });
}
