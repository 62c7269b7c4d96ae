//! `is_prime` and `primes_in`, against a plain sieve, Miller-Rabin on `num_bigint`, and published
//! counts.

use crate::support::{self, PSI_13, rng, sieve};
use rand::RngExt;
use static_prime::{Primes, is_prime, primes_in};
use std::collections::VecDeque;
use std::fmt::Debug;
use std::iter::FusedIterator;
use std::ops::{Bound, RangeBounds, RangeInclusive};

/// The ends of the table of small primes, on 64-bit targets and on others.
const TABLE_BOUNDS: [u128; 2] = [1_048_800, 65_760];

/// The primes of a range, by crossing off the multiples of every number up to 2^21. Beyond 2^42
/// what is left gets a test.
fn expected(range: RangeInclusive<u128>) -> Vec<u128> {
    let (low, high) = ((*range.start()).max(2), *range.end());
    let mut is_left = vec![true; (low..=high).count()];
    let last_divisor = if high >> 42 == 0 { high.isqrt() } else { 1000 };
    for d in 2..=last_divisor {
        let first = if low <= d * d { d * d - low } else { (d - low % d) % d };
        let first = usize::try_from(first).unwrap_or(usize::MAX);
        is_left.iter_mut().skip(first).step_by(d as usize).for_each(|it| *it = false);
    }
    let left = (low..=high).zip(is_left).filter(|it| it.1).map(|it| it.0);
    left.filter(|&n| high >> 42 == 0 || support::is_prime(n)).collect()
}

/// Compares each way to consume the iterator.
#[track_caller]
fn check(range: RangeInclusive<u128>) {
    let expected = expected(range.clone());
    let primes = || primes_in(range.clone());
    // The comparison is inside the fold, so that it also ends an iterator which never would.
    let step = |at: usize, p: u128, index: Option<usize>| {
        assert_eq!(Some(&p), index.and_then(|index| expected.get(index)), "{range:?}");
        at + 1
    };
    let len = expected.len();
    assert_eq!(primes().fold(0, |at, p| step(at, p, Some(at))), len, "{range:?}");
    assert_eq!(primes().rfold(0, |at, p| step(at, p, len.checked_sub(at + 1))), len, "{range:?}");
    let mut stepped = primes();
    assert!(expected.iter().all(|&p| stepped.next() == Some(p)), "{range:?}");
    assert_eq!(stepped.next(), None, "{range:?}");
    assert!(primes().rev().eq(expected.iter().rev().copied()), "{range:?}");
    assert_eq!(primes().count(), expected.len(), "{range:?}");
    let (first, last) = (expected.first().copied(), expected.last().copied());
    assert_eq!([primes().min(), primes().max(), primes().last()], [first, last, last]);
    for n in [expected.len() / 2, expected.len()] {
        assert_eq!(primes().nth(n), expected.get(n).copied(), "{range:?}");
        assert_eq!(primes().nth_back(n), expected.iter().nth_back(n).copied(), "{range:?}");
    }
}

#[test]
fn every_type_is_right_at_both_its_ends() {
    // Each type has a function of its own, which keeps the unoptimized frame small.
    macro_rules! check {
        ($($int:ident),+) => {$(fn $int() {
            let small = [2, 3, 5, 7, 11, 13, 17, 19];
            assert!(primes_in(<$int>::MIN..20).eq(small) && primes_in::<$int>(..).take(8).eq(small));
            assert!((0..20).filter(|&n: &$int| is_prime(n)).eq(small));
            assert!((<$int>::MIN..2).take(200).all(|n| !is_prime(n)));
            assert_eq!(primes_in(..=<$int>::MIN).next(), None);
            assert_eq!(primes_in(..<$int>::MIN).next_back(), None);

            let low = <$int>::MAX - (<$int>::MAX as u128).min(2000) as $int;
            let top: Vec<_> = (low..=<$int>::MAX).filter(|&n| support::is_prime(n as u128)).collect();
            assert!((low..=<$int>::MAX).filter(|&n| is_prime(n)).eq(top.iter().copied()));
            assert!(primes_in(low..).eq(top.iter().copied()));
            assert!(primes_in::<$int>(..).rev().take(top.len()).eq(top.into_iter().rev()));
            assert_eq!(primes_in((Bound::Excluded(<$int>::MAX), Bound::Unbounded)).next(), None);
        } $int();)+};
    }
    check!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
    // As unsigned numbers, these bits are primes.
    assert!(!is_prime(-5i8) && !is_prime(-5i32) && !is_prime(-59i64) && !is_prime(-159i128));
}

#[test]
fn each_kind_of_bound_means_what_it_means_in_std() {
    let table = sieve(128);
    let values = (-8..=32i8).chain([i8::MIN, 126, 127]);
    let bounds: Vec<_> = values
        .flat_map(|n| [Bound::Included(n), Bound::Excluded(n)])
        .chain([Bound::Unbounded])
        .collect();
    for range in bounds.iter().flat_map(|&start| bounds.iter().map(move |&end| (start, end))) {
        let expected = (0..=i8::MAX).filter(|&n| table[n as usize] && range.contains(&n));
        assert!(primes_in(range).eq(expected.clone()), "{range:?}");
        assert!(primes_in(range).rev().eq(expected.rev()), "{range:?}");
    }
    let mut exhausted = 7..=7;
    exhausted.next();
    assert_eq!(primes_in(exhausted).next(), None);
}

/// The counts are OEIS A006880 and A007053, the millionth prime is in A006988, and the sum in
/// A046731.
#[test]
fn the_counts_are_the_published_ones() {
    let counts = [0, 4, 25, 168, 1229, 9592, 78_498, 664_579, 5_761_455];
    for (exponent, count) in (0..).zip(counts) {
        assert_eq!(primes_in(..10u32.pow(exponent)).count(), count);
    }
    assert_eq!([16, 20, 24].map(|bits| primes_in(..1 << bits).count()), [6542, 82_025, 1_077_871]);
    assert_eq!(primes_in::<u64>(..).nth(999_999), Some(15_485_863));
    assert_eq!(primes_in(..10_000_000u64).sum::<u64>(), 3_203_324_994_356);
}

#[test]
fn the_borders_of_blocks_and_of_the_table_lose_nothing() {
    for border in [240, TABLE_BOUNDS[0], TABLE_BOUNDS[1]] {
        for below in [0, 1, 2, 11, 239, 240] {
            (0..500).step_by(7).for_each(|above| check(border - below..=border + above));
        }
    }
}

/// The range holds several windows of the full size, from whichever end it is read.
#[test]
fn the_borders_of_windows_lose_nothing() {
    check(0..=4_000_000);
}

/// The square of the first prime that the sieve does not use is the first composite that it leaves.
#[test]
fn the_sieve_knows_where_it_stops_being_exact() {
    for bound in TABLE_BOUNDS {
        let beyond = expected(bound..=bound + 100)[0];
        check(bound * bound - 1_000_000..=bound * bound + 100_000);
        check(beyond * beyond - 400_000..=beyond * beyond + 400_000);
    }
    // The primes that a short window uses end sooner.
    for p in expected(1000..=20_000).into_iter().step_by(40) {
        check(p * p - 1000..=p * p + 3000);
    }
}

#[test]
fn wide_ranges_agree_with_miller_rabin() {
    for middle in [1 << 32, 1 << 62, 1 << 64, 30 << 64, PSI_13, 1 << 127, u128::MAX - 3000] {
        check(middle - 3000..=middle + 3000);
    }
}

#[test]
fn any_mix_of_next_and_next_back_gives_each_prime_once() {
    let rng = &mut rng(39);
    let starts = [0, TABLE_BOUNDS[0] - 9000, TABLE_BOUNDS[1] - 9000, 1 << 31, 1 << 36];
    for start in starts.repeat(40) {
        let range = start..=start + (rng.random_range(0..60_000) >> rng.random_range(0..12));
        let mut expected = VecDeque::from(expected(range.clone()));
        let mut primes = primes_in(range);
        let longest_run = 1 << rng.random_range(0..10);
        while !expected.is_empty() {
            let is_from_back: bool = rng.random();
            for _ in 0..rng.random_range(1..=longest_run) {
                let skipped = if rng.random_ratio(1, 30) { rng.random_range(0..100) } else { 0 };
                let mut pop =
                    || if is_from_back { expected.pop_back() } else { expected.pop_front() };
                let wanted = (0..=skipped).map(|_| pop()).fold(None, |_, popped| popped);
                let found = match (is_from_back, skipped) {
                    (false, 0) => primes.next(),
                    (true, 0) => primes.next_back(),
                    (false, _) => primes.nth(skipped),
                    (true, _) => primes.nth_back(skipped),
                };
                assert_eq!(found, wanted);
            }
            if rng.random_ratio(1, 50) {
                assert_eq!(primes.clone().count(), expected.len());
                assert_eq!(primes.clone().sum::<u128>(), expected.iter().sum());
            }
        }
        assert_eq!([primes.next(), primes.next_back(), primes.next()], [None; 3]);
    }
}

/// A long `fold`, `count` or `nth` takes over in a large window, and `nth` then hands back.
#[test]
fn the_large_window_starts_where_the_small_one_has_stopped() {
    let rng = &mut rng(45);
    for start in [0, TABLE_BOUNDS[0] - 9000, TABLE_BOUNDS[1] - 9000, 1 << 31] {
        let range = start..=start + 2_000_000;
        let all = expected(range.clone());
        for _ in 0..6 {
            let (mut primes, mut left) = (primes_in(range.clone()), &all[..]);
            for _ in 0..6 {
                let is_from_back: bool = rng.random();
                let long = rng.random_range(15_000..25_000).min(left.len() / 2);
                let steps = rng.random_range(0..3000) >> rng.random_range(0..12);
                let skips =
                    std::iter::repeat_n(0, steps).chain(rng.random_ratio(1, 2).then_some(long));
                for skipped in skips {
                    let (found, wanted);
                    if is_from_back {
                        found = if skipped == 0 {
                            primes.next_back()
                        } else {
                            primes.nth_back(skipped)
                        };
                        (left, wanted) = left.split_at(left.len().saturating_sub(skipped + 1));
                        assert_eq!(found.as_ref(), wanted.first());
                    } else {
                        found = if skipped == 0 { primes.next() } else { primes.nth(skipped) };
                        (wanted, left) = left.split_at(left.len().min(skipped + 1));
                        assert_eq!(found.as_ref(), wanted.last());
                    }
                }
            }
            let mix = |hash: u128, p: u128| hash.wrapping_mul(31).wrapping_add(p);
            assert_eq!(primes.clone().count(), left.len());
            assert_eq!(primes.clone().fold(0, mix), left.iter().copied().fold(0, mix));
            assert_eq!(primes.rfold(0, mix), left.iter().copied().rfold(0, mix));
        }
    }
}

#[test]
fn the_iterator_has_the_promised_traits_and_size() {
    fn size<I: DoubleEndedIterator + FusedIterator + Clone + Debug + Send + Sync>() -> usize {
        size_of::<I>()
    }
    assert!(size::<Primes<u128>>() <= 4608);
}

#[test]
fn debug_shows_the_range_with_both_ends_included() {
    let shown = |primes: &dyn Debug| format!("{primes:?}");
    let excluded = |start: i8| primes_in((Bound::Excluded(start), Bound::Included(5)));
    for (found, range) in [
        (shown(&primes_in(10..20)), "10..=19"),
        (shown(&primes_in(-9..-5)), "-9..=-6"),
        (shown(&primes_in(..0u8)), "0..=-1"),
        (shown(&primes_in(i8::MIN..)), "-128..=127"),
        (shown(&excluded(-2)), "-1..=5"),
        (shown(&excluded(-1)), "0..=5"),
    ] {
        assert_eq!(found, format!("Primes {{ range: {range}, .. }}"));
    }
}
