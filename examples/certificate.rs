//! Writes and checks primality certificates.
//!
//! ```text
//! cargo run --release --features proof --example certificate -- prove 0x3fffffffffffffffffffffffffffffffb p.cert
//! cargo run --release --features proof --example certificate -- verify p.cert
//! ```

use static_prime::{Certificate, Natural, Progress, prove_with_progress};
use std::error::Error;
use std::fs::File;
use std::io::Read;
use std::process::ExitCode;

const USAGE: &str = "usage: certificate prove NUMBER [FILE] | certificate verify FILE";

/// Smaller proofs are over before progress could be read.
const PROGRESS_FROM_BITS: u32 = 500;

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os()
        .skip(1)
        .map(|argument| argument.to_string_lossy().into_owned())
        .collect();
    let result = match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["prove", number] => prove(number).map(|certificate| println!("{certificate}")),
        ["prove", number, path] => prove(number).and_then(|certificate| {
            std::fs::write(path, format!("{certificate}\n"))
                .map_err(|error| format!("{path}: {error}").into())
        }),
        ["verify", path] => verify(path).map_err(|error| format!("{path}: {error}").into()),
        _ => Err(USAGE.into()),
    };
    if let Err(error) = result {
        eprintln!("error: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

fn prove(number: &str) -> Result<Certificate, Box<dyn Error>> {
    let n: Natural = number.parse()?;
    let report = |progress| match progress {
        _ if n.bits() < PROGRESS_FROM_BITS => {}
        Progress::Descending { bits, .. } => eprintln!("searching at {bits} bits"),
        Progress::Constructing { step, steps, .. } => eprintln!("building curve {step} of {steps}"),
        Progress::Verifying => eprintln!("verifying"),
        _ => {}
    };
    Ok(prove_with_progress(&n, report)?)
}

fn verify(path: &str) -> Result<(), Box<dyn Error>> {
    let mut bytes = Vec::new();
    File::open(path)?.take(Certificate::MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    let certificate = Certificate::from_bytes(&bytes)?;
    certificate.verify()?;
    println!("{} is prime", certificate.number());
    Ok(())
}
