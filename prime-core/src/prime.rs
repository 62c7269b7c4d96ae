//! An integer that is known to have passed the test.

use crate::decide::{is_prime_u32, is_prime_u64, is_prime_u128, is_prime_usize};
use crate::natural::number::Natural;
use crate::reason::refuse_word;
use crate::search::word::{
    next_prime_u32, next_prime_u64, next_prime_u128, next_prime_usize, prev_prime_u32,
    prev_prime_u64, prev_prime_u128, prev_prime_usize,
};
use core::num::{NonZero, ParseIntError, TryFromIntError};
use core::ops::{Div, DivAssign, Rem, RemAssign};
use core::{fmt, str::FromStr};

/// A `u32`, `u64`, `u128` or `usize` that is prime, as a [`NonZero`] is not zero.
///
/// Every way to get one runs the test. A `Prime<u128>` from 3317044064679887385961981 (about
/// 2^81.5) on is a *probable prime*, as in [`is_prime_u128`]; all others are certain.
///
/// A trait can demand one. A composite in an `impl` then fails the build of any code that uses it.
/// Until something does, the `impl` builds, and `cargo check` may miss the error even then. For an
/// error at once, name the constant in an item of its own:
/// `const _: Prime<u64> = Goldilocks::MODULUS;`.
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::Prime;
///
/// trait Field {
///     const MODULUS: Prime<u64>;
/// }
///
/// struct Goldilocks;
///
/// impl Field for Goldilocks {
///     const MODULUS: Prime<u64> = Prime::<u64>::new_or_panic(0xffff_ffff_0000_0001);
/// }
///
/// assert_eq!(u64::MAX % Goldilocks::MODULUS, 0xffff_fffe);
/// assert!("91".parse::<Prime<u32>>().is_err());
/// ```
///
/// The constructors need the type written out, as in `Prime::<u64>::new`: a `const fn` cannot be
/// generic over integers.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Prime<T> {
    // A tuple struct would also take the name from `Verdict::Prime`, where both are imported by
    // glob.
    value: T,
}

/// Why a number or a text is not a [`Prime`].
///
/// ```
/// # use static_prime_core as static_prime;
/// let error = static_prime::Prime::<u32>::try_from(91).unwrap_err();
/// assert_eq!(error.to_string(), "91 is not prime");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PrimeError {
    /// This number is 0, 1 or composite.
    NotPrime(u128),
    /// The text is not an integer of the type.
    Parse(ParseIntError),
}

impl fmt::Display for PrimeError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotPrime(n) => write!(f, "{n} is not prime"),
            Self::Parse(error) => error.fmt(f),
        }
    }
}

impl core::error::Error for PrimeError {}

impl<T: Copy> Prime<T> {
    /// The integer.
    ///
    /// ```
    /// # use static_prime_core as static_prime;
    /// assert_eq!(static_prime::Prime::<u32>::new_or_panic(13).get(), 13);
    /// ```
    #[must_use]
    #[inline]
    pub const fn get(self) -> T {
        self.value
    }

    /// Wraps the result of a search, which has tested it.
    #[inline]
    const fn from_tested(prime: Option<T>) -> Option<Self> {
        match prime {
            Some(value) => Some(Self { value }),
            None => None,
        }
    }
}

macro_rules! prime {
    ($int:ty, $is_prime:ident, $next:ident, $prev:ident) => {
        impl Prime<$int> {
            #[doc = concat!("`n`, if it passes [`", stringify!($is_prime), "`].")]
            ///
            /// ```
            /// # use static_prime_core as static_prime;
            #[doc = concat!("assert_eq!(static_prime::Prime::<", stringify!($int), ">::new(91), \
                None);")]
            /// ```
            #[must_use]
            #[inline]
            pub const fn new(n: $int) -> Option<Self> {
                if $is_prime(n) { Some(Self { value: n }) } else { None }
            }

            /// Wraps a prime, and panics on any other number.
            ///
            /// # Panics
            /// If `n` is not prime, with the reason. In a constant that is a compile error, which
            /// for an associated constant comes only once code uses it.
            ///
            /// ```compile_fail
            /// # use static_prime_core as static_prime;
            /// # use static_prime::Prime;
            /// // error: 91 is not prime: 7 divides it
            #[doc = concat!("const P: Prime<", stringify!($int), "> = Prime::<", stringify!($int),
                ">::new_or_panic(91);")]
            /// ```
            #[must_use]
            #[inline]
            #[track_caller]
            pub const fn new_or_panic(n: $int) -> Self {
                match Self::new(n) {
                    Some(prime) => prime,
                    None => refuse_word(n as u128),
                }
            }

            /// The least prime that is at least `n`, or `None` if the type holds none.
            ///
            /// ```
            /// # use static_prime_core as static_prime;
            /// # use static_prime::Prime;
            #[doc = concat!("const CAPACITY: Prime<", stringify!($int), "> = Prime::<",
                stringify!($int), ">::at_least(1000).unwrap();")]
            /// assert_eq!(CAPACITY.get(), 1009);
            /// ```
            #[must_use]
            #[inline]
            pub const fn at_least(n: $int) -> Option<Self> {
                Self::from_tested($next(n.saturating_sub(1)))
            }

            /// The greatest prime that is at most `n`, or `None` for 0 and 1.
            ///
            /// ```
            /// # use static_prime_core as static_prime;
            /// # use static_prime::Prime;
            #[doc = concat!("assert_eq!(Prime::<", stringify!($int),
                ">::at_most(1000).unwrap().get(), 997);")]
            /// ```
            #[must_use]
            #[inline]
            pub const fn at_most(n: $int) -> Option<Self> {
                // 3 divides the largest value of each type, so it is no loss to skip that.
                Self::from_tested($prev(n.saturating_add(1)))
            }
        }

        impl TryFrom<$int> for Prime<$int> {
            type Error = PrimeError;

            #[inline]
            fn try_from(n: $int) -> Result<Self, PrimeError> {
                Self::new(n).ok_or(PrimeError::NotPrime(n as u128))
            }
        }

        /// Reads what the integer type reads.
        impl FromStr for Prime<$int> {
            type Err = PrimeError;

            #[inline]
            fn from_str(text: &str) -> Result<Self, PrimeError> {
                text.parse::<$int>().map_err(PrimeError::Parse)?.try_into()
            }
        }

        prime!(@from $int => $int, |n| n);
        prime!(@from $int => NonZero<$int>, |n| Self::new(n).expect("0 is not prime"));
        prime!(@from $int => Natural, |n| n.into());
        prime!(@divide $int, Div::div, DivAssign::div_assign);
        prime!(@divide $int, Rem::rem, RemAssign::rem_assign);
    };
    (@from $int:ty => $target:ty, |$n:ident| $convert:expr) => {
        impl From<Prime<$int>> for $target {
            #[inline]
            fn from(Prime { value: $n }: Prime<$int>) -> Self {
                $convert
            }
        }
    };
    (@divide $int:ty, $Operator:ident::$operate:ident, $Assign:ident::$assign:ident) => {
        impl $Operator<Prime<$int>> for $int {
            type Output = Self;

            #[inline]
            fn $operate(self, prime: Prime<$int>) -> Self {
                self.$operate(prime.value)
            }
        }

        impl $Assign<Prime<$int>> for $int {
            #[inline]
            fn $assign(&mut self, prime: Prime<$int>) {
                self.$assign(prime.value);
            }
        }
    };
    (@try_from $source:ty => $target:ty) => {
        impl TryFrom<Prime<$source>> for Prime<$target> {
            type Error = TryFromIntError;

            #[inline]
            fn try_from(prime: Prime<$source>) -> Result<Self, TryFromIntError> {
                Ok(Self { value: prime.value.try_into()? })
            }
        }
    };
    ($narrow:ty => $wide:ty) => {
        prime!(@from $narrow => Prime<$wide>, |n| Self { value: n.into() });
        prime!(@try_from $wide => $narrow);
    };
    // As for the integers, no conversion of a `usize` is infallible on every target.
    ($int:ty | usize) => {
        prime!(@try_from $int => usize);
        prime!(@try_from usize => $int);
    };
}

prime!(u32, is_prime_u32, next_prime_u32, prev_prime_u32);
prime!(u64, is_prime_u64, next_prime_u64, prev_prime_u64);
prime!(u128, is_prime_u128, next_prime_u128, prev_prime_u128);
prime!(usize, is_prime_usize, next_prime_usize, prev_prime_usize);
prime!(u32 => u64);
prime!(u32 => u128);
prime!(u64 => u128);
prime!(u32 | usize);
prime!(u64 | usize);
prime!(u128 | usize);

macro_rules! format_as_integer {
    ($($Format:ident)+) => {$(
        impl<T: fmt::$Format> fmt::$Format for Prime<T> {
            #[inline]
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.value.fmt(f)
            }
        }
    )+};
}

format_as_integer!(Debug Display Binary Octal LowerHex UpperHex LowerExp UpperExp);
