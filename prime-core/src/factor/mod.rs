//! Factoring: trial division, then Pollard-Brent.

pub(crate) mod peel;
mod rho;
pub(crate) mod word;
