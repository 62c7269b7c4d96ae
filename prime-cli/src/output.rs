//! Results to stdout; everything else to stderr.

use crate::outcome::{Outcome, Status, Stop, bad_input};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use std::fmt::Display;
use std::io::{self, Write};
use std::ops::ControlFlow;
use std::time::Duration;

/// Prints one result of many. It breaks if the reader has gone, which is no error.
pub fn print_next(result: impl Display) -> Outcome<ControlFlow<()>> {
    match writeln!(io::stdout(), "{result}") {
        Ok(()) => Ok(ControlFlow::Continue(())),
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(ControlFlow::Break(())),
        Err(error) => Err(bad_input(format!("cannot write the result: {error}"))),
    }
}

pub fn print(result: impl Display) -> Outcome<()> {
    print_next(result).map(drop)
}

pub fn remark(kind: &str, message: impl Display) {
    // Without stderr there is nowhere left to complain.
    let _ = writeln!(io::stderr(), "{kind}: {message}");
}

pub fn report(Stop { status, message }: Stop) -> Status {
    remark("error", message);
    status
}

/// Shows only on a terminal, and goes when it is dropped.
pub fn spinner(message: impl Display) -> ProgressBar {
    let style =
        ProgressStyle::with_template("{spinner} {elapsed} {wide_msg}").expect("it is well formed");
    let spinner =
        ProgressBar::new_spinner().with_style(style).with_finish(ProgressFinish::AndClear);
    if !spinner.is_hidden() {
        spinner.set_message(message.to_string());
        spinner.enable_steady_tick(Duration::from_millis(100));
    }
    spinner
}
