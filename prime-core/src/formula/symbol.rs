//! What the readers of a formula hand to its evaluator, and what comes back.

use super::signed::Operator;
use crate::natural::error::NaturalError;
use crate::natural::number::Natural;
use crate::written::range::Range;
use core::fmt;

/// The most levels of nesting.
pub const MAX_DEPTH: usize = 64;
/// The most numbers and signs.
pub const MAX_SYMBOLS: usize = 2048;

/// The value of a formula, with the type that its suffixes give it.
#[derive(Clone)]
pub struct Evaluated {
    /// Without its sign.
    pub value: Natural,
    /// Never set for 0.
    pub negative: bool,
    /// The type, which may be too small for the value.
    pub suffix: Option<Range>,
    /// Of the first number in it that is not decimal.
    pub radix: u32,
}

/// A number or a sign.
#[derive(Clone)]
#[allow(missing_docs, clippy::large_enum_variant)] // There is no allocator to box a number with.
pub enum Symbol {
    Number(Evaluated),
    Operator(Operator),
    /// `.pow`, before its parenthesis.
    PowMethod,
    Open,
    Close,
}

/// What is wrong with a formula.
#[derive(Clone, Copy)]
pub enum Complaint {
    /// In words.
    Text(&'static str),
    /// A number cannot be read.
    Digits(NaturalError),
    /// It has two suffixes.
    Mixes(&'static str, &'static str),
}

impl Complaint {
    /// For a formula over `MAX_DEPTH`.
    pub const TOO_DEEP: Self =
        Self::Text("the formula is over the limit of 64 levels of nesting; flatten it");
    /// For one over `MAX_SYMBOLS`.
    pub const TOO_LONG: Self =
        Self::Text("the formula is over the limit of 2,048 numbers and signs; write out its value");
}

impl fmt::Display for Complaint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) => f.write_str(text),
            Self::Digits(error) => error.fmt(f),
            Self::Mixes(a, b) => write!(f, "this mixes `{a}` and `{b}`; keep one suffix"),
        }
    }
}

/// Why a formula has no value. In a string, a `Place` is a count of characters, from 1.
#[derive(Clone, Copy)]
pub struct Fault<Place> {
    /// What is wrong.
    pub complaint: Complaint,
    /// `None` if it is about the whole.
    pub place: Option<Place>,
}

impl fmt::Display for Fault<usize> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(position) = self.place {
            write!(f, "at position {position}: ")?;
        }
        self.complaint.fmt(f)
    }
}
