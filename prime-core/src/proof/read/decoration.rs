//! What gp and other calculators print around and inside a number.

use crate::natural::parse::is_blank;
use alloc::string::String;

/// The text without line continuations, colour codes, a `%1 =` in front and a `;` behind.
#[must_use]
pub fn undecorated(mut text: &str) -> String {
    let mut plain = String::new();
    while let Some(first) = text.chars().next() {
        text = after_decoration(text).unwrap_or_else(|| {
            plain.push(first);
            &text[first.len_utf8()..]
        });
    }
    let label = plain.trim_start_matches(is_blank).strip_prefix('%');
    let rest = label.and_then(|it| {
        it.trim_start_matches(|c: char| c.is_ascii_digit() || c == ' ').strip_prefix('=')
    });
    let rest = rest.unwrap_or(&plain).trim_end_matches(is_blank);
    rest.strip_suffix(';').unwrap_or(rest).into()
}

/// The rest of a text that starts with a line continuation or a colour code.
pub(super) fn after_decoration(text: &str) -> Option<&str> {
    after_continuation(text).or_else(|| after_colour_code(text))
}

fn after_continuation(text: &str) -> Option<&str> {
    text.strip_prefix('\\').filter(|after| after.starts_with(['\r', '\n']))
}

/// The rest of a text that starts with a colour code. gp colours a result even when it goes to a
/// file, unless it comes from `print`.
fn after_colour_code(text: &str) -> Option<&str> {
    let is_parameter = |character: char| character.is_ascii_digit() || character == ';';
    text.strip_prefix("\x1b[")?.trim_start_matches(is_parameter).strip_prefix('m')
}
