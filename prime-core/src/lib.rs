//! The mathematics behind `static-prime`. Depend on that crate: it re-exports and documents
//! everything here that is stable. The examples are written as its users write them, and a hidden
//! line gives this crate that name, so that they also run in the packaged crate.
#![no_std]
// The number theory has helpers that only the checker calls, and the checker has some that only
// expansions call. A build with all features still finds what is really unused.
#![cfg_attr(not(feature = "expansion"), allow(dead_code, unused_macros))]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "proof")]
extern crate alloc;
#[cfg(test)]
extern crate std;

/// `?`, which is not available in a `const fn`.
macro_rules! attempt {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(error) => return Err(error),
        }
    };
}

#[macro_use]
mod arith;
#[macro_use]
mod small_primes;

pub mod blocks;
mod budget;
#[cfg(feature = "checker")]
mod checker;
mod decide;
mod factor;
mod integer;
mod legendre;
mod natural;
mod prime;
#[cfg(feature = "proof")]
mod proof;
#[cfg(feature = "rand_core")]
mod random;
mod reason;
#[cfg(test)]
mod reference;
mod roots;
mod rounds;
mod search;
mod sieve;
mod sqrt_mod;
mod text;
mod wheel;

pub use arith::inverse::{inverse_mod_u32, inverse_mod_u64, inverse_mod_u128};
pub use arith::jacobi::{jacobi_i128, jacobi_limbs, jacobi_u64, jacobi_u128};
pub use arith::mul_mod::{mul_mod_u32, mul_mod_u64, mul_mod_u128};
pub use arith::pow_mod::{pow_mod_u32, pow_mod_u64, pow_mod_u128};
pub use decide::{is_prime_limbs, is_prime_u32, is_prime_u64, is_prime_u128, is_prime_usize};
pub use factor::factorization::Factorization;
pub use factor::word::{factorize_u32, factorize_u64, factorize_u128, factorize_usize};
pub use integer::{PrimitiveInteger, is_prime};
pub use legendre::{legendre_u64, legendre_u128};
pub use natural::error::NaturalError;
pub use natural::number::Natural;
pub use prime::{Prime, PrimeError};
#[cfg(feature = "proof")]
pub use proof::*;
#[cfg(feature = "rand_core")]
pub use rand_core;
#[cfg(feature = "rand_core")]
pub use random::*;
pub use roots::{primitive_root_u32, primitive_root_u64, root_of_unity_u32, root_of_unity_u64};
pub use search::range::{Primes, primes_in};
pub use search::word::*;
pub use sqrt_mod::{sqrt_mod_u32, sqrt_mod_u64, sqrt_mod_u128};

// Only for the macros, their expansions and the command. Changes in any release.
#[cfg(feature = "checker")]
#[doc(hidden)]
#[path = "checker/private.rs"]
pub mod __private;
