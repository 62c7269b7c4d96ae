//! The primes of p-1.

use crate::arith::limbs::MAX_LIMBS;
use crate::arith::slice;
use crate::checker::written::number::Number;
use crate::checker::written::spelling::Form;
use crate::natural::number::Natural;
use crate::natural::ops;

/// The most numbers that a `FactorList` holds.
pub const MAX_FACTORS: usize = 64;

/// Distinct primes of p-1 never need more limbs than this.
const CAPACITY: usize = MAX_LIMBS + MAX_FACTORS;

/// Distinct numbers, packed so that the list fits a 16-bit target.
#[derive(Clone, Copy)]
pub struct FactorList {
    limbs: [u64; CAPACITY],
    /// Number i has the limbs from `bounds[i]` to `bounds[i + 1]`.
    bounds: [usize; MAX_FACTORS + 1],
    radixes: [u8; MAX_FACTORS],
    /// Which numbers the macro has tested, and proven if the call asks for that.
    pub(super) tested: [bool; MAX_FACTORS],
    pub(super) len: usize,
    pub(super) overflowed: bool,
}

impl FactorList {
    /// The empty list.
    pub const EMPTY: Self = Self {
        limbs: [0; CAPACITY],
        bounds: [0; MAX_FACTORS + 1],
        radixes: [10; MAX_FACTORS],
        tested: [false; MAX_FACTORS],
        len: 0,
        overflowed: false,
    };

    /// Adds a number that the user has listed.
    #[inline]
    pub const fn insert_given(&mut self, n: &Number, tested: bool) {
        let index = self.len;
        self.insert(&n.value);
        if index < self.len {
            self.radixes[index] = n.radix as u8;
            self.tested[index] = tested;
        }
    }

    /// The number with this index, as it was listed.
    #[inline]
    pub(super) const fn given(&self, index: usize) -> Number {
        Number::new(self.get(index), Form::Integer(None)).in_radix(self.radixes[index] as u32)
    }

    /// Adds `n`, unless it is there.
    #[inline]
    pub const fn insert(&mut self, n: &Natural) {
        let (limbs, start, mut i) = (n.as_le_limbs(), self.bounds[self.len], 0);
        while i < self.len {
            if slice::compare(self.limbs_of(i), limbs).is_eq() {
                return;
            }
            i += 1;
        }
        if self.len == MAX_FACTORS || start + limbs.len() > CAPACITY {
            self.overflowed = true;
            return;
        }
        slice::add_multiple(self.limbs.split_at_mut(start).1, limbs, 1);
        self.len += 1;
        self.bounds[self.len] = start + limbs.len();
    }

    #[inline]
    const fn limbs_of(&self, index: usize) -> &[u64] {
        self.limbs.split_at(self.bounds[index + 1]).0.split_at(self.bounds[index]).1
    }

    #[inline]
    pub(super) const fn get(&self, index: usize) -> Natural {
        Natural::from_fitting(self.limbs_of(index))
    }

    #[inline]
    pub(super) const fn bits(&self, index: usize) -> u32 {
        slice::bit_len(self.limbs_of(index))
    }

    /// The least number of the list that is above `floor`.
    #[inline]
    pub(super) const fn least_above(&self, floor: &Natural) -> Option<Natural> {
        let (mut least, mut index): (Option<&[u64]>, _) = (None, 0);
        while index < self.len {
            let limbs = self.limbs_of(index);
            let is_beaten = matches!(least, Some(least) if slice::compare(least, limbs).is_lt());
            if !is_beaten && slice::compare(limbs, floor.as_le_limbs()).is_gt() {
                least = Some(limbs);
            }
            index += 1;
        }
        if let Some(limbs) = least { Some(Natural::from_fitting(limbs)) } else { None }
    }

    /// The product of the numbers with these indices, which must be distinct primes of one
    /// `Natural`.
    #[inline]
    pub(super) const fn product(&self, mut from: usize, to: usize) -> Natural {
        let mut product = Natural::from_u128(1);
        while from < to {
            product = ops::mul(&product, &self.get(from)).expect("it divides p-1");
            from += 1;
        }
        product
    }

    /// The numbers of the list, in its order.
    pub fn iter(&self) -> impl Iterator<Item = Natural> {
        (0..self.len).map(|index| self.get(index))
    }
}
