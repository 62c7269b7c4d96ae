//! Tokens for what the macro has evaluated or parsed: numbers, and the nodes of formulas.

use super::Private;
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use static_prime_core::__private::formula::Node;
use static_prime_core::__private::written::{Form, IntegerType, List, Number};
use static_prime_core::Natural;
use std::fmt::Display;

pub fn integer_literal(value: &dyn Display, suffix: Option<IntegerType>) -> Literal {
    format!("{value}{}", suffix.map_or("", |it| it.name)).parse().expect("these are digits")
}

/// Generates an array of the little-endian limbs of `n`.
pub fn limbs(n: &Natural) -> TokenStream {
    let limbs = n.as_le_limbs();
    quote!([#(#limbs),*])
}

/// Generates an expression of type `Number`: `(Known { .. }).number()`.
pub fn known(private: &Private, number: &Number) -> TokenStream {
    let description = described(private, number);
    quote!(#description.number())
}

/// Generates the description of a number, which is small enough for a program to keep.
///
/// ```text
/// (Known { negative: false, limbs: &[13u64], form: Form::Formula, radix: 10u32, origin: .. })
/// ```
pub fn described(private: &Private, number: &Number) -> TokenStream {
    let form = match number.form {
        Form::Integer(None) => quote!(Integer(#private::None)),
        Form::Integer(Some(bits)) => quote!(Integer(#private::Some(#bits))),
        Form::Unknown => quote!(Unknown),
        Form::Formula => quote!(Formula),
        Form::Digits { len, prefixed } => quote!(Digits { len: #len, prefixed: #prefixed }),
        Form::List(List { layout, element_bits, count }) => {
            let layout = private.variant("Layout", &layout);
            quote!(List(#private::List { layout: #layout, element_bits: #element_bits, count: #count }))
        }
    };
    let (negative, limbs, radix) = (number.negative, limbs(&number.value), number.radix);
    let origin = private.variant("Origin", &number.origin);
    quote!((#private::Known {
        negative: #negative,
        limbs: &#limbs,
        form: #private::Form::#form,
        radix: #radix,
        origin: #origin,
    }))
}

/// Generates a slice such as `&[Node::Leaf(0), Node::Negate]`.
pub fn nodes(private: &Private, nodes: &[Node]) -> TokenStream {
    let nodes = nodes.iter().map(|node| match node {
        Node::Open(operator, at) => {
            let operator = private.variant("Operator", operator);
            quote!(#private::Node::Open(#operator, #at))
        }
        node => private.variant("Node", node),
    });
    quote!(&[#(#nodes),*])
}
