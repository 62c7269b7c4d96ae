//! An integer of `L` limbs, under the method names of the words.

use super::slice;

/// The width of the widest ring, and of a `Natural`.
pub(crate) const MAX_LIMBS: usize = 256;

#[derive(Clone, Copy)]
pub(crate) struct Limbs<const L: usize>(pub(crate) [u64; L]);

impl<const L: usize> Limbs<L> {
    pub(crate) const ZERO: Self = Self([0; L]);

    pub(crate) const fn from_u64(n: u64) -> Self {
        let mut limbs = [0; L];
        limbs[0] = n;
        Self(limbs)
    }

    /// The number of these limbs, of which there must be at most `L`.
    pub(crate) const fn from_limbs(limbs: &[u64]) -> Self {
        let (mut padded, mut i, len) = ([0; L], 0, limbs.len());
        while i < len {
            padded[i] = limbs[i];
            i += 1;
        }
        Self(padded)
    }

    pub(crate) const fn to_limbs(self) -> [u64; L] {
        self.0
    }

    pub(crate) const fn low_u64(self) -> u64 {
        self.0[0]
    }

    pub(crate) const fn equals(self, other: Self) -> bool {
        // From the low end, where unequal residues differ.
        let mut i = 0;
        while i < L && self.0[i] == other.0[i] {
            i += 1;
        }
        i == L
    }

    pub(crate) const fn less_than(self, other: Self) -> bool {
        slice::compare(&self.0, &other.0).is_lt()
    }

    pub(crate) const fn bit_len(self) -> u32 {
        slice::bit_len(&self.0)
    }

    pub(crate) const fn trailing_zeros(self) -> u32 {
        slice::trailing_zeros(&self.0)
    }

    pub(crate) const fn bit(&self, index: u32) -> bool {
        (self.0[(index / 64) as usize] >> (index % 64)) & 1 == 1
    }

    pub(crate) const fn shr(mut self, shift: u32) -> Self {
        slice::shift_right(&mut self.0, shift);
        self
    }

    pub(crate) const fn wrapping_add(mut self, other: Self) -> Self {
        slice::add_multiple(&mut self.0, &other.0, 1);
        self
    }

    pub(crate) const fn wrapping_sub(mut self, other: Self) -> Self {
        slice::sub_multiple(&mut self.0, &other.0, 1);
        self
    }

    pub(crate) const fn checked_mul(&self, other: &Self) -> Option<Self> {
        let a = slice::significant(&self.0);
        let b = slice::significant(&other.0);
        let mut product = [0; L];
        if a.len() + b.len() > L + 1 {
            return None;
        }
        const_for!(i < a.len() => {
            let carry = slice::add_multiple(product.split_at_mut(i).1, b, a[i]);
            if i + b.len() < L {
                product[i + b.len()] = carry;
            } else if carry != 0 {
                return None;
            }
        });
        Some(Self(product))
    }

    pub(crate) const fn rem_u64(self, divisor: u64) -> u64 {
        slice::remainder(slice::significant(&self.0), divisor)
    }

    /// Takes the square root bit by bit, and sees whether anything is left.
    pub(crate) const fn is_square(self) -> bool {
        let (mut rest, mut root) = (self, Self::ZERO);
        let mut position = self.bit_len().next_multiple_of(2);
        while position > 0 {
            position -= 2;
            let trial = root.with_bit(position);
            root = root.shr(1);
            if !rest.less_than(trial) {
                rest = rest.wrapping_sub(trial);
                root = root.with_bit(position);
            }
        }
        rest.equals(Self::ZERO)
    }

    pub(crate) const fn with_bit(mut self, index: u32) -> Self {
        self.0[(index / 64) as usize] |= 1 << (index % 64);
        self
    }
}
