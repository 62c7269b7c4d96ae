//! Where an error points.

use proc_macro2::{Delimiter, Ident, Span, TokenTree};
use quote::{ToTokens, quote};
use std::fmt::Display;
use syn::Error;

/// The spans of a first and a last token, which cannot be joined on stable Rust.
#[derive(Clone, Copy)]
pub struct SpanRange {
    pub first: Span,
    pub last: Span,
}

impl SpanRange {
    pub fn of(tokens: impl ToTokens) -> Self {
        let trees = Vec::from_iter(tokens.into_token_stream());
        match &trees[..] {
            // Another macro has forwarded these, and its user wrote what is inside.
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => {
                Self::of(group.stream())
            }
            [first, .., last] => Self { first: first.span(), last: last.span() },
            [only] => only.span().into(),
            [] => Span::call_site().into(),
        }
    }

    pub fn error(self, message: impl Display) -> Error {
        let (first, last) = (Ident::new("_", self.first), Ident::new("_", self.last));
        Error::new_spanned(quote!(#first #last), message.to_string())
    }
}

impl From<Span> for SpanRange {
    fn from(span: Span) -> Self {
        Self { first: span, last: span }
    }
}
