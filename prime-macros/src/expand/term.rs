//! Generates the numbers of a term that Rust computes, for const evaluation.

use super::index::without_break;
use super::number::{BoundOperand, Numbers};
use super::read::{Bodies, with_parameter};
use crate::emit::{bind_checked, bind_list, local};
use crate::parse::{ReadValue, Syntax, Term};
use crate::rust::Expression;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

/// Generates the `Number` of a `Term::Value`, or the `Coefficients` of a `Term::List`.
pub fn convert_term(numbers: &Numbers<'_>, term: &Term, operand: &BoundOperand) -> TokenStream {
    let written = term.written().expect("the term is a value or a list");
    if written.syntax == Syntax::Each {
        convert_coefficients(numbers, &written.expr, operand)
    } else {
        numbers.convert_signed(written, operand)
    }
}

/// Generates the tuple of the parts that the body of `read` makes of a value. `key` names its rule.
///
/// ```text
/// match &(value) { __source => match __source { x => (first, second,) } }
/// ```
pub fn read_parts(
    numbers: &Numbers<'_>,
    bodies: &mut Bodies,
    (read, key): (&ReadValue, &Ident),
    operand: &BoundOperand,
) -> TokenStream {
    let (value, source) = (numbers.integers.guarded(&read.value), local("source"));
    let parts = bodies.call(read, (key, &source), &|source| {
        let parts = read.parts.iter().map(|part| convert_term(numbers, part, operand));
        with_parameter(read, source, &quote!((#(#parts,)*)))
    });
    quote!(match &(#value) { #source => #parts })
}

/// Generates the `Coefficients` that the body of `read` makes of the items of a named list. `key`
/// names its rule. Only a list that `is_mapped` holds lengths.
///
/// ```text
/// match item_list(&(list)) { __source => {
///     let (mut __parts, mut __item) = (Coefficients::start(false, &__operand), 0);
///     while __item < __source.len() {
///         match &__source[__item] { x => { Coefficients::push(&mut __parts, &first); .. } }
///         __item += 1;
///     }
///     __parts
/// } }
/// ```
pub fn read_items(
    numbers: &Numbers<'_>,
    bodies: &mut Bodies,
    (read, key, is_mapped): (&ReadValue, &Ident, bool),
    operand: &BoundOperand,
) -> TokenStream {
    let (private, span) = (&numbers.private, read.value.span());
    let (source, parts, item) = (local("source"), local("parts"), local("item"));
    let push = |method: &str, value: TokenStream| {
        let call =
            private.call(span, &format!("Coefficients::{method}"), &quote!(&mut #parts, #value));
        quote!(#call;)
    };
    let items = bodies.call(read, (key, &source), &|source| {
        let pushes = read.parts.iter().map(|part| {
            let value = convert_term(numbers, part, operand);
            push(if let Term::List { .. } = part { "push_list" } else { "push" }, quote!(&#value))
        });
        let body = with_parameter(read, &quote!(&#source[#item]), &quote!(#(#pushes)*));
        let body = without_break("item", &body);
        let length = push("push_length", quote!(#source.len()));
        let length = is_mapped.then_some(length);
        quote!({
            let (mut #parts, mut #item) = (#private::Coefficients::start(false, &#operand), 0);
            #length
            while #item < #source.len() { #body #item += 1; }
            #parts
        })
    });
    let list = numbers.integers.guarded(&read.value);
    bind_checked(private, span, "item_list", &quote!(&(#list)), &quote!(#source), &items)
}

/// Generates the `Coefficients` of a named list.
///
/// ```text
/// {
///     let mut __items = Coefficients::start(has_arrays, &__operand);
///     while __items.count < __list.len() {
///         let __item = read(__list[__items.count]);
///         Coefficients::push(&mut __items, &__item);
///     }
///     __items
/// }
/// ```
fn convert_coefficients(
    numbers: &Numbers<'_>,
    expr: &Expression,
    operand: &BoundOperand,
) -> TokenStream {
    let (private, items, item) = (&numbers.private, local("items"), local("item"));
    numbers.integers.bind_defaulted(expr, &quote!([0]), &|defaulted| {
        bind_list(private, expr, "coefficient_list", &defaulted.value, &|list| {
            let (array, has_arrays) = (&list.indexable, &list.element_kind);
            let start =
                private.call(expr.span(), "Coefficients::start", &quote!(#has_arrays, &#operand));
            let number = numbers.convert_by_type(expr, &quote!(#array[#items.count]), operand);
            let number = defaulted.limited(number, expr.facts().has_unwatched_shift);
            let push =
                private.call(expr.span(), "Coefficients::push", &quote!(&mut #items, &#item));
            quote!({
                let mut #items = #start;
                while #items.count < #array.len() {
                    let #item = #number;
                    #push;
                }
                #items
            })
        })
    })
}
