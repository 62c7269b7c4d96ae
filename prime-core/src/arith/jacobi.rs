//! The Jacobi symbol, and the greatest common divisor that the same algorithm ends on.
//!
//! The algorithm is from J. Shallit and J. Sorenson, "A binary algorithm for the Jacobi symbol",
//! ACM SIGSAM Bulletin 27 (1993), 4-11. It subtracts and halves, and tracks the sign by two laws.

use super::limbs::Limbs;
use super::word::{Word64, Word128};

// Each law is a number whose lowest bit is 1 if the sign flips. They are macros, because a call
// would cost const evaluation a step.

/// The second supplement: (2/n) is -1 just if n is 3 or 5 modulo 8, that is, if bits 1 and 2 of n
/// differ.
macro_rules! two_flips {
    ($n:ident) => {
        ($n >> 1) ^ ($n >> 2)
    };
}

/// Quadratic reciprocity: for odd a and n, (a/n) is -(n/a) if both are 3 modulo 4, that is, if both
/// have bit 1 set. Otherwise it is (n/a).
macro_rules! swap_flips {
    ($a:ident, $n:ident) => {
        ($a & $n) >> 1
    };
}

macro_rules! jacobi {
    ([$($generics:tt)*] $Int:ty) => {
        impl<$($generics)*> $Int {
            /// The symbol (self/odd) and gcd(self, odd), by the binary algorithm.
            #[inline]
            pub(crate) const fn jacobi_and_gcd(self, odd: Self) -> (i8, Self) {
                let (mut a, mut n) = (self, odd);
                let mut twos = a.trailing_zeros();
                let mut flips = 0;
                // The invariant: n is odd, (self/odd) is (-1)^flips (a/n), and gcd(self, odd) is
                // gcd(a, n). A branch on anything but the end of the loop would be mispredicted
                // half of the time, so each law is masked by whether it applies.
                while !a.equals(Self::ZERO) {
                    a = a.shr(twos);
                    let (a_low, n_low) = (a.low_u64(), n.low_u64());
                    flips ^= twos as u64 & two_flips!(n_low);
                    let swap = a.less_than(n);
                    flips ^= swap as u64 & swap_flips!(a_low, n_low);
                    // Subtracting the denominator from the numerator leaves the symbol as it is.
                    let (larger, smaller) = if swap { (n, a) } else { (a, n) };
                    if const { size_of::<Self>() == size_of::<u64>() } {
                        // Neither the two differences nor the count of zeros need wait for the
                        // choice.
                        let (down, up) = (wrapping_sub!(a_low, n_low), wrapping_sub!(n_low, a_low));
                        (a, twos) =
                            (Self::from_u64(if swap { up } else { down }), down.trailing_zeros());
                    } else {
                        a = larger.wrapping_sub(smaller);
                        // The lowest limb nearly always decides, in fewer steps of const
                        // evaluation.
                        twos = if a_low == n_low {
                            a.trailing_zeros()
                        } else {
                            (a_low ^ n_low).trailing_zeros()
                        };
                    }
                    n = smaller;
                }
                // (0/n) is 1 for n = 1, and 0 otherwise.
                let sign = if flips & 1 == 1 { -1 } else { 1 };
                (if n.equals(Self::from_u64(1)) { sign } else { 0 }, n)
            }

            #[inline]
            const fn checked_jacobi(self, n: Self) -> Option<i8> {
                if n.bit(0) { Some(self.jacobi_and_gcd(n).0) } else { None }
            }

            /// The symbol (a/self) for odd `self` and `0 < a < 2^62`.
            #[inline]
            pub(crate) const fn jacobi_of_small(self, a: u64) -> i8 {
                // As a function of its denominator the symbol has period 4a.
                Word64(a).jacobi_and_gcd(Word64(self.rem_u64(4 * a))).0
            }
        }
    };
}

jacobi!([] Word64);
jacobi!([] Word128);
jacobi!([const L: usize] Limbs<L>);

/// The Jacobi symbol (a/n), or `None` if `n` is even.
///
/// It is 0 if `a` and `n` have a common factor, and (0/1) is 1.
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::jacobi_u64;
///
/// assert_eq!(jacobi_u64(1001, 9907), Some(-1));
/// assert_eq!(jacobi_u64(6, 15), Some(0));
/// assert_eq!(jacobi_u64(3, 8), None);
/// ```
#[doc(alias("jacobi", "checked_jacobi"))]
#[must_use]
#[inline]
pub const fn jacobi_u64(a: u64, n: u64) -> Option<i8> {
    Word64(a).checked_jacobi(Word64(n))
}

/// The Jacobi symbol (a/n) of two `u128`, or `None` if `n` is even. See [`jacobi_u64`].
///
/// ```
/// # use static_prime_core as static_prime;
/// assert_eq!(static_prime::jacobi_u128(2, (1 << 127) - 1), Some(1));
/// ```
#[must_use]
#[inline]
pub const fn jacobi_u128(a: u128, n: u128) -> Option<i8> {
    Word128(a).checked_jacobi(Word128(n))
}

/// The Jacobi symbol (a/n) for an `a` that may be negative, or `None` if `n` is even.
///
/// ```
/// # use static_prime_core as static_prime;
/// assert_eq!(static_prime::jacobi_i128(-1, 3), Some(-1));
/// ```
#[must_use]
#[inline]
pub const fn jacobi_i128(a: i128, n: u128) -> Option<i8> {
    match jacobi_u128(a.unsigned_abs(), n) {
        Some(symbol) if a < 0 && n % 4 == 3 => Some(-symbol),
        symbol => symbol,
    }
}

/// The Jacobi symbol (a/n) of little-endian limbs, or `None` if `n` is even.
///
/// ```
/// # use static_prime_core as static_prime;
/// // 2 is not a square modulo 2^130 - 5.
/// let p = [u64::MAX - 4, u64::MAX, 3];
/// assert_eq!(static_prime::jacobi_limbs(&[2, 0, 0], &p), Some(-1));
/// ```
#[must_use]
#[inline]
pub const fn jacobi_limbs<const L: usize>(a: &[u64; L], n: &[u64; L]) -> Option<i8> {
    if L == 0 { None } else { Limbs(*a).checked_jacobi(Limbs(*n)) }
}
