//! Puts a number together from bytes or limbs.

use super::{MAX_LIMBS, Natural, NaturalError};

pub(crate) struct Assembler {
    limbs: [u64; MAX_LIMBS],
    too_large: bool,
    element_bits: u32,
    count: usize,
    big_endian: bool,
}

impl Assembler {
    /// For `count` elements whose width divides 64.
    pub(crate) const fn new(element_bits: u32, count: usize, big_endian: bool) -> Self {
        Self { limbs: [0; MAX_LIMBS], too_large: false, element_bits, count, big_endian }
    }

    pub(crate) const fn place(&mut self, index: usize, element: u64) {
        let rank = if self.big_endian { self.count - 1 - index } else { index };
        let per_limb = (64 / self.element_bits) as usize;
        if rank / per_limb < MAX_LIMBS {
            self.limbs[rank / per_limb] |=
                element << ((rank % per_limb) as u32 * self.element_bits);
        } else {
            self.too_large |= element != 0;
        }
    }

    pub(crate) const fn finish(&self) -> Result<Natural, NaturalError> {
        if self.too_large {
            Err(NaturalError::TooLarge)
        } else {
            Natural::from_le_limbs(&self.limbs)
        }
    }
}
