//! Exact arithmetic on literals, written as Rust tokens or in a string.

mod evaluate;
mod from_text;
mod from_tokens;
#[cfg(test)]
mod tests;
mod untyped;

pub use untyped::Term;

use crate::tokens::Tokens;
use proc_macro2::Span;
use static_prime_core::__private::{Operator, Range, negative};
use static_prime_core::Natural;

const MAX_DEPTH: usize = 64;
const MAX_SYMBOLS: usize = 2048;

/// The value of a formula, with the type that its suffixes give it.
pub struct Number {
    pub value: Natural,
    pub suffix: Option<Range>,
}

/// Evaluates literal arithmetic or a string. `None` if the tokens need const evaluation.
pub fn evaluate(tokens: &Tokens) -> syn::Result<Option<Number>> {
    let result = match tokens.string() {
        Some(text) => evaluate_text(&text).map(Some),
        None => from_tokens::lex(tokens)
            .and_then(|symbols| symbols.map(|s| evaluate::run(&s)).transpose()),
    };
    result.map_err(|Fault { message, place }| match place {
        Place::Whole => tokens.error(message),
        Place::Token(span) => syn::Error::new(span, message),
        Place::Position(position) => tokens.error(format!("at position {position}: {message}")),
    })
}

fn evaluate_text(text: &str) -> Result<Number, Fault> {
    evaluate::run(&from_text::lex(text)?)
}

/// The error if the type of a suffix does not hold `n`. Only const evaluation knows the size of
/// the target's `usize`.
fn misfit(suffix: Option<Range>, n: &Natural) -> Option<String> {
    let range = suffix.filter(|range| !range.depends_on_target() || n.bits() > 128)?;
    range.misfit(n).map(|message| message.to_string())
}

#[derive(Clone, Copy)]
enum Place {
    Whole,
    Token(Span),
    /// In characters of a string, counted from 1.
    Position(usize),
}

impl Place {
    fn fault(self, message: impl std::fmt::Display) -> Fault {
        Fault { message: message.to_string(), place: self }
    }

    fn too_deep(self) -> Fault {
        self.fault(format!(
            "the formula is over the limit of {MAX_DEPTH} levels of nesting; flatten it"
        ))
    }

    fn negative(self, magnitude: &Natural) -> Fault {
        self.fault(negative(magnitude))
    }
}

struct Fault {
    message: String,
    place: Place,
}

enum Symbol {
    Number(Box<Number>),
    Operator(Operator),
    /// `.pow`, before its parenthesis.
    PowMethod,
    Open,
    Close,
}

/// The symbols of a formula, up to the limit.
#[derive(Default)]
struct Symbols(Vec<(Symbol, Place)>);

impl Symbols {
    fn push(&mut self, symbol: Symbol, place: Place) -> Result<(), Fault> {
        if self.0.len() == MAX_SYMBOLS {
            return Err(Place::Whole.fault(
                "the formula is over the limit of 2,048 numbers and signs; write out its value",
            ));
        }
        self.0.push((symbol, place));
        Ok(())
    }
}
