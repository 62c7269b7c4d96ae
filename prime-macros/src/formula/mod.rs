//! Formulas that are written in Rust or in a string. The core evaluates them.

mod from_tree;
mod literal;
#[cfg(test)]
mod tests;

pub use from_tree::{Atom, Braces, Formula, Operation, span_of};
pub use literal::{Scalar, refuse_common_mistakes};

use crate::rust::{Expression, POWER_SPELLINGS};
use static_prime_core::__private::formula::{
    Content, Leaf, Node, evaluate_text, exact, split_side,
};
use static_prime_core::__private::written::{IntegerType, negative};
use syn::{Error, Result};

/// Evaluates literal arithmetic or a string, which must not be negative. `None` if the expression
/// has a name in it.
pub fn evaluate(expr: &Expression) -> Result<Option<Scalar>> {
    match evaluate_signed(expr)? {
        Some(Scalar { number, .. }) if number.negative => Err(expr.error(negative(&number.value))),
        scalar => Ok(scalar),
    }
}

/// Evaluates literal arithmetic or a string. `None` if the expression has a name in it.
pub fn evaluate_signed(expr: &Expression) -> Result<Option<Scalar>> {
    if let Some(text) = expr.string() {
        let number = evaluate_text(&text).map_err(|message| expr.error(message))?;
        return Ok(Some(Scalar::new(&number, None)));
    }
    refuse_common_mistakes(expr, POWER_SPELLINGS)?;
    let (formula, mut literals) = (Formula::new(expr.tree(), Braces::Leaf)?, Vec::new());
    if formula.leaves.iter().any(|leaf| matches!(leaf, Atom::Named(_))) {
        return Ok(None);
    }
    for leaf in &formula.leaves {
        if let Atom::Literal(scalar, _) = leaf {
            literals.push(scalar.as_deref().map_err(Error::clone)?);
        }
    }
    let suffix = suffix_of_side(&formula.nodes, &literals, &formula)?;
    let leaves: Vec<_> = literals
        .iter()
        .map(|it| Leaf { content: Content::Whole(&it.number), is_montgomery: false })
        .collect();
    let number = exact(&formula.nodes, &leaves).map_err(|fault| formula.error(fault))?;
    let radix = literals.iter().map(|it| it.number.radix).find(|&radix| radix != 10).unwrap_or(10);
    let scalar = Scalar::new(&number.in_radix(radix), suffix);
    let is_negative = scalar.number.negative;
    literal::fitting(scalar, is_negative).map(Some).map_err(|message| expr.error(message))
}

/// The type that Rust would give one side of an operator.
fn suffix_of_side(
    mut nodes: &[Node],
    literals: &[&Scalar],
    formula: &Formula<'_>,
) -> Result<Option<IntegerType>> {
    let mut suffix = None;
    while let [node, rest @ ..] = nodes {
        nodes = rest;
        match *node {
            Node::Leaf(index) => suffix = literals[usize::from(index)].suffix,
            Node::Open(operator, at) => {
                let side;
                (side, nodes) = split_side(rest);
                let right =
                    suffix_of_side(side, literals, formula)?.filter(|_| !operator.takes_count());
                if let Some((a, b)) = suffix.zip(right).filter(|(a, b)| a.name != b.name) {
                    let message =
                        format!("this mixes `{}` and `{}`; keep one suffix", a.name, b.name);
                    return Err(Error::new(formula.operations[usize::from(at)].span, message));
                }
                suffix = suffix.or(right);
            }
            _ => {}
        }
    }
    Ok(suffix)
}
