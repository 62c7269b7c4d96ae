//! Finds a certificate, or verifies a stored one.

use crate::diagnose::show;
use crate::file;
use static_prime_core::{Certificate, Natural, prove};
use std::io;
use std::path::Path;

/// Macros are built without optimization, where a larger proof would take minutes on every build.
const MAX_BITS: u32 = 1024;

const WAY_OUT: &str = "store a proof made by `static_prime::prove` or PARI/GP's `primecert`, and name it in `certificate = \"path\"` (with `safe`, a proof of (p-1)/2 covers both)";

pub fn find_proof(n: &Natural) -> Result<(), String> {
    if n.bits() > MAX_BITS {
        return Err(format!(
            "a proof of {} bits is over the limit of 1,024 for one found during the build; {WAY_OUT}",
            n.bits()
        ));
    }
    prove(n).map(drop).map_err(|error| format!("no proof of {}: {error}; {WAY_OUT}", show(n)))
}

/// The number that the file proves prime.
pub fn verify_file(path: &Path) -> Result<Natural, String> {
    let bytes = file::read(path, Certificate::MAX_BYTES).map_err(|error| match error.kind() {
        io::ErrorKind::NotFound => {
            "there is no such file; the path is relative to your Cargo.toml".into()
        }
        _ => format!("cannot read it: {error}"),
    })?;
    let certificate = Certificate::from_bytes(&bytes).map_err(|error| error.to_string())?;
    certificate.verify().map_err(|error| error.to_string())?;
    Ok(certificate.number())
}
