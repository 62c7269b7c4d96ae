//! The input of `prime!` and `primes!`, as tokens, as equations and as a formula in a string: no
//! panic and no hang.
#![no_main]

/// A procedural macro exports nothing but macros, so its parsers are compiled in here.
#[path = "../../prime-macros/src"]
#[allow(dead_code, unused_imports)]
mod parsers {
    pub mod error;
    pub mod formula;
    pub mod parse;
    pub mod pieces;
    pub mod quoted;
    pub mod table {
        pub mod parse;
    }
    pub mod tokens;
}
use parsers::{error, formula, parse, pieces, quoted, table, tokens};
use proc_macro2::TokenStream;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let equations = ["in_field", "in_integers"]
        .map(|domain| format!("krate le_limbs = P, {domain} = [{text}]"));
    for call in equations.into_iter().chain([format!("krate {text}"), format!("krate {text:?}")]) {
        let Ok(input) = call.parse::<TokenStream>() else { continue };
        // The expansion asks this of each expression.
        let _ = formula::Formula::untyped(&tokens::Tokens::new(input.clone().into_iter().skip(1)));
        let errors = [
            parse::call(input.clone(), parse::Output::Nothing).err(),
            table::parse::Request::parse(input).err(),
        ];
        for error in errors.into_iter().flatten() {
            assert!(!error.into_compile_error().is_empty());
        }
    }
});
