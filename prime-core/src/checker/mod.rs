//! The checker: all that only the macros and the command use. It is built on the number theory in
//! the other folders, which never uses it.
//!
//! Nearly every function is `#[inline]`, so that a user's build makes no machine code for what only
//! const evaluation calls. The few that the macros call are inline only with the feature
//! `expansion`. In the macros' own copy they are then compiled here, while cargo waits for syn.

#[macro_use]
pub(crate) mod extension;
pub(crate) mod claims;
mod costs;
#[cfg(feature = "expansion")]
pub(crate) mod expansion;
pub(crate) mod formula;
mod metered;
pub(crate) mod peel;
#[cfg(feature = "expansion")]
pub(crate) mod run_time;
pub(crate) mod written;
