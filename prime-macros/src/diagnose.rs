//! Adds to a failure what only the macro can afford to find: factors, and the nearest primes.

use static_prime_core::__private::check::Failure;
use static_prime_core::__private::numbers::{Peeler, needs_certificate, ops};
use static_prime_core::__private::written::{Arg, Message, Origin, Product};
use static_prime_core::Natural;

/// Above this, the search for neighbours would take seconds.
const MAX_NEIGHBOUR_BITS: u32 = 1024;

const MAX_SHOWN_FACTORS: usize = 20;

pub fn explain(failure: &Failure) -> String {
    let text = failure.text.as_str();
    let Some(composite) = &failure.composite else { return text.into() };
    let (n, mut lines) =
        (&composite.number.value, text.lines().map(String::from).collect::<Vec<_>>());
    let has_hint = lines.len()
        > 1 + usize::from(matches!(composite.number.origin, Origin::Groups(_) | Origin::Lines(_)));
    if composite.is_operand && !has_hint && n.bits() <= MAX_NEIGHBOUR_BITS {
        lines.extend(neighbours(n, composite.number.radix));
    }
    let mut peeler = Peeler::new(n);
    let mut powers = Vec::new();
    for power in peeler.peel_briefly().take(MAX_SHOWN_FACTORS) {
        // `sort` is a lot of code for every user to build.
        powers.insert(powers.partition_point(|other| *other < power), power);
    }
    if let Some((least, _)) = powers.first() {
        lines[0] = failure.headline(Some(least)).to_string();
        lines.insert(
            1,
            format!("factors: {}", Product { powers: &powers, rest: peeler.rest(), show }),
        );
    }
    lines.join("\n")
}

/// In decimal, shortened if it is very long.
pub fn show(n: &Natural) -> Message {
    Message::format("{}", &[Arg::Number(n)])
}

/// `n` is composite, so there is a prime below it.
fn neighbours(n: &Natural, radix: u32) -> Option<String> {
    let (below, above) = (n.prev_prime()?, n.next_prime()?);
    let [down, up] = [&below, &above].map(|prime| ops::abs_diff(n, prime));
    let kind = if needs_certificate(&above) { "probable primes" } else { "primes" };
    let [below, above] =
        [&below, &above].map(|it| Message::format("{}", &[Arg::InRadix(it, radix)]));
    Some(format!("nearest {kind}: {below} (-{down}) and {above} (+{up})"))
}
