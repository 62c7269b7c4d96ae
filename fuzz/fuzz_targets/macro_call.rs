//! The input of `prime!` and `primes!`, as tokens, as equations and as a formula in a string: no
//! panic and no hang.
#![no_main]

/// A procedural macro exports nothing but macros, so its parsers are compiled in here.
#[path = "../../prime-macros/src"]
#[allow(dead_code, unused_imports)]
mod parsers {
    pub mod emit;
    pub mod formula;
    pub mod parse;
    pub mod rust;
    pub mod untyped;
    pub mod primes {
        pub mod parse;
    }
}
use parsers::{emit, formula, parse, primes, rust, untyped};
use proc_macro2::TokenStream;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let equations = ["in_field", "in_integers"]
        .map(|domain| format!("krate le_limbs = P, {domain} = [{text}]"));
    for call in equations.into_iter().chain([format!("krate {text}"), format!("krate {text:?}")]) {
        let Ok(input) = call.parse::<TokenStream>() else { continue };
        let call = parse::MacroInput::new(input.clone()).and_then(|input| {
            rust::Predicates::resolve(input.tokens.clone(), "P0,");
            parse::call(input, parse::Output::Nothing)
        });
        let errors = [call.err(), primes::parse::Request::parse(input).err()];
        for error in errors.into_iter().flatten() {
            assert!(!error.into_compile_error().is_empty());
        }
    }
});
