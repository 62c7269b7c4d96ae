//! Generates an equation that the macro has left to const evaluation.

use super::claims::BoundOperand;
use super::index::{is_montgomery, iteration};
use super::number::Numbers;
use crate::emit::{Private, bind_list, local, nodes};
use crate::parse::{FormulaPair, Loop, ParsedEquation, Term};
use crate::rust::Expression;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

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
        equation: &'a ParsedEquation,
        operand: &BoundOperand,
    ) -> Self {
        let prefix =
            equation.level.map_or(String::new(), |level| format!("entry{}_", level.height));
        let bind = |pair, index| BoundTerms::new(numbers, pair, (&prefix, index), operand);
        let bounds = equation.within.as_ref().map(|within| bind(&within.bounds, None));
        let terms = bind(&equation.pair, equation.index());
        Self { private: &numbers.private, equation, terms, bounds, iteration: local("iteration") }
    }

    /// Generates `Value::Equation(&syntax.with_leaves(..))`, or `Value::Level` for an entry of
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
        let Some(degree) = equation.level.map(|level| level.degree) else {
            return quote!(#private::Value::Equation(#value));
        };
        quote!(#private::Value::Level(#degree, #value))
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
        let (private, current, BoundTerms { once, in_each_iteration, .. }) =
            (self.private, &self.iteration, &self.terms);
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
                #once
                while let #private::Some(#current) = #next {
                    #next = #current.next();
                    #body
                }
            })
        } else {
            quote!({ #once #check })
        };
        let attributes = &self.equation.attributes;
        if attributes.is_empty() { block } else { quote!({ #attributes #block; }) }
    }
}

/// Generates the part of an equation that does not depend on its values.
///
/// ```text
/// (EquationSyntax { sides: [&[..], &[..]], relation: Relation::Eq, names: &["TWO_INV", "", ""] })
/// ```
pub fn equation_syntax(
    private: &Private,
    ParsedEquation { pair, relation, .. }: &ParsedEquation,
) -> TokenStream {
    let (left, right) = (nodes(private, &pair.sides[0]), nodes(private, &pair.sides[1]));
    let (relation, names) =
        (private.variant("Relation", relation), pair.terms.iter().map(Term::name));
    quote!((#private::EquationSyntax { sides: [#left, #right], relation: #relation, names: &[#(#names),*] }))
}

/// Generates the block that computes the `bounds` of a loop, and has its first `Iteration` as value.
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
            let mut content = quote!(#private::Content::Whole(#variable));
            let value = match term {
                Term::Modulus => quote!(#operand),
                Term::Index => quote!(#private::Number::of_index(#index)),
                Term::Value { written, .. } => numbers.read_signed(written, operand),
                Term::List { written, .. } => {
                    content = quote!(#variable.content());
                    read_coefficients(numbers, &written.expr, operand)
                }
            };
            let statement = quote!(let #variable = &#value;);
            if term.varies_with(index) {
                terms.in_each_iteration.extend(statement);
                terms.computed_nodes +=
                    term.written().and_then(|it| it.typing.exact()).map_or(0, |it| it.nodes.len());
            } else {
                terms.once.extend(statement);
            }
            let is_montgomery = is_montgomery(term, index);
            leaves
                .push(quote!(#private::Leaf { content: #content, is_montgomery: #is_montgomery }));
        }
        Self { leaves: quote!(&[#(#leaves),*]), ..terms }
    }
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
fn read_coefficients(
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
            let number = numbers.read_by_type(expr, &quote!(#array[#items.count]), operand);
            let number = defaulted.limited(number, expr.facts().may_hide_shift);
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
