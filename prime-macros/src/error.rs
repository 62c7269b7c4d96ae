//! A compile error at the user's tokens.

use proc_macro2::{Span, TokenStream};
use quote::quote_spanned;
use std::fmt::Display;

pub type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Clone)]
pub struct Error {
    /// Of the first and last token, which cannot be joined on stable Rust.
    ends: (Span, Span),
    pub message: String,
}

impl Error {
    pub fn new(span: Span, message: impl Display) -> Self {
        Self::between((span, span), &message)
    }

    pub fn between(ends: (Span, Span), message: &dyn Display) -> Self {
        Self { ends, message: message.to_string() }
    }

    /// The compiler underlines from the macro's name to its braces.
    pub fn into_compile_error(self) -> TokenStream {
        let Self { ends: (first, last), message } = self;
        let mut tokens = quote_spanned!(first=> ::core::compile_error!);
        tokens.extend(quote_spanned!(last=> { #message }));
        tokens
    }
}
