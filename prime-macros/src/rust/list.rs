//! The `name = value` items of a list.

use super::commas::{is_at_comma, until_comma};
use super::expression::Expression;
use super::hide::revealed;
use super::span_range::SpanRange;
use super::tokens::{is_keyword, is_punct, precedes_macro_body};
use proc_macro2::{Delimiter, Ident, Spacing, Span, TokenStream, TokenTree};
use syn::buffer::Cursor;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Error, Result, Token};

/// `name = value`, or a value alone.
pub struct Argument {
    pub name: Option<Ident>,
    /// The value's tokens, which are not parsed yet, since only the name tells what they are.
    pub value: TokenStream,
    pub span: SpanRange,
}

impl Parse for Argument {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let mut name = None;
        if input.peek(Ident::peek_any) && input.peek2(Token![=]) && !is_comparison(input.cursor()) {
            name = Some(Ident::parse_any(input)?);
            let sign: Token![=] = input.parse()?;
            if let Some(name) = name.as_ref().filter(|_| is_at_comma(input)) {
                let span = SpanRange { first: name.span(), last: sign.span };
                return Err(span.error(format!("expected a value after `{name} =`")));
            }
        }
        let start = input.span();
        let value = until_comma(input)?;
        let mut span =
            if value.is_empty() { start.into() } else { SpanRange::of(revealed(value.clone())) };
        if let Some(name) = &name {
            span.first = name.span();
        }
        Ok(Self { name, value, span })
    }
}

/// Whether `==` follows the name.
fn is_comparison(name: Cursor<'_>) -> bool {
    let signs = name.ident().and_then(|(_, rest)| rest.punct()).and_then(|(_, rest)| rest.punct());
    signs.is_some_and(|(second, _)| second.as_char() == '=')
}

impl Argument {
    /// The value, if it is just a name.
    pub fn flag(&self) -> Option<Ident> {
        syn::parse2(self.value.clone()).ok().filter(|_| self.name.is_none())
    }

    /// The value, as an operand or an option has it.
    pub fn expression(&self) -> Result<Expression> {
        refuse_double_star(&self.value, POWER_SPELLINGS)?;
        Expression::new_or_unread(self.value.clone())
    }
}

pub const POWER_SPELLINGS: &str =
    "write `(1 << 61) - 1`, or put the formula in a string: `\"2^61 - 1\"`";

/// syn reads `2 ** K` as a product with `*K`, and only the tokens show that the stars touch.
pub fn refuse_double_star(tokens: &TokenStream, fix: &str) -> Result<()> {
    match double_star(tokens.clone()) {
        Some(span) => Err(Error::new(span, format!("`**` is not a power in Rust; {fix}"))),
        None => Ok(()),
    }
}

fn double_star(tokens: TokenStream) -> Option<Span> {
    let trees = Vec::from_iter(tokens);
    trees.iter().enumerate().find_map(|(at, tree)| match (&trees[..at], tree, trees.get(at + 1)) {
        (before, TokenTree::Group(group), _) => {
            let is_opaque = group.delimiter() == Delimiter::Brace || precedes_macro_body(before);
            if is_opaque { None } else { double_star(group.stream()) }
        }
        ([.., before], TokenTree::Punct(first), Some(second)) => {
            let is_double = first.as_char() == '*'
                && first.spacing() == Spacing::Joint
                && is_punct(second, '*');
            // After an operator or a keyword, as in `if **r > 2`, both stars dereference.
            let is_infix = || match before {
                TokenTree::Punct(_) => false,
                TokenTree::Ident(word) => !is_keyword(word),
                _ => true,
            };
            (is_double && is_infix()).then(|| first.span())
        }
        _ => None,
    })
}
