//! Puts a number together from bytes or limbs, and takes it apart into bytes.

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
    /// # use static_prime_core as static_prime;
    /// # use static_prime::Natural;
    /// assert_eq!(Natural::from_le_bytes(&[0x01, 0x0d]), Ok(Natural::from(3329u32)));
    /// ```
    #[inline]
    pub const fn from_le_bytes(bytes: &[u8]) -> Result<Self, NaturalError> {
        Self::from_bytes(bytes, false)
    }

    /// Reads bytes, the most significant first.
    ///
    /// # Errors
    /// If the value is too large. Leading zeros do not count.
    ///
    /// ```
    /// # use static_prime_core as static_prime;
    /// # use static_prime::Natural;
    /// assert_eq!(Natural::from_be_bytes(&[0x0d, 0x01]), Ok(Natural::from(3329u32)));
    /// ```
    #[inline]
    pub const fn from_be_bytes(bytes: &[u8]) -> Result<Self, NaturalError> {
        Self::from_bytes(bytes, true)
    }

    /// The number as `N` bytes, the least significant first, if they hold it.
    ///
    /// ```
    /// # use static_prime_core as static_prime;
    /// let p = static_prime::Natural::from(3329u16);
    /// assert_eq!(p.to_le_bytes(), Some([0x01, 0x0d, 0]));
    /// assert_eq!(p.to_le_bytes::<1>(), None);
    /// ```
    #[must_use]
    pub const fn to_le_bytes<const N: usize>(&self) -> Option<[u8; N]> {
        self.to_bytes(false)
    }

    /// The number as `N` bytes, the most significant first, if they hold it. 2,048 hold every
    /// value.
    ///
    /// ```
    /// # use static_prime_core as static_prime;
    /// assert_eq!(static_prime::Natural::from(3329u16).to_be_bytes(), Some([0, 0x0d, 0x01]));
    /// ```
    #[must_use]
    pub const fn to_be_bytes<const N: usize>(&self) -> Option<[u8; N]> {
        self.to_bytes(true)
    }

    const fn to_bytes<const N: usize>(&self, big_endian: bool) -> Option<[u8; N]> {
        let (mut bytes, len) = ([0; N], self.bits().div_ceil(8) as usize);
        if len > N {
            return None;
        }
        const_for!(rank < len => {
            bytes[if big_endian { N - 1 - rank } else { rank }] =
                (self.limbs[rank / 8] >> (rank % 8 * 8)) as u8;
        });
        Some(bytes)
    }

    #[inline]
    const fn from_bytes(bytes: &[u8], big_endian: bool) -> Result<Self, NaturalError> {
        let (mut assembler, mut i) = (Assembler::new(u8::BITS, bytes.len(), big_endian), 0);
        while i < bytes.len() {
            assembler.insert(i, bytes[i] as u64);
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
    /// An assembler for `count` elements of 1 to 64 bits.
    #[inline]
    pub(crate) const fn new(element_bits: u32, count: usize, big_endian: bool) -> Self {
        Self { limbs: [0; MAX_LIMBS], too_large: false, element_bits, count, big_endian }
    }

    #[inline]
    pub(crate) const fn insert(&mut self, index: usize, element: u64) {
        let rank = if self.big_endian { self.count - 1 - index } else { index };
        let position = rank as u64 * self.element_bits as u64;
        let (mut limb, mut rest) = (position / 64, (element as u128) << (position % 64));
        while rest != 0 {
            if limb < MAX_LIMBS as u64 {
                self.limbs[limb as usize] |= rest as u64;
            } else {
                self.too_large = true;
            }
            (limb, rest) = (limb + 1, rest >> 64);
        }
    }

    #[inline]
    pub(crate) const fn finish(&self) -> Result<Natural, NaturalError> {
        if self.too_large {
            Err(NaturalError::TooLarge)
        } else {
            Natural::from_le_limbs(&self.limbs)
        }
    }
}
