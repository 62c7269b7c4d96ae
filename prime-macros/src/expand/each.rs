//! The expansion of `each = LIST`.

use super::claims::Claims;
use super::number::Numbers;
use crate::emit::{Private, as_item, bind_list};
use crate::formula::Scalar;
use crate::parse::{Call, Literal, Output, Role, Syntax, WrittenNumber};
use crate::rust::inline_const;
use crate::untyped::Defaulted;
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

/// Generates the checks of a list. Each element of a written list is a call of its own.
///
/// ```text
/// [prime!(53), prime!(97)]
/// const _: () = { const { assert_prime!(53) }; const { assert_prime!(97) }; };
/// ```
pub fn expand(call: &Call) -> Result<TokenStream> {
    check_options(call)?;
    let Some(elements) = written_elements(call)? else { return Ok(named(call)) };
    let expand_element = |(index, operand): (usize, WrittenNumber)| {
        let mut options = call.options.clone();
        options.set_operand_span(operand.expr.span());
        super::one_number(&Call { operand, options, element: Some(index), ..call.clone() })
    };
    let each = elements.into_iter().enumerate().map(expand_element).collect::<Result<Vec<_>>>()?;
    let reference = call.operand.expr.reference();
    let private = Private::new(&call.krate);
    let len = call.operand.expr.repetition().map(|[_, len]| len);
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
    let has_equation = call.options.iter().any(|option| option.equation().is_some());
    Ok(if has_equation { inline_const(&list) } else { list })
}

/// The elements of a written list, each to be a call of its own. `None` if Rust must give the list
/// its type.
pub fn written_elements(call: &Call) -> Result<Option<Vec<WrittenNumber>>> {
    let expr = &call.operand.expr;
    let Some(items) = expr.list().or_else(|| expr.repetition().map(|[item, _]| vec![item])) else {
        return Ok(None);
    };
    let mut elements = items
        .into_iter()
        .map(|item| WrittenNumber::new(item, Syntax::Bare, Role::Operand))
        .collect::<Result<Vec<_>>>()?;
    let typed = elements.iter().find_map(WrittenNumber::suffix);
    for element in &mut elements {
        match (&mut element.literal, typed) {
            // One suffix gives the whole list its type.
            (Some(Literal::Scalar(scalar)), Some(ty)) if scalar.suffix.is_none() => {
                if let Some(error) = ty.misfit(&scalar.number.value, scalar.number.radix) {
                    return Err(element.expr.error(error));
                }
                **scalar = Scalar::new(&scalar.number, typed);
            }
            (None, _) if typed.is_some() || element.typing.exact().is_none() => {
                return Ok(None);
            }
            _ => {}
        }
    }
    Ok(Some(elements))
}

/// Generates the checks of a list that only Rust can compute. Each claim has its own const
/// evaluation, in which it goes through the whole list.
fn named(call: &Call) -> TokenStream {
    let (numbers, expr) = (&Numbers::new(call), &call.operand.expr);
    let with_type = |value: &TokenStream, defaulted: Option<&Defaulted<'_>>| {
        bind_list(&numbers.private, expr, "integer_list", value, &|list| {
            let (array, ty) = (&list.indexable, &list.element_kind);
            let mark = defaulted.and_then(|it| it.mark(ty));
            quote!({ #mark (#array, #ty) })
        })
    };
    let claims = Claims::new(call, numbers);
    if call.output == Output::Operand {
        let checks =
            claims.on_each(with_type(&numbers.integers.guarded_returned(expr), None), expr);
        return quote!(const { (#checks).0 });
    }
    let source =
        numbers.integers.bind_defaulted(expr, &quote!([0]), &|it| with_type(&it.value, Some(it)));
    let checks = claims.on_each(source, expr);
    quote!(const _: () = { let _ = #checks; };)
}
