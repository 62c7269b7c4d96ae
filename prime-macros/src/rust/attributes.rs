//! The attributes `cfg` and `cfg_attr`, as far as their tokens show what they do.

use super::tokens::is_punct;
use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::Attribute;
use syn::ext::IdentExt;
use syn::parse::Parser;

/// Whether an attribute can remove what it stands on.
pub fn is_conditional(attribute: &Attribute) -> bool {
    is_named(attribute, "cfg") || is_named(attribute, "cfg_attr")
}

pub fn is_named(attribute: &Attribute, name: &str) -> bool {
    attribute.path().get_ident().is_some_and(|own| own.unraw() == name)
}

/// The attributes without those of tools, such as `#[rustfmt::skip]`, which rustc refuses on an
/// expression.
pub fn without_tool_attributes(attributes: &TokenStream) -> TokenStream {
    let attributes = Attribute::parse_outer.parse2(attributes.clone()).unwrap_or_default();
    let mut kept = TokenStream::new();
    for attribute in attributes.iter().filter(|it| it.path().get_ident().is_some()) {
        match split_cfg_attr(attribute) {
            Some((predicate, inner)) => {
                let inner = without_tool_attributes(&inner).into_iter().filter_map(|tree| {
                    if let TokenTree::Group(brackets) = tree {
                        Some(brackets.stream())
                    } else {
                        None
                    }
                });
                kept.extend(quote!(#(#[cfg_attr(#predicate, #inner)])*));
            }
            None => attribute.to_tokens(&mut kept),
        }
    }
    kept
}

/// The predicate of a well-formed `#[cfg_attr(..)]`, and the attributes that it stands for.
pub fn split_cfg_attr(attribute: &Attribute) -> Option<(TokenStream, TokenStream)> {
    let list = attribute.meta.require_list().ok().filter(|_| is_named(attribute, "cfg_attr"))?;
    let trees = Vec::from_iter(list.tokens.clone());
    let (predicate, rest) = trees.split_at(trees.iter().position(|tree| is_punct(tree, ','))?);
    let parts = rest.split(|tree| is_punct(tree, ',')).filter(|part| !part.is_empty());
    Some((quote!(#(#predicate)*), quote!(#(#[#(#parts)*])*)))
}
