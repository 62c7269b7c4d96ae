//! A number in the text of a formula.

use crate::natural::error::NaturalError;
use crate::natural::number::Natural;
use crate::natural::parse::{Notation, parse_utf8};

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

/// Of digits that have been read before.
#[inline]
pub(super) const fn value(digits: &[u8]) -> Natural {
    match read(digits, 0) {
        Ok((value, _)) => value,
        Err(_) => unreachable!(),
    }
}
