//! Why a certificate cannot be read.

use crate::natural::character::Character;
use core::fmt;

/// Why a text is not a [`Certificate`](crate::Certificate).
///
/// ```
/// # use static_prime_core as static_prime;
/// let error = "[[101, 3".parse::<static_prime::Certificate>().unwrap_err();
/// assert_eq!(error.to_string(), "the text is truncated: it ends where `,` should follow");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseCertificateError(pub(super) Cause);

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Cause {
    Empty,
    TooLong,
    NotText,
    OtherKind(&'static str),
    Zero,
    BareTooLarge,
    Truncated { expected: &'static str },
    Unexpected { expected: &'static str, found: char, location: Location },
    TooDeep(Location),
    NumberTooLarge(Location),
}

/// A position in the text, counted from 1 and in characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Location {
    pub(super) line: usize,
    pub(super) column: usize,
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}, column {}", self.line, self.column)
    }
}

const FORMAT: &str = "the elliptic-curve kind that PARI/GP's `primecert(N)` prints";

const EMPTY: &str = "the text is empty; gp leaves an empty file when its stack overflows, so run \
    it as `gp -q -s 1G`";

impl fmt::Display for ParseCertificateError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Cause::Empty => f.write_str(EMPTY),
            Cause::TooLong => f.write_str("the text is over the limit of 1 MiB"),
            Cause::NotText => write!(
                f,
                "this is not text in UTF-8 or UTF-16; only {FORMAT} is \
                read"
            ),
            Cause::OtherKind(kind) => write!(f, "this is {kind}; only {FORMAT} is read"),
            Cause::Zero => f.write_str(
                "the text is `0`, which `primecert` prints for a number that is not prime",
            ),
            Cause::BareTooLarge => write!(
                f,
                "a bare number is a certificate only below 2^64; this one needs steps, in {FORMAT}"
            ),
            Cause::Truncated { expected } => {
                write!(f, "the text is truncated: it ends where {expected} should follow")
            }
            Cause::Unexpected { expected, found, location } => {
                let found = Character::new(found);
                let found = found.as_str();
                write!(f, "{location}: expected {expected}, found {found}; only {FORMAT} is read")
            }
            Cause::TooDeep(location) => write!(
                f,
                "{location}: nested too deeply; a step is `[N, t, s, a, [x, y]]`, in {FORMAT}"
            ),
            Cause::NumberTooLarge(location) => {
                write!(f, "{location}: the number is over the limit of 4,096 bits")
            }
        }
    }
}

impl core::error::Error for ParseCertificateError {}
