//! The expansion of an operand that the macro has evaluated.

use super::emit::{as_item, code, fitting_literal, integer_literal, limbs, relocated, size_marker};
use super::stages;
use crate::parse::{Call, Elements, Literal, Output};
use crate::rust::{inline_const, is_editor};
use crate::validate::Assumption;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use static_prime_core::__private::written::{Form, IntegerType, Message, Number};
use syn::Result;

const TOO_WIDE: &str = "has more than 128 bits, so no integer type holds it; use `prime_limbs!`, \
    or `assert_prime!` to only check it";

/// Refuses to give back an integer that no type holds.
pub fn check_size(call: &Call) -> Result<()> {
    match call.operand.scalar() {
        Some(number @ Number { value, form: Form::Integer(_), .. })
            if call.output == Output::Operand && value.bits() > 128 =>
        {
            let n = Message::format("{}", &[number.shown()]);
            Err(call.operand.expr.error(format!("{n} {TOO_WIDE}")))
        }
        _ => Ok(()),
    }
}

pub fn expand(call: &Call, assumption: &Assumption) -> TokenStream {
    let (number, suffix) = (&assumption.number, call.operand.suffix());
    let fits = suffix.is_some_and(IntegerType::depends_on_target).then(|| {
        let fit = fit(call, number, suffix);
        quote!(let _ = #fit;)
    });
    let rest = assumption.is_open().then(|| {
        let stages = stages::chain_on_literal(call, assumption);
        code!(let _ = #stages;)
    });
    let (items, value) = match call.output {
        Output::Nothing | Output::RunTime => return quote!(#fits #rest),
        Output::Limbs => (as_item(&quote!(#fits #rest)), limbs(&number.value)),
        Output::Operand => {
            let value = given_back(call, number, suffix);
            // Unlike an item, an inline const can name generic parameters.
            (
                as_item(&quote!(#fits)),
                rest.map_or(value.clone(), |rest| quote!(const { #rest #value })),
            )
        }
    };
    if items.is_empty() { value } else { quote!({ #items #value }) }
}

fn given_back(call: &Call, number: &Number, suffix: Option<IntegerType>) -> TokenStream {
    match (&call.operand.literal, number.form) {
        (Some(Literal::List(list)), _) => list_literal(call, list),
        // Every type holds 7 bits. A bare literal can be a pattern.
        (_, Form::Integer(_)) if suffix.is_none() && number.value.bits() > 7 => {
            inline_const(fit(call, number, suffix))
        }
        (_, Form::Formula) => {
            let (private, expr) = (call.private(), &call.operand.expr);
            let (text, limbs) = (expr.joined(), limbs(&number.value));
            let (text, n) = (quote!(#private::Some(#text)), number.value.to_u128());
            inline_const(as_expected_type(call, &text, &quote!(&#limbs), (n, &number.radix)))
        }
        _ if matches!(number.form, Form::Digits { .. }) => call.operand.expr.joined(),
        _ => integer_literal(&number.value, suffix).into_token_stream(),
    }
}

/// The literal, if its type holds it. The number has at most 128 bits.
pub fn fit(call: &Call, number: &Number, suffix: Option<IntegerType>) -> TokenStream {
    let n = number.value.to_u128().expect("a wider literal has been refused");
    fitting_literal(&call.krate, call.operand.expr.span(), n, suffix)
}

/// A bare string becomes an integer or stays a `&str`, as its place demands. The `text` is an
/// `Option`, and the `limbs` are a slice. `n` is the value if that fits a `u128`, or 0 if the macro does not know it.
pub fn as_expected_type(
    call: &Call,
    text: &TokenStream,
    limbs: &TokenStream,
    (n, radix): (Option<u128>, &dyn ToTokens),
) -> TokenStream {
    let private = call.private();
    let span = call.operand.expr.span();
    let value = if is_editor() {
        call.invoke(span, &quote!(from_checked_in_editor), quote!(&__Checked))
    } else if let Some(n) = n {
        let size = relocated(&size_marker(&call.krate, n), span);
        call.invoke(span, &quote!(from_checked), quote!(&__Checked, #size, #radix))
    } else {
        call.invoke(span, &quote!(from_wide_checked), quote!(&__Checked))
    };
    quote!({
        struct __Checked;
        impl #private::Checked for __Checked {
            const TEXT: #private::Option<&'static #private::str> = #text;
            const LIMBS: &'static [#private::u64] = #limbs;
        }
        #value
    })
}

/// The elements as they were checked: the compiler's own arithmetic on them could wrap.
pub fn list_literal(call: &Call, list: &Elements) -> TokenStream {
    use proc_macro2::Literal;
    let expr = &call.operand.expr;
    if expr.byte_string().is_some() {
        return expr.to_token_stream();
    }
    let elements = list.values.iter().map(|&element| match list.bits {
        None => Literal::u64_unsuffixed(element),
        Some(u8::BITS) => Literal::u8_suffixed(element as u8),
        Some(u32::BITS) => Literal::u32_suffixed(element as u32),
        Some(_) => Literal::u64_suffixed(element),
    });
    let reference = expr.reference();
    quote!(#reference [#(#elements),*])
}
