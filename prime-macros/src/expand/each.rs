//! The expansion of `each = LIST`.

use super::emit::{as_item, code};
use super::index::without_break;
use super::integer::array_of;
use super::{one, stages};
use crate::formula::{Scalar, Untyped};
use crate::parse::{Call, Literal, OptionValue, Output, Syntax, WrittenNumber};
use crate::rust::inline_const;
use proc_macro2::TokenStream;
use quote::quote;
use static_prime_core::__private::check::Key;
use syn::Result;

/// Refuses what cannot go with a list.
pub fn check_options(call: &Call) -> Result<()> {
    if call.output == Output::Limbs {
        return Err(call
            .operand
            .expr
            .error("`prime_limbs!` gives one number; for a list, use `prime!`"));
    }
    match [Key::Equals, Key::Certificate].iter().find_map(|&key| call.options.get(key)) {
        Some(option) => {
            Err(option.span.error("this option names one number, so it cannot go with `each`"))
        }
        None => Ok(()),
    }
}

pub fn expand(call: &Call) -> Result<TokenStream> {
    check_options(call)?;
    let Some(elements) = written_elements(call)? else { return Ok(named(call)) };
    let expand_element = |(index, operand): (usize, WrittenNumber)| {
        let mut options = call.options.clone();
        options.blame(operand.expr.span());
        one::expand(&Call { operand, options, element: Some(index), ..call.clone() })
    };
    let each = elements.into_iter().enumerate().map(expand_element).collect::<Result<Vec<_>>>()?;
    let reference = call.operand.expr.reference();
    let (private, len) = (call.private(), call.operand.expr.repetition().map(|[_, len]| len));
    // One const evaluation stops at the first element that fails, where a wrong equation beside
    // the list would else be reported for each.
    if call.output == Output::Nothing {
        let each = each.iter().filter(|statements| !statements.is_empty());
        let len = len.map(|len| quote!(let _: #private::usize = #len;));
        return Ok(as_item(&quote!(#(const { #each };)* #len)));
    }
    let list = match len {
        None => quote!(#reference [#(#each),*]),
        Some(len) => quote!(#reference [#(#each)*; #len]),
    };
    let has_equation =
        call.options.iter().any(|option| matches!(option.value, OptionValue::Equation(_)));
    Ok(if has_equation { inline_const(list) } else { list })
}

/// The elements of a written list, each to be a call of its own. `None` if Rust must give the list
/// its type.
pub fn written_elements(call: &Call) -> Result<Option<Vec<WrittenNumber>>> {
    let expr = &call.operand.expr;
    let Some(items) = expr.list().or_else(|| expr.repetition().map(|[item, _]| vec![item])) else {
        return Ok(None);
    };
    if items.is_empty() {
        return Err(expr.error("expected a number in each place of the list, and at least one"));
    }
    let mut elements = items
        .into_iter()
        .map(|item| WrittenNumber::new(item, Syntax::Bare))
        .collect::<Result<Vec<_>>>()?;
    let typed = elements.iter().find_map(WrittenNumber::suffix);
    for element in &mut elements {
        match (&mut element.literal, typed) {
            // One suffix gives the whole list its type.
            (Some(Literal::Scalar(scalar)), Some(range)) if scalar.suffix.is_none() => {
                if let Some(error) = range.misfit(&scalar.number.value, scalar.number.radix) {
                    return Err(element.expr.error(error));
                }
                **scalar = Scalar::new(&scalar.number, typed);
            }
            (None, _) if typed.is_some() || Untyped::of(element.expr.tree()).is_none() => {
                return Ok(None);
            }
            _ => {}
        }
    }
    Ok(Some(elements))
}

/// The expansion for a named list. Each claim has its own const evaluation, in which it goes
/// through the whole list.
fn named(call: &Call) -> TokenStream {
    let (private, expr) = (call.private(), &call.operand.expr);
    let (pattern, array) = (code!((__given, __list, __type)), array_of(expr));
    let enter = |list: &TokenStream, mark: Option<TokenStream>| {
        call.with_typed(
            expr,
            &quote!(integer_list),
            list,
            &pattern,
            &code!({ #mark (#array, __type) }),
        )
    };
    let source = match call.output {
        Output::Operand => enter(&call.guarded(expr), None),
        _ => call.with_steered(expr, &quote!([0]), &|list| enter(list, call.mark_defaulted(expr))),
    };
    let element = call.invoke(
        expr,
        &quote!(element),
        code!(__type, __list[__index] as #private::u128, __index),
    );
    let limit = expr.facts().may_hide_shift.then(|| {
        call.invoke(
            expr,
            &quote!(limit_defaulted),
            code!(__type, __list[__index] as #private::u128),
        )
    });
    let checked = call.options.claims().fold(source, |before, claim| {
        let require = stages::require(call, claim, None);
        let require = without_break("element", &quote!(#require;));
        code!({
            let ((__list, __type), mut __evaluator) = (const { #before }, #private::Evaluator::CONST);
            while let #private::Some(__index) = __evaluator.next_element(__list.len()) {
                #limit;
                let __operand = #element;
                #require
            }
            (__list, __type)
        })
    });
    if call.output == Output::Operand {
        return quote!(const { (#checked).0 });
    }
    quote!(const _: () = { let _ = #checked; };)
}
