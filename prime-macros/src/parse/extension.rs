//! The list after `extension`, and the options whose meaning it changes.

use super::equation::{
    self, Degree, EntryShape, ListItem, ListItemKind, POWER_SPELLING, ParsedEquation,
};
use super::pair::FormulaPair;
use super::rearrange::rearranged;
use super::scope::Scope;
use super::written::WrittenNumber;
use crate::formula::{self, Operation, refuse_common_mistakes};
use crate::rust::{Argument, Expression, formula_text, ungrouped, variable};
use proc_macro2::Ident;
use static_prime_core::__private::check::Key;
use static_prime_core::__private::formula::{Domain, MAX_DEGREE, Node, Operator};
use syn::ext::IdentExt;
use syn::{BinOp, Error, Expr, Result};

const NO_ENTRY: &str = "expected a new name to a literal power, and what that is, as in \
    `u.pow(2) == -1`; an entry takes no loop and no attribute";
const LOW_DEGREE: &str = "the degree of an entry is at least 2";
const NAMED_DEGREE: &str = "in the build the degree of an entry is a literal; \
    `runtime_assert_prime!` takes any expression";
const TOO_HIGH: &str = "with this entry the degree is over the limit of 12 in all";
const TAKEN: &str = "each entry needs a name of its own, and `p` is the operand";

/// An entry of the list, whose right side is not parsed yet.
pub struct ExtensionEntry {
    pub name: Ident,
    exponent: Expression,
    /// The value of the exponent, if that is a literal.
    degree: Option<usize>,
    right: Expression,
    source: Expression,
}

/// The entries of the call's `extension`, if it has one.
pub fn entries(arguments: &[Argument]) -> Result<Vec<ExtensionEntry>> {
    let is_extension = |it: &&Argument| it.name.as_ref().is_some_and(|name| name == "extension");
    let Some(argument) = arguments.iter().find(is_extension) else { return Ok(Vec::new()) };
    let mut entries = Vec::<ExtensionEntry>::new();
    for item in equation::items_in_brackets(&argument.value, NO_ENTRY)? {
        let entry = ExtensionEntry::new(item, &entries)?;
        let name = entry.name.unraw();
        if name == "p" || entries.iter().any(|other| other.name.unraw() == name) {
            return Err(Error::new(entry.name.span(), TAKEN));
        }
        if least_degree(&entries) * entry.degree.unwrap_or(2) > MAX_DEGREE {
            return Err(entry.source.error(TOO_HIGH));
        }
        entries.push(entry);
    }
    Ok(entries)
}

/// The degree of the last field, where an entry whose degree is not a literal counts as 2.
fn least_degree(entries: &[ExtensionEntry]) -> usize {
    entries.iter().map(|entry| entry.degree.unwrap_or(2)).product()
}

impl ExtensionEntry {
    fn new(ListItem { attributes, kind }: ListItem, earlier: &[Self]) -> Result<Self> {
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
        let is_taken = |name: &Ident| name == "p" || earlier.iter().any(|it| it.name == *name);
        let Some((name, exponent, right)) = parts() else {
            return Err(expr.error(rearranged(expr.tree(), &is_taken).map_or(
                NO_ENTRY.into(),
                |it| {
                    format!(
                        "the highest power of the new name stands alone on the left; write `{it}`"
                    )
                },
            )));
        };
        let exponent = Expression::of_part(exponent);
        let degree = formula::evaluate(&exponent)?.map(|literal| {
            literal.number.value.to_u128().unwrap_or(u128::MAX).min(MAX_DEGREE as u128 + 1) as usize
        });
        if degree.is_some_and(|it| it < 2) {
            return Err(exponent.error(LOW_DEGREE));
        }
        let right = Expression::of_part(right);
        Ok(Self { name: name.clone(), exponent, degree, right, source: expr.clone() })
    }
}

/// The claim of each entry. Its right side knows the names so far, its own among them.
pub fn claims(entries: &[ExtensionEntry], scope: Scope<'_>) -> Result<Vec<ParsedEquation>> {
    let named = entries.iter().find(|entry| entry.degree.is_none());
    if let Some(entry) = named.filter(|_| !scope.is_run_time) {
        return Err(entry.exponent.error(NAMED_DEGREE));
    }
    let claim = |(height, entry): (usize, &ExtensionEntry)| {
        let scope = Scope { usable_names: height + 1, ..scope };
        let degree = if let (Some(degree), None) = (entry.degree, named) {
            Degree::Literal(degree)
        } else {
            let exponent = scope.rust_expression(entry.exponent.tree())?;
            Degree::Computed(WrittenNumber::value(exponent, scope.operand)?.into())
        };
        let shape = Some(EntryShape { height, degree });
        Ok(ParsedEquation {
            entry: shape,
            source: entry.source.clone(),
            ..element(&entry.right, scope)?
        })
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
    let (degree, base) = (degree_of(&value.pair, entries), as_operand(value.source.tree()));
    let name = key.spec().name;
    let equation = if key == Key::NonResidue {
        // Each element of a field is a square in every extension of even degree.
        let (field, size) = match &*degree {
            "1" => ("the prime field".into(), "p".into()),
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

/// The degree of the least field that holds a formula, as far as its tokens show, as source code.
fn degree_of(formula: &FormulaPair, entries: &[ExtensionEntry]) -> String {
    let height_of = |node: &Node| match *node {
        Node::Name(height) => usize::from(height) + 1,
        Node::Element(count) => {
            let holds = |height: &usize| least_degree(&entries[..*height]) >= count.into();
            (0..entries.len()).find(holds).unwrap_or(entries.len())
        }
        Node::NamedElement(_) | Node::MappedElement(_) => entries.len(),
        _ => 0,
    };
    let entries = &entries[..formula.sides[0].iter().map(height_of).max().unwrap_or(0)];
    if entries.iter().all(|entry| entry.degree.is_some()) {
        return least_degree(entries).to_string();
    }
    let factors: Vec<_> = entries.iter().map(|entry| as_operand(entry.exponent.tree())).collect();
    factors.join(" * ")
}

/// The text of a formula, in parentheses if an operator beside it could take it apart.
fn as_operand(expr: &Expr) -> String {
    let text = formula_text(expr);
    let is_loose = Operation::of(expr).is_some() || matches!(expr, Expr::Unary(_) | Expr::Cast(_));
    if is_loose { format!("({text})") } else { text }
}
