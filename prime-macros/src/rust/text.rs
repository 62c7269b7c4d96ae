//! The user's expressions as text, for errors. Tokens do not keep the spaces between them.

use super::hide::revealed;
use quote::ToTokens;
use syn::{Expr, ExprAssign, ExprBinary, ExprMethodCall, ExprUnary};

/// The text of tokens, with a space only between two words and after a comma.
pub fn compact_text(tokens: &dyn ToTokens) -> String {
    let is_word = |character: char| character.is_alphanumeric() || character == '_';
    let mut text = String::new();
    for word in revealed(tokens.to_token_stream()).to_string().split_whitespace() {
        let is_apart = text.ends_with(',') || text.ends_with(is_word) && word.starts_with(is_word);
        text += if is_apart { " " } else { "" };
        text += word;
    }
    text
}

/// The text of a formula, with spaces around its operators.
pub fn formula_text(mut expr: &Expr) -> String {
    // The left sides are a loop, so that a long sum takes no stack.
    let mut rest = Vec::new();
    while let Expr::Binary(ExprBinary { left, op, right, .. }) = expr {
        rest.push(format!(" {} {}", compact_text(op), formula_text(right)));
        expr = left;
    }
    let list = |items: &mut dyn Iterator<Item = &Expr>| {
        items.map(formula_text).collect::<Vec<_>>().join(", ")
    };
    let first = match expr {
        Expr::Group(it) if matches!(*it.expr, Expr::Binary(_) | Expr::Cast(_) | Expr::Unary(_)) => {
            format!("({})", formula_text(&it.expr))
        }
        Expr::Group(it) => formula_text(&it.expr),
        Expr::Paren(it) => format!("({})", formula_text(&it.expr)),
        Expr::Tuple(it) => format!("({})", list(&mut it.elems.iter())),
        Expr::Array(it) => format!("[{}]", list(&mut it.elems.iter())),
        Expr::Unary(ExprUnary { op, expr, .. }) => compact_text(op) + &formula_text(expr),
        Expr::Assign(ExprAssign { left, right, .. }) => {
            format!("{} = {}", formula_text(left), formula_text(right))
        }
        Expr::MethodCall(ExprMethodCall { receiver, method, args, .. }) if method == "pow" => {
            format!("{}.pow({})", formula_text(receiver), list(&mut args.iter()))
        }
        _ => compact_text(expr),
    };
    [first].into_iter().chain(rest.into_iter().rev()).collect()
}

/// The start of a text, and `..` if it has more than `max_chars` characters.
pub fn shortened(mut text: String, max_chars: usize) -> String {
    if let Some((end, _)) = text.char_indices().nth(max_chars) {
        text.replace_range(end.., "..");
    }
    text
}
