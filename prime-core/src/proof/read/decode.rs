//! From bytes to text.

use super::error::{Cause, ParseCertificateError};
use alloc::string::String;

pub(in crate::proof) const MAX_BYTES: usize = 1 << 20;

pub(in crate::proof) fn decode(bytes: &[u8]) -> Result<String, ParseCertificateError> {
    to_text(bytes).map_err(ParseCertificateError)
}

/// The text of a file in the encodings that a certificate may have.
#[must_use]
pub fn decode_text(bytes: &[u8]) -> Option<String> {
    to_text(bytes).ok()
}

/// Whether a text that starts with these bytes is read as UTF-16.
#[must_use]
pub fn is_utf16(start: &[u8]) -> bool {
    utf16_unit(start).is_some()
}

/// How to read a unit of UTF-16, if the text is in that. The first character is ASCII, so UTF-16
/// shows even without its mark.
fn utf16_unit(start: &[u8]) -> Option<fn([u8; 2]) -> u16> {
    match start {
        [0xff, 0xfe, ..] | [1..0x80, 0, ..] => Some(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..0x80, ..] => Some(u16::from_be_bytes),
        _ => None,
    }
}

fn to_text(bytes: &[u8]) -> Result<String, Cause> {
    if bytes.len() > MAX_BYTES {
        return Err(Cause::TooLong);
    }
    let Some(unit) = utf16_unit(bytes) else {
        return core::str::from_utf8(bytes).map(String::from).or(Err(Cause::NotText));
    };
    if bytes.len() % 2 == 1 {
        return Err(Cause::Truncated { expected: "the second byte of a UTF-16 character" });
    }
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    let text: String =
        char::decode_utf16(units).collect::<Result<_, _>>().or(Err(Cause::NotText))?;
    // UTF-32 looks like UTF-16 with every other character 0.
    if text.contains('\0') { Err(Cause::NotText) } else { Ok(text) }
}
