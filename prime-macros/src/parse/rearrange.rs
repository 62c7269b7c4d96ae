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
    let mut summands = [summands(&binary.left, false), summands(&binary.right, true)].concat();
    let rank = |summand: &Summand<'_>| {
        let power = Operation::of(summand.expr).filter(|it| it.operator == Operator::Pow)?;
        let name = variable(power.left).filter(|name| !is_taken(name))?;
        // A name in capitals is more likely a constant, and a named exponent the degree.
        let is_lowercase = name.to_string().contains(char::is_lowercase);
        Some((is_lowercase, value_of(power.right).unwrap_or(u128::MAX)))
    };
    let ranks = summands.iter().enumerate().filter_map(|(at, it)| Some((rank(it)?, at)));
    let highest = summands.remove(ranks.max()?.1);
    summands.retain(|it| value_of(it.expr) != Some(0));
    // A term changes its sign on the way to the right side, unless both sides are negated.
    let (subtracted, added): (Vec<&Summand<'_>>, Vec<_>) =
        summands.iter().partition(|it| it.is_negative == highest.is_negative);
    let text = |summand: &Summand<'_>| match Operation::of(summand.expr).map(|it| it.operator) {
        None | Some(Operator::Mul | Operator::Div | Operator::Pow) => formula_text(summand.expr),
        Some(_) => format!("({})", formula_text(summand.expr)),
    };
    let mut right = added.iter().map(|it| text(it)).collect::<Vec<_>>().join(" + ");
    for term in subtracted.iter().map(|it| text(it)) {
        right = match (right.is_empty(), term.contains(" as ")) {
            // A minus sign would bind more tightly than the cast.
            (true, true) => format!("-({term})"),
            (true, false) => format!("-{term}"),
            (false, _) => format!("{right} - {term}"),
        };
    }
    Some(format!("{} == {}", text(&highest), if right.is_empty() { "0" } else { &right }))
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
