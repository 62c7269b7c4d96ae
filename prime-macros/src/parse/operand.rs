//! The forms of an operand.

use super::keyword_and_value;
use crate::formula::{self, Number};
use crate::tokens::Tokens;
use static_prime_core::__private::{Layout, Notation, parse_after};
use static_prime_core::Natural;

const LIST_KEYWORDS: &str = "`le_limbs =`, `be_limbs =`, `le_bytes =` or `be_bytes =`";

pub struct Operand {
    /// Without the keyword.
    pub tokens: Tokens,
    pub form: Form,
}

pub enum Form {
    Known(Box<Known>),
    // The rest are for const evaluation.
    Integer,
    Digits(Notation),
    List(Layout),
}

/// An operand that the macro has evaluated.
pub enum Known {
    Integer(Number),
    /// A string without a keyword.
    Formula(Natural),
    Digits(Natural),
    List(List),
}

pub struct List {
    pub layout: Layout,
    pub elements: Vec<u64>,
    /// `None` for limbs without a suffix that would all fit `u32`.
    pub element_bits: Option<u32>,
}

impl Operand {
    pub(super) fn parse(argument: Tokens) -> syn::Result<Self> {
        let Some((keyword, tokens)) = keyword_and_value(&argument)? else {
            return Ok(Self { form: bare(&argument)?, tokens: argument });
        };
        let form = match keyword.to_string().as_str() {
            "hex" => digits(&tokens, Notation::Hex)?,
            "dec" => digits(&tokens, Notation::Radix(10))?,
            "le_limbs" => list(&tokens, Layout::LeLimbs)?,
            "be_limbs" => list(&tokens, Layout::BeLimbs)?,
            "le_bytes" => list(&tokens, Layout::LeBytes)?,
            "be_bytes" => list(&tokens, Layout::BeBytes)?,
            _ => {
                let message = format!(
                    "`{keyword} =` is not a form of number; the number comes first, bare or after `hex =`, `dec =`, {LIST_KEYWORDS}"
                );
                return Err(syn::Error::new(keyword.span(), message));
            }
        };
        Ok(Self { tokens, form })
    }
}

fn known(known: Known) -> Form {
    Form::Known(Box::new(known))
}

fn bare(tokens: &Tokens) -> syn::Result<Form> {
    if tokens.list().is_some() || tokens.byte_string().is_some() {
        return Err(
            tokens.error(format!("a list needs its order named: put {LIST_KEYWORDS} before it"))
        );
    }
    Ok(match formula::evaluate(tokens)? {
        Some(number) if tokens.string().is_some() => known(Known::Formula(number.value)),
        Some(number) => known(Known::Integer(number)),
        None => Form::Integer,
    })
}

fn digits(tokens: &Tokens, notation: Notation) -> syn::Result<Form> {
    match tokens.string() {
        Some(text) => Ok(known(Known::Digits(
            parse_after(&text, notation, 0).map_err(|error| tokens.error(error))?,
        ))),
        None if tokens.literal().is_some() => {
            Err(tokens.error("`hex =` and `dec =` take a string; put the digits in quotes"))
        }
        None => Ok(Form::Digits(notation)),
    }
}

fn list(tokens: &Tokens, layout: Layout) -> syn::Result<Form> {
    let of_bytes = matches!(layout, Layout::LeBytes | Layout::BeBytes);
    if let Some(bytes) = tokens.byte_string().filter(|_| of_bytes) {
        let elements = bytes.into_iter().map(u64::from).collect();
        return Ok(known(Known::List(List { layout, elements, element_bits: Some(u8::BITS) })));
    }
    let Some(items) = tokens.list() else { return Ok(Form::List(layout)) };
    let allowed: &[_] =
        if of_bytes { &[("u8", u8::BITS)] } else { &[("u32", u32::BITS), ("u64", u64::BITS)] };
    let mut element_bits = of_bytes.then_some(u8::BITS);
    let mut values = Vec::new();
    for item in &items {
        if item.trees().is_empty() || item.string().is_some() {
            return Err(if item.trees().is_empty() { tokens } else { item }
                .error("expected an integer in each place of the list"));
        }
        let Some(number) = formula::evaluate(item)? else { return Ok(Form::List(layout)) };
        if let Some(suffix) = number.suffix {
            let fitting = allowed.iter().find(|(name, bits)| {
                *name == suffix.name && element_bits.is_none_or(|seen| seen == *bits)
            });
            let message =
                "the elements must be all `u64` or all `u32` for limbs, and `u8` for bytes";
            element_bits = Some(fitting.ok_or_else(|| item.error(message))?.1);
        }
        values
            .push((number.value.bits(), number.value.as_le_limbs().first().copied().unwrap_or(0)));
    }
    let max_bits = element_bits.unwrap_or(u64::BITS);
    if let Some(index) = values.iter().position(|(bits, _)| *bits > max_bits) {
        return Err(items[index].error(format!("this element does not fit in `u{max_bits}`")));
    }
    let element_bits =
        element_bits.or(values.iter().any(|(bits, _)| *bits > u32::BITS).then_some(u64::BITS));
    Ok(known(Known::List(List {
        layout,
        elements: values.into_iter().map(|(_, value)| value).collect(),
        element_bits,
    })))
}
