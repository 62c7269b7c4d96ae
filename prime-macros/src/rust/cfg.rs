//! `#[cfg(..)]` on an element of a list, as in `le_limbs = [51, #[cfg(wide)] 1]`.
//!
//! The macro reads the elements of a list itself, and only rustc knows whether a predicate holds.
//! rustc tells that to a derive, from whose input it removes what is configured out. So a call with
//! such elements expands twice: first to a *question*, an enum with a variant for each condition,
//! and then, with the *answer* of which variants are left, to its checks.

use super::configure::configure;
use super::tokens::is_punct;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote};
use std::hash::{DefaultHasher, Hash, Hasher};

/// The predicates on the elements of a call's lists, as the variants of the question.
pub struct Predicates(TokenStream);

impl Predicates {
    /// The predicates in these arguments, or `None` if there are none.
    pub fn of(arguments: &TokenStream) -> Option<Self> {
        let variants = configure(arguments.clone(), Vec::new()).variants;
        (!variants.is_empty()).then_some(Self(variants))
    }

    /// Generates a block that calls the hidden macro `name` with the answer, and then `input`.
    ///
    /// ```text
    /// {
    ///     #[derive(Answer)] enum _Cfg1234 { #[cfg(wide)] P0, #[cfg(unix)] P1, }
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
        let variants = &self.0;
        let call = quote!(#question! { { #krate::__macros::#name! } #input });
        let call = if is_item { call } else { quote!((#call)) };
        quote!({ #[derive(#krate::__macros::Answer)] enum #question { #variants } #call })
    }

    /// The arguments without the elements that are configured out. `answer` lists the variants that
    /// rustc has left in the question.
    pub fn resolve(arguments: TokenStream, answer: &str) -> TokenStream {
        let mut is_left = Vec::new();
        for index in answer.split(['P', ',']).filter_map(|digits| digits.parse::<usize>().ok()) {
            is_left.resize(is_left.len().max(index + 1), false);
            is_left[index] = true;
        }
        configure(arguments, is_left).arguments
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
    let mut unread = vec![variants.stream()];
    while let Some(tokens) = unread.pop() {
        let mut is_attribute = false;
        for tree in tokens {
            match &tree {
                TokenTree::Ident(word) => answer.extend([&word.to_string(), ","]),
                TokenTree::Group(group) if !is_attribute => unread.push(group.stream()),
                _ => {}
            }
            is_attribute = is_punct(&tree, '#');
        }
    }
    quote!(macro_rules! #name {
        ({ $($call:tt)* } $($input:tt)*) => { $($call)* { #answer $($input)* } };
    })
}
