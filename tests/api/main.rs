//! The functions, against a sieve, `num_bigint` and published lists.

#[path = "../support/mod.rs"]
mod support;

mod blocks;
#[cfg(feature = "proof")]
mod certificates;
#[cfg(feature = "rand_core")]
mod generation;
mod modular;
mod natural;
mod number_theory;
mod primality;
mod prime;
mod primes_in;
#[cfg(feature = "rand_core")]
mod randomized;
