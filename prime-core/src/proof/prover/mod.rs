//! The prover of Atkin and Morain (1993).
//!
//! `descent` finds a chain of curve orders down to 64 bits, using only integers. Then `construct`
//! builds a curve of each order by complex multiplication.

mod class_polynomial;
mod construct;
mod descent;
mod discriminant;
mod field;
mod fixed;
pub(super) mod progress;

use super::bridge;
use super::certificate::Certificate;
use super::steps::Body;
use crate::natural::number::Natural;
use core::fmt;
use progress::Progress;

/// The most bits that the prover takes.
pub const MAX_PROVER_BITS: u32 = 2048;

/// Why [`prove`] returned no certificate.
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::{Natural, ProveError, prove};
///
/// assert_eq!(prove(&Natural::from(91u32)), Err(ProveError::NotPrime));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ProveError {
    /// The number is certainly not prime.
    NotPrime,
    /// The search reached its bound on work. The number is still a probable prime.
    GaveUp,
    /// The number has more than 2,048 bits, and was not tested.
    TooLarge,
}

const TOO_LARGE: &str = "the number is over the prover's limit of 2,048 bits; PARI/GP's \
    `primecert` goes further";

impl fmt::Display for ProveError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotPrime => "the number is not prime",
            Self::GaveUp => "the search for a proof gave up; the number is still a probable prime",
            Self::TooLarge => TOO_LARGE,
        })
    }
}

impl core::error::Error for ProveError {}

/// Finds a verified [`Certificate`] for a prime of up to 2,048 bits.
///
/// It is deterministic: a release of this crate gives the same result on every machine.
///
/// # Errors
/// If the number is not prime or is too large, or the search gives up.
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::{Natural, prove};
///
/// let p: Natural = "0x3fffffffffffffffffffffffffffffffb".parse()?;
/// assert_eq!(prove(&p)?.number(), p);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn prove(n: &Natural) -> Result<Certificate, ProveError> {
    prove_with_progress(n, |_| {})
}

/// Finds a certificate as [`prove`] does, and calls `report` along the way.
///
/// # Errors
/// As [`prove`].
///
/// ```
/// # use static_prime_core as static_prime;
/// let p = static_prime::Natural::from((1u128 << 89) - 1);
/// static_prime::prove_with_progress(&p, |progress| eprintln!("{progress:?}"))?;
/// # Ok::<(), static_prime::ProveError>(())
/// ```
pub fn prove_with_progress(
    n: &Natural,
    mut report: impl FnMut(Progress),
) -> Result<Certificate, ProveError> {
    prove_within(n, descent::efforts_for(n.bits()), &mut report)
}

fn prove_within(
    n: &Natural,
    efforts: &[descent::Effort],
    report: &mut dyn FnMut(Progress),
) -> Result<Certificate, ProveError> {
    if n.bits() > MAX_PROVER_BITS {
        return Err(ProveError::TooLarge);
    }
    if !n.is_prime() {
        return Err(ProveError::NotPrime);
    }
    let body = match n.to_u64() {
        Some(small) => Some(Body::Bare(small)),
        None => find_steps(n, efforts, report),
    };
    report(Progress::Verifying);
    body.map(Certificate)
        .filter(|certificate| certificate.verify().is_ok())
        .ok_or(ProveError::GaveUp)
}

fn find_steps(
    n: &Natural,
    efforts: &[descent::Effort],
    report: &mut dyn FnMut(Progress),
) -> Option<Body> {
    let n = bridge::from_limbs(n.as_le_limbs());
    let chain = efforts.iter().find_map(|effort| descent::search(&n, effort, report))?;
    let steps = chain.iter().enumerate().map(|(i, link)| {
        report(Progress::Constructing { step: i + 1, steps: chain.len() });
        construct::step(link)
    });
    steps.collect::<Option<_>>().map(Body::Steps)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn giving_up_does_not_read_as_composite() {
        let no_work =
            descent::Effort { max_discriminant: 100, max_class_number: 1, attempts_per_bit: 0 };
        let error =
            prove_within(&Natural::from((1u128 << 127) - 1), &[no_work], &mut |_| {}).unwrap_err();
        assert_eq!(error, ProveError::GaveUp);
        assert!(std::format!("{error}").contains("still a probable prime"));
    }
}
