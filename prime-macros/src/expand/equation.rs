//! The expansion of an equation that the macro has left open.

use super::emit::code;
use super::index::{is_montgomery, iteration};
use super::integer::array_of;
use crate::formula::Untyped;
use crate::parse::{Call, FormulaPair, Level, Loop, ParsedEquation, Term};
use crate::rust::Expression;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

impl Call {
    /// An expression of type `Value`, for use inside `around_equation`.
    pub(super) fn equation(
        &self,
        ParsedEquation { pair, relation, within, level, .. }: &ParsedEquation,
    ) -> TokenStream {
        let (private, relation) = (self.private(), self.variant("Relation", relation));
        let index = within.as_ref().map(|within| &within.index);
        let (leaves, names) = (self.leaves(pair, *level, index), pair.terms.iter().map(Term::name));
        let [left, right] = pair.sides.each_ref().map(|side| self.nodes(side));
        let iteration = within.as_ref().map_or(quote!(None), |within| {
            let name = within.index.to_string();
            code!(Some((#name, __iteration)))
        });
        let varies =
            |leaf: &&Expression| within.as_ref().is_some_and(|it| leaf.facts().may_name(&it.index));
        let varying = pair.terms.iter().filter_map(Term::expression).filter(varies);
        let computed_nodes: usize =
            varying.filter_map(|leaf| Untyped::of(leaf.tree())).map(|it| it.nodes.len()).sum();
        let equation = quote!(&#private::Equation {
            sides: [#left, #right],
            relation: #relation,
            leaves: #leaves,
            names: &[#(#names),*],
            iteration: #private::#iteration,
            computed_nodes: #computed_nodes,
        });
        let Some(Level { degree, .. }) = level else {
            return quote!(#private::Value::Equation(#equation));
        };
        quote!(#private::Value::Level(#degree, #equation))
    }

    /// Reads the leaves and runs the `check`, in each turn of the loop if there is one.
    pub(super) fn around_equation(
        &self,
        equation: &ParsedEquation,
        check: &TokenStream,
    ) -> TokenStream {
        let (attributes, block) = (&equation.attributes, self.in_each_iteration(equation, check));
        if attributes.is_empty() { block } else { quote!({ #attributes #block; }) }
    }

    fn in_each_iteration(&self, equation: &ParsedEquation, check: &TokenStream) -> TokenStream {
        let index = equation.within.as_ref().map(|within| &within.index);
        let [once, in_each_iteration] = self.read_leaves(&equation.pair, equation.level, index);
        let Some(Loop { index, bounds, is_inclusive, range, .. }) = &equation.within else {
            return quote!({ #once #check });
        };
        let (private, [read_bounds, _], leaves) =
            (self.private(), self.read_leaves(bounds, None, None), self.leaves(bounds, None, None));
        let [start, end] = bounds.sides.each_ref().map(|side| {
            let nodes = self.nodes(side);
            self.invoke(range, &quote!(exact), quote!(#nodes, #leaves))
        });
        let first =
            self.invoke(range, &quote!(first_iteration), quote!([&#start, &#end], #is_inclusive));
        let statements = quote!(#in_each_iteration #check;);
        let iteration = iteration(self, (equation, index), &code!(__iteration.index), &statements);
        code!({
            let mut __next = #private::Some({ #read_bounds #first });
            #once
            while let #private::Some(__iteration) = __next {
                __next = __iteration.next();
                #iteration
            }
        })
    }

    /// The statements for the leaves that do not name the index, and for those that do.
    fn read_leaves(
        &self,
        pair: &FormulaPair,
        level: Option<Level>,
        index: Option<&Ident>,
    ) -> [TokenStream; 2] {
        let (private, mut statements) = (self.private(), [TokenStream::new(), TokenStream::new()]);

        for (at, term) in pair.terms.iter().enumerate() {
            let number = match term {
                Term::Modulus => code!(__operand),
                Term::Index => quote!(#private::Number::of_index(#index)),
                Term::Value { written, .. } => self.read_signed(written),
                Term::List { written, .. } => self.read_coefficients(&written.expr),
            };
            let (variable, varies) = (leaf_variable(level, at), term.varies_with(index));
            statements[usize::from(varies)].extend(quote!(let #variable = &#number;));
        }
        statements
    }

    /// An expression of type `Coefficients`.
    fn read_coefficients(&self, list: &Expression) -> TokenStream {
        let array = array_of(list);
        let start =
            self.invoke(list, &quote!(Coefficients::start), code!(__has_arrays, &__operand));
        let item = self.read_typed_value(list, &code!(#array[__items.count]));
        let item = self.limited_element(list, item);
        let push = self.invoke(list, &quote!(Coefficients::push), code!(&mut __items, &__item));
        let body = code!({
            let mut __items = #start;
            while __items.count < #array.len() {
                let __item = #item;
                #push;
            }
            __items
        });
        let pattern = code!((__given, __list, __has_arrays));
        self.with_steered(list, &quote!([0]), &|value| {
            self.with_typed(list, &quote!(coefficient_list), value, &pattern, &body)
        })
    }

    /// An expression of type `&[Leaf]`, over the variables that `read_leaves` defines.
    fn leaves(
        &self,
        pair: &FormulaPair,
        level: Option<Level>,
        index: Option<&Ident>,
    ) -> TokenStream {
        let private = self.private();
        let leaves = pair.terms.iter().enumerate().map(|(at, term)| {
            let (variable, is_montgomery) = (leaf_variable(level, at), is_montgomery(term, index));
            let content = if let Term::List { .. } = term {
                quote!(#variable.content())
            } else {
                quote!(#private::Content::Whole(#variable))
            };
            quote!(#private::Leaf { content: #content, is_montgomery: #is_montgomery })
        });
        quote!(&[#(#leaves),*])
    }
}

/// The variable for a leaf of an equation, or of the entry of `extension` at this `level`.
fn leaf_variable(level: Option<Level>, index: usize) -> Ident {
    let entry = level.map(|level| format!("entry{}_", level.height)).unwrap_or_default();
    Ident::new(&format!("__{entry}leaf{index}"), Span::mixed_site())
}
