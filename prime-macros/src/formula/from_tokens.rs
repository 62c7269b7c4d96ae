//! Reads a formula in Rust tokens.

use super::literal::{Scalar, integer};
use crate::error::{Error, Result};
use crate::pieces::{Role, is_number, pieces};
use crate::tokens::Tokens;
use proc_macro2::{Delimiter, Span, TokenTree};
use static_prime_core::__private::formula::{
    Fault, MAX_DEPTH, MAX_NODES, MAX_SYMBOLS, Node, Operator, Symbol, parse,
};

#[derive(Clone)]
pub enum Atom {
    Literal(Box<Scalar>),
    /// Any other expression without an operator at its top.
    Named(Tokens),
}

/// Nodes, and the leaves that they count.
#[derive(Clone, Default)]
pub struct Formula {
    pub nodes: Vec<Node>,
    pub leaves: Vec<Atom>,
}

/// What braces are taken for.
#[derive(Clone, Copy, PartialEq)]
pub enum Braces {
    Parentheses,
    Leaf,
}

/// The symbols of a formula, with the tokens that each came from.
pub struct Symbols<'a> {
    whole: &'a Tokens,
    braces: Braces,
    list: Vec<Symbol>,
    /// With their depth. An opening parenthesis has the whole group.
    sources: Vec<(Vec<TokenTree>, usize)>,
    leaves: Vec<Atom>,
    /// Held back, because an expression with a name in it may be Rust's to judge.
    bad_literal: Option<Error>,
}

impl<'a> Symbols<'a> {
    /// `None` if there is a keyword or a sign that belongs to no formula.
    pub fn new(whole: &'a Tokens, braces: Braces) -> Result<Option<Self>> {
        let (list, sources, leaves) = (Vec::new(), Vec::new(), Vec::new());
        let mut all = Self { whole, braces, list, sources, leaves, bad_literal: None };
        if !is_formula(whole.trees()) {
            return Ok(None);
        }
        all.walk(whole.trees(), 0)?;
        Ok(Some(all))
    }

    pub fn has_names(&self) -> bool {
        self.leaves.iter().any(|leaf| matches!(leaf, Atom::Named(_)))
    }

    pub fn parse(&self) -> Result<Formula> {
        self.bad_literal.clone().map_or(Ok(()), Err)?;
        let mut nodes = [Node::Negate; MAX_NODES];
        let nodes = parse(&self.list, &mut nodes).map_err(|fault| self.error(fault))?.to_vec();
        Ok(Formula { nodes, leaves: self.leaves.clone() })
    }

    pub fn error(&self, Fault { text, at }: Fault) -> Error {
        at.map_or_else(|| self.whole.error(text), |at| Error::new(self.span(at), text))
    }

    pub fn span(&self, at: u16) -> Span {
        self.sources[usize::from(at)].0.first().map_or(self.whole.ends().1, TokenTree::span)
    }

    /// The right side of the operator at `open`, which ends before `close`.
    pub fn right_side(&self, open: u16, close: u16) -> Tokens {
        let sources = &self.sources[usize::from(open)..usize::from(close)];
        let own = sources[1..].iter().filter(|(_, depth)| *depth == sources[0].1);
        Tokens::new(own.flat_map(|(trees, _)| trees.clone()))
    }

    fn push(&mut self, symbol: Symbol, trees: &[TokenTree], depth: usize) -> Result<()> {
        if self.list.len() == MAX_SYMBOLS {
            return Err(self.whole.error(Fault::TOO_LONG));
        }
        self.list.push(symbol);
        self.sources.push((trees.to_vec(), depth));
        Ok(())
    }

    fn walk(&mut self, trees: &[TokenTree], depth: usize) -> Result<()> {
        for piece in pieces(trees) {
            match piece.role {
                Role::Operator(operator) => {
                    self.push(Symbol::Operator(operator), piece.trees, depth)
                }
                Role::Pow => {
                    self.push(Symbol::PowMethod, &piece.trees[1..2], depth)?;
                    self.operand(&piece.trees[2..], depth)
                }
                Role::Operand | Role::Foreign => self.operand(piece.trees, depth),
            }?;
        }
        Ok(())
    }

    fn operand(&mut self, trees: &[TokenTree], depth: usize) -> Result<()> {
        let leaf = match trees {
            [TokenTree::Group(group)] if self.opens(group.delimiter()) => {
                let inner = Tokens::new(group.stream());
                if !is_formula(inner.trees()) {
                    Atom::Named(Tokens::new(trees.to_vec()))
                } else if depth == MAX_DEPTH {
                    return Err(Error::new(group.span(), Fault::TOO_DEEP));
                } else {
                    self.push(Symbol::Open, trees, depth)?;
                    self.walk(inner.trees(), depth + 1)?;
                    return self.push(Symbol::Close, &[], depth);
                }
            }
            [tree] if is_number(tree) => {
                let text = tree.to_string();
                if text.starts_with('-') {
                    self.push(Symbol::Operator(Operator::Sub), &[], depth)?;
                }
                match integer(text.trim_start_matches('-')) {
                    Ok(scalar) => Atom::Literal(scalar.into()),
                    Err(message) => {
                        self.bad_literal.get_or_insert(Error::new(tree.span(), message));
                        return Ok(());
                    }
                }
            }
            _ => Atom::Named(Tokens::new(trees.to_vec())),
        };
        self.leaves.push(leaf);
        self.push(Symbol::Leaf(self.leaves.len() as u16 - 1), trees, depth)
    }

    fn opens(&self, delimiter: Delimiter) -> bool {
        match delimiter {
            Delimiter::Parenthesis | Delimiter::None => true,
            Delimiter::Brace => self.braces == Braces::Parentheses,
            Delimiter::Bracket => false,
        }
    }
}

fn is_formula(trees: &[TokenTree]) -> bool {
    pieces(trees).iter().all(|piece| piece.role != Role::Foreign)
}
