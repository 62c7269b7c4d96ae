//! The expansion of an operand that const evaluation must read.

use super::emit::{code, taking_cast_hint};
use super::literal::{as_expected_type, list_literal};
use super::stages;
use crate::formula::Untyped;
use crate::parse::{Call, Literal, Output, Syntax};
use crate::validate::Assumption;
use proc_macro2::TokenStream;
use quote::quote;

pub fn expand(call: &Call, assumptions: &[Assumption]) -> TokenStream {
    let private = call.private();
    if call.output == Output::Operand && matches!(call.operand.syntax, Syntax::Included) {
        return included(call, assumptions);
    }
    let checked = lone_word(call).unwrap_or_else(|| {
        let stages = stages::chain(call, &read_operand(call), assumptions);
        if call.output == Output::Limbs { quote!((#stages.1).0.value) } else { quote!(#stages.0) }
    });
    let checked = quote!((#checked));
    match call.output {
        Output::Nothing | Output::RunTime => quote!(let () = #checked;),
        // Unlike an item, an inline const can name generic parameters.
        Output::Operand if Untyped::of(call.operand.expr.tree()).is_some() => {
            let checked = taking_cast_hint(&checked);
            quote!(const { #checked })
        }
        Output::Operand if matches!(call.operand.syntax, Syntax::Bare) => {
            let checked = call.unwrapped(&call.operand.expr, &checked);
            quote!(const { #checked })
        }
        Output::Operand => quote!(const { #checked }),
        // The length is part of the type, so the number has to be an item.
        Output::Limbs => quote!({
            const __STATIC_PRIME: #private::Natural = #checked;
            const { #private::to_limbs::<{ __STATIC_PRIME.as_le_limbs().len() }>(&__STATIC_PRIME) }
        }),
    }
}

/// The expansion for an operand from another macro. The string has to be an item, for its place to
/// choose the type that it comes back as.
fn included(call: &Call, assumptions: &[Assumption]) -> TokenStream {
    let (private, pair) = (call.private(), call.read_included(&call.operand.expr));
    let (item, limbs) = (quote!(__STATIC_PRIME), quote!(__STATIC_PRIME.1.value.as_le_limbs()));
    let stages = stages::chain(call, &quote!(((), #item.1)), assumptions);
    let value = as_expected_type(call, &quote!(#item.0), &limbs, (Some(0), &quote!(#item.1.radix)));
    quote!(const {
        const #item: (#private::Option<&#private::str>, #private::Number) = #pair;
        let _ = #stages;
        #value
    })
}

/// The whole check of an integer without options, in one evaluation: a table may hold hundreds.
fn lone_word(call: &Call) -> Option<TokenStream> {
    let (private, expr) = (call.private(), &call.operand.expr);
    if !matches!(call.operand.syntax, Syntax::Bare)
        || call.options.iter().count() > 1
        || call.element.is_some()
    {
        return None;
    }
    let check = call.invoke(expr, &quote!(check_word), code!(__type, __number as #private::u128));
    match call.output {
        Output::Operand => {
            Some(call.with_value(expr, &call.placed(expr), &code!({ #check; __given })))
        }
        Output::Nothing if Untyped::of(expr.tree()).is_none() => {
            Some(call.with_integer(expr, &check))
        }
        _ => None,
    }
}

/// An expression for the pair of what the call gives back and its `Number`.
fn read_operand(call: &Call) -> TokenStream {
    let (operand, expr) = (&call.operand, &call.operand.expr);
    if call.output != Output::Operand {
        let number = call.read(operand);
        return quote!(((), #number));
    }
    let pair = |number: &TokenStream| code!((__given, #number));
    match (operand.syntax, &operand.literal) {
        (Syntax::Bare | Syntax::Included | Syntax::Each, _) => {
            call.with_value(expr, &call.placed(expr), &pair(&call.typed_integer(expr)))
        }
        (Syntax::Digits(notation), _) => call.with_digits(expr, notation, pair),
        (Syntax::List(layout), Some(Literal::List(list))) => {
            call.with_list(operand, layout, &list_literal(call, list), pair)
        }
        // The place gives limbs their type; only bytes have ours.
        (Syntax::List(layout), _) => {
            let exact = call.exact_list(expr, &quote!(u8)).filter(|_| layout.is_bytes());
            call.with_list(operand, layout, &exact.unwrap_or_else(|| call.guarded(expr)), pair)
        }
    }
}
