//! The segmented sieve of Eratosthenes, in two shapes. Both take their primes from the table of
//! small primes, and keep nothing from one window to the next.

pub(crate) mod dense;
mod patterns;
pub(crate) mod sparse;
