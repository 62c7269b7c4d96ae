//! Writes and checks primality certificates, by running the `static-prime` command.
//!
//! ```text
//! cargo run --features proof --example certificate -- prove 0x3fffffffffffffffffffffffffffffffb p.cert
//! cargo run --features proof --example certificate -- verify p.cert
//! ```

use std::path::Path;
use std::process::{Command, ExitCode};

const USAGE: &str = "usage: certificate prove NUMBER [FILE] | certificate verify FILE";

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let mut command = static_prime();
    match &arguments[..] {
        [verb, number, file] if verb == "prove" => command.args([verb, number]).arg("-o").arg(file),
        [verb, _] if verb == "prove" || verb == "verify" => command.args(&arguments),
        _ => {
            eprintln!("error: {USAGE}");
            return ExitCode::FAILURE;
        }
    };
    match command.status() {
        Ok(status) if status.success() => return ExitCode::SUCCESS,
        Ok(_) => {}
        Err(error) => eprintln!("error: cannot run the command of static-prime-cli: {error}"),
    }
    ExitCode::FAILURE
}

/// The checkout's, or beside a packaged crate the installed one.
fn static_prime() -> Command {
    let manifest = Path::new(env!("CARGO_MANIFEST_DIR")).join("prime-cli/Cargo.toml");
    if !manifest.exists() {
        return Command::new("static-prime");
    }
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["run", "--quiet", "--release", "--manifest-path"]).arg(manifest).arg("--");
    cargo
}
