//! Every `u32` against a sieve, for both tests and for `primes_in`.

use static_prime::{blocks::miller_rabin_u32, is_prime_u32, primes_in};
use static_prime_evidence::{SEGMENT_LEN, multiples, on_all_cores, segments, sieving_primes};

/// The number of primes below 2^32 (OEIS A007053), which checks the sieve itself.
const PRIME_COUNT: u64 = 203_280_221;

fn main() {
    println!("started: every u32");
    let primes = sieving_primes();
    let count = on_all_cores(segments(), |segment| {
        let mut is_prime: Vec<_> = segment.clone().map(|n| n >= 2).collect();
        for n in primes.iter().flat_map(|&p| multiples(p, &segment)) {
            is_prime[(n % SEGMENT_LEN) as usize] = false;
        }
        let numbers = segment.start as u32..=(segment.end - 1) as u32;
        let expected = numbers.clone().zip(&is_prime).filter(|it| *it.1).map(|it| it.0);
        let expected: Vec<_> = expected.collect();
        assert!(primes_in(numbers.clone()).eq(expected.iter().copied()), "{numbers:?}");
        assert!(primes_in(numbers.clone()).rev().eq(expected.into_iter().rev()), "{numbers:?}");
        for (n, &expected) in numbers.zip(&is_prime) {
            assert_eq!([is_prime_u32(n), miller_rabin_u32(n)], [expected; 2], "{n}");
        }
        is_prime.into_iter().map(u64::from).sum()
    });
    assert_eq!(count, PRIME_COUNT);
    // One long range also reaches the windows of full size.
    assert_eq!(primes_in::<u32>(..).filter(|&p| is_prime_u32(p)).count() as u64, PRIME_COUNT);
    // A `for` loop has the small window, and a fold the large one.
    let mut stepped = primes_in::<u32>(..);
    primes_in::<u32>(..).for_each(|p| assert_eq!(stepped.next(), Some(p)));
    assert_eq!((stepped.next(), primes_in::<u32>(..).rev().count() as u64), (None, PRIME_COUNT));
    println!("every u32 agrees with the sieve; {count} are prime");
}
