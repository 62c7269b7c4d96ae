//! Everything that draws on the caller's random number generator.

mod candidate;
mod draw;
mod generate;
mod generator;
mod kind;
mod rounds;
mod search;
mod verdict;
mod witness;

pub use candidate::Candidate;
pub use generate::{BitLengthError, RandomPrime, random_prime, random_safe_prime};
pub use generator::RngFn;
pub use rounds::{miller_rabin, miller_rabin_rounds, solovay_strassen, solovay_strassen_rounds};
pub use verdict::{Evidence, Verdict};
