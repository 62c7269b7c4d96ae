//! A macro's input, as tokens and as a formula in a string: no panic and no hang.
#![no_main]

/// A procedural macro exports nothing but macros, so its parsers are compiled in here.
#[path = "../../prime-macros/src"]
#[allow(dead_code, unused_imports)]
mod parsers {
    pub mod formula;
    pub mod parse;
    pub mod tokens;
}
use parsers::{formula, parse, tokens};

libfuzzer_sys::fuzz_target!(|text: &str| {
    for call in [format!("krate {text}"), format!("krate {text:?}")] {
        if let Some(Err(error)) = call.parse().ok().map(|input| parse::call(input, parse::Output::Nothing)) {
            assert!(!error.into_compile_error().is_empty());
        }
    }
});
