//! Searches for primes: beside a number, or through a range.

pub(crate) mod candidates;
mod cursor;
pub(crate) mod natural;
pub(crate) mod range;
pub(crate) mod segments;
pub(crate) mod word;
