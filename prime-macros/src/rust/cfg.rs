//! `#[cfg(..)]` on an element of a list, as in `le_limbs = [51, #[cfg(wide)] 1]`.
//!
//! The macro reads the elements of a list itself, and only rustc knows whether a predicate holds.
//! rustc tells that to a derive, from whose input it removes what is configured out. So a call with
//! such elements expands twice: first to a question about all its predicates, and then, with the
//! answer, to its checks.
//!
//! An equation keeps its attributes: the expansion puts them on the statement that checks it.

use super::attributes::{is_named, split_cfg_attr};
use super::commas::until_comma;
use super::tokens::{is_punct, precedes_macro_body, regrouped};
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use std::hash::{DefaultHasher, Hash, Hasher};
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Expr, Result, Token};

/// The options whose list holds equations.
const EQUATION_LISTS: [&str; 3] = ["in_field", "in_integers", "extension"];

/// The different predicates on the elements of a call's lists.
pub struct Predicates(Vec<(String, TokenStream)>);

impl Predicates {
    /// The predicates in these arguments, or `None` if there are none.
    pub fn of(arguments: &TokenStream) -> Option<Self> {
        let mut found = Vec::new();
        let note = &mut |predicate: &TokenStream| {
            let text = predicate.to_string();
            if found.iter().all(|(earlier, _)| *earlier != text) {
                found.push((text, predicate.clone()));
            }
            true
        };
        Resolver { holds: note }.apply(arguments.clone(), false);
        (!found.is_empty()).then_some(Self(found))
    }

    /// Generates a block that calls the hidden macro `name` with the answer, and then `input`.
    ///
    /// ```text
    /// {
    ///     #[derive(Answer)] enum _Cfg1234 { #[cfg(wide)] P0, #[cfg(unix)] P1 }
    ///     (_Cfg1234! { { prime! } input })
    /// }
    /// ```
    ///
    /// If the call `is_item`, a semicolon takes the place of the parentheses.
    pub fn ask(
        &self,
        krate: &TokenTree,
        name: &str,
        input: &TokenStream,
        is_item: bool,
    ) -> TokenStream {
        // A macro that another macro defines must not shadow one of the same name, and a call may
        // stand inside another.
        let mut hasher = DefaultHasher::new();
        input.to_string().hash(&mut hasher);
        let question = format_ident!("_Cfg{}", hasher.finish());
        let name = Ident::new(name, Span::call_site());
        let variants = self.0.iter().enumerate().map(|(index, (_, predicate))| {
            let variant = format_ident!("P{index}");
            quote!(#[cfg(#predicate)] #variant)
        });
        let call = quote!(#question! { { #krate::__macros::#name! } #input });
        let call = if is_item { call } else { quote!((#call)) };
        quote!({ #[derive(#krate::__macros::Answer)] enum #question { #(#variants),* } #call })
    }

    /// The arguments without the elements that are configured out. `answer` lists the variants that
    /// rustc has left in the question.
    pub fn resolve(arguments: TokenStream, answer: &str) -> TokenStream {
        let Some(Self(predicates)) = Self::of(&arguments) else { return arguments };
        let holds = &mut |predicate: &TokenStream| {
            let text = predicate.to_string();
            let index = predicates.iter().position(|(known, _)| *known == text);
            index.is_some_and(|index| answer.contains(&format!("P{index},")))
        };
        Resolver { holds }.apply(arguments, false)
    }
}

/// Generates the macro that passes on the answer to the `question` of `Predicates::ask`.
///
/// ```text
/// macro_rules! _Cfg1234 { ({ $($call:tt)* } $($input:tt)*) => { $($call)* { "P1," $($input)* } }; }
/// ```
pub fn answer(question: TokenStream) -> TokenStream {
    let trees = Vec::from_iter(question);
    let [.., name, TokenTree::Group(variants)] = &trees[..] else { return TokenStream::new() };
    let mut answer = String::new();
    for tree in variants.stream() {
        if let TokenTree::Ident(variant) = tree {
            answer.extend([&variant.to_string(), ","]);
        }
    }
    quote!(macro_rules! #name {
        ({ $($call:tt)* } $($input:tt)*) => { $($call)* { #answer $($input)* } };
    })
}

/// Applies the conditional attributes on elements, as rustc would.
struct Resolver<'a> {
    holds: &'a mut dyn FnMut(&TokenStream) -> bool,
}

impl Resolver<'_> {
    /// The tokens with every element resolved. If they `are_equations`, they are the brackets of
    /// such a list, which another macro has forwarded.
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
        let mut output = TokenStream::new();
        let mut comma = None;
        while !input.is_empty() {
            let attributes = Attribute::parse_outer(input)?;
            let element = until_comma(input)?;
            // The last element gets a comma too, so that a tuple of one stays a tuple.
            comma = input.parse::<Option<Token![,]>>()?.or(comma);
            // The parameters of a function stand in parentheses too, and are left to rustc.
            let is_element = syn::parse2::<Expr>(element.clone()).is_ok();
            let kept =
                if is_element { self.resolve(&attributes) } else { Some(quote!(#(#attributes)*)) };
            if let Some(attributes) = kept {
                let element = self.apply(element, false);
                output.extend(quote!(#attributes #element #comma));
            }
        }
        Ok(output)
    }

    /// What is left of the attributes of an element, or `None` if they remove it. A malformed
    /// predicate goes into the question as it is, so that rustc reports it.
    fn resolve(&mut self, attributes: &[Attribute]) -> Option<TokenStream> {
        let mut kept = TokenStream::new();
        for attribute in attributes {
            let cfg = attribute.meta.require_list().ok().filter(|_| is_named(attribute, "cfg"));
            match (cfg, split_cfg_attr(attribute)) {
                (Some(list), _) if !(self.holds)(&list.tokens) => return None,
                (_, Some((predicate, inner))) if (self.holds)(&predicate) => {
                    let parsed = Attribute::parse_outer.parse2(inner.clone());
                    kept.extend(parsed.map_or(Some(inner), |parsed| self.resolve(&parsed))?);
                }
                (None, None) => attribute.to_tokens(&mut kept),
                _ => {}
            }
        }
        Some(kept)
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
