//! Watches the arithmetic inside an expression that Rust computes, as in `((5 << 30) + 3) as u64`.
//!
//! Only a shift loses bits without an error. Each run of untyped arithmetic with one is compared
//! with its exact value where it stands, since only there it has its type.

use super::emit::code;
use crate::formula::Formula;
use crate::parse::{Call, Output};
use crate::pieces::{Piece, Role, is_punct, is_word, pieces};
use crate::tokens::Tokens;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use static_prime_core::__private::formula::{Node, Operator};

impl Call {
    /// The user's expression, with those comparisons in it.
    pub(super) fn guarded(&self, tokens: &Tokens) -> TokenStream {
        let is_given_back =
            self.output == Output::Operand && std::ptr::eq(tokens, &raw const self.operand.tokens);
        let guard = Guard { call: self, is_cast: tokens.has_pair(&|tree, _| is_word(tree, "as")) };
        Tokens::new(guard.run(tokens.trees(), is_given_back)).into_token_stream()
    }
}

pub fn has_shift(tokens: &Tokens) -> bool {
    tokens.has_pair(&|tree, next| is_punct(tree, '<') && next.is_some_and(|it| is_punct(it, '<')))
}

struct Guard<'a> {
    call: &'a Call,
    is_cast: bool,
}

impl Guard<'_> {
    /// If the result `may_borrow` an array, that has to stay a constant.
    fn run(&self, trees: &[TokenTree], may_borrow: bool) -> Vec<TokenTree> {
        if !has_shift(&Tokens::new(trees.to_vec())) {
            return trees.to_vec();
        }
        // Nothing else binds looser than a shift.
        let is_looser = |piece: &Piece<'_>| {
            matches!(piece.role, Role::Foreign | Role::Operator(Operator::And | Operator::Or))
        };
        if let Some(whole) = self.compared(trees) {
            return vec![whole];
        }
        let (mut guarded, mut start) = (Vec::new(), 0);
        let ends =
            pieces(trees).into_iter().filter(is_looser).map(|piece| (piece.start, piece.end()));
        for (end, next) in ends.chain([(trees.len(), trees.len())]) {
            match self.compared(&trees[start..end]) {
                Some(compared) => guarded.push(compared),
                None => guarded.extend(
                    (start..end).map(|at| self.inside(&trees[..at], &trees[at], may_borrow)),
                ),
            }
            guarded.extend_from_slice(&trees[end..next]);
            start = next;
        }
        guarded
    }

    fn inside(&self, before: &[TokenTree], tree: &TokenTree, may_borrow: bool) -> TokenTree {
        let TokenTree::Group(group) = tree else { return tree.clone() };
        let is_array = match before {
            // What a macro or an attribute makes of its tokens is not known.
            [.., TokenTree::Ident(name), bang]
            | [.., TokenTree::Ident(name), bang, TokenTree::Ident(_)]
                if is_punct(bang, '!') && name != "if" =>
            {
                return tree.clone();
            }
            [.., last] if is_punct(last, '#') => return tree.clone(),
            [] => true,
            [.., last] => is_punct(last, '&') || is_punct(last, ','),
        } && group.delimiter() == Delimiter::Bracket;
        // Braces may hold variables, which a constant cannot name.
        let may_borrow = may_borrow && group.delimiter() != Delimiter::Brace;
        let inner = Vec::from_iter(group.stream());
        let mut guarded =
            Group::new(group.delimiter(), self.run(&inner, may_borrow).into_iter().collect());
        guarded.set_span(group.span());
        if is_array && may_borrow && has_shift(&Tokens::new(inner)) {
            return parenthesized(quote!(const { #guarded }));
        }
        guarded.into()
    }

    /// `None` unless these are untyped arithmetic with a shift.
    fn compared(&self, trees: &[TokenTree]) -> Option<TokenTree> {
        // In `match 1 << K { .. }` the braces are no part of the count.
        let is_block = |tree: &TokenTree| matches!(tree, TokenTree::Group(it) if it.delimiter() == Delimiter::Brace);
        let is_whole = !matches!(trees, [_, .., last] if is_block(last))
            && !matches!(trees, [TokenTree::Group(_)]);
        let tokens = Tokens::new(trees.to_vec());
        let formula = Formula::untyped(&tokens).filter(|_| is_whole)?;
        formula.nodes.iter().find(|node| matches!(node, Node::Open(Operator::Shl, _)))?;
        let (call, is_cast) = (self.call, self.is_cast);
        let (private, parts) = (call.private(), call.nodes_and_leaves(&formula));
        let arguments = code!(__range, __number as #private::u128, (#parts), #is_cast);
        let require = call.invoke(&tokens, &quote!(require_exact), arguments);
        Some(parenthesized(call.with_value(
            &tokens,
            &quote!(#tokens),
            &code!({ #require; __given }),
        )))
    }
}

fn parenthesized(expression: TokenStream) -> TokenTree {
    Group::new(Delimiter::Parenthesis, expression).into()
}
