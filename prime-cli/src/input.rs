//! Numbers and files, as the user gives them.

use crate::arguments::NumberArgument;
use crate::foreign::Foreign;
use crate::outcome::{Outcome, Stop, bad_input};
use crate::output;
use crate::pasted::{
    is_surely_ascii, looks_like_list, may_be_parted_by_nul, with_thousands_separators,
    without_comment, without_suffixes,
};
use clap::builder::{OsStringValueParser, TypedValueParser};
use static_prime_core::__private::formula::{evaluate_text, is_scientific};
use static_prime_core::__private::proof::{decode_text, undecorated};
use static_prime_core::__private::written::{
    Notation, Number, Origin, is_blank, negative, read_limited,
};
use static_prime_core::{Certificate, Natural};
use std::fmt::Display;
use std::fs::File;
use std::io::Read;
use std::path::Path;
use std::thread;
use std::time::Duration;

pub const MAX_BYTES: usize = Certificate::MAX_BYTES;
pub const TOO_LONG: &str = "it is over the limit of 1 MiB";
pub const NOT_TEXT: &str = "it is not text in UTF-8 or UTF-16";
/// The ways to give a list, for a command that takes one and for one that does not.
pub const LIST_HERE: &str = "for a list, pass `--list`";
pub const LIST_ELSEWHERE: &str = "only `check` and `factor` take a list, with `--list`";

const MAYBE_HEX: &str = "this is not decimal; if it is hex, write `0x` before it or pass `--hex`";
const UNQUOTED: &str = "a formula with spaces needs quotes, as in \"2^255 - 19\"";
const MAX_QUOTED_CHARS: usize = 40;

/// A formula with at most this many signs that can nest takes little stack.
const MAX_SHALLOW_SIGNS: usize = 8;
const FORMULA_STACK: usize = 8 << 20;

#[derive(clap::Args, Clone, Copy)]
pub struct HexOption {
    /// Read numbers as hex without `0x`, with any spaces and colons
    #[arg(long)]
    hex: bool,
}

/// The one number of a command.
#[derive(clap::Args)]
pub struct Operand {
    /// A number, a formula in quotes, or @FILE
    #[arg(value_name = "N", value_parser = number_argument())]
    number: NumberArgument,
    #[command(flatten)]
    spelling: HexOption,
}

impl Operand {
    pub fn read(&self) -> Outcome<Number> {
        self.spelling.argument(&self.number, LIST_ELSEWHERE)
    }
}

impl HexOption {
    pub const PLAIN: Self = Self { hex: false };

    /// The one number of an argument.
    pub fn argument(self, argument: &NumberArgument, fix_for_list: &str) -> Outcome<Number> {
        let (about, text) = contents(argument, None)?;
        self.text(&text, &about, fix_for_list).map_err(|stop| stop.about(about))
    }

    /// Reads a text as one number. If it could be a list, a note `about` it or the error says how
    /// to give one.
    pub fn text(self, text: &str, about: &dyn Display, fix_for_list: &str) -> Outcome<Number> {
        let plain = without_suffixes(text);
        let number = self.parse(&plain).map_err(|mut stop| {
            if let Some(word) = with_thousands_separators(text).filter(|_| !self.hex) {
                stop.message = format!("{}; {}", stop.message, drop_the_commas(word));
            } else if looks_like_list(text) {
                stop.message = format!("{}; {fix_for_list}", stop.message);
            }
            stop
        })?;
        if let Some(parts) = joined_parts(&plain, number.origin) {
            output::remark(
                "note",
                format!("{about}: its {parts} are read as one number; {fix_for_list}"),
            );
        }
        Ok(number)
    }

    /// One number of a list that has been taken apart.
    pub fn item(self, text: &str) -> Outcome<Number> {
        self.parse(&without_suffixes(text)).map_err(|stop| stop.about(quoted(text)))
    }

    /// The radix of digits without a prefix.
    pub fn radix(self) -> u32 {
        if self.hex { 16 } else { 10 }
    }

    pub fn is_hex(self) -> bool {
        self.hex
    }

    fn parse(self, text: &str) -> Outcome<Number> {
        if self.hex {
            return Number::from_digits(text.strip_prefix('+').unwrap_or(text), Notation::Hex)
                .map_err(bad_input);
        }
        match evaluate(text) {
            Ok(number) if number.negative => Err(bad_input(negative(&number.value))),
            Ok(number) => Ok(number),
            // `1e9` is hex too, but more likely the power of ten that its own error names.
            Err(_) if Natural::from_hex(text).is_ok() && !is_scientific(text) => {
                Err(bad_input(MAYBE_HEX))
            }
            Err(fault) if text.len() <= 2 && text.chars().any(|c| "+-*/%^<>&|()".contains(c)) => {
                Err(bad_input(format!("{fault}; {UNQUOTED}")))
            }
            Err(fault) => Err(bad_input(fault)),
        }
    }
}

/// The value of a formula. One that may be deep gets a thread, since the main thread's stack is
/// only 1 MiB on Windows.
fn evaluate(text: &str) -> Result<Number, String> {
    let evaluate = || evaluate_text(text).map_err(|error| error.to_string());
    if text.matches(['(', '^', '*', '-', '\u{2212}', '\u{2013}']).count() <= MAX_SHALLOW_SIGNS {
        return evaluate();
    }
    thread::scope(|scope| {
        let thread = thread::Builder::new().stack_size(FORMULA_STACK).spawn_scoped(scope, evaluate);
        let thread = thread.map_err(|error| format!("cannot start a thread for it: {error}"))?;
        thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}

/// The fix for a word that could be one number with thousands separators.
pub fn drop_the_commas(word: &str) -> String {
    format!("for one number, drop the commas: {}", quoted(&word.replace(',', "")))
}

pub fn number_argument() -> impl TypedValueParser<Value = NumberArgument> {
    OsStringValueParser::new().map(NumberArgument::from)
}

/// How to name an argument in a message, and its text or that of its file, without comments. Under
/// `--list`, the numbers have this `list_radix`.
pub fn contents(argument: &NumberArgument, list_radix: Option<u32>) -> Outcome<(String, String)> {
    let uncommented = |text: &str| {
        let foreign = text.split(['\r', '\n']).find_map(Foreign::of_line);
        foreign.map_or(Ok(()), Foreign::refuse)?;
        let pieces = text.split_inclusive(['\r', '\n']).flat_map(|piece| {
            let (line, end) = piece.split_at(piece.trim_end_matches(['\r', '\n']).len());
            [without_comment(line, list_radix.is_some()), end]
        });
        Ok(pieces.collect::<String>())
    };
    let (about, text) = match argument.file().map(Path::new) {
        Some(path) => {
            let text = read_text(path, list_radix).and_then(|text| uncommented(&text));
            (quoted_path(path), text.map(unwrapped))
        }
        None => (quoted(&argument.text()), uncommented(&argument.text())),
    };
    let text = text.map_err(|stop| stop.about(&about))?;
    Ok((about, text))
}

/// What the parts of one number are, if they could be a list.
fn joined_parts(text: &str, origin: Origin) -> Option<&'static str> {
    // Colons show where bytes belong together.
    let is_one_block = || {
        let mut lines = text.split(['\r', '\n']).map(str::trim).filter(|line| !line.is_empty());
        text.contains(':')
            && lines.by_ref().find(|line| !line.ends_with(':')).and(lines.next()).is_none()
    };
    match origin {
        Origin::Lines(_) | Origin::Groups(_) if is_one_block() => None,
        Origin::Lines(_) => Some("lines"),
        Origin::Groups(_) => Some("groups of digits"),
        _ => {
            let is_signed_decimal = |word: &str| is_decimal(word.strip_prefix('-').unwrap_or(word));
            (words(text).count() > 1 && words(text).all(is_signed_decimal)).then_some("terms")
        }
    }
}

pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(is_blank).filter(|word| !word.is_empty())
}

/// Whether a word is a number as GNU `factor` takes them, perhaps with `_`, `'` or a suffix.
pub fn is_decimal(word: &str) -> bool {
    let is_digits = |word: &str| word.bytes().all(|byte| byte.is_ascii_digit() || byte == b'_');
    let digits = word.strip_prefix('+').unwrap_or(word);
    digits.starts_with(|first: char| first.is_ascii_digit())
        && (is_digits(digits) || is_digits(&without_suffixes(digits)))
}

fn read_text(path: &Path, list_radix: Option<u32>) -> Outcome<String> {
    let bytes = read(path)?;
    Foreign::of_bytes(&bytes).map_or(Ok(()), Foreign::refuse)?;
    let is_ascii = is_surely_ascii(&bytes)
        || list_radix.is_some_and(|radix| may_be_parted_by_nul(&bytes, radix));
    if is_ascii && bytes.len() <= MAX_BYTES {
        Ok(String::from_utf8_lossy(&bytes).into())
    } else {
        decode(&bytes)
    }
}

/// The text of a file without what a calculator prints around a number. A backslash says that the
/// number goes on, so its line end is no gap.
fn unwrapped(text: String) -> String {
    let continuations = ["\\\r\n", "\\\n", "\\\r"];
    undecorated(&continuations.iter().fold(text, |text, it| text.replace(it, "")))
}

/// Reads no more than it takes to see that the file is over the limit.
pub fn read(path: &Path) -> Outcome<Vec<u8>> {
    read_all(&mut File::open(path).map_err(unreadable)?)
}

pub fn read_all(source: &mut dyn Read) -> Outcome<Vec<u8>> {
    read_limited!(source, MAX_BYTES).map_err(unreadable)
}

pub fn unreadable(error: impl Display) -> Stop {
    bad_input(format!("cannot read it: {error}"))
}

pub fn decode(bytes: &[u8]) -> Outcome<String> {
    decode_text(bytes)
        .ok_or_else(|| bad_input(if bytes.len() > MAX_BYTES { TOO_LONG } else { NOT_TEXT }))
}

/// An argument that may start with a minus sign.
pub fn signed(argument: &NumberArgument) -> Outcome<Number> {
    match evaluate(&without_suffixes(&argument.text())) {
        Ok(number) if number.negative => Ok(number),
        _ => HexOption::PLAIN.argument(argument, LIST_ELSEWHERE),
    }
}

pub fn from_to(least: u32, greatest: u32) -> impl TypedValueParser<Value = u32> {
    clap::value_parser!(u32).range(i64::from(least)..=i64::from(greatest))
}

pub fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.strip_suffix('s').unwrap_or(text).parse().ok();
    seconds
        .and_then(|it| Duration::try_from_secs_f64(it).ok())
        .ok_or("expected seconds, as in `60` or `0.5`")
}

/// The start of the user's text, in a form that a terminal only shows.
pub fn quoted(text: &str) -> String {
    let start: String = text.chars().take(MAX_QUOTED_CHARS).collect();
    format!("{start:?}{}", if start.len() < text.len() { "..." } else { "" })
}

pub fn quoted_path(path: &Path) -> String {
    format!("{:?}", path.to_string_lossy())
}
