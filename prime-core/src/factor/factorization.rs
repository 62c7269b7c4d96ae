//! A list of prime powers.

use core::fmt;

/// The product of the first 27 primes is above 2^128.
pub(super) const MAX_PRIMES: usize = 26;

/// The prime factors of an integer, from [`factorize_u64`](crate::factorize_u64) and its kin.
///
/// ```
/// let factors = static_prime::factorize_u64(360).unwrap();
/// assert_eq!(factors.to_string(), "2^3 * 3^2 * 5");
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Factorization<T> {
    pub(super) powers: [(T, u32); MAX_PRIMES],
    pub(super) len: usize,
}

impl<T> Factorization<T> {
    /// Each prime with its exponent, in ascending order. Empty for 1.
    ///
    /// ```
    /// let factors = static_prime::factorize_u32(12).unwrap();
    /// assert_eq!(factors.as_slice(), [(2, 2), (3, 1)]);
    /// ```
    #[must_use]
    pub const fn as_slice(&self) -> &[(T, u32)] {
        self.powers.split_at(self.len).0
    }
}

impl<T: fmt::Debug> fmt::Debug for Factorization<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_slice().fmt(f)
    }
}

impl<T: fmt::Display> fmt::Display for Factorization<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.len == 0 {
            return f.write_str("1");
        }
        for (i, (prime, exponent)) in self.as_slice().iter().enumerate() {
            write!(f, "{}{prime}", if i == 0 { "" } else { " * " })?;
            if *exponent > 1 {
                write!(f, "^{exponent}")?;
            }
        }
        Ok(())
    }
}
