//! Checks the type of a user's value, so that a wrong type gives one error, in our words.
//!
//! The value goes through a function of the core that has a trait bound. That function returns the
//! value twice, the second time typed as a projection of the trait. The expansion casts or indexes
//! only the second: if the bound fails, its type is unknown, and rustc reports nothing more.

use super::{Private, local};
use crate::rust::{Expression, SpanRange, reported_at};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

/// Generates the call of `function` on the user's `value`, and on any further `arguments`.
///
/// ```text
/// (match (value,) { (__untyped,) => function(__untyped, arguments) })
/// ```
///
/// rustc reports a wrong type at the argument and again at the call, unless the two have the same
/// span. `match` keeps the temporaries of the value alive.
pub fn check_type(
    private: &Private,
    span: SpanRange,
    function: &str,
    value: &TokenStream,
    arguments: &TokenStream,
) -> TokenStream {
    let untyped = Ident::new("__untyped", reported_at(span.first));
    let typed = private.call(span.first.into(), function, &quote!(#untyped, #arguments));
    quote!((match (#value,) { (#untyped,) => #typed }))
}

/// Generates `match function(value) { pattern => body }`, with the call as `check_type` has it.
pub fn bind_checked(
    private: &Private,
    span: SpanRange,
    function: &str,
    value: &TokenStream,
    pattern: &TokenStream,
    body: &TokenStream,
) -> TokenStream {
    let typed = check_type(private, span, function, value, &TokenStream::new());
    quote!(match #typed { #pattern => #body })
}

/// The variables for a value of a primitive integer type.
pub struct BoundInteger<'a> {
    private: &'a Private,
    /// The value, with the type that the user's code infers.
    pub original: Ident,
    castable: Ident,
    /// The `IntegerType` of the value.
    pub ty: Ident,
}

impl BoundInteger<'_> {
    /// Generates the two arguments by which the core takes an integer: `__type, __number as u128`.
    pub fn arguments(&self) -> TokenStream {
        let Self { private, castable, ty, .. } = self;
        quote!(#ty, #castable as #private::u128)
    }

    /// Generates the value as a `Number`, which may be negative.
    pub fn signed(&self) -> TokenStream {
        let (private, arguments) = (self.private, self.arguments());
        quote!(#private::signed(#arguments))
    }

    /// Generates the value as a `Number`. If it is negative, an error underlines `span`.
    pub fn positive(&self, span: SpanRange) -> TokenStream {
        self.private.call(span, "positive", &self.signed())
    }
}

/// Generates `match integer(value) { (__given, __number, __type) => body }`.
pub fn bind_integer(
    private: &Private,
    span: SpanRange,
    value: &TokenStream,
    body: &dyn Fn(&BoundInteger<'_>) -> TokenStream,
) -> TokenStream {
    let integer = BoundInteger {
        private,
        original: local("given"),
        castable: local("number"),
        ty: local("type"),
    };
    let BoundInteger { original, castable, ty, .. } = &integer;
    bind_checked(
        private,
        span,
        "integer",
        value,
        &quote!((#original, #castable, #ty)),
        &body(&integer),
    )
}

/// The variables for an array or a slice.
pub struct BoundList {
    /// The list, with the type that the user's code infers.
    pub original: Ident,
    /// The copy of the list to index.
    pub indexable: Ident,
    /// What the function that has checked the type says about the elements, such as their bits.
    pub element_kind: Ident,
}

/// Generates `match function(value) { (__given, __list, __kind) => body
/// }`. `value` holds the tokens of `expr`, perhaps rewritten.
pub fn bind_list(
    private: &Private,
    expr: &Expression,
    function: &str,
    value: &TokenStream,
    body: &dyn Fn(&BoundList) -> TokenStream,
) -> TokenStream {
    let (original, copy, element_kind) = (local("given"), local("list"), local("kind"));
    let pattern = quote!((#original, #copy, #element_kind));
    // Until the context gives the elements a type, only the original is known to be an array.
    let indexable = if expr.facts().may_be_untyped() { original.clone() } else { copy };
    bind_checked(
        private,
        expr.span(),
        function,
        value,
        &pattern,
        &body(&BoundList { original, indexable, element_kind }),
    )
}
