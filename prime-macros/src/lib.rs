//! The procedural macros behind `static-prime`. Depend on that crate: its macros document these,
//! and pass them the `$crate` that their input starts with.
//!
//! A call goes through `parse`, then `plan`, which has `validate` decide what the macro can, then
//! `expand`, which leaves the rest to const evaluation.

mod diagnose;
mod expand;
mod file;
mod formula;
mod guess;
mod parse;
mod plan;
mod proof;
mod tokens;
mod validate;

use parse::Output;
use proc_macro::TokenStream;

#[doc(hidden)]
#[proc_macro]
pub fn prime(input: TokenStream) -> TokenStream {
    run(input, Output::Operand)
}

#[doc(hidden)]
#[proc_macro]
pub fn assert_prime(input: TokenStream) -> TokenStream {
    run(input, Output::Nothing)
}

#[doc(hidden)]
#[proc_macro]
pub fn prime_limbs(input: TokenStream) -> TokenStream {
    run(input, Output::Limbs)
}

fn run(input: TokenStream, output: Output) -> TokenStream {
    // `compile_error!` is its own stand-in: it is an item, or an expression of any type.
    let expansion = parse::call(input.into(), output).and_then(expand::call);
    expansion.unwrap_or_else(syn::Error::into_compile_error).into()
}
