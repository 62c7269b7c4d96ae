//! Adds to a failure what only the macro can afford to find: factors, and the nearest primes.

use static_prime_core::__private::{Arg, Budget, Failure, Message, Peeler, needs_certificate, ops};
use static_prime_core::Natural;

/// Above this, the search for neighbours would take seconds.
const MAX_NEIGHBOUR_BITS: u32 = 1024;

const MAX_SHOWN_FACTORS: usize = 20;

pub fn explain(failure: &Failure) -> String {
    let text = failure.text.as_str();
    let Some(composite) = &failure.composite else { return text.into() };
    let (n, mut lines) =
        (&composite.number.value, text.lines().map(String::from).collect::<Vec<_>>());
    if composite.is_operand && lines.len() == 1 && n.bits() <= MAX_NEIGHBOUR_BITS {
        lines.extend(neighbours(n, composite.number.radix));
    }
    let (primes, rest) = factors(n);
    if let Some((least, _)) = primes.first() {
        lines[0] = format!("{}: {} divides it", &text[..composite.reason_at], show(least));
        lines.insert(1, format!("factors: {}", product(&primes, &rest)));
    }
    lines.join("\n")
}

/// In decimal, shortened if it is very long.
pub fn show(n: &Natural) -> Message {
    Message::format("{}", &[Arg::Number(n)])
}

/// The prime powers that a bounded search finds, in ascending order, and what it leaves.
fn factors(n: &Natural) -> (Vec<(Natural, u32)>, Natural) {
    let (mut peeler, mut budget) = (Peeler::new(n), Budget::SHORT_SEARCH);
    let mut primes: Vec<_> =
        std::iter::from_fn(|| peeler.peel(&mut budget)).take(MAX_SHOWN_FACTORS).collect();
    primes.sort();
    (primes, peeler.rest().clone())
}

fn product(primes: &[(Natural, u32)], rest: &Natural) -> String {
    let powers = primes.iter().map(|(prime, exponent)| {
        let exponent = if *exponent > 1 { format!("^{exponent}") } else { String::new() };
        let doubt = if needs_certificate(prime) { " (probable prime)" } else { "" };
        format!("{}{exponent}{doubt}", show(prime))
    });
    let rest = (rest.bits() > 1).then(|| format!("{} (not factored)", show(rest)));
    powers.chain(rest).collect::<Vec<_>>().join(" * ")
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
