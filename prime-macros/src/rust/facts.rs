//! What the later passes ask about an expression, found in one visit.

use super::attributes::is_conditional;
use super::fits::may_exceed_i32;
use super::hide::hidden;
use super::hygiene::has_other_context;
use super::tokens::is_punct;
use super::vec::vec_as_array;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::visit_mut::{self, VisitMut};
use syn::{Attribute, BinOp, Block, Expr, LitInt, LitStr, Macro, Path, UnOp};

#[derive(Default)]
#[allow(clippy::struct_excessive_bools)] // They are independent.
pub struct Facts {
    pub has_shift: bool,
    /// Whether the tokens show a shift that the expansion cannot compare with its exact value: one
    /// with more than literals on its left, or one in a macro's arguments that overflows `i128`.
    pub has_unwatched_shift: bool,
    pub has_cast: bool,
    /// A macro call, or something that syn has not read.
    pub has_macro: bool,
    /// Whether evaluating the expression may run code of the user's. Names, literals, operators and
    /// `.pow(..)` do not count.
    pub runs_code: bool,
    /// A variable, a constant or any other path.
    pub has_path: bool,
    /// Whether the expression has a `break` or a `continue`.
    has_jump: bool,
    /// A literal that its type may come from: one that is neither cast nor an index.
    pub has_free_literal: bool,
    /// Arithmetic or a large literal, outside casts and indices, that `i32` might not hold.
    may_exceed_i32: bool,
    /// The first `^` and the first `Self` outside braces, and for the `^` outside brackets too.
    pub xor: Option<Span>,
    pub self_type: Option<Span>,
    /// The first `#[cfg(..)]` outside braces. Those on the elements of lists are gone by now.
    pub cfg: Option<Span>,
    /// The variables outside braces, which could bind their own.
    pub variables: Vec<Ident>,
    /// Every word that may be a variable, at any depth, with the span that gives its hygiene.
    words: Vec<(String, Span)>,
}

impl Facts {
    pub fn of(expr: &mut Expr) -> Self {
        let mut visitor = Visitor { facts: Self::default(), inside: Inside::default() };
        visitor.visit_expr_mut(expr);
        visitor.facts
    }

    /// Notes that the expression takes its integers from one with these facts.
    ///
    /// At run time a small literal of the `source` is left to Rust. It may be passed to a generic
    /// function that takes an `i32` and no `i128`.
    pub fn inherit(&mut self, source: &Self, is_run_time: bool) {
        self.has_shift |= source.has_shift;
        self.has_unwatched_shift |= source.has_unwatched_shift;
        self.has_macro |= source.has_macro;
        self.has_free_literal |= source.has_free_literal && (source.may_exceed_i32 || !is_run_time);
    }

    pub fn may_name(&self, variable: &Ident) -> bool {
        self.spans_of(variable).next().is_some()
    }

    /// Whether a word is spelled like `variable` and comes from another macro or its caller, and so
    /// may well be another variable.
    pub fn has_namesake_of(&self, variable: &Ident) -> bool {
        self.spans_of(variable).any(|span| has_other_context(span, variable.span()))
    }

    fn spans_of(&self, variable: &Ident) -> impl Iterator<Item = Span> {
        let name = variable.unraw().to_string();
        self.words.iter().filter(move |(word, _)| *word == name).map(|(_, span)| *span)
    }

    /// Whether the expression and `other` may name the same variable.
    pub fn may_share_name_with(&self, other: &Self) -> bool {
        self.words.iter().any(|(word, _)| other.words.iter().any(|(its, _)| its == word))
    }

    /// Whether the expression may leave a loop around it. Another macro may hide a `break`.
    pub fn may_jump(&self) -> bool {
        self.has_jump || self.has_macro
    }

    /// Whether Rust might compute it in `i32`, for want of a type.
    pub fn may_be_untyped(&self) -> bool {
        self.has_free_literal || self.has_macro
    }

    /// Whether the expression may lose bits. Only a shift loses bits without an error, and another
    /// macro may hide one.
    pub fn may_lose_bits(&self) -> bool {
        self.has_shift || self.has_macro
    }
}

#[derive(Clone, Copy, Default)]
struct Inside {
    braces: bool,
    brackets: bool,
    /// A cast or an index, whose type is not that of the whole.
    other_type: bool,
}

struct Visitor {
    facts: Facts,
    inside: Inside,
}

impl Visitor {
    fn within(&mut self, inside: Inside, visit: impl FnOnce(&mut Self)) {
        let outside = std::mem::replace(&mut self.inside, inside);
        visit(self);
        self.inside = outside;
    }
}

impl VisitMut for Visitor {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        let facts = &mut self.facts;
        let mut inside = self.inside;
        facts.runs_code |= !is_operation_or_operand(expr);
        facts.has_path |= matches!(expr, Expr::Path(_));
        facts.may_exceed_i32 = facts.may_exceed_i32 || !inside.other_type && may_exceed_i32(expr);
        match expr {
            Expr::Binary(binary) => match &binary.op {
                BinOp::Shl(_) => {
                    facts.has_shift = true;
                    facts.has_unwatched_shift |= !is_on_literals(&binary.left);
                }
                BinOp::BitXor(sign) if !inside.braces && !inside.brackets => {
                    facts.xor.get_or_insert(sign.span);
                }
                _ => {}
            },
            Expr::Cast(_) => (facts.has_cast, inside.other_type) = (true, true),
            Expr::Lit(_) => facts.has_free_literal |= !inside.other_type,
            Expr::Path(path) if path.qself.is_none() => {
                let name = path.path.get_ident();
                facts.words.extend(name.map(word));
                facts.variables.extend(name.filter(|_| !inside.braces).cloned());
            }
            Expr::Macro(_) | Expr::Verbatim(_) => facts.has_macro = true,
            Expr::Break(_) | Expr::Continue(_) => facts.has_jump = true,
            Expr::Array(_) | Expr::Repeat(_) => inside.brackets = true,
            Expr::Match(_) | Expr::Closure(_) | Expr::Struct(_) => inside.braces = true,
            Expr::Index(index) => {
                self.visit_expr_mut(&mut index.expr);
                let inside = Inside { brackets: true, other_type: true, ..inside };
                return self.within(inside, |it| it.visit_expr_mut(&mut index.index));
            }
            _ => {}
        }
        self.within(inside, |it| visit_mut::visit_expr_mut(it, expr));
    }

    fn visit_attribute_mut(&mut self, attribute: &mut Attribute) {
        if is_conditional(attribute) && !self.inside.braces {
            self.facts.cfg.get_or_insert(attribute.pound_token.span);
        }
    }

    fn visit_block_mut(&mut self, block: &mut Block) {
        let inside = Inside { braces: true, ..self.inside };
        self.within(inside, |it| visit_mut::visit_block_mut(it, block));
    }

    fn visit_stmt_macro_mut(&mut self, call: &mut syn::StmtMacro) {
        self.facts.has_macro = true;
        visit_mut::visit_stmt_macro_mut(self, call);
    }

    fn visit_macro_mut(&mut self, call: &mut Macro) {
        if let Some(mut array) = vec_as_array(call) {
            let inside = Inside { braces: true, ..self.inside };
            return self.within(inside, |it| it.visit_expr_mut(&mut array));
        }
        // These two compute exactly, and check that their type holds the result.
        let is_exact = |name: &Ident| name == "prime" || name == "primes";
        self.facts.has_unwatched_shift |=
            !call.path.segments.last().is_some_and(|it| is_exact(&it.ident))
                && shows_overflowing_shift(call.tokens.clone());
        visit_mut::visit_macro_mut(self, call);
    }

    fn visit_path_mut(&mut self, path: &mut Path) {
        let first = path.segments.first().map(|segment| &segment.ident);
        if let Some(name) = first.filter(|name| *name == "Self" && !self.inside.braces) {
            self.facts.self_type.get_or_insert(name.span());
        }
        visit_mut::visit_path_mut(self, path);
    }

    /// The body of a macro, where any word may be a variable. So may a word in a string, as in
    /// `"{i}"` and `"{:i$}"`.
    fn visit_token_stream_mut(&mut self, tokens: &mut TokenStream) {
        for tree in tokens.clone() {
            match tree {
                TokenTree::Group(group) => self.visit_token_stream_mut(&mut group.stream()),
                TokenTree::Ident(name) => self.facts.words.push(word(&name)),
                TokenTree::Literal(literal) if literal.to_string().starts_with(['"', 'r']) => {
                    let span = literal.span();
                    let string = syn::parse2::<LitStr>(TokenTree::from(literal).into());
                    let text = string.map(|it| it.value()).unwrap_or_default();
                    add_captures(&text, span, &mut self.facts.words);
                }
                _ => {}
            }
        }
    }
}

/// Whether the top of an expression is a name, a literal, or an operator that assigns nothing.
fn is_operation_or_operand(expr: &Expr) -> bool {
    use Expr::{Array, Cast, Field, Group, Index, Lit, Paren, Path, Range, Repeat, Unary};
    match expr {
        Expr::Binary(binary) => !binary.op.to_token_stream().to_string().ends_with('='),
        Expr::MethodCall(call) => call.method == "pow" || call.method == "wrapping_neg",
        Expr::Reference(reference) => reference.mutability.is_none(),
        Array(_) | Cast(_) | Field(_) | Group(_) | Index(_) | Lit(_) | Paren(_) | Path(_)
        | Range(_) | Repeat(_) | Unary(_) => true,
        // A long number and adjacent strings are hidden as literals in a macro call.
        _ => hidden(expr).is_some_and(|tokens| {
            tokens.clone().into_iter().all(|tree| matches!(tree, TokenTree::Literal(_)))
        }),
    }
}

/// Whether an expression is arithmetic on literals, whatever the counts of its shifts are.
fn is_on_literals(mut expr: &Expr) -> bool {
    loop {
        expr = match expr {
            Expr::Paren(it) => &it.expr,
            Expr::Group(it) => &it.expr,
            Expr::Unary(it) if matches!(it.op, UnOp::Neg(_)) => &it.expr,
            Expr::Binary(it)
                if matches!(it.op, BinOp::Shl(_) | BinOp::Shr(_)) || is_on_literals(&it.right) =>
            {
                &it.left
            }
            _ => return matches!(expr, Expr::Lit(_)),
        };
    }
}

/// Whether the tokens shift one literal by another beyond `i128`, as in `5 << 126`.
fn shows_overflowing_shift(tokens: TokenStream) -> bool {
    let trees = Vec::from_iter(tokens);
    let value = |tree: &TokenTree| -> Option<u128> {
        syn::parse2::<LitInt>(tree.clone().into()).ok()?.base10_parse().ok()
    };
    (0..trees.len()).any(|at| match &trees[at..] {
        [left, first, second, right, ..] if is_punct(first, '<') && is_punct(second, '<') => {
            let operands = value(left).zip(value(right));
            operands.is_some_and(|(bits, count)| count >= bits.leading_zeros().into())
        }
        [TokenTree::Group(group), ..] => shows_overflowing_shift(group.stream()),
        _ => false,
    })
}

fn word(name: &Ident) -> (String, Span) {
    (name.unraw().to_string(), name.span())
}

/// Adds the words between braces in a format string, without the `0` that may pad a width.
fn add_captures(text: &str, span: Span, words: &mut Vec<(String, Span)>) {
    let (mut word, mut is_in_braces) = (String::new(), false);
    for character in text.chars() {
        if is_in_braces && (is_in_word(character) || !character.is_ascii()) {
            if character != '0' || !word.is_empty() {
                word.push(character);
            }
            continue;
        }
        if !word.is_empty() {
            words.push((std::mem::take(&mut word), span));
        }
        is_in_braces = character == '{' || is_in_braces && character != '}';
    }
}

fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}
