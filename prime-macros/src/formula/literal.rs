//! Integer literals, and the slips in writing a number as tokens.

use crate::error::{Error, Result};
use crate::pieces::joined;
use proc_macro2::{Delimiter, TokenTree};
use static_prime_core::__private::formula::MAX_DEPTH;
use static_prime_core::__private::written::{Form, Notation, Number, Range, parse_utf8};

const UNMARKED_HEX: &str =
    "this looks like hex without a marker; write `0x` before it, or `hex = \"..\"`";

/// An identifier of this many hex digits is taken for a number and not for a name.
const UNMARKED_HEX_LEN: usize = 16;

/// A number that the macro has evaluated.
#[derive(Clone)]
pub struct Scalar {
    pub number: Number,
    /// The type that its suffixes give it, which may be too small for the value.
    pub suffix: Option<Range>,
}

impl Scalar {
    pub fn new(number: &Number, suffix: Option<Range>) -> Self {
        let form = suffix.map_or(number.form, |range| Form::Integer(Some(range.bits)));
        Self { number: Number { form, ..number.as_seen() }, suffix }
    }
}

/// Refuses what was likely meant as a power or as hex. `power` says how to write one.
pub fn refuse_slips(trees: &[TokenTree], power: &str, depth: usize) -> Result<()> {
    for (index, tree) in trees.iter().enumerate() {
        let message = match (tree, joined(&trees[index..]).as_bytes()) {
            (_, [b'^', ..]) => format!("`^` is XOR in Rust, not a power; {power}"),
            (_, [b'*', b'*', ..]) => format!("`**` is not a power in Rust; {power}"),
            (TokenTree::Ident(name), _) if is_unmarked_hex(&name.to_string()) => {
                UNMARKED_HEX.into()
            }
            (TokenTree::Group(group), _)
                if depth < MAX_DEPTH
                    && matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None) =>
            {
                refuse_slips(&Vec::from_iter(group.stream()), power, depth + 1)?;
                continue;
            }
            _ => continue,
        };
        return Err(Error::new(tree.span(), message));
    }
    Ok(())
}

fn is_unmarked_hex(word: &str) -> bool {
    word.len() >= UNMARKED_HEX_LEN && word.chars().all(|character| character.is_ascii_hexdigit())
}

/// Reads a literal of any length, which the compiler's own types could not hold.
pub fn integer(text: &str) -> Result<Scalar, String> {
    let suffix = Range::ALL.iter().copied().find(|range| text.ends_with(range.name));
    let body = &text[..text.len() - suffix.map_or(0, |range| range.name.len())];
    let (notation, prefix_len) =
        match body.get(..2) {
            Some("0x" | "0X") => (Notation::Hex, 0),
            Some("0o") => (Notation::Radix(8), 2),
            Some("0b") => (Notation::Radix(2), 2),
            _ if is_float(body) => return Err(
                "expected an integer, found a float; write the digits out, as in `1_000_000_007`"
                    .into(),
            ),
            _ if body.contains(|c: char| c.is_ascii_alphabetic())
                && body.chars().all(|c| c.is_ascii_hexdigit() || c == '_') =>
            {
                return Err(UNMARKED_HEX.into());
            }
            _ => (Notation::Radix(10), 0),
        };
    let value = parse_utf8(&body.as_bytes()[prefix_len..], notation, prefix_len)
        .map_err(|error| error.to_string())?;
    let number = Number::new(value, Form::Integer(None)).in_radix(notation.radix_of(body));
    fitting(Scalar::new(&number, suffix))
}

/// Refuses a value that the type of its suffix does not hold. Only const evaluation knows the size
/// of the target's `usize`.
pub fn fitting(scalar: Scalar) -> Result<Scalar, String> {
    let Number { value, radix, .. } = &scalar.number;
    let range = scalar.suffix.filter(|range| !range.depends_on_target() || value.bits() > 128);
    match range.and_then(|range| range.misfit(value, *radix)) {
        Some(message) => Err(message.to_string()),
        None => Ok(scalar),
    }
}

fn is_float(decimal: &str) -> bool {
    let digits = decimal.replace('_', "");
    let bare = digits.strip_suffix("f32").or(digits.strip_suffix("f64"));
    bare.unwrap_or(&digits).parse::<f64>().is_ok()
        && !digits.chars().all(|character| character.is_ascii_digit())
}
