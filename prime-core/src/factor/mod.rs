//! Factoring: trial division, perfect powers, a short Pollard-Brent, then elliptic curves.

mod ecm;
pub(crate) mod factorization;
pub(crate) mod perfect_power;
mod rho;
pub(crate) mod split;
pub(crate) mod word;
