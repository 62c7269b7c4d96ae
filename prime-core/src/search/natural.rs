//! Neighbouring primes and safe primes, for a [`Natural`].

use super::candidates::Candidates;
use super::segments::Direction;
use super::word::{next_prime_u128, prev_prime_u128};
use crate::arith::limbs::MAX_LIMBS;
use crate::decide::trial::{GROUP_COUNT, has_small_factor};
use crate::natural::number::Natural;
use crate::natural::ops;
use crate::sieve::sparse::PrimeKind;

impl Natural {
    /// The least prime above this number, or `None` if that has more than 16,384 bits. It is as
    /// certain as [`is_prime`](Self::is_prime): from about 2^81.5 on, a probable prime.
    ///
    /// The time grows with about the fourth power of the bits: expect minutes from 8,192 on.
    ///
    /// ```
    /// # use static_prime_core as static_prime;
    /// let n = static_prime::Natural::from_le_limbs(&[0, 0, 1 << 58])?; // 2^186
    /// assert_eq!(n.next_prime().unwrap().as_le_limbs(), [205, 0, 1 << 58]);
    /// # Ok::<(), static_prime::NaturalError>(())
    /// ```
    #[must_use]
    #[inline]
    pub fn next_prime(&self) -> Option<Self> {
        // Below 2^128, copying numbers of 2 KiB would cost more than the sieve saves.
        if let Some(prime) = self.to_u128().and_then(next_prime_u128) {
            return Some(prime.into());
        }
        let (one, max) = (Self::from(1u8), Self::from_fitting(&[u64::MAX; MAX_LIMBS]));
        Candidates::new(&ops::add(self, &one)?, &max, &one)
            .sieved(PrimeKind::Any, Direction::Ascending)
            .find(Self::is_prime)
    }

    /// The greatest prime below this number, or `None` for 0, 1 and 2. It is as certain and as fast
    /// as [`next_prime`](Self::next_prime).
    ///
    /// ```
    /// # use static_prime_core as static_prime;
    /// use static_prime::Natural;
    ///
    /// assert_eq!(Natural::from(1u128 << 127).prev_prime(), Some(Natural::from(u128::MAX >> 1)));
    /// ```
    #[must_use]
    #[inline]
    pub fn prev_prime(&self) -> Option<Self> {
        if let Some(n) = self.to_u128() {
            return prev_prime_u128(n).map(Self::from);
        }
        let one = Self::from(1u8);
        Candidates::new(&one, &ops::predecessor(self), &one)
            .sieved(PrimeKind::Any, Direction::Descending)
            .find(Self::is_prime)
    }

    /// Whether both this number and `(n - 1) / 2` pass [`is_prime`](Self::is_prime). Up to 768
    /// bits it stays within the compiler's limit on const evaluation.
    ///
    /// ```
    /// # use static_prime_core as static_prime;
    /// use static_prime::Natural;
    ///
    /// assert!(Natural::from(23u8).is_safe_prime() && !Natural::from(29u8).is_safe_prime());
    /// ```
    #[must_use]
    #[inline]
    pub const fn is_safe_prime(&self) -> bool {
        // Trial division of both comes before the first power.
        let is_ruled_out =
            self.bits() > u64::BITS && has_small_factor(self.as_le_limbs(), GROUP_COUNT);
        !is_ruled_out && ops::shr(self, 1).is_prime() && self.is_prime()
    }
}
