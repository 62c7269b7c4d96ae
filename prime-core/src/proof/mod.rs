//! Elliptic-curve primality certificates in PARI/GP's format.
//!
//! `verify` and `curve` are the root of trust. The prover only proposes; they decide.

#[macro_use]
mod bridge;
mod certificate;
mod curve;
mod prover;
mod read;
mod verify;

pub use certificate::Certificate;
pub use prover::{Progress, ProveError, prove, prove_with_progress};
pub use read::ParseCertificateError;
pub use verify::VerifyError;
