//! From the tokens of a call to its operand and options.

mod equation;
mod extension;
mod options;
mod pair;
mod read;
mod rearrange;
mod scope;
mod terms;
mod written;

pub use equation::{Degree, EntryShape, Loop, ParsedEquation};
pub use options::{CallOption, OptionValue, Options};
pub use pair::FormulaPair;
pub use read::ReadValue;
pub use terms::Term;
pub use written::{Elements, Literal, Role, Syntax, WrittenNumber};

use crate::rust::{Argument, Expression, Predicates, comma_separated, placeholder, prepared};
use proc_macro2::{Span, TokenStream, TokenTree};
use static_prime_core::__private::written::Number;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Error, Result};

/// What a call evaluates to.
#[derive(Clone, Copy, PartialEq)]
pub enum Output {
    Operand,
    Nothing,
    Limbs,
    /// An expression of type `()`, which checks when it runs.
    RunTime,
}

impl Output {
    /// The name of the macro that has this output.
    pub fn macro_name(self) -> &'static str {
        match self {
            Self::Operand => "prime",
            Self::Nothing => "assert_prime",
            Self::Limbs => "prime_limbs",
            Self::RunTime => "runtime_assert_prime",
        }
    }
}

/// A parsed call of one of the macros.
#[derive(Clone)]
pub struct Call {
    /// The `$crate` of the facade.
    pub krate: TokenTree,
    pub output: Output,
    pub operand: WrittenNumber,
    pub options: Options,
    /// The index of the operand, if it is an element of `each`.
    pub element: Option<usize>,
    /// The number that the file of `certificate` proves, once that is verified.
    pub certified: Option<Box<Number>>,
}

/// The input of each function-like macro: the facade's `$crate`, and then the user's arguments.
pub struct MacroInput {
    pub krate: TokenTree,
    /// The arguments, ready for syn.
    pub tokens: TokenStream,
    /// Whether rustc has been asked about `#[cfg(..)]` on elements, which are resolved by now.
    pub is_configured: bool,
}

impl MacroInput {
    /// Takes the input apart. The answer to `Predicates::ask` stands before `$crate`, where a user
    /// cannot write one.
    pub fn new(tokens: TokenStream) -> Result<Self> {
        let mut trees = tokens.into_iter().peekable();
        let answer = trees.next_if(|tree| matches!(tree, TokenTree::Literal(_)));
        let krate =
            trees.next().ok_or_else(|| Error::new(Span::call_site(), "expected `$crate`"))?;
        let mut tokens = prepared(trees.collect())?;
        if tokens.is_empty() {
            tokens.extend(placeholder());
        }
        if let Some(answer) = &answer {
            tokens = Predicates::resolve(tokens, &answer.to_string());
        }
        Ok(Self { krate, tokens, is_configured: answer.is_some() })
    }
}

/// Splits tokens that are ready for syn at their commas.
pub fn arguments(tokens: TokenStream) -> Result<Vec<Argument>> {
    let list = |input: ParseStream<'_>| comma_separated(input, &mut Argument::parse);
    list.parse2(tokens)
}

pub fn call(
    MacroInput { krate, tokens, is_configured }: MacroInput,
    output: Output,
) -> Result<Call> {
    let arguments = arguments(tokens)?;
    let Some((operand, options)) = arguments.split_first().filter(|(it, _)| !it.value.is_empty())
    else {
        let message = "expected a number to check, as in `prime!(65537)`";
        return Err(Error::new(Span::call_site(), message));
    };
    let operand = WrittenNumber::operand(operand.name.as_ref(), operand.expression()?)?;
    if operand.syntax == Syntax::Each && !is_configured {
        refuse_empty_list(&operand.expr)?;
    }
    let options = Options::new(&operand, options, output == Output::RunTime)?;
    Ok(Call { krate, output, operand, options, element: None, certified: None })
}

/// Refuses `each = []`, a check that cannot fail. A list that `cfg` has emptied is no mistake.
fn refuse_empty_list(list: &Expression) -> Result<()> {
    let is_empty = list.list().is_some_and(|items| items.is_empty());
    if is_empty { Err(list.error("expected a list of one or more numbers")) } else { Ok(()) }
}
