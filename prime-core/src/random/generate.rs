//! Random primes of an exact bit length.

use super::kind::Kind;
use super::{draw, sieve};
use crate::natural::number::Natural;
use crate::natural::ops;
use core::fmt;
use rand_core::Rng;

/// A type that [`random_prime`] can return: `u32`, `u64`, `u128` or [`Natural`]. The trait is sealed.
///
/// ```
/// use static_prime::{RandomPrime, random_prime};
///
/// fn small_prime<T: RandomPrime>() -> T {
///     random_prime(3, &mut rand::rng()).unwrap()
/// }
/// assert!([5, 7].contains(&small_prime::<u64>()));
/// ```
pub trait RandomPrime: sealed::FromNatural {}

mod sealed {
    pub trait FromNatural {
        const MAX_BITS: u32;

        /// `n` has at most `MAX_BITS` bits.
        fn from_natural(n: super::Natural) -> Self;
    }
}

macro_rules! random_prime_type {
    ($($type:ty: $max_bits:expr, $from_natural:expr;)+) => {$(
        impl RandomPrime for $type {}

        impl sealed::FromNatural for $type {
            const MAX_BITS: u32 = $max_bits;

            fn from_natural(n: Natural) -> Self {
                $from_natural(n)
            }
        }
    )+};
}

fn low_u128(n: &Natural) -> u128 {
    crate::arith::slice::low_u128(n.as_le_limbs())
}

random_prime_type! {
    u32: u32::BITS, |n| low_u128(&n) as u32;
    u64: u64::BITS, |n| low_u128(&n) as u64;
    u128: u128::BITS, |n| low_u128(&n);
    Natural: Natural::MAX_BITS, core::convert::identity;
}

/// No prime of the wanted kind has that many bits, or the type cannot hold them.
///
/// ```
/// let error = static_prime::random_prime::<u32>(33, &mut rand::rng()).unwrap_err();
/// assert_eq!(error.to_string(), "cannot make a prime of 33 bits: ask for 2 to 32");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BitLengthError {
    kind: Kind,
    bits: u32,
    max_bits: u32,
}

impl fmt::Display for BitLengthError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { kind, bits, max_bits } = *self;
        let name = if kind == Kind::Safe { "safe prime" } else { "prime" };
        write!(f, "cannot make a {name} of {bits} bits: ask for {} to {max_bits}", kind.min_bits())
    }
}

impl core::error::Error for BitLengthError {}

/// A random prime of exactly `bits` bits; above 81 bits, a probable prime.
///
/// Up to 64 bits every such prime is equally likely. Above, it is the first one after a random
/// point, which favours primes that follow long gaps. The time taken depends on the result, so
/// this is not for secret primes. It ends for every generator: after far more draws than a good
/// one needs, it searches on from the last.
///
/// # Errors
/// If `bits` is below 2 or more than `T` holds.
///
/// ```
/// use static_prime::{Natural, random_prime};
///
/// let p: Natural = random_prime(256, &mut rand::rng())?;
/// assert!(p.bits() == 256 && p.is_prime());
/// # Ok::<(), static_prime::BitLengthError>(())
/// ```
pub fn random_prime<T: RandomPrime>(
    bits: u32,
    rng: &mut (impl Rng + ?Sized),
) -> Result<T, BitLengthError> {
    generate(Kind::Any, bits, rng)
}

/// As [`random_prime`], for a `p` such that `(p - 1) / 2` is prime too.
///
/// The time grows with about the fifth power of `bits`: expect minutes from 2,048 bits on.
///
/// # Errors
/// If `bits` is below 3 or more than `T` holds.
///
/// ```
/// let p: u64 = static_prime::random_safe_prime(40, &mut rand::rng())?;
/// assert!(static_prime::is_safe_prime_u64(p));
/// # Ok::<(), static_prime::BitLengthError>(())
/// ```
pub fn random_safe_prime<T: RandomPrime>(
    bits: u32,
    rng: &mut (impl Rng + ?Sized),
) -> Result<T, BitLengthError> {
    generate(Kind::Safe, bits, rng)
}

fn generate<T: RandomPrime>(
    kind: Kind,
    bits: u32,
    rng: &mut (impl Rng + ?Sized),
) -> Result<T, BitLengthError> {
    let error = BitLengthError { kind, bits, max_bits: T::MAX_BITS };
    let least =
        (kind.min_bits()..=T::MAX_BITS).contains(&bits).then(|| ops::power_of_two(bits - 1));
    let least = least.flatten().ok_or(error)?;
    // Moving each draw along keeps it uniform, and spares a stuck generator the walk below.
    let stride = stride(bits);
    let mut start = least.clone();
    for draw in 0..kind.max_draws(bits, stride) {
        let above_least = draw::below_power_of_two(bits - 1, draw * stride, rng);
        start = ops::add(&least, &above_least).ok_or(error)?;
        if let Some(prime) = first_within_stride(&start, kind) {
            return Ok(T::from_natural(prime));
        }
    }
    // Only a broken generator gets here. Walk from its last draw through all numbers of the length.
    let walk = |from| {
        core::iter::successors(Some(from), |n| ops::add(n, &stride.into()))
            .take_while(|n| n.bits() == bits)
    };
    let found = walk(start).chain(walk(least)).find_map(|n| first_within_stride(&n, kind));
    found.map(T::from_natural).ok_or(error)
}

/// How many numbers one draw tries. A single limb is sieved by the trial division in `is_prime`,
/// at less than a window's cost.
fn stride(bits: u32) -> u64 {
    if bits > 64 { sieve::WINDOW as u64 } else { 1 }
}

fn first_within_stride(start: &Natural, kind: Kind) -> Option<Natural> {
    let bits = start.bits();
    if stride(bits) == 1 {
        return kind.accepts(start).then(|| start.clone());
    }
    sieve::survivors(start, kind).take_while(|n| n.bits() == bits).find(|n| kind.accepts(n))
}
