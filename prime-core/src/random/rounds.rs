//! Miller-Rabin and Solovay-Strassen with random bases.

use super::candidate::Candidate;
use super::draw;
use super::verdict::{Evidence, Verdict};
use crate::natural::number::Natural;
use crate::natural::ops;
use rand_core::Rng;

/// Miller-Rabin with `rounds` bases drawn uniformly from `2..=n - 2`.
///
/// Any composite, even one built to fool it, passes with probability at most 4^-`rounds`, as long
/// as its author cannot predict `rng`. [`miller_rabin_rounds`] goes from an error to the rounds.
///
/// ```
/// use static_prime::miller_rabin;
///
/// assert!(miller_rabin(2932031007403u64, 64, &mut rand::rng()).is_probably_prime());
/// assert!(!miller_rabin(2932021007403u64, 64, &mut rand::rng()).is_probably_prime());
/// ```
pub fn miller_rabin<R: Rng + ?Sized>(n: impl Candidate, rounds: u32, rng: &mut R) -> Verdict {
    run(&n.to_natural(), rounds, rng, Evidence::StrongWitness)
}

/// Solovay-Strassen with `rounds` bases drawn uniformly from `2..=n - 2`.
///
/// Any composite passes with probability at most 2^-`rounds`, as long as its author cannot predict
/// `rng`. [`solovay_strassen_rounds`] goes from an error to the rounds.
///
/// ```
/// use static_prime::solovay_strassen;
///
/// assert!(!solovay_strassen(1729u32, 128, &mut rand::rng()).is_probably_prime());
/// ```
pub fn solovay_strassen<R: Rng + ?Sized>(n: impl Candidate, rounds: u32, rng: &mut R) -> Verdict {
    run(&n.to_natural(), rounds, rng, Evidence::EulerWitness)
}

fn run<R: Rng + ?Sized>(
    n: &Natural,
    rounds: u32,
    rng: &mut R,
    witness: fn(Natural) -> Evidence,
) -> Verdict {
    match n.to_u64() {
        Some(0 | 1) => return Verdict::BelowTwo,
        Some(2 | 3 | 5 | 7) => return Verdict::Prime,
        _ if !n.is_odd() => return Verdict::Composite(Evidence::Factor(Natural::from(2u32))),
        _ if rounds == 0 => return Verdict::Untested,
        _ => {}
    }
    // Counted down from the last base, so that nothing can overflow.
    let last_base = ops::abs_diff(n, &Natural::from(2u32));
    let span = ops::abs_diff(n, &Natural::from(4u32));
    (0..rounds)
        .map(|_| witness(ops::abs_diff(&last_base, &draw::up_to(&span, rng))))
        .find(|evidence| evidence.proves_composite(n))
        .map_or(Verdict::ProbablePrime, Verdict::Composite)
}

/// The rounds after which [`miller_rabin`] errs with probability at most 2^-`error_bits`.
/// At least 1.
///
/// ```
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
/// assert_eq!(static_prime::solovay_strassen_rounds(128), 128);
/// ```
#[must_use]
pub const fn solovay_strassen_rounds(error_bits: u32) -> u32 {
    if error_bits == 0 { 1 } else { error_bits }
}
