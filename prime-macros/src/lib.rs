//! The procedural macros behind `static-prime`. Depend on that crate: its macros document these,
//! and pass them the `$crate` that their input starts with.
//!
//! A call goes through `parse`, then `plan`, which has `validate` decide what the macro can, then
//! `expand`, which leaves the rest to const evaluation.

mod attribute;
mod emit;
mod expand;
mod file;
mod formula;
mod guess;
mod parse;
mod plan;
mod precedence;
mod primes;
mod proof;
mod rust;
mod untyped;
mod validate;

use parse::{MacroInput, Output};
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

#[doc(hidden)]
#[proc_macro]
pub fn runtime_assert_prime(input: TokenStream) -> TokenStream {
    run(input, Output::RunTime)
}

#[doc(hidden)]
#[proc_macro]
pub fn primes(input: TokenStream) -> TokenStream {
    primes::expand(input.into()).unwrap_or_else(compile_error).into()
}

// The facade's re-export has the docs.
#[allow(missing_docs)]
#[proc_macro_attribute]
pub fn field(arguments: TokenStream, item: TokenStream) -> TokenStream {
    attribute::expand(arguments.into(), &item.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn field_checks(input: TokenStream) -> TokenStream {
    attribute::expand_configured(input.into()).unwrap_or_else(compile_error).into()
}

#[doc(hidden)]
#[proc_macro_derive(Answer)]
pub fn answer(question: TokenStream) -> TokenStream {
    rust::answer(question.into()).into()
}

fn run(input: TokenStream, output: Output) -> TokenStream {
    // An error needs no placeholder beside it, since `compile_error!` is an item, or an expression
    // of any type.
    let expansion = MacroInput::new(input.into()).and_then(|input| expand::input(input, output));
    expansion.unwrap_or_else(compile_error).into()
}

/// The tokens of an error, without the `::core::` that syn puts first, which edition 2015 would
/// look for in the user's crate.
fn compile_error(error: syn::Error) -> proc_macro2::TokenStream {
    let is_name =
        |tree: &_| matches!(tree, proc_macro2::TokenTree::Ident(it) if it == "compile_error");
    let trees = error.into_compile_error().into_iter().skip_while(|tree| !is_name(tree));
    quote::quote!(#(#trees)*)
}
