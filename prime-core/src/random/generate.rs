//! Random primes of an exact bit length.

use super::generator::Generator;
use crate::arith::{Word64, Word128, slice};
use crate::natural::number::Natural;
use crate::sieve::sparse::PrimeKind;
use core::fmt;
use rand_core::Rng;

/// A type that [`random_prime`] can return: `u32`, `u64`, `u128` or [`Natural`]. The trait is
/// sealed.
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::{RandomPrime, random_prime};
///
/// fn small_prime<T: RandomPrime>() -> T {
///     random_prime(3, &mut rand::rng()).unwrap()
/// }
/// assert!([5, 7].contains(&small_prime::<u64>()));
/// ```
pub trait RandomPrime: SearchAtOwnWidth {}

/// Other crates cannot name this trait, which seals [`RandomPrime`].
pub trait SearchAtOwnWidth: Sized {
    const MAX_BITS: u32;

    /// Draws a prime of `bits` bits, which the type must hold.
    fn search_at_own_width(
        kind: PrimeKind,
        bits: u32,
        rng: &mut (impl Rng + ?Sized),
    ) -> Option<Self>;
}

macro_rules! random_prime_type {
    ($type:ty: $max_bits:expr, |$kind:ident, $bits:ident, $rng:ident| $search:expr) => {
        impl RandomPrime for $type {}

        impl SearchAtOwnWidth for $type {
            const MAX_BITS: u32 = $max_bits;

            #[inline]
            fn search_at_own_width(
                $kind: PrimeKind,
                $bits: u32,
                $rng: &mut (impl Rng + ?Sized),
            ) -> Option<Self> {
                $search
            }
        }
    };
}

random_prime_type!(u32: 32, |kind, bits, rng| {
    Word64::random_prime(kind, bits, rng, |p| p[0] as u32)
});
random_prime_type!(u64: 64, |kind, bits, rng| Word64::random_prime(kind, bits, rng, |p| p[0]));
random_prime_type!(u128: 128, |kind, bits, rng| match bits {
    ..=64 => Word64::random_prime(kind, bits, rng, slice::low_u128),
    _ => Word128::random_prime(kind, bits, rng, slice::low_u128),
});
random_prime_type!(Natural: Natural::MAX_BITS, |kind, bits, rng| {
    with_width!(bits.div_ceil(64), |Ring, Int| {
        Int::random_prime(kind, bits, rng, Natural::from_fitting)
    })
});

/// The error if no prime of the wanted kind has the bits asked for, or the type cannot hold them.
///
/// ```
/// # use static_prime_core as static_prime;
/// let error = static_prime::random_prime::<u32>(33, &mut rand::rng()).unwrap_err();
/// assert_eq!(error.to_string(), "cannot make a prime of 33 bits: ask for 2 to 32");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BitLengthError {
    kind: PrimeKind,
    bits: u32,
    max_bits: u32,
}

impl fmt::Display for BitLengthError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { kind, bits, max_bits } = *self;
        let name = if kind == PrimeKind::Safe { "safe prime" } else { "prime" };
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
/// `rng` is any generator of rand 0.10. For another, see [`RngFn`](crate::RngFn).
///
/// # Errors
/// If `bits` is below 2 or more than `T` holds.
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::{Natural, random_prime};
///
/// let p: Natural = random_prime(256, &mut rand::rng())?;
/// assert!(p.bits() == 256 && p.is_prime());
/// # Ok::<(), static_prime::BitLengthError>(())
/// ```
#[doc(alias("gen_prime", "gen_prime_exact"))]
pub fn random_prime<T: RandomPrime>(
    bits: u32,
    rng: &mut (impl Generator + ?Sized),
) -> Result<T, BitLengthError> {
    generate(PrimeKind::Any, bits, rng)
}

/// A random prime `p` of exactly `bits` bits such that `(p - 1) / 2` is prime too. See
/// [`random_prime`].
///
/// The time grows with about the fifth power of `bits`: expect minutes from 2,048 bits on.
///
/// # Errors
/// If `bits` is below 3 or more than `T` holds.
///
/// ```
/// # use static_prime_core as static_prime;
/// let p: u64 = static_prime::random_safe_prime(40, &mut rand::rng())?;
/// assert!(static_prime::is_safe_prime_u64(p));
/// # Ok::<(), static_prime::BitLengthError>(())
/// ```
#[doc(alias("gen_safe_prime", "gen_safe_prime_exact"))]
pub fn random_safe_prime<T: RandomPrime>(
    bits: u32,
    rng: &mut (impl Generator + ?Sized),
) -> Result<T, BitLengthError> {
    generate(PrimeKind::Safe, bits, rng)
}

fn generate<T: RandomPrime>(
    kind: PrimeKind,
    bits: u32,
    rng: &mut (impl Rng + ?Sized),
) -> Result<T, BitLengthError> {
    let error = BitLengthError { kind, bits, max_bits: T::MAX_BITS };
    if !(kind.min_bits()..=T::MAX_BITS).contains(&bits) {
        return Err(error);
    }
    T::search_at_own_width(kind, bits, rng).ok_or(error)
}
