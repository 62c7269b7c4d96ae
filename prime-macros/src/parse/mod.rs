//! From the tokens of a call to its operand and options.

mod operand;
mod options;

pub use operand::{Form, Known, List, Operand};
pub use options::{Factors, Options, Value};

use crate::tokens::{Tokens, is_punct, split_at_commas};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};

pub struct Call {
    /// The `$crate` of the facade.
    pub krate: TokenTree,
    pub operand: Operand,
    pub options: Options,
}

pub fn call(input: TokenStream) -> syn::Result<Call> {
    let mut trees = input.into_iter();
    let krate = trees.next();
    let mut arguments = split_at_commas(trees).into_iter();
    let (Some(krate), Some(operand)) =
        (krate, arguments.next().filter(|first| !first.trees().is_empty()))
    else {
        return Err(syn::Error::new(
            Span::call_site(),
            "expected a number to check, as in `prime!(65537)`",
        ));
    };
    Ok(Call { krate, operand: Operand::parse(operand)?, options: Options::parse(arguments)? })
}

/// Splits `name = value`.
fn keyword_and_value(argument: &Tokens) -> syn::Result<Option<(&Ident, Tokens)>> {
    match argument.trees() {
        [TokenTree::Ident(name), equals] if is_punct(equals, '=') => {
            Err(argument.error(format!("expected a value after `{name} =`")))
        }
        [TokenTree::Ident(name), equals, value @ ..]
            if is_punct(equals, '=') && !is_punct(&value[0], '=') =>
        {
            Ok(Some((name, Tokens::new(value.iter().cloned()))))
        }
        _ => Ok(None),
    }
}
