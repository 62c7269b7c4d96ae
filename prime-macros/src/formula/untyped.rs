//! Finds the arithmetic that takes no type from its operands, as in `(47 << K) + 1`: all its
//! leaves are literals without a suffix, but for the counts of shifts and powers.

use super::from_tokens::{integer, operator};
use crate::tokens::{Tokens, is_punct, outside_generics};
use proc_macro2::{Delimiter, Spacing, TokenTree};
use static_prime_core::__private::formula::MAX_SYMBOLS;
use static_prime_core::__private::formula::Operator;
use static_prime_core::Natural;

pub enum Term {
    Literal(Box<Natural>),
    Operation(Box<Self>, Operator, Box<Self>),
    /// A count that Rust computes.
    Count(Tokens),
}

impl Term {
    /// `None` if an operand has a type, or if this is more than arithmetic.
    pub fn parse(tokens: &Tokens) -> Option<Self> {
        Self::nested(tokens.trees(), 0)
    }

    fn nested(trees: &[TokenTree], depth: usize) -> Option<Self> {
        if depth == MAX_SYMBOLS {
            return None;
        }
        let part = |trees: &[TokenTree]| Self::nested(trees, depth + 1);
        let operation = |left: Self, operator: Operator, right: &[TokenTree]| {
            let count = || operator.takes_count().then(|| Self::Count(Tokens::new(right.to_vec())));
            Some(Self::Operation(left.into(), operator, part(right).or_else(count)?.into()))
        };
        if let Some((left, operator, right)) = split_at_loosest(trees).ok()? {
            return operation(part(left)?, operator, right);
        }
        match trees {
            [minus, rest @ ..] if is_punct(minus, '-') => {
                operation(Self::Literal(Natural::from(0u32).into()), Operator::Sub, rest)
            }
            [base @ .., dot, TokenTree::Ident(name), TokenTree::Group(exponent)]
                if is_punct(dot, '.') && name == "pow" =>
            {
                operation(part(base)?, Operator::Pow, Tokens::new(exponent.stream()).trees())
            }
            [TokenTree::Group(group)] if group.delimiter() != Delimiter::Bracket => {
                part(Tokens::new(group.stream()).trees())
            }
            [TokenTree::Literal(literal)] => {
                let number = integer(&literal.to_string()).ok()?;
                number.suffix.is_none().then(|| Self::Literal(number.value.into()))
            }
            _ => None,
        }
    }
}

/// A sign that belongs to no arithmetic.
struct Foreign;

type Split<'a> = (&'a [TokenTree], Operator, &'a [TokenTree]);

/// Splits at the binary operator that is applied last, if there is one.
fn split_at_loosest(trees: &[TokenTree]) -> Result<Option<Split<'_>>, Foreign> {
    let (mut loosest, mut after_operand, mut next): (Option<Split<'_>>, _, _) = (None, false, 0);
    for (i, tree) in outside_generics(trees) {
        let TokenTree::Punct(punct) = tree else {
            after_operand = true;
            continue;
        };
        if i < next || !std::mem::take(&mut after_operand) || ".:!".contains(punct.as_char()) {
            continue;
        }
        let doubled = punct.spacing() == Spacing::Joint
            && punct.as_char() != '-'
            && trees.get(i + 1).is_some_and(|second| is_punct(second, punct.as_char()));
        let found = operator(punct.as_char(), doubled).ok().flatten().ok_or(Foreign)?;
        next = i + 1 + usize::from(doubled);
        if loosest.is_none_or(|(_, so_far, _)| found.precedence() <= so_far.precedence()) {
            loosest = Some((&trees[..i], found, &trees[next..]));
        }
    }
    Ok(loosest)
}
