//! The pieces that every expansion is made of.

use crate::parse::Call;
use crate::rust::{SpanRange, is_editor, reported_at};
use proc_macro2::{Ident, Literal, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use static_prime_core::__private::written::IntegerType;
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

    /// Calls a function of `__private::expansion` so that its errors underline `span`.
    pub(super) fn invoke(
        &self,
        span: impl Into<SpanRange>,
        function: &TokenStream,
        arguments: impl ToTokens,
    ) -> TokenStream {
        invoke(&self.krate, span.into(), function, arguments)
    }

    /// Passes the user's `value` and these `arguments` to the function that checks its type.
    ///
    /// The compiler reports a wrong type at the argument and again at the call, unless the two
    /// have the same span. `match` keeps the value's temporaries alive.
    pub(super) fn entered_with(
        &self,
        span: impl Into<SpanRange>,
        function: &TokenStream,
        value: &TokenStream,
        arguments: &TokenStream,
    ) -> TokenStream {
        let first = span.into().first;
        let untyped = Ident::new("__untyped", reported_at(first));
        let typed = invoke(&self.krate, first.into(), function, quote!(#untyped, #arguments));
        quote!((match (#value,) { (#untyped,) => #typed }))
    }

    /// Passes the user's `value` to the function that checks its type. `body` gets the result
    /// through the `pattern`.
    pub(super) fn with_typed(
        &self,
        span: impl Into<SpanRange>,
        function: &TokenStream,
        value: &TokenStream,
        pattern: &TokenStream,
        body: &TokenStream,
    ) -> TokenStream {
        let typed = self.entered_with(span, function, value, &TokenStream::new());
        quote!(match #typed { #pattern => #body })
    }
}

/// Calls a function of `__private` so that its errors underline `span`.
///
/// The call's tokens move there but stay the macro's, which keeps lints off them.
pub fn invoke(
    krate: &TokenTree,
    span: SpanRange,
    function: &TokenStream,
    arguments: impl ToTokens,
) -> TokenStream {
    let path = relocated(&quote!(#krate::__private::expansion::#function), span);
    quote_spanned!(reported_at(span.last)=> #path(#arguments))
}

/// Moves the first of the tokens to the start of `span`, and the others to its end.
pub fn relocated(tokens: &TokenStream, SpanRange { first, last }: SpanRange) -> TokenStream {
    // Spans join only within one context. The call site is in the facade, as `$crate` is.
    let relocate = |(index, mut tree): (usize, TokenTree)| {
        tree.set_span(reported_at(if index == 0 { first } else { last }));
        tree
    };
    tokens.clone().into_iter().enumerate().map(relocate).collect()
}

/// Lets `value` take the hint of `prime!(..) as u64`, which only a literal at the end of a block
/// gets. That literal is never reached.
pub fn taking_cast_hint(value: &TokenStream) -> TokenStream {
    quote!('__hint: { if true { break '__hint #value; } 0 })
}

/// Generates a literal whose type must hold it, or else an error underlines `span`. The lint for
/// overflowing literals cannot be relied on: it can be allowed, and is capped in dependencies.
///
/// ```text
/// '__hint: { if false { break '__hint fitting(Size::<257, 15>); } 257 }
/// ```
///
/// The `break` only ties the bound of `fitting` to the literal's type. The literal has to end the
/// block, since only there it takes its type from a cast, as in `prime!(..) as u64`.
pub fn fitting_literal(
    krate: &TokenTree,
    span: SpanRange,
    n: u128,
    suffix: Option<IntegerType>,
) -> TokenStream {
    let size = size_marker(krate, n);
    let fitting = invoke(krate, span, &quote!(fitting), relocated(&size, span));
    let literal = integer_literal(&n, suffix);
    if is_editor() {
        // rust-analyzer cannot evaluate the bound, and would show no value.
        return literal.into_token_stream();
    }
    quote!('__hint: { if false { break '__hint #fitting; } #literal })
}

/// The unit struct that stands for the size of `n` in a trait bound.
pub fn size_marker(krate: &TokenTree, n: u128) -> TokenStream {
    let bits = IntegerType::narrowest_for(n);
    quote!(#krate::__private::expansion::Size::<#n, #bits>)
}

/// An item that runs these statements in const evaluation, or nothing if there are none.
pub fn as_item(statements: &TokenStream) -> TokenStream {
    if statements.is_empty() { TokenStream::new() } else { quote!(const _: () = { #statements };) }
}

pub fn integer_literal(value: &dyn Display, suffix: Option<IntegerType>) -> Literal {
    format!("{value}{}", suffix.map_or("", |range| range.name)).parse().expect("these are digits")
}

/// An array of the little-endian limbs.
pub fn limbs(n: &Natural) -> TokenStream {
    let limbs = n.as_le_limbs().iter().map(|limb| TokenTree::from(Literal::u64_suffixed(*limb)));
    quote!([#(#limbs),*])
}
