//! A run of the user's tokens.

use crate::error::{Error, Result};
use crate::pieces::{Piece, Role, is_punct, is_word, pieces};
use crate::quoted;
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::ToTokens;
use std::fmt::Display;

#[derive(Clone)]
pub struct Tokens(Vec<TokenTree>);

impl Tokens {
    /// Looks inside the invisible groups in which another macro forwards a whole fragment.
    pub fn new(stream: impl IntoIterator<Item = TokenTree>) -> Self {
        let mut trees: Vec<_> = stream.into_iter().collect();
        while let [TokenTree::Group(group)] = &trees[..] {
            if group.delimiter() != Delimiter::None {
                break;
            }
            trees = group.stream().into_iter().collect();
        }
        Self(trees)
    }

    pub fn trees(&self) -> &[TokenTree] {
        &self.0
    }

    pub fn error(&self, message: impl Display) -> Error {
        Error::between(self.ends(), &message)
    }

    /// The spans of the first and last token, which cannot be joined on stable Rust.
    pub fn ends(&self) -> (Span, Span) {
        let span = |tree: Option<&TokenTree>| tree.map_or_else(Span::call_site, TokenTree::span);
        (span(self.0.first()), span(self.0.last()))
    }

    /// The first `Self` outside braces, which could hold an `impl` of their own.
    pub fn find_self_type(&self) -> Option<Span> {
        self.0.iter().find_map(|tree| match tree {
            TokenTree::Ident(ident) if ident == "Self" => Some(ident.span()),
            TokenTree::Group(group) if group.delimiter() != Delimiter::Brace => {
                Self::new(group.stream()).find_self_type()
            }
            _ => None,
        })
    }

    /// Whether `wanted` holds for two adjacent tokens, at any depth.
    pub fn has_pair(&self, wanted: &impl Fn(&TokenTree, Option<&TokenTree>) -> bool) -> bool {
        self.0.iter().enumerate().any(|(i, tree)| match tree {
            TokenTree::Group(group) => Self::new(group.stream()).has_pair(wanted),
            _ => wanted(tree, self.0.get(i + 1)),
        })
    }

    /// Splits `name = value`.
    pub fn keyword_and_value(&self) -> Result<Option<(&Ident, Self)>> {
        match self.trees() {
            [TokenTree::Ident(name), equals] if is_punct(equals, '=') => {
                Err(self.error(format!("expected a value after `{name} =`")))
            }
            [TokenTree::Ident(name), equals, value @ ..]
                if is_punct(equals, '=') && !is_punct(&value[0], '=') =>
            {
                Ok(Some((name, Self::new(value.iter().cloned()))))
            }
            _ => Ok(None),
        }
    }

    /// The literal, if that is all there is.
    pub fn literal(&self) -> Option<&proc_macro2::Literal> {
        match self.trees() {
            [TokenTree::Literal(literal)] => Some(literal),
            _ => None,
        }
    }

    /// The text of a string, or of several adjacent ones.
    pub fn string(&self) -> Option<String> {
        let piece =
            |tree: &TokenTree| quoted::string(&Self::new([tree.clone()]).literal()?.to_string());
        self.0.first().and_then(|_| self.0.iter().map(piece).collect())
    }

    /// The tokens as one expression, which adjacent strings are not.
    pub fn joined(&self) -> TokenStream {
        match self.string() {
            Some(text) if self.0.len() > 1 => text.into_token_stream(),
            _ => self.into_token_stream(),
        }
    }

    pub fn byte_string(&self) -> Option<Vec<u8>> {
        quoted::byte_string(&self.literal()?.to_string())
    }

    /// The elements of `[a, b, ..]` or `&[a, b, ..]`. `None` for anything else, `[a; n]` too.
    pub fn list(&self) -> Option<Vec<Self>> {
        let inner = self.in_brackets()?.0;
        (!inner.iter().any(|tree| is_punct(tree, ';'))).then(|| split_at_commas(inner))
    }

    /// The element and the length of `[a; n]` or `&[a; n]`.
    pub fn repetition(&self) -> Option<[Self; 2]> {
        let inner = self.in_brackets()?.0;
        let semicolon = inner.iter().position(|tree| is_punct(tree, ';'))?;
        Some([&inner[..semicolon], &inner[semicolon + 1..]].map(|part| Self::new(part.to_vec())))
    }

    pub fn in_parentheses(&self) -> Option<Self> {
        let [TokenTree::Group(group)] = self.trees() else { return None };
        (group.delimiter() == Delimiter::Parenthesis).then(|| Self::new(group.stream()))
    }

    /// The `&` that it starts with, if any.
    pub fn reference(&self) -> Option<&TokenTree> {
        self.0.first().filter(|first| is_punct(first, '&'))
    }

    fn in_brackets(&self) -> Option<Self> {
        let inner = match self.trees() {
            [first, rest @ ..] if is_punct(first, '&') => Self::new(rest.iter().cloned()),
            _ => self.clone(),
        };
        let [TokenTree::Group(group)] = inner.trees() else { return None };
        (group.delimiter() == Delimiter::Bracket)
            .then(|| Self(group.stream().into_iter().collect()))
    }
}

impl ToTokens for Tokens {
    fn to_tokens(&self, stream: &mut TokenStream) {
        stream.extend(self.0.iter().cloned().map(keep_precedence));
    }
}

/// The compiler ignores the invisible groups that a procedural macro hands back, so `2 * $n` with
/// `$n` as `1 + K` would become `2 * 1 + K`. This gives such groups parentheses.
fn keep_precedence(tree: TokenTree) -> TokenTree {
    let TokenTree::Group(group) = &tree else { return tree };
    let inner: Vec<_> = group.stream().into_iter().map(keep_precedence).collect();
    let (delimiter, span) = match group.delimiter() {
        Delimiter::None if is_operation(&inner) => {
            (Delimiter::Parenthesis, Span::call_site().located_at(group.span()))
        }
        delimiter => (delimiter, group.span()),
    };
    let mut group = Group::new(delimiter, inner.into_iter().collect());
    group.set_span(span);
    group.into()
}

/// Whether a fragment has an operator. Generic paths and statements do not take parentheses.
fn is_operation(trees: &[TokenTree]) -> bool {
    let is_cast = |tree| is_word(tree, "as");
    match pieces(trees)[..] {
        [] | [.., Piece { role: Role::Foreign | Role::Operator(_), .. }] => false,
        [only] if is_punct(&trees[trees.len() - 1], '>') => only.trees.iter().any(is_cast),
        [first, ..] => {
            let is_sign = |tree| "+-*/%&|^<>=!".chars().any(|sign| is_punct(tree, sign));
            !first.is("let") && trees.iter().any(|tree| is_sign(tree) || is_cast(tree))
        }
    }
}

/// Splits at the commas that are not inside generic arguments. A trailing comma is dropped.
pub fn split_at_commas(stream: impl IntoIterator<Item = TokenTree>) -> Vec<Tokens> {
    let trees: Vec<_> = stream.into_iter().collect();
    let (mut parts, mut start) = (Vec::new(), 0);
    for comma in pieces(&trees).iter().filter(|piece| piece.is(",")) {
        parts.push(Tokens::new(trees[start..comma.start].to_vec()));
        start = comma.end();
    }
    if start < trees.len() {
        parts.push(Tokens::new(trees[start..].to_vec()));
    }
    parts
}
