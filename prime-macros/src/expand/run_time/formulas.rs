//! The formulas of an equation, over variables that hold the inputs of their Rust expressions.
//!
//! A formula is a list of nodes over *leaves*, which are the Rust expressions and literals in it.
//! For each leaf this module generates a `Source`, from which the core gets the leaf's numbers when
//! the equation is checked. Take this call, in which `ROWS` is a list of pairs:
//!
//! ```text
//! runtime_assert_prime!(7, read = |x| (coefficients = [x.0, x.1]), extension = [u.pow(2) == -1],
//!     in_field = [Z == (coefficients = ROWS, at = 3) + plain((coefficients = LIST))]);
//! ```
//!
//! | In the equation | `Term` | `Source` |
//! |---|---|---|
//! | `Z`, which `read` makes `x.0` and `x.1` of | a `Part` for each | `Read` twice, with a closure that puts that part into a sink |
//! | `ROWS` | a `ReadList` | `Read`, with a closure that puts both parts of every row into a sink |
//! | `x.0` and `x.1` of one row | a `Streamed` for each | `Streamed` twice, which holds nothing |
//! | `3` | a `Value` | `One`, with the variable that holds its `Input` |
//! | `LIST`, to which `read` does not apply | a `List` | `List`, with the variable that holds its items |
//!
//! `ROWS` is *mapped*: the body of `read` makes more than one number of each item. Its length is
//! not known here, so the nodes of the body stand once, and the core evaluates them again for each
//! row. Their leaves are *streamed*: each takes the next number from the leaf of `ROWS`.

use super::bindings::Bindings;
use super::input::Inputs;
use crate::emit::local;
use crate::expand::equation::equation_syntax;
use crate::expand::index::is_montgomery;
use crate::expand::read::{Bodies, with_parameter};
use crate::parse::{ParsedEquation, ReadValue, Role, Term};
use crate::rust::{formula_text, shortened};
use proc_macro2::{Ident, TokenStream};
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
    /// Formulas { syntax: .., leaves: &[(Source::One(__prefix_0), true), ..], .. }
    /// ```
    pub fn new(
        inputs: &Inputs,
        bodies: &mut Bodies,
        equation: &ParsedEquation,
        prefix: &str,
    ) -> Self {
        let (private, index) = (&inputs.private, equation.index());
        let (mut once, mut in_each_iteration) = (Bindings::default(), Bindings::default());
        // The variable of the value whose parts come next.
        let mut source = local(prefix);
        let leaves = equation.pair.terms.iter().enumerate().map(|(at, term)| {
            let variable = local(&format!("{prefix}_{at}"));
            let bindings = if term.varies_with(index) { &mut in_each_iteration } else { &mut once };
            let variant = match term {
                Term::Modulus => quote!(One(#private::Input::Modulus)),
                Term::Index => quote!(One(#private::any_value(&#index, false))),
                Term::Value { written, .. } => {
                    bindings.add(&variable, &inputs.number(written));
                    quote!(One(#variable))
                }
                Term::List { written, .. } => {
                    bindings.add(&variable, &inputs.named_items(&written.expr, Role::Value));
                    quote!(List(&#variable))
                }
                Term::Part(read, part) => {
                    if *part == 0 {
                        source = variable.clone();
                        bindings.add(&source, &inputs.reference(&read.value));
                    }
                    let closure = bodies.call(read, (&variable, &source), &|source| {
                        let (sink, part) = (local("sink"), &read.parts[*part..=*part]);
                        let body = fill_sink(inputs, read, (source, part), &sink);
                        quote!(|#sink| #body)
                    });
                    quote!(Read(&#closure))
                }
                Term::ReadList { read, is_mapped } => {
                    bindings.add(&variable, &inputs.slice(&read.value));
                    let closure = bodies.call(read, (&variable, &variable), &|items| {
                        let (sink, item) = (local("sink"), local("item"));
                        let body = fill_sink(inputs, read, (&quote!(#item), &read.parts), &sink);
                        quote!(|#sink| #sink.each(#items, #is_mapped, |#item, #sink| #body))
                    });
                    quote!(Read(&#closure))
                }
                Term::Streamed { .. } => quote!(Streamed),
            };
            let is_montgomery = is_montgomery(term, index);
            quote!((#private::Source::#variant, #is_montgomery))
        });
        let syntax = equation_syntax(private, equation);
        let text = shortened(formula_text(equation.source.tree()), MAX_QUOTED_CHARS);
        let formulas = quote!(#private::Formulas {
            syntax: #syntax,
            leaves: &[#(#leaves),*],
            text: #text,
        });
        Self { formulas, once, in_each_iteration }
    }
}

/// Generates the code that puts these `parts` of the value behind `reference` into a `Sink`.
///
/// ```text
/// match reference { x => { __sink.number(first); __sink.list(&second) } }
/// ```
fn fill_sink(
    inputs: &Inputs,
    read: &ReadValue,
    (reference, parts): (&TokenStream, &[Term]),
    sink: &Ident,
) -> TokenStream {
    let calls = parts.iter().filter_map(|part| {
        let written = part.written()?;
        Some(if let Term::List { .. } = part {
            let items = inputs.named_items(&written.expr, Role::Value);
            quote!(#sink.list(&#items))
        } else {
            let input = inputs.number(written);
            quote!(#sink.number(#input))
        })
    });
    with_parameter(read, reference, &quote!(#(#calls);*))
}
