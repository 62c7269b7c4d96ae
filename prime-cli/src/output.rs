//! Results to stdout; everything else to stderr.

use crate::outcome::{Outcome, Status, Stop, bad_input};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use std::fmt::Display;
use std::io::{self, Write};
use std::ops::ControlFlow;
use std::time::Duration;

/// Prints one result of many. It breaks if the reader has gone, which is no error.
pub fn print_next(result: impl Display) -> Outcome<ControlFlow<()>> {
    write(format!("{result}\n").as_bytes())
}

fn write(bytes: &[u8]) -> Outcome<ControlFlow<()>> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(bytes).and_then(|()| stdout.flush()) {
        Ok(()) => Ok(ControlFlow::Continue(())),
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(ControlFlow::Break(())),
        Err(error) => Err(bad_input(format!("cannot write the result: {error}"))),
    }
}

pub fn print(result: impl Display) -> Outcome<()> {
    print_next(result).map(drop)
}

/// The lines for a list of numbers, gathered so that a million take few system calls.
#[derive(Default)]
pub struct Results {
    text: String,
    /// Whether the reader has gone.
    pub is_closed: bool,
    /// Whether the user wants no more.
    pub is_stopped: bool,
}

impl Results {
    pub fn push(&mut self, text: &str) -> &mut Self {
        self.text += text;
        self
    }

    pub fn push_word(&mut self, n: u64) -> &mut Self {
        self.push(itoa::Buffer::new().format(n))
    }

    pub fn is_full(&self) -> bool {
        self.text.len() >= 1 << 15
    }

    pub fn flush(&mut self) -> Outcome<()> {
        let written = write(self.text.as_bytes());
        self.text.clear();
        self.is_closed |= written?.is_break();
        Ok(())
    }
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
