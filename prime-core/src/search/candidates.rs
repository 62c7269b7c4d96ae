//! The numbers of a range that a search for wide primes has to test.

use super::segments::Direction;
use crate::natural::number::Natural;
use crate::natural::ops;
use crate::sieve::sparse::{MAX_TERMS, PrimeKind, Survivors};

/// The numbers of a range that are 1 modulo some M, and odd or 2.
#[derive(Clone)]
pub struct Candidates {
    has_two: bool,
    /// The least and the greatest odd one that is left.
    ends: Option<(Natural, Natural)>,
    step: Natural,
}

impl Candidates {
    /// The candidates from `low` to `high`, both included. `one_mod` must not be 0.
    #[must_use]
    #[inline]
    pub fn new(low: &Natural, high: &Natural, one_mod: &Natural) -> Self {
        let step = if one_mod.is_odd() { ops::add(one_mod, one_mod) } else { Some(one_mod.copy()) };
        let ends = step.as_ref().filter(|_| high.bits() > 1).and_then(|step| {
            let round_down =
                |n: &Natural| ops::abs_diff(n, &ops::div_rem(&ops::predecessor(n), step).1);
            let before = if low.bits() > 1 { ops::predecessor(low) } else { 1u8.into() };
            let (first, last) = (ops::add(&round_down(&before), step)?, round_down(high));
            (first <= last).then_some((first, last))
        });
        let has_two = one_mod.is(1) && (low..=high).contains(&&2u8.into());
        Self { has_two, ends, step: step.unwrap_or_else(|| one_mod.copy()) }
    }

    /// The candidates of `new`, without those too large to be safe primes: M divides p-1, which is
    /// 2q for a prime q, so an M above 2 is q or 2q.
    #[must_use]
    #[inline]
    pub fn for_safe_primes(low: &Natural, high: &Natural, one_mod: &Natural) -> Self {
        let mut bound = one_mod.copy();
        let is_bounded = one_mod > &2u8.into() && ops::scale(&mut bound, 2, 1);
        Self::new(low, if is_bounded { high.min(&bound) } else { high }, one_mod)
    }

    /// How many candidates are left.
    #[must_use]
    #[inline]
    pub fn remaining(&self) -> Natural {
        let odd = self.ends.as_ref().and_then(|(first, last)| {
            let gaps = ops::div_rem(&ops::abs_diff(last, first), &self.step).0;
            ops::add(&gaps, &Natural::from(1 + u8::from(self.has_two)))
        });
        odd.unwrap_or(u8::from(self.has_two).into())
    }

    /// The one at this index, which is taken modulo their count.
    #[must_use]
    #[inline]
    pub fn at_wrapping(&self, index: &Natural) -> Option<Natural> {
        let Some((first, _)) = &self.ends else { return self.has_two.then(|| 2u8.into()) };
        let index = ops::div_rem(index, &self.remaining()).1;
        let index = match self.has_two {
            true if index.is(0) => return Some(2u8.into()),
            true => ops::predecessor(&index),
            false => index,
        };
        ops::add(first, &ops::mul(&index, &self.step)?)
    }

    /// The candidates that no small prime rules out as primes of this kind. Each still needs its
    /// test.
    #[inline]
    pub fn sieved(
        mut self,
        kind: PrimeKind,
        direction: Direction,
    ) -> impl Iterator<Item = Natural> {
        let is_ascending = direction == Direction::Ascending;
        let mut window_start = Natural::ZERO;
        let mut survivors = Survivors::NONE;
        core::iter::from_fn(move || {
            loop {
                if is_ascending && self.has_two {
                    return self.take_two();
                }
                if let Some(index) =
                    if is_ascending { survivors.next() } else { survivors.next_back() }
                {
                    return ops::add(&window_start, &self.steps(index));
                }
                let Some((start, count)) = self.take_window(kind, direction) else {
                    return self.take_two();
                };
                survivors =
                    Survivors::new(start.as_le_limbs(), self.step.as_le_limbs(), count, kind);
                window_start = start;
            }
        })
    }

    #[inline]
    fn take_two(&mut self) -> Option<Natural> {
        core::mem::take(&mut self.has_two).then(|| 2u8.into())
    }

    /// Removes the next odd candidates in this direction, and returns the least of them and their
    /// count.
    #[inline]
    fn take_window(&mut self, kind: PrimeKind, direction: Direction) -> Option<(Natural, u32)> {
        let (first, last) = self.ends.take()?;
        let bits = if direction == Direction::Ascending { first.bits() } else { last.bits() };
        // One odd number in about bits / 3 is prime, so this many nearly always hold a prime.
        let count =
            if kind == PrimeKind::Any { (2 * bits).clamp(64, MAX_TERMS) } else { MAX_TERMS };
        let gaps = ops::div_rem(&ops::abs_diff(&last, &first), &self.step).0.saturating_u32();
        if gaps < count {
            return Some((first, gaps + 1));
        }
        if direction == Direction::Ascending {
            self.ends = Some((ops::add(&first, &self.steps(count))?, last));
            Some((first, count))
        } else {
            self.ends = Some((first, ops::abs_diff(&last, &self.steps(count))));
            Some((ops::abs_diff(&last, &self.steps(count - 1)), count))
        }
    }

    /// The distance that this many steps cover, which must stay within the range.
    #[inline]
    fn steps(&self, count: u32) -> Natural {
        ops::mul(&self.step, &count.into()).expect("it is less than the last candidate")
    }
}

#[test]
fn they_are_those_of_the_definition() {
    for (low, high) in
        (0..16u32).flat_map(|low| (0..32).chain([129, 130, 131, 1000]).map(move |high| (low, high)))
    {
        for m in 1..8u32 {
            let is_candidate = |n: &u32| *n > 1 && (n % 2 == 1 || *n == 2) && (n - 1) % m == 0;
            let expected = (low..=high).filter(is_candidate).map(Natural::from);
            let found = Candidates::new(&low.into(), &high.into(), &m.into());
            // Numbers as small as these are not sieved.
            let all = |direction| found.clone().sieved(PrimeKind::Any, direction);
            assert!(all(Direction::Ascending).eq(expected.clone()), "{low} {high} {m}");
            assert!(all(Direction::Descending).eq(expected.clone().rev()));
            assert_eq!(found.remaining(), expected.clone().count().into());
            let by_index = (0..40u8).map_while(|index| found.at_wrapping(&index.into()));
            assert!(by_index.eq(expected.cycle().take(40)));
        }
    }
}
