//! Finds the arithmetic that takes no type from its operands, as in `(47 << K) + 1`: all its
//! leaves are literals without a suffix, but for the counts of shifts and powers.

use super::from_tokens::{Atom, Braces, Formula, Symbols};
use crate::tokens::Tokens;
use static_prime_core::__private::formula::Node;

impl Formula {
    /// A count that has a type is one leaf, which Rust computes. `None` if anything else has a
    /// type, or if this is more than arithmetic.
    pub fn untyped(tokens: &Tokens) -> Option<Self> {
        let symbols = Symbols::new(tokens, Braces::Parentheses).ok()??;
        let (whole, mut untyped) = (symbols.parse().ok()?, Self::default());
        untyped.copy_side(&mut whole.nodes.iter(), &whole.leaves, &symbols).then_some(untyped)
    }

    /// Copies up to the end of one side of an operator. Returns whether that has no type.
    fn copy_side(
        &mut self,
        nodes: &mut std::slice::Iter<'_, Node>,
        leaves: &[Atom],
        symbols: &Symbols<'_>,
    ) -> bool {
        let mut is_untyped = true;
        while let Some(&node) = nodes.next() {
            if let Node::Leaf(index) = node {
                let leaf = &leaves[usize::from(index)];
                is_untyped &= matches!(leaf, Atom::Literal(scalar) if scalar.suffix.is_none());
                self.push_leaf(leaf.clone());
                continue;
            }
            self.nodes.push(node);
            let (node_count, leaf_count) = (self.nodes.len(), self.leaves.len());
            match node {
                Node::Close(_) => break,
                Node::Open(operator, open) if !self.copy_side(nodes, leaves, symbols) => {
                    is_untyped &= operator.takes_count();
                    if let Some(&end @ Node::Close(close)) = self.nodes.last() {
                        self.nodes.truncate(node_count);
                        self.leaves.truncate(leaf_count);
                        self.push_leaf(Atom::Named(symbols.right_side(open, close)));
                        self.nodes.push(end);
                    }
                }
                _ => {}
            }
        }
        is_untyped
    }

    fn push_leaf(&mut self, leaf: Atom) {
        self.nodes.push(Node::Leaf(self.leaves.len() as u16));
        self.leaves.push(leaf);
    }
}
