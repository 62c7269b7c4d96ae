//! What only a run of the compiler shows. These tests are one program, so that they run side by
//! side while each waits for its build.
#![cfg(feature = "macros")]

mod errors;
mod files;
mod other_crates;
mod positions;
mod reach;
mod reported;
mod stack;
mod suggestions;
#[path = "../support/mod.rs"]
mod support;
