//! The procedural macros behind `static-prime`. Depend on that crate: its macros document these,
//! and pass them the `$crate` that their input starts with.
//!
//! A call goes through `parse`, then `validate` if the macro can evaluate the operand, then `expand`.

mod diagnose;
mod expand;
mod formula;
mod parse;
mod proof;
mod tokens;
mod validate;

use expand::Output;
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
    let expansion = parse::call(input.into()).and_then(|call| expand::call(&call, output));
    expansion.unwrap_or_else(syn::Error::into_compile_error).into()
}
