use crate::arguments::NumberArgument;
use crate::input::{self, HexOption, from_to};
use crate::outcome::{Outcome, Status, bad_input};
use crate::output::{self, Waiting};
use static_prime_core::__private::numbers::{Candidates, needs_certificate, ops};
use static_prime_core::Natural;
use std::collections::HashSet;

const PROBABLE: &str = "primes of this size are probable primes; `prove` makes sure";

/// List primes of an exact size, the largest first
#[derive(clap::Args)]
#[command(after_help = "Example:\n  static-prime find --bits 60 --one-mod '2^17' --count 4")]
pub struct Find {
    /// The size of the primes, in bits
    #[arg(long, value_name = "B", value_parser = from_to(2, Natural::MAX_BITS))]
    bits: u32,
    /// Only primes that are 1 modulo this number, formula or @FILE
    #[arg(long, value_name = "M", value_parser = input::number_argument())]
    one_mod: Option<NumberArgument>,
    /// Only safe primes
    #[arg(long)]
    safe: bool,
    /// How many primes to list
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = from_to(1, 1_000_000))]
    count: u32,
    /// Draw different ones at random, in place of the largest; not for secret primes
    #[arg(long)]
    random: bool,
}

impl Find {
    pub fn run(self) -> Outcome {
        let mut candidates = self.candidates()?;
        let (waiting, mut found) = (Waiting::new("searching"), HashSet::new());
        let mut is_drawing = self.random;
        while found.len() < self.count as usize {
            let is_wanted = |n: &Natural| {
                waiting.go_on();
                !found.contains(n.as_le_limbs())
                    && if self.safe { n.is_safe_prime() } else { n.is_prime() }
            };
            let drawn = if is_drawing { self.draw(&candidates, is_wanted)? } else { None };
            // If draws fail there are few primes left or none, and only a walk can tell.
            is_drawing = drawn.is_some();
            let Some(p) = drawn.or_else(|| candidates.rfind(is_wanted)) else {
                return Err(Status::No.because(self.shortfall(found.len())));
            };
            waiting.restart();
            if found.is_empty() && needs_certificate(&p) {
                output::remark("note", PROBABLE);
            }
            if output::print_next(&p)?.is_break() {
                break;
            }
            found.insert(p.as_le_limbs().to_vec());
        }
        Ok(Status::Yes)
    }

    fn candidates(&self) -> Outcome<Candidates> {
        let read = |argument| HexOption::PLAIN.argument(argument, input::LIST_ELSEWHERE);
        let one_mod =
            self.one_mod.as_ref().map(read).transpose()?.map_or(1u8.into(), |it| it.value);
        if one_mod.bits() == 0 {
            return Err(bad_input("`--one-mod` must be at least 1"));
        }
        let low = ops::power_of_two(self.bits - 1).expect("the size is limited");
        let high = ops::add(&low, &ops::predecessor(&low)).expect("it has that size");
        let new = if self.safe { Candidates::for_safe_primes } else { Candidates::new };
        Ok(new(&low, &high, &one_mod))
    }

    /// Draws one of the wanted candidates, each equally likely. `None` after far more draws than
    /// one should take.
    fn draw(
        &self,
        candidates: &Candidates,
        is_wanted: impl Fn(&Natural) -> bool,
    ) -> Outcome<Option<Natural>> {
        let usual = u128::from(self.bits).pow(if self.safe { 2 } else { 1 });
        let draws =
            32 * candidates.remaining().to_u128().map_or(usual, |count| count.min(32 * usual));
        // Spare bits make the remainder as good as uniform.
        let mut bytes = vec![0; (self.bits + 64).min(Natural::MAX_BITS).div_ceil(8) as usize];
        for _ in 0..draws {
            getrandom::fill(&mut bytes).map_err(|error| {
                Status::GaveUp.because(format!("the system gives no random numbers: {error}"))
            })?;
            let index = Natural::from_le_bytes(&bytes).expect("the length is limited");
            if let Some(p) = candidates.at_wrapping(&index).filter(&is_wanted) {
                return Ok(Some(p));
            }
        }
        Ok(None)
    }

    fn shortfall(&self, found: usize) -> String {
        match found {
            0 => format!("there is no such prime of {} bits", self.bits),
            _ => format!(
                "{} such primes are asked for, and {} bits have only {found}",
                self.count, self.bits
            ),
        }
    }
}
