//! From the tokens of `primes!` to its range and options.

use crate::formula::{self, Scalar};
use crate::parse::{MacroInput, arguments};
use crate::rust::{Argument, Expression, SpanRange, ungrouped};
use proc_macro2::{Span, TokenStream, TokenTree};
use static_prime_core::__private::numbers::ops;
use static_prime_core::__private::written::IntegerType;
use static_prime_core::Natural;
use syn::{Error, Expr, RangeLimits, Result};

const NO_RANGE: &str =
    "expected a range of literals, as in `primes!(..1000)` or `primes!(100.., first = 5)`";
const BEYOND_U128: &str = "the range goes beyond `u128`; `static-prime find` finds larger primes, \
    and `prime_limbs!` takes them";
const NO_LITERAL: &str = "expected a literal, or arithmetic on literals such as `1 << 64`: \
    `primes!` cannot see the value of a constant";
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
    pub range: SpanRange,
    /// The low end of the range. Both ends are included, and `high` fits `u128`.
    pub low: Natural,
    pub high: Natural,
    /// The type that a bound has.
    pub suffix: Option<IntegerType>,
    pub one_mod: Natural,
    pub part: Part,
    part_span: Option<SpanRange>,
}

impl Request {
    pub fn parse(input: TokenStream) -> Result<Self> {
        let MacroInput { krate, tokens, .. } = MacroInput::new(input)?;
        let arguments = arguments(tokens)?;
        let Some((first, options)) = arguments.split_first() else {
            return Err(Error::new(Span::call_site(), NO_RANGE));
        };
        let (RangeEnds { start, end, is_inclusive }, range) = (RangeEnds::new(first)?, first.span);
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
            return Err(range.error(BEYOND_U128));
        }
        let (suffix, one_mod) = (suffixes[0].or(suffixes[1]), 1u8.into());
        let mut request =
            Self { krate, range, low, high, suffix, one_mod, part: Part::All, part_span: None };
        request.take_options(options)?;
        if end.is_none() && !matches!(request.part, Part::First(_)) {
            return Err(request
                .range
                .error("this range has no end; give it one, or ask for its `first = N` primes"));
        }
        Ok(request)
    }

    fn take_options(&mut self, options: &[Argument]) -> Result<()> {
        let mut has_one_mod = false;
        for option in options {
            let is_given = |name: &&str| option.name.as_ref().is_some_and(|given| given == name);
            let span = option.span;
            let name = ["one_mod", "first", "last"].into_iter().find(is_given);
            let Some(name) = name else {
                return Err(
                    span.error(format!("expected an option of `primes!`; they are {OPTIONS}"))
                );
            };
            let value = literal(&option.expression()?)?.number.value;
            if value.bits() == 0 {
                return Err(span.error(format!("`{name}` must be at least 1")));
            }
            if name == "one_mod" {
                if std::mem::replace(&mut has_one_mod, true) {
                    return Err(span.error("this option is given twice"));
                }
                self.one_mod = value;
            } else if self.part_span.replace(span).is_some() {
                return Err(span.error("only one `first` or `last` can be given"));
            } else {
                let count = value.to_u128().unwrap_or(u128::MAX);
                self.part = if name == "first" { Part::First(count) } else { Part::Last(count) };
            }
        }
        Ok(())
    }

    /// Where too many primes or too few are reported.
    pub fn error_span(&self) -> SpanRange {
        self.part_span.unwrap_or(self.range)
    }
}

struct RangeEnds {
    start: Option<Scalar>,
    end: Option<Scalar>,
    is_inclusive: bool,
}

impl RangeEnds {
    fn new(range: &Argument) -> Result<Self> {
        if range.value.to_string().contains("...") {
            return Err(range.span.error("write `..=` for a range that includes its end"));
        }
        let expr = range.expression()?;
        let tree =
            if let Expr::Paren(it) = expr.tree() { ungrouped(&it.expr) } else { expr.tree() };
        let (Expr::Range(ends), None) = (tree, &range.name) else {
            return Err(range.span.error(NO_RANGE));
        };
        let bound =
            |end: Option<&Expr>| end.map(|it| literal(&Expression::of_part(it))).transpose();
        let is_inclusive = matches!(ends.limits, RangeLimits::Closed(_));
        Ok(Self {
            start: bound(ends.start.as_deref())?,
            end: bound(ends.end.as_deref())?,
            is_inclusive,
        })
    }
}

fn literal(expr: &Expression) -> Result<Scalar> {
    formula::evaluate(expr)?.ok_or_else(|| expr.error(NO_LITERAL))
}
