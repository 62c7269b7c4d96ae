//! `#[cfg(..)]` on an element of a list, as in `le_limbs = [51, #[cfg(wide)] 1]`.
//!
//! The macro reads the elements of a list itself, and only rustc knows whether a predicate holds.
//! So the macro writes its own call twice, with the element and without it, and lets rustc remove
//! one of the two. The call that is left has one predicate less.
//!
//! An equation keeps its attributes: the expansion puts them on the statement that checks it.

use super::list::until_comma;
use super::tokens::{is_punct, precedes_macro_body, regrouped};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Expr, Result, Token};

/// The options whose list holds equations.
const EQUATION_LISTS: [&str; 3] = ["in_field", "in_integers", "extension"];

/// The arguments of a call, in the two ways that one predicate can turn out.
pub struct Alternatives {
    predicate: TokenStream,
    if_true: TokenStream,
    if_false: TokenStream,
}

impl Alternatives {
    /// The alternatives for the first predicate on an element, or `None` if there is none.
    pub fn of(arguments: &TokenStream) -> Option<Self> {
        let mut choice = Choice { predicate: None, holds: true };
        let if_true = choice.apply(arguments.clone(), false);
        let predicate = choice.predicate.clone()?;
        let if_false = Choice { holds: false, ..choice }.apply(arguments.clone(), false);
        Some(Self { predicate, if_true, if_false })
    }

    /// Generates both alternatives. `call` makes an item or a block of the arguments.
    ///
    /// ```text
    /// #[cfg(wide)] assert_prime! { le_limbs = [51, 1] }
    /// #[cfg(not(wide))] assert_prime! { le_limbs = [51,] }
    /// ```
    pub fn expand(&self, call: impl Fn(&TokenStream) -> TokenStream) -> TokenStream {
        let (predicate, if_true, if_false) =
            (&self.predicate, call(&self.if_true), call(&self.if_false));
        quote!(#[cfg(#predicate)] #if_true #[cfg(not(#predicate))] #if_false)
    }
}

/// Whether an attribute can remove what it stands on.
pub fn is_conditional(attribute: &Attribute) -> bool {
    attribute.path().is_ident("cfg") || attribute.path().is_ident("cfg_attr")
}

/// A value for one predicate, which is the first that `apply` comes across.
struct Choice {
    predicate: Option<TokenStream>,
    holds: bool,
}

impl Choice {
    /// The tokens with the predicate resolved on every element. If they `are_equations`, they are
    /// the brackets of such a list, which another macro has forwarded.
    fn apply(&mut self, tokens: TokenStream, are_equations: bool) -> TokenStream {
        let mut output = Vec::new();
        for tree in tokens {
            let TokenTree::Group(group) = &tree else {
                output.push(tree);
                continue;
            };
            let are_equations = are_equations || precedes_equations(&output);
            let inside = match group.delimiter() {
                _ if precedes_macro_body(&output) => None,
                Delimiter::None => Some(self.apply(group.stream(), are_equations)),
                Delimiter::Bracket | Delimiter::Parenthesis
                    if !are_equations && has_attribute(group.stream()) =>
                {
                    (|input: ParseStream<'_>| self.apply_to_list(input)).parse2(group.stream()).ok()
                }
                _ => Some(self.apply(group.stream(), false)),
            };
            output.push(inside.map_or_else(|| tree.clone(), |inside| regrouped(group, inside)));
        }
        output.into_iter().collect()
    }

    fn apply_to_list(&mut self, input: ParseStream<'_>) -> Result<TokenStream> {
        let (mut output, mut comma) = (TokenStream::new(), None);
        while !input.is_empty() {
            let (attributes, element) = (Attribute::parse_outer(input)?, until_comma(input)?);
            // The last element gets a comma too, so that a tuple of one stays a tuple.
            comma = input.parse::<Option<Token![,]>>()?.or(comma);
            // The parameters of a function stand in parentheses too, and are left to rustc.
            let is_element = syn::parse2::<Expr>(element.clone()).is_ok();
            let mut kept = Some(TokenStream::new());
            for it in &attributes {
                let Some(earlier) = kept else { break };
                let rest = if is_element { self.resolve(it) } else { Some(it.to_token_stream()) };
                kept = rest.map(|rest| quote!(#earlier #rest));
            }
            if let Some(attributes) = kept {
                let element = self.apply(element, false);
                output.extend(quote!(#attributes #element #comma));
            }
        }
        Ok(output)
    }

    /// What is left of an attribute, or `None` if it removes its element.
    fn resolve(&mut self, attribute: &Attribute) -> Option<TokenStream> {
        let list = attribute.meta.require_list().ok().filter(|_| is_conditional(attribute));
        let trees = Vec::from_iter(list.map(|list| list.tokens.clone()).unwrap_or_default());
        let mut parts = trees.split(|tree| is_punct(tree, ',')).filter(|part| !part.is_empty());
        let own = parts.next().map(|part| quote!(#(#part)*));
        let is_chosen = own.is_some_and(|own| {
            own.to_string() == self.predicate.get_or_insert(own.clone()).to_string()
        });
        match (is_chosen, self.holds) {
            (false, _) => Some(attribute.to_token_stream()),
            // Only `cfg_attr` has further parts, which are attributes.
            (true, true) => Some(quote!(#(#[#(#parts)*])*)),
            (true, false) => attribute.path().is_ident("cfg_attr").then(TokenStream::new),
        }
    }
}

/// Whether these tokens end in `in_field =` or the like.
fn precedes_equations(before: &[TokenTree]) -> bool {
    let [.., name, sign] = before else { return false };
    is_punct(sign, '=') && EQUATION_LISTS.contains(&&*name.to_string())
}

/// Whether an attribute stands in the tokens themselves, or in a forwarded fragment among them.
fn has_attribute(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|tree| match tree {
        TokenTree::Group(it) => it.delimiter() == Delimiter::None && has_attribute(it.stream()),
        _ => is_punct(&tree, '#'),
    })
}
