use crate::factoring::Factors;
use crate::input::{self, Operand};
use crate::outcome::{Outcome, Status, bad_input};
use crate::output;
use static_prime_core::__private::written::Product;
use static_prime_core::Natural;
use std::time::Duration;

/// Find the prime factors, by elliptic curves on all cores
#[derive(clap::Args)]
#[command(after_help = "Example:\n  static-prime factor '2^255 - 20'")]
pub struct Factor {
    #[command(flatten)]
    operand: Operand,
    /// Give up after this long, and print what was found [default: never]
    #[arg(long, value_name = "SECONDS", value_parser = input::seconds)]
    timeout: Option<Duration>,
}

impl Factor {
    pub fn run(self) -> Outcome {
        let n = self.operand.read()?.value;
        if n.bits() == 0 {
            return Err(bad_input("0 has no factorization: every number divides it"));
        }
        let factors = Factors::search(&n, self.timeout);
        output::print(Product {
            powers: &factors.powers,
            rest: &factors.rest,
            show: Natural::clone,
        })?;
        if factors.is_complete() {
            return Ok(Status::Yes);
        }
        let bits = factors.rest.bits();
        Err(Status::GaveUp.because(format!(
            "the time is up, with {bits} bits not factored; try a longer `--timeout`"
        )))
    }
}
