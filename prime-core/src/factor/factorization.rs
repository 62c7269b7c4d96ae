//! A list of prime powers.

use core::fmt::{self, Write};
use core::{array, iter, slice};

/// The most distinct primes of a `u128`: the product of the first 27 is above 2^128.
pub(super) const MAX_PRIMES: usize = 26;

/// The prime factors of an integer, from [`factorize_u64`](crate::factorize_u64) and its kin.
///
/// ```
/// # use static_prime_core as static_prime;
/// let factors = static_prime::factorize_u64(360).unwrap();
/// assert_eq!(factors.to_string(), "2^3 * 3^2 * 5");
///
/// // The slice has the number of distinct primes as its length, and the largest one last.
/// assert_eq!(factors.as_slice().len(), 3);
/// assert_eq!(factors.as_slice().last(), Some(&(5, 1)));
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
    /// # use static_prime_core as static_prime;
    /// let factors = static_prime::factorize_u32(12).unwrap();
    /// assert_eq!(factors.as_slice(), [(2, 2), (3, 1)]);
    /// ```
    #[must_use]
    #[inline]
    pub const fn as_slice(&self) -> &[(T, u32)] {
        self.powers.split_at(self.len).0
    }

    /// Each prime with its exponent, one at a time. A `for` loop takes the factorization itself
    /// too.
    ///
    /// ```
    /// # use static_prime_core as static_prime;
    /// let factors = static_prime::factorize_u32(12).unwrap();
    /// assert_eq!(factors.iter().map(|(_, exponent)| exponent + 1).product::<u32>(), 6);
    /// for (prime, exponent) in factors {
    ///     assert_eq!(12 % prime.pow(exponent), 0);
    /// }
    /// ```
    #[inline]
    pub fn iter(&self) -> slice::Iter<'_, (T, u32)> {
        self.as_slice().iter()
    }
}

impl<'a, T> IntoIterator for &'a Factorization<T> {
    type Item = &'a (T, u32);
    type IntoIter = slice::Iter<'a, (T, u32)>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<T> IntoIterator for Factorization<T> {
    type Item = (T, u32);
    type IntoIter = iter::Take<array::IntoIter<(T, u32), MAX_PRIMES>>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.powers.into_iter().take(self.len)
    }
}

impl<T: fmt::Debug> fmt::Debug for Factorization<T> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_slice().fmt(f)
    }
}

/// Takes a width, a fill and an alignment, as a string does.
impl<T: fmt::Display> fmt::Display for Factorization<T> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(width) = f.width() else { return self.write_product(f) };
        let mut counter = CharCounter(0);
        self.write_product(&mut counter)?;
        let padding = width.saturating_sub(counter.0);
        let before = match f.align() {
            Some(fmt::Alignment::Right) => padding,
            Some(fmt::Alignment::Center) => padding / 2,
            Some(fmt::Alignment::Left) | None => 0,
        };
        let fill = f.fill();
        (0..before).try_for_each(|_| f.write_char(fill))?;
        self.write_product(f)?;
        (before..padding).try_for_each(|_| f.write_char(fill))
    }
}

impl<T: fmt::Display> Factorization<T> {
    #[inline]
    fn write_product(&self, out: &mut dyn Write) -> fmt::Result {
        if self.len == 0 {
            return out.write_str("1");
        }
        for (i, (prime, exponent)) in self.iter().enumerate() {
            write!(out, "{}{prime}", if i == 0 { "" } else { " * " })?;
            if *exponent > 1 {
                write!(out, "^{exponent}")?;
            }
        }
        Ok(())
    }
}

/// Measures a text, which there is no allocator to hold.
struct CharCounter(usize);

impl Write for CharCounter {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += text.chars().count();
        Ok(())
    }
}
