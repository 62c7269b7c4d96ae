use crate::input::{self, Spelling};
use crate::outcome::{Outcome, Status, bad_input};
use crate::{output, verdict};
use static_prime_core::__private::written::Number;
use std::ops::ControlFlow;

/// Say whether each number is prime, and if not, why
#[derive(clap::Args)]
#[command(after_help = "Example:\n  static-prime check 65537 '2^255 - 19'")]
pub struct Check {
    /// Numbers, formulas in quotes, or @FILE; with none, one a line from stdin
    #[arg(value_name = "N", allow_negative_numbers = true)]
    numbers: Vec<String>,
    #[command(flatten)]
    spelling: Spelling,
}

impl Check {
    pub fn run(self) -> Outcome {
        if self.numbers.is_empty() {
            return self.run_on_stdin();
        }
        // All are read first: the pieces of a formula without quotes must get no verdicts.
        let numbers = self.numbers.iter().map(|argument| self.spelling.argument(argument));
        let numbers = numbers.collect::<Outcome<Vec<_>>>()?;
        numbers.iter().try_fold(Status::Yes, |status, n| Ok(status.max(check(n)?.0)))
    }

    /// A bad line is reported, and does not stop the rest.
    fn run_on_stdin(&self) -> Outcome {
        let mut worst = None;
        for line in input::stdin_lines() {
            let (index, line) = line?;
            let (status, flow) = match self.spelling.text(&line) {
                Ok(n) => check(&n)?,
                Err(stop) => {
                    (output::report(stop.about(format!("line {index}"))), ControlFlow::Continue(()))
                }
            };
            worst = worst.max(Some(status));
            if flow.is_break() {
                break;
            }
        }
        worst.ok_or_else(|| bad_input("no number was given, as an argument or on stdin"))
    }
}

fn check(n: &Number) -> Outcome<(Status, ControlFlow<()>)> {
    Ok(match verdict::objection(n) {
        Some(objection) => (Status::No, output::print_next(objection)?),
        None => (Status::Yes, output::print_next(verdict::passed(n))?),
    })
}
