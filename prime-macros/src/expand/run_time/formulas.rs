//! The formulas of an equation, over variables that hold the inputs of their Rust expressions.

use super::bindings::Bindings;
use crate::expand::index::is_montgomery;
use crate::parse::{Call, ParsedEquation, Term};
use crate::rust::{formula_text, shortened};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

/// The longest quotation of an equation in a panic.
const MAX_QUOTED_CHARS: usize = 200;

/// An expression of type `Formulas`, and the variables that must be in scope where it stands.
pub struct BoundFormulas {
    pub formulas: TokenStream,
    /// The values that do not name the index of a loop.
    pub once: Bindings,
    /// The values that do.
    pub in_each_iteration: Bindings,
}

impl BoundFormulas {
    /// Generates the formulas of an equation. The names of its variables start with `prefix`.
    ///
    /// ```text
    /// Formulas { sides: [..], leaves: &[(Source::One(__prefix_0), true), ..], .. }
    /// ```
    pub fn new(call: &Call, equation: &ParsedEquation, prefix: &str) -> Self {
        let (private, ParsedEquation { pair, relation, within, .. }) = (call.private(), equation);
        let index = within.as_ref().map(|within| &within.index);
        let (mut once, mut in_each_iteration) = (Bindings::default(), Bindings::default());
        let leaves = pair.terms.iter().enumerate().map(|(at, term)| {
            let variable = Ident::new(&format!("__{prefix}_{at}"), Span::mixed_site());
            let bindings = if term.varies_with(index) { &mut in_each_iteration } else { &mut once };
            let source = match term {
                Term::Modulus => quote!(One(#private::Input::Modulus)),
                Term::Index => quote!(One(#private::any_value(&#index, false))),
                Term::Value { written, .. } => {
                    bindings.add(&variable, &call.value_input(written));
                    quote!(One(#variable))
                }
                Term::List { written, .. } => {
                    bindings.add(&variable, &call.named_items(&written.expr, &quote!(any_value)));
                    quote!(List(&#variable))
                }
            };
            let is_montgomery = is_montgomery(term, index);
            quote!((#private::Source::#source, #is_montgomery))
        });
        let (names, relation) =
            (pair.terms.iter().map(Term::name), call.variant("Relation", relation));
        let [left, right] = pair.sides.each_ref().map(|side| call.nodes(side));
        let text = shortened(formula_text(equation.source.tree()), MAX_QUOTED_CHARS);
        let formulas = quote!(#private::Formulas {
            sides: [#left, #right],
            relation: #relation,
            leaves: &[#(#leaves),*],
            names: &[#(#names),*],
            text: #text,
        });
        Self { formulas, once, in_each_iteration }
    }
}
