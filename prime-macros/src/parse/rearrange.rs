//! Solves an equation such as `x.pow(5) + x.pow(2) - 1 == 0` for its highest power, as text.

use crate::formula::{Operation, evaluate};
use crate::rust::{Expression, formula_text, ungrouped, variable};
use proc_macro2::Ident;
use static_prime_core::__private::formula::Operator;
use syn::{BinOp, Expr, UnOp};

/// A term of a sum, once all terms are on the left of `==`.
#[derive(Clone, Copy)]
struct Summand<'a> {
    expr: &'a Expr,
    is_negative: bool,
}

/// The equation as an entry of `extension`. `None` if it has no term that is a power of a name
/// which is not yet taken.
pub fn rearranged(equation: &Expr, is_taken: &dyn Fn(&Ident) -> bool) -> Option<String> {
    let Expr::Binary(binary) = equation else { return None };
    let BinOp::Eq(_) = binary.op else { return None };
    let mut terms = summands(&binary.left, false);
    terms.append(&mut summands(&binary.right, true));
    let (mut best_rank, mut highest) = (None, 0);
    for (index, term) in terms.iter().enumerate() {
        let rank = rank_as_power(term.expr, is_taken);
        if rank > best_rank {
            (best_rank, highest) = (rank, index);
        }
    }
    let highest = terms.remove(best_rank.and(Some(highest))?);
    let (mut added, mut subtracted) = (String::new(), String::new());
    for term in &terms {
        // A term changes its sign on the way to the right side, unless both sides are negated.
        let is_subtracted = term.is_negative == highest.is_negative;
        let (side, sign) =
            if is_subtracted { (&mut subtracted, " - ") } else { (&mut added, " + ") };
        if value_of(term.expr) != Some(0) {
            *side += sign;
            *side += &text_of(term.expr);
        }
    }
    let right = match (added.strip_prefix(" + "), subtracted.strip_prefix(" - ")) {
        (Some(added), _) => format!("{added}{subtracted}"),
        // A minus sign would bind more tightly than a cast.
        (None, Some(subtracted)) if !subtracted.contains(" as ") => format!("-{subtracted}"),
        (None, _) => format!("0{subtracted}"),
    };
    Some(format!("{} == {right}", text_of(highest.expr)))
}

/// How likely a term is the highest power of the new name, if it is a power of any name. A name in
/// capitals is more likely a constant, and an exponent that is no literal is likely the degree.
fn rank_as_power(term: &Expr, is_taken: &dyn Fn(&Ident) -> bool) -> Option<(bool, u128)> {
    let power = Operation::of(term).filter(|it| it.operator == Operator::Pow)?;
    let name = variable(power.left).filter(|name| !is_taken(name))?;
    Some((
        name.to_string().contains(char::is_lowercase),
        value_of(power.right).unwrap_or(u128::MAX),
    ))
}

/// The text of a term, in parentheses if it binds no more tightly than a sum.
fn text_of(term: &Expr) -> String {
    match Operation::of(term).map(|it| it.operator) {
        None | Some(Operator::Mul | Operator::Div | Operator::Pow) => formula_text(term),
        Some(_) => format!("({})", formula_text(term)),
    }
}

/// The terms of a sum in the order written, each with the opposite sign if the sum `is_negative`.
fn summands(sum: &Expr, is_negative: bool) -> Vec<Summand<'_>> {
    let (mut terms, mut rest) = (Vec::new(), ungrouped(sum));
    while let Some(Operation {
        left,
        operator: operator @ (Operator::Add | Operator::Sub),
        right,
        ..
    }) = Operation::of(rest)
    {
        terms
            .push(Summand { expr: right, is_negative: is_negative != (operator == Operator::Sub) });
        rest = left;
    }
    terms.push(match rest {
        Expr::Unary(it) if matches!(it.op, UnOp::Neg(_)) => {
            Summand { expr: &it.expr, is_negative: !is_negative }
        }
        _ => Summand { expr: rest, is_negative },
    });
    terms.reverse();
    terms
}

fn value_of(expr: &Expr) -> Option<u128> {
    evaluate(&Expression::of_part(expr)).ok()??.number.value.to_u128()
}
