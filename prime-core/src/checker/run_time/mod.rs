//! What `runtime_assert_prime!` expands to: the checks of `claims`, on borrowed values.
//!
//! A `Number` takes 2 KiB, and an unoptimized function keeps all its temporaries on the stack at
//! once. So the user's function holds only small `Input`s, and each check reads those that it
//! needs.
//!
//! A function here reports a fault by panicking, at its caller's line.
#![allow(clippy::missing_panics_doc, clippy::must_use_candidate)]

pub(crate) mod borrowed;
mod buffer;
pub(crate) mod checker;
pub(crate) mod input;
mod proof;
pub(crate) mod sink;
pub(crate) mod types;
