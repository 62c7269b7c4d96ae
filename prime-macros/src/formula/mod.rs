//! Exact arithmetic on literals, written as Rust tokens or in a string. The core evaluates it.

mod from_tokens;
#[cfg(test)]
mod tests;
mod untyped;

pub use static_prime_core::__private::formula::Evaluated;
pub use untyped::Term;

use crate::tokens::Tokens;
use static_prime_core::__private::formula;
use static_prime_core::__private::written::negative;

/// As `evaluate_signed`, where a negative number is an error.
pub fn evaluate(tokens: &Tokens) -> syn::Result<Option<Evaluated>> {
    match evaluate_signed(tokens)? {
        Some(number) if number.negative => Err(tokens.error(negative(&number.value))),
        number => Ok(number),
    }
}

/// Evaluates literal arithmetic or a string. `None` if the tokens need const evaluation.
pub fn evaluate_signed(tokens: &Tokens) -> syn::Result<Option<Evaluated>> {
    if let Some(text) = tokens.string() {
        return formula::evaluate_text(&text).map(Some).map_err(|fault| tokens.error(fault));
    }
    let Some(symbols) = from_tokens::lex(tokens)? else { return Ok(None) };
    let number = formula::evaluate(symbols.into_iter()).map_err(|fault| match fault.place {
        Some(span) => syn::Error::new(span, fault.complaint),
        None => tokens.error(fault.complaint),
    })?;
    from_tokens::fitting(number).map(Some).map_err(|message| tokens.error(message))
}
