//! From the tokens of `primes!` to its range and options.

use crate::error::{Error, Result};
use crate::formula::{self, Scalar};
use crate::pieces::is_punct;
use crate::tokens::{Tokens, split_at_commas};
use proc_macro2::{Span, TokenStream, TokenTree};
use static_prime_core::__private::numbers::ops;
use static_prime_core::__private::written::Range;
use static_prime_core::Natural;

const NO_RANGE: &str =
    "expected a range of literals, as in `primes!(..1000)` or `primes!(100.., first = 5)`";
const OPTIONS: &str = "`one_mod = M`, `first = N` and `last = N`";

/// Which primes of the range are wanted. A count is at least 1.
#[derive(Clone, Copy)]
pub enum Part {
    All,
    First(u128),
    Last(u128),
}

pub struct Request {
    /// The `$crate` of the facade.
    pub krate: TokenTree,
    pub range: Tokens,
    /// Both ends are included, and `high` fits `u128`.
    pub low: Natural,
    pub high: Natural,
    /// The type that a bound has.
    pub suffix: Option<Range>,
    pub one_mod: Natural,
    pub part: Part,
    part_tokens: Option<Tokens>,
}

impl Request {
    pub fn parse(input: TokenStream) -> Result<Self> {
        let mut trees = input.into_iter();
        let krate = trees.next();
        let mut arguments = split_at_commas(trees).into_iter();
        let (Some(krate), Some(range)) = (krate, arguments.next()) else {
            return Err(Error::new(Span::call_site(), NO_RANGE));
        };
        let Bounds { start, end, is_inclusive } = Bounds::parse(&range)?;
        let suffixes = [&start, &end].map(|bound| bound.as_ref().and_then(|it| it.suffix));
        if matches!(suffixes, [Some(a), Some(b)] if a.name != b.name) {
            return Err(range.error("the two bounds have different types; keep one suffix"));
        }
        let high = match &end {
            None => u128::MAX.into(),
            Some(end) if is_inclusive || end.number.value.bits() == 0 => end.number.value.clone(),
            Some(end) => ops::predecessor(&end.number.value),
        };
        let low = start.map_or(0u8.into(), |start| start.number.value);
        if low.bits().max(high.bits()) > u128::BITS {
            return Err(range.error("the range goes beyond `u128`; `static-prime find` finds larger primes, and `prime_limbs!` takes them"));
        }
        let (suffix, one_mod) = (suffixes[0].or(suffixes[1]), 1u8.into());
        let mut request =
            Self { krate, range, low, high, suffix, one_mod, part: Part::All, part_tokens: None };
        request.take_options(arguments)?;
        if end.is_none() && !matches!(request.part, Part::First(_)) {
            return Err(request
                .range
                .error("this range has no end; give it one, or ask for its `first = N` primes"));
        }
        Ok(request)
    }

    fn take_options(&mut self, options: impl Iterator<Item = Tokens>) -> Result<()> {
        let mut has_one_mod = false;
        for tokens in options {
            let known = |(name, value): (&proc_macro2::Ident, Tokens)| {
                ["one_mod", "first", "last"].into_iter().find(|it| name == it).zip(Some(value))
            };
            let Some((name, value)) = tokens.keyword_and_value()?.and_then(known) else {
                return Err(
                    tokens.error(format!("expected an option of `primes!`; they are {OPTIONS}"))
                );
            };
            let value = literal(&value)?.number.value;
            if value.bits() == 0 {
                return Err(tokens.error(format!("`{name}` must be at least 1")));
            }
            if name == "one_mod" {
                if std::mem::replace(&mut has_one_mod, true) {
                    return Err(tokens.error("this option is given twice"));
                }
                self.one_mod = value;
            } else if self.part_tokens.replace(tokens.clone()).is_some() {
                return Err(tokens.error("only one `first` or `last` can be given"));
            } else {
                let count = value.to_u128().unwrap_or(u128::MAX);
                self.part = if name == "first" { Part::First(count) } else { Part::Last(count) };
            }
        }
        Ok(())
    }

    /// Where too many primes or too few are reported.
    pub fn blamed(&self) -> &Tokens {
        self.part_tokens.as_ref().unwrap_or(&self.range)
    }
}

struct Bounds {
    start: Option<Scalar>,
    end: Option<Scalar>,
    is_inclusive: bool,
}

impl Bounds {
    fn parse(range: &Tokens) -> Result<Self> {
        let inner = range.in_parentheses();
        let trees = inner.as_ref().unwrap_or(range).trees();
        let dots = trees.windows(2).position(|pair| pair.iter().all(|tree| is_punct(tree, '.')));
        let dots = dots.ok_or_else(|| range.error(NO_RANGE))?;
        let (end, is_inclusive) = match &trees[dots + 2..] {
            [dot, ..] if is_punct(dot, '.') => {
                return Err(range.error("write `..=` for a range that includes its end"));
            }
            [equals, end @ ..] if is_punct(equals, '=') && !end.is_empty() => (end, true),
            end => (end, false),
        };
        let bound = |trees: &[TokenTree]| {
            (!trees.is_empty()).then(|| literal(&Tokens::new(trees.to_vec()))).transpose()
        };
        Ok(Self { start: bound(&trees[..dots])?, end: bound(end)?, is_inclusive })
    }
}

fn literal(tokens: &Tokens) -> Result<Scalar> {
    formula::evaluate(tokens)?.ok_or_else(|| {
        tokens.error("expected a literal, or arithmetic on literals such as `1 << 64`: `primes!` cannot see the value of a constant")
    })
}
