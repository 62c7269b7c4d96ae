//! What a token means, as far as its neighbours show that without a parser.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::ToTokens;

/// Whether a word is a keyword that cannot end an expression or a path, such as `if` or `return`.
pub fn is_keyword(word: &Ident) -> bool {
    let ends_expression = ["self", "Self", "await", "true", "false"].iter().any(|it| word == it);
    // syn refuses a keyword as an identifier.
    !ends_expression && syn::parse2::<Ident>(word.to_token_stream()).is_err()
}

/// Whether a group that follows these tokens is the body of a macro call, as after `vec!` and
/// unlike after `if !`.
pub fn precedes_macro_body(before: &[TokenTree]) -> bool {
    match before {
        [.., name, bang] if is_punct(bang, '!') => match name {
            TokenTree::Ident(name) => !is_keyword(name),
            TokenTree::Group(fragment) => fragment.delimiter() == Delimiter::None,
            _ => false,
        },
        _ => false,
    }
}

pub fn is_punct(tree: &TokenTree, character: char) -> bool {
    matches!(tree, TokenTree::Punct(punct) if punct.as_char() == character)
}

/// A group with the delimiters and the span of `group`, around other `tokens`.
pub fn regrouped(group: &Group, tokens: TokenStream) -> TokenTree {
    let mut changed = Group::new(group.delimiter(), tokens);
    changed.set_span(group.span());
    changed.into()
}
