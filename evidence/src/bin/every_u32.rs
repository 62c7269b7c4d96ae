//! Every `u32` against a sieve, for both of the methods that serve it.

use static_prime::{blocks::miller_rabin_u32, is_prime_u32};
use static_prime_evidence::{SEGMENT_LEN, multiples, on_all_cores, segments, sieving_primes};

/// The number of primes below 2^32 (OEIS A007053), which checks the sieve itself.
const PRIME_COUNT: u64 = 203_280_221;

fn main() {
    let primes = sieving_primes();
    let count = on_all_cores(segments(), |segment| {
        let mut is_prime: Vec<_> = segment.clone().map(|n| n >= 2).collect();
        for n in primes.iter().flat_map(|&p| multiples(p, &segment)) {
            is_prime[(n % SEGMENT_LEN) as usize] = false;
        }
        for (n, &expected) in segment.map(|n| n as u32).zip(&is_prime) {
            assert_eq!([is_prime_u32(n), miller_rabin_u32(n)], [expected; 2], "{n}");
        }
        is_prime.into_iter().map(u64::from).sum()
    });
    assert_eq!(count, PRIME_COUNT);
    println!("every u32 agrees with the sieve; {count} are prime");
}
