//! Guesses what `include_bytes!`, `include_str!`, `concat!`, `env!` and `hex!` will give.
//!
//! They expand after us, and a macro of the same name may do anything. So a guess is only ever used
//! after const evaluation has found it equal to the real value, and a wrong one is no error.

use crate::file;
use crate::parse::{self, Elements, Syntax, WrittenNumber};
use crate::rust::{Expression, hidden, prepared};
use proc_macro2::Span;
use static_prime_core::__private::formula::evaluate_text;
use static_prime_core::__private::written::{MAX_CONST_LEN, Number};
use std::path::PathBuf;
use syn::{Expr, Lit};

/// Macro calls inside macro calls, as in `include_str!(concat!(env!("OUT_DIR"), "/p.txt"))`.
const MAX_DEPTH: usize = 16;

/// The number that an operand with a keyword is likely to be.
pub fn number(operand: &WrittenNumber) -> Option<Number> {
    // What follows the call, such as `.as_slice()`, hardly ever changes the number.
    let call = MacroCall::starting(&operand.expr, 0)?;
    match operand.syntax {
        Syntax::Included => included(&operand.expr).map(|(_, number)| number),
        Syntax::Digits(notation) => Number::from_digits(&call.text()?, notation).ok(),
        Syntax::List(layout) if layout.is_bytes() => {
            let values = call.bytes()?.into_iter().map(u64::from).collect();
            Elements { layout, values, bits: Some(u8::BITS) }.read(u8::BITS).ok()
        }
        _ => None,
    }
}

/// Whether an expression is a call of one of the standard macros that give a string, with nothing
/// after it.
pub fn gives_text(expr: &Expression) -> bool {
    MacroCall::starting(expr, 0).is_some_and(|call| {
        call.is_whole && matches!(&*call.name, "concat" | "env" | "include_str")
    })
}

/// The string that such a call is likely to give, and its value.
pub fn included(expr: &Expression) -> Option<(String, Number)> {
    let text = MacroCall::starting(expr, 0)?.text()?;
    let number = evaluate_text(&text).ok().filter(|number| !number.negative)?;
    Some((text, number))
}

struct MacroCall {
    name: String,
    arguments: Vec<Expression>,
    is_whole: bool,
    depth: usize,
}

impl MacroCall {
    fn starting(whole: &Expression, depth: usize) -> Option<Self> {
        let mut expr = whole.tree();
        let call = loop {
            expr = match expr {
                Expr::Macro(call) if hidden(expr).is_none() && depth < MAX_DEPTH => {
                    break &call.mac;
                }
                Expr::Group(it) => &it.expr,
                Expr::Paren(it) => &it.expr,
                Expr::Reference(it) => &it.expr,
                Expr::Unary(it) => &it.expr,
                Expr::Cast(it) => &it.expr,
                Expr::Index(it) => &it.expr,
                Expr::Field(it) => &it.base,
                Expr::MethodCall(it) => &it.receiver,
                _ => return None,
            };
        };
        let arguments =
            prepared(call.tokens.clone()).and_then(parse::arguments).unwrap_or_default();
        Some(Self {
            name: call.path.segments.last()?.ident.to_string(),
            arguments: arguments.iter().filter_map(|it| it.expression().ok()).collect(),
            is_whole: matches!(whole.tree(), Expr::Macro(_)),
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
                let text =
                    self.arguments.iter().map(Expression::string).collect::<Option<String>>()?;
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
    fn piece(&self, argument: &Expression) -> Option<String> {
        let literal = || match argument.literal() {
            Some(Lit::Char(character)) => Some(character.value().into()),
            _ => Some(crate::formula::evaluate(argument).ok()??.number.value.to_string()),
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
            source_file(argument.span().first)?.parent()?.join(path)
        };
        file::read(&path, MAX_CONST_LEN).ok()
    }
}

/// The file of a span. `None` before Rust 1.88, whose `Span` has no `local_file` to take precedence
/// over this one.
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
