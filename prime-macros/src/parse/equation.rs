//! Parses the lists of equations and loops after `in_field` and `in_integers`.

use super::pair::FormulaPair;
use super::scope::Scope;
use super::written::WrittenNumber;
use crate::formula::{Operation, refuse_common_mistakes};
use crate::rust::{
    Expression, SpanRange, comma_separated, is_at_comma, is_editor, refuse_double_star, revealed,
    ungrouped, until_comma,
};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use static_prime_core::__private::check::Relation;
use static_prime_core::__private::formula::Domain;
use syn::ext::IdentExt;
use syn::parse::discouraged::Speculative;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Attribute, BinOp, Error, Expr, RangeLimits, Result, Token, braced, bracketed, token};

pub(super) const POWER_SPELLING: &str = "write `.pow(..)`, as in `X.pow(3)`";
const NO_LIST: &str = "expected equations in brackets, as in `[TWO_INV == 1 / 2]`";
const NO_ITEM: &str = "expected one or more equations, with a comma between them";
const NO_LOOP: &str =
    "expected a loop such as `for i in 0..N { TABLE[i] == W.pow(i) }`, with a comma after it";
const NESTED_LOOP: &str =
    "a loop cannot stand in another; run one index over both, and take it apart with `/` and `%`";
const NO_RELATION: &str =
    "expected an equation, with `==` or another relation between two formulas";

/// One equation of a list. A lone formula, such as the generator of an extension, is an equation
/// with an empty right side.
#[derive(Clone)]
pub struct ParsedEquation {
    /// The equation as the user wrote it: the whole entry of `extension`, or the range of a loop
    /// for its bounds.
    pub source: Expression,
    /// The equation's attributes and those of its loop, such as `#[cfg(..)]`, without the doc
    /// comments.
    pub attributes: TokenStream,
    pub pair: FormulaPair,
    pub relation: Relation,
    /// The loop that the equation stands in.
    pub within: Option<Loop>,
    /// `Some` for an entry of `extension`, such as `u.pow(2) == -1`. The pair then has only its
    /// right side, as the first formula.
    pub entry: Option<EntryShape>,
}

/// Where an entry of `extension` stands in its list, and its degree over the field before it.
#[derive(Clone)]
pub struct EntryShape {
    pub height: usize,
    pub degree: Degree,
}

/// The `d` of an entry `x.pow(d) == ..`.
#[derive(Clone)]
pub enum Degree {
    Literal(usize),
    /// At run time, any value. The limit holds for the product of the degrees, so if one entry has
    /// such a degree then all have.
    Computed(Box<WrittenNumber>),
}

impl Degree {
    pub fn literal(&self) -> Option<usize> {
        if let Self::Literal(degree) = *self { Some(degree) } else { None }
    }
}

/// `for index in start..end`
#[derive(Clone)]
pub struct Loop {
    /// Where the loop stands in its list, which tells it from the other loops there.
    pub position: usize,
    /// Such as `#[cfg(..)]`, without the doc comments.
    pub attributes: TokenStream,
    pub index: Ident,
    pub bounds: FormulaPair,
    pub is_inclusive: bool,
    pub range: Expression,
}

/// An item of the list, as syn has parsed it.
pub(super) struct ListItem {
    pub attributes: TokenStream,
    pub kind: ListItemKind,
}

pub(super) enum ListItemKind {
    Equation(Expression),
    Loop { span: SpanRange, index: Ident, range: Expression, body: Vec<ListItem> },
}

impl Parse for ListItem {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let attributes = Attribute::parse_outer(input)?;
        let attributes = attributes.iter().filter(|it| !it.path().is_ident("doc"));
        let attributes = revealed(quote!(#(#attributes)*));
        if input.peek(Token![for]) {
            return Ok(Self { attributes, kind: parse_loop(input)? });
        }
        if is_at_comma(input) {
            return Err(input.error(NO_ITEM));
        }
        let tokens = until_comma(input)?;
        refuse_double_star(&tokens, POWER_SPELLING)?;
        Ok(Self { attributes, kind: ListItemKind::Equation(Expression::new(tokens)?) })
    }
}

fn parse_loop(input: ParseStream<'_>) -> Result<ListItemKind> {
    let span = SpanRange::of(revealed(until_comma(&input.fork())?));
    let head = |input: ParseStream<'_>, range: fn(ParseStream<'_>) -> Result<Expr>| {
        let ahead = input.fork();
        ahead.parse::<Token![for]>().ok()?;
        let index = Ident::parse_any(&ahead).ok()?;
        ahead.parse::<Token![in]>().ok()?;
        let range = range(&ahead)
            .ok()
            .filter(|_| ahead.peek(token::Brace) && !ahead.peek2(token::Brace))?;
        input.advance_to(&ahead);
        Some((index, Expression::new(range.into_token_stream())))
    };
    // Unlike Rust, we take braces for the end of the range too, as in `0..{ N } { .. }`.
    let (index, range) = head(input, Expr::parse_without_eager_brace)
        .or_else(|| head(input, Expr::parse))
        .ok_or_else(|| span.error(NO_LOOP))?;
    let body;
    braced!(body in input);
    let body = items(&body, span)?;
    if !is_at_comma(input) {
        return Err(span.error(NO_LOOP));
    }
    Ok(ListItemKind::Loop { span, index, range: range?, body })
}

/// The items of a list, of which there must be at least one.
fn items(input: ParseStream<'_>, whole: SpanRange) -> Result<Vec<ListItem>> {
    let items = comma_separated(input, &mut ListItem::parse)?;
    if items.is_empty() { Err(whole.error(NO_ITEM)) } else { Ok(items) }
}

/// The items of a whole list. The error says what is `expected` if there are no brackets.
pub(super) fn items_in_brackets(tokens: &TokenStream, expected: &str) -> Result<Vec<ListItem>> {
    let span = SpanRange::of(revealed(tokens.clone()));
    let in_brackets = |input: ParseStream<'_>| {
        if !input.peek(token::Bracket) || !input.peek2(syn::parse::End) {
            return Err(span.error(expected));
        }
        let list;
        bracketed!(list in input);
        items(&list, span)
    };
    in_brackets.parse2(tokens.clone())
}

/// The equations of a list. Those of one loop each get a copy of it.
pub fn list(tokens: &TokenStream, scope: Scope<'_>) -> Result<Vec<ParsedEquation>> {
    let mut equations = Vec::new();
    for (position, ListItem { attributes, kind }) in
        items_in_brackets(tokens, NO_LIST)?.into_iter().enumerate()
    {
        let (span, index, range, body) = match kind {
            ListItemKind::Equation(expr) => {
                equations.push(ParsedEquation::new(&expr, attributes, scope)?);
                continue;
            }
            ListItemKind::Loop { span, index, range, body } => (span, index, range, body),
        };
        let within = Loop::new(index, &range, scope)?.ok_or_else(|| span.error(NO_LOOP))?;
        let within = Loop { position, attributes: attributes.clone(), ..within };
        for item in body {
            let expr = match item.kind {
                ListItemKind::Equation(expr) => expr,
                ListItemKind::Loop { span, .. } => return Err(Error::new(span.first, NESTED_LOOP)),
            };
            let own = &item.attributes;
            let attributes = quote!(#attributes #own);
            let equation = ParsedEquation::new(
                &expr,
                attributes,
                Scope { index: Some(&within.index), ..scope },
            )?;
            equations.push(ParsedEquation { within: Some(within.clone()), ..equation });
        }
    }
    Ok(equations)
}

impl Loop {
    /// A loop over this range, or `None` unless the range has both its ends.
    fn new(index: Ident, range: &Expression, scope: Scope<'_>) -> Result<Option<Self>> {
        if index.unraw() == "p" || index == "_" {
            return Err(Error::new(index.span(), "the index needs a name, and `p` is the operand"));
        }
        if scope.height_of(&index).is_some() {
            return Err(Error::new(
                index.span(),
                "the index needs a name that `extension` has not taken",
            ));
        }
        refuse_common_mistakes(range, POWER_SPELLING)?;
        let Expr::Range(ends) = unparenthesized(range.tree()) else { return Ok(None) };
        let (Some(start), Some(end)) = (&ends.start, &ends.end) else { return Ok(None) };
        let bounds = FormulaPair::new([start, end], Scope { domain: Domain::Integers, ..scope })?;
        let is_inclusive = matches!(ends.limits, RangeLimits::Closed(_));
        let (attributes, range) = (TokenStream::new(), range.clone());
        Ok(Some(Self { position: 0, attributes, index, bounds, is_inclusive, range }))
    }
}

impl ParsedEquation {
    fn new(expr: &Expression, attributes: TokenStream, scope: Scope<'_>) -> Result<Self> {
        refuse_common_mistakes(expr, POWER_SPELLING)?;
        let is_comparison =
            matches!(expr.tree(), Expr::Binary(_)) && Operation::of(expr.tree()).is_none();
        if is_editor() && !is_comparison && !matches!(expr.tree(), Expr::Assign(_)) {
            // The user is still typing the left side. An error would leave nothing to complete.
            let pair = FormulaPair::new([expr.tree(); 2], scope)?;
            return Ok(Self { attributes, ..Self::of_pair(pair, expr) });
        }
        let binary = match expr.tree() {
            Expr::Binary(binary) => binary,
            Expr::Assign(it) => return Err(Error::new(it.eq_token.span, "an equation has `==`")),
            _ => return Err(expr.error(NO_RELATION)),
        };
        let at_sign = |message| Err(SpanRange::of(binary.op.to_token_stream()).error(message));
        let relation = match binary.op {
            BinOp::Eq(_) => Relation::Eq,
            BinOp::Ne(_) => Relation::Ne,
            BinOp::Lt(_) => Relation::Lt,
            BinOp::Le(_) => Relation::Le,
            BinOp::Gt(_) => Relation::Gt,
            BinOp::Ge(_) => Relation::Ge,
            BinOp::And(_) => return at_sign("put a comma between equations"),
            _ if Operation::of(expr.tree()).is_some() => return Err(expr.error(NO_RELATION)),
            _ => {
                return at_sign(
                    "this belongs to no formula; put braces around any other Rust expression",
                );
            }
        };
        if scope.domain == Domain::Field && !matches!(relation, Relation::Eq | Relation::Ne) {
            return at_sign("a field has no order; move this to `in_integers`");
        }
        let pair = FormulaPair::new([&binary.left, &binary.right], scope)?;
        Ok(Self { attributes, relation, ..Self::of_pair(pair, expr) })
    }

    /// The index of the loop that the equation stands in.
    pub fn index(&self) -> Option<&Ident> {
        self.within.as_ref().map(|within| &within.index)
    }

    /// The user's expressions in the formulas, in the bounds of the loop and in the degree.
    pub fn expressions(&self) -> Vec<&Expression> {
        let bounds = self.within.as_ref().map_or(&[][..], |within| &within.bounds.terms);
        let mut expressions = Vec::new();
        for term in bounds.iter().chain(&self.pair.terms) {
            expressions.extend(term.expression());
        }
        if let Some(EntryShape { degree: Degree::Computed(degree), .. }) = &self.entry {
            expressions.push(&degree.expr);
        }
        expressions
    }

    pub fn of_pair(pair: FormulaPair, source: &Expression) -> Self {
        let (attributes, relation) = (TokenStream::new(), Relation::Eq);
        Self { source: source.clone(), attributes, pair, relation, within: None, entry: None }
    }
}

fn unparenthesized(expr: &Expr) -> &Expr {
    match ungrouped(expr) {
        Expr::Paren(parentheses) => unparenthesized(&parentheses.expr),
        expr => expr,
    }
}
