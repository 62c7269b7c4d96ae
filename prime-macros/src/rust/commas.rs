//! Splits a list at its commas.

use proc_macro2::{TokenStream, TokenTree};
use syn::parse::ParseStream;
use syn::{Expr, Result, Token};

/// All the items of `input`. A trailing comma is dropped.
pub fn comma_separated<T>(
    input: ParseStream<'_>,
    item: &mut dyn FnMut(ParseStream<'_>) -> Result<T>,
) -> Result<Vec<T>> {
    let mut items = Vec::new();
    while !input.is_empty() {
        items.push(item(input)?);
        if !input.is_empty() {
            input.parse::<Token![,]>()?;
        }
    }
    Ok(items)
}

pub fn is_at_comma(input: ParseStream<'_>) -> bool {
    input.is_empty() || input.peek(Token![,])
}

/// The tokens of one item. syn says where an expression ends, since generic arguments and closures
/// hold commas too. Anything else ends at the first.
pub fn until_comma(input: ParseStream<'_>) -> Result<TokenStream> {
    let ahead = input.fork();
    if ahead.parse::<Expr>().is_ok() && is_at_comma(&ahead) {
        until_fork(input, &ahead)
    } else {
        take_while(input, &|| !is_at_comma(input))
    }
}

/// Takes the tokens that this fork of `input` has gone past.
pub fn until_fork(input: ParseStream<'_>, fork: ParseStream<'_>) -> Result<TokenStream> {
    take_while(input, &|| input.cursor() < fork.cursor())
}

fn take_while(input: ParseStream<'_>, has_more: &dyn Fn() -> bool) -> Result<TokenStream> {
    let mut tokens = TokenStream::new();
    while has_more() {
        tokens.extend([input.parse::<TokenTree>()?]);
    }
    Ok(tokens)
}
