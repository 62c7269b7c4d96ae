//! The list after `extension`, and the options whose meaning it changes.

use super::equation::{self, Level, ListItem, ListItemKind, POWER_SPELLING, ParsedEquation};
use super::pair::FormulaPair;
use super::scope::Scope;
use crate::formula::{self, Operation, refuse_common_mistakes, span_of};
use crate::rust::{Argument, Expression, formula_text, ungrouped, variable};
use proc_macro2::Ident;
use static_prime_core::__private::check::Key;
use static_prime_core::__private::formula::{Domain, MAX_DEGREE, Node, Operator};
use syn::ext::IdentExt;
use syn::{BinOp, Error, Expr, Result};

const NO_ENTRY: &str = "expected a new name to a literal power, and what that is, as in \
    `u.pow(2) == -1`; an entry takes no loop and no attribute";
const BAD_DEGREE: &str = "the degree of an entry is a literal, and at least 2";
const TOO_HIGH: &str = "with this entry the degree is over the limit of 12 in all";
const TAKEN: &str = "each entry needs a name of its own, and `p` is the operand";

/// An entry of the list, whose right side is not parsed yet.
pub struct ExtensionEntry {
    pub name: Ident,
    degree: usize,
    right: Expression,
    source: Expression,
}

/// The entries of the call's `extension`, if it has one.
pub fn entries(arguments: &[Argument]) -> Result<Vec<ExtensionEntry>> {
    let is_extension = |it: &&Argument| it.name.as_ref().is_some_and(|name| name == "extension");
    let Some(argument) = arguments.iter().find(is_extension) else { return Ok(Vec::new()) };
    let mut entries = Vec::<ExtensionEntry>::new();
    for item in equation::items_in_brackets(&argument.value, NO_ENTRY)? {
        let entry = ExtensionEntry::new(item)?;
        let name = entry.name.unraw();
        if name == "p" || entries.iter().any(|other| other.name.unraw() == name) {
            return Err(Error::new(entry.name.span(), TAKEN));
        }
        if degree(&entries) * entry.degree > MAX_DEGREE {
            return Err(entry.source.error(TOO_HIGH));
        }
        entries.push(entry);
    }
    Ok(entries)
}

fn degree(entries: &[ExtensionEntry]) -> usize {
    entries.iter().map(|entry| entry.degree).product()
}

impl ExtensionEntry {
    fn new(ListItem { attributes, kind }: ListItem) -> Result<Self> {
        let expr = match kind {
            ListItemKind::Equation(expr) if attributes.is_empty() => expr,
            ListItemKind::Equation(expr) => return Err(expr.error(NO_ENTRY)),
            ListItemKind::Loop { span, .. } => return Err(span.error(NO_ENTRY)),
        };
        refuse_common_mistakes(&expr, POWER_SPELLING)?;
        let parts = || {
            let Expr::Binary(binary) = expr.tree() else { return None };
            let power = Operation::of(ungrouped(&binary.left))?;
            let is_entry = matches!(binary.op, BinOp::Eq(_)) && power.operator == Operator::Pow;
            Some((variable(power.left).filter(|_| is_entry)?, power.right, &binary.right))
        };
        let (name, exponent, right) = parts().ok_or_else(|| expr.error(NO_ENTRY))?;
        let literal = formula::evaluate(&Expression::of_part(exponent))?;
        let degree = literal.map(|it| it.number.value.to_u128().unwrap_or(u128::MAX));
        let degree =
            degree.filter(|&it| it >= 2).ok_or_else(|| span_of(exponent).error(BAD_DEGREE))?;
        let degree = degree.min(MAX_DEGREE as u128 + 1) as usize;
        Ok(Self {
            name: name.clone(),
            degree,
            right: Expression::of_part(right),
            source: expr.clone(),
        })
    }
}

/// The claim of each entry. Its right side knows the names so far, its own among them.
pub fn claims(entries: &[ExtensionEntry], scope: Scope<'_>) -> Result<Vec<ParsedEquation>> {
    let claim = |(height, entry): (usize, &ExtensionEntry)| {
        let scope = Scope { usable_names: height + 1, ..scope };
        let level = Some(Level { height, degree: entry.degree });
        Ok(ParsedEquation { level, source: entry.source.clone(), ..element(&entry.right, scope)? })
    };
    entries.iter().enumerate().map(claim).collect()
}

/// A formula in the last field, as the first side of an equation.
pub fn element(expr: &Expression, scope: Scope<'_>) -> Result<ParsedEquation> {
    refuse_common_mistakes(expr, POWER_SPELLING)?;
    let pair = FormulaPair::single(expr.tree(), Scope { domain: Domain::Field, ..scope })?;
    Ok(ParsedEquation::of_pair(pair, expr))
}

/// The error for `non_residue` or `root_of_unity` beside `extension`, with the equation to write.
pub fn equation_instead(key: Key, value: &ParsedEquation, entries: &[ExtensionEntry]) -> String {
    let (degree, value) = (least_degree(&value.pair, entries), &value.source);
    let mut base = formula_text(value.tree());
    if Operation::of(value.tree()).is_some()
        || matches!(value.tree(), Expr::Unary(_) | Expr::Cast(_))
    {
        base = format!("({base})");
    }
    let name = key.spec().name;
    let equation = if key == Key::NonResidue {
        // Each element of a field is a square in every extension of even degree.
        let (field, size) = match degree {
            1 => ("the prime field".into(), "p".into()),
            _ => (format!("the field of degree {degree}"), format!("p.pow({degree})")),
        };
        format!("for no square in {field}, write `in_field = [{base}.pow(({size} - 1) / 2) == -1]`")
    } else {
        format!(
            "for the order 2^K write `in_field = [{base}.pow(1 << (K - 1)) == -1]`\n\
            for another order N, its power N is 1, and its power N / Q is not for any prime Q of N"
        )
    };
    format!("`{name}` is for the prime field, so it cannot stand beside `extension`\n{equation}")
}

/// The degree of the least field that holds a formula, as far as its tokens show.
fn least_degree(formula: &FormulaPair, entries: &[ExtensionEntry]) -> usize {
    let of_node = |node: &Node| match *node {
        Node::Name(height) => degree(&entries[..=usize::from(height)]),
        Node::Element(count) => count.into(),
        Node::NamedElement(_) | Node::MappedElement(_) => degree(entries),
        _ => 1,
    };
    formula.sides[0].iter().map(of_node).max().unwrap_or(1)
}
