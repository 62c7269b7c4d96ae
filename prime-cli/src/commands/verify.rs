use crate::input::{self, quoted_path};
use crate::outcome::{Outcome, Status, bad_input};
use crate::{arguments, output, verdict};
use static_prime_core::__private::numbers::ops;
use static_prime_core::__private::written::{Form, Number};
use static_prime_core::Certificate;
use std::path::PathBuf;

/// Check a certificate, ours or PARI/GP's, and print the number that it proves prime
#[derive(clap::Args)]
#[command(after_help = "Example:\n  static-prime verify p.cert")]
pub struct Verify {
    /// The certificate, or - for stdin
    #[arg(value_parser = arguments::path())]
    file: PathBuf,
    /// Take the certificate as that of (N-1)/2, and check that N is a safe prime
    #[arg(long)]
    safe: bool,
}

impl Verify {
    pub fn run(self) -> Outcome {
        let (about, bytes) = if self.file.as_os_str() == "-" {
            ("stdin".into(), input::read_all(&mut std::io::stdin()))
        } else {
            (quoted_path(&self.file), input::read(&self.file))
        };
        output::print(
            bytes.and_then(|bytes| self.verify(&bytes)).map_err(|stop| stop.about(about))?,
        )?;
        Ok(Status::Yes)
    }

    fn verify(&self, bytes: &[u8]) -> Outcome<String> {
        let certificate = Certificate::from_bytes(bytes).map_err(bad_input)?;
        let _spinner = output::spinner("verifying");
        certificate.verify().map_err(|error| Status::No.because(error))?;
        let proved = certificate.number();
        if !self.safe {
            return Ok(format!("{proved} is prime"));
        }
        let p = ops::add(&proved, &proved).and_then(|twice| ops::add(&twice, &1u8.into()));
        let p = Number::new(p.expect("a certificate has at most 4,096 bits"), Form::Formula);
        match verdict::objection_to_safe(&p) {
            None => Ok(format!("{} is a safe prime", p.value)),
            Some(objection) => Err(Status::No.because(format!(
                "it proves its number q prime, but `--safe` is about 2q + 1, and {objection}"
            ))),
        }
    }
}
