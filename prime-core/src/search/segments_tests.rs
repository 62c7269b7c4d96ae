//! When the sieve runs, and how far it goes. A wrong choice gives the same primes, only slower, so
//! the tests of `primes_in` cannot see it.

use super::*;
use crate::reference::is_prime;
use Direction::{Ascending, Descending};
use std::vec::Vec;

const SPAN: u128 = BLOCK_SPAN as u128;

/// The blocks with these indices.
fn blocks(indices: Range<u128>) -> Blocks {
    Blocks::new(indices.start * SPAN, indices.end * SPAN - 1)
}

/// Takes `count` blocks for a caller that wants these `primes`. For each time that the window
/// moves, gives the blocks taken before, the blocks in the window, and whether they are exact.
fn moves<const N: usize>(
    blocks: &mut Blocks,
    (direction, primes): (Direction, usize),
    count: usize,
) -> Vec<(usize, usize, bool)> {
    let (mut window, mut moves) = (None::<Window<N>>, Vec::new());
    for taken in 0..count {
        let Range { start, end } = blocks.indices;
        let index = if direction == Ascending { start } else { end - 1 };
        let was_held = window.as_ref().is_some_and(|it| it.block(index).is_some());
        let block = blocks.pop(&mut window, Demand { direction, primes }).unwrap();
        if let Some(window) = window.as_ref().filter(|it| !was_held && it.block(index).is_some()) {
            let near = index.saturating_sub(N as u128)..index + N as u128;
            let len = near.filter(|&it| window.block(it).is_some()).count();
            assert_eq!(block.untested == 0, window.is_exact);
            moves.push((taken, len, window.is_exact));
        }
    }
    moves
}

#[test]
fn the_window_grows_with_what_has_been_taken() {
    // The root is 40,000, for which 13 blocks pay.
    let mut range = blocks(6_666_000..6_669_000);
    for direction in [Ascending, Descending, Ascending] {
        assert_eq!(
            moves::<SMALL_WINDOW>(&mut range, (direction, 0), 500),
            [(3, 16, false), (19, 80, true), (99, 400, true), (499, 511, true)]
        );
    }
}

#[test]
fn the_window_ends_with_the_range_and_with_the_table() {
    let table = TABLE_BLOCKS as u128;
    assert_eq!(
        moves::<SMALL_WINDOW>(&mut blocks(table - 2..table + 9), (Ascending, 0), 11),
        [(5, 6, true)]
    );
    assert_eq!(
        moves::<SMALL_WINDOW>(&mut blocks(table - 2..table + 9), (Descending, 0), 11),
        [(3, 6, true)]
    );
    assert_eq!(moves::<SMALL_WINDOW>(&mut blocks(table..table + 6), (Ascending, 0), 6), []);
}

#[test]
fn a_known_demand_gets_its_window_at_once() {
    let all = (Ascending, usize::MAX);
    let capacity = Window::<LARGE_WINDOW>::CAPACITY;
    let mut range = blocks(5000..5100 + capacity as u128);
    assert_eq!(
        moves::<LARGE_WINDOW>(&mut range, all, capacity + 100),
        [(0, capacity, true), (capacity, 100, true)]
    );
    // Four blocks pay for the primes below 4,096, and not for that one.
    let last_exact = 4096 * 4096 / SPAN - 4;
    for (first, is_exact) in [(last_exact, true), (last_exact + 1, false)] {
        assert_eq!(
            moves::<SMALL_WINDOW>(&mut blocks(first..first + 4), all, 1),
            [(0, 4, is_exact)]
        );
    }
}

#[test]
fn a_window_that_is_not_exact_is_sieved_up_to_its_span() {
    let (first, demand) = (1 << 40, Demand { direction: Ascending, primes: usize::MAX });
    let (mut range, mut window) = (blocks(first..first + 5), None::<Window<SMALL_WINDOW>>);
    let mut left = Vec::new();
    while let Some(mut block) = range.pop(&mut window, demand) {
        left.extend(core::iter::from_fn(|| block.pop_untested(Ascending)).take(65));
    }
    let expected = (first * SPAN..(first + 5) * SPAN).filter(|n| (2..=1200).all(|d| n % d != 0));
    assert_eq!(left, expected.collect::<Vec<_>>());
}

#[test]
fn the_estimate_is_a_little_above_the_blocks_that_hold_the_primes() {
    let (first, count) = (20_000, 300);
    let primes = (first * 240..(first + count) * 240).filter(|&n| is_prime(n)).count();
    let ascending = blocks(first.into()..1 << 20).needed(Demand { direction: Ascending, primes });
    let descending =
        blocks(0..(first + count).into()).needed(Demand { direction: Descending, primes });
    assert!(
        [ascending, descending].iter().all(|it| (300..330).contains(it)),
        "{ascending} {descending}"
    );
}

#[test]
fn only_a_long_demand_beyond_the_table_takes_the_large_window() {
    let end = (TABLE_BLOCKS + 2 * SMALL_WINDOW) as u128;
    for direction in [Ascending, Descending] {
        let is_long = |end, primes| blocks(0..end).is_long(Demand { direction, primes });
        assert!(is_long(end + 1, usize::MAX));
        assert!(!is_long(end, usize::MAX) && !is_long(1 << 30, 1000));
    }
}
