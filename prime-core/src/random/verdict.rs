//! The results of the randomized tests.

use super::candidate::{Candidate, Job, RunAtOwnWidth};
use super::witness::{Euler, Strong, Width};
use crate::arith::slice;
use crate::natural::number::Natural;
use core::fmt;

/// What a randomized test found.
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::{Verdict, miller_rabin};
///
/// let rng = &mut rand::rng();
/// assert_eq!(miller_rabin(1u32, 20, rng), Verdict::BelowTwo);
/// assert_eq!(miller_rabin(3u32, 20, rng), Verdict::Prime);
/// assert_eq!(miller_rabin(3613u32, 20, rng), Verdict::ProbablePrime);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[must_use]
#[allow(clippy::large_enum_variant)] // There is no allocator to box the evidence with.
pub enum Verdict {
    /// The number is 2, 3, 5 or 7, and needed no rounds.
    Prime,
    /// The number passed every round, and there was at least one.
    ProbablePrime,
    /// The number is certainly composite.
    Composite(Evidence),
    /// The number is 0 or 1, which are neither prime nor composite.
    BelowTwo,
    /// No rounds were asked for, so nothing is known.
    Untested,
    /// The number came as a slice of limbs and is over 16,384 bits, so nothing is known.
    TooLarge,
}

impl Verdict {
    /// Whether the verdict is [`Prime`](Self::Prime) or [`ProbablePrime`](Self::ProbablePrime).
    ///
    /// ```
    /// # use static_prime_core as static_prime;
    /// assert!(static_prime::miller_rabin(7297u32, 20, &mut rand::rng()).is_probably_prime());
    /// ```
    #[must_use]
    pub const fn is_probably_prime(&self) -> bool {
        matches!(self, Self::Prime | Self::ProbablePrime)
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Prime => f.write_str("prime"),
            Self::ProbablePrime => f.write_str("probable prime"),
            Self::Composite(evidence) => write!(f, "composite: {evidence}"),
            Self::BelowTwo => f.write_str("below 2, so neither prime nor composite"),
            Self::Untested => f.write_str("untested: no rounds were run"),
            Self::TooLarge => f.write_str("untested: over the limit of 16,384 bits"),
        }
    }
}

/// Why a number is composite.
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::{Evidence, Natural, Verdict, miller_rabin};
///
/// let verdict = miller_rabin(10u32, 20, &mut rand::rng());
/// assert_eq!(verdict, Verdict::Composite(Evidence::Factor(Natural::from(2u32))));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Evidence {
    /// A divisor other than 1 and the number.
    Factor(Natural),
    /// A base that fails the [strong round](crate::blocks::strong_round).
    StrongWitness(Natural),
    /// A base that fails the [Euler round](crate::blocks::euler_round).
    EulerWitness(Natural),
}

impl Evidence {
    /// Whether the evidence shows that `n` is composite. It needs no randomness. Nothing shows that
    /// of a number over 16,384 bits.
    ///
    /// ```
    /// # use static_prime_core as static_prime;
    /// use static_prime::{Verdict, miller_rabin};
    ///
    /// let Verdict::Composite(evidence) = miller_rabin(3341u32, 64, &mut rand::rng()) else {
    ///     panic!("3341 is 13 * 257");
    /// };
    /// assert!(evidence.proves_composite(3341u32));
    /// assert!(!evidence.proves_composite(3343u32));
    /// ```
    #[must_use]
    pub fn proves_composite(&self, n: impl Candidate) -> bool {
        RunAtOwnWidth::run_at_own_width(n, self)
    }
}

impl Job for &Evidence {
    type Output = bool;
    const TOO_LARGE: bool = false;

    fn run<W: Width>(self, n: &[u64]) -> bool {
        match (self, n) {
            (Evidence::Factor(factor), _) => {
                let limbs = factor.as_le_limbs();
                factor.bits() > 1 && slice::compare(limbs, n).is_lt() && W::divides(limbs, n)
            }
            (_, [] | [1]) => false,
            (_, [low, ..]) if low % 2 == 0 => false,
            (Evidence::StrongWitness(base), _) => W::is_witness::<Strong>(n, base),
            (Evidence::EulerWitness(base), _) => W::is_witness::<Euler>(n, base),
        }
    }
}

impl fmt::Display for Evidence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Factor(factor) => write!(f, "{factor} divides it"),
            Self::StrongWitness(base) => write!(f, "base {base} is a Miller-Rabin witness"),
            Self::EulerWitness(base) => write!(f, "base {base} is a Solovay-Strassen witness"),
        }
    }
}
