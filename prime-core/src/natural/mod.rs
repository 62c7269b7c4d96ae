//! A number whose size is known only at run time.

// The docs list the methods in this order.
pub(crate) mod number;

pub(crate) mod assemble;
pub(crate) mod character;
pub(crate) mod error;
pub(crate) mod format;
pub mod ops;
pub(crate) mod parse;
