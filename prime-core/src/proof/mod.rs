//! Elliptic-curve primality certificates in PARI/GP's format.
//!
//! `verify` and `curve` are the root of trust. The prover only proposes; they decide.

#[macro_use]
pub(crate) mod bridge;
pub(crate) mod certificate;
mod curve;
pub(crate) mod prover;
pub(crate) mod read;
mod steps;
mod verify;

pub use certificate::Certificate;
pub use prover::progress::Progress;
pub use prover::{ProveError, prove, prove_with_progress};
pub use read::error::ParseCertificateError;
pub use verify::VerifyError;
