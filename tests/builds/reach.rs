//! Checks beyond the limit on const evaluation, run unoptimized and on a test thread's stack.

use crate::support::scratch::Scratch;
use num_bigint::BigUint;

/// A named group of 4,096 bits with a subgroup of 256. PARI/GP found the two primes.
fn group() -> String {
    let power_of_two = |exponent: u32| BigUint::from(1u8) << exponent;
    let (q, cofactor) = (power_of_two(255) + 95u8, power_of_two(3840) + 2136u32);
    let p = &q * &cofactor + 1u8;
    let g = BigUint::from(2u8).modpow(&cofactor, &p);
    format!(
        "const P: &str = \"{p:x}\"; const G: &str = \"{g:x}\"; const Q: &str = \"{q:x}\";
        runtime_assert_prime!(hex = P, bits = 4096, root_of_unity = (hex = G), root_order = (hex \
        = Q));"
    )
}

const TOWER: &str = "extension = [u.pow(2) == -1, v.pow(3) == 1 + u, w.pow(2) == v]";

fn twiddles(change: &str) -> String {
    format!(
        "const P: u64 = 998244353;
        let mut table: Vec<u64> = std::iter::successors(Some(1), |it| Some(it * 3 % \
        P)).take(65536).collect();
        {change}
        runtime_assert_prime!(P, in_field = [for i in 0..table.len() {{ table[i] == 3.pow(i) }}]);"
    )
}

#[test]
fn what_takes_too_many_steps_for_the_build_runs() {
    let equations = |list: String| {
        format!("let x = 1u8; runtime_assert_prime!(\"2^255 - 19\", in_field = [{list}]);")
    };
    let (deep, long) = ("1 + x * (".repeat(49), "x + ".repeat(1023));
    let wide = "let x = [u64::MAX; 256]; runtime_assert_prime!(le_limbs = [13], in_integers";
    let cases = [
        (group(), ""),
        // The primes of p-1 are 2, 1125899906842679 and 4503599627371591.
        (
            "let p = 10141204801828796328728621864579u128;
            runtime_assert_prime!(p, generator = 2);"
                .into(),
            "",
        ),
        (twiddles(""), ""),
        (twiddles("table[300] += 1;"), "for i = 300: `table[i]` is"),
        (equations("x == 1,".repeat(300)), ""),
        (format!("let x = 13u8; {}", "runtime_assert_prime!(x, bits = 4);".repeat(1500)), ""),
        (equations(format!("{long}x == {long}x")), ""),
        (equations(format!("x == {deep}x{}", ")".repeat(49))), "the right side is 50"),
        (format!("{wide} = [{}0 == 0]);", "0 * x + ".repeat(300)), "over the limit of 512 KiB"),
        (
            "runtime_assert_prime!(\"2^255 - 19\", montgomery, root_of_unity = 5);".into(),
            "is not \
            a root",
        ),
        ("runtime_assert_prime!(concat!(\"2^256\", \"+ 1\"));".into(), "is not prime"),
        (
            format!(
                "let x = 1u8; runtime_assert_prime!(19, {TOWER}, in_field = [{}w{} == \
            1]);",
                "(coefficients = [x, ".repeat(19),
                "], at = w)".repeat(19)
            ),
            "does not hold",
        ),
        (format!("runtime_assert_prime!(19, {TOWER}, generator = v);"), "is not a generator"),
        // The search for the primes of p-1 has the largest frames.
        ("runtime_assert_prime!(\"2^4253 - 1\", generator = 4);".into(), "it is a square there"),
    ];
    let lines = cases.each_ref().map(|(line, _)| line.replace('\n', ""));
    for ((line, words), message) in cases.iter().zip(Scratch::new("reach").panics_by_line(&lines)) {
        assert!(
            message.contains(words) && message.is_empty() == words.is_empty(),
            "{line}\n{message}"
        );
    }
}

#[test]
fn a_call_may_have_more_predicates_than_the_recursion_limit() {
    let element = |index| format!(r#"#[cfg(feature = "{index}")] 4, "#);
    let removed: String = (0..1000).map(element).collect();
    let items = format!("const ALL: [u8; 1] = prime!(each = [{removed} #[cfg(all())] 13]);");
    let stacked = "#[cfg_attr(any(), cfg(any()))] #[cfg(all())] ".repeat(500);
    let items = format!(
        "{items} const ONE: [u8; 1] = prime!(each = [{stacked} 13, {stacked} #[cfg(any())] 4]);"
    );
    assert_eq!(Scratch::new("predicates").build_items(&items), Ok(()));
}

#[test]
fn each_coefficient_under_test_must_be_reduced() {
    let scratch = Scratch::new("unreduced");
    let mut calls = Vec::new();
    for body in ["x", "[x[0]]"] {
        for left in ["Z", "[Z[0], Z[1]]", "[Z[0], 2 * Z[1]]"] {
            for (first, holds) in [(1, true), (14, false)] {
                let constant = format!("const Z: [[u8; 1]; 2] = [[{first}], [0]];");
                let call = format!(
                    "assert_prime!(13, read = |x| (coefficients = {body}), extension = [u.pow(2) == 2], \
                     in_field = [(coefficients = {left}) == 1]);"
                );
                calls.push((constant, call, holds));
            }
        }
    }
    let items: Vec<_> =
        calls.iter().map(|(z, call, _)| format!("const _: () = {{ {z} {call} }};")).collect();
    let lines: Vec<_> = calls.iter().map(|(z, call, _)| format!("{z} runtime_{call}")).collect();
    for errors in [scratch.errors_by_line(&items), scratch.panics_by_line(&lines)] {
        for ((_, call, holds), error) in calls.iter().zip(errors) {
            assert!(
                if *holds { error.is_empty() } else { error.contains("between -p and p") },
                "{call}\n{error}"
            );
        }
    }
}
