//! Variables for the user's values, each of which is evaluated once.

use crate::rust::without_tool_attributes;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

/// Expressions in the order of their evaluation, with the variable for each.
#[derive(Default)]
pub struct Bindings {
    variables: TokenStream,
    values: TokenStream,
}

impl Bindings {
    pub fn add(&mut self, variable: &Ident, value: &TokenStream) {
        self.variables.extend(quote!(#variable,));
        self.values.extend(quote!(#value,));
    }

    pub fn append(&mut self, later: Self) {
        self.variables.extend(later.variables);
        self.values.extend(later.values);
    }

    /// Has `earlier` evaluate the values, as one tuple in `variable`. They are left out if the
    /// `attributes` hold a false `#[cfg(..)]`, and so must be all code that uses them.
    pub fn evaluate_in(&mut self, earlier: &mut Self, variable: &Ident, attributes: &TokenStream) {
        let values = &self.values;
        let attributes = without_tool_attributes(attributes);
        earlier.add(variable, &quote!((#attributes (#values),)));
        *self = Self { variables: self.pattern(), values: quote!(#variable.0,) };
    }

    /// Generates the `statements` with the variables in scope. A `match` keeps the temporaries of
    /// the values alive, where `let` would not.
    ///
    /// ```text
    /// match (first, second,) { (__first, __second,) => { statements } }
    /// ```
    pub fn around(&self, statements: &TokenStream) -> TokenStream {
        let Self { variables, values } = self;
        quote!(match (#values) { (#variables) => { #statements } })
    }

    /// Generates the same, or only the `statements` if there are no values.
    pub fn before(&self, statements: TokenStream) -> TokenStream {
        if self.values.is_empty() { statements } else { self.around(&statements) }
    }

    fn pattern(&self) -> TokenStream {
        let variables = &self.variables;
        quote!((#variables),)
    }
}
