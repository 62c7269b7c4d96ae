//! The extra strong Lucas test with Baillie's parameters: Q = 1, and P the first of 3, 4, 5, ..
//! for which the Jacobi symbol of D = P^2 - 4 is -1.
//!
//! Write n + 1 = d * 2^s with d odd. A prime n has U(d) = 0 and V(d) = 2 or -2, or else
//! V(d * 2^r) = 0 for some r < s - 1.
//!
//! The test is defined in J. Grantham, "Frobenius pseudoprimes", Mathematics of Computation 70
//! (2001), 873-891. The composites that pass it with these parameters are OEIS A217719.

use crate::arith::Word64;

/// The discriminants of P = 3 to 6 are 5, 12, 21 and 32, whose symbols depend only on n mod 840.
const PERIOD: u64 = 840;

/// Where the search for P starts, by half of the odd `n % PERIOD`: a P before which every symbol is
/// 1, and whether its own is -1. Spares 15 numbers in 16 the search and its unpredictable branches.
static SEARCH_START: [(u8, bool); PERIOD as usize / 2] = {
    let mut table = [(7, false); PERIOD as usize / 2];
    // Every user's build computes this table, so it takes few symbols: over the odd n, that of D
    // has the period 2D. P descends, so that the least one is written last.
    let mut p = 6;
    while p >= 3 {
        let (discriminant, mut least_n) = (p * p - 4, 1);
        while least_n < 2 * discriminant {
            let (symbol, mut n) = (Word64(least_n).jacobi_of_small(discriminant), least_n);
            while symbol != 1 && n < PERIOD {
                table[n as usize / 2] = (p as u8, symbol == -1);
                n += 2 * discriminant;
            }
            least_n += 2;
        }
        p -= 1;
    }
    table
};

/// The parameter at which the search asks whether n is a square, which has no symbol of -1. Few
/// other numbers get this far, so the square root is rarely computed.
const SUSPECT_SQUARE_AT: u64 = 40;

/// A test under way: V(k) and V(k + 1), where k is the bits of d above the lowest `rungs`.
pub(crate) struct Ladder<Int> {
    /// The one of the ladder's two terms that has the even index.
    even: Int,
    odd: Int,
    k_is_odd: bool,
    pub(crate) rungs: u32,
    d: Int,
    s: u32,
    two: Int,
    p: Int,
}

macro_rules! lucas_test {
    ([$($generics:tt)*] $Ring:ty, $Int:ty) => {
        impl<$($generics)*> $Ring {
            /// Baillie's P, or `None` if the search shows that n is composite.
            #[inline]
            const fn lucas_parameter(&self) -> Option<u64> {
                match SEARCH_START[self.modulus.rem_u64(PERIOD) as usize / 2] {
                    (p, true) => Some(p as u64),
                    (p, false) => Self::search_lucas_parameter(self.modulus, p as u64),
                }
            }

            #[inline]
            const fn search_lucas_parameter(n: $Int, mut p: u64) -> Option<u64> {
                loop {
                    let discriminant = p * p - 4;
                    match n.jacobi_of_small(discriminant) {
                        -1 => return Some(p),
                        // The common factor is a proper one, unless it is n itself.
                        0 if n.bit_len() > 64 || discriminant % n.low_u64() != 0 => return None,
                        _ if p == SUSPECT_SQUARE_AT && n.is_square() => return None,
                        _ => p += 1,
                    }
                }
            }

            /// The ladder at k = 0, or `None` if n is composite on sight.
            #[inline]
            pub(crate) const fn start_lucas_test(&self) -> Option<Ladder<$Int>> {
                let Some(p) = self.lucas_parameter() else { return None };
                let (two, p) = (self.add(self.one, self.one), self.small(p));
                // n + 1 may wrap; its half cannot.
                let half = self.modulus.shr(1).wrapping_add(<$Int>::from_u64(1));
                let zeros = half.trailing_zeros();
                let (d, s) = (half.shr(zeros), zeros + 1);
                Some(Ladder {
                    even: two,
                    odd: p,
                    k_is_odd: false,
                    rungs: d.bit_len(),
                    d,
                    s,
                    two,
                    p,
                })
            }

            /// Takes in a bit of d, by V(2j) = V(j)^2 - 2 and V(2k + 1) = V(k) V(k + 1) - P.
            #[inline]
            pub(crate) const fn climb(&self, ladder: &mut Ladder<$Int>) {
                ladder.rungs -= 1;
                let bit = ladder.d.bit(ladder.rungs);
                let root = if bit == ladder.k_is_odd { ladder.even } else { ladder.odd };
                ladder.odd = self.mul_sub(ladder.even, ladder.odd, ladder.p);
                ladder.even = self.square_sub(root, ladder.two);
                ladder.k_is_odd = bit;
            }

            /// Climbs the rest of the way, and tells whether the sequence goes on as a prime's
            /// does.
            #[inline]
            pub(crate) const fn finish_lucas_test(&self, mut ladder: Ladder<$Int>) -> bool {
                while ladder.rungs > 0 {
                    self.climb(&mut ladder);
                }
                let Ladder { odd: mut v, even: next, mut s, two, p, .. } = ladder;
                // D U(d) = 2 V(d + 1) - P V(d), so U(d) = 0 needs no ladder of its own.
                let mut passed = (v.equals(two) & next.equals(p))
                    | (v.equals(self.negate(two)) & next.equals(self.negate(p)));
                while s > 1 {
                    passed |= v.equals(<$Int>::ZERO);
                    v = self.square_sub(v, two);
                    s -= 1;
                }
                passed
            }

            #[inline]
            pub(crate) const fn passes_lucas_test(&self) -> bool {
                match self.start_lucas_test() {
                    Some(ladder) => self.finish_lucas_test(ladder),
                    None => false,
                }
            }
        }
    };
}

for_each_ring_and_flat!(lucas_test);

#[cfg(test)]
mod tests {
    use num_bigint::BigUint;

    use super::*;

    /// The Jacobi symbol (a/n) from its definition: Euler's criterion for each prime factor of n.
    fn symbol(a: u64, n: u64) -> i8 {
        let Some(q) = (2..=n).find(|q| n % q == 0) else { return 1 };
        let power = BigUint::from(a).modpow(&(q / 2).into(), &q.into());
        let legendre = match u64::try_from(power).unwrap() {
            0 => 0,
            1 => 1,
            _ => -1,
        };
        legendre * symbol(a, n / q)
    }

    #[test]
    fn the_search_starts_at_the_first_symbol_that_is_not_one() {
        for n in (1..2 * PERIOD).step_by(2) {
            let mut symbols = (3..7).map(|p| (p, symbol(u64::from(p * p - 4u8), n)));
            let expected = symbols.find(|it| it.1 != 1).map_or((7, false), |(p, it)| (p, it == -1));
            assert_eq!(SEARCH_START[(n % PERIOD) as usize / 2], expected, "{n}");
        }
    }
}
