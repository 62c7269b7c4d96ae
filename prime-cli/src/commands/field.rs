use crate::arguments::NumberArgument;
use crate::factoring::Factors;
use crate::input::{self, Operand};
use crate::outcome::{Outcome, Status, bad_input};
use crate::source::FieldSource;
use crate::{output, verdict};
use static_prime_core::__private::check::{FactorList, FieldConstants, MAX_FACTORS};
use static_prime_core::__private::numbers::ops;
use static_prime_core::__private::written::{Layout, List};
use static_prime_core::Natural;
use std::time::Duration;

/// Print the constants of a prime field as Rust, with the `assert_prime!` that checks them
#[derive(clap::Args)]
#[command(after_help = "Example:\n  static-prime field \"2^255 - 19\" --limb-bits 51")]
pub struct FieldCommand {
    #[command(flatten)]
    operand: Operand,
    /// The bits of each limb; up to 32 the limbs are `u32`, and else `u64`
    #[arg(long, value_name = "K", default_value_t = 64, value_parser = input::from_to(1, 64))]
    limb_bits: u32,
    /// Verify this generator and use it, in place of the least
    #[arg(long, value_name = "G", value_parser = input::number_argument())]
    generator: Option<NumberArgument>,
    /// How long to factor N-1; after that a non-residue stands in for the generator
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = input::seconds)]
    timeout: Duration,
}

impl FieldCommand {
    pub fn run(self) -> Outcome {
        let modulus = self.operand.read()?;
        if let Some(objection) = verdict::objection(&modulus) {
            return Err(Status::No.because(objection));
        }
        let p = &modulus.value;
        let count = p.bits().div_ceil(self.limb_bits) as usize;
        let limbs = List { layout: Layout::LeLimbs, element_bits: self.limb_bits, count };
        let chosen = self.generator.as_ref().map(input::signed).transpose()?;
        let (found, shortfall) = self.primes_of_order(p);
        if let Some(objection) =
            chosen.as_ref().and_then(|it| verdict::objection_to_generator(&modulus, it, &found))
        {
            return Err(Status::No.because(objection));
        }
        if let Some(reason) = &shortfall {
            output::remark("note", format!("{reason}, so `non_residue` stands in for `generator`"));
        }
        let primes = shortfall.map_or(Ok(found), Err);
        let constants = FieldConstants::new(p, limbs, primes.as_ref().ok(), chosen.as_ref())
            .ok_or_else(|| bad_input("2 has no Montgomery form, which needs an odd modulus"))?;
        output::print(FieldSource { p, limbs, constants, primes, is_least: chosen.is_none() })?;
        Ok(Status::Yes)
    }

    /// The primes of p-1 that are found, and why they are not all.
    fn primes_of_order(&self, p: &Natural) -> (FactorList, Option<String>) {
        let never = || {
            output::exit_if_unread();
            false
        };
        let factors = Factors::search(&ops::predecessor(p), Some(self.timeout), &never);
        let mut primes = FactorList::EMPTY;
        for (prime, _) in factors.powers.iter().take(MAX_FACTORS) {
            primes.insert(prime);
        }
        let (bits, seconds) = (factors.rest.bits(), self.timeout.as_secs_f64());
        let shortfall = if factors.powers.len() > MAX_FACTORS {
            Some(format!("p-1 is over the limit of {MAX_FACTORS} distinct factors"))
        } else {
            (!factors.is_complete())
                .then(|| format!("{bits} bits of p-1 were not factored in {seconds} s"))
        };
        (primes, shortfall)
    }
}
