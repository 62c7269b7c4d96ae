//! One primality test for every primitive integer type.

use crate::decide::{is_prime_u32, is_prime_u64, is_prime_u128};

/// Whether `n` is prime. In a constant, call [`is_prime_u32`], [`is_prime_u64`], [`is_prime_u128`]
/// or [`is_prime_usize`](crate::is_prime_usize) instead: this function calls a method of a
/// trait, which a `const fn` cannot do.
///
/// It takes any primitive integer, and a negative number is not prime. The answer is exact up to
/// about 2^81.5. From there on `true` means a probable prime, as in [`is_prime_u128`].
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::is_prime;
///
/// assert!(is_prime(97) && is_prime(2932031007403u64));
/// assert!(!is_prime("composite".len()) && !is_prime(-7));
/// ```
#[must_use]
#[inline]
pub fn is_prime<T: PrimitiveInteger>(n: T) -> bool {
    // The width is known when this is compiled, so a program links no test for a wider type.
    match T::widen_if_not_negative(n) {
        None => false,
        Some(n) if size_of::<T>() <= size_of::<u32>() => is_prime_u32(n as u32),
        Some(n) if size_of::<T>() <= size_of::<u64>() => is_prime_u64(n as u64),
        Some(n) => is_prime_u128(n),
    }
}

/// One of the twelve primitive integer types, which [`is_prime`] and
/// [`primes_in`](crate::primes_in) take. The trait is sealed, and has no items that are part of the
/// interface. Generic code can reach hidden ones, which may change in any release.
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::{PrimitiveInteger, is_prime};
///
/// fn count_primes<T: PrimitiveInteger>(numbers: &[T]) -> usize {
///     numbers.iter().filter(|&&n| is_prime(n)).count()
/// }
/// assert_eq!(count_primes(&[-3i8, 3, 9]), 1);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a primitive integer",
    label = "expected an integer such as `u32`, `i64` or `usize`",
    note = "to test a `BigUint` `n` of num-bigint, write \
        `static_prime::Natural::from_le_limbs(&n.to_u64_digits()).unwrap().is_prime()`; for other \
        big integers, see \"Big integers at run time\" in docs/recipes.md",
    note = "dereference a reference to an integer with `*`; a `Natural` has the method `is_prime`, \
        and an array of limbs has `is_prime_limbs`"
)]
pub trait PrimitiveInteger: Copy + Widen {}

/// The conversions to and from `u128`. Other crates cannot name this trait, which seals
/// [`PrimitiveInteger`]. Its items are not part of the interface.
pub trait Widen {
    #[doc(hidden)]
    const WIDENED_MAX: u128;

    #[doc(hidden)]
    fn widen_if_not_negative(n: Self) -> Option<u128>;

    /// The value of an `n` that is negative.
    #[doc(hidden)]
    fn widen_negative(n: Self) -> i128;

    /// The inverse of widening, for an `n` of at most `WIDENED_MAX`.
    #[doc(hidden)]
    fn from_widened(n: u128) -> Self;
}

macro_rules! primitive_integer {
    ($($int:ty)+) => {$(
        impl PrimitiveInteger for $int {}

        impl Widen for $int {
            const WIDENED_MAX: u128 = Self::MAX as u128;

            #[inline]
            fn widen_if_not_negative(n: Self) -> Option<u128> {
                u128::try_from(n).ok()
            }

            #[inline]
            fn widen_negative(n: Self) -> i128 {
                n as i128
            }

            #[inline]
            fn from_widened(n: u128) -> Self {
                n as Self
            }
        }
    )+};
}

primitive_integer!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
