use crate::arguments;
use crate::destination::Destination;
use crate::input::{Operand, quoted_path};
use crate::outcome::{Outcome, Status, bad_input};
use crate::output;
use crate::verdict;
use static_prime_core::__private::numbers::ops;
use static_prime_core::__private::proof::MAX_PROVER_BITS;
use static_prime_core::{Certificate, Natural, Progress, ProveError, prove_with_progress};
use std::io;
use std::path::{Path, PathBuf};

/// Write a certificate that proves a number of up to 2,048 bits prime
#[derive(clap::Args)]
#[command(after_help = "Example:\n  static-prime prove \"2^255 - 19\" -o p.cert")]
pub struct Prove {
    #[command(flatten)]
    operand: Operand,
    /// Write the certificate to this file, which is replaced only once the proof is complete
    /// [default: stdout]
    #[arg(short, long, value_name = "FILE", value_parser = arguments::path())]
    output: Option<PathBuf>,
    /// Prove a safe prime: the certificate is that of (N-1)/2, which covers both
    #[arg(long)]
    safe: bool,
}

impl Prove {
    pub fn run(self) -> Outcome {
        let n = self.operand.read()?;
        let subject = ops::shr(&n.value, self.safe.into());
        if subject.bits() > MAX_PROVER_BITS {
            return Err(bad_input(ProveError::TooLarge));
        }
        let objection =
            if self.safe { verdict::objection_to_safe(&n) } else { verdict::objection(&n) };
        if let Some(objection) = objection {
            return Err(Status::No.because(objection));
        }
        match self.output.as_deref().filter(|&path| path != Path::new("-")) {
            None => output::print(prove(&subject, output::exit_if_unread)?)?,
            Some(path) => {
                let unwritable = |error: io::Error| {
                    bad_input(format!("cannot write {}: {error}", quoted_path(path)))
                };
                let destination = Destination::new(path).map_err(unwritable)?;
                let certificate = prove(&subject, || ())?;
                destination.write(&format!("{certificate}\n")).map_err(unwritable)?;
            }
        }
        Ok(Status::Yes)
    }
}

fn prove(n: &Natural, at_each_step: fn()) -> Outcome<Certificate> {
    let spinner = output::spinner("proving");
    let report = |progress| {
        at_each_step();
        spinner.set_message(match progress {
            Progress::Descending { bits, .. } => format!("searching at {bits} bits"),
            Progress::Constructing { step, steps, .. } => {
                format!("building curve {step} of {steps}")
            }
            _ => "verifying".into(),
        });
    };
    prove_with_progress(n, report).map_err(|error| Status::GaveUp.because(error))
}
