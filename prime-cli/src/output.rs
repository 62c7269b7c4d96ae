//! Results to stdout; everything else to stderr.

use crate::outcome::{Outcome, Status, Stop, bad_input};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use std::cell::Cell;
use std::fmt::Display;
use std::io::{self, Write};
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

/// How often a spinner moves.
const TICK: Duration = Duration::from_millis(100);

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
    /// Whether the user, or the reader, wants no more.
    pub is_stopped: bool,
}

impl Results {
    #[inline]
    pub fn push(&mut self, text: &str) -> &mut Self {
        self.text += text;
        self
    }

    pub fn push_word(&mut self, n: impl itoa::Integer) -> &mut Self {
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

/// A spinner, which shows only on a terminal and goes when it is dropped.
pub fn spinner(message: impl Display) -> ProgressBar {
    let style =
        ProgressStyle::with_template("{spinner} {elapsed} {wide_msg}").expect("it is well formed");
    let spinner =
        ProgressBar::new_spinner().with_style(style).with_finish(ProgressFinish::AndClear);
    if !spinner.is_hidden() {
        spinner.set_message(message.to_string());
        spinner.enable_steady_tick(TICK);
    }
    spinner
}

/// A search with many results. It shows a spinner only while one is slow to come, since drawing
/// that takes longer than finding a small prime.
pub struct Waiting {
    message: &'static str,
    since: Cell<Instant>,
    spinner: Cell<Option<ProgressBar>>,
}

impl Waiting {
    pub fn new(message: &'static str) -> Self {
        Self { message, since: Instant::now().into(), spinner: None.into() }
    }

    /// Notes a step of the search, and shows the spinner if the wait has been long.
    pub fn go_on(&self) {
        if self.since.get().elapsed() > TICK {
            exit_if_unread();
            self.spinner.set(self.spinner.take().or_else(|| Some(spinner(self.message))));
            self.since.set(Instant::now());
        }
    }

    /// Clears the terminal for a result.
    pub fn restart(&self) {
        self.spinner.set(None);
        self.since.set(Instant::now());
    }
}

/// Whether stdout is a pipe that nobody reads any more. A write would tell only after the work.
#[cfg(unix)]
pub fn is_unread() -> bool {
    use rustix::event::{PollFd, PollFlags, Timespec, poll};
    let stdout = io::stdout();
    // macOS reports a hang-up only if some event is asked for, and this one never comes on a pipe.
    let mut watched = [PollFd::new(&stdout, PollFlags::RDBAND)];
    poll(&mut watched, Some(&Timespec::default())).is_ok()
        && watched[0].revents().intersects(PollFlags::ERR | PollFlags::HUP)
}

/// On Windows only a write tells, so a search goes on until it has a result.
#[cfg(not(unix))]
pub fn is_unread() -> bool {
    false
}

/// Ends a long search whose result would only be printed, once nobody would read it.
pub fn exit_if_unread() {
    if is_unread() {
        std::process::exit(Status::Yes as i32);
    }
}
