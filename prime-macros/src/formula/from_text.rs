//! Reads the symbols of a formula in a string.

use super::symbol::{Evaluated, Fault, Place, Symbol, Symbols};
use static_prime_core::__private::{Notation, Operator, is_blank, parse_after};
use static_prime_core::NaturalError;

pub fn lex(mut text: &str) -> Result<Symbols, Fault> {
    let (mut symbols, mut position) = (Symbols::default(), 0);
    if text.chars().all(is_blank) {
        return Err(Place::Whole.fault(NaturalError::Empty));
    }
    while let Some(first) = text.chars().next() {
        let place = Place::Position(position + 1);
        let len = if is_blank(first) {
            first.len_utf8()
        } else if let Some((symbol, len)) = sign(text) {
            symbols.push(symbol, place)?;
            len
        } else {
            // A number runs to the next sign, through any blanks that it was pasted with.
            let end = text.char_indices().map(|(i, _)| i).find(|&i| sign(&text[i..]).is_some());
            let digits = &text[..end.unwrap_or(text.len())];
            let number = number(digits, position).map_err(|error| Place::Whole.fault(error))?;
            symbols.push(Symbol::Number(Box::new(number)), place)?;
            digits.len()
        };
        position += text[..len].chars().count();
        text = &text[len..];
    }
    Ok(symbols)
}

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
