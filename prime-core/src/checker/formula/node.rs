//! The representation of a formula.

use super::signed::Operator;

/// The most levels of nesting.
pub const MAX_DEPTH: usize = 64;
/// The most leaves and signs.
pub const MAX_SYMBOLS: usize = 2048;
/// The most nodes that they give: a binary operator has two.
pub(crate) const MAX_NODES: usize = MAX_SYMBOLS / 2 * 3 + 2;

/// A step that changes the value so far. `a - b * c` is `a Open(-) b Open(*) c Close Close`, so a
/// long sum takes no depth.
#[derive(Clone, Copy, Debug)]
pub enum Node {
    /// The value is the leaf with this index.
    Leaf(u16),
    /// The value so far changes its sign.
    Negate,
    /// The value so far is the left side of this operator, whose span or position in the source has
    /// this index.
    Open(Operator, u16),
    /// The right side of an operator ends, or an item of a list.
    Close,
    /// The value is what the entry of `extension` with this index names.
    Name(u16),
    /// The value so far is the `at` of a polynomial, whose coefficients are this many items.
    Polynomial(u16),
    /// The value so far is the `at` of a polynomial, whose coefficients are in this leaf.
    NamedPolynomial(u16),
    /// The value is the element whose coefficients over the prime field are this many items.
    Element(u16),
    /// The value is the element whose coefficients over the prime field are in this leaf.
    NamedElement(u16),
    /// As `NamedPolynomial`, for a list of which `read` makes each item a formula. That formula
    /// follows once, like the item of a written list.
    MappedPolynomial(u16),
    /// As `NamedElement`, for such a list.
    MappedElement(u16),
    /// The value so far is one that `read` has read, and has the name of this leaf. The flag says
    /// that it is a coefficient of an element, and so must lie in the prime field.
    Read(u16, bool),
}

/// Splits the nodes that follow an `Open`, or start an item of a list, at the `Close` that ends
/// this side or item. That `Close` is in neither part.
#[must_use]
#[inline]
pub const fn split_side(nodes: &[Node]) -> (&[Node], &[Node]) {
    let (mut len, mut open) = (0, 0);
    while len < nodes.len() {
        match nodes[len] {
            Node::Open(..) | Node::MappedPolynomial(_) | Node::MappedElement(_) => open += 1,
            Node::Polynomial(count) | Node::Element(count) => open += count as usize,
            Node::Close if open == 0 => return (nodes.split_at(len).0, nodes.split_at(len + 1).1),
            Node::Close => open -= 1,
            _ => {}
        }
        len += 1;
    }
    (nodes, &[])
}

/// Why a formula has no value.
#[derive(Clone, Copy)]
pub struct Fault {
    /// What is wrong.
    pub text: &'static str,
    /// The index of a symbol, or `None` if it is about the whole.
    pub at: Option<u16>,
}

impl Fault {
    /// The error for a formula over `MAX_DEPTH`.
    pub const TOO_DEEP: &str = "the formula is over the limit of 64 levels of nesting; flatten it";
    /// The error for a formula over `MAX_SYMBOLS`.
    pub const TOO_LONG: &str =
        "the formula is over the limit of 2,048 numbers and signs; write out its value";
}
