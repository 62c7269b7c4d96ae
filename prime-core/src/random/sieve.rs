//! Sieves a window of candidates, so that one division per small prime serves them all.

use super::kind::Kind;
use crate::arith::slice;
use crate::eratosthenes::{Sieve, sieve_len};
use crate::natural::number::Natural;
use crate::natural::ops;

const MAX_SIEVING_PRIME: u32 = 1 << 16;

pub(super) const WINDOW: usize = 8192;

/// The numbers from `start` on, within the window, that no small prime rules out.
/// `start` must be above every sieving prime, and twice that for safe primes.
pub(super) fn survivors(start: &Natural, kind: Kind) -> impl Iterator<Item = Natural> {
    // The dearer a test is, the more primes it pays to sieve by.
    let bound = (start.bits().pow(2) / 16).min(MAX_SIEVING_PRIME);
    let mut zeros = [0; sieve_len(MAX_SIEVING_PRIME)];
    let mut open = [true; WINDOW];
    for p in Sieve::new(&mut zeros[..sieve_len(bound)]).primes() {
        let (p, mut strike) = (p as usize, |first: usize, step: usize| {
            open.iter_mut().skip(first).step_by(step).for_each(|open| *open = false);
        });
        let to_multiple = p - slice::remainder(start.as_le_limbs(), p as u64) as usize;
        strike(to_multiple % p, p);
        if kind == Kind::Safe {
            // p divides (n - 1) / 2 if n is 1 modulo 2p.
            let residue = slice::remainder(start.as_le_limbs(), 2 * p as u64) as usize;
            strike((2 * p + 1 - residue) % (2 * p), 2 * p);
        }
    }
    (0..WINDOW).filter(move |&i| open[i]).map_while(|i| ops::add(start, &Natural::from(i as u64)))
}
