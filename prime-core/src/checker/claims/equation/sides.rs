//! An equation, and the values of its sides.

use super::iteration::Iteration;
use crate::checker::costs;
use crate::checker::extension::field::Field;
use crate::checker::formula::evaluate::{Domain, evaluate};
use crate::checker::formula::fraction::Fraction;
use crate::checker::formula::leaf::{Content, Leaf};
use crate::checker::formula::node::{Fault, Node};
use crate::checker::written::message::is_same_text;
use crate::checker::written::number::Number;
use crate::checker::written::spelling::Form;

/// What stands between the sides.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)] // They are named as in `core::cmp`.
pub enum Relation {
    Eq,
    Ne,
    Lt,
    Le,
    Gt,
    Ge,
}

/// What the tokens of an equation say, without its values. The fields are those of [`Equation`].
#[derive(Clone, Copy)]
#[allow(missing_docs)]
pub struct EquationSyntax<'a> {
    pub sides: [&'a [Node]; 2],
    pub relation: Relation,
    pub names: &'a [&'a str],
    pub read_constant: &'a str,
}

impl<'a> EquationSyntax<'a> {
    /// The equation with the values that an evaluator has read.
    #[must_use]
    #[inline]
    pub const fn with_leaves(
        self,
        leaves: &'a [Leaf<'a>],
        iteration: Option<(&'a str, Iteration)>,
        computed_nodes: usize,
    ) -> Equation<'a> {
        let Self { sides, relation, names, read_constant } = self;
        Equation { sides, relation, leaves, names, read_constant, iteration, computed_nodes }
    }
}

/// Two formulas over the same leaves.
#[derive(Clone, Copy)]
pub struct Equation<'a> {
    /// The left side and the right.
    pub sides: [&'a [Node]; 2],
    /// What stands between the sides. In the field that is only `Eq` or `Ne`.
    pub relation: Relation,
    /// The numbers that the nodes of both sides refer to.
    pub leaves: &'a [Leaf<'a>],
    /// The name of each leaf that is a named value or an array, and nothing for the others.
    pub names: &'a [&'a str],
    /// A constant in the body of `read` to which `montgomery` would apply, such as the `B` of
    /// `at = B`. Empty if there is none.
    pub read_constant: &'a str,
    /// The name of the index and the current iteration, if the equation stands in a loop.
    pub iteration: Option<(&'a str, Iteration)>,
    /// The nodes of the untyped arithmetic that its leaves compute anew in each iteration.
    pub computed_nodes: usize,
}

impl<'a> Equation<'a> {
    /// The left side, without the `Node::Read` at its end.
    #[inline]
    pub(crate) const fn left(&self) -> &'a [Node] {
        if let [value @ .., Node::Read(..)] = self.sides[0] { value } else { self.sides[0] }
    }

    /// The leaf that names the left side, if that is one value which `read` has read.
    #[inline]
    pub(super) const fn read_left(&self) -> Option<usize> {
        if let [.., Node::Read(leaf, _)] = *self.sides[0] { Some(leaf as usize) } else { None }
    }

    /// The named value or array that stands alone on the left of `==`, with the index of its leaf.
    #[inline]
    pub(crate) const fn under_test(&self) -> Option<(usize, &'a Number)> {
        let (&[Node::Leaf(index)], Relation::Eq) = (self.left(), self.relation) else {
            return None;
        };
        match self.leaves[index as usize].content {
            Content::Whole(number) if !self.names[index as usize].is_empty() => {
                Some((index as usize, number))
            }
            _ => None,
        }
    }

    /// Whether the left of `==` starts with a named value, an array or a list of coefficients
    /// without `at`.
    #[inline]
    pub(super) const fn has_constant_under_test(&self) -> bool {
        match (self.relation, self.sides[0]) {
            (
                Relation::Eq,
                [Node::Element(_) | Node::NamedElement(_) | Node::MappedElement(_), ..],
            ) => true,
            _ => self.under_test().is_some(),
        }
    }

    /// Whether the side with this index has a leaf with the same name as `leaf`. Names are
    /// compared, since at run time a constant that is written twice has two leaves.
    #[inline]
    pub(super) const fn side_names(&self, side: usize, leaf: usize) -> bool {
        let (mut nodes, name) = (self.sides[side], self.names[leaf]);
        while let [node, rest @ ..] = nodes {
            if let Node::Leaf(index)
            | Node::NamedPolynomial(index)
            | Node::NamedElement(index)
            | Node::MappedPolynomial(index)
            | Node::MappedElement(index) = node
            {
                if is_same_text(self.names[*index as usize], name) {
                    return true;
                }
            }
            nodes = rest;
        }
        false
    }

    /// Whether the right side names a constant of the left, which then has no one right value.
    #[inline]
    pub(super) const fn is_circular(&self) -> bool {
        let mut leaf = 0;
        // The leaves of the left side come first.
        while leaf < self.names.len() && self.side_names(0, leaf) {
            if !self.names[leaf].is_empty() && self.side_names(1, leaf) {
                return true;
            }
            leaf += 1;
        }
        false
    }

    /// Whether a named value or an array stands on this side.
    #[inline]
    pub(crate) const fn names_constant(&self, side: usize) -> bool {
        let mut leaf = 0;
        while leaf < self.names.len()
            && (self.names[leaf].is_empty() || !self.side_names(side, leaf))
        {
            leaf += 1;
        }
        leaf < self.names.len()
    }

    #[inline]
    pub(crate) const fn has_montgomery_value(&self) -> bool {
        let mut leaves = self.leaves;
        while let [Leaf { is_montgomery: false, .. }, rest @ ..] = leaves {
            leaves = rest;
        }
        !leaves.is_empty()
    }

    /// About how many steps const evaluation took to read the leaves.
    #[inline]
    pub(crate) const fn steps_to_read(&self) -> u64 {
        let (mut steps, mut leaves) = (costs::EXACT_NODE * self.computed_nodes as u64, self.leaves);
        while let [leaf, rest @ ..] = leaves {
            let (count, number) = match leaf.content {
                Content::Whole(number) => (1, number),
                Content::Packed(_) | Content::Streamed => (1, &Number::ZERO),
                Content::List { count, like, .. } => (2 * count as u64, like),
            };
            steps += count
                * match number.form {
                    _ if number.is_known => costs::READ_LITERAL,
                    Form::List(list) => costs::READ_LIST.0 + costs::READ_LIST.1 * list.count as u64,
                    Form::Digits { len, .. } => {
                        costs::READ_DIGITS.0 + costs::READ_DIGITS.1 * len as u64
                    }
                    _ => costs::READ_INTEGER,
                };
            leaves = rest;
        }
        steps
    }
}

/// The values of the two sides of an equation.
pub(super) struct Sides {
    pub(super) left: Fraction,
    pub(super) right: Fraction,
    pub(super) domain: Domain,
    /// The K of R = 2^K for the values in Montgomery form, and 0 without `montgomery`.
    pub(super) radix_bits: u32,
    /// Whether the sides are in their relation.
    pub(super) holds: bool,
}

impl Sides {
    #[inline]
    pub(super) const fn new(
        field: &mut Field<'_, '_>,
        equation: &Equation<'_>,
        domain: Domain,
        radix_bits: u32,
    ) -> Result<Self, Fault> {
        let left =
            attempt!(evaluate(field, domain, equation.sides[0], (equation.leaves, radix_bits)));
        let right =
            attempt!(evaluate(field, domain, equation.sides[1], (equation.leaves, radix_bits)));
        let order = if let Domain::Field = domain {
            let (a, b) = left.cross(field, &right);
            a.compare(&b)
        } else {
            left.numerator.compare(&right.numerator)
        };
        let holds = match equation.relation {
            Relation::Eq => order.is_eq(),
            Relation::Ne => order.is_ne(),
            Relation::Lt => order.is_lt(),
            Relation::Le => order.is_le(),
            Relation::Gt => order.is_gt(),
            Relation::Ge => order.is_ge(),
        };
        Ok(Self { left, right, domain, radix_bits, holds })
    }
}
