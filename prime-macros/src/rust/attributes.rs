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

fn is_named(attribute: &Attribute, name: &str) -> bool {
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
fn split_cfg_attr(attribute: &Attribute) -> Option<(TokenStream, TokenStream)> {
    let list = attribute.meta.require_list().ok().filter(|_| is_named(attribute, "cfg_attr"))?;
    let trees = Vec::from_iter(list.tokens.clone());
    let (predicate, rest) = trees.split_at(trees.iter().position(|tree| is_punct(tree, ','))?);
    let parts = rest.split(|tree| is_punct(tree, ',')).filter(|part| !part.is_empty());
    Some((quote!(#(#predicate)*), quote!(#(#[#(#parts)*])*)))
}

/// An attribute, with the predicates of the `cfg_attr`s around it, the outermost first. A
/// `cfg_attr` that holds no attribute has only its predicate.
pub struct Unwrapped {
    pub predicates: Vec<TokenStream>,
    pub attribute: Option<TokenStream>,
    /// Whether the attribute can remove what it stands on. A malformed `cfg` or `cfg_attr` counts
    /// as such, so that rustc gets to report it.
    is_conditional: bool,
}

/// The attributes in their order, out of every well-formed `cfg_attr`.
pub fn unwrapped(attributes: &[Attribute], predicates: &[TokenStream]) -> Vec<Unwrapped> {
    let mut all = Vec::new();
    for attribute in attributes {
        let parts = split_cfg_attr(attribute).and_then(|(predicate, inner)| {
            Some(([predicates, &[predicate]].concat(), Attribute::parse_outer.parse2(inner).ok()?))
        });
        let (predicates, attribute) = match parts {
            None => (predicates.to_vec(), Some(attribute)),
            Some((predicates, inner)) if inner.is_empty() => (predicates, None),
            Some((predicates, inner)) => {
                all.extend(unwrapped(&inner, &predicates));
                continue;
            }
        };
        let is_conditional = attribute.is_some_and(is_conditional);
        let attribute = attribute.map(ToTokens::to_token_stream);
        all.push(Unwrapped { predicates, attribute, is_conditional });
    }
    all
}

impl Unwrapped {
    /// The attribute in its `cfg_attr`s again, if it can remove what it stands on.
    pub fn as_condition(&self) -> Option<TokenStream> {
        let attribute = self.attribute.clone().filter(|_| self.is_conditional)?;
        let Some(TokenTree::Group(brackets)) = attribute.into_iter().last() else { return None };
        let wrap = |inner, predicate| quote!(cfg_attr(#predicate, #inner));
        let wrapped = self.predicates.iter().rfold(brackets.stream(), wrap);
        Some(quote!(#[#wrapped]))
    }
}
