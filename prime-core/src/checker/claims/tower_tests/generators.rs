//! Generators of an extension, and the search for the primes of its order.

use super::*;

#[test]
fn just_the_generators_of_an_extension_pass() {
    let sides: [&[Node]; 2] = [&[NamedElement(C)], &[]];
    let passes =
        |n: &i64| call(&[n % 7, n / 7]).message(Evaluator::CONST, Key::Generator, sides).is_empty();
    // Euler's totient of 48.
    assert_eq!((0..49).filter(passes).count(), 16);
    // PARI/GP gives 2 + u the order 48, and u and 1 + u less.
    let suggestion = "one generator is [2, 1] (";
    call(&[]).says(Key::Generator, [&[Name(0)], &[]], &["is `(coefficients = [2, 1])`"]);
    call(&[0, 1]).says(Key::Generator, sides, &["(p^2-1)/q is 1 for q = 2", suggestion]);
    call(&[7, 0]).says(Key::Generator, sides, &["it is 0 there", suggestion]);
    // With v^3 = 3, each v + c lies in a smaller field, and PARI/GP gives v + u the order 7^6 - 1.
    let six = TestCall { entries: vec![(2, MINUS_ONE), (3, &[K])], ..call(&[1, 0]) };
    six.says(Key::Generator, sides, &["with 6 of them", "one generator is [0, 1, 1, 0, 0, 0]"]);
    let mut factors = FactorList::EMPTY;
    factors.insert(&2u8.into());
    let partial = TestCall { factors: Some(factors), ..call(&[2, 1]) };
    partial.says(
        Key::Generator,
        sides,
        &["did not factor 3, which divides p^2-1", "`factors = [2]`", "`static-prime factor`"],
    );
    partial.says(Key::Factors, [&[]; 2], &["leaves 3 of p^2-1 = 48"]);
}

/// Modulo 3,000,000,343, R = 2^32 is 1,294,966,953. PARI/GP says that 3 + u and 5 + u are
/// generators, and that (3 + u) / R, (5 + u) * R, 7 + u and (7 + u) * R are not.
#[test]
fn a_wrong_generator_is_shown_with_its_value_and_its_form() {
    const R: i64 = 1_294_966_953;
    let p = Number { form: Form::Integer(Some(32)), ..number(3_000_000_343u32) };
    let plain = |list: &[i64]| TestCall { p: p.clone(), ..call(list) };
    let raw = |list: &[i64]| TestCall { is_montgomery: true, ..plain(list) };
    let message = |call: TestCall, value: &[Node]| {
        let message = call.message(Evaluator::MACRO, Key::Generator, [value, &[]]);
        assert!(message.contains("is not a generator"), "{message}");
        message
    };
    let has = |call, value, text| message(call, value).contains(text);
    let named: &[Node] = &[NamedElement(C)];

    assert!(has(
        raw(&[3, 1]),
        named,
        "R = 2^32, its value is (coefficients = [2055773039, 1685257794])"
    ));
    assert!(has(
        TestCall { constant: 7, ..plain(&[]) },
        &[K, Open(Add, 0), Name(0), Close],
        "\nits value is (coefficients = [7, 1])"
    ));
    assert!(!has(plain(&[7, 1]), named, "its value is"));
    assert!(!has(plain(&[]), &[Name(0)], "its value is"));

    assert!(has(plain(&[474_834_079, R]), named, "add `montgomery`"));
    assert!(has(raw(&[3, 1]), named, "write `plain((coefficients = C))`"));
    assert!(!has(plain(&[64_767_642, R]), named, "`montgomery`"));
    // The entry's constant is -R, and so changes with `montgomery` too.
    let entries = vec![(2, &[K][..])];
    assert!(has(
        TestCall { constant: 1_705_033_390, entries, ..plain(&[474_834_079, R]) },
        named,
        "add `montgomery`"
    ));
}

/// The two largest primes of p^8 - 1 lie in different algebraic factors. The primes are PARI/GP's.
#[test]
fn the_search_starts_from_algebraic_factors() {
    let found = search_group_order(&number(0x7f00_0001u32), 8);
    let mut primes: Vec<_> = found.iter().collect();
    primes.sort();
    let expected = "[2, 3, 5, 17, 127, 137, 283, 1254833, 453990990362758349, \
        260283155268050089696848485460377]";
    assert_eq!(format!("{primes:?}"), expected);
}

/// The search does not factor p - 1, and PARI/GP gives these as the primes of p^4 - 1 below 1,524.
#[test]
fn each_algebraic_factor_gets_trial_division() {
    let p = (BigUint::from(1u8) << 255u32) - (BigUint::from(7u8) << 64u32) + 1u8;
    let found = search_group_order(&number(p), 4);
    let mut small: Vec<_> = found.iter().filter(|q| *q < 1524u32.into()).collect();
    small.sort();
    assert_eq!(format!("{small:?}"), "[2, 3, 5, 13, 37, 977]");
}
