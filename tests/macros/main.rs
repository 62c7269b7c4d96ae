//! Calls that must build, and what they evaluate to. Those that must not are in `tests/ui`.
#![cfg(feature = "macros")]
#![deny(warnings)]

#[path = "../support/mod.rs"]
mod support;

mod configured;
mod consts;
mod each;
mod equations;
mod extensions;
mod field;
mod hygiene;
mod included;
mod literals;
mod named;
mod options;
mod primes;
mod read;
mod syntax;
mod untyped;
mod values;
mod wide;
