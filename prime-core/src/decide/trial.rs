//! Trial division without dividing.
//!
//! Multiplying by the inverse of an odd p modulo 2^64 maps the multiples of p, and nothing else,
//! to 0..=(2^64 - 1)/p. See T. Granlund and P. L. Montgomery, "Division by invariant integers using
//! multiplication", Proceedings of the SIGPLAN Conference on Programming Language Design and
//! Implementation (1994), 61-72.
//!
//! Three loops go through the table, and share the test of a group:
//!
//! | Loop | Serves | Why it is not one of the others |
//! |---|---|---|
//! | `has_small_factor` | `is_prime_*` | It only counts. With a mask, the test of a random `u32` takes a quarter longer. |
//! | `next_small_factor` | reasons, and factoring on several limbs | It finds the least factor, and leaves the division to its caller. |
//! | `TrialDivision` | factoring on one limb | It tests each group once, and gets each quotient from that test without a division. |

use crate::arith::word::inverse_mod_2_64;
use crate::small_primes::{PRIME_BITS, TABLE_BOUND};
use crate::wheel::{BYTE_SPAN, RESIDUES, WHEEL_PRIMES};

/// The primes of a group: as many as keep each group's product within a limb.
const GROUP_LEN: usize = 6;
pub(crate) const GROUP_COUNT: usize = 40;

/// The bound of trial division, just above the last prime of the last group.
pub(crate) const SMALL_BOUND: usize = 1524;

/// Consecutive odd primes, tested behind a single branch.
#[derive(Clone, Copy)]
struct Group {
    primes: [u16; GROUP_LEN],
    inverses: [u64; GROUP_LEN],
    limits: [u64; GROUP_LEN],
    product: u64,
    product_inverse: u64,
}

/// The square of each group's first prime. Below it, what the earlier groups have left is 1 or
/// prime.
static SQUARES: [u32; GROUP_COUNT] = {
    let mut squares = [0; GROUP_COUNT];
    const_for!(i < GROUP_COUNT => squares[i] = (GROUPS[i].primes[0] as u32).pow(2));
    squares
};

static GROUPS: [Group; GROUP_COUNT] = {
    let empty = Group {
        primes: [0; GROUP_LEN],
        inverses: [0; GROUP_LEN],
        limits: [0; GROUP_LEN],
        product: 1,
        product_inverse: 1,
    };
    let mut groups = [empty; GROUP_COUNT];
    // Every user's build computes this table, so it takes the primes from the bits that are set,
    // and does not look each odd number up.
    let (mut byte, mut bits) = (0, PRIME_BITS[0]);
    const_for!(index < GROUP_COUNT => {
        let group = &mut groups[index];
        const_for!(i < GROUP_LEN => {
            let p = if index == 0 && i < 2 {
                WHEEL_PRIMES[i + 1] as u64
            } else {
                while bits == 0 {
                    byte += 1;
                    bits = PRIME_BITS[byte];
                }
                let residue = RESIDUES[bits.trailing_zeros() as usize];
                bits &= bits - 1;
                byte as u64 * BYTE_SPAN as u64 + residue as u64
            };
            group.primes[i] = p as u16;
            group.inverses[i] = inverse_mod_2_64(p);
            group.limits[i] = u64::MAX / p;
            group.product *= p;
        });
        group.product_inverse = inverse_mod_2_64(group.product);
    });
    groups
};

/// The primes of the `$group` that divide the limb `$n`: their `count`, or a `mask` with a bit for
/// each. There is no loop and no call, since const evaluation would count them.
macro_rules! divisors {
    (count $group:ident, $n:expr) => { divisors!($group, $n; 0 1, 1 1, 2 1, 3 1, 4 1, 5 1) };
    (mask $group:ident, $n:expr) => { divisors!($group, $n; 0 1, 1 2, 2 4, 3 8, 4 16, 5 32) };
    ($group:ident, $n:expr; $($i:literal $weight:literal),+) => {{
        let n: u64 = $n;
        0 $(+ (wide_mul!(n, $group.inverses[$i]) as u64 <= $group.limits[$i]) as u32 * $weight)+
    }};
}

/// The `divisors!` of any number of limbs, in the group with this index.
macro_rules! divisors_of_limbs {
    ($form:ident, $index:expr, $limbs:ident) => {{
        let group = &GROUPS[$index];
        divisors!($form group, if let [n] = $limbs { *n } else { group.fold($limbs) })
    }};
}

impl Group {
    /// A limb that each prime of the group divides just if it divides `limbs`: each step cancels
    /// the lowest limb with a multiple of the product.
    #[inline]
    const fn fold(&self, mut limbs: &[u64]) -> u64 {
        let mut owed = 0;
        while let [low, rest @ ..] = limbs {
            if matches!(rest, []) {
                return low.abs_diff(owed);
            }
            let (difference, borrow) = low.overflowing_sub(owed);
            let quotient = wide_mul!(difference, self.product_inverse);
            owed = (wide_mul!(quotient, self.product) >> 64) as u64 + borrow as u64;
            limbs = rest;
        }
        0
    }
}

/// Whether 2 or a prime of the first `groups` groups divides `limbs`, which must not be empty.
#[inline]
pub(crate) const fn has_small_factor(limbs: &[u64], groups: usize) -> bool {
    let (mut count, mut i) = ((!limbs[0] & 1) as u32, 0);
    loop {
        count += divisors_of_limbs!(count, i, limbs);
        i += 1;
        if count > 0 || i == groups {
            return count > 0;
        }
    }
}

/// The least prime below `SMALL_BOUND` that divides `limbs`, which must not be empty. It skips the
/// groups before `group` and moves that on, so that a factorization passes each group once.
#[inline]
pub(crate) const fn next_small_factor(limbs: &[u64], group: &mut usize) -> Option<u64> {
    if limbs[0] % 2 == 0 {
        return Some(2);
    }
    while *group < GROUP_COUNT {
        match *limbs {
            [n] if 1 < n && n < SQUARES[*group] as u64 => {
                return if n < SMALL_BOUND as u64 { Some(n) } else { None };
            }
            _ => {}
        }
        let divisors = divisors_of_limbs!(mask, *group, limbs);
        if divisors > 0 {
            return Some(GROUPS[*group].primes[divisors.trailing_zeros() as usize] as u64);
        }
        *group += 1;
    }
    None
}

/// Divides the primes below `SMALL_BOUND` out of one odd limb, in ascending order.
pub(crate) struct TrialDivision {
    /// What is left. In the end it is 1, a prime, or without a factor below `SMALL_BOUND`.
    pub(crate) rest: u64,
    /// How many groups have been tried.
    tried: usize,
    /// A bit for each prime of the last group tried that still divides `rest`.
    divisors: u32,
}

impl TrialDivision {
    #[inline]
    pub(crate) const fn new(odd: u64) -> Self {
        Self { rest: odd, tried: 0, divisors: 0 }
    }

    /// Divides out the next prime, and returns it with its exponent.
    #[inline]
    pub(crate) const fn next_power(&mut self) -> Option<(u16, u32)> {
        if self.divisors == 0 && self.rest < TABLE_BOUND as u64 && is_small_prime!(self.rest) {
            return None;
        }
        while self.divisors == 0 {
            if self.tried == GROUP_COUNT || self.rest < SQUARES[self.tried] as u64 {
                return None;
            }
            let group = &GROUPS[self.tried];
            self.divisors = divisors!(mask group, self.rest);
            self.tried += 1;
        }
        let group = &GROUPS[self.tried - 1];
        let i = self.divisors.trailing_zeros() as usize;
        self.divisors &= self.divisors - 1;
        // The product that shows a multiple of the prime is also its quotient.
        let mut quotient = wide_mul!(self.rest, group.inverses[i]) as u64;
        let mut exponent = 0;
        while quotient <= group.limits[i] {
            self.rest = quotient;
            exponent += 1;
            quotient = wide_mul!(quotient, group.inverses[i]) as u64;
        }
        Some((group.primes[i], exponent))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn odd_small_primes() -> impl Iterator<Item = u64> {
        (3..SMALL_BOUND as u64).filter(|&n| crate::reference::is_prime(n))
    }

    fn least_small_factor(n: u64) -> Option<u64> {
        (2..SMALL_BOUND as u64).find(|p| n % p == 0)
    }

    /// The full tests hide a divisor that is missed, at a cost in speed.
    #[test]
    fn finds_just_the_small_factors() {
        let large_prime = u64::MAX - 58;
        for d in (1..4000u64).chain((1400..1540).map(|d| d * d)) {
            let least = least_small_factor(d);
            let product = crate::arith::word::split_u128(u128::from(d) * u128::from(large_prime));
            for limbs in [&[d][..], &product, &[product[0], product[1], 0]] {
                assert_eq!(has_small_factor(limbs, GROUP_COUNT), least.is_some(), "{d}");
                assert_eq!(next_small_factor(limbs, &mut 0), least);
            }
        }
    }

    /// The largest multiple of p maps to the limit, and the next one, which wraps, just beyond it.
    #[test]
    fn the_limits_are_exact() {
        let primes: std::vec::Vec<_> = odd_small_primes().collect();
        assert_eq!(primes.len(), GROUP_COUNT * GROUP_LEN);
        for (index, primes) in primes.chunks(GROUP_LEN).enumerate() {
            for n in primes.iter().flat_map(|p| [0, *p].map(|k| (u64::MAX / p * p).wrapping_add(k)))
            {
                let expected = primes.iter().filter(|&p| n % p == 0).count();
                let limbs = &[n][..];
                assert_eq!(divisors_of_limbs!(count, index, limbs) as usize, expected, "{n}");
                assert_eq!(next_small_factor(&[n], &mut 0), least_small_factor(n), "{n}");
            }
        }
    }

    /// The division ends early below the square of the next prime, so that square is the edge.
    #[test]
    fn the_square_of_each_small_prime_is_divided_out() {
        for p in odd_small_primes() {
            let mut division = TrialDivision::new(p * p);
            assert_eq!((division.next_power(), division.rest), (Some((p as u16, 2)), 1));
        }
    }
}
