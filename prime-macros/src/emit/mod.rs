//! The pieces that every expansion is made of.
//!
//! A function that generates a variable never leaves its name for other code to know. It passes a
//! small struct with the name to the code that generates its scope. That code takes the struct as a
//! parameter, so a use of a variable that is not bound fails when this crate is compiled.

mod fit;
mod known;
mod typed;

pub use fit::{fitting_literal, size_marker, taking_cast_hint};
pub use known::{described, integer_literal, known, limbs, nodes};
pub use typed::{BoundInteger, bind_checked, bind_integer, bind_list, check_type};

use crate::rust::{SpanRange, reported_at};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use std::fmt::Debug;

/// The path of `$crate::__private::expansion`, the module of everything that an expansion names. An
/// expansion therefore needs nothing in scope. The generated code in our docs leaves this path out.
#[derive(Clone)]
pub struct Private(TokenStream);

impl Private {
    /// The path in the facade, whose `$crate` is `krate`.
    pub fn new(krate: &TokenTree) -> Self {
        Self(quote!(#krate::__private::expansion))
    }

    /// Generates the path of a variant of the enum `name`, from the `Debug` form of its value.
    pub fn variant(&self, name: &str, variant: &dyn Debug) -> TokenStream {
        let path: TokenStream = format!("{name}::{variant:?}").parse().expect("it is a variant");
        quote!(#self::#path)
    }

    /// Generates a call of a function of the module, whose errors and panics underline `span`.
    ///
    /// The tokens of the call move there but keep the macro's hygiene, which keeps lints off them.
    pub fn call(&self, span: SpanRange, function: &str, arguments: &TokenStream) -> TokenStream {
        let function: TokenStream = function.parse().expect("it is a path");
        let path = relocated(&quote!(#self::#function), span);
        quote_spanned!(reported_at(span.last)=> #path(#arguments))
    }
}

impl ToTokens for Private {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.0.to_tokens(tokens);
    }
}

/// Moves the first of the tokens to the start of `span`, and the others to its end.
pub fn relocated(tokens: &TokenStream, span: SpanRange) -> TokenStream {
    // Spans join only within one context. The call site is in the facade, as `$crate` is.
    let (mut moved, mut target) = (TokenStream::new(), span.first);
    for mut tree in tokens.clone() {
        tree.set_span(reported_at(std::mem::replace(&mut target, span.last)));
        tree.to_tokens(&mut moved);
    }
    moved
}

/// A variable that the user's expressions cannot see.
pub fn local(name: &str) -> Ident {
    Ident::new(&format!("__{name}"), Span::mixed_site())
}

/// Generates `const _: () = { statements };`, or nothing if there are no statements.
pub fn as_item(statements: &TokenStream) -> TokenStream {
    if statements.is_empty() { TokenStream::new() } else { quote!(const _: () = { #statements };) }
}
