//! What only a run of the compiler shows. These tests are one program, so that they run side by
//! side while each waits for its build.
#![cfg(feature = "macros")]

mod errors;
mod files;
mod places;
mod reach;
mod remedies;
mod reported;
#[path = "../support/mod.rs"]
mod support;
