//! `#[field]`: a call made from the attributes of ark-ff's and ff's derives.

use crate::error::{Error, Result};
use crate::parse::{Argument, Call, Given, Options, Output, Written};
use crate::tokens::{Tokens, split_at_commas};
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use static_prime_core::__private::check::Key;

/// As ark-ff and ff name them.
const MODULUS: [&str; 2] = ["modulus", "PrimeFieldModulus"];
const GENERATOR: [&str; 2] = ["generator", "PrimeFieldGenerator"];

pub fn call(arguments: TokenStream, item: &TokenStream) -> Result<Call> {
    let missing = |[ark, ff]: [&str; 2]| {
        let message = format!(
            "this item has no `#[{ark} = \"..\"]` of ark-ff and no `#[{ff} = \"..\"]` of ff; \
            for any other field, use `assert_prime!`"
        );
        Error::new(Span::call_site(), message)
    };
    let operand = Written::operand(find(item, MODULUS).ok_or_else(|| missing(MODULUS))?)?;
    let is_bare_generator = |argument: &Tokens| matches!(argument.trees(), [TokenTree::Ident(name)] if name == "generator");
    let (bare, arguments): (Vec<_>, Vec<_>) =
        split_at_commas(arguments).into_iter().partition(is_bare_generator);

    let mut options = Options::parse(&operand, arguments.into_iter())?;
    let tokens = find(item, GENERATOR).ok_or_else(|| missing(GENERATOR))?;
    let key = if bare.is_empty() { Key::NonResidue } else { Key::Generator };
    let argument = Argument::Number(Written::value(tokens.clone(), &operand)?);
    options.insert(Given { key, tokens, argument, is_derived: true });

    // An attribute gets no `$crate`. Only named values and `certificate` need the name.
    let krate = Ident::new("static_prime", Span::call_site()).into();
    Ok(Call { krate, output: Output::Nothing, operand, options, element: None, certified: None })
}

/// The value of the item's attribute `#[name = value]`.
fn find(item: &TokenStream, names: [&str; 2]) -> Option<Tokens> {
    item.clone().into_iter().find_map(|tree| match tree {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Bracket => {
            let attribute = Tokens::new(group.stream());
            let (name, value) = attribute.keyword_and_value().ok()??;
            names.iter().any(|wanted| name == wanted).then_some(value)
        }
        _ => None,
    })
}
