//! The lists after `in_field` and `in_integers`.

use super::terms::{Pair, Scope};
use super::written::Written;
use crate::error::{Error, Result};
use crate::formula::refuse_slips;
use crate::pieces::{Piece, Role, is_word, pieces};
use crate::tokens::{Tokens, split_at_commas};
use proc_macro2::{Delimiter, Ident, TokenTree};
use static_prime_core::__private::check::Relation;
use static_prime_core::__private::formula::Domain;

const RELATIONS: [(&str, Relation); 6] = [
    ("==", Relation::Eq),
    ("!=", Relation::Ne),
    ("<", Relation::Lt),
    ("<=", Relation::Le),
    (">", Relation::Gt),
    (">=", Relation::Ge),
];

const POWER_SPELLING: &str = "write `.pow(..)`, as in `X.pow(3)`";

#[derive(Clone)]
pub struct Equation {
    pub pair: Pair,
    pub relation: Relation,
    pub within: Option<Loop>,
}

/// `for index in start..end`
#[derive(Clone)]
pub struct Loop {
    pub index: Ident,
    pub bounds: Pair,
    pub is_inclusive: bool,
    pub range: Tokens,
}

/// Each equation with its tokens. Those in one loop each get a copy of it.
pub fn list(tokens: &Tokens, domain: Domain, operand: &Written) -> Result<Vec<(Tokens, Equation)>> {
    let items = match tokens.trees() {
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::Bracket => {
            items(group, tokens)?
        }
        _ => return Err(tokens.error("expected equations in brackets, as in `[TWO_INV == 1 / 2]`")),
    };
    let (scope, mut equations) =
        (Scope { operand, index: None, domain, is_plain: false }, Vec::new());
    for item in items {
        if !is_word(&item.trees()[0], "for") {
            equations.push((item.clone(), equation(&item, scope, None)?));
            continue;
        }
        let (within, body) = head_of_loop(&item, scope)?;
        for item in body {
            let scope = Scope { index: Some(&within.index), ..scope };
            equations.push((item.clone(), equation(&item, scope, Some(within.clone()))?));
        }
    }
    Ok(equations)
}

/// At least one, and none is empty.
fn items(group: &proc_macro2::Group, whole: &Tokens) -> Result<Vec<Tokens>> {
    let items = split_at_commas(group.stream());
    if items.is_empty() || items.iter().any(|item| item.trees().is_empty()) {
        return Err(whole.error("expected an equation in each place of the list, and at least one"));
    }
    Ok(items)
}

fn head_of_loop(tokens: &Tokens, scope: Scope<'_>) -> Result<(Loop, Vec<Tokens>)> {
    let malformed = || {
        tokens.error("expected a loop such as `for i in 0..N { TABLE[i] == W.pow(i) }`, with a comma after it")
    };
    let [_, TokenTree::Ident(index), keyword, range @ .., TokenTree::Group(body)] = tokens.trees()
    else {
        return Err(malformed());
    };
    let parts = pieces(range);
    let dots = match parts.iter().filter(|piece| piece.role == Role::Foreign).collect::<Vec<_>>()[..]
    {
        [dots]
            if (dots.is("..") || dots.is("..=")) && dots.start > 0 && dots.end() < range.len() =>
        {
            dots
        }
        _ => return Err(malformed()),
    };
    if !is_word(keyword, "in") || body.delimiter() != Delimiter::Brace {
        return Err(malformed());
    }
    if index == "p" || index == "_" {
        return Err(Error::new(index.span(), "the index needs a name, and `p` is the operand"));
    }
    refuse_slips(range, POWER_SPELLING, 0)?;
    let bounds = Pair::parse(
        [&range[..dots.start], &range[dots.end()..]],
        Scope { domain: Domain::Integers, ..scope },
    )?;
    let within = Loop {
        index: index.clone(),
        bounds,
        is_inclusive: dots.is("..="),
        range: Tokens::new(range.to_vec()),
    };
    Ok((within, items(body, tokens)?))
}

fn equation(tokens: &Tokens, scope: Scope<'_>, within: Option<Loop>) -> Result<Equation> {
    let trees = tokens.trees();
    refuse_slips(trees, POWER_SPELLING, 0)?;
    let at =
        |piece: &Piece<'_>, message: &str| Err(Tokens::new(piece.trees.to_vec()).error(message));
    let (parts, mut found) = (pieces(trees), None);
    for piece in &parts {
        let relation =
            RELATIONS.iter().find(|(sign, _)| piece.is(sign)).map(|(_, relation)| *relation);
        match relation {
            _ if piece.is("for") && piece.start == 0 => {
                return at(
                    piece,
                    "a loop cannot stand in another; run one index over both, and take it apart with `/` and `%`",
                );
            }
            _ if piece.is("=") => return at(piece, "an equation has `==`"),
            _ if piece.is("&&") || piece.is(";") => {
                return at(piece, "put a comma between equations");
            }
            _ if piece.is("if") || piece.is("match") || piece.is("||") => {
                return at(
                    piece,
                    "this belongs to no formula; put braces around any other Rust expression",
                );
            }
            None => {}
            Some(_) if found.is_some() => {
                return at(
                    piece,
                    "an equation has one relation; write two, with a comma between them",
                );
            }
            Some(_) if piece.start == 0 || piece.end() == trees.len() => {
                return at(piece, "expected a formula on each side of this");
            }
            Some(relation)
                if scope.domain == Domain::Field
                    && !matches!(relation, Relation::Eq | Relation::Ne) =>
            {
                return at(piece, "a field has no order; move this to `in_integers`");
            }
            Some(relation) => found = Some((piece, relation)),
        }
    }
    let Some((sign, relation)) = found else {
        return Err(tokens
            .error("expected an equation, with `==` or another relation between two formulas"));
    };
    Ok(Equation {
        pair: Pair::parse([&trees[..sign.start], &trees[sign.end()..]], scope)?,
        relation,
        within,
    })
}
