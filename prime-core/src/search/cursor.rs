//! What is left of a range of primes, apart from the window of its sieve. So the same code runs
//! with the small window of an iterator and with a large one.
#![allow(clippy::inline_always)] // A call would pass each block through memory, which stalls the processor.

use super::segments::{Block, Blocks, Demand, Direction};
use crate::integer::{PrimitiveInteger, is_prime};
use crate::sieve::dense::Window;

#[derive(Clone)]
pub(super) struct Cursor {
    /// What is left of the block that `next` has begun.
    front: Block,
    pub(super) middle: Blocks,
    /// What is left of the block that `next_back` has begun.
    back: Block,
}

impl Cursor {
    /// The primes from `low` to `high`, both included.
    #[inline]
    pub(super) fn new(low: u128, high: u128) -> Self {
        let front = Block::wheel_primes(low, high);
        Self { front, middle: Blocks::new(low, high), back: Block::EMPTY }
    }

    /// The block that is begun at the end from which this direction starts.
    #[inline]
    pub(super) fn begun(&mut self, direction: Direction) -> &mut Block {
        if direction == Direction::Ascending { &mut self.front } else { &mut self.back }
    }

    /// Removes the block after the begun one, or returns `None` if there is none.
    #[inline(always)]
    fn next_block<const N: usize>(
        &mut self,
        window: &mut Option<Window<N>>,
        demand: Demand,
    ) -> Option<Block> {
        self.middle.pop(window, demand).or_else(|| {
            let is_ascending = demand.direction == Direction::Ascending;
            let other = if is_ascending { &mut self.back } else { &mut self.front };
            let block = core::mem::replace(other, Block::EMPTY);
            (block.primes != 0 || block.untested != 0).then_some(block)
        })
    }

    /// Skips the primes of the `demand`, and returns the next.
    #[inline(always)]
    pub(super) fn pop_after<T: PrimitiveInteger, const N: usize>(
        &mut self,
        window: &mut Option<Window<N>>,
        mut demand: Demand,
    ) -> Option<T> {
        loop {
            let block = self.begun(demand.direction);
            if demand.primes > 0 && block.primes.count_ones() as usize <= demand.primes {
                demand.primes -= core::mem::take(&mut block.primes).count_ones() as usize;
            }
            match pop_prime(block, demand.direction) {
                Some(prime) if demand.primes == 0 => return Some(prime),
                Some(_) => demand.primes -= 1,
                None => *self.begun(demand.direction) = self.next_block(window, demand)?,
            }
        }
    }

    /// Folds all that is left, a block at a time.
    #[inline]
    pub(super) fn fold<B, const N: usize>(
        &mut self,
        window: &mut Option<Window<N>>,
        demand: Demand,
        mut folded: B,
        mut f: impl FnMut(B, Block) -> B,
    ) -> B {
        let mut next = Some(*self.begun(demand.direction));
        while let Some(block) = next {
            folded = f(folded, block);
            next = self.next_block(window, demand);
        }
        folded
    }
}

/// Removes and returns the first prime of the block in this direction.
#[inline]
pub(super) fn pop_prime<T: PrimitiveInteger>(block: &mut Block, direction: Direction) -> Option<T> {
    if let Some(prime) = block.pop_known(direction) {
        return Some(T::from_widened(prime));
    }
    loop {
        let n = T::from_widened(block.pop_untested(direction)?);
        if is_prime(n) {
            return Some(n);
        }
    }
}
