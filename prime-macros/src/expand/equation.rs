//! Generates an equation that the macro has left to const evaluation: a variable for each of its
//! values, the loop around it, and the `Equation` that the core checks.

use super::index::{is_montgomery, iteration};
use super::number::{BoundOperand, Numbers};
use super::read::Bodies;
use super::term::{convert_term, read_items, read_parts};
use crate::emit::{Private, local, nodes};
use crate::parse::{FormulaPair, Loop, ParsedEquation, Term};
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use static_prime_core::__private::check::Key;

/// An equation whose terms are in variables. Its `value` may stand only inside `around`.
pub struct BoundEquation<'a> {
    private: &'a Private,
    equation: &'a ParsedEquation,
    terms: BoundTerms,
    /// The terms of the bounds, if the equation stands in a loop.
    bounds: Option<BoundTerms>,
    /// The variable that holds the `Iteration` of that loop.
    iteration: Ident,
}

impl<'a> BoundEquation<'a> {
    pub fn new(
        numbers: &'a Numbers<'_>,
        (key, equation): (Key, &'a ParsedEquation),
        operand: &BoundOperand,
    ) -> Self {
        let prefix = match (&equation.entry, key) {
            (Some(entry), _) => format!("entry{}_", entry.height),
            // The check of `root_of_unity` reads these two and `generator`.
            (_, Key::NonResidue | Key::RootOfUnity) => format!("{}_", key.spec().name),
            _ => String::new(),
        };
        let bind = |pair, index| BoundTerms::new(numbers, pair, (&prefix, index), operand);
        let bounds = equation.within.as_ref().map(|within| bind(&within.bounds, None));
        let terms = bind(&equation.pair, equation.index());
        Self { private: &numbers.private, equation, terms, bounds, iteration: local("iteration") }
    }

    /// Generates `Value::Equation(&syntax.with_leaves(..))`, or `Value::Entry` for an entry of
    /// `extension`.
    pub fn value(&self) -> TokenStream {
        let Self { private, equation, iteration, .. } = self;
        let position = equation.index().map_or(quote!(None), |index| {
            let name = index.to_string();
            quote!(Some((#name, #iteration)))
        });
        let BoundTerms { leaves, computed_nodes, .. } = &self.terms;
        let syntax = equation_syntax(private, equation);
        let value = quote!(&#syntax.with_leaves(#leaves, #private::#position, #computed_nodes));
        let Some(degree) = equation.entry.as_ref().and_then(|entry| entry.degree.literal()) else {
            return quote!(#private::Value::Equation(#value));
        };
        quote!(#private::Value::Entry(#degree, #value))
    }

    /// Generates the block that reads the terms and runs `check`. In a loop that is:
    ///
    /// ```text
    /// {
    ///     let mut __next = Some(first_iteration([&start, &end], false));
    ///     let __leaf0 = &..;
    ///     while let Some(__iteration) = __next {
    ///         __next = __iteration.next();
    ///         { let i = __iteration.index; let __leaf1 = &..; check; }
    ///     }
    /// }
    /// ```
    pub fn around(&self, check: &TokenStream) -> TokenStream {
        let (private, current) = (self.private, &self.iteration);
        let BoundTerms { bodies, once, in_each_iteration, .. } = &self.terms;
        let bodies = bodies.definition();
        let block = if let Some((within, bounds)) =
            self.equation.within.as_ref().zip(self.bounds.as_ref())
        {
            let (next, first) = (local("next"), first_iteration(private, within, bounds));
            let statements = quote!(#in_each_iteration #check;);
            let body = iteration(
                private,
                (self.equation, &within.index),
                &quote!(#current.index),
                &statements,
            );
            quote!({
                let mut #next = #private::Some(#first);
                #bodies
                #once
                while let #private::Some(#current) = #next {
                    #next = #current.next();
                    #body
                }
            })
        } else {
            quote!({ #bodies #once #check })
        };
        let attributes = &self.equation.attributes;
        if attributes.is_empty() { block } else { quote!({ #attributes #block; }) }
    }
}

/// Generates the part of an equation that does not depend on its values.
///
/// ```text
/// (EquationSyntax { sides: [&[..], &[..]], relation: Relation::Eq, names: &["TWO_INV", ""], .. })
/// ```
pub fn equation_syntax(
    private: &Private,
    ParsedEquation { pair, relation, .. }: &ParsedEquation,
) -> TokenStream {
    let (left, right) = (nodes(private, &pair.sides[0]), nodes(private, &pair.sides[1]));
    let relation = private.variant("Relation", relation);
    let names = pair.terms.iter().map(Term::name);
    let read_constant =
        pair.terms.iter().find_map(|term| term.read()?.constant()).unwrap_or_default();
    quote!((#private::EquationSyntax {
        sides: [#left, #right],
        relation: #relation,
        names: &[#(#names),*],
        read_constant: #read_constant,
    }))
}

/// Generates the block that computes the `bounds` of a loop, and has its first `Iteration` as
/// value.
fn first_iteration(private: &Private, within: &Loop, bounds: &BoundTerms) -> TokenStream {
    let (BoundTerms { once, leaves, .. }, span) = (bounds, within.range.span());
    let bound = |side: usize| {
        let nodes = nodes(private, &within.bounds.sides[side]);
        private.call(span, "exact", &quote!(#nodes, #leaves))
    };
    let (start, end, is_inclusive) = (bound(0), bound(1), within.is_inclusive);
    let first = private.call(span, "first_iteration", &quote!([&#start, &#end], #is_inclusive));
    quote!({ #once #first })
}

/// The statements that read the terms of two formulas into variables.
#[derive(Default)]
struct BoundTerms {
    bodies: Bodies,
    /// The statements for the terms that do not name the index of a loop.
    once: TokenStream,
    /// The statements for those that do.
    in_each_iteration: TokenStream,
    /// An expression of type `&[Leaf]` over the variables.
    leaves: TokenStream,
    /// How many nodes of exact arithmetic each iteration computes, which takes steps.
    computed_nodes: usize,
}

impl BoundTerms {
    /// The names of the variables start with `prefix`, since several equations may be in scope.
    fn new(
        numbers: &Numbers<'_>,
        pair: &FormulaPair,
        (prefix, index): (&str, Option<&Ident>),
        operand: &BoundOperand,
    ) -> Self {
        let (private, mut terms, mut leaves) = (&numbers.private, Self::default(), Vec::new());
        for (at, term) in pair.terms.iter().enumerate() {
            let variable = local(&format!("{prefix}leaf{at}"));
            let (value, content) = match term {
                Term::Modulus => (quote!(#operand), term),
                Term::Index => (quote!(#private::Number::of_index(#index)), term),
                Term::Value { .. } | Term::List { .. } => {
                    (convert_term(numbers, term, operand), term)
                }
                Term::Part(read, part) => {
                    // The parts of one value follow each other, and each value shadows the last.
                    let parts = local(&format!("{prefix}parts"));
                    if *part == 0 {
                        let all =
                            read_parts(numbers, &mut terms.bodies, (read, &variable), operand);
                        terms.statements(term, index).extend(quote!(let #parts = &#all;));
                    }
                    let field = syn::Index::from(*part);
                    (quote!(#parts.#field), &read.parts[*part])
                }
                Term::ReadList { read, is_mapped } => {
                    let list = (&**read, &variable, *is_mapped);
                    (read_items(numbers, &mut terms.bodies, list, operand), term)
                }
                Term::Streamed { .. } => (quote!(()), term),
            };
            terms.statements(term, index).extend(quote!(let #variable = &#value;));
            if term.varies_with(index) {
                let arithmetic = content.written().and_then(|it| it.typing.exact());
                terms.computed_nodes += arithmetic.map_or(0, |it| it.nodes.len());
            }
            let content = match content {
                Term::List { .. } | Term::ReadList { .. } => quote!(#variable.content()),
                Term::Streamed { .. } => quote!(#private::Content::Streamed),
                _ => quote!(#private::Content::Whole(#variable)),
            };
            let is_montgomery = is_montgomery(term, index);
            leaves
                .push(quote!(#private::Leaf { content: #content, is_montgomery: #is_montgomery }));
        }
        Self { leaves: quote!(&[#(#leaves),*]), ..terms }
    }

    /// The statements among which `term` is read.
    fn statements(&mut self, term: &Term, index: Option<&Ident>) -> &mut TokenStream {
        if term.varies_with(index) { &mut self.in_each_iteration } else { &mut self.once }
    }
}
