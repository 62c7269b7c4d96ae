//! The iterator over the primes of a range.

use super::segments::{Block, Blocks, Direction};
use crate::integer::{PrimitiveInteger, is_prime};
use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::{Bound, RangeBounds};

/// The primes of a range of any primitive integer type, in ascending order.
///
/// An empty or reversed range gives nothing, and an open one ends with the type. The primes are as
/// certain as [`is_prime`]: from about 2^81.5 on, they are probable primes.
///
/// It is a segmented sieve that needs no allocator. The first prime costs about as much as
/// [`next_prime_u64`](crate::next_prime_u64), and a long range takes no more memory than a short
/// one.
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::primes_in;
///
/// assert!(primes_in(10..=20).eq([11, 13, 17, 19]));
/// assert_eq!(primes_in(..1_000_000).count(), 78_498);
/// assert_eq!(primes_in::<u32>(..).nth(10_000), Some(104_743));
/// assert_eq!(primes_in(..=u32::MAX).next_back(), Some(u32::MAX - 4));
///
/// let sum: u64 = primes_in(..2_000_000).sum();
/// assert_eq!(sum, 142_913_828_922);
/// ```
///
/// As with any range, literals that nothing gives a type are `i32`. So name a type that holds the
/// sum, as above.
#[inline]
pub fn primes_in<T: PrimitiveInteger>(range: impl RangeBounds<T>) -> Primes<T> {
    // The least prime is 2, so a bound that is negative or saturates at 0 changes nothing.
    let widen = |n: &T| T::widen_if_not_negative(*n).unwrap_or(0);
    let low = match range.start_bound() {
        Bound::Included(start) => widen(start),
        // `u128::MAX` is not prime, so it does no harm if it stays in the range.
        Bound::Excluded(start) => widen(start).saturating_add(1),
        Bound::Unbounded => 0,
    };
    let high = match range.end_bound() {
        Bound::Included(end) => widen(end),
        Bound::Excluded(end) => widen(end).saturating_sub(1),
        Bound::Unbounded => T::WIDENED_MAX,
    };
    Primes {
        front: Block::wheel_primes(low, high),
        middle: Blocks::new(low, high),
        back: Block::EMPTY,
        item: PhantomData,
    }
}

/// The iterator that [`primes_in`] returns.
///
/// It holds the window of its sieve: at most 20 KiB, or 2 KiB on a 16-bit target. Up to about 2^40
/// the sieve alone decides a long range, and `count` and `nth` only count bits. Beyond that, each
/// number that the sieve leaves is tested. On targets of under 64 bits that bound is about 2^32.
///
/// ```
/// # use static_prime_core as static_prime;
/// let mut primes: static_prime::Primes<u8> = static_prime::primes_in(..);
/// assert_eq!((primes.next(), primes.next_back()), (Some(2), Some(251)));
/// ```
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Primes<T> {
    /// What is left of the block that `next` has begun.
    front: Block,
    middle: Blocks,
    /// What is left of the block that `next_back` has begun.
    back: Block,
    item: PhantomData<fn() -> T>,
}

impl<T: PrimitiveInteger> Primes<T> {
    /// Removes and returns the first prime of the block in this direction.
    #[inline]
    fn pop_prime(block: &mut Block, direction: Direction) -> Option<T> {
        loop {
            let n = T::from_widened(block.pop(direction)?);
            if block.is_exact || is_prime(n) {
                return Some(n);
            }
        }
    }

    /// The block that is begun at the end from which this direction starts.
    #[inline]
    fn begun(&mut self, direction: Direction) -> &mut Block {
        if direction == Direction::Ascending { &mut self.front } else { &mut self.back }
    }

    /// Replaces the begun block with the next one, or returns `None` if there is none.
    fn advance(&mut self, direction: Direction) -> Option<()> {
        let other =
            if direction == Direction::Ascending { &mut self.back } else { &mut self.front };
        *self.begun(direction) = match self.middle.pop(direction) {
            Some(block) => block,
            None if other.bits == 0 => return None,
            None => core::mem::replace(other, Block::EMPTY),
        };
        Some(())
    }

    /// Skips `count` primes in this direction, and returns the next.
    #[inline]
    fn pop_after(&mut self, mut count: usize, direction: Direction) -> Option<T> {
        loop {
            let block = self.begun(direction);
            if count > 0 && block.is_exact && block.bits.count_ones() as usize <= count {
                count -= core::mem::take(&mut block.bits).count_ones() as usize;
            }
            match Self::pop_prime(block, direction) {
                Some(prime) if count == 0 => return Some(prime),
                Some(_) => count -= 1,
                None => self.advance(direction)?,
            }
        }
    }

    /// Folds all that is left, a block at a time.
    #[inline]
    fn fold_blocks<B>(&mut self, mut folded: B, mut f: impl FnMut(B, Block) -> B) -> B {
        loop {
            folded = f(folded, self.front);
            if self.advance(Direction::Ascending).is_none() {
                return folded;
            }
        }
    }
}

impl<T: PrimitiveInteger> Iterator for Primes<T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        self.pop_after(0, Direction::Ascending)
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<T> {
        self.pop_after(n, Direction::Ascending)
    }

    #[inline]
    fn last(mut self) -> Option<T> {
        self.next_back()
    }

    #[inline]
    fn max(mut self) -> Option<T> {
        self.next_back()
    }

    #[inline]
    fn min(mut self) -> Option<T> {
        self.next()
    }

    #[inline]
    fn count(mut self) -> usize {
        self.fold_blocks(0, |count, mut block| {
            if block.is_exact {
                return count + block.bits.count_ones() as usize;
            }
            count
                + core::iter::from_fn(|| Self::pop_prime(&mut block, Direction::Ascending)).count()
        })
    }

    #[inline]
    fn fold<B, F: FnMut(B, T) -> B>(mut self, init: B, mut f: F) -> B {
        self.fold_blocks(init, |mut folded, mut block| {
            while let Some(prime) = Self::pop_prime(&mut block, Direction::Ascending) {
                folded = f(folded, prime);
            }
            folded
        })
    }
}

impl<T: PrimitiveInteger> DoubleEndedIterator for Primes<T> {
    #[inline]
    fn next_back(&mut self) -> Option<T> {
        self.pop_after(0, Direction::Descending)
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<T> {
        self.pop_after(n, Direction::Descending)
    }
}

impl<T: PrimitiveInteger> FusedIterator for Primes<T> {}

/// Shows the range that the iterator started with.
impl<T> fmt::Debug for Primes<T> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (low, high) = self.middle.ends;
        f.debug_struct("Primes").field("range", &(low..=high)).finish_non_exhaustive()
    }
}

// The docs of `Primes` promise these sizes, on every target.
const _: () = assert!(size_of::<Primes<u128>>() <= if usize::BITS == 16 { 2048 } else { 20_480 });
