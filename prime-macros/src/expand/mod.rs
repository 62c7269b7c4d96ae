//! From a parsed call to the code that replaces it.
//!
//! This call has a literal operand and a literal value, whose claims the macro decides, and a named
//! value, whose claim is left to const evaluation:
//!
//! ```text
//! assert_prime!(13, bits = 4, non_residue = G);
//! ```
//!
//! Every name in its expansion comes from the hidden module `__private::expansion`, whose path is
//! left out here:
//!
//! ```text
//! const _: () = {
//!     let _ = {
//!         // The claim before this one would stand here, and so be evaluated first.
//!         let __operand = const {
//!             (Known {
//!                 negative: false,
//!                 limbs: &[13u64],
//!                 form: Form::Integer(None),
//!                 radix: 10u32,
//!                 origin: Origin::Whole,
//!             })
//!             .number()
//!         };
//!         // The steps that this evaluation may take.
//!         let mut __evaluator = Evaluator::CONST.at(None);
//!         // Panics with our message, which rustc shows at the tokens of the option.
//!         Evaluator::require(
//!             &mut __evaluator,
//!             Key::NonResidue,
//!             &__operand,
//!             &[
//!                 (
//!                     Key::NonResidue,
//!                     // The type of `G` selects how it is read: as an integer, or as an array.
//!                     Value::Number(
//!                         &match (match (G,) { (__untyped,) => option_value(__untyped) }) {
//!                             __converter => __converter.convert(&__operand)
//!                         }
//!                     ),
//!                 ),
//!             ],
//!         );
//!         __operand
//!     };
//! };
//! ```

mod claims;
mod each;
mod equation;
mod index;
mod literal;
mod named;
mod number;
mod option;
mod read;
mod run_time;
mod term;
#[cfg(test)]
mod tests;

use crate::emit::{Private, as_item};
use crate::parse::{self, Call, CallOption, MacroInput, Output, Syntax};
use crate::plan::Plan;
use crate::rust::{Predicates, is_editor};
use crate::untyped::{Evaluation, Integers};
use crate::{guess, proof};
use proc_macro2::TokenStream;
use quote::quote;
use syn::{Error, Result};

/// Expands a function-like macro, or first asks rustc which elements its lists have.
pub fn input(input: MacroInput, output: Output) -> Result<TokenStream> {
    let MacroInput { krate, tokens, is_configured } = &input;
    let Some(predicates) = Predicates::of(tokens).filter(|_| !is_configured) else {
        return parse::call(input, output).and_then(call);
    };
    let is_item = output == Output::Nothing;
    let block = predicates.ask(krate, output.macro_name(), &quote!(#krate #tokens), is_item);
    Ok(if is_item { quote!(const _: () = #block;) } else { block })
}

pub fn call(mut call: Call) -> Result<TokenStream> {
    if matches!(call.output, Output::Nothing | Output::Limbs) {
        refuse_self_type(&call)?;
    }
    if is_editor() {
        // The editor would not expand the call again when the file changes.
        call.options.remove_certificate();
        if returns_named_operand(&call)? {
            return bare_operand(call);
        }
    }
    checked(call)
}

/// Whether the call is a `prime!` whose value only Rust can compute.
fn returns_named_operand(call: &Call) -> Result<bool> {
    let operand = &call.operand;
    Ok(call.output == Output::Operand
        && operand.literal.is_none()
        && !(operand.syntax == Syntax::Bare && guess::gives_text(&operand.expr))
        && !(operand.syntax == Syntax::Each && each::written_elements(call)?.is_some()))
}

/// Generates `prime!` for the editor, which cannot evaluate the checks and would show no value. The
/// options stand in an item beside the operand, so that the editor still knows their names.
///
/// ```text
/// { assert_prime!(operand, options); operand }
/// ```
fn bare_operand(call: Call) -> Result<TokenStream> {
    let operand = call.operand.expr.clone();
    if call.options.iter().count() == 1 {
        return Ok(quote!(#operand));
    }
    let checks = checked(Call { output: Output::Nothing, ..call })?;
    Ok(quote!({ #checks #operand }))
}

fn checked(mut call: Call) -> Result<TokenStream> {
    let mut items = index::mentions(&call);
    let expansion = if call.output == Output::RunTime {
        run_time::expand(&call)?
    } else if call.operand.syntax == Syntax::Each {
        each::expand(&call)?
    } else {
        items.extend(track_certificate(&mut call)?);
        single(&mut call)?
    };
    let is_bare = items.is_empty() || call.output == Output::Nothing;
    Ok(if is_bare { quote!(#items #expansion) } else { quote!({ #items #expansion }) })
}

/// The expansion of a call without `each`.
fn single(call: &mut Call) -> Result<TokenStream> {
    if matches!(call.operand.syntax, Syntax::Bare) && guess::gives_text(&call.operand.expr) {
        call.operand.syntax = Syntax::Included;
    }
    let expansion = one_number(call)?;
    Ok(if call.output == Output::Nothing { as_item(&expansion) } else { expansion })
}

/// Generates the checks of one number: statements if the output is `Nothing`, and else an
/// expression.
fn one_number(call: &Call) -> Result<TokenStream> {
    literal::check_size(call)?;
    match Plan::new(call)? {
        Plan::Literal(assumption) => Ok(literal::expand(call, &assumption)),
        Plan::Named(assumptions) => Ok(named::expand(call, &assumptions)),
    }
}

/// The generator of the call's integer expressions.
fn integers(call: &Call, private: &Private) -> Integers {
    let evaluation = if call.output == Output::RunTime {
        Evaluation::RunTime
    } else if call.operand.syntax == Syntax::Each {
        let equations = call.options.iter().filter_map(CallOption::equation);
        let parameter = call.options.reader().map(|reader| &reader.parameter);
        let variables = equations.filter_map(|it| it.index()).chain(parameter).cloned().collect();
        Evaluation::ConstForEach { variables }
    } else {
        Evaluation::Const
    };
    Integers::new(private, evaluation)
}

/// Loads the certificate. The item includes it, which makes cargo rebuild when it changes.
fn track_certificate(call: &mut Call) -> Result<TokenStream> {
    let Some(path) = proof::load_certificate(call)? else { return Ok(TokenStream::new()) };
    let private = Private::new(&call.krate);
    Ok(quote!(const _: &[#private::u8] = #private::include_bytes!(#path);))
}

/// An item cannot name `Self`, and the compiler's own error would not suggest a fix.
fn refuse_self_type(call: &Call) -> Result<()> {
    let message = "this macro cannot name `Self`; use `prime!` where the constant is defined, or \
        write the type's name and put this call outside the `impl` block, or call \
        `runtime_assert_prime!` in a test";
    let mut expressions = vec![&call.operand.expr];
    for option in call.options.iter() {
        expressions.append(&mut option.value.expressions());
    }
    let found = expressions.iter().find_map(|it| it.facts().self_type);
    found.map_or(Ok(()), |span| Err(Error::new(span, message)))
}
