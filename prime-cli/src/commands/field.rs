use crate::factoring::Factors;
use crate::input::{self, Operand};
use crate::outcome::{Outcome, Status, bad_input};
use crate::source::FieldSource;
use crate::{output, verdict};
use clap::value_parser;
use static_prime_core::__private::check::{FactorList, FieldConstants, MAX_FACTORS};
use static_prime_core::__private::numbers::ops;
use static_prime_core::__private::written::{Layout, List};
use static_prime_core::Natural;
use std::time::Duration;

/// Print the constants of a prime field as Rust, with the `assert_prime!` that checks them
#[derive(clap::Args)]
#[command(after_help = "Example:\n  static-prime field '2^255 - 19' --limb-bits 51")]
pub struct Field {
    #[command(flatten)]
    operand: Operand,
    /// The bits of each limb; up to 32 the limbs are `u32`, and else `u64`
    #[arg(long, value_name = "K", default_value_t = 64, value_parser = value_parser!(u32).range(1..=64))]
    limb_bits: u32,
    /// How long to factor N-1; after that a non-residue stands in for the generator
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = input::seconds)]
    timeout: Duration,
}

impl Field {
    pub fn run(self) -> Outcome {
        let modulus = self.operand.read()?;
        if let Some(objection) = verdict::objection(&modulus) {
            return Err(Status::No.because(objection));
        }
        let p = &modulus.value;
        let count = p.bits().div_ceil(self.limb_bits) as usize;
        let limbs = List { layout: Layout::LeLimbs, element_bits: self.limb_bits, count };
        let primes = self.primes_of_order(p);
        if let Err(reason) = &primes {
            output::remark("note", format!("{reason}, so `non_residue` stands in for `generator`"));
        }
        let constants = FieldConstants::new(p, limbs, primes.as_ref().ok())
            .ok_or_else(|| bad_input("2 has no Montgomery form, which needs an odd modulus"))?;
        output::print(FieldSource { p, limbs, constants, primes })?;
        Ok(Status::Yes)
    }

    /// The error says why there is no list of them.
    fn primes_of_order(&self, p: &Natural) -> Result<FactorList, String> {
        let factors = Factors::search(&ops::predecessor(p), Some(self.timeout), &|| false);
        if factors.powers.len() > MAX_FACTORS {
            return Err(format!("p-1 is over the limit of {MAX_FACTORS} distinct factors"));
        }
        if !factors.is_complete() {
            let (bits, seconds) = (factors.rest.bits(), self.timeout.as_secs_f64());
            return Err(format!("{bits} bits of p-1 were not factored in {seconds} s"));
        }
        let mut primes = FactorList::EMPTY;
        for (prime, _) in &factors.powers {
            primes.insert(prime);
        }
        Ok(primes)
    }
}
