//! The type, and what needs no arithmetic.

use super::error::NaturalError;
use crate::arith::limbs::{Limbs, MAX_LIMBS};
use crate::arith::slice;
use crate::arith::word::split_u128;
use core::cmp::Ordering;

/// A non-negative integer of up to 16,384 bits. It takes 2 KiB and never allocates.
///
/// It parses from decimal or `0x` hex, with or without a `+` in front. The digits may be in either
/// case and hold white space and `_`, and hex may hold `:`.
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::Natural;
///
/// let p: Natural = "0x3 FFFFFFFF FFFFFFFF FFFFFFFF FFFFFFFB".parse()?;
/// assert!(p.is_prime());
/// assert_eq!(p.to_string(), "1361129467683753853853498429727072845819");
/// assert_eq!(format!("{:#x}", Natural::from(255u32)), "0xff");
/// # Ok::<(), static_prime::NaturalError>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Natural {
    /// The limbs, little-endian, and zero from `len` on.
    pub(super) limbs: [u64; MAX_LIMBS],
    /// The number of significant limbs.
    pub(super) len: usize,
}

impl Natural {
    /// The most bits that a value can have.
    ///
    /// ```
    /// # use static_prime_core as static_prime;
    /// assert_eq!(static_prime::Natural::MAX_BITS, 16_384);
    /// ```
    pub const MAX_BITS: u32 = MAX_LIMBS as u32 * 64;

    pub(crate) const ZERO: Self = Self::from_u64(0);

    /// Reads limbs, the least significant first.
    ///
    /// # Errors
    /// If the value is too large. Leading zeros do not count.
    ///
    /// ```
    /// # use static_prime_core as static_prime;
    /// # use static_prime::Natural;
    /// assert_eq!(Natural::from_le_limbs(&[0, 1, 0]), Ok(Natural::from(1u128 << 64)));
    /// ```
    #[inline]
    pub const fn from_le_limbs(limbs: &[u64]) -> Result<Self, NaturalError> {
        let limbs = slice::significant(limbs);
        if limbs.len() > MAX_LIMBS {
            Err(NaturalError::TooLarge)
        } else {
            Ok(Self::from_fitting(limbs))
        }
    }

    /// The limbs, the least significant first, without leading zeros: 0 has none.
    ///
    /// ```
    /// # use static_prime_core as static_prime;
    /// assert_eq!(static_prime::Natural::from(5u128 << 64).as_le_limbs(), [0, 5]);
    /// ```
    #[must_use]
    #[inline]
    pub const fn as_le_limbs(&self) -> &[u64] {
        self.limbs.split_at(self.len).0
    }

    /// The value, if it fits a `u64`.
    ///
    /// ```
    /// # use static_prime_core as static_prime;
    /// assert_eq!(static_prime::Natural::from(1u128 << 64).to_u64(), None);
    /// ```
    #[must_use]
    #[inline]
    pub const fn to_u64(&self) -> Option<u64> {
        if self.len <= 1 { Some(self.limbs[0]) } else { None }
    }

    /// The value, if it fits a `u128`.
    ///
    /// ```
    /// # use static_prime_core as static_prime;
    /// assert_eq!(static_prime::Natural::from(13u32).to_u128(), Some(13));
    /// ```
    #[must_use]
    #[inline]
    pub const fn to_u128(&self) -> Option<u128> {
        if self.len <= 2 { Some(slice::low_u128(&self.limbs)) } else { None }
    }

    /// The number of bits without leading zeros.
    ///
    /// ```
    /// # use static_prime_core as static_prime;
    /// assert_eq!(static_prime::Natural::from(3329u32).bits(), 12);
    /// ```
    #[must_use]
    #[inline]
    pub const fn bits(&self) -> u32 {
        slice::bit_len(self.as_le_limbs())
    }

    #[inline]
    pub(crate) const fn from_u128(n: u128) -> Self {
        Self::from_fitting(&split_u128(n))
    }

    /// The number of a word, in fewer steps than `from_u128` takes.
    #[inline]
    pub(crate) const fn from_u64(n: u64) -> Self {
        let mut limbs = [0; MAX_LIMBS];
        limbs[0] = n;
        Self { limbs, len: (n != 0) as usize }
    }

    /// The number of these limbs, which must fit.
    // Not inlined, since its 2 KiB of limbs would then stay on the stack of every caller.
    pub(crate) const fn from_fitting(limbs: &[u64]) -> Self {
        let limbs = slice::significant(limbs);
        Self { limbs: Limbs::from_limbs(limbs).0, len: limbs.len() }
    }

    /// `clone`, which a `const fn` cannot call.
    #[inline]
    pub(crate) const fn copy(&self) -> Self {
        Self { limbs: self.limbs, len: self.len }
    }

    #[inline]
    pub(crate) const fn limb_count(&self) -> usize {
        self.len
    }

    #[inline]
    pub(crate) const fn saturating_u32(&self) -> u32 {
        if self.bits() <= u32::BITS { self.limbs[0] as u32 } else { u32::MAX }
    }

    #[inline]
    pub(crate) const fn padded_limbs(&self) -> &[u64; MAX_LIMBS] {
        &self.limbs
    }

    #[inline]
    pub(crate) const fn is(&self, value: u64) -> bool {
        self.len <= 1 && self.limbs[0] == value
    }

    #[inline]
    pub(crate) const fn is_odd(&self) -> bool {
        self.limbs[0] % 2 == 1
    }

    #[inline]
    pub(crate) const fn compare(&self, other: &Self) -> Ordering {
        slice::compare(self.as_le_limbs(), other.as_le_limbs())
    }
}

impl Ord for Natural {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.compare(other)
    }
}

impl PartialOrd for Natural {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

macro_rules! from_word {
    ($($int:ty),+) => {$(
        impl From<$int> for Natural {
            #[inline]
            fn from(n: $int) -> Self {
                Self::from_u128(n as u128)
            }
        }
    )+};
}

from_word!(u8, u16, u32, u64, u128, usize);
