//! The expansion for an operand that const evaluation must read.

use super::claims::Claims;
use super::literal::CheckedString;
use super::number::{BoundNumber, Numbers, list_literal};
use crate::emit::{BoundInteger, bind_integer};
use crate::parse::{Call, Literal, Output, Syntax, WrittenNumber};
use crate::validate::Assumption;
use proc_macro2::TokenStream;
use quote::quote;

/// Generates the value of the call, or the statement of `assert_prime!`.
pub fn expand(call: &Call, assumptions: &[Assumption]) -> TokenStream {
    let (numbers, operand) = (&Numbers::new(call), &call.operand);
    let (private, claims) = (&numbers.private, Claims::new(call, numbers));
    if call.output == Output::Operand && operand.syntax == Syntax::Included {
        return included(numbers, &claims, operand, assumptions);
    }
    let checked = lone_word(call, numbers).unwrap_or_else(|| {
        let source = if call.output == Output::Operand {
            returned_and_number(numbers, operand)
        } else {
            let number = numbers.convert(operand);
            quote!(((), #number))
        };
        let checks = claims.on_named(&source, assumptions);
        if call.output == Output::Limbs { quote!((#checks.1).0.value) } else { quote!(#checks.0) }
    });
    let mut checked = quote!((#checked));
    match call.output {
        Output::Nothing | Output::RunTime => quote!(let () = #checked;),
        Output::Operand => {
            if operand.syntax == Syntax::Bare {
                checked =
                    numbers.integers.around_returned(&operand.expr, &operand.typing, &checked);
            }
            // Unlike an item, an inline const can name generic parameters.
            quote!(const { #checked })
        }
        // The length is part of the type, so the number has to be an item.
        Output::Limbs => quote!({
            const __STATIC_PRIME: #private::Natural = #checked;
            const { #private::to_limbs::<{ __STATIC_PRIME.as_le_limbs().len() }>(&__STATIC_PRIME) }
        }),
    }
}

/// Generates `prime!` of a macro such as `include_str!`. The string has to be an item, so that the
/// context can choose the type that it is returned as.
///
/// ```text
/// const { const __STATIC_PRIME: (Option<&str>, Number) = ..; let _ = checks; string }
/// ```
fn included(
    numbers: &Numbers<'_>,
    claims: &Claims<'_>,
    operand: &WrittenNumber,
    assumptions: &[Assumption],
) -> TokenStream {
    let private = &numbers.private;
    let item = quote!(__STATIC_PRIME);
    let pair = numbers.convert_included(&operand.expr);
    let checks = claims.on_named(&quote!(((), #item.1)), assumptions);
    let string = CheckedString {
        text: quote!(#item.0),
        limbs: quote!(#item.1.value.as_le_limbs()),
        radix: quote!(#item.1.radix),
        least_value: Some(0),
    };
    let value = string.as_expected_type(private, operand.expr.span());
    quote!(const {
        const #item: (#private::Option<&#private::str>, #private::Number) = #pair;
        let _ = #checks;
        #value
    })
}

/// Generates the whole check of an integer without options, as one call of `check_word`. That takes
/// one const evaluation in place of two, and a table may hold hundreds of such calls.
fn lone_word(call: &Call, Numbers { private, integers, .. }: &Numbers<'_>) -> Option<TokenStream> {
    let WrittenNumber { expr, typing, syntax, .. } = &call.operand;
    if *syntax != Syntax::Bare || call.options.iter().count() > 1 || call.element.is_some() {
        return None;
    }
    let check =
        |integer: &BoundInteger<'_>| private.call(expr.span(), "check_word", &integer.arguments());
    match call.output {
        Output::Operand => {
            Some(bind_integer(private, expr.span(), &integers.returned(expr, typing), &|integer| {
                let (check, original) = (check(integer), &integer.original);
                quote!({ #check; #original })
            }))
        }
        Output::Nothing if typing.exact().is_none() => Some(integers.bind(expr, &check)),
        _ => None,
    }
}

/// Generates the pair of what `prime!` returns and its `Number`.
fn returned_and_number(numbers: &Numbers<'_>, operand: &WrittenNumber) -> TokenStream {
    let Numbers { private, integers, .. } = numbers;
    let WrittenNumber { expr, typing, .. } = operand;
    let pair = &|BoundNumber { original, number }: &BoundNumber| quote!((#original, #number));
    match (operand.syntax, &operand.literal) {
        (Syntax::Bare | Syntax::Included | Syntax::Each, _) => {
            bind_integer(private, expr.span(), &integers.returned(expr, typing), &|integer| {
                let (original, number) = (&integer.original, integer.positive(expr.span()));
                quote!((#original, #number))
            })
        }
        (Syntax::Digits(notation), _) => numbers.bind_digits(expr, notation, pair),
        (Syntax::List(layout), Some(Literal::List(list))) => {
            numbers.bind_list(operand, layout, &list_literal(expr, list), pair)
        }
        // The context gives limbs their type. Only that of bytes is known here.
        (Syntax::List(layout), _) => {
            let exact =
                integers.exact_array(expr, typing, &quote!(u8)).filter(|_| layout.is_bytes());
            numbers.bind_list(
                operand,
                layout,
                &exact.unwrap_or_else(|| integers.guarded_returned(expr)),
                pair,
            )
        }
    }
}
