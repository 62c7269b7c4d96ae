//! Integer literals, and the common mistakes in writing a number as tokens.

use crate::rust::Expression;
use static_prime_core::__private::numbers::ops;
use static_prime_core::__private::written::{Form, IntegerType, Notation, Number, parse_utf8};
use syn::{Error, Result};

const UNMARKED_HEX: &str =
    "this looks like hex without a marker; write `0x` before it, or `hex = \"..\"`";

const FLOAT: &str =
    "expected an integer, found a float; write the digits out, as in `1_000_000_007`";

/// An identifier of this many hex digits is taken for a number and not for a name.
const UNMARKED_HEX_LEN: usize = 16;

/// A number that the macro has evaluated.
#[derive(Clone)]
pub struct Scalar {
    pub number: Number,
    /// The type that its suffixes give the number, which may be too small for the value.
    pub suffix: Option<IntegerType>,
}

impl Scalar {
    pub fn new(number: &Number, suffix: Option<IntegerType>) -> Self {
        let form = suffix.map_or(number.form, |ty| Form::Integer(Some(ty.bits)));
        Self { number: Number { form, ..number.as_known() }, suffix }
    }
}

/// Refuses what was likely meant as a power or as hex. `power` says how to write one.
pub fn refuse_common_mistakes(expr: &Expression, power: &str) -> Result<()> {
    if let Some(span) = expr.facts().xor {
        return Err(Error::new(span, format!("`^` is XOR in Rust, not a power; {power}")));
    }
    match expr.facts().variables.iter().find(|name| is_unmarked_hex(&name.to_string())) {
        Some(name) => Err(Error::new(name.span(), UNMARKED_HEX)),
        None => Ok(()),
    }
}

fn is_unmarked_hex(word: &str) -> bool {
    word.len() >= UNMARKED_HEX_LEN && word.chars().all(|character| character.is_ascii_hexdigit())
}

/// Reads a literal of any length, which the compiler's own types could not hold.
pub fn integer(text: &str, is_negated: bool) -> std::result::Result<Scalar, String> {
    let suffix = IntegerType::ALL.iter().copied().find(|ty| text.ends_with(ty.name));
    let body = &text[..text.len() - suffix.map_or(0, |ty| ty.name.len())];
    let is_hex = body.chars().all(|character| character.is_ascii_hexdigit() || character == '_');
    let (notation, prefix_len) = match body.get(..2) {
        Some("0x" | "0X") => (Notation::Hex, 0),
        Some("0o") => (Notation::Radix(8), 2),
        Some("0b") => (Notation::Radix(2), 2),
        _ if is_float(body) => return Err(FLOAT.into()),
        _ if is_hex && body.contains(char::is_alphabetic) => return Err(UNMARKED_HEX.into()),
        _ => (Notation::Radix(10), 0),
    };
    let value = parse_utf8(&body.as_bytes()[prefix_len..], notation, prefix_len)
        .map_err(|error| error.to_string())?;
    let number = Number::new(value, Form::Integer(None)).in_radix(notation.radix_of(body));
    fitting(Scalar::new(&number, suffix), is_negated)
}

/// Refuses a value that the type of its suffix does not hold. Only const evaluation knows the size
/// of the target's `usize`.
pub fn fitting(scalar: Scalar, is_negative: bool) -> std::result::Result<Scalar, String> {
    let Number { value, radix, .. } = &scalar.number;
    let is_least = |ty: &IntegerType| {
        is_negative && ty.is_signed() && ops::power_of_two(ty.bits - 1).as_ref() == Some(value)
    };
    let ty = scalar.suffix.filter(|ty| !ty.depends_on_target() || value.bits() > 128);
    match ty.filter(|ty| !is_least(ty)).and_then(|ty| ty.misfit(value, *radix)) {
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
