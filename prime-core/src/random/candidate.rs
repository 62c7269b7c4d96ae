//! The numbers that the randomized tests take.

use super::witness::Width;
use crate::arith::limbs::MAX_LIMBS;
use crate::arith::word::split_u128;
use crate::arith::{Ring64, Ring128, WideRing, slice};
use crate::natural::number::Natural;

/// A number that the randomized tests take: `u32`, `u64`, `u128`, little-endian `&[u64; L]` of up
/// to 256 limbs, or `&Natural`. The trait is sealed.
///
/// ```
/// use static_prime::{Candidate, miller_rabin};
///
/// fn looks_prime(n: impl Candidate) -> bool {
///     miller_rabin(n, 20, &mut rand::rng()).is_probably_prime()
/// }
/// assert!(looks_prime(13u32) && looks_prime(&[13, 0]));
/// ```
#[diagnostic::on_unimplemented(
    message = "the randomized tests do not take `{Self}`",
    label = "expected `u32`, `u64`, `u128`, `&[u64; L]` or `&Natural`",
    note = "a literal needs a suffix, as in `97u64`"
)]
pub trait Candidate: Sealed {}

pub trait Sealed: Copy {
    /// Runs the job at the width of the type, so that a call pays for no wider one.
    fn run_at_own_width<J: Job>(n: Self, job: J) -> J::Output;
}

/// Work that is written once for every width.
pub trait Job {
    type Output;

    /// `n` has no leading zeros, and fits the width unless it is over the limit.
    fn run<W: Width>(self, n: &[u64]) -> Self::Output;
}

macro_rules! candidate {
    ([$($generics:tt)*] $type:ty, |$n:ident, $job:ident| $run:expr) => {
        impl<$($generics)*> Candidate for $type {}

        impl<$($generics)*> Sealed for $type {
            #[inline]
            fn run_at_own_width<J: Job>($n: Self, $job: J) -> J::Output {
                $run
            }
        }
    };
}

candidate!([] u32, |n, job| u64::run_at_own_width(n.into(), job));
candidate!([] u64, |n, job| job.run::<Ring64>(slice::significant(&[n])));
candidate!([] u128, |n, job| job.run::<Ring128>(slice::significant(&split_u128(n))));
candidate!([] & Natural, |n, job| {
    let n = n.as_le_limbs();
    with_width!(n.len(), |Ring, Int| job.run::<Ring>(n))
});
candidate!([const L: usize] &[u64; L], |limbs, job| {
    const { assert!(L <= MAX_LIMBS, "the randomized tests take at most 256 limbs (16,384 bits)") };
    let n = slice::significant(limbs);
    match L {
        0..=1 => job.run::<Ring64>(n),
        2 => job.run::<Ring128>(n),
        _ => job.run::<WideRing<L>>(n),
    }
});
