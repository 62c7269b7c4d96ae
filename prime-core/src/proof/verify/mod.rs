//! The verifier.
//!
//! Theorem (Goldwasser and Kilian, 1986). Let gcd(N, 6) = 1, let E be a nonsingular curve modulo N,
//! and let q > (N^(1/4) + 1)^2 be prime. If a point Q of E is finite modulo every prime of N and
//! qQ is the identity, then N is prime.
//!
//! For otherwise N has a prime p <= sqrt(N), and Q has order q modulo p. But by Hasse's theorem E
//! has at most (sqrt(p) + 1)^2 < q points there.
//!
//! Each step shows this for Q = sP, and leaves q to the next step.

use super::curve::multiply;
use super::steps::{Body, Step};
use crate::decide::is_prime_u64;
use core::fmt;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

pub(super) fn verify(body: &Body) -> Result<(), VerifyError> {
    let steps = match body {
        Body::Bare(n) => return require(is_prime_u64(*n), Condition::BareIsPrime).map_err(at(0)),
        Body::Steps(steps) => steps,
    };
    // The integers of all steps go first, so that a damaged chain fails before the slow part.
    let mut orders = alloc::vec::Vec::new();
    for (i, step) in steps.iter().enumerate() {
        let q = check_integers(step).map_err(at(i))?;
        check_link(&q, steps.get(i + 1)).map_err(at(i))?;
        orders.push(q);
    }
    steps
        .iter()
        .zip(&orders)
        .enumerate()
        .try_for_each(|(i, (step, q))| check_curve(step, q).map_err(at(i)))
}

/// Checks the conditions of a step that need no curve. Returns q.
fn check_integers(Step { n, t, s, .. }: &Step) -> Result<BigInt, Condition> {
    require(!n.is_one() && n.gcd(&6.into()).is_one(), Condition::CoprimeToSix)?;
    require(t * t < 4 * n, Condition::TraceInRange)?;
    let m: BigInt = n + 1 - t;
    require(s.is_positive() && (&m % s).is_zero(), Condition::CofactorDivides)?;
    let q = m / s;
    require(is_large_enough(&q, n), Condition::OrderIsLarge)?;
    Ok(q)
}

/// Whether q > (n^(1/4) + 1)^2, for positive q and n.
pub(super) fn is_large_enough(q: &BigInt, n: &BigInt) -> bool {
    // That is (sqrt(q) - 1)^4 > n, or (q + 1)^2 + 4q - n > 4 (q + 1) sqrt(q); square both sides.
    let successor_squared = BigInt::pow(&(q + 1), 2);
    let left: BigInt = &successor_squared + 4 * q - n;
    left.is_positive() && &left * &left > 16 * q * successor_squared
}

fn check_link(q: &BigInt, next: Option<&Step>) -> Result<(), Condition> {
    match next {
        Some(next) => require(*q == next.n, Condition::OrderIsNext),
        None => require(
            is_prime_u64(q.try_into().or(Err(Condition::LastIsSmall))?),
            Condition::LastIsPrime,
        ),
    }
}

/// Checks the conditions of a step that need its curve. The step must have passed `check_integers`,
/// which gave `q`.
pub(super) fn check_curve(Step { n, s, a, x, y, .. }: &Step, q: &BigInt) -> Result<(), Condition> {
    // The point defines b, so it lies on the curve.
    let b = y * y - x.pow(3) - a * x;
    let discriminant: BigInt = 4 * a.pow(3) + 27 * b.pow(2);
    require((discriminant % n).gcd(n).is_one(), Condition::Nonsingular)?;

    let point = multiply(n, a, &(x.clone(), y.clone()), s).ok_or(Condition::MultipleIsFinite)?;
    // qQ is the identity just if (q - 1)Q = -Q, and that takes only finite points to see.
    let opposite = (point.0.clone(), (-&point.1).mod_floor(n));
    require(multiply(n, a, &point, &(q - 1)) == Some(opposite), Condition::OrderKillsMultiple)
}

fn require(holds: bool, condition: Condition) -> Result<(), Condition> {
    if holds { Ok(()) } else { Err(condition) }
}

fn at(index: usize) -> impl Fn(Condition) -> VerifyError {
    move |condition| VerifyError { step: index + 1, condition }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Condition {
    BareIsPrime,
    CoprimeToSix,
    TraceInRange,
    CofactorDivides,
    OrderIsLarge,
    OrderIsNext,
    LastIsSmall,
    LastIsPrime,
    Nonsingular,
    MultipleIsFinite,
    OrderKillsMultiple,
}

/// Why a [`Certificate`](crate::Certificate) proves nothing: a step, counted from 1, and the
/// condition that it breaks.
///
/// ```
/// # use static_prime_core as static_prime;
/// let certificate: static_prime::Certificate = "[[35, 99, 1, 0, [1, 2]]]".parse().unwrap();
/// let error = certificate.verify().unwrap_err();
/// assert_eq!(error.to_string(), "step 1: t^2 is not below 4N");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct VerifyError {
    step: usize,
    condition: Condition,
}

impl fmt::Display for VerifyError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let broken = match self.condition {
            Condition::BareIsPrime => return f.write_str("the number is not prime"),
            Condition::CoprimeToSix => "N is 1, or gcd(N, 6) is not",
            Condition::TraceInRange => "t^2 is not below 4N",
            Condition::CofactorDivides => "s is not a positive divisor of m = N+1-t",
            Condition::OrderIsLarge => "q = m/s is not above (N^(1/4)+1)^2",
            Condition::OrderIsNext => "q = m/s is not the N of the next step",
            Condition::LastIsSmall => "the last q is not below 2^64, so steps are missing",
            Condition::LastIsPrime => "the last q is not prime",
            Condition::Nonsingular => {
                "the curve through the point is singular modulo a factor of N"
            }
            Condition::MultipleIsFinite => "sP is not finite modulo every prime of N",
            Condition::OrderKillsMultiple => "q(sP) is not the identity",
        };
        write!(f, "step {}: {broken}", self.step)
    }
}

impl core::error::Error for VerifyError {}

#[cfg(test)]
mod tests;
