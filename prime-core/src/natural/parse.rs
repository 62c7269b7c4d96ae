//! Reads digits as people paste them.

use super::error::NaturalError;
use super::number::Natural;
use super::ops;

impl Natural {
    /// Reads hex digits, with or without `0x`.
    ///
    /// # Errors
    /// If there is no digit, a character does not belong, or the value is too large.
    ///
    /// ```
    /// # use static_prime_core as static_prime;
    /// # use static_prime::Natural;
    /// assert_eq!(Natural::from_hex("00:01:00:01"), Ok(Natural::from(65537u32)));
    /// ```
    #[inline]
    pub const fn from_hex(text: &str) -> Result<Self, NaturalError> {
        parse(text, Notation::Hex)
    }
}

impl core::str::FromStr for Natural {
    type Err = NaturalError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, NaturalError> {
        match text.trim_start_matches(is_blank).strip_prefix('+') {
            Some(digits) if digits.starts_with(|first: char| first.is_ascii_digit()) => {
                let position = text[..text.len() - digits.len()].chars().count();
                parse_utf8(digits.as_bytes(), Notation::Marked, position)
            }
            _ => parse(text, Notation::Marked),
        }
    }
}

/// How the radix of a text is known.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Notation {
    /// Hex after `0x`, else decimal.
    Marked,
    /// Hex, with or without `0x`.
    Hex,
    /// Digits of this radix, at most 10.
    Radix(u32),
}

impl Notation {
    /// The radix in which this reads a text without blanks in front.
    #[must_use]
    #[inline]
    pub const fn radix_of(self, text: &str) -> u32 {
        match (self, text.as_bytes()) {
            (Self::Radix(radix), _) => radix,
            (Self::Hex, _) | (_, [b'0', b'x' | b'X', ..]) => 16,
            (Self::Marked, _) => 10,
        }
    }
}

/// White space of any kind, and the byte-order mark that an included file may start with.
#[must_use]
#[inline]
pub const fn is_blank(character: char) -> bool {
    matches!(
        character,
        '\t'..='\r' | ' ' | '\u{85}' | '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{2028}' | '\u{2029}'
            | '\u{202f}' | '\u{205f}' | '\u{3000}' | '\u{feff}'
    )
}

/// Reads a number.
///
/// # Errors
/// As [`Natural::from_hex`].
#[inline]
pub const fn parse(text: &str, notation: Notation) -> Result<Natural, NaturalError> {
    parse_utf8(text.as_bytes(), notation, 0)
}

/// Reads a number that has `position` characters before it, so that errors count from their start.
///
/// # Errors
/// As [`Natural::from_hex`].
#[inline]
pub const fn parse_utf8(
    mut bytes: &[u8],
    notation: Notation,
    mut position: usize,
) -> Result<Natural, NaturalError> {
    while let Some((character, rest)) = split_first_char(bytes) {
        if !is_blank(character) {
            break;
        }
        (bytes, position) = (rest, position + 1);
    }
    let radix = match (notation, bytes) {
        (Notation::Radix(radix), _) => radix,
        (_, [b'0', b'x' | b'X', rest @ ..]) => {
            (bytes, position) = (rest, position + 2);
            16
        }
        (Notation::Hex, _) => 16,
        (Notation::Marked, _) => 10,
    };

    // Digits gather in one limb, so that the whole number is touched only once a limb.
    let (mut value, mut chunk, mut weight, mut empty) = (Natural::from_u128(0), 0, 1, true);
    while let Some((character, rest)) = split_first_char(bytes) {
        (bytes, position) = (rest, position + 1);
        if let Some(digit) = character.to_digit(radix) {
            if weight > u64::MAX / radix as u64 {
                if !ops::scale(&mut value, weight, chunk) {
                    return Err(NaturalError::TooLarge);
                }
                (chunk, weight) = (0, 1);
            }
            (chunk, weight, empty) =
                (chunk * radix as u64 + digit as u64, weight * radix as u64, false);
        } else if !(is_blank(character) || character == '_' || (character == ':' && radix == 16)) {
            return Err(NaturalError::InvalidCharacter { character, position });
        }
    }
    if empty {
        Err(NaturalError::Empty)
    } else if ops::scale(&mut value, weight, chunk) {
        Ok(value)
    } else {
        Err(NaturalError::TooLarge)
    }
}

/// The first character of valid UTF-8, and the rest. `str::chars` is not `const`.
#[inline]
pub(crate) const fn split_first_char(utf8: &[u8]) -> Option<(char, &[u8])> {
    let [first, rest @ ..] = utf8 else { return None };
    if *first < 0x80 {
        return Some((*first as char, rest));
    }
    let (mut code, mut rest) = ((*first & (0x7f >> first.leading_ones())) as u32, rest);
    while let [continuation @ 0x80..0xc0, after @ ..] = rest {
        (code, rest) = (code << 6 | (*continuation & 0x3f) as u32, after);
    }
    match char::from_u32(code) {
        Some(character) => Some((character, rest)),
        None => None,
    }
}
