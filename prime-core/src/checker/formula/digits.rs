//! A number in the text of a formula.

use crate::checker::written::message::Arg::Text;
use crate::checker::written::message::Message;
use crate::natural::error::NaturalError;
use crate::natural::number::Natural;
use crate::natural::parse::{Notation, is_blank, parse_utf8};
use crate::text::as_text;

/// The value and the radix of digits that have `position` characters before them.
#[inline]
pub(super) const fn read(digits: &[u8], position: usize) -> Result<(Natural, u32), NaturalError> {
    let (radix, notation, rest, position) = match digits {
        [b'0', b'b' | b'B', rest @ ..] => (2, Notation::Radix(2), rest, position + 2),
        [b'0', b'o' | b'O', rest @ ..] => (8, Notation::Radix(8), rest, position + 2),
        [b'0', b'x' | b'X', ..] => (16, Notation::Marked, digits, position),
        _ => (10, Notation::Marked, digits, position),
    };
    Ok((attempt!(parse_utf8(rest, notation, position)), radix))
}

/// The value of digits that have been read before.
#[inline]
pub(super) const fn value(digits: &[u8]) -> Natural {
    match read(digits, 0) {
        Ok((value, _)) => value,
        Err(_) => unreachable!(),
    }
}

/// Whether a text starts like `1e9`, after any blanks.
#[must_use]
#[inline]
pub fn is_scientific(text: &str) -> bool {
    refuse_scientific(text.trim_start_matches(is_blank).as_bytes()).is_some()
}

/// The error for a text that starts like `1e9` or `2E+10`, which would be another number in hex.
#[inline]
pub(super) const fn refuse_scientific(text: &[u8]) -> Option<Message> {
    let (mantissa, [b'e' | b'E', b'+', rest @ ..] | [b'e' | b'E', rest @ ..]) = split_decimal(text)
    else {
        return None;
    };
    let (exponent, rest) = split_decimal(rest);
    let goes_on = matches!(rest, [next, ..] if next.is_ascii_alphanumeric());
    if goes_on || !matches!((mantissa.len(), exponent.len()), (1..=4, 1..=4)) {
        return None;
    }
    let template = match mantissa.as_bytes() {
        b"1" => "a number has no exponent after `e`; write `{}0^{}`",
        _ => "a number has no exponent after `e`; write `{}*10^{}`",
    };
    Some(Message::format(template, &[Text(mantissa), Text(exponent)]))
}

/// The decimal digits that a text starts with, and the rest.
#[inline]
const fn split_decimal(text: &[u8]) -> (&str, &[u8]) {
    let mut len = 0;
    while len < text.len() && text[len].is_ascii_digit() {
        len += 1;
    }
    let (digits, rest) = text.split_at(len);
    (as_text(digits), rest)
}
