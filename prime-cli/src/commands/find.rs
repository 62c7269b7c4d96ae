use crate::arguments::NumberArgument;
use crate::input::{self, HexOption, from_to};
use crate::outcome::{Outcome, Status, Stop, bad_input};
use crate::output::{self, Results, Waiting};
use static_prime_core::__private::numbers::{
    Candidates, Direction, PrimeKind, needs_certificate, ops,
};
use static_prime_core::{Natural, primes_in};
use std::collections::HashSet;

const PROBABLE: &str = "primes of this size are probable primes; `prove` makes sure";

/// List primes of an exact size, the largest first
#[derive(clap::Args)]
#[command(after_help = "Example:\n  static-prime find --bits 60 --one-mod \"2^17\" --count 4")]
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

/// The numbers among which the primes are sought.
struct Range {
    low: Natural,
    high: Natural,
    one_mod: Natural,
}

impl Find {
    pub fn run(self) -> Outcome {
        let range = self.range()?;
        let is_plain = !self.safe && !self.random && range.one_mod.bits() == 1;
        match (range.low.to_u128(), range.high.to_u128()) {
            (Some(low), Some(high)) if is_plain => self.list(primes_in(low..=high).rev()),
            _ => self.search(&range),
        }
    }

    fn range(&self) -> Outcome<Range> {
        let read = |argument| HexOption::PLAIN.argument(argument, input::LIST_ELSEWHERE);
        let one_mod =
            self.one_mod.as_ref().map(read).transpose()?.map_or(1u8.into(), |it| it.value);
        if one_mod.bits() == 0 {
            return Err(bad_input("`--one-mod` must be at least 1"));
        }
        let low = ops::power_of_two(self.bits - 1).expect("the size is limited");
        let high = ops::add(&low, &ops::predecessor(&low)).expect("it has that size");
        Ok(Range { low, high, one_mod })
    }

    /// Prints primes that come so fast that they are best written in batches.
    fn list(&self, mut primes: impl Iterator<Item = u128>) -> Outcome {
        let mut results = Results::default();
        for found in 0..self.count {
            let Some(p) = primes.next() else {
                results.flush()?;
                return Err(self.shortfall(found));
            };
            if found == 0 {
                note_if_probable(&p.into());
            }
            if results.push_word(p).push("\n").is_full() {
                results.flush()?;
            }
            if results.is_closed {
                break;
            }
        }
        results.flush().map(|()| Status::Yes)
    }

    /// Prints each prime as soon as it is found.
    fn search(&self, range: &Range) -> Outcome {
        let new = if self.safe { Candidates::for_safe_primes } else { Candidates::new };
        let candidates = new(&range.low, &range.high, &range.one_mod);
        let mut from_top = candidates.clone().sieved(self.kind(), Direction::Descending);
        let waiting = Waiting::new("searching");
        let mut drawn_before = HashSet::new();
        let mut is_drawing = self.random;
        for found in 0..self.count {
            let is_wanted = |n: &Natural| {
                waiting.go_on();
                !drawn_before.contains(n.as_le_limbs())
                    && if self.safe { n.is_safe_prime() } else { n.is_prime() }
            };
            let drawn = if is_drawing { self.draw(range, &candidates, is_wanted)? } else { None };
            // If draws fail there are few primes left or none, and only a walk can tell.
            is_drawing = drawn.is_some();
            let p =
                drawn.or_else(|| from_top.find(is_wanted)).ok_or_else(|| self.shortfall(found))?;
            waiting.restart();
            if found == 0 {
                note_if_probable(&p);
            }
            if output::print_next(&p)?.is_break() {
                break;
            }
            if is_drawing {
                drawn_before.insert(p.as_le_limbs().to_vec());
            }
        }
        Ok(Status::Yes)
    }

    fn kind(&self) -> PrimeKind {
        if self.safe { PrimeKind::Safe } else { PrimeKind::Any }
    }

    /// Draws one of the wanted candidates. `None` after far more draws than one should take.
    ///
    /// Each is equally likely, unless there are over 2^64 candidates. Then it takes the first after
    /// a random point, so that the sieve can spare it most tests.
    fn draw(
        &self,
        range: &Range,
        candidates: &Candidates,
        is_wanted: impl Fn(&Natural) -> bool,
    ) -> Outcome<Option<Natural>> {
        let remaining = candidates.remaining();
        let usual = u128::from(self.bits).pow(if self.safe { 2 } else { 1 });
        let attempts = 32 * remaining.to_u128().map_or(usual, |count| count.min(32 * usual));
        // Spare bits make the remainder as good as uniform.
        let mut bytes = vec![0; (self.bits + 64).min(Natural::MAX_BITS).div_ceil(8) as usize];
        for _ in 0..attempts {
            getrandom::fill(&mut bytes).map_err(|error| {
                Status::GaveUp.because(format!("the system gives no random numbers: {error}"))
            })?;
            let index = Natural::from_le_bytes(&bytes).expect("the length is limited");
            let drawn = match candidates.at_wrapping(&index) {
                Some(start) if remaining.bits() > u64::BITS => {
                    let onward = Candidates::new(&start, &range.high, &range.one_mod);
                    onward.sieved(self.kind(), Direction::Ascending).find(&is_wanted)
                }
                candidate => candidate.filter(&is_wanted),
            };
            if drawn.is_some() {
                return Ok(drawn);
            }
        }
        Ok(None)
    }

    fn shortfall(&self, found: u32) -> Stop {
        Status::No.because(match found {
            0 => format!("there is no such prime of {} bits", self.bits),
            _ => format!(
                "{} such primes are asked for, and {} bits have only {found}",
                self.count, self.bits
            ),
        })
    }
}

fn note_if_probable(p: &Natural) {
    if needs_certificate(p) {
        output::remark("note", PROBABLE);
    }
}
