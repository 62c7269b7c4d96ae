//! The primes of a range, however the iterator is driven.

use super::*;
use static_prime::{is_prime, next_prime_u64, primes_in};
use std::ops::Range;

/// A row for the primes below a bound, in `for` loops of two shapes.
macro_rules! loop_rows {
    ($summing:ident, $opaque:ident: $bound:expr) => {
        row! { $summing: usize = vec![$bound];
            ours => |&bound| sum_in_a_loop(primes_in(..bound)),
            primal => |&bound| sum_in_a_loop(primal_below(bound)),
        }
        row! { $opaque: usize = vec![$bound];
            ours => |&bound| for p in primes_in(..bound) { black_box(p); },
            primal => |&bound| for p in primal_below(bound) { black_box(p); },
        }
    };
}

fn primal_below(bound: usize) -> impl Iterator<Item = usize> {
    primal::Primes::all().take_while(move |&p| p < bound)
}

fn sum_in_a_loop(primes: impl Iterator<Item = usize>) -> usize {
    let mut sum = 0usize;
    for p in primes {
        sum = sum.wrapping_add(p);
    }
    sum
}

loop_rows!(for_below_1000, for_opaque_below_1000: 1000);
loop_rows!(for_below_2e7, for_opaque_below_2e7: 20_000_000);
loop_rows!(for_below_1e8, for_opaque_below_1e8: 100_000_000);
loop_rows!(for_below_1e9, for_opaque_below_1e9: 1_000_000_000);

row! { sum_below_1e9: usize = vec![1_000_000_000];
    ours => |&bound| primes_in(..bound).sum::<usize>(),
    primal => |&bound| sum_in_a_loop(primal_below(bound)),
}

row! { count_below_1e9: usize = vec![1_000_000_000];
    ours => |&bound| primes_in(..bound).count(),
    primal => |&bound| ::primal::StreamingSieve::prime_pi(bound),
    primesieve => |&bound| native::primesieve_count(0..bound as u64),
}

/// A row for 10^8 numbers from a high start.
macro_rules! high_row {
    ($row:ident: $start:expr, $ours:expr) => {
        row! { $row: Range<u64> = vec![$start..$start + 100_000_000];
            ours => $ours,
            primesieve => |range| native::primesieve_count(range.clone()),
        }
    };
}

high_row!(count_from_1e12: 10u64.pow(12), |range| primes_in(range.clone()).count());
high_row!(count_from_1e13: 10u64.pow(13), |range| primes_in(range.clone()).count());
high_row!(for_from_1e12: 10u64.pow(12), |range| {
    sum_in_a_loop(primes_in(range.start as usize..range.end as usize))
});

/// A row for the primes among a million numbers.
macro_rules! million_row {
    ($row:ident: $start:expr) => {
        row! { $row: u64 = vec![$start];
            ours => |&start| primes_in(start..start + 1_000_000).fold(0, u64::wrapping_add),
            flint => |&start| {
                std::iter::successors(Some(start), |&n| Some(native::flint_next_prime(n)))
                    .take_while(|&p| p < start + 1_000_000)
                    .fold(0, u64::wrapping_add)
            },
        }
    };
}

million_row!(million_from_2_40: 1 << 40);
million_row!(million_from_2_44: 1 << 44);
million_row!(million_from_2_62: 1 << 62);

row! { first_of_a_range: u64 = numbers(64, 10_000);
    ours => |&n| primes_in(n..).next(),
    next_prime => |&n| static_prime::next_prime_u64(n),
}

/// Rows for the first `$count` primes after numbers of each size.
macro_rules! take_rows {
    ($bits:literal: $($row:ident = $count:literal),+) => {$(
        row! { $row: u64 = numbers($bits, 20_000 / $count);
            ours => |&n| primes_in(n + 1..).take($count).fold(0, u64::wrapping_add),
            next_prime => |&n| (0..$count).fold(n, |p, _| next_prime_u64(p).unwrap()),
        }
    )+};
}

take_rows!(21: take_2_at_21 = 2, take_25_at_21 = 25, take_60_at_21 = 60, take_1000_at_21 = 1000);
take_rows!(31: take_2_at_31 = 2, take_25_at_31 = 25, take_60_at_31 = 60, take_1000_at_31 = 1000);
take_rows!(40: take_2_at_40 = 2, take_25_at_40 = 25, take_60_at_40 = 60, take_1000_at_40 = 1000);
take_rows!(63: take_2_at_63 = 2, take_25_at_63 = 25, take_60_at_63 = 60, take_1000_at_63 = 1000);

/// Takes 40 primes from each end in turn.
fn from_both_ends(mut primes: impl DoubleEndedIterator<Item = u64>) -> u64 {
    let mut sum = 0;
    for _ in 0..100 {
        sum += primes.by_ref().take(40).sum::<u64>();
        sum += primes.by_ref().rev().take(40).sum::<u64>();
    }
    sum
}

row! { both_ends: u64 = vec![1_000_000_000];
    ours => |&start| from_both_ends(primes_in(start..2 * start)),
    filter => |&start| from_both_ends((start..2 * start).filter(|&n| is_prime(n))),
}

/// A row for a question about every number below 10^7, with the time to fill any table.
macro_rules! lookup_row {
    ($row:ident: $ours:expr) => {
        row! { $row: usize = vec![10_000_000];
            ours => $ours,
            primal => |&bound| {
                let sieve = ::primal::Sieve::new(bound);
                (0..bound).filter(|&n| sieve.is_prime(black_box(n))).count()
            },
        }
    };
}

lookup_row!(lookups_by_is_prime: |&bound| (0..bound).filter(|&n| is_prime(black_box(n))).count());
lookup_row!(lookups_in_a_vec: |&bound| {
    let mut table = vec![false; bound];
    primes_in(..bound).for_each(|p| table[p] = true);
    (0..bound).filter(|&n| table[black_box(n)]).count()
});
