//! Proofs at run time, which need the feature `proof`.

use crate::checker::written::message::{Arg, Message};
use crate::natural::number::Natural;
#[cfg(feature = "proof")]
use crate::proof::{certificate::proved_number, prove};

/// The number that a certificate proves prime.
#[cfg(feature = "proof")]
#[track_caller]
#[inline]
pub(super) fn verified(path: &str, bytes: &[u8]) -> Natural {
    match proved_number(bytes) {
        Ok(number) => number,
        Err(error) => panic!("certificate {path:?}: {error}"),
    }
}

#[cfg(not(feature = "proof"))]
#[track_caller]
#[inline]
pub(super) fn verified(path: &str, _: &[u8]) -> Natural {
    panic!("certificate {path:?}: to verify it, enable the `proof` feature of static-prime");
}

#[track_caller]
#[inline]
pub(super) fn require_proof(n: &Natural) {
    let shown = Message::format("{}", &[Arg::Number(n)]);
    #[cfg(feature = "proof")]
    if let Err(error) = prove(n) {
        panic!(
            "no proof of {shown}: {error}; store one made by PARI/GP's `primecert`, and name the \
            file in `certificate = \"FILE\"`"
        );
    }
    #[cfg(not(feature = "proof"))]
    panic!(
        "{shown} is too large for the exact test, so far only a probable prime; enable the `proof` \
        feature of static-prime"
    );
}
