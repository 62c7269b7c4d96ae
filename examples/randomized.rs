//! Runs both randomized tests on the numbers given, in decimal or `0x` hex.
//!
//! `cargo run --example randomized -- 2932031007403 1729`

use static_prime::{
    Natural, miller_rabin, miller_rabin_rounds, solovay_strassen, solovay_strassen_rounds,
};
use std::process::ExitCode;

/// A composite passes each test with probability at most 2^-128.
const ERROR_BITS: u32 = 128;

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    if arguments.is_empty() {
        eprintln!("usage: randomized NUMBER...");
        return ExitCode::FAILURE;
    }
    let (rng, mut status) = (&mut rand::rng(), ExitCode::SUCCESS);
    for argument in arguments.iter().map(|argument| argument.to_string_lossy()) {
        match argument.parse::<Natural>() {
            Ok(n) => {
                println!("{n}");
                println!(
                    "  Miller-Rabin:     {}",
                    miller_rabin(&n, miller_rabin_rounds(ERROR_BITS), rng)
                );
                println!(
                    "  Solovay-Strassen: {}",
                    solovay_strassen(&n, solovay_strassen_rounds(ERROR_BITS), rng)
                );
            }
            Err(error) => {
                eprintln!("error: {argument:?}: {error}");
                status = ExitCode::FAILURE;
            }
        }
    }
    status
}
