//! `#[field]`: calls made from the attributes of ark-ff's and ff's derives.

use crate::expand;
use crate::formula::evaluate;
use crate::parse::{self, Call, CallOption, OptionValue, Options, Output, WrittenNumber};
use crate::rust::{Argument, Expression, Predicates, SpanRange, prepared};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use static_prime_core::__private::check::{Key, check_subgroup};
use static_prime_core::__private::numbers::ops;
use static_prime_core::__private::written::Number;
use syn::parse::{Parse, ParseStream};
use syn::punctuated::Punctuated;
use syn::{Attribute, Error, Path, Result, Token};

const ARK: [&str; 2] = ["modulus", "generator"];
const FF: [&str; 2] = ["PrimeFieldModulus", "PrimeFieldGenerator"];

const HALF_A_SUBGROUP: &str =
    "a small subgroup needs both `small_subgroup_base` and `small_subgroup_power`";
const BARE_GENERATOR: &str = "beside `extension`, `generator` speaks of that field and needs a \
    value; check the derive's generator in a second `#[field(generator)]`";
const NO_DERIVE: &str = "\nthis attribute sees no derive that it knows, and `SmallFpConfig` takes \
    that subgroup\nonly if the derive is `MontConfig`, which does not, put the attribute above it, \
    and call it by that name";

/// The item and its checks. If rustc must first resolve a `#[cfg(..)]` in the arguments, the checks
/// are left to `expand_configured`.
pub fn expand(arguments: TokenStream, item: &TokenStream) -> TokenStream {
    let checks = prepared(arguments).and_then(|arguments| {
        let Some(predicates) = Predicates::of(&arguments) else {
            return checks(arguments, item.clone());
        };
        let block = predicates.ask(&krate(), "field_checks", &quote!((#arguments) #item), true);
        Ok(quote!(const _: () = #block;))
    });
    let checks = checks.unwrap_or_else(crate::compile_error);
    quote!(#item #checks)
}

/// The checks alone. The input is rustc's answer, the arguments in parentheses, and the item.
pub fn expand_configured(input: TokenStream) -> Result<TokenStream> {
    let mut trees = input.into_iter();
    let (Some(answer), Some(TokenTree::Group(arguments))) = (trees.next(), trees.next()) else {
        return Err(Error::new(Span::call_site(), "only `#[field]` calls this macro"));
    };
    checks(Predicates::resolve(arguments.stream(), &answer.to_string()), trees.collect())
}

/// The name of the facade, since an attribute gets no `$crate`. Only named values, `certificate`
/// and `#[cfg(..)]` need it.
fn krate() -> TokenTree {
    Ident::new("static_prime", Span::call_site()).into()
}

/// The checks of each derive that the item has.
fn checks(arguments: TokenStream, item: TokenStream) -> Result<TokenStream> {
    let (item, mut arguments) = (syn::parse2::<Attributes>(item)?, parse::arguments(arguments)?);
    let is_bare_generator = |it: &Argument| it.flag().is_some_and(|name| name == "generator");
    let key =
        if arguments.iter().any(is_bare_generator) { Key::Generator } else { Key::NonResidue };
    arguments.retain(|argument| !is_bare_generator(argument));
    let missing = |index: usize| {
        let message = format!(
            "this item has no `#[{} = \"..\"]` of ark-ff and no `#[{} = \"..\"]` of ff; \
            for any other field, use `assert_prime!`",
            ARK[index], FF[index],
        );
        Error::new(Span::call_site(), message)
    };
    let mut checks = None;
    for names in [ARK, FF] {
        let Some(modulus) = item.value(names[0])? else { continue };
        let operand = WrittenNumber::operand(None, modulus)?;
        let generator =
            WrittenNumber::value(item.value(names[1])?.ok_or_else(|| missing(1))?, &operand)?;
        let check = expand::call(call(&arguments, operand.clone(), (key, generator.clone()))?)?;
        if let (ARK, Some(p), Some(number)) = (names, operand.scalar(), generator.scalar()) {
            item.check_subgroup(p, number, generator.expr.span())?;
        }
        checks.get_or_insert_with(TokenStream::new).extend(check);
    }
    checks.ok_or_else(|| missing(0))
}

fn call(
    arguments: &[Argument],
    operand: WrittenNumber,
    (key, generator): (Key, WrittenNumber),
) -> Result<Call> {
    let (mut options, span) = (Options::new(&operand, arguments, false)?, generator.expr.span());
    if let (Key::Generator, Some(entry)) = (key, options.get(Key::Extension)) {
        return Err(entry.span.error(BARE_GENERATOR));
    }
    options.insert(CallOption {
        is_derived: true,
        ..CallOption::new(key, span, OptionValue::Number(generator))
    });
    let krate = krate();
    Ok(Call { krate, output: Output::Nothing, operand, options, element: None, certified: None })
}

/// The attributes of an item, whose rest does not matter.
struct Attributes(Vec<Attribute>);

impl Parse for Attributes {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let attributes = Attribute::parse_outer(input)?;
        input.parse::<TokenStream>()?;
        Ok(Self(attributes))
    }
}

impl Attributes {
    /// The value of `#[name = value]`.
    fn value(&self, name: &str) -> Result<Option<Expression>> {
        let mut pairs = self.0.iter().filter_map(|it| it.meta.require_name_value().ok());
        let pair = pairs.find(|pair| pair.path.is_ident(name));
        pair.map(|pair| Expression::new(prepared(pair.value.to_token_stream())?)).transpose()
    }

    /// The `derive(..)` that names this macro.
    fn derive(&self, name: &str) -> Option<SpanRange> {
        let is_wanted = |path: &Path| path.segments.last().is_some_and(|last| last.ident == name);
        let has_it = |attribute: &&Attribute| {
            let paths = attribute.parse_args_with(Punctuated::<Path, Token![,]>::parse_terminated);
            attribute.path().is_ident("derive") && paths.is_ok_and(|it| it.iter().any(is_wanted))
        };
        self.0.iter().find(has_it).map(|attribute| SpanRange::of(&attribute.meta))
    }

    /// `MontConfig` is told its small subgroup, and `SmallFpConfig` takes the first that there is.
    fn check_subgroup(
        &self,
        p: &Number,
        generator: &Number,
        at_generator: SpanRange,
    ) -> Result<()> {
        let told = [self.value("small_subgroup_base")?, self.value("small_subgroup_power")?];
        let divides = |base: &u32| ops::div_rem(&p.value, &(*base).into()).1 == 1u8.into();
        let (mut base, mut power) = ([3, 5, 7].into_iter().find(divides), None);
        let (span, doubt) = match (told, self.derive("SmallFpConfig")) {
            ([Some(told_base), Some(told_power)], _) => {
                (base, power) = (Some(small_number(&told_base)?), Some(small_number(&told_power)?));
                (told_base.span(), "")
            }
            ([Some(alone), None] | [None, Some(alone)], _) => {
                return Err(alone.error(HALF_A_SUBGROUP));
            }
            (_, Some(derive)) => (derive, ""),
            _ if self.derive("MontConfig").is_some() => return Ok(()),
            _ => (at_generator, NO_DERIVE),
        };
        let failure = base.and_then(|base| check_subgroup(p, generator, base, power));
        failure.map_or(Ok(()), |failure| Err(span.error(format!("{}{doubt}", failure.text))))
    }
}

fn small_number(expr: &Expression) -> Result<u32> {
    let value = evaluate(expr)?.and_then(|it| u32::try_from(it.number.value.to_u128()?).ok());
    value.ok_or_else(|| expr.error("expected a number below 2^32 in quotes, as in `\"3\"`"))
}
