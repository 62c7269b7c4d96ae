//! Reads the symbols of a formula in a string.

use super::evaluate::evaluate;
use super::signed::Operator;
use super::symbol::{Complaint, Evaluated, Fault, MAX_SYMBOLS, Symbol};
use crate::natural::error::NaturalError;
use crate::natural::parse::{Notation, is_blank, parse_after};

/// The value of a number or a formula in a string.
///
/// # Errors
/// If it has none.
#[inline]
pub fn evaluate_text(text: &str) -> Result<Evaluated, Fault<usize>> {
    let whole = |complaint| Fault { complaint, place: None };
    // A stray character or a length over the limit is reported before any arithmetic.
    let count =
        symbols(text).take(MAX_SYMBOLS + 1).try_fold(0, |count, symbol| symbol.map(|_| count + 1));
    match count.map_err(|error| whole(Complaint::Digits(error)))? {
        0 => Err(whole(Complaint::Digits(NaturalError::Empty))),
        1..=MAX_SYMBOLS => evaluate(symbols(text).flatten()),
        _ => Err(whole(Complaint::TOO_LONG)),
    }
}

#[inline]
fn symbols(mut text: &str) -> impl Iterator<Item = Result<(Symbol, usize), NaturalError>> {
    let mut position = 0;
    core::iter::from_fn(move || {
        let start = text.find(|character| !is_blank(character))?;
        let (before, rest) = (position + text[..start].chars().count(), &text[start..]);
        let (symbol, len) = sign(rest).map_or_else(
            || {
                // A number runs to the next sign, through any blanks that it was pasted with.
                let end = rest.char_indices().map(|(i, _)| i).find(|&i| sign(&rest[i..]).is_some());
                let digits = &rest[..end.unwrap_or(rest.len())];
                (number(digits, before).map(Symbol::Number), digits.len())
            },
            |(symbol, len)| (Ok(symbol), len),
        );
        (position, text) = (before + rest[..len].chars().count(), &rest[len..]);
        Some(symbol.map(|symbol| (symbol, before + 1)))
    })
}

#[inline]
fn number(text: &str, position: usize) -> Result<Evaluated, NaturalError> {
    let (notation, prefix_len) = match text.get(..2) {
        Some("0b" | "0B") => (Notation::Radix(2), 2),
        Some("0o" | "0O") => (Notation::Radix(8), 2),
        _ => (Notation::Marked, 0),
    };
    let value = parse_after(&text[prefix_len..], notation, position + prefix_len)?;
    Ok(Evaluated { value, negative: false, suffix: None, radix: notation.radix_of(text) })
}

/// The operator or parenthesis that `text` starts with, and its length in bytes.
#[inline]
fn sign(text: &str) -> Option<(Symbol, usize)> {
    let mut characters = text.chars();
    let first = characters.next()?;
    let (operator, len) = match (first, characters.next()) {
        ('(', _) => return Some((Symbol::Open, 1)),
        (')', _) => return Some((Symbol::Close, 1)),
        ('*', Some('*')) => (Operator::Pow, 2),
        ('<', Some('<')) => (Operator::Shl, 2),
        ('>', Some('>')) => (Operator::Shr, 2),
        ('^', _) => (Operator::Pow, 1),
        ('/', _) => (Operator::ExactDiv, 1),
        // The minus sign and en dash, and the two multiplication signs, of typeset papers.
        ('\u{2212}' | '\u{2013}', _) => (Operator::Sub, first.len_utf8()),
        ('\u{d7}' | '\u{b7}', _) => (Operator::Mul, first.len_utf8()),
        _ => (Operator::from_char(first)?, 1),
    };
    Some((Symbol::Operator(operator), len))
}
