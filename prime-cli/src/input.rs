//! Numbers and files, as the user gives them.

use crate::outcome::{Outcome, bad_input};
use crate::output;
use static_prime_core::__private::formula::evaluate_text;
use static_prime_core::__private::proof::{decode_text, is_utf16, undecorated};
use static_prime_core::__private::written::{Notation, Number, is_blank, negative, read_limited};
use static_prime_core::{Certificate, Natural};
use std::fs::File;
use std::io::{self, BufRead, Read};
use std::path::Path;
use std::time::Duration;

const MAX_BYTES: usize = Certificate::MAX_BYTES;
const TOO_LONG: &str = "it is over the limit of 1 MiB";
const NOT_TEXT: &str = "it is not text in UTF-8 or UTF-16";
const MAX_QUOTED_CHARS: usize = 40;

#[derive(clap::Args, Clone, Copy)]
pub struct Spelling {
    /// Read numbers as hex without `0x`, with any spaces and colons
    #[arg(long)]
    hex: bool,
}

/// The one number of a command.
#[derive(clap::Args)]
pub struct Operand {
    /// A number, a formula in quotes, or @FILE
    #[arg(value_name = "N", allow_negative_numbers = true)]
    number: String,
    #[command(flatten)]
    spelling: Spelling,
}

impl Operand {
    pub fn read(&self) -> Outcome<Number> {
        self.spelling.argument(&self.number)
    }
}

impl Spelling {
    pub const PLAIN: Self = Self { hex: false };

    /// A number, a formula, or `@FILE`.
    pub fn argument(self, argument: &str) -> Outcome<Number> {
        match argument.strip_prefix('@') {
            Some(path) => {
                self.file(path.as_ref()).map_err(|stop| stop.about(quoted_path(path.as_ref())))
            }
            None => self.text(argument).map_err(|stop| stop.about(quoted(argument))),
        }
    }

    fn file(self, path: &Path) -> Outcome<Number> {
        let text = decode(&read(path)?)?;
        let number = self.text(&undecorated(&text))?;
        // Hex is often wrapped, but lines of decimal digits may have been meant as a list.
        let lines = text
            .split(['\r', '\n'])
            .filter(|line| line.ends_with(|last: char| last.is_ascii_digit()));
        if number.radix == 10 && lines.count() > 1 {
            let advice = "its lines are read as one number; `check` takes a list on stdin";
            output::remark("note", format!("{}: {advice}", quoted_path(path)));
        }
        Ok(number)
    }

    pub fn text(self, text: &str) -> Outcome<Number> {
        if self.hex {
            return Number::from_digits(text, Notation::Hex).map_err(bad_input);
        }
        match evaluate_text(text) {
            Ok(number) if number.negative => Err(bad_input(negative(&number.value))),
            Ok(number) => Ok(number),
            Err(_) if Natural::from_hex(text).is_ok() => Err(bad_input(
                "this is not decimal; if it is hex, write `0x` before it or pass `--hex`",
            )),
            Err(fault) if text.len() <= 2 && text.chars().any(|c| "+-*/%^<>&|()".contains(c)) => {
                Err(bad_input(format!(
                    "{fault}; a formula with spaces needs quotes, as in '2^255 - 19'"
                )))
            }
            Err(fault) => Err(bad_input(fault)),
        }
    }
}

/// Reads no more than it takes to see that the file is over the limit.
pub fn read(path: &Path) -> Outcome<Vec<u8>> {
    File::open(path)
        .and_then(|file| read_limited!(file, MAX_BYTES))
        .map_err(|error| bad_input(format!("cannot read it: {error}")))
}

fn decode(bytes: &[u8]) -> Outcome<String> {
    decode_text(bytes)
        .ok_or_else(|| bad_input(if bytes.len() > MAX_BYTES { TOO_LONG } else { NOT_TEXT }))
}

/// The lines of stdin that are not blank, with their numbers, as they come. UTF-16 is read at once.
pub fn stdin_lines() -> impl Iterator<Item = Outcome<(usize, String)>> {
    let mut stdin = io::stdin().lock();
    let mut read_piece = move || {
        if is_utf16(stdin.fill_buf()?) {
            return read_limited!(&mut stdin, MAX_BYTES);
        }
        let mut line = Vec::new();
        stdin.by_ref().take(MAX_BYTES as u64 + 1).read_until(b'\n', &mut line).map(|_| line)
    };
    let pieces = std::iter::from_fn(move || match read_piece() {
        Ok(bytes) => (!bytes.is_empty()).then(|| decode(&bytes)),
        Err(error) => Some(Err(bad_input(error))),
    });
    let lines = pieces.flat_map(|piece| match piece {
        Ok(text) => {
            text.lines().flat_map(|line| line.split('\r')).map(|line| Ok(line.to_owned())).collect()
        }
        Err(stop) => vec![Err(stop)],
    });
    (1..).zip(lines).filter_map(|(index, line): (_, Outcome<String>)| match line {
        Ok(line) => (!line.chars().all(is_blank)).then_some(Ok((index, line))),
        Err(stop) => Some(Err(stop.about(format!("line {index}")))),
    })
}

pub fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.strip_suffix('s').unwrap_or(text).parse().ok();
    seconds
        .and_then(|it| Duration::try_from_secs_f64(it).ok())
        .ok_or("expected seconds, as in `60` or `0.5`")
}

/// The start of the user's text, in a form that a terminal only shows.
fn quoted(text: &str) -> String {
    let start: String = text.chars().take(MAX_QUOTED_CHARS).collect();
    format!("{start:?}{}", if start.len() < text.len() { "..." } else { "" })
}

pub fn quoted_path(path: &Path) -> String {
    format!("{:?}", path.to_string_lossy())
}
