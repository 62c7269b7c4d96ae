//! The options after the operand.

use super::keyword_and_value;
use crate::formula;
use crate::tokens::Tokens;
use proc_macro2::TokenTree;
use static_prime_core::__private::Part;
use static_prime_core::Natural;

const OPTIONS: &str = "`bits = K`, `safe`, `two_adicity = K`, `generator = G`, `factors = [..]`, `proven` and `certificate = \"path\"`";

/// A number in an option.
pub struct Value {
    pub tokens: Tokens,
    /// `None` if it needs const evaluation.
    pub known: Option<Box<Natural>>,
}

pub enum Factors {
    Listed(Vec<Value>),
    /// A const array or slice.
    Named(Tokens),
}

/// An option with all its tokens, for errors to point at.
pub struct Given<T> {
    pub tokens: Tokens,
    pub value: T,
}

#[derive(Default)]
pub struct Options {
    pub bits: Option<Given<Value>>,
    pub safe: Option<Given<()>>,
    pub two_adicity: Option<Given<Value>>,
    pub generator: Option<Given<Value>>,
    pub factors: Option<Given<Factors>>,
    pub proven: Option<Given<()>>,
    pub certificate: Option<Given<String>>,
}

impl Options {
    pub(super) fn parse(arguments: impl Iterator<Item = Tokens>) -> syn::Result<Self> {
        let mut options = Self::default();
        for argument in arguments {
            options.add(&argument)?;
        }
        Ok(options)
    }

    fn add(&mut self, argument: &Tokens) -> syn::Result<()> {
        let (name, value) = match (keyword_and_value(argument)?, argument.trees()) {
            (Some((name, value)), _) => (name.to_string(), Some(value)),
            (None, [TokenTree::Ident(name)]) => (name.to_string(), None),
            (None, _) if argument.string().is_some() => {
                return Err(argument.error("expected an option; unlike `assert!`, this takes no message, since it writes its own: remove the string, or make it a comment"));
            }
            (None, [TokenTree::Literal(_), ..]) => {
                return Err(argument.error("expected an option; a call checks one number, whose digits are grouped with `_`"));
            }
            (None, _) => {
                return Err(argument.error(format!("expected an option; they are {OPTIONS}")));
            }
        };
        match (name.as_str(), value) {
            ("bits", Some(value)) => set(&mut self.bits, argument, Value::parse(value)?),
            ("two_adicity", Some(value)) => {
                set(&mut self.two_adicity, argument, Value::parse(value)?)
            }
            ("generator", Some(value)) => set(&mut self.generator, argument, Value::parse(value)?),
            ("factors", Some(value)) => set(&mut self.factors, argument, Factors::parse(value)?),
            ("certificate", Some(value)) => {
                let path = value
                    .string()
                    .ok_or_else(|| value.error("expected the path as a string literal"))?;
                set(&mut self.certificate, argument, path)
            }
            ("safe", None) => set(&mut self.safe, argument, ()),
            ("proven", None) => set(&mut self.proven, argument, ()),
            ("safe" | "proven", Some(_)) => Err(argument.error(format!("`{name}` takes no value"))),
            ("bits" | "two_adicity" | "generator" | "factors" | "certificate", None) => {
                Err(argument.error(format!("`{name}` needs a value: `{name} = ..`")))
            }
            _ => Err(argument.error(format!("unknown option `{name}`; the options are {OPTIONS}"))),
        }
    }

    /// The options that the core checks, with their tokens.
    pub fn parts(&self) -> impl Iterator<Item = (Part, &Tokens)> {
        fn part<T>(part: Part, option: Option<&Given<T>>) -> Option<(Part, &Tokens)> {
            option.map(|given| (part, &given.tokens))
        }
        let parts = [
            part(Part::Bits, self.bits.as_ref()),
            part(Part::Safe, self.safe.as_ref()),
            part(Part::TwoAdicity, self.two_adicity.as_ref()),
            part(Part::Generator, self.generator.as_ref()),
            part(Part::Factors, self.factors.as_ref()),
            part(Part::Proven, self.proven.as_ref()),
        ];
        parts.into_iter().flatten()
    }
}

fn set<T>(slot: &mut Option<Given<T>>, argument: &Tokens, value: T) -> syn::Result<()> {
    match slot.replace(Given { tokens: argument.clone(), value }) {
        None => Ok(()),
        Some(_) => Err(argument.error("this option is given twice")),
    }
}

impl Value {
    fn parse(tokens: Tokens) -> syn::Result<Self> {
        Ok(Self { known: formula::evaluate(&tokens)?.map(|number| Box::new(number.value)), tokens })
    }
}

impl Factors {
    fn parse(tokens: Tokens) -> syn::Result<Self> {
        match tokens.list() {
            Some(items) if !items.iter().any(|item| item.trees().is_empty()) => {
                items.into_iter().map(Value::parse).collect::<syn::Result<_>>().map(Self::Listed)
            }
            None if tokens.literal().is_none() => Ok(Self::Named(tokens)),
            _ => {
                Err(tokens
                    .error("expected the primes of p-1 as a list, as in `factors = [2, 7, 17]`"))
            }
        }
    }
}
