//! One expression of the user's.

use super::facts::Facts;
use super::hide::{hidden, hide, parenthesize_casts, revealed, salvaged};
use super::span_range::SpanRange;
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use std::fmt::Display;
use std::rc::Rc;
use syn::parse::{ParseStream, Parser};
use syn::{Error, Expr, ExprLit, Lit, Result, Token};

/// A parsed expression. Its syntax tree is shared, since cloning a long sum would overflow the
/// stack.
#[derive(Clone)]
pub struct Expression(Rc<Parts>);

struct Parts {
    tree: Expr,
    facts: Facts,
    /// The tokens, as rustc is to get them.
    tokens: TokenStream,
    span: SpanRange,
}

impl Expression {
    /// Parses tokens that have been prepared.
    pub fn new(tokens: TokenStream) -> Result<Self> {
        Self::of_tree(parse_or_salvage(tokens)?).without_cfg()
    }

    /// Parses prepared tokens. If they fail and hold a name, they may be newer Rust than syn knows,
    /// and are left to rustc.
    pub fn new_or_unread(tokens: TokenStream) -> Result<Self> {
        match parse_or_salvage(tokens.clone()) {
            Ok(tree) => Self::of_tree(tree).without_cfg(),
            Err(_) if has_name(revealed(tokens.clone())) => Ok(Self::unread(tokens)),
            Err(error) => Err(error),
        }
    }

    /// Refuses a `#[cfg(..)]` that Rust would refuse too, and that a formula would pass over.
    fn without_cfg(self) -> Result<Self> {
        let message = "`cfg` can remove only an element of a list, an equation or a loop";
        self.facts().cfg.map_or(Ok(self.clone()), |span| Err(Error::new(span, message)))
    }

    /// A part of another expression.
    pub fn of_part(part: &Expr) -> Self {
        let tokens = ungrouped(part).to_token_stream();
        syn::parse2(tokens.clone()).map_or_else(|_| Self::unread(tokens), Self::of_tree)
    }

    /// This part of the body of `read`, with the doubts about its type that the `value` raises. In
    /// `|x| x.0`, the field of a value such as `(2,)` has no type either.
    pub fn on_value(&self, value: &Self, is_run_time: bool) -> Self {
        let mut part = Self::of_part(self.tree());
        if let Some(parts) = Rc::get_mut(&mut part.0) {
            parts.facts.inherit(value.facts(), is_run_time);
        }
        part
    }

    fn unread(tokens: TokenStream) -> Self {
        Self::of_tree(syn::parse2(hide(tokens)).expect("a macro call parses"))
    }

    fn of_tree(mut tree: Expr) -> Self {
        while let Expr::Group(group) = tree {
            tree = *group.expr;
        }
        let mut facts = Facts::of(&mut tree);
        if facts.has_cast {
            parenthesize_casts(&mut tree);
            facts = Facts::of(&mut tree);
        }
        let tokens = revealed(tree.to_token_stream());
        Self(Rc::new(Parts { span: SpanRange::of(&tokens), tree, facts, tokens }))
    }

    pub fn tree(&self) -> &Expr {
        &self.0.tree
    }

    pub fn facts(&self) -> &Facts {
        &self.0.facts
    }

    pub fn span(&self) -> SpanRange {
        self.0.span
    }

    pub fn error(&self, message: impl Display) -> Error {
        self.span().error(message)
    }

    /// The expression's tokens, after a visitor has changed a copy of its tree.
    pub fn rewritten(&self, visitor: &mut dyn FnMut(&mut Expr)) -> TokenStream {
        let Ok(mut copy) = syn::parse2(self.tree().to_token_stream()) else {
            return self.to_token_stream();
        };
        visitor(&mut copy);
        revealed(copy.into_token_stream())
    }

    pub fn literal(&self) -> Option<&Lit> {
        if let Expr::Lit(ExprLit { lit, .. }) = self.tree() { Some(lit) } else { None }
    }

    /// Whether evaluating this expression before `earlier` could give either another value.
    pub fn must_follow(&self, earlier: &Self) -> bool {
        let may_be_changed =
            earlier.facts().runs_code && earlier.facts().may_share_name_with(self.facts());
        self.facts().runs_code || may_be_changed && !self.is_inert()
    }

    /// Whether it makes no difference when the expression is evaluated: it has only literals, or is
    /// a name or a field of one. That is borrowed, and the borrow keeps other code from changing
    /// it.
    pub fn is_inert(&self) -> bool {
        let mut place = self.referent();
        while let Expr::Field(field) = place {
            place = ungrouped(&field.base);
        }
        matches!(place, Expr::Path(_)) || !self.facts().runs_code && !self.facts().has_path
    }

    pub fn is_long_number(&self) -> bool {
        hidden(self.tree()).is_some_and(|tokens| tokens.clone().into_iter().count() == 1)
    }

    /// The text of a string, or of several adjacent ones.
    pub fn string(&self) -> Option<String> {
        let text = |literal: &Lit| match literal {
            Lit::Str(string) if string.suffix().is_empty() => Some(string.value()),
            _ => None,
        };
        let Some(pieces) = hidden(self.tree()) else { return text(self.literal()?) };
        if self.is_long_number() {
            return None;
        }
        pieces.clone().into_iter().map(|piece| text(&syn::parse2(piece.into()).ok()?)).collect()
    }

    /// The tokens as one expression, which adjacent strings are not.
    pub fn joined(&self) -> TokenStream {
        match self.string().filter(|_| self.literal().is_none()) {
            Some(text) => text.into_token_stream(),
            None => self.to_token_stream(),
        }
    }

    pub fn byte_string(&self) -> Option<Vec<u8>> {
        if let Lit::ByteStr(bytes) = self.literal()? { Some(bytes.value()) } else { None }
    }

    /// The elements of `[a, b, ..]` or `&[a, b, ..]`.
    pub fn list(&self) -> Option<Vec<Self>> {
        let Expr::Array(array) = self.referent() else { return None };
        Some(array.elems.iter().map(Self::of_part).collect())
    }

    pub fn is_list(&self) -> bool {
        matches!(self.referent(), Expr::Array(_))
    }

    /// The element and the length of `[a; n]` or `&[a; n]`.
    pub fn repetition(&self) -> Option<[Self; 2]> {
        let Expr::Repeat(repeat) = self.referent() else { return None };
        Some([Self::of_part(&repeat.expr), Self::of_part(&repeat.len)])
    }

    /// The `&` that the expression starts with, or nothing.
    pub fn reference(&self) -> TokenStream {
        let Expr::Reference(reference) = self.tree() else { return TokenStream::new() };
        let sign = &reference.and_token;
        quote!(#sign)
    }

    fn referent(&self) -> &Expr {
        match self.tree() {
            Expr::Reference(reference) if reference.mutability.is_none() => {
                ungrouped(&reference.expr)
            }
            tree => tree,
        }
    }
}

impl From<&Expression> for SpanRange {
    fn from(expr: &Expression) -> Self {
        expr.span()
    }
}

impl ToTokens for Expression {
    fn to_tokens(&self, stream: &mut TokenStream) {
        stream.extend(self.0.tokens.clone());
    }
}

/// Looks inside the invisible groups in which another macro forwards a fragment.
pub fn ungrouped(mut expr: &Expr) -> &Expr {
    while let Expr::Group(group) = expr {
        expr = &group.expr;
    }
    expr
}

/// The name, if the expression is no more than that.
pub fn variable(expr: &Expr) -> Option<&proc_macro2::Ident> {
    let Expr::Path(path) = ungrouped(expr) else { return None };
    path.path.get_ident().filter(|_| path.qself.is_none())
}

fn parse_or_salvage(tokens: TokenStream) -> Result<Expr> {
    parse_whole(&tokens).or_else(|error| parse_whole(&salvaged(tokens)).or(Err(error)))
}

/// Parses tokens as one expression, with our words where syn's would not say what to do.
///
/// syn's errors have no kind, so two are recognized by their text. If syn rewords one, the user
/// gets that wording, and the test below fails.
fn parse_whole(tokens: &TokenStream) -> Result<Expr> {
    let span = || SpanRange::of(revealed(tokens.clone()));
    let whole = |input: ParseStream<'_>| {
        let expr = input.parse()?;
        match (input.is_empty(), input.peek(Token![;])) {
            (true, _) => Ok(expr),
            (_, true) => Err(input.error("put a comma here")),
            _ => Err(input.error("expected an operator before this")),
        }
    };
    whole.parse2(tokens.clone()).map_err(|error| match &*error.to_string() {
        text if text.contains("end of input") => span().error("expected a number at the end"),
        text if text.contains("cannot be chained") => {
            span().error("an equation has one relation; write two, with a comma between them")
        }
        _ => error,
    })
}

fn has_name(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|tree| match tree {
        TokenTree::Group(group) => {
            group.delimiter() == Delimiter::Brace || has_name(group.stream())
        }
        tree => matches!(tree, TokenTree::Ident(_)),
    })
}

#[cfg(test)]
mod tests {
    use super::parse_whole;

    #[test]
    fn syn_still_words_its_errors_as_we_expect() {
        let error = |text: &str| parse_whole(&text.parse().unwrap()).err().unwrap().to_string();
        assert_eq!(error("1 +"), "expected a number at the end");
        assert!(error("1 < 2 < 3").starts_with("an equation has one relation"));
    }
}
