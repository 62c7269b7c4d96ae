//! All that serves only the macros, and the command that shares their words.
//! Outside it, only `Prime` imports from here, for the reason in its panic.

pub(crate) mod check;
pub(crate) mod expansion;
pub mod formula;
pub(crate) mod list_reader;
pub(crate) mod message;
pub(crate) mod number;
pub(crate) mod product;
pub(crate) mod spelling;
