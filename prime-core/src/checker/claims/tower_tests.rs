//! The claims about polynomials and extensions, on nodes that are written by hand.

use super::equation::sides::{Equation, Relation};
use super::evaluator::{Evaluator, search_group_order};
use super::factor_list::FactorList;
use super::table::{Key, Value};
use super::tests::number;
use crate::checker::formula::leaf::{Content, Leaf, Packed};
use crate::checker::formula::node::Node::{
    self, Close, Element, MappedElement, MappedPolynomial, Name, NamedElement, NamedPolynomial,
    Negate, Open, Polynomial, Read,
};
use crate::checker::formula::signed::Operator::{Add, Div, Mul, Pow};
use crate::checker::written::number::Number;
use crate::checker::written::spelling::{Form, Layout, List};
use num_bigint::BigUint;
use std::string::{String, ToString};
use std::vec::Vec;
use std::{format, vec};

/// The leaves of each formula are this list `C`, the constant `K`, the literals 1 and 2, and the
/// next `ITEM` of `C` where `read` applies to it.
const C: u16 = 0;
const ITEM: u16 = 4;
const K: Node = Node::Leaf(1);
const ONE: Node = Node::Leaf(2);
const TWO: Node = Node::Leaf(3);

const MINUS_ONE: &[Node] = &[ONE, Negate];

#[derive(Clone)]
struct TestCall {
    p: Number,
    list: Vec<i64>,
    constant: u32,
    levels: Vec<(usize, &'static [Node])>,
    is_montgomery: bool,
    factors: Option<FactorList>,
}

/// A call modulo 7, with a square root of -1.
fn call(list: &[i64]) -> TestCall {
    let p = Number { form: Form::Integer(Some(8)), ..number(7u8) };
    TestCall {
        p,
        list: list.to_vec(),
        constant: 3,
        levels: vec![(2, MINUS_ONE)],
        is_montgomery: false,
        factors: None,
    }
}

impl TestCall {
    fn message(&self, mut evaluator: Evaluator, key: Key, sides: [&[Node]; 2]) -> String {
        let pack = |n: &i64| [Packed::head(*n < 0, 1), n.unsigned_abs()];
        let words: Vec<_> = self.list.iter().flat_map(pack).collect();
        let constant = Number { form: self.p.form, ..number(self.constant) };
        let list = Content::List { items: Packed(&words), count: self.list.len(), like: &constant };
        let literals = [1u8, 2].map(|n| number(n).as_known());
        let contents = [
            list,
            Content::Whole(&constant),
            Content::Whole(&literals[0]),
            Content::Whole(&literals[1]),
            Content::Streamed,
        ];
        let leaves =
            &[0, 1, 2, 3, 4].map(|at| Leaf { content: contents[at], is_montgomery: at < 2 });
        let (relation, names) = (Relation::Eq, &["C", "K", "", "", "C"]);
        let equation = |sides| Equation {
            sides,
            relation,
            leaves,
            names,
            read_constant: "",
            iteration: None,
            computed_nodes: 0,
        };
        let rules: Vec<_> =
            self.levels.iter().map(|&(degree, rule)| (degree, equation([rule, &[]]))).collect();
        let own = equation(sides);
        let mut values =
            Vec::from_iter((!sides[0].is_empty()).then_some((key, Value::Equation(&own))));
        values.extend(
            rules.iter().map(|(degree, rule)| (Key::Extension, Value::Level(*degree, rule))),
        );
        values.extend(self.is_montgomery.then_some((Key::Montgomery, Value::Flag)));
        values.extend(self.factors.iter().map(|list| (Key::Factors, Value::Factors(list))));
        evaluator.check(key, &self.p, &values).map(|it| it.text.to_string()).unwrap_or_default()
    }

    /// Each evaluator gives an error with all these texts, or none if there are none.
    #[track_caller]
    fn says(&self, key: Key, sides: [&[Node]; 2], texts: &[&str]) {
        for evaluator in [Evaluator::CONST, Evaluator::MACRO] {
            let message = self.message(evaluator, key, sides) + "\n";
            let is_right = texts.iter().all(|text| message.contains(text));
            assert!(is_right && texts.is_empty() == (message == "\n"), "{message}");
        }
    }
}

#[test]
fn a_polynomial_is_the_sum_of_its_terms() {
    let written = [TWO, Polynomial(3), K, Close, ONE, Negate, Close, TWO, Close];
    let named = [TWO, NamedPolynomial(C)];
    for key in [Key::InIntegers, Key::InField] {
        call(&[1, 0, 0, 1]).says(key, [&named, &written], &[]);
        call(&[3, -2, 1]).says(key, [&named, &written], &["the left side is 3\n"]);
        call(&[]).says(key, [&named, &written], &["is empty"]);
    }
}

#[test]
fn the_items_that_read_gives_may_be_elements() {
    // Each list follows its length. The items are 1 + 2u and 3u, so the sum at 2 is 1 + 8u.
    let polynomial = [TWO, MappedPolynomial(C), NamedElement(ITEM), Read(ITEM, false), Close];
    let sum = [Element(2), ONE, Close, ONE, Close];
    call(&[2, 2, 1, 2, 2, 0, 3]).says(Key::InField, [&sum, &polynomial], &[]);
    call(&[2, 2, 1, 2, 2, 0, 4]).says(Key::InField, [&sum, &polynomial], &["is [1, 3]"]);

    let element = [MappedElement(C), NamedElement(ITEM), Read(ITEM, true), Close];
    call(&[2, 1, 1, 2, 1, 0]).says(Key::InField, [&sum, &element], &[]);
    call(&[2, 1, 1, 2, 1, 1]).says(Key::InField, [&sum, &element], &["name the point"]);
}

#[test]
fn a_value_that_read_gives_is_under_test() {
    let polynomial: &[Node] = &[TWO, NamedPolynomial(C), Read(C, false)];
    call(&[1, 1]).says(Key::InField, [polynomial, &[TWO]], &["`C`", "the right value is 2"]);
    let texts = ["the right value is (coefficients = [0, 1])"];
    call(&[1, 1]).says(Key::InField, [polynomial, &[Name(0)]], &texts);

    // Every coefficient must lie between -p and p, also inside an item.
    let list: &[Node] = &[Element(2), NamedElement(C), Read(C, false), Close, ONE, Close];
    let right: &[Node] = &[Element(2), TWO, Close, ONE, Close];
    call(&[9]).says(Key::InField, [list, right], &["index 0 is 9, which is right modulo p"]);
    call(&[9, 0]).says(Key::InField, [list, right], &["one of its coefficients does not lie"]);
    call(&[2, 0]).says(Key::InField, [list, right], &[]);
}

#[test]
fn the_coefficients_under_test_are_suggested() {
    // 1 / (2 + u) is 6 + 4u, and R is 4.
    let sides: [&[Node]; 2] =
        [&[NamedElement(C)], &[ONE, Open(Div, 0), TWO, Open(Add, 0), Name(0), Close, Close]];
    call(&[6, 4]).says(Key::InField, sides, &[]);
    call(&[-1, 4]).says(Key::InField, sides, &[]);
    call(&[6, 3]).says(
        Key::InField,
        sides,
        &[
            "in `C` do not",
            "equation\nthe coefficients are [6, 3]\nthe right value is [6, 4] ([0x6, 0x4])\n",
        ],
    );
    call(&[6, 11]).says(
        Key::InField,
        sides,
        &["index 1 is 11, which is right modulo p", "is [6, 4]"],
    );
    call(&[6, 10]).says(Key::InField, sides, &["in `C` do not"]);
    call(&[6]).says(Key::InField, sides, &["with 2 of them", "is [6, 4]"]);
    call(&[6, 4, 0]).says(Key::InField, sides, &["is not the degree"]);
    let raw = |list| TestCall { is_montgomery: true, ..call(list) };
    raw(&[3, 2]).says(Key::InField, sides, &[]);
    raw(&[6, 4]).says(
        Key::InField,
        sides,
        &["in plain form, the right value is [6, 4]", "that is [3, 2]\n"],
    );

    let written = [Element(2), TWO, Open(Mul, 0), Element(1), ONE, Close, Close, Close, K, Close];
    raw(&[]).says(Key::InField, [&written, sides[1]], &["these coefficients", "that is [6, 2]\n"]);
    let literals = [Element(2), ONE, Close, TWO, Close];
    raw(&[]).says(Key::InField, [&literals, sides[1]], &["the right value is [6, 4]\n"]);
    let sum = [&literals[..], &[Open(Add, 0), ONE, Close]].concat();
    call(&[]).says(Key::InField, [&sum, sides[1]], &["the left side is (coefficients = [2, 2])\n"]);
    call(&[]).says(Key::InField, [&[K], sides[1]], &["`K` is 3", "with 2 of them"]);
    call(&[1, 1]).says(Key::InField, [sides[0], &[NamedElement(C), Negate]], &["does not hold"]);

    let narrow =
        TestCall { p: Number { form: Form::Integer(Some(8)), ..number(263u16) }, ..call(&[0, 0]) };
    narrow.says(Key::InField, [sides[0], &[Name(0), Negate]], &["does not fit"]);
    assert!(
        !narrow.message(Evaluator::MACRO, Key::InField, [sides[0], &[Name(0)]]).contains("fit")
    );
}

#[test]
fn a_common_mistake_in_coefficients_is_named() {
    // The right side is 6 + 4u, which is the inverse of 2 + u.
    let sides: [&[Node]; 2] =
        [&[NamedElement(C)], &[ONE, Open(Div, 0), TWO, Open(Add, 0), Name(0), Close, Close]];
    call(&[1, 3]).says(Key::InField, sides, &["is the negative of the right value"]);
    call(&[2, 1]).says(Key::InField, sides, &["is the inverse of the right value"]);
    call(&[4, 6]).says(Key::InField, sides, &["with its coefficients in the opposite order"]);
    // R is 4, so R^2 is 2.
    let twice = TestCall { is_montgomery: true, ..call(&[5, 1]) };
    twice.says(Key::InField, sides, &["converted to Montgomery form twice"]);
    let message = call(&[6, 3]).message(Evaluator::MACRO, Key::InField, sides);
    assert!(!message.contains("the constant is"), "{message}");
}

#[test]
fn a_suggestion_names_the_constants_of_the_entries_that_it_uses() {
    let premises = |levels: &[_], right: &[Node]| {
        let call = TestCall { levels: levels.to_vec(), ..call(&[1, 1, 0, 0, 0, 1]) };
        let message = call.message(Evaluator::MACRO, Key::InField, [&[NamedElement(C)], right]);
        assert!(message.contains("the right value"), "{message}");
        message.lines().filter(|it| it.contains("depends on")).map(String::from).collect::<Vec<_>>()
    };
    let (levels, none): ([(usize, &[Node]); 2], [&str; 0]) = ([(2, MINUS_ONE), (3, &[K])], []);
    let of_entry = ["that value depends on `K` in `extension`"];
    assert_eq!(premises(&levels, &[TWO]), none);
    assert_eq!(premises(&levels, &[Name(0)]), none);
    assert_eq!(premises(&levels, &[Element(2), ONE, Close, TWO, Close]), none);
    assert_eq!(premises(&levels, &[Name(1)]), of_entry);
    assert_eq!(premises(&levels, &[Name(1), Open(Mul, 0), Name(0), Close]), of_entry);
    assert_eq!(premises(&levels, &[&[Element(6)][..], &[TWO, Close].repeat(6)].concat()), of_entry);
    let named = |list| {
        let call = TestCall { levels: levels.to_vec(), ..call(list) };
        let message = call.message(Evaluator::MACRO, Key::InField, [&[K], &[NamedElement(C)]]);
        message.contains("`K` in `extension`")
    };
    assert!(named(&[1, 0, 0, 0, 0, 0]) && !named(&[1, 0]));
    assert_eq!(premises(&levels, &[K, Open(Add, 0), K, Close]), ["that value depends on `K`"]);
    assert_eq!(
        premises(&levels, &[K, Open(Add, 0), Name(1), Close]),
        ["that value depends on `K`", "it also depends on `K` in `extension`"]
    );
}

/// The hint comes from a theorem. The test of irreducibility, which counts factors, does not use it.
#[test]
fn a_reducible_binomial_gets_the_least_right_side_that_passes() {
    let below: [&[(usize, &[Node])]; 2] = [&[], &[(2, MINUS_ONE)]];
    for (primes, below) in [&[3u8, 5, 7, 13, 23, 29][..], &[3, 7, 11]].into_iter().zip(below) {
        for (&p, degree) in primes.iter().flat_map(|p| (2..=12).map(move |degree| (p, degree))) {
            if degree << below.len() > 12 {
                continue;
            }
            let message = |rule: &'static [Node], list: &[i64], constant| {
                let levels = [below, &[(degree, rule)]].concat();
                let call = TestCall { p: number(p), constant, levels, ..call(list) };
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
fn an_exponent_in_an_extension_is_not_reduced_modulo_p_minus_1() {
    let power = [Name(0), Open(Pow, 0), K, Close];
    TestCall { constant: 7, ..call(&[]) }.says(Key::InField, [&power, &[Name(0), Negate]], &[]);
}

#[test]
fn the_highest_degree_is_suggested_in_full() {
    let twelve = |list| TestCall { levels: vec![(12, &[K])], ..call(list) };
    let (named, three) = ([NamedElement(C)], [3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
    twelve(&three).says(Key::InField, [&named, &[K]], &[]);
    // R is 4, so 3 in Montgomery form stands for 6.
    let ones = [&[Element(12)][..], &[ONE, Close].repeat(12)].concat();
    let suggestion = "the right value is [6, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]\n";
    TestCall { is_montgomery: true, ..twelve(&three) }.says(
        Key::InField,
        [&ones, &[K]],
        &[suggestion],
    );

    // Twelve lists of 128 bytes would not fit a message.
    let form = Form::List(List { layout: Layout::LeBytes, element_bits: 8, count: 128 });
    let p = Number { form, ..number((BigUint::from(1u8) << 1024u32) - 105u8) };
    let message =
        TestCall { p, ..twelve(&three) }.message(Evaluator::MACRO, Key::InField, [&named, &[TWO]]);
    assert!(message.contains(r#"the right value is ["0x2", "0", "#), "{message}");
}

#[test]
fn limbs_are_suggested_as_integers_too() {
    let form = Form::List(List { layout: Layout::LeLimbs, element_bits: 8, count: 1 });
    let limbs = TestCall { p: Number { form, ..number(7u8) }, ..call(&[0, 0]) };
    let sides: [&[Node]; 2] = [&[NamedElement(C)], &[Name(0)]];
    limbs.says(Key::InField, sides, &["is [[0x00], [0x01]] ([0, 1])\n"]);
    let raw = TestCall { is_montgomery: true, ..limbs };
    raw.says(Key::InField, sides, &["right value is [0, 1]\n", "is [[0x00], [0x04]]\n"]);
}

#[test]
fn an_extension_gets_advice_about_montgomery_form() {
    // Modulo 100,003, R = 2^32 is 38,452.
    let p = Number { form: Form::Integer(Some(32)), ..number(100_003u32) };
    for levels in [vec![], vec![(2, MINUS_ONE)]] {
        let call = TestCall { p: p.clone(), constant: 38_452, levels, ..call(&[]) };
        let message = call.message(Evaluator::MACRO, Key::InField, [&[K], &[ONE]]);
        assert!(message.contains("add `montgomery`"), "{message}");
    }

    // `plain(..)` is the fix for a list, unless it would take `read` away too.
    let raw = TestCall { p, is_montgomery: true, ..call(&[]) };
    let right = [Element(2), ONE, Open(Add, 0), TWO, Close, Close, ONE, Close];
    let offers_plain = |item: &[Node]| {
        let left = [&[Element(2)], item, &[Close, ONE, Close]].concat();
        let message = raw.message(Evaluator::MACRO, Key::InField, [&left, &right]);
        assert!(message.contains("out of Montgomery form"), "{message}");
        message.contains("`plain(..)` around the whole list")
    };
    assert!(offers_plain(&[K]) && !offers_plain(&[K, Read(1, true)]));
}

#[test]
fn an_entry_is_an_irreducible_polynomial_of_lower_degree() {
    let says = |levels: &[_], texts| {
        TestCall { levels: levels.to_vec(), ..call(&[]) }.says(Key::Extension, [&[]; 2], texts);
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
    let six = TestCall { levels: vec![(2, MINUS_ONE), (3, &[K])], ..call(&[1, 0]) };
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
    let levels = vec![(2, &[K][..])];
    assert!(has(
        TestCall { constant: 1_705_033_390, levels, ..plain(&[474_834_079, R]) },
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
