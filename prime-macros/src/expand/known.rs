//! The expansion of an operand that the macro checks itself.

use super::{Output, limbs, optional, taking_cast_hint};
use crate::diagnose::show;
use crate::formula::Number;
use crate::parse::{Call, Known, List};
use crate::{proof, validate};
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};
use static_prime_core::__private::Operand;

pub fn expand(call: &Call, known: &Known, output: Output) -> syn::Result<TokenStream> {
    let operand = match known {
        Known::Integer(Number { value, .. }) | Known::Formula(value) | Known::Digits(value) => {
            Operand::plain(value.clone())
        }
        Known::List(list @ List { element_bits: None, .. }) if output == Output::Operand => {
            return Ok(with_items(&track_certificate(call), &by_limb_type(call, list)?));
        }
        Known::List(list) => {
            validate::read_list(call, list, list.element_bits.unwrap_or(u64::BITS))?
        }
    };
    let literal = match known {
        Known::Integer(number) if output == Output::Operand || number.suffix.is_some() => {
            Some(fitted(call, number)?)
        }
        _ => None,
    };
    validate::operand(call, &operand).map_err(|error| explain_limb_type(call, known, error))?;

    let mut items = track_certificate(call);
    items.extend(literal.as_ref().and_then(|literal| literal.check.clone()));
    let value = match (output, known, literal) {
        (Output::Nothing, ..) => return Ok(items),
        (Output::Limbs, ..) => limbs(&operand.value),
        (Output::Operand, _, Some(literal)) => literal.value,
        (Output::Operand, Known::Formula(_), _) => as_expected_type(call, &operand),
        (Output::Operand, Known::List(list), _) => list_literal(call, list),
        (Output::Operand, ..) => call.operand.tokens.joined(),
    };
    Ok(with_items(&items, &value))
}

fn with_items(items: &TokenStream, value: &TokenStream) -> TokenStream {
    if items.is_empty() { value.clone() } else { quote!({ #items #value }) }
}

/// Including the certificate makes cargo rebuild when it changes.
fn track_certificate(call: &Call) -> TokenStream {
    let Some(given) = &call.options.certificate else { return TokenStream::new() };
    let (private, path) = (call.private(), proof::locate(&given.value));
    let path = path.to_string_lossy();
    quote!(const _: &[#private::u8] = #private::include_bytes!(#path);)
}

/// An integer as a literal, with whatever shows that its type holds it.
struct Fitted {
    value: TokenStream,
    /// An item.
    check: Option<TokenStream>,
}

fn fitted(call: &Call, number: &Number) -> syn::Result<Fitted> {
    let tokens = &call.operand.tokens;
    let Some(exact) = number.value.to_u128() else {
        let n = show(&number.value);
        return Err(tokens.error(format!("{n} has more than 128 bits, so no integer type holds it; use `prime_limbs!`, or `assert_prime!` to only check it")));
    };
    let literal: Literal =
        format!("{exact}{}", number.suffix.map_or("", |range| range.name)).parse()?;
    let fit = call.invoke(tokens, &quote!(fit), quote!(#literal, #exact));
    Ok(match number.suffix {
        _ if exact <= i8::MAX as u128 => Fitted { value: quote!(#literal), check: None },
        // The parser has checked the fit, and a bare literal can be a pattern.
        Some(range) if !range.depends_on_target() => {
            Fitted { value: quote!(#literal), check: None }
        }
        Some(_) => {
            Fitted { value: quote!(#literal), check: Some(quote!(const _: () = { #fit; };)) }
        }
        None => {
            let fit = taking_cast_hint(&fit);
            Fitted { value: quote!(const { #fit }), check: None }
        }
    })
}

/// A bare string becomes an integer or stays a `&str`, as its place demands.
fn as_expected_type(call: &Call, operand: &Operand) -> TokenStream {
    let (private, text, limbs) = (call.private(), &call.operand.tokens, limbs(&operand.value));
    let value = call.invoke(text, &quote!(from_checked::<__Checked, _>), TokenStream::new());
    let text = text.joined();
    quote!(const {
        struct __Checked;
        impl #private::Checked for __Checked {
            const TEXT: &'static #private::str = #text;
            const LIMBS: &'static [#private::u64] = &#limbs;
        }
        #value
    })
}

/// The elements as they were checked: the compiler's own arithmetic on them could wrap.
fn list_literal(call: &Call, list: &List) -> TokenStream {
    let tokens = &call.operand.tokens;
    if tokens.byte_string().is_some() {
        return tokens.to_token_stream();
    }
    let elements = list.elements.iter().map(|&element| match list.element_bits {
        None => Literal::u64_unsuffixed(element),
        Some(u8::BITS) => Literal::u8_suffixed(element as u8),
        Some(u32::BITS) => Literal::u32_suffixed(element as u32),
        Some(_) => Literal::u64_suffixed(element),
    });
    let reference = tokens.reference();
    quote!(#reference [#(#elements),*])
}

/// Small limbs without a suffix take their type from their place, so both readings are checked.
fn by_limb_type(call: &Call, list: &List) -> syn::Result<TokenStream> {
    let (private, tokens) = (call.private(), &call.operand.tokens);
    let [as_u32, as_u64] = [u32::BITS, u64::BITS].map(|bits| check_list(call, list, bits).err());
    if let (Some(narrow), Some(wide)) = (&as_u32, &as_u64) {
        if narrow.to_string() == wide.to_string() {
            return Err(wide.clone());
        }
    }
    let [as_u32, as_u64] =
        [as_u32, as_u64].map(|error| optional(&private, error.map(|error| error.to_string())));
    let list = list_literal(call, list);
    let value = call.invoke(tokens, &quote!(by_limb_type), quote!(#list, #as_u32, #as_u64));
    Ok(quote!(const { #value }))
}

fn check_list(call: &Call, list: &List, element_bits: u32) -> syn::Result<()> {
    validate::operand(call, &validate::read_list(call, list, element_bits)?)
}

/// Where no place gives small limbs a type they are `u64`; says so if `u32` would have passed.
fn explain_limb_type(call: &Call, known: &Known, error: syn::Error) -> syn::Error {
    match known {
        Known::List(list @ List { element_bits: None, .. }) if check_list(call, list, u32::BITS).is_ok() => {
            call.operand.tokens.error("these limbs fail as `u64`, the default, and pass as `u32`; give the first one the suffix `u32`")
        }
        _ => error,
    }
}
