//! The pieces that every expansion is made of.

use crate::parse::Call;
use crate::rust::Place;
use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use static_prime_core::__private::written::Range;
use static_prime_core::Natural;
use std::fmt::{Debug, Display};

/// `quote!` with variables that the user's expressions cannot see.
macro_rules! code {
    ($($token:tt)*) => { quote::quote_spanned!(proc_macro2::Span::mixed_site()=> $($token)*) };
}
pub(super) use code;

impl Call {
    /// The module of everything that an expansion names, so that it needs nothing in scope.
    pub(super) fn private(&self) -> TokenStream {
        let krate = &self.krate;
        quote!(#krate::__private::expansion)
    }

    /// The path of a variant of an enum there, whose `Debug` form is Rust.
    pub(super) fn variant(&self, name: &str, variant: impl Debug) -> TokenStream {
        let path: TokenStream = format!("{name}::{variant:?}").parse().expect("it is a variant");
        let private = self.private();
        quote!(#private::#path)
    }

    /// Calls a function of `__private::expansion` so that its errors underline `place`.
    pub(super) fn invoke(
        &self,
        place: impl Into<Place>,
        function: &TokenStream,
        arguments: impl ToTokens,
    ) -> TokenStream {
        invoke(&self.krate, place.into(), function, arguments)
    }

    /// Passes the user's `value` and these `arguments` to the function that checks its type.
    ///
    /// The compiler reports a wrong type at the argument and again at the call, unless the two
    /// have the same span. `match` keeps the value's temporaries alive.
    pub(super) fn entered_with(
        &self,
        place: impl Into<Place>,
        function: &TokenStream,
        value: &TokenStream,
        arguments: &TokenStream,
    ) -> TokenStream {
        let first = place.into().first;
        let untyped = Ident::new("__untyped", Span::call_site().located_at(first));
        let typed = invoke(&self.krate, first.into(), function, quote!(#untyped, #arguments));
        quote!((match (#value,) { (#untyped,) => #typed }))
    }

    /// Passes the user's `value` to the function that checks its type. `body` gets the result
    /// through the `pattern`.
    pub(super) fn with_typed(
        &self,
        place: impl Into<Place>,
        function: &TokenStream,
        value: &TokenStream,
        pattern: &TokenStream,
        body: &TokenStream,
    ) -> TokenStream {
        let typed = self.entered_with(place, function, value, &TokenStream::new());
        quote!(match #typed { #pattern => #body })
    }
}

/// Calls a function of `__private` so that its errors underline the tokens from `first` to `last`.
///
/// The call's tokens move there but stay the macro's, which keeps lints off them.
pub fn invoke(
    krate: &TokenTree,
    Place { first, last }: Place,
    function: &TokenStream,
    arguments: impl ToTokens,
) -> TokenStream {
    let mut krate = krate.clone();
    // Spans join only within one context. The call site is in the facade, as `$crate` is.
    krate.set_span(Span::call_site().located_at(first));
    let end = Span::call_site().located_at(last);
    let function = function.clone().into_iter().map(|mut tree| {
        tree.set_span(end);
        tree
    });
    quote_spanned!(end=> #krate::__private::expansion::#(#function)*(#arguments))
}

/// Lets `value` take the hint of `prime!(..) as u64`, which only a literal at the end of a block
/// gets. That literal is never reached.
pub fn taking_cast_hint(value: &TokenStream) -> TokenStream {
    quote!('__hint: { if true { break '__hint #value; } 0 })
}

/// An item that runs these statements in const evaluation, or nothing if there are none.
pub fn as_item(statements: &TokenStream) -> TokenStream {
    if statements.is_empty() { TokenStream::new() } else { quote!(const _: () = { #statements };) }
}

pub fn integer_literal(value: &dyn Display, suffix: Option<Range>) -> Literal {
    format!("{value}{}", suffix.map_or("", |range| range.name)).parse().expect("these are digits")
}

/// An array of the little-endian limbs.
pub fn limbs(n: &Natural) -> TokenStream {
    let limbs = n.as_le_limbs().iter().map(|limb| TokenTree::from(Literal::u64_suffixed(*limb)));
    quote!([#(#limbs),*])
}
