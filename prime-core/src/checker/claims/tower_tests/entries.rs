//! The test of each entry of `extension`.

use super::*;

/// The hint comes from a theorem that the test of irreducibility, which counts factors, does not
/// use.
#[test]
fn a_reducible_binomial_gets_the_least_right_side_that_passes() {
    let below: [&[(usize, &[Node])]; 2] = [&[], &[(2, MINUS_ONE)]];
    for (primes, below) in [&[3u8, 5, 7, 13, 23, 29][..], &[3, 7, 11]].into_iter().zip(below) {
        for (&p, degree) in primes.iter().flat_map(|p| (2..=12).map(move |degree| (p, degree))) {
            if degree << below.len() > 12 {
                continue;
            }
            let message = |right_side: &'static [Node], list: &[i64], constant| {
                let entries = [below, &[(degree, right_side)]].concat();
                let call = TestCall { p: number(p), constant, entries, ..call(list) };
                call.message(Evaluator::MACRO, Key::Extension, [&[]; 2]).replace('\n', " ") + " "
            };
            let passes = |list: &[i64]| message(&[NamedElement(C)], list, 0) == " ";
            let (hint, digits) = (message(&[K], &[], 0), 0..i64::from(p));
            let least = digits.clone().find(|&w| passes(&[w]));
            // The search tries each u + c first.
            let element = digits.clone().find(|&c| !below.is_empty() && passes(&[c, 1]));
            let field = if below.is_empty() { "the prime field" } else { "the field before it" };
            let expected = match (least, element) {
                (Some(w), _) => format!("the least right side that gives a field is {w} "),
                (None, Some(c)) => format!("one right side that gives a field is [{c}, 1]"),
                (None, None) => {
                    format!("no binomial of degree {degree} is irreducible over {field}")
                }
            };
            assert!(hint.contains(&expected), "{p}, {degree}: {expected}: {hint}");
        }
    }
}

#[test]
fn an_entry_is_an_irreducible_polynomial_of_lower_degree() {
    let says = |entries: &[_], texts| {
        TestCall { entries: entries.to_vec(), ..call(&[]) }.says(Key::Extension, [&[]; 2], texts);
    };
    says(&[(2, MINUS_ONE), (3, &[K])], &[]);
    says(&[(2, &[TWO])], &["it has 2 irreducible factors\n"]);
    says(
        &[(2, MINUS_ONE), (3, &[ONE])],
        &["it has 3 irreducible factors over the field before it"],
    );
    says(&[(7, &[ONE])], &["a repeated factor"]);
    says(&[(2, &[Name(0), Open(Mul, 0), Name(0), Close])], &["of lower degree"]);
    says(&[(2, &[ONE, Open(Div, 0), Name(0), Close])], &["must not divide"]);
    says(&[(2, &[ONE, Open(Div, 0), K, Close])], &[]);
    let power = BigUint::from(1u8) << 1024u32;
    let wide = |p| {
        TestCall { p: number(p), ..call(&[]) }.message(Evaluator::MACRO, Key::Extension, [&[]; 2])
    };
    assert_eq!(wide(&power - 105u8), "");
    assert!(wide(power + 643u32).contains("over the limit of 1,024"));
}
