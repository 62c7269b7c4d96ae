//! Finds a certificate, or verifies one from a file.

use super::show::show;
use crate::file;
use static_prime_core::__private::proof::{MAX_CERTIFIED_BITS, MAX_PROVER_BITS, proved_number};
use static_prime_core::{Certificate, Natural, prove};
use std::path::Path;

/// The most bits of a proof during the build. Macros are built without optimization, where a larger
/// one would take minutes.
const MAX_BITS: u32 = 1024;

pub fn find_proof(n: &Natural) -> Result<(), String> {
    if n.bits() > MAX_BITS {
        return Err(format!(
            "a proof of {} bits is over the limit of 1,024 for one found during the build; {}",
            n.bits(),
            fix(n.bits()),
        ));
    }
    // The command has the same prover, and would give up too.
    prove(n).map(drop).map_err(|error| format!("no proof of {}: {error}; {WITH_PARI}", show(n)))
}

fn fix(bits: u32) -> &'static str {
    if bits <= MAX_PROVER_BITS {
        "write one with the command `static-prime prove N -o FILE`, and name the file in \
        `certificate = \"FILE\"` (with `safe`, add `--safe`)"
    } else if u64::from(bits) <= MAX_CERTIFIED_BITS {
        WITH_PARI
    } else {
        "a certificate holds at most 4,096, so remove `proven`, and take it as a probable prime"
    }
}

const WITH_PARI: &str = "store one made by PARI/GP's `primecert`, and name the file in \
    `certificate = \"FILE\"` (with `safe`, a proof of (p-1)/2 covers both)";

/// The number that the file proves prime.
pub fn verify_file(path: &Path) -> Result<Natural, String> {
    let bytes = file::read(path, Certificate::MAX_BYTES)
        .map_err(|error| format!("cannot read it: {error}"))?;
    proved_number(&bytes)
}
