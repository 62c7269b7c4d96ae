use crate::factoring::Factors;
use crate::input;
use crate::interrupt::Interrupt;
use crate::list::{ListedNumber, NumberList};
use crate::outcome::{Outcome, Status, bad_input};
use crate::output::{self, Results};
use static_prime_core::{Natural, factorize_u64};
use std::time::Duration;

/// Find the prime factors of each number, by elliptic curves on all cores
#[derive(clap::Args)]
#[command(after_help = "Example:\n  static-prime factor \"2^255 - 20\"")]
pub struct Factor {
    #[command(flatten)]
    list: NumberList,
    /// Give up on a number after this long, and print what was found, as on Ctrl-C [default: never]
    #[arg(long, value_name = "SECONDS", value_parser = input::seconds)]
    timeout: Option<Duration>,
}

impl Factor {
    pub fn run(self) -> Outcome {
        self.list.run(|results: &mut Results, item: ListedNumber<'_>| match item {
            ListedNumber::Word { value, .. } => self.word(results, value),
            ListedNumber::Wide(number) => match number.value.to_u128().map(u64::try_from) {
                Some(Ok(value)) => self.word(results, value),
                _ => self.wide(results, &number.value),
            },
        })
    }

    fn word(&self, results: &mut Results, n: u64) -> Outcome {
        let factors = factorize_u64(n)
            .ok_or_else(|| bad_input("0 has no factorization: every number divides it"))?;
        if !self.list.is_one_argument() {
            results.push_word(n).push(": ");
        }
        // As its `Display`, which would take longer than the factoring.
        for (index, &(prime, exponent)) in factors.iter().enumerate() {
            if index > 0 {
                results.push(" * ");
            }
            results.push_word(prime);
            if exponent > 1 {
                results.push("^").push_word(exponent);
            }
        }
        if n == 1 {
            results.push("1");
        }
        results.push("\n");
        Ok(Status::Yes)
    }

    fn wide(&self, results: &mut Results, n: &Natural) -> Outcome {
        let interrupt = Interrupt::catch();
        let is_stopped = || interrupt.has_come() || output::is_unread();
        let factors = Factors::search(n, self.timeout, &is_stopped);
        results.is_stopped = is_stopped();
        if results.is_stopped && !interrupt.has_come() {
            return Ok(Status::Yes);
        }
        if !self.list.is_one_argument() {
            results.push(&format!("{n}: "));
        }
        results.push(&format!("{factors}\n"));
        let bits = factors.rest.bits();
        match (factors.is_complete(), results.is_stopped) {
            (true, false) => Ok(Status::Yes),
            (true, true) => Err(Status::GaveUp.because("interrupted")),
            (false, true) => {
                Err(Status::GaveUp.because(format!("interrupted, with {bits} bits not factored")))
            }
            (false, false) => Err(Status::GaveUp.because(format!(
                "the time is up, with {bits} bits not factored; try a longer `--timeout`"
            ))),
        }
    }
}
