//! Whether a number is prime, in the words of the macros.

use static_prime_core::__private::check::{Evaluator, FactorList, Failure, Key, Value};
use static_prime_core::__private::numbers::{Peeler, needs_certificate};
use static_prime_core::__private::written::{Form, Message, Number};

/// The reason, if `n` is not prime.
pub fn objection(n: &Number) -> Option<String> {
    { Evaluator::MACRO }.check(Key::Prime, n, &[]).map(|failure| explain(&failure))
}

/// The reason, if `n` is not a safe prime. With none, a proof of (n-1)/2 is one of `n` too.
pub fn objection_to_safe(n: &Number) -> Option<String> {
    let check = |key| { Evaluator::MACRO }.check(key, n, &[(Key::Safe, Value::Flag)]);
    check(Key::Prime).or_else(|| check(Key::Safe)).map(|failure| explain(&failure))
}

/// The reason, if these primes of p-1 show that `g` is no generator.
pub fn objection_to_generator(p: &Number, g: &Number, primes: &FactorList) -> Option<String> {
    // An integer is suggested without the quotes that a string would get.
    let g = Number { form: Form::Integer(None), ..g.as_known() };
    let values = [(Key::Generator, Value::Number(&g)), (Key::Factors, Value::Factors(primes))];
    let failure = { Evaluator::MACRO }.check(Key::Generator, p, &values)?;
    (!failure.is_undecided).then(|| failure.text.to_string())
}

fn explain(failure: &Failure) -> String {
    let least_factor = failure.composite.as_ref().and_then(|composite| {
        Peeler::new(&composite.number.value).peel_briefly().map(|(prime, _)| prime).min()
    });
    failure.headline(least_factor.as_ref()).to_string()
}

/// The verdict on a number without an objection.
pub fn passed(n: &Number) -> String {
    let kind = if needs_certificate(&n.value) { "a probable prime" } else { "prime" };
    format!("{} is {kind}", Message::format("{}", &[n.shown()]))
}
