//! Formulas that are written as Rust tokens or in a string. The core parses and evaluates them.

mod from_tokens;
mod literal;
#[cfg(test)]
mod tests;
mod untyped;

pub use from_tokens::{Atom, Braces, Formula, Symbols};
pub use literal::{Scalar, refuse_slips};

use crate::error::{Error, Result};
use crate::tokens::Tokens;
use static_prime_core::__private::formula::{Leaf, Node, evaluate_text, exact};
use static_prime_core::__private::written::{Range, negative};

const POWER_SPELLINGS: &str =
    "write `(1 << 61) - 1`, or put the formula in a string: `\"2^61 - 1\"`";

/// As `evaluate_signed`, where a negative number is an error.
pub fn evaluate(tokens: &Tokens) -> Result<Option<Scalar>> {
    match evaluate_signed(tokens)? {
        Some(Scalar { number, .. }) if number.negative => {
            Err(tokens.error(negative(&number.value)))
        }
        scalar => Ok(scalar),
    }
}

/// Evaluates literal arithmetic or a string. `None` if the tokens need const evaluation.
pub fn evaluate_signed(tokens: &Tokens) -> Result<Option<Scalar>> {
    if let Some(text) = tokens.string() {
        let number = evaluate_text(&text).map_err(|message| tokens.error(message))?;
        return Ok(Some(Scalar::new(&number, None)));
    }
    refuse_slips(tokens.trees(), POWER_SPELLINGS, 0)?;
    let Some(symbols) = Symbols::new(tokens, Braces::Leaf)?.filter(|it| !it.has_names()) else {
        return Ok(None);
    };
    let Formula { nodes, leaves } = symbols.parse()?;
    let mut literals = Vec::new();
    for leaf in &leaves {
        if let Atom::Literal(scalar) = leaf {
            literals.push(&**scalar);
        }
    }
    let suffix = suffix_of_side(&mut nodes.iter(), &literals, &symbols)?;
    let leaves: Vec<_> =
        literals.iter().map(|it| Leaf { number: &it.number, is_stored: false }).collect();
    let number = exact(&nodes, &leaves).map_err(|fault| symbols.error(fault))?;
    let radix = literals.iter().map(|it| it.number.radix).find(|&radix| radix != 10).unwrap_or(10);
    let scalar = Scalar::new(&number.in_radix(radix), suffix);
    literal::fitting(scalar).map(Some).map_err(|message| tokens.error(message))
}

/// The type that Rust would give one side of an operator.
fn suffix_of_side(
    nodes: &mut std::slice::Iter<'_, Node>,
    literals: &[&Scalar],
    symbols: &Symbols<'_>,
) -> Result<Option<Range>> {
    let mut suffix = None;
    while let Some(&node) = nodes.next() {
        match node {
            Node::Leaf(index) => suffix = literals[usize::from(index)].suffix,
            Node::Negate => {}
            Node::Close(_) => break,
            Node::Open(operator, at) => {
                let right =
                    suffix_of_side(nodes, literals, symbols)?.filter(|_| !operator.takes_count());
                if let Some((a, b)) = suffix.zip(right).filter(|(a, b)| a.name != b.name) {
                    let message =
                        format!("this mixes `{}` and `{}`; keep one suffix", a.name, b.name);
                    return Err(Error::new(symbols.span(at), message));
                }
                suffix = suffix.or(right);
            }
        }
    }
    Ok(suffix)
}
