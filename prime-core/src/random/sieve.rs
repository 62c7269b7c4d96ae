//! Sieves a window of candidates, so that one division per small prime serves them all.

use super::kind::PrimeKind;
use crate::arith::slice;
use crate::eratosthenes::{Sieve, sieve_len};

const MAX_SIEVING_PRIME: u32 = 1 << 16;

pub(super) const WINDOW: u32 = 8192;

/// A bit for each number of the window, set if a small prime rules it out.
pub(super) struct Window([u8; WINDOW as usize / 8]);

impl Window {
    /// The window that begins at `start`, which must be above every sieving prime, and twice that
    /// for safe primes.
    #[inline(never)] // The primes leave the stack before any test begins.
    pub(super) fn new(start: &[u64], kind: PrimeKind) -> Self {
        // The slower a test is, the more primes are worth sieving by.
        let bound = (slice::bit_len(start).pow(2) / 16).min(MAX_SIEVING_PRIME);
        let mut zeros = [0; sieve_len(MAX_SIEVING_PRIME)];
        let mut window = Self([0; WINDOW as usize / 8]);
        for p in Sieve::new(&mut zeros[..sieve_len(bound)]).primes() {
            let residue = slice::remainder(start, 2 * u64::from(p)) as u32;
            window.strike((2 * p - residue) % p, p);
            if kind == PrimeKind::Safe {
                // p divides (n - 1) / 2 if n is 1 modulo 2p.
                window.strike((2 * p + 1 - residue) % (2 * p), 2 * p);
            }
        }
        window
    }

    fn strike(&mut self, mut offset: u32, step: u32) {
        while offset < WINDOW {
            self.0[offset as usize / 8] |= 1 << (offset % 8);
            offset += step;
        }
    }

    /// The offsets of the numbers that are left.
    pub(super) fn survivors(&self) -> impl Iterator<Item = u64> {
        (0..WINDOW).filter(|&i| self.0[i as usize / 8] >> (i % 8) & 1 == 0).map(u64::from)
    }
}
