//! Miller-Rabin and Solovay-Strassen with random bases.

use super::candidate::{Candidate, Job, RunAtOwnWidth};
use super::generator::Generator;
use super::verdict::{Evidence, Verdict};
use super::witness::{Euler, Round, Strong, Width};
use crate::natural::number::Natural;
use rand_core::Rng;

/// Miller-Rabin with `rounds` bases drawn uniformly from `2..=n - 2`.
///
/// Any composite, even one built to fool it, passes with probability at most 4^-`rounds`, as long
/// as its author cannot predict `rng`. [`miller_rabin_rounds`] goes from an error to the rounds.
///
/// `rng` is any generator of rand 0.10. For another, see [`RngFn`](crate::RngFn).
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::miller_rabin;
///
/// assert!(miller_rabin(2932031007403u64, 64, &mut rand::rng()).is_probably_prime());
/// assert!(!miller_rabin(2932021007403u64, 64, &mut rand::rng()).is_probably_prime());
/// ```
pub fn miller_rabin<R: Generator + ?Sized>(n: impl Candidate, rounds: u32, rng: &mut R) -> Verdict {
    RunAtOwnWidth::run_at_own_width(n, Test { _round: Strong, rounds, rng })
}

/// Solovay-Strassen with `rounds` bases drawn uniformly from `2..=n - 2`.
///
/// Any composite passes with probability at most 2^-`rounds`, as long as its author cannot predict
/// `rng`. [`solovay_strassen_rounds`] goes from an error to the rounds.
///
/// `rng` is any generator of rand 0.10. For another, see [`RngFn`](crate::RngFn).
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::solovay_strassen;
///
/// assert!(!solovay_strassen(1729u32, 128, &mut rand::rng()).is_probably_prime());
/// ```
pub fn solovay_strassen<R: Generator + ?Sized>(
    n: impl Candidate,
    rounds: u32,
    rng: &mut R,
) -> Verdict {
    RunAtOwnWidth::run_at_own_width(n, Test { _round: Euler, rounds, rng })
}

struct Test<'a, T, R: ?Sized> {
    _round: T,
    rounds: u32,
    rng: &'a mut R,
}

impl<T: Round, R: Rng + ?Sized> Job for Test<'_, T, R> {
    type Output = Verdict;
    const TOO_LARGE: Verdict = Verdict::TooLarge;

    fn run<W: Width>(self, n: &[u64]) -> Verdict {
        match *n {
            [] | [1] => Verdict::BelowTwo,
            [2 | 3 | 5 | 7] => Verdict::Prime,
            [low, ..] if low % 2 == 0 => composite(Evidence::Factor, &[2]),
            _ if self.rounds == 0 => Verdict::Untested,
            _ => W::find_witness::<T, _>(n, self.rounds, self.rng, |witness| match witness {
                None => Verdict::ProbablePrime,
                Some(base) if T::IS_EULER => composite(Evidence::EulerWitness, base),
                Some(base) => composite(Evidence::StrongWitness, base),
            }),
        }
    }
}

/// The verdict with these limbs as its evidence. It is a function of its own, so that the copies of
/// a 2 KiB number do not lie on the stack during the rounds.
#[inline(never)]
fn composite(evidence: impl FnOnce(Natural) -> Evidence, limbs: &[u64]) -> Verdict {
    Verdict::Composite(evidence(Natural::from_fitting(limbs)))
}

/// The rounds after which [`miller_rabin`] errs with probability at most 2^-`error_bits`.
/// At least 1.
///
/// ```
/// # use static_prime_core as static_prime;
/// assert_eq!(static_prime::miller_rabin_rounds(128), 64);
/// ```
#[must_use]
pub const fn miller_rabin_rounds(error_bits: u32) -> u32 {
    solovay_strassen_rounds(error_bits).div_ceil(2)
}

/// The rounds after which [`solovay_strassen`] errs with probability at most 2^-`error_bits`.
/// At least 1.
///
/// ```
/// # use static_prime_core as static_prime;
/// assert_eq!(static_prime::solovay_strassen_rounds(128), 128);
/// ```
#[must_use]
pub const fn solovay_strassen_rounds(error_bits: u32) -> u32 {
    if error_bits == 0 { 1 } else { error_bits }
}
