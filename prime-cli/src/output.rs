//! Results to stdout or a file; everything else to stderr.

use crate::outcome::{Outcome, Status, Stop, bad_input};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use std::fmt::Display;
use std::fs;
use std::io::{self, Write};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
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

/// A file that gets its whole new text or keeps its old one.
pub enum Destination {
    File(PathBuf),
    /// A device or a pipe, which must not be replaced.
    Stream(fs::File),
}

impl Destination {
    /// Finds out before the work whether the file can be written, and leaves nothing behind.
    pub fn new(path: &Path) -> io::Result<Self> {
        let path = match path.metadata() {
            Ok(metadata) => {
                let file = fs::OpenOptions::new().append(true).open(path)?;
                if !metadata.is_file() {
                    return Ok(Self::Stream(file));
                }
                // A link stays a link.
                path.canonicalize()?
            }
            Err(_) => std::path::absolute(path)?,
        };
        temporary_beside(&path)?;
        Ok(Self::File(path))
    }

    pub fn write(self, text: &str) -> io::Result<()> {
        let path = match self {
            Self::File(path) => path,
            Self::Stream(mut stream) => return stream.write_all(text.as_bytes()),
        };
        let mut temporary = temporary_beside(&path)?;
        temporary.write_all(text.as_bytes())?;
        if let Ok(old) = path.metadata() {
            temporary.as_file().set_permissions(old.permissions())?;
        }
        temporary.as_file().sync_all()?;
        Ok(temporary.persist(path).map(drop)?)
    }
}

/// With the permissions of any new file, where those of a temporary one would be private.
fn temporary_beside(path: &Path) -> io::Result<tempfile::NamedTempFile> {
    let folder = path.parent().unwrap_or(path);
    tempfile::Builder::new().make_in(folder, |name| fs::File::create_new(name))
}
