//! Exact arithmetic on literals, written as Rust tokens or in a string.

mod evaluate;
mod from_text;
mod from_tokens;
mod symbol;
#[cfg(test)]
mod tests;
mod untyped;

pub use symbol::Evaluated;
pub use untyped::Term;

use crate::tokens::Tokens;
use static_prime_core::__private::negative;
use symbol::{Fault, Place};

/// As `evaluate_signed`, where a negative number is an error.
pub fn evaluate(tokens: &Tokens) -> syn::Result<Option<Evaluated>> {
    match evaluate_signed(tokens)? {
        Some(number) if number.negative => Err(tokens.error(negative(&number.value))),
        number => Ok(number),
    }
}

/// Evaluates literal arithmetic or a string. `None` if the tokens need const evaluation.
pub fn evaluate_signed(tokens: &Tokens) -> syn::Result<Option<Evaluated>> {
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

fn evaluate_text(text: &str) -> Result<Evaluated, Fault> {
    evaluate::run(&from_text::lex(text)?)
}
