//! The mathematics behind `static-prime`. Depend on that crate: it re-exports and documents
//! everything here that is stable.
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "proof")]
extern crate alloc;
#[cfg(test)]
extern crate std;

#[macro_use]
mod arith;
pub mod blocks;
mod budget;
mod check;
mod decide;
mod eratosthenes;
mod expansion;
mod factor;
mod formula;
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
mod written;

pub use arith::jacobi::{jacobi_i128, jacobi_limbs, jacobi_u64, jacobi_u128};
pub use arith::power::{pow_mod_u64, pow_mod_u128};
pub use decide::{is_prime_limbs, is_prime_u32, is_prime_u64, is_prime_u128};
pub use factor::factorization::Factorization;
pub use factor::word::{factorize_u32, factorize_u64, factorize_u128};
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
pub use search::word::*;

/// Only for the macros, their expansions and the command. Changes in any release.
#[doc(hidden)]
pub mod __private {
    pub use crate::budget::Budget;
    pub use crate::check::{factor_list::*, failure::*, setup::*, stage::*, table::*};
    pub use crate::decide::needs_certificate;
    pub use crate::expansion::{
        each::*, integer::*, length::*, list::*, stored::*, text::*, untyped::*, verdict::*,
    };
    pub use crate::factor::peel::Peeler;
    pub use crate::formula::signed::*;
    pub mod formula {
        pub use crate::formula::*;
    }
    pub use crate::natural::number::Natural;
    pub use crate::natural::ops;
    pub use crate::natural::parse::{Notation, is_blank, parse_after};
    #[cfg(feature = "proof")]
    pub use crate::proof::read::{
        decode::{decode_text, is_utf16},
        decoration::undecorated,
    };
    #[cfg(feature = "proof")]
    pub use crate::proof::{bridge::MAX_BITS as MAX_CERTIFIED_BITS, prover::MAX_PROVER_BITS};
    pub use crate::search::{candidates::Candidates, natural::is_safe_prime};
    pub use crate::written::{
        list_reader::*, message::*, number::*, product::*, range::*, spelling::*,
    };
    pub use core::include_bytes;
    pub use core::option::Option::{None, Some};
    pub use core::primitive::{i32, i128, str, u8, u64, u128, usize};
}
