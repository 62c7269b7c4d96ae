//! The checker: all that only the macros and the command use. It is built on the number theory in
//! the other folders, which never uses it.

#[macro_use]
pub(crate) mod extension;
pub(crate) mod claims;
#[cfg(feature = "expansion")]
pub(crate) mod expansion;
pub(crate) mod formula;
mod metered;
pub(crate) mod peel;
#[cfg(feature = "expansion")]
pub(crate) mod run_time;
pub(crate) mod written;
