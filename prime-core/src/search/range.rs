//! The iterator over the primes of a range.

use super::cursor::{Cursor, pop_prime};
use super::segments::{Block, Demand, Direction, LARGE_WINDOW, SMALL_WINDOW};
use crate::integer::PrimitiveInteger;
use crate::sieve::dense::Window;
use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::{Bound, RangeBounds};

/// The primes of a range of any primitive integer type, in ascending order.
///
/// An empty or reversed range gives nothing, and an open one ends with the type. The primes are as
/// certain as [`is_prime`](crate::is_prime): from about 2^81.5 on, they are probable primes.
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
#[doc(alias("nth_prime", "prime_pi", "primes_from", "nprimes", "Sieve", "StreamingSieve"))]
#[inline]
pub fn primes_in<T: PrimitiveInteger>(range: impl RangeBounds<T>) -> Primes<T> {
    let low = match range.start_bound() {
        Bound::Included(&start) => End::of(start),
        Bound::Excluded(&start) => End::of(start).successor(),
        Bound::Unbounded => End::NotNegative(0),
    };
    let high = match range.end_bound() {
        Bound::Included(&end) => End::of(end),
        Bound::Excluded(&end) => End::of(end).predecessor(),
        Bound::Unbounded => End::NotNegative(T::WIDENED_MAX),
    };
    let cursor = Cursor::new(low.at_least_zero(), high.at_least_zero());
    Primes { cursor, window: None, ends: (low, high), item: PhantomData }
}

/// The least or the greatest number of a range, of any integer type.
#[derive(Clone, Copy)]
enum End {
    Negative(i128),
    NotNegative(u128),
}

impl End {
    #[inline]
    fn of<T: PrimitiveInteger>(n: T) -> Self {
        T::widen_if_not_negative(n).map_or(Self::Negative(T::widen_negative(n)), Self::NotNegative)
    }

    /// The next number. `u128::MAX` is not prime, so it does no harm if it stays in the range.
    #[inline]
    fn successor(self) -> Self {
        match self {
            Self::Negative(n) => Self::of(n + 1),
            Self::NotNegative(n) => Self::NotNegative(n.saturating_add(1)),
        }
    }

    #[inline]
    fn predecessor(self) -> Self {
        match self {
            Self::Negative(n) => Self::Negative(n.saturating_sub(1)),
            Self::NotNegative(n) => n.checked_sub(1).map_or(Self::Negative(-1), Self::NotNegative),
        }
    }

    /// The least prime is 2, so a range has the same primes with 0 in place of a negative end.
    #[inline]
    fn at_least_zero(self) -> u128 {
        if let Self::NotNegative(n) = self { n } else { 0 }
    }
}

impl fmt::Debug for End {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Negative(n) => n.fmt(f),
            Self::NotNegative(n) => n.fmt(f),
        }
    }
}

/// The iterator that [`primes_in`] returns.
///
/// It holds a small window of its sieve, and takes at most 4.5 KiB, or 2 KiB on a 16-bit target.
///
/// On a very long or high range, `for_each`, `sum` and `count` are faster than a `for` loop: two to
/// four times from 10^9 to 10^12. They, `fold`, `nth` and their reversed forms use a larger window
/// there, which takes up to 20.5 KiB of stack while they run.
///
/// Up to about 2^40 the sieve alone decides a long range, and `count` and `nth` only count bits.
/// Beyond that, each number that the sieve leaves is tested. On targets of under 64 bits that bound
/// is about 2^32.
///
/// ```
/// # use static_prime_core as static_prime;
/// let mut primes: static_prime::Primes<u8> = static_prime::primes_in(..);
/// assert_eq!((primes.next(), primes.next_back()), (Some(2), Some(251)));
/// ```
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Primes<T> {
    cursor: Cursor,
    /// Both ends share this window.
    window: Option<Window<SMALL_WINDOW>>,
    /// The range that the iterator started with, for `Debug`. The cursor has 0 in place of a
    /// negative end, so that it needs no sign for each block.
    ends: (End, End),
    item: PhantomData<fn() -> T>,
}

/// Runs `work` with a large window, which takes stack only while this function runs.
#[inline(never)]
fn in_large_window<R>(work: impl FnOnce(&mut Option<Window<LARGE_WINDOW>>) -> R) -> R {
    work(&mut None)
}

impl<T: PrimitiveInteger> Primes<T> {
    /// The next prime. The common case is all that is inlined into the caller's loop.
    #[inline]
    fn pop(&mut self, direction: Direction) -> Option<T> {
        match self.cursor.begun(direction).pop_known(direction) {
            Some(prime) => Some(T::from_widened(prime)),
            None if direction == Direction::Ascending => self.search::<true>(),
            None => self.search::<false>(),
        }
    }

    #[inline(never)]
    fn search<const IS_ASCENDING: bool>(&mut self) -> Option<T> {
        let direction = if IS_ASCENDING { Direction::Ascending } else { Direction::Descending };
        self.cursor.pop_after(&mut self.window, Demand { direction, primes: 0 })
    }

    /// Skips `count` primes in this direction, and returns the next.
    #[inline]
    fn pop_after(&mut self, count: usize, direction: Direction) -> Option<T> {
        let demand = Demand { direction, primes: count };
        if self.cursor.middle.is_long(demand) {
            in_large_window(|window| self.cursor.pop_after(window, demand))
        } else {
            self.cursor.pop_after(&mut self.window, demand)
        }
    }

    /// Folds all that is left, a block at a time.
    #[inline]
    fn fold_blocks<B>(&mut self, direction: Direction, init: B, f: impl FnMut(B, Block) -> B) -> B {
        let demand = Demand { direction, primes: usize::MAX };
        if self.cursor.middle.is_long(demand) {
            in_large_window(|window| self.cursor.fold(window, demand, init, f))
        } else {
            self.cursor.fold(&mut self.window, demand, init, f)
        }
    }

    #[inline]
    fn fold_primes<B>(&mut self, direction: Direction, init: B, mut f: impl FnMut(B, T) -> B) -> B {
        self.fold_blocks(direction, init, move |mut folded, mut block| {
            while let Some(prime) = pop_prime(&mut block, direction) {
                folded = f(folded, prime);
            }
            folded
        })
    }
}

impl<T: PrimitiveInteger> Iterator for Primes<T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        self.pop(Direction::Ascending)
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
        self.fold_blocks(Direction::Ascending, 0, |mut count, mut block| {
            count += core::mem::take(&mut block.primes).count_ones() as usize;
            while pop_prime::<T>(&mut block, Direction::Ascending).is_some() {
                count += 1;
            }
            count
        })
    }

    #[inline]
    fn fold<B, F: FnMut(B, T) -> B>(mut self, init: B, f: F) -> B {
        self.fold_primes(Direction::Ascending, init, f)
    }
}

impl<T: PrimitiveInteger> DoubleEndedIterator for Primes<T> {
    #[inline]
    fn next_back(&mut self) -> Option<T> {
        self.pop(Direction::Descending)
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<T> {
        self.pop_after(n, Direction::Descending)
    }

    #[inline]
    fn rfold<B, F: FnMut(B, T) -> B>(mut self, init: B, f: F) -> B {
        self.fold_primes(Direction::Descending, init, f)
    }
}

impl<T: PrimitiveInteger> FusedIterator for Primes<T> {}

/// Shows the range that the iterator started with.
impl<T> fmt::Debug for Primes<T> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (low, high) = self.ends;
        f.debug_struct("Primes").field("range", &(low..=high)).finish_non_exhaustive()
    }
}

// The docs of `Primes` promise these sizes, on every target.
const _: () = {
    assert!(size_of::<Primes<u128>>() <= if usize::BITS == 16 { 2048 } else { 4608 });
    assert!(size_of::<Option<Window<LARGE_WINDOW>>>() <= 20_992);
};
