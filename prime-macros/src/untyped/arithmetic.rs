//! Recognizes arithmetic that takes no type from its operands, as in `(47 << K) + 1`. All its
//! numbers are literals without a suffix, except for the counts of shifts and powers.

use crate::formula::{Atom, Braces, Formula, Scalar};
use crate::rust::Expression;
use static_prime_core::__private::formula::{Node, split_side};
use std::rc::Rc;
use syn::Expr;

/// Who computes an expression that is not a literal.
#[derive(Clone)]
pub enum Typing {
    /// The core computes it exactly.
    Exact(Rc<Arithmetic>),
    /// The expression is a written array, whose elements the core computes exactly. `[a; n]` has
    /// one of them.
    ExactElements(Rc<[(Expression, Arithmetic)]>),
    /// Rust computes it.
    Rust,
}

impl Typing {
    pub fn of(expr: &Expression) -> Self {
        let Some(elements) = expr.list().or_else(|| expr.repetition().map(|[it, _]| vec![it]))
        else {
            return Arithmetic::of(expr.tree()).map_or(Self::Rust, |it| Self::Exact(it.into()));
        };
        let mut exact = Vec::new();
        for element in elements {
            let Some(arithmetic) = Arithmetic::of(element.tree()) else { return Self::Rust };
            exact.push((element, arithmetic));
        }
        Self::ExactElements(exact.into())
    }

    pub fn exact(&self) -> Option<&Arithmetic> {
        if let Self::Exact(arithmetic) = self { Some(arithmetic) } else { None }
    }
}

/// A formula over literals and counts.
#[derive(Default)]
pub struct Arithmetic {
    pub nodes: Vec<Node>,
    /// The numbers of the formula, by the index in `Node::Leaf`.
    pub(super) leaves: Vec<ArithmeticLeaf>,
}

pub(super) enum ArithmeticLeaf {
    Literal(Box<Scalar>),
    /// The count of a shift or a power that has a type, which Rust computes.
    Count(Expression),
}

impl Arithmetic {
    /// The formula of an expression. `None` if anything but a count has a type, or if the
    /// expression is more than arithmetic.
    pub(super) fn of(expr: &Expr) -> Option<Self> {
        let formula = Formula::new(expr, Braces::Parentheses).ok()?;
        let mut arithmetic = Self::default();
        arithmetic.copy(&formula.nodes, &formula).map(|()| arithmetic)
    }

    /// Copies some nodes of `formula`, and makes one leaf of each count that has a type. `None` if
    /// anything else has a type.
    fn copy(&mut self, mut nodes: &[Node], formula: &Formula<'_>) -> Option<()> {
        while let [node, rest @ ..] = nodes {
            nodes = rest;
            match *node {
                Node::Leaf(index) => match &formula.leaves[usize::from(index)] {
                    Atom::Literal(Ok(scalar), _) if scalar.suffix.is_none() => {
                        self.push_leaf(ArithmeticLeaf::Literal(scalar.clone()));
                    }
                    _ => return None,
                },
                Node::Open(operator, at) if operator.takes_count() => {
                    self.nodes.push(*node);
                    let node_count = self.nodes.len();
                    let leaf_count = self.leaves.len();
                    let count = split_side(rest).0;
                    if self.copy(count, formula).is_none() {
                        self.nodes.truncate(node_count);
                        self.leaves.truncate(leaf_count);
                        let count = Expression::of_part(formula.operations[usize::from(at)].right);
                        self.push_leaf(ArithmeticLeaf::Count(count));
                    }
                    nodes = &rest[count.len()..];
                }
                _ => self.nodes.push(*node),
            }
        }
        Some(())
    }

    fn push_leaf(&mut self, leaf: ArithmeticLeaf) {
        self.nodes.push(Node::Leaf(self.leaves.len() as u16));
        self.leaves.push(leaf);
    }
}
