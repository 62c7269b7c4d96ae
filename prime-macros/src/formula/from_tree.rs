//! Takes the arithmetic at the top of a syntax tree apart into nodes and leaves.

use super::literal::{Scalar, integer};
use crate::rust::{SpanRange, hidden, revealed, ungrouped};
use proc_macro2::{Span, TokenTree};
use quote::ToTokens;
use static_prime_core::__private::formula::{Fault, MAX_DEPTH, MAX_SYMBOLS, Node, Operator};
use syn::{BinOp, Error, Expr, ExprLit, Lit, Result, Stmt, UnOp};

pub enum Atom<'a> {
    /// A literal, or its error. That is held back, because an expression with a name in it may be
    /// Rust's to judge.
    Literal(Result<Box<Scalar>>, &'a Expr),
    /// Any other expression without an operator at its top.
    Named(&'a Expr),
}

/// What braces around a formula are taken for.
#[derive(Clone, Copy, PartialEq)]
pub enum Braces {
    Parentheses,
    Leaf,
}

/// A binary operator or a `.pow(..)`, with its sides.
pub struct Operation<'a> {
    pub left: &'a Expr,
    pub operator: Operator,
    pub span: Span,
    pub right: &'a Expr,
}

impl<'a> Operation<'a> {
    pub fn of(expr: &'a Expr) -> Option<Self> {
        match expr {
            Expr::Binary(binary) => {
                let (operator, span) = match &binary.op {
                    BinOp::Add(sign) => (Operator::Add, sign.span),
                    BinOp::Sub(sign) => (Operator::Sub, sign.span),
                    BinOp::Mul(sign) => (Operator::Mul, sign.span),
                    BinOp::Div(sign) => (Operator::Div, sign.span),
                    BinOp::Rem(sign) => (Operator::Rem, sign.span),
                    BinOp::BitAnd(sign) => (Operator::And, sign.span),
                    BinOp::BitOr(sign) => (Operator::Or, sign.span),
                    BinOp::Shl(sign) => (Operator::Shl, sign.spans[0]),
                    BinOp::Shr(sign) => (Operator::Shr, sign.spans[0]),
                    _ => return None,
                };
                Some(Self { left: &binary.left, operator, span, right: &binary.right })
            }
            Expr::MethodCall(call) if call.method == "pow" && call.turbofish.is_none() => {
                let right = call.args.first().filter(|_| call.args.len() == 1)?;
                let span = call.method.span();
                Some(Self { left: &call.receiver, operator: Operator::Pow, span, right })
            }
            _ => None,
        }
    }
}

pub struct Formula<'a> {
    pub nodes: Vec<Node>,
    /// The leaves, by the index in `Node::Leaf`.
    pub leaves: Vec<Atom<'a>>,
    /// The operations, by the index in `Node::Open`.
    pub operations: Vec<Operation<'a>>,
    whole: &'a Expr,
    braces: Braces,
    symbol_count: usize,
}

impl<'a> Formula<'a> {
    pub fn new(whole: &'a Expr, braces: Braces) -> Result<Self> {
        let (nodes, leaves, operations) = (Vec::new(), Vec::new(), Vec::new());
        let mut formula = Self { nodes, leaves, operations, whole, braces, symbol_count: 0 };
        formula.add(whole, 0)?;
        Ok(formula)
    }

    pub fn error(&self, Fault { text, at }: Fault) -> Error {
        match at {
            Some(at) => Error::new(self.operations[usize::from(at)].span, text),
            None => span_of(self.whole).error(text),
        }
    }

    /// Adds the nodes of an expression. The left sides are a loop, so that a long sum takes no
    /// stack.
    fn add(&mut self, mut expr: &'a Expr, depth: usize) -> Result<()> {
        let mut chain = Vec::new();
        while let Some(operation) = Operation::of(expr) {
            expr = operation.left;
            chain.push(operation);
        }
        self.add_operand(expr, depth, false)?;
        while let Some(operation) = chain.pop() {
            let (at, right) = (self.operations.len() as u16, operation.right);
            let is_power = operation.operator == Operator::Pow;
            self.nodes.push(Node::Open(operation.operator, at));
            self.operations.push(operation);
            self.count_symbol()?;
            if is_power {
                self.add_nested(right, depth)?;
            } else {
                self.add(right, depth)?;
            }
            self.nodes.push(Node::Close);
        }
        Ok(())
    }

    fn add_operand(&mut self, expr: &'a Expr, depth: usize, is_negated: bool) -> Result<()> {
        if let Some(inner) = self.inside(expr) {
            return match number(ungrouped(inner)) {
                Some(_) if depth < MAX_DEPTH => self.add_operand(inner, depth + 1, is_negated),
                _ => self.add_nested(inner, depth),
            };
        }
        let mut is_negative = false;
        match (expr, number(expr)) {
            (Expr::Unary(unary), _) if matches!(unary.op, UnOp::Neg(_)) => {
                if depth == MAX_DEPTH {
                    return Err(span_of(expr).error(Fault::TOO_DEEP));
                } else if Operation::of(&unary.expr).is_some() {
                    self.add(&unary.expr, depth + 1)?;
                } else {
                    self.add_operand(&unary.expr, depth + 1, true)?;
                }
                is_negative = true;
            }
            (_, Some((text, span))) => {
                // Another procedural macro can make a literal that holds its sign.
                is_negative = text.starts_with('-');
                let scalar = integer(text.trim_start_matches('-'), is_negated || is_negative);
                let scalar = scalar.map(Box::new).map_err(|message| Error::new(span, message));
                self.add_leaf(Atom::Literal(scalar, expr));
            }
            _ => self.add_leaf(Atom::Named(expr)),
        }
        self.nodes.extend(is_negative.then_some(Node::Negate));
        self.count_symbol()
    }

    fn add_nested(&mut self, inner: &'a Expr, depth: usize) -> Result<()> {
        if depth == MAX_DEPTH {
            return Err(span_of(inner).error(Fault::TOO_DEEP));
        }
        self.add(inner, depth + 1)
    }

    fn add_leaf(&mut self, leaf: Atom<'a>) {
        self.nodes.push(Node::Leaf(self.leaves.len() as u16));
        self.leaves.push(leaf);
    }

    fn count_symbol(&mut self) -> Result<()> {
        self.symbol_count += 1;
        if self.symbol_count > MAX_SYMBOLS {
            return Err(span_of(self.whole).error(Fault::TOO_LONG));
        }
        Ok(())
    }

    /// What the parentheses around a part of the formula hold. `(hex = ..)` is a leaf.
    fn inside(&self, expr: &'a Expr) -> Option<&'a Expr> {
        let inner = match expr {
            Expr::Group(group) => &group.expr,
            Expr::Paren(parentheses) => &parentheses.expr,
            Expr::Block(block) if self.braces == Braces::Parentheses && block.label.is_none() => {
                let [Stmt::Expr(inner, None)] = &block.block.stmts[..] else { return None };
                inner
            }
            _ => return None,
        };
        (!matches!(ungrouped(inner), Expr::Assign(_))).then_some(inner)
    }
}

pub fn span_of(expr: &Expr) -> SpanRange {
    SpanRange::of(revealed(ungrouped(expr).to_token_stream()))
}

/// The text of a number. We read it ourselves: it may be too long for syn, or be spelled `0X11`.
fn number(expr: &Expr) -> Option<(String, Span)> {
    let tokens = match expr {
        Expr::Lit(ExprLit {
            lit: lit @ (Lit::Int(_) | Lit::Float(_) | Lit::Verbatim(_)), ..
        }) => lit.to_token_stream(),
        _ => hidden(expr)?.clone(),
    };
    let [TokenTree::Literal(literal)] = &Vec::from_iter(tokens)[..] else { return None };
    Some((literal.to_string(), literal.span()))
}
