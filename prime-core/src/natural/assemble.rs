//! Puts a number together from bytes or limbs.

use super::error::NaturalError;
use super::number::Natural;
use crate::arith::limbs::MAX_LIMBS;

impl Natural {
    /// Reads bytes, the least significant first.
    ///
    /// # Errors
    /// If the value is too large. Leading zeros do not count.
    ///
    /// ```
    /// # use static_prime::Natural;
    /// assert_eq!(Natural::from_le_bytes(&[0x01, 0x0d]), Ok(Natural::from(3329u32)));
    /// ```
    pub const fn from_le_bytes(bytes: &[u8]) -> Result<Self, NaturalError> {
        Self::from_bytes(bytes, false)
    }

    /// Reads bytes, the most significant first.
    ///
    /// # Errors
    /// If the value is too large. Leading zeros do not count.
    ///
    /// ```
    /// # use static_prime::Natural;
    /// assert_eq!(Natural::from_be_bytes(&[0x0d, 0x01]), Ok(Natural::from(3329u32)));
    /// ```
    pub const fn from_be_bytes(bytes: &[u8]) -> Result<Self, NaturalError> {
        Self::from_bytes(bytes, true)
    }

    const fn from_bytes(bytes: &[u8], big_endian: bool) -> Result<Self, NaturalError> {
        let (mut assembler, mut i) = (Assembler::new(u8::BITS, bytes.len(), big_endian), 0);
        while i < bytes.len() {
            assembler.place(i, bytes[i] as u64);
            i += 1;
        }
        assembler.finish()
    }
}

pub(crate) struct Assembler {
    limbs: [u64; MAX_LIMBS],
    too_large: bool,
    element_bits: u32,
    count: usize,
    big_endian: bool,
}

impl Assembler {
    /// For `count` elements of 1 to 64 bits.
    pub(crate) const fn new(element_bits: u32, count: usize, big_endian: bool) -> Self {
        Self { limbs: [0; MAX_LIMBS], too_large: false, element_bits, count, big_endian }
    }

    pub(crate) const fn place(&mut self, index: usize, element: u64) {
        let rank = if self.big_endian { self.count - 1 - index } else { index };
        let place = rank as u64 * self.element_bits as u64;
        let (mut limb, mut rest) = (place / 64, (element as u128) << (place % 64));
        while rest != 0 {
            if limb < MAX_LIMBS as u64 {
                self.limbs[limb as usize] |= rest as u64;
            } else {
                self.too_large = true;
            }
            (limb, rest) = (limb + 1, rest >> 64);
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
