//! What the macros' expansions call in const evaluation, where the types are known.
//!
//! A function here reports a fault by panicking, which is a compile error at its caller's span.
//!
//! The type of a user's value is checked by a function with a trait bound, which also returns a
//! copy typed as the projection `T::Same`. The expansion casts or indexes only that copy. If the
//! bound fails its type is unknown, and so the bound's message is the only error.
#![allow(clippy::missing_panics_doc, clippy::must_use_candidate)]

pub(crate) mod coefficients;
pub(crate) mod each;
pub(crate) mod fit;
pub(crate) mod integer;
pub(crate) mod iteration;
pub(crate) mod length;
pub(crate) mod list;
pub(crate) mod text;
pub(crate) mod untyped;
pub(crate) mod value;
pub(crate) mod verdict;
