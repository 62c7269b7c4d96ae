//! `primes!`: the primes of a range, as an array.

mod parse;

use crate::emit::{Private, fitting_literal, integer_literal};
use crate::rust::inline_const;
use parse::{Part, Request};
use proc_macro2::TokenStream;
use quote::quote;
use static_prime_core::__private::numbers::{
    Candidates, Direction, PrimeKind, is_prime, needs_certificate,
};
use static_prime_core::{Natural, primes_in};

const MAX_PRIMES: u128 = 100_000;
const MAX_CANDIDATES: u128 = 1_000_000;

pub fn expand(input: TokenStream) -> syn::Result<TokenStream> {
    let request = Request::parse(input)?;
    let primes = find(&request).map_err(|error| request.error_span().error(error))?;
    let mut elements: Vec<_> = primes.iter().map(|p| integer_literal(p, request.suffix)).collect();
    // If the largest fits the expected type, they all do.
    elements.pop();
    let last = primes.last().map(|&p| {
        inline_const(&fitting_literal(
            &Private::new(&request.krate),
            request.range,
            p,
            request.suffix,
        ))
    });
    Ok(quote!([#(#elements,)* #last]))
}

/// The primes that are asked for: at least one, in ascending order.
fn find(request: &Request) -> Result<Vec<u128>, String> {
    let candidates = Candidates::new(&request.low, &request.high, &request.one_mod);
    check_limits(request, &candidates)?;
    let (count, direction) = match request.part {
        Part::All => (MAX_PRIMES + 1, Direction::Ascending),
        Part::First(count) => (count, Direction::Ascending),
        Part::Last(count) => (count, Direction::Descending),
    };
    let mut primes: Vec<_> = search(request, candidates, direction).take(count as usize).collect();
    if direction == Direction::Descending {
        primes.reverse();
    }
    let kind = if primes.last().is_some_and(|&p| needs_certificate(&p.into())) {
        "probable prime"
    } else {
        "prime"
    };
    let such = match request.one_mod.bits() {
        1 => String::new(),
        _ => format!(" with p = 1 mod {}", request.one_mod),
    };
    match (primes.len() as u128, request.part) {
        (0, _) => Err(format!("the range has no prime{such}; widen it")),
        (found, Part::First(count) | Part::Last(count)) if found < count => {
            let plural = if found == 1 { "" } else { "s" };
            Err(format!(
                "the range has only {found} {kind}{plural}{such}, and {count} are asked for; \
                 widen it"
            ))
        }
        (found, _) if found > MAX_PRIMES => Err(TOO_MANY.into()),
        _ => Ok(primes),
    }
}

/// The primes among the candidates, in this direction.
fn search(
    request: &Request,
    candidates: Candidates,
    direction: Direction,
) -> Box<dyn Iterator<Item = u128>> {
    let narrow = |n: &Natural| n.to_u128().expect("the range fits `u128`");
    if request.one_mod.bits() > 1 {
        let survivors = candidates.sieved(PrimeKind::Any, direction);
        return Box::new(survivors.filter(is_prime).map(move |p| narrow(&p)));
    }
    // An empty range may start beyond `u128`.
    let primes = primes_in(request.low.to_u128().unwrap_or(u128::MAX)..=narrow(&request.high));
    if direction == Direction::Ascending { Box::new(primes) } else { Box::new(primes.rev()) }
}

const TOO_MANY: &str = "this is over the limit of 100,000 primes; narrow the range, take a part \
    of it with `first = N` or `last = N`, or call `primes_in` at run time";

/// Judges by the prime number theorem, before any work: of the odd numbers of b bits, about one in
/// b/3 is prime, and `one_mod` only makes that more.
fn check_limits(request: &Request, candidates: &Candidates) -> Result<(), String> {
    let in_range = candidates.remaining().to_u128().unwrap_or(u128::MAX);
    let gap = |bits: u32| u128::from(bits.div_ceil(3).max(1));
    let (primes, tried) = match request.part {
        // A low guess, so that no range is refused which is within the limit.
        Part::All => (in_range / (gap(request.high.bits()) + 3), in_range),
        Part::First(count) => {
            let bits = request.low.bits().max(request.one_mod.bits() + count.ilog2() + 4);
            (count, count.saturating_mul(gap(bits)))
        }
        Part::Last(count) => (count, count.saturating_mul(gap(request.high.bits()))),
    };
    match (primes > MAX_PRIMES, request.part) {
        (true, Part::All) => Err(TOO_MANY.into()),
        (true, _) => {
            Err("this is over the limit of 100,000 primes; for more, call `primes_in` at run time"
                .into())
        }
        _ if tried.min(in_range) > MAX_CANDIDATES => Err(format!(
            "this would test about {} numbers, and the limit is 1,000,000; ask for fewer primes",
            tried.min(in_range)
        )),
        _ => Ok(()),
    }
}
