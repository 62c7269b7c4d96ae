use crate::support::{is_prime, sieve};
use static_prime::{assert_prime, primes};

#[test]
fn a_table_is_that_of_a_sieve() {
    static TABLE: [usize; 10_000] = primes!(.., first = 10_000);
    let is_prime = sieve(104_730);
    assert!((0..is_prime.len()).filter(|&n| is_prime[n]).eq(TABLE));
}

#[test]
fn ranges_mean_what_they_do_in_rust() {
    macro_rules! forwarded {
        ($range:expr, $count:expr) => {
            primes!($range, last = $count)
        };
    }
    assert_eq!(primes!(2..7), [2, 3, 5]);
    assert_eq!(primes!(3..=7,), [3, 5, 7]);
    assert_eq!(primes!((..=2)), [2]);
    assert_eq!(primes!(2u8.pow(3)..20 - 6), [11u8, 13]);
    assert_eq!(primes!(.."2^4", last = 6), [2, 3, 5, 7, 11, 13]);
    assert_eq!(primes!(..20, one_mod = 3), [7, 13, 19]);
    assert_eq!(primes!(..6, one_mod = 2), [3, 5]);
    assert_eq!(forwarded!(1 + 1..1 << 5, 1 + 1), [29, 31]);
}

#[test]
fn elements_take_the_expected_type() {
    const BYTES: [u8; 54] = primes!(..256);
    let slice: &'static [i16] = &primes!(..1 << 15, last = 1);
    let [wide] = primes!(1u64 << 32.., first = 1);
    assert_eq!((BYTES[53], slice, wide), (251, &[32749][..], 4294967311u64));
}

#[test]
fn wide_ranges_agree_with_num_bigint() {
    const RNS: [u64; 4] = primes!(..1 << 60, one_mod = 1 << 17, last = 4);
    const TOP: [u128; 3] = primes!(..1 << 128, last = 3);
    const ACROSS: &[u128] = &primes!((1 << 64) - 100..(1 << 64) + 100);
    assert_prime!(each = RNS, bits = 60, one_mod = 1 << 17);

    let descending = (0..1u64 << 43).rev().map(|k| k << 17 | 1);
    assert!(descending.filter(|&n| is_prime(n)).take(4).eq(RNS.into_iter().rev()));
    assert!((TOP[0]..=u128::MAX).filter(|&n| is_prime(n)).eq(TOP));
    let across = ((1 << 64) - 100..(1u128 << 64) + 100).filter(|&n| is_prime(n));
    assert_eq!(across.collect::<Vec<_>>(), ACROSS);
}
