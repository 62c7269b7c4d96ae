//! What the readers of a formula hand to its evaluator.

use proc_macro2::Span;
use static_prime_core::__private::{Operator, Range};
use static_prime_core::Natural;

pub const MAX_DEPTH: usize = 64;
pub const MAX_SYMBOLS: usize = 2048;

/// The value of a formula, with the type that its suffixes give it.
pub struct Evaluated {
    /// Without its sign.
    pub value: Natural,
    pub negative: bool,
    pub suffix: Option<Range>,
    /// Of the first number in it that is not decimal.
    pub radix: u32,
}

impl Evaluated {
    /// Refuses a value that the type of its suffix does not hold. Only const evaluation knows the
    /// size of the target's `usize`.
    pub fn fitting(self) -> Result<Self, String> {
        let range =
            self.suffix.filter(|range| !range.depends_on_target() || self.value.bits() > 128);
        match range.and_then(|range| range.misfit(&self.value, self.radix)) {
            Some(message) => Err(message.to_string()),
            None => Ok(self),
        }
    }
}

#[derive(Clone, Copy)]
pub enum Place {
    Whole,
    Token(Span),
    /// In characters of a string, counted from 1.
    Position(usize),
}

impl Place {
    pub fn fault(self, message: impl std::fmt::Display) -> Fault {
        Fault { message: message.to_string(), place: self }
    }

    pub fn too_deep(self) -> Fault {
        self.fault(format!(
            "the formula is over the limit of {MAX_DEPTH} levels of nesting; flatten it"
        ))
    }
}

pub struct Fault {
    pub message: String,
    pub place: Place,
}

pub enum Symbol {
    Number(Box<Evaluated>),
    Operator(Operator),
    /// `.pow`, before its parenthesis.
    PowMethod,
    Open,
    Close,
}

/// The symbols of a formula, up to the limit.
#[derive(Default)]
pub struct Symbols(pub Vec<(Symbol, Place)>);

impl Symbols {
    pub fn push(&mut self, symbol: Symbol, place: Place) -> Result<(), Fault> {
        if self.0.len() == MAX_SYMBOLS {
            return Err(Place::Whole.fault(
                "the formula is over the limit of 2,048 numbers and signs; write out its value",
            ));
        }
        self.0.push((symbol, place));
        Ok(())
    }
}
