//! Guesses what `include_bytes!`, `include_str!`, `concat!`, `env!` and `hex!` will give.
//!
//! They expand after us, and a macro of the same name may do anything. So a guess is only ever used
//! after const evaluation has found it equal to the real value, and a wrong one is no error.

use crate::file;
use crate::parse::{Elements, Syntax, Written};
use crate::pieces::is_punct;
use crate::tokens::{Tokens, split_at_commas};
use proc_macro2::{Span, TokenTree};
use static_prime_core::__private::expansion::MAX_CONST_LEN;
use static_prime_core::__private::formula::evaluate_text;
use static_prime_core::__private::written::Number;
use std::path::PathBuf;

/// Macro calls inside macro calls, as in `include_str!(concat!(env!("OUT_DIR"), "/p.txt"))`.
const MAX_DEPTH: usize = 16;

/// The number that an operand with a keyword is likely to be.
pub fn number(operand: &Written) -> Option<Number> {
    // What follows the call, such as `.as_slice()`, hardly ever changes the number.
    let call = MacroCall::starting(&operand.tokens, 0)?;
    match operand.syntax {
        Syntax::Included => included(&operand.tokens).map(|(_, number)| number),
        Syntax::Digits(notation) => Number::from_digits(&call.text()?, notation).ok(),
        Syntax::List(layout) if layout.is_bytes() => {
            let values = call.bytes()?.into_iter().map(u64::from).collect();
            Elements { layout, values, bits: Some(u8::BITS) }.read(u8::BITS).ok()
        }
        _ => None,
    }
}

/// Whether this is a call of one of the standard macros that give a string, with nothing after it.
pub fn gives_text(tokens: &Tokens) -> bool {
    MacroCall::starting(tokens, 0).is_some_and(|call| {
        call.is_whole && matches!(&*call.name, "concat" | "env" | "include_str")
    })
}

/// The string that such a call is likely to give, and its value.
pub fn included(tokens: &Tokens) -> Option<(String, Number)> {
    let text = MacroCall::starting(tokens, 0)?.text()?;
    let number = evaluate_text(&text).ok().filter(|number| !number.negative)?;
    Some((text, number))
}

struct MacroCall {
    name: String,
    arguments: Vec<Tokens>,
    is_whole: bool,
    depth: usize,
}

impl MacroCall {
    fn starting(tokens: &Tokens, depth: usize) -> Option<Self> {
        let bang = tokens.trees().iter().position(|tree| is_punct(tree, '!'))?;
        let (path, after) = tokens.trees().split_at(bang);
        let is_path = |tree| {
            matches!(tree, &TokenTree::Ident(_)) || "&*:".chars().any(|sign| is_punct(tree, sign))
        };
        let ([.., TokenTree::Ident(name)], [_, TokenTree::Group(group), rest @ ..]) = (path, after)
        else {
            return None;
        };
        (path.iter().all(is_path) && depth < MAX_DEPTH).then(|| Self {
            name: name.to_string(),
            arguments: split_at_commas(group.stream()),
            is_whole: rest.is_empty(),
            depth,
        })
    }

    fn text(&self) -> Option<String> {
        match self.name.as_str() {
            "concat" => self.arguments.iter().map(|argument| self.piece(argument)).collect(),
            "env" => std::env::var(self.piece(self.arguments.first()?)?).ok(),
            "include_str" => String::from_utf8(self.included()?).ok(),
            _ => None,
        }
    }

    fn bytes(&self) -> Option<Vec<u8>> {
        match self.name.as_str() {
            "include_bytes" => self.included(),
            "hex" => {
                let text = self.arguments.iter().map(Tokens::string).collect::<Option<String>>()?;
                let digits = text.replace("0x", "");
                let digits: Vec<_> =
                    digits.chars().filter_map(|digit| digit.to_digit(16)).collect();
                Some(
                    digits
                        .chunks(2)
                        .map(|pair| pair.iter().fold(0, |byte, &digit| 16 * byte + digit as u8))
                        .collect(),
                )
            }
            _ => None,
        }
    }

    /// An argument, as `concat!` would write it.
    fn piece(&self, argument: &Tokens) -> Option<String> {
        let literal =
            || {
                let text = argument.literal()?.to_string();
                let integer = crate::formula::evaluate(argument).ok().flatten();
                Some(integer.map_or_else(
                    || text.trim_matches('\'').into(),
                    |it| it.number.value.to_string(),
                ))
            };
        argument
            .string()
            .or_else(literal)
            .or_else(|| Self::starting(argument, self.depth + 1)?.text())
    }

    fn included(&self) -> Option<Vec<u8>> {
        let argument = self.arguments.first()?;
        let path = PathBuf::from(self.piece(argument)?);
        // rustc looks beside the outermost macro call, which a procedural macro cannot find.
        let path = if path.is_absolute() {
            path
        } else {
            source_file(argument.ends().0)?.parent()?.join(path)
        };
        file::read(&path, MAX_CONST_LEN).ok()
    }
}

/// `None` before Rust 1.88, whose `Span` has no `local_file` to take precedence over this one.
fn source_file(span: Span) -> Option<PathBuf> {
    #[allow(dead_code)]
    trait OldSpan {
        fn local_file(&self) -> Option<PathBuf> {
            None
        }
    }
    impl OldSpan for proc_macro::Span {}
    #[allow(unstable_name_collisions, clippy::incompatible_msrv)]
    span.unwrap().local_file()
}
