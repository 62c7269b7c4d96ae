//! Complete factorization of `u32` and `u64`.

use super::rho::split_u64;
use crate::decide::bases::is_prime_by_bases;
use crate::decide::trial::least_small_factor;
use core::fmt;

/// The product of the first 16 primes is above 2^64.
const MAX_PRIMES: usize = 15;

/// The prime factors of a `u32` or `u64`, from [`factorize_u32`] or [`factorize_u64`].
///
/// ```
/// let factors = static_prime::factorize_u64(360).unwrap();
/// assert_eq!(factors.to_string(), "2^3 * 3^2 * 5");
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Factorization<T> {
    powers: [(T, u32); MAX_PRIMES],
    len: usize,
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

/// The prime factors of `n`, or `None` for 0.
///
/// A product of two 32-bit primes is the hardest input: it takes const evaluation about a second.
///
/// ```
/// let factors = static_prime::factorize_u64(3215031751).unwrap();
/// assert_eq!(factors.as_slice(), [(151, 1), (751, 1), (28351, 1)]);
/// ```
#[must_use]
pub const fn factorize_u64(mut n: u64) -> Option<Factorization<u64>> {
    if n == 0 {
        return None;
    }
    let mut found = Factorization { powers: [(0, 0); MAX_PRIMES], len: 0 };
    while n > 1 {
        let (prime, mut exponent) = (some_prime_factor(n), 0);
        while n % prime == 0 {
            (n, exponent) = (n / prime, exponent + 1);
        }
        let mut place = found.len;
        while place > 0 && found.powers[place - 1].0 > prime {
            found.powers[place] = found.powers[place - 1];
            place -= 1;
        }
        found.powers[place] = (prime, exponent);
        found.len += 1;
    }
    Some(found)
}

/// The prime factors of `n`, or `None` for 0.
///
/// ```
/// assert_eq!(static_prime::factorize_u32(3341).unwrap().as_slice(), [(13, 1), (257, 1)]);
/// ```
#[must_use]
pub const fn factorize_u32(n: u32) -> Option<Factorization<u32>> {
    let Some(wide) = factorize_u64(n as u64) else { return None };
    let (mut powers, mut i) = ([(0, 0); MAX_PRIMES], 0);
    while i < wide.len {
        powers[i] = (wide.powers[i].0 as u32, wide.powers[i].1);
        i += 1;
    }
    Some(Factorization { powers, len: wide.len })
}

/// `n` must be above 1.
const fn some_prime_factor(mut n: u64) -> u64 {
    if let Some(prime) = least_small_factor(&[n], 2) {
        return prime;
    }
    while !is_prime_by_bases(n as u128) {
        n = split_u64(n);
    }
    n
}
