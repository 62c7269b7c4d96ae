use crate::list::{ListedNumber, NumberList};
use crate::outcome::{Outcome, Status};
use crate::output::Results;
use crate::verdict;
use static_prime_core::__private::numbers::least_factor;
use static_prime_core::__private::written::{Form, Number};

/// Say whether each number is prime, and if not, why
#[derive(clap::Args)]
#[command(after_help = "Example:\n  static-prime check 65537 \"2^255 - 19\"")]
pub struct Check {
    #[command(flatten)]
    list: NumberList,
}

impl Check {
    pub fn run(self) -> Outcome {
        self.list.run(|results: &mut Results, item: ListedNumber<'_>| {
            Ok(match item {
                ListedNumber::Word { value: value @ 2.., is_hex } => {
                    check_word(results, value, is_hex)
                }
                ListedNumber::Word { value, .. } => {
                    check(results, &Number::new(value.into(), Form::Formula))
                }
                ListedNumber::Wide(number) => check(results, number),
            })
        })
    }
}

fn check(results: &mut Results, n: &Number) -> Status {
    let (status, line) = match verdict::objection(n) {
        Some(objection) => (Status::No, objection),
        None => (Status::Yes, verdict::passed(n)),
    };
    results.push(&line).push("\n");
    status
}

/// The line of `check`, without its kilobytes of number and message.
fn check_word(results: &mut Results, n: u64, is_hex: bool) -> Status {
    if is_hex {
        results.push(&format!("{n:#x}"));
    } else {
        results.push_word(n);
    }
    let factor = least_factor(n);
    if factor == n {
        results.push(" is prime\n");
        return Status::Yes;
    }
    results.push(" is not prime: ").push_word(factor).push(" divides it\n");
    Status::No
}
