//! The expansion of `each = LIST`.

use super::emit::code;
use super::integer::array_of;
use super::{one, stages};
use crate::error::Result;
use crate::formula::{Formula, Scalar};
use crate::parse::{Call, Literal, Output, Syntax, Written};
use proc_macro2::TokenStream;
use quote::quote;
use static_prime_core::__private::check::Key;

/// Refuses what cannot go with a list.
fn check_options(call: &Call) -> Result<()> {
    if call.output == Output::Limbs {
        return Err(call
            .operand
            .tokens
            .error("`prime_limbs!` gives one number; for a list, use `prime!`"));
    }
    match [Key::Equals, Key::Certificate].iter().find_map(|&key| call.options.get(key)) {
        Some(given) => {
            Err(given.tokens.error("this option names one number, so it cannot go with `each`"))
        }
        None => Ok(()),
    }
}

pub fn expand(call: &Call) -> Result<TokenStream> {
    check_options(call)?;
    let Some(elements) = written_elements(call)? else { return Ok(named(call)) };
    let expand_element = |(index, operand): (usize, Written)| {
        let mut options = call.options.clone();
        options.blame(&operand.tokens);
        one::expand(&Call { operand, options, element: Some(index), ..call.clone() })
    };
    let each = elements.into_iter().enumerate().map(expand_element).collect::<Result<Vec<_>>>()?;
    let reference = call.operand.tokens.reference();
    let (private, len) = (call.private(), call.operand.tokens.repetition().map(|[_, len]| len));
    Ok(match (call.output, len) {
        (Output::Nothing, None) => quote!(#(#each)*),
        (Output::Nothing, Some(len)) => quote!(#(#each)* const _: #private::usize = #len;),
        (_, None) => quote!(#reference [#(#each),*]),
        (_, Some(len)) => quote!(#reference [#(#each)*; #len]),
    })
}

/// The elements of a written list, each to be a call of its own. `None` if Rust must give the list
/// its type.
fn written_elements(call: &Call) -> Result<Option<Vec<Written>>> {
    let tokens = &call.operand.tokens;
    let Some(items) = tokens.list().or_else(|| tokens.repetition().map(|[item, _]| vec![item]))
    else {
        return Ok(None);
    };
    if items.is_empty() || items.iter().any(|item| item.trees().is_empty()) {
        return Err(tokens.error("expected a number in each place of the list, and at least one"));
    }
    let mut elements = items
        .into_iter()
        .map(|item| Written::new(item, Syntax::Bare))
        .collect::<Result<Vec<_>>>()?;
    let typed = elements.iter().find_map(Written::suffix);
    for element in &mut elements {
        match (&mut element.literal, typed) {
            // One suffix gives the whole list its type.
            (Some(Literal::Scalar(scalar)), Some(range)) if scalar.suffix.is_none() => {
                if let Some(error) = range.misfit(&scalar.number.value, scalar.number.radix) {
                    return Err(element.tokens.error(error));
                }
                **scalar = Scalar::new(&scalar.number, typed);
            }
            (None, _) if typed.is_some() || Formula::untyped(&element.tokens).is_none() => {
                return Ok(None);
            }
            _ => {}
        }
    }
    Ok(Some(elements))
}

/// Each claim has its own const evaluation, in which it goes through the whole list.
fn named(call: &Call) -> TokenStream {
    let (private, tokens) = (call.private(), &call.operand.tokens);
    let (pattern, array) = (code!((__given, __list, __range)), array_of(tokens));
    let enter = |list: &TokenStream, mark: Option<TokenStream>| {
        call.with_typed(
            tokens,
            &quote!(integer_list),
            list,
            &pattern,
            &code!({ #mark (#array, __range) }),
        )
    };
    let source = match call.output {
        Output::Operand => enter(&call.guarded(tokens), None),
        _ => {
            call.with_steered(tokens, &quote!([0]), &|list| enter(list, call.mark_steered(tokens)))
        }
    };
    let element = call.invoke(
        tokens,
        &quote!(element),
        code!(__range, __list[__index] as #private::u128, __index),
    );
    let checked = call.options.claims().fold(source, |before, claim| {
        let require = stages::require(call, claim, None);
        code!({
            let ((__list, __range), mut __stage) = (const { #before }, #private::Stage::CONST);
            while let #private::Some(__index) = __stage.next_element(__list.len()) {
                let __operand = #element;
                #require;
            }
            (__list, __range)
        })
    });
    if call.output == Output::Operand {
        return quote!(const { (#checked).0 });
    }
    quote!(const _: () = { let _ = #checked; };)
}
