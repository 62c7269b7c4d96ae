//! What a call may hold and syn must not read is hidden from it, in a call of a macro that exists
//! only by name:
//!
//! - adjacent strings, which are no Rust;
//! - a long number, which takes syn quadratic time;
//! - the type in `A as u64 < 3`, `A as u64 << 3` and `A as u64.pow(2)`, which Rust refuses and a
//!   formula takes;
//! - a whole expression that syn cannot parse and rustc may.
//!
//! The body of a user's macro call is never taken apart. syn does not read it, and rustc keeps the
//! fragments in it whole, such as `$n:literal`, only if it gets the very same group back.

use super::children::for_each_child;
use super::editor::missing_name;
use super::hygiene::context;
use super::limits;
use super::tokens::{is_punct, precedes_macro_body, regrouped};
use proc_macro2::{Delimiter, Group, Ident, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use static_prime_core::__private::written::IntegerType;
use syn::parse::{ParseStream, Parser};
use syn::{Expr, Macro, Path, Result, Token, Type};

const HIDDEN: &str = "__static_prime_hidden";

/// The longest number that syn is given, which it reads in well under a millisecond.
const MAX_NUMBER_LEN: usize = 140;

/// The tokens of a call, ready for syn.
pub fn prepared(tokens: TokenStream) -> Result<TokenStream> {
    limits::check(tokens.clone())?;
    Ok(with_hidden_parts(tokens))
}

fn with_hidden_parts(tokens: TokenStream) -> TokenStream {
    let (trees, mut output) = (Vec::from_iter(tokens), Vec::new());
    let mut rest = &trees[..];
    while let [tree, ..] = rest {
        let strings = rest.iter().take_while(|tree| is_string(tree)).count();
        let hidden_len = match (output.last(), tree) {
            _ if strings > 1 => strings,
            (_, TokenTree::Literal(it)) => {
                usize::from(strings == 0 && it.to_string().len() > MAX_NUMBER_LEN && is_number(it))
            }
            (Some(TokenTree::Ident(before)), _) if before == "as" => cast_len(rest),
            _ => 0,
        };
        match (hidden_len, tree) {
            (0, TokenTree::Group(group)) if !precedes_macro_body(&output) => {
                output.push(regrouped(group, with_hidden_parts(group.stream())));
            }
            (0, TokenTree::Punct(sign)) => output.push(with_true_spacing(sign, rest.get(1)).into()),
            (0, _) => output.push(tree.clone()),
            _ => output.extend(hide(TokenStream::from_iter(rest[..hidden_len].to_vec()))),
        }
        rest = &rest[hidden_len.max(1)..];
        output.extend(missing_name(&output, rest.first()));
    }
    output.into_iter().collect()
}

/// A sign that a `macro_rules!` has forwarded keeps the spacing that it had in that call, so
/// `2 $op <S as T>::C` could seem to hold a `<<`.
fn with_true_spacing(sign: &Punct, next: Option<&TokenTree>) -> Punct {
    let is_joined = |next: &TokenTree| {
        matches!(next, TokenTree::Punct(_)) && context(sign.span()) == context(next.span())
    };
    if sign.spacing() == Spacing::Alone || sign.as_char() == '\'' || next.is_some_and(is_joined) {
        return sign.clone();
    }
    let mut alone = Punct::new(sign.as_char(), Spacing::Alone);
    alone.set_span(sign.span());
    alone
}

fn is_number(literal: &proc_macro2::Literal) -> bool {
    literal.to_string().starts_with(|first: char| first.is_ascii_digit() || first == '-')
}

fn is_string(tree: &TokenTree) -> bool {
    match tree {
        TokenTree::Literal(literal) => literal.to_string().starts_with(['"', 'r']),
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            matches!(&Vec::from_iter(group.stream())[..], [only] if is_string(only))
        }
        _ => false,
    }
}

/// How many of the tokens after `as` to hide: a type before a `<` that opens no generic arguments,
/// or with the powers that follow it.
fn cast_len(trees: &[TokenTree]) -> usize {
    let remaining = |input: ParseStream<'_>| {
        let has_type = input.fork().parse::<Type>().is_ok();
        let path = Path::parse_mod_style(input)?;
        let is_primitive = IntegerType::ALL.iter().any(|ty| path.is_ident(ty.name));
        let mut is_hidden = input.peek(Token![<]) && (is_primitive || !has_type);
        while input.peek(Token![.]) && input.peek2(syn::Ident) && input.peek3(syn::token::Paren) {
            input.parse::<Token![.]>()?;
            is_hidden = input.parse::<Ident>()? == "pow";
            input.parse::<TokenTree>()?;
        }
        let rest = input.parse::<TokenStream>()?.into_iter().count();
        Ok(is_hidden.then_some(rest))
    };
    // Most casts are followed by neither, and need no parser.
    let after_path = trees.iter().find_map(|tree| match tree {
        TokenTree::Punct(punct) if punct.as_char() != ':' => Some(punct.as_char()),
        _ => None,
    });
    if !matches!(after_path, Some('<' | '.')) {
        return 0;
    }
    let rest = remaining.parse2(trees.iter().cloned().collect());
    rest.ok().flatten().map_or(0, |rest| trees.len().saturating_sub(rest))
}

pub fn hide(tokens: impl ToTokens) -> TokenStream {
    let name = Ident::new(HIDDEN, Span::call_site());
    quote!(#name!(#tokens))
}

/// The tokens that this expression hides, if it is such a one.
pub fn hidden(expr: &Expr) -> Option<&TokenStream> {
    if let Expr::Macro(call) = expr { hidden_in(&call.mac) } else { None }
}

fn hidden_in(call: &Macro) -> Option<&TokenStream> {
    call.path.is_ident(HIDDEN).then_some(&call.tokens)
}

/// Gives each cast with a hidden type the parentheses that make it Rust.
pub fn parenthesize_casts(expr: &mut Expr) {
    for_each_child(expr, &mut parenthesize_casts);
    let Expr::Cast(cast) = expr else { return };
    let Type::Macro(call) = &*cast.ty else { return };
    let Some(tokens) = hidden_in(&call.mac) else { return };
    let mut trees = Vec::from_iter(tokens.clone());
    let is_dot = |tree: &_| is_punct(tree, '.');
    let powers = trees.split_off(trees.iter().position(is_dot).unwrap_or(trees.len()));
    let (operand, keyword) = (&cast.expr, &cast.as_token);
    let cast = parenthesized(quote!(#operand #keyword #(#trees)*), keyword.span);
    let powers = with_hidden_parts(powers.into_iter().collect());
    if let Ok(fixed) = syn::parse2(quote!(#cast #powers)) {
        *expr = fixed;
    }
}

/// The user's tokens for rustc, with nothing hidden.
///
/// rustc ignores the invisible groups that a procedural macro hands back, so `2 * $n` with `$n` as
/// `1 + K` would become `2 * 1 + K`. Such groups get parentheses.
pub fn revealed(tokens: TokenStream) -> TokenStream {
    let (trees, mut output) = (Vec::from_iter(tokens), Vec::new());
    let mut rest = &trees[..];
    while let [tree, after @ ..] = rest {
        rest = after;
        match (tree, after) {
            (TokenTree::Ident(name), [_, TokenTree::Group(body), after @ ..]) if name == HIDDEN => {
                output.extend(revealed(body.stream()));
                rest = after;
            }
            (TokenTree::Group(group), _) if needs_parentheses(group, after) => {
                output.push(parenthesized(revealed(group.stream()), group.span()).into());
            }
            (TokenTree::Group(group), _) if !precedes_macro_body(&output) => {
                output.push(regrouped(group, revealed(group.stream())));
            }
            _ => output.push(tree.clone()),
        }
    }
    output.into_iter().collect()
}

/// Whether a group is a forwarded fragment that would come apart beside an operator, or end a
/// statement.
///
/// A fragment such as `-1` may be a literal in a pattern or a generic argument, where parentheses
/// are not allowed. It needs them only if a method, a field, an index or a call comes `after` it.
fn needs_parentheses(group: &Group, after: &[TokenTree]) -> bool {
    use Expr::{Binary, Cast, Closure, If, Match, Range, Reference, Unary};
    if group.delimiter() != Delimiter::None || group.stream().into_iter().nth(1).is_none() {
        return false;
    }
    match syn::parse2(group.stream()) {
        Ok(Binary(_) | Cast(_) | Closure(_) | If(_) | Match(_) | Range(_)) => true,
        Ok(Reference(_) | Unary(_)) => match after {
            [TokenTree::Group(next), ..] => next.delimiter() != Delimiter::Brace,
            [first, second, ..] if is_punct(first, '.') => !is_punct(second, '.'),
            _ => after.first().is_some_and(|next| is_punct(next, '?')),
        },
        _ => false,
    }
}

/// The parentheses are the macro's, which keeps the lint for unused ones off them.
fn parenthesized(tokens: TokenStream, span: Span) -> Group {
    let mut group = Group::new(Delimiter::Parenthesis, tokens);
    group.set_span(Span::call_site().located_at(span));
    group
}

/// Rewrites tokens that syn cannot parse for a second try: names that later editions took for
/// keywords become raw, and each block or fragment that still does not parse is hidden.
pub fn salvaged(tokens: TokenStream) -> TokenStream {
    let salvage = |tree| match tree {
        TokenTree::Ident(name) if ["async", "await", "dyn", "try"].iter().any(|it| name == it) => {
            Ident::new_raw(&name.to_string(), name.span()).into_token_stream()
        }
        TokenTree::Group(group)
            if matches!(group.delimiter(), Delimiter::Brace | Delimiter::None) =>
        {
            let whole = group.into_token_stream();
            if syn::parse2::<Expr>(whole.clone()).is_ok() { whole } else { hide(whole) }
        }
        TokenTree::Group(group) => regrouped(&group, salvaged(group.stream())).into(),
        _ => tree.into(),
    };
    let trees = tokens.into_iter().map(salvage);
    quote!(#(#trees)*)
}
