//! The `static-prime` command. It reads, prints and runs threads; the mathematics is in the core.

mod arguments;
mod commands;
mod destination;
mod factoring;
mod foreign;
mod input;
mod interrupt;
mod lines;
mod list;
mod outcome;
mod output;
mod pasted;
mod source;
mod verdict;

use clap::Parser;
use std::process::ExitCode;

/// Checks, factors, proves and finds primes, and sets up prime fields.
#[derive(Parser)]
#[command(name = "static-prime", version, after_help = HELP)]
struct Cli {
    #[command(subcommand)]
    command: commands::Command,
}

const HELP: &str = r#"Examples:
  static-prime check 65537 "2^255 - 19"
  static-prime factor "2^255 - 20"
  static-prime prove "2^255 - 19" -o p.cert
  static-prime verify p.cert
  static-prime field "2^255 - 19"
  static-prime find --bits 60 --one-mod "2^17" --count 4

A number is decimal, 0x hex, a formula in double quotes, or @FILE, and has at most 16,384 bits.
cmd.exe drops a ^ outside double quotes; there, ** means the same and needs none.
Exit status: 0 yes, 1 no, 2 bad input, 3 gave up."#;

fn main() -> ExitCode {
    let status = arguments::parse::<Cli>().command.run().unwrap_or_else(output::report);
    if status == outcome::Status::BadInput {
        arguments::note_single_quotes();
    }
    ExitCode::from(status as u8)
}
