//! `runtime_assert_prime!`, on values that only a running program has.
#![cfg(feature = "macros")]

mod advice;
mod dependent;
mod extensions;
mod input;
mod meaning;
mod order;
#[path = "../support/mod.rs"]
mod support;
mod values;
