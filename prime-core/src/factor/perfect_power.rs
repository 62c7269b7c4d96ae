//! Roots of perfect powers, which neither rho nor a curve can take apart in reasonable time.

use crate::arith::limbs::Limbs;
use crate::arith::pow_mod::plain_pow;
use crate::arith::slice;
use crate::decide::is_prime_u32;
use crate::decide::trial::SMALL_BOUND;

/// The primes modulo which a power must look like one before its root is taken.
const SCREENS: u32 = 8;

/// An r with r^k = n for some k > 1, if there is one. `n` has no factor below `SMALL_BOUND`.
#[inline]
pub(crate) const fn root<const L: usize>(n: &[u64]) -> Option<Limbs<L>> {
    let (bits, mut k) = (slice::bit_len(n), 2);
    while k * SMALL_BOUND.ilog2() < bits {
        if is_prime_u32(k) && looks_like_power(n, k) {
            if let Some(root) = exact_root(n, k) {
                return Some(root);
            }
        }
        k += 1;
    }
    None
}

/// Whether `n` may be a kth power. Modulo a prime q = jk + 1, only one residue in k is a kth power.
#[inline]
const fn looks_like_power(n: &[u64], k: u32) -> bool {
    let (mut j, mut passed) = (2, 0);
    while passed < SCREENS {
        let q = j * k + 1;
        if is_prime_u32(q) {
            if plain_pow(slice::remainder(n, q as u64), j as u64, q as u64) > 1 {
                return false;
            }
            passed += 1;
        }
        j += 2;
    }
    true
}

/// The kth root of `n` if that is an integer, found bit by bit from the top.
#[inline]
const fn exact_root<const L: usize>(n: &[u64], k: u32) -> Option<Limbs<L>> {
    let (mut root, mut position) = (Limbs::ZERO, slice::bit_len(n).div_ceil(k));
    while position > 0 {
        position -= 1;
        let trial = root.with_bit(position);
        let (mut power, mut factors) = (Some(trial), 1);
        while let (Some(so_far), true) = (power, factors < k) {
            (power, factors) = (so_far.checked_mul(&trial), factors + 1);
        }
        let Some(power) = power else { continue };
        match slice::compare(slice::significant(&power.0), n) {
            core::cmp::Ordering::Equal => return Some(trial),
            core::cmp::Ordering::Less => root = trial,
            core::cmp::Ordering::Greater => {}
        }
    }
    None
}
