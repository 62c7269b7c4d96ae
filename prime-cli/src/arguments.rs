//! Lets a number on the command line start with a minus sign, and a file have any name.

use crate::output;
use clap::Parser;
use clap::builder::{PathBufValueParser, TypedValueParser};
use clap::error::ErrorKind;
use clap_lex::OsStrExt;
use std::ffi::{OsStr, OsString};
use std::path::PathBuf;

/// Hides a minus sign from clap. No real argument holds this character.
const SHIELD: &str = "\0";

const SINGLE_QUOTES: &str = "an argument starts with ', which cmd.exe does not take as a quote; \
    write double quotes, as in \"2^255 - 19\"";

/// An argument that is a number, a formula or `@FILE`.
#[derive(Clone)]
pub struct NumberArgument(OsString);

impl From<OsString> for NumberArgument {
    fn from(argument: OsString) -> Self {
        Self(unshielded(&argument))
    }
}

impl NumberArgument {
    /// The name after `@`.
    pub fn file(&self) -> Option<&OsStr> {
        self.0.strip_prefix("@")
    }

    pub fn text(&self) -> std::borrow::Cow<'_, str> {
        self.0.to_string_lossy()
    }
}

/// The parser of an argument that is the name of a file.
pub fn path() -> impl TypedValueParser<Value = PathBuf> {
    PathBufValueParser::new().map(|path| unshielded(path.as_os_str()).into())
}

fn unshielded(argument: &OsStr) -> OsString {
    argument.strip_prefix(SHIELD).unwrap_or(argument).into()
}

/// Parses the command line, or exits with clap's error.
///
/// clap takes `-0x3` for options, and its own setting to allow that would take the real options
/// after a list of numbers for more of them.
pub fn parse<Cli: Parser>() -> Cli {
    let shielded = std::env::args_os().map(|argument| match argument.as_encoded_bytes() {
        [b'-', b'0'..=b'9' | b'(' | b' ', ..] => {
            [SHIELD.as_ref(), &*argument].into_iter().collect()
        }
        _ => argument,
    });
    let parsed = Cli::try_parse().or_else(|error| match error.kind() {
        ErrorKind::UnknownArgument => Cli::try_parse_from(shielded).or(Err(error)),
        _ => Err(error),
    });
    parsed.unwrap_or_else(|error| {
        // Without stderr there is nowhere left to complain.
        let _ = error.print();
        if error.use_stderr() {
            note_single_quotes();
        }
        std::process::exit(error.exit_code())
    })
}

/// After an error, points out an argument that starts with `'`. cmd.exe passes that on, and has by
/// then dropped any `^` inside.
pub fn note_single_quotes() {
    if std::env::args_os().skip(1).any(|argument| argument.starts_with("'")) {
        output::remark("note", SINGLE_QUOTES);
    }
}
