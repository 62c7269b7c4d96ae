//! The hint for a sum inside a shift, as in `1 << 61 - 1`.

use crate::formula::evaluate;
use crate::rust::{Expression, formula_text, is_punct};
use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use static_prime_core::__private::numbers::is_prime;
use syn::Error;

/// The error for a composite such as `1 << 61 - 1`, if it would be prime with each shift computed
/// before the sums. The primes near its real value would mislead, and are left out.
pub fn explain(expr: &Expression, error: &Error) -> Option<Error> {
    let (meant, sign) = with_shifts_first(expr)?;
    let value = evaluate(&meant).ok()??.number.value;
    let headline = error.to_string().lines().next()?.to_string();
    let fix = formula_text(meant.tree());
    (is_prime(&value) && !is_prime(&evaluate(expr).ok()??.number.value))
        .then(|| expr.error(format!("{headline}\n`{sign}` binds tighter than `<<`; write `{fix}`")))
}

/// The expression with parentheses around each term of its sum that has a shift, and the first sign
/// of that sum.
fn with_shifts_first(expr: &Expression) -> Option<(Expression, char)> {
    let is_shift = |term: &[TokenTree]| term.iter().any(|tree| is_punct(tree, '<'));
    let is_sign = |tree: &TokenTree| is_punct(tree, '+') || is_punct(tree, '-');
    let trees = Vec::from_iter(expr.to_token_stream());
    let mut signs = trees.iter().filter(|tree| is_sign(tree));
    let first = signs.clone().next()?.to_string().chars().next()?;
    let mut tokens = TokenStream::new();
    for term in trees.split(is_sign) {
        let sign = signs.next();
        tokens.extend(if is_shift(term) {
            quote!((#(#term)*) #sign)
        } else {
            quote!(#(#term)* #sign)
        });
    }
    Some((Expression::new(tokens).ok()?, first))
}
