//! From the tokens of a call to its operand and options.

mod equation;
mod options;
mod terms;
mod written;

pub use equation::{Equation, Loop};
pub use options::{Argument, Given, Options};
pub use terms::{Pair, Term};
pub use written::{Elements, Literal, Syntax, Written};

use crate::error::{Error, Result};
use crate::tokens::split_at_commas;
use proc_macro2::{Span, TokenStream, TokenTree};
use static_prime_core::__private::written::Number;

/// What the macro gives back.
#[derive(Clone, Copy, PartialEq)]
pub enum Output {
    Operand,
    Nothing,
    Limbs,
}

#[derive(Clone)]
pub struct Call {
    /// The `$crate` of the facade.
    pub krate: TokenTree,
    pub output: Output,
    pub operand: Written,
    pub options: Options,
    /// The index of the operand, if it is an element of `each`.
    pub element: Option<usize>,
    /// The number that the file of `certificate` proves, once that is verified.
    pub certified: Option<Box<Number>>,
}

pub fn call(input: TokenStream, output: Output) -> Result<Call> {
    let mut trees = input.into_iter();
    let krate = trees.next();
    let mut arguments = split_at_commas(trees).into_iter();
    let (Some(krate), Some(operand)) =
        (krate, arguments.next().filter(|first| !first.trees().is_empty()))
    else {
        return Err(Error::new(
            Span::call_site(),
            "expected a number to check, as in `prime!(65537)`",
        ));
    };
    let operand = Written::operand(operand)?;
    Ok(Call {
        krate,
        output,
        options: Options::parse(&operand, arguments.collect())?,
        operand,
        element: None,
        certified: None,
    })
}
