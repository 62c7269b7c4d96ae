//! The sieve of Eratosthenes, for tables and at run time.

/// Which odd numbers are composite: bit i stands for 2i + 1.
pub(crate) struct Sieve<'a>(&'a [u8]);

/// The bytes that a sieve takes for the numbers below `bound`.
pub(crate) const fn sieve_len(bound: u32) -> usize {
    bound.div_ceil(16) as usize
}

impl<'a> Sieve<'a> {
    /// Sieves 16 numbers for each byte of `zeros`, of which there are at most 2^27.
    pub(crate) const fn new(zeros: &'a mut [u8]) -> Self {
        let (bound, mut p) = (zeros.len() as u32 * 16, 3);
        while p * p < bound {
            let mut multiple = if Sieve(zeros).is_prime(p) { p * p } else { bound };
            while multiple < bound {
                zeros[(multiple / 16) as usize] |= 1 << (multiple / 2 % 8);
                multiple += 2 * p;
            }
            p += 2;
        }
        Self(zeros)
    }

    #[inline]
    pub(crate) const fn is_prime(&self, n: u32) -> bool {
        n == 2 || (n > 2 && n % 2 == 1 && self.0[(n / 16) as usize] >> (n / 2 % 8) & 1 == 0)
    }

    #[cfg(any(feature = "rand_core", feature = "proof", test))]
    pub(crate) fn primes(self) -> impl Iterator<Item = u32> {
        (2..self.0.len() as u32 * 16).filter(move |&n| self.is_prime(n))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_division() {
        for bound in [0, 16, 32, 48, 1024, 1 << 16] {
            let is_prime = |&n: &u32| crate::reference::is_prime(n.into());
            let zeros = &mut std::vec![0; sieve_len(bound)];
            assert!(Sieve::new(zeros).primes().eq((2..bound).filter(is_prime)), "{bound}");
        }
    }
}
