//! The numbers that the randomized tests take.

use super::witness::Width;
use crate::arith::limbs::MAX_LIMBS;
use crate::arith::word::split_u128;
use crate::arith::{Ring64, Ring128, WideRing, slice};
use crate::natural::number::Natural;

/// A number that the randomized tests take: an unsigned integer, a `&Natural`, or little-endian
/// limbs as `&[u64; L]` or `&[u64]`. The trait is sealed.
///
/// An array has at most 256 limbs. A slice has any length, and gets
/// [`Verdict::TooLarge`](crate::Verdict::TooLarge) if its value is over 16,384 bits.
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::{Candidate, miller_rabin};
///
/// fn looks_prime(n: impl Candidate) -> bool {
///     miller_rabin(n, 20, &mut rand::rng()).is_probably_prime()
/// }
/// assert!(looks_prime(13u32) && looks_prime(&[13, 0]));
/// ```
#[diagnostic::on_unimplemented(
    message = "the randomized tests do not take `{Self}`",
    label = "expected an unsigned integer, `&[u64; L]`, `&[u64]` or `&Natural`",
    note = "for a `BigUint` `n` of num-bigint, pass `n.to_u64_digits().as_slice()`; for other big \
        integers, see \"Big integers at run time\" in docs/recipes.md",
    note = "if this is a literal, give it a suffix, as in `97u64`; if it is a `Vec` of limbs, add \
        `.as_slice()`"
)]
pub trait Candidate: RunAtOwnWidth {}

/// Other crates cannot name this trait, which seals [`Candidate`].
pub trait RunAtOwnWidth: Copy {
    /// Runs the job at the width of the type, so that a program links no code for a wider one.
    fn run_at_own_width<J: Job>(n: Self, job: J) -> J::Output;
}

/// Work that is written once for every width.
pub trait Job {
    type Output;

    /// The result for a number over the limit.
    const TOO_LARGE: Self::Output;

    /// Does the work on `n`, which has no leading zeros and fits the width.
    fn run<W: Width>(self, n: &[u64]) -> Self::Output;
}

macro_rules! candidate {
    ([$($generics:tt)*] $type:ty, |$n:ident, $job:ident| $run:expr) => {
        impl<$($generics)*> Candidate for $type {}

        impl<$($generics)*> RunAtOwnWidth for $type {
            #[inline]
            fn run_at_own_width<J: Job>($n: Self, $job: J) -> J::Output {
                $run
            }
        }
    };
}

candidate!([] u8, |n, job| u64::run_at_own_width(n.into(), job));
candidate!([] u16, |n, job| u64::run_at_own_width(n.into(), job));
candidate!([] usize, |n, job| u64::run_at_own_width(n as u64, job));
candidate!([] u32, |n, job| u64::run_at_own_width(n.into(), job));
candidate!([] u64, |n, job| job.run::<Ring64>(slice::significant(&[n])));
candidate!([] u128, |n, job| job.run::<Ring128>(slice::significant(&split_u128(n))));
candidate!([] & Natural, |n, job| RunAtOwnWidth::run_at_own_width(n.as_le_limbs(), job));
candidate!([] & [u64], |limbs, job| match slice::significant(limbs) {
    n if n.len() > MAX_LIMBS => J::TOO_LARGE,
    n => with_width!(n.len(), |Ring, Int| job.run::<Ring>(n)),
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
