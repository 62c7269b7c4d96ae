//! Whether an integer without a type is safe in `i32`, the type that Rust falls back to.

use syn::{BinOp, Expr, ExprLit, Lit, UnOp};

/// Longer arithmetic is not computed, which bounds the recursion and the work for a long sum.
const MAX_DEPTH: u32 = 8;

/// Whether the top of an expression is a literal or an arithmetic operator whose value `i32` might
/// not hold.
pub fn may_exceed_i32(expr: &Expr) -> bool {
    use BinOp::{And, Eq, Ge, Gt, Le, Lt, Ne, Or};
    let has_no_type = match expr {
        Expr::Lit(ExprLit { lit: Lit::Int(literal), .. }) => literal.suffix().is_empty(),
        Expr::Binary(it) => {
            !matches!(it.op, And(_) | Or(_) | Eq(_) | Ne(_) | Lt(_) | Le(_) | Gt(_) | Ge(_))
        }
        _ => false,
    };
    has_no_type && value(expr, MAX_DEPTH).is_none()
}

/// The value of arithmetic on literals, if `i32` holds it exactly.
fn value(expr: &Expr, depth: u32) -> Option<i32> {
    let of = |operand| value(operand, depth.checked_sub(1)?);
    match expr {
        Expr::Lit(ExprLit { lit: Lit::Int(literal), .. }) => literal.base10_parse().ok(),
        Expr::Paren(it) => of(&it.expr),
        Expr::Group(it) => of(&it.expr),
        Expr::Unary(it) if matches!(it.op, UnOp::Neg(_)) => of(&it.expr)?.checked_neg(),
        Expr::Binary(it) => {
            let (left, right) = (of(&it.left)?, of(&it.right)?);
            match it.op {
                BinOp::Add(_) => left.checked_add(right),
                BinOp::Sub(_) => left.checked_sub(right),
                BinOp::Mul(_) => left.checked_mul(right),
                BinOp::Div(_) => left.checked_div(right),
                BinOp::Rem(_) => left.checked_rem(right),
                BinOp::Shl(_) => left.checked_mul(2i32.checked_pow(right.try_into().ok()?)?),
                BinOp::Shr(_) => left.checked_shr(right.try_into().ok()?),
                BinOp::BitAnd(_) => Some(left & right),
                BinOp::BitOr(_) => Some(left | right),
                BinOp::BitXor(_) => Some(left ^ right),
                _ => None,
            }
        }
        _ => None,
    }
}
