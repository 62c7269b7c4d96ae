//! Seeded formulas against `num_bigint`, and the hints of an equation that fails.

use super::iteration::Iteration;
use super::sides::{Equation, Relation};
use crate::checker::claims::evaluator::Evaluator;
use crate::checker::claims::table::{Key, Value};
use crate::checker::claims::tests::number;
use crate::checker::formula::leaf::{Content, Leaf};
use crate::checker::formula::node::{MAX_NODES, Node};
use crate::checker::formula::parse::{Symbol, parse};
use crate::checker::formula::signed::Operator::{
    self, Add, And, Div, Mul, Or, Pow, Rem, Shl, Shr, Sub,
};
use crate::checker::written::number::Number;
use crate::checker::written::spelling::{Form, Layout, List};
use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use rand::rngs::StdRng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use std::string::{String, ToString};
use std::vec::Vec;
use std::{format, vec};

const P: i64 = 15 << 27 | 1;

fn signed(n: impl Into<BigInt>) -> Number {
    let (sign, magnitude) = n.into().into_parts();
    Number { negative: sign == Sign::Minus, ..number(magnitude) }
}

/// An equation in words with blanks between them. `montgomery` applies to a capital, and not to a
/// small letter.
#[derive(Clone)]
struct Case {
    key: Key,
    p: Number,
    text: String,
    constants: Vec<(String, Number)>,
    radix_bits: Option<u32>,
    iteration: Option<Iteration>,
}

fn case(key: Key, text: &str, values: &[i64]) -> Case {
    let constants = ["X", "Y", "z", "U", "V", "W"].iter().zip(values);
    let constants = constants.map(|(name, &value)| ((*name).into(), signed(value))).collect();
    let p = Number { form: Form::Integer(Some(32)), ..signed(P) };
    Case { key, p, text: text.into(), constants, radix_bits: None, iteration: None }
}

impl Case {
    fn montgomery(self, radix_bits: u32) -> Self {
        Self { radix_bits: Some(radix_bits), ..self }
    }

    fn message_in(&self, mut evaluator: Evaluator) -> String {
        let mut terms = self.constants.clone();
        let mut sides = vec![vec![]];
        let mut relation = Relation::Eq;
        for word in self.text.split_whitespace() {
            let symbol = match word {
                "==" | "!=" | "<" | "<=" | ">" | ">=" => {
                    let at = ["==", "!=", "<", "<=", ">", ">="]
                        .iter()
                        .position(|it| *it == word)
                        .unwrap();
                    relation = [
                        Relation::Eq,
                        Relation::Ne,
                        Relation::Lt,
                        Relation::Le,
                        Relation::Gt,
                        Relation::Ge,
                    ][at];
                    sides.push(vec![]);
                    continue;
                }
                "(" => Symbol::Open,
                ")" => Symbol::Close,
                _ => SIGNS.iter().find(|(sign, _)| *sign == word).map_or_else(
                    || {
                        Symbol::Leaf(
                            terms.iter().position(|(name, _)| name == word).unwrap_or_else(|| {
                                terms.push((
                                    String::new(),
                                    signed(word.parse::<BigInt>().unwrap()).as_known(),
                                ));
                                terms.len() - 1
                            }) as u16,
                        )
                    },
                    |(_, operator)| Symbol::Operator(*operator),
                ),
            };
            sides.last_mut().unwrap().push(symbol);
        }
        let [left, right] = [0, 1]
            .map(|at| parse(&sides[at], &mut [Node::Negate; MAX_NODES]).ok().unwrap().to_vec());
        let is_montgomery = |name: &str| name.starts_with(char::is_uppercase);
        let leaves: Vec<_> = terms
            .iter()
            .map(|(name, number)| Leaf {
                content: Content::Whole(number),
                is_montgomery: is_montgomery(name),
            })
            .collect();
        let names: Vec<_> = terms.iter().map(|(name, _)| name.as_str()).collect();
        let iteration = self.iteration.map(|iteration| ("i", iteration));
        let equation = Equation {
            sides: [&left, &right],
            relation,
            leaves: &leaves,
            names: &names,
            read_constant: "",
            iteration,
            computed_nodes: 0,
        };
        let mut values = vec![(self.key, Value::Equation(&equation))];
        let radix = self.radix_bits.map(number);
        values.extend(
            radix.iter().flat_map(|it| {
                [(Key::Montgomery, Value::Flag), (Key::RadixBits, Value::Number(it))]
            }),
        );
        evaluator
            .check(self.key, &self.p, &values)
            .map(|failure| failure.text.to_string())
            .unwrap_or_default()
    }

    /// Asserts that both evaluators give one line for each of these texts, which holds that text.
    #[track_caller]
    fn says(&self, lines: &[&str]) {
        let message = self.message_in(Evaluator::CONST);
        assert_eq!(message, self.message_in(Evaluator::MACRO));
        let is_alike = message.lines().zip(lines).all(|(line, words)| line.contains(words));
        assert!(is_alike && message.lines().count() == lines.len(), "{}\n{message}", self.text);
    }
}

const SIGNS: [(&str, Operator); 10] = [
    ("+", Add),
    ("-", Sub),
    ("*", Mul),
    ("/", Div),
    ("^", Pow),
    ("%", Rem),
    ("<<", Shl),
    (">>", Shr),
    ("&", And),
    ("|", Or),
];

/// A formula and its value, modulo `p` if there is one. `None` if a step has no value.
fn draw(rng: &mut StdRng, p: Option<&BigInt>, depth: u32) -> Option<(String, BigInt)> {
    let reduce = |n: BigInt| p.map_or(n.clone(), |p| n.mod_floor(p));
    if depth == 0 {
        let n: BigInt = BigInt::from(rng.random::<u128>() >> rng.random_range(0..128))
            .pow(rng.random_range(1..3))
            - 1;
        return Some(if rng.random_ratio(1, 4) {
            (format!("( - {n} )"), reduce(-n))
        } else {
            (n.to_string(), reduce(n))
        });
    }
    let (sign, operator) = *SIGNS[..if p.is_some() { 5 } else { 10 }].choose(rng)?;
    let (left, a) = draw(rng, p, depth - 1)?;
    let (mut right, mut b) = draw(rng, p.filter(|_| operator != Pow), depth - 1)?;
    let count = rng.random_range(0..if operator == Pow { 5 } else { 200u32 });
    if p.is_none() && operator.takes_count() {
        (right, b) = (count.to_string(), count.into());
    }
    let value = match (operator, p) {
        (Add, _) => a + b,
        (Sub, _) => a - b,
        (Mul, _) => a * b,
        (Div, Some(p)) => a * b.modinv(p)?,
        (Pow, Some(p)) if b.sign() == Sign::Minus => a.modinv(p)?.modpow(&-b, p),
        (Pow, Some(p)) => a.modpow(&b, p),
        (Pow, None) => a.pow(count),
        (Div | Rem, _) if b == BigInt::ZERO => return None,
        (Div, _) => a / b,
        (Shl, _) => a << count,
        (Shr, _) => a >> count,
        (And | Or, _) if a.sign() == Sign::Minus || b.sign() == Sign::Minus => return None,
        (And, _) => a & b,
        (Or, _) => a | b,
        _ => a % b,
    };
    (value.bits() < 4000).then(|| (format!("( {left} {sign} {right} )"), reduce(value)))
}

#[test]
fn elements_are_those_of_num_bigint() {
    let rng = &mut StdRng::seed_from_u64(3);
    let one = BigInt::from(1);
    let primes: [BigInt; 7] = [
        2.into(),
        3.into(),
        17.into(),
        (u64::MAX - 58).into(),
        (&one << 127) - 1,
        (&one << 255) - 19,
        (&one << 521) - 1,
    ];
    for p in primes.iter().cycle().take(700) {
        let Some((text, value)) = draw(rng, Some(p), 2) else { continue };
        let radix_bits = (p.is_odd() && rng.random()).then(|| rng.random_range(1..600u32));
        let raw: BigInt = (&value << radix_bits.unwrap_or(0)) % p;
        let with = |relation, x: &BigInt| {
            let constants = vec![("X".into(), signed(x.clone()))];
            Case {
                p: signed(p.clone()),
                constants,
                radix_bits,
                ..case(Key::InField, &format!("X {relation} {text}"), &[])
            }
        };
        let wrong: BigInt = (&raw + 1) % p;
        with("==", &raw).says(&[]);
        with("!=", &wrong).says(&[]);
        assert!(with("!=", &raw).message_in(Evaluator::CONST).contains("both sides are"));
        let message = with("==", &wrong).message_in(Evaluator::CONST);
        if message.contains("packed into an integer") {
            assert!(*p == 2.into() && !message.contains("the right value"), "{message}");
            continue;
        }
        let forms = 1 + usize::from(radix_bits.is_some());
        let suggestions = message.lines().skip(forms).take(forms);
        for (line, wanted) in suggestions.zip([&value, &raw]) {
            let hex = if *wanted > 9.into() { format!(" ({wanted:#x})") } else { String::new() };
            assert!(line.ends_with(&format!(" is {wanted}{hex}")), "{text}\n{message}");
        }
        assert!(message.contains("the right value"), "{text}");
    }
}

#[test]
fn integers_are_those_of_num_bigint() {
    let rng = &mut StdRng::seed_from_u64(4);
    for _ in 0..600 {
        let Some((text, value)) = draw(rng, None, 2) else { continue };
        for other in [&value - 1, value.clone(), &value + 1, -&value] {
            let verdicts = [
                ("==", value == other),
                ("!=", value != other),
                ("<", value < other),
                ("<=", value <= other),
                (">", value > other),
                (">=", value >= other),
            ];
            for (relation, holds) in verdicts {
                let case = case(Key::InIntegers, &format!("{text} {relation} {other}"), &[]);
                assert_eq!(case.message_in(Evaluator::CONST).is_empty(), holds, "{}", case.text);
            }
        }
    }
}

#[test]
fn the_edges_have_their_values_or_none() {
    let field = |text| case(Key::InField, text, &[]);
    let integers = |text| case(Key::InIntegers, text, &[]);
    for text in [
        "0 ^ 0 == 1",
        "0 ^ 2013265920 == 0",
        "2 ^ 2013265921 == 2",
        "- 0 == 0",
        "( 2 / 3 ) ^ - 2 == 9 / 4",
    ] {
        field(text).says(&[]);
    }
    for text in [
        "( - 1 ) ^ 99999 == - 1",
        "( - 1 ) ^ 99998 == 1",
        "0 ^ 99999 == 0",
        "0 ^ 0 == 1",
        "- 0 == 0",
        "2 ^ 16383 > 0",
    ] {
        integers(text).says(&[]);
    }
    for text in ["1 / 2013265921 == 1", "1 == 0 ^ - 1", "1 / ( 1 / 2 - 2 / 4 ) != 1"] {
        field(text).says(&["division by zero"]);
    }
    // A number that is written out is never under test, and needs no R.
    field("2013265922 == 1").says(&[]);
    Case { p: signed(2), ..field("1 + 1 == 0") }.montgomery(8).says(&[]);
    field("1 % 2 == 1").says(&["not one of the field"]);
    integers("1 % 0 == 1").says(&["division by zero"]);
    for text in ["2 ^ 16384 > 0", "2 ^ 99999 > 0", "1 << 16384 > 0", "2 ^ 16383 * 2 > 0"] {
        integers(text).says(&["16,384 bits"]);
    }
    for text in ["2 ^ - 1 > 0", "2 << - 1 > 0", "- 1 & 1 > 0", "1 | - 1 > 0"] {
        integers(text).says(&["negative"]);
    }
}

const WRONG: &str = "does not satisfy this equation";
/// The line with which an error under `montgomery` shows the wrong value.
const FOUND: &str = "in plain form, its value is";

/// `x * 2^bits` modulo P.
fn shifted(x: i64, bits: u32) -> i64 {
    ((i128::from(x) << bits) % i128::from(P)) as i64
}

#[test]
fn a_wrong_constant_names_its_mix_up() {
    let nine = |x| case(Key::InField, "X == 3 ^ 2", &[x]);
    let (right, raw) = ("the right value is 9", format!("that is {}", shifted(9, 32)));
    nine(9).says(&[]);
    nine(9 - P).says(&[]);
    nine(81).says(&["`X` is 81, which does not", right]);
    nine(9 + P).says(&["does not lie between -p and p", right]);
    nine(9 - 2 * P).says(&["does not lie between -p and p", right]);
    case(Key::InField, "X == 0", &[P]).says(&["does not lie between", "the right value is 0"]);
    nine(-9).says(&[WRONG, right, "the negative"]);
    nine(BigInt::from(9).modinv(&P.into()).unwrap().try_into().unwrap()).says(&[
        WRONG,
        right,
        "the inverse",
    ]);
    nine(shifted(9, 32)).says(&[WRONG, right, "is the constant right: then add `montgomery`"]);
    nine(shifted(9, 64)).says(&[WRONG, right]);
    let in_form = |x| nine(x).montgomery(32);
    in_form(9).says(&[
        WRONG,
        FOUND,
        "in plain form, the right value is 9",
        &raw,
        "then write `plain(X)`",
    ]);
    in_form(shifted(9, 64)).says(&[WRONG, FOUND, "is 9", &raw, "to Montgomery form twice"]);
    let mut list = nine(9);
    let form = Form::List(List { layout: Layout::LeLimbs, element_bits: 64, count: 3 });
    list.constants[0].1 = Number { form, ..number(BigInt::from(9).magnitude() << 128u32) };
    list.says(&[WRONG, "is [0x0000000000000009, 0x0000000000000000, ", "as `(be_limbs = ..)`"]);

    list.key = Key::InIntegers;
    list.text = "X == - 9".into();
    list.says(&[WRONG, "the right value is -9", "does not fit"]);

    let integer = |x| case(Key::InIntegers, "X == 3 - 12", &[x]);
    integer(9).says(&[WRONG, "the right value is -9", "the negative"]);
    integer(P - 9).says(&[WRONG, "the right value is -9"]);
}

#[test]
fn advice_is_withheld_if_chance_or_a_mistake_would_fit_too() {
    let modulo = |p: i64, case: Case| Case { p: Number { form: case.p.form, ..signed(p) }, ..case };
    let nine = |p: i64| modulo(p, case(Key::InField, "X == 9", &[(9 << 32) % p]));
    nine(100_003).says(&[WRONG, "right value is 9", "then add `montgomery`"]);
    nine(65_521).says(&[WRONG, "right value is 9"]);

    // R has the order 61 modulo 2^61 - 1, so it may be `z` that is off.
    let mersenne = (1 << 61) - 1;
    let copy = case(Key::InField, "X == z", &[9 << 32, 0, 9]);
    modulo(mersenne, copy.clone()).says(&[WRONG, "right value is 9", "depends on `z`"]);
    copy.says(&["does not satisfy", "right value is 9", "depends on", "then add `montgomery`"]);

    // Modulo 131,071 the limbs in the wrong order are also the right value less 1.
    let form = Form::List(List { layout: Layout::LeLimbs, element_bits: 16, count: 2 });
    let mut swapped = case(Key::InField, "X == 65539", &[0]);
    swapped.constants[0].1 = Number { form, ..signed(0x0003_0001) };
    swapped.says(&[WRONG, "right value", "the opposite order"]);
    modulo(131_071, swapped).says(&[WRONG, "right value"]);
}

#[test]
fn the_other_constants_may_be_what_is_wrong() {
    let sum = |values: &[i64]| case(Key::InField, "X == Y + z", values);
    let (five, two, premises) = (shifted(5, 32), shifted(2, 32), "depends on `Y`, `z`");
    sum(&[five, two, 3]).montgomery(32).says(&[]);
    for values in [[five, 2, 3], [five, two, shifted(3, 32)], [5, two, 3]] {
        let premises = "depends on `Y`, `z`, taken to be in Montgomery form";
        sum(&values).montgomery(32).says(&[WRONG, FOUND, "right value", "that is", premises]);
    }
    sum(&[five, 2, 3]).says(&[WRONG, "right value is 5", premises]);
    assert!(sum(&[five, 2, 3]).message_in(Evaluator::CONST).ends_with(premises));
    sum(&[five, two, 3]).says(&[WRONG, "right value", premises, "then add `montgomery`"]);
    let product = case(Key::InField, "X * Y == 6", &[two, 3]).montgomery(32);
    product.says(&["does not hold", "left", "right", "R = 2^32"]);
    let many = case(Key::InField, "X == Y + z + U + V + W", &[0, 1, 1, 1, 1, 1]);
    many.says(&[WRONG, "right value is 5", "on `Y`, `z`, `U`, `V` and more"]);
}

#[test]
fn without_a_constant_under_test_both_sides_are_shown() {
    case(Key::InField, "X ^ 2 == - 3", &[2]).says(&[
        "does not hold modulo",
        "left side is 4",
        "right side is -3",
    ]);
    case(Key::InField, "X == X ^ 2", &[2]).says(&[
        "does not hold",
        "left side is 2",
        "right side is 4",
    ]);
    case(Key::InField, "1 == X", &[P + 1]).says(&[]);
    case(Key::InField, "X != 1", &[shifted(1, 32)]).montgomery(32).says(&[
        "does not hold",
        "both sides are 1",
        "for R = 2^32",
    ]);
    case(Key::InIntegers, "X < 2", &[P - 1]).says(&[
        "does not hold for p",
        "left side is 2013265920",
        "right side is 2",
    ]);
}

#[test]
fn a_side_is_shown_as_it_reads_best() {
    // A prime of 32 bits and one of 61, both written in hex.
    let (narrow, wide) = (u64::from(u32::MAX - 4), (1 << 61) - 1);
    for (p, left, shown) in [
        (narrow, "- 127", "-127"),
        (narrow, "- 128", "4294967163"),
        (wide, "2 ^ 32 - 1", "4294967295"),
        (wide, "2 ^ 32", "0x100000000"),
        (wide, "2", "2"),
    ] {
        let wrong = case(Key::InField, &format!("{left} == 1"), &[]);
        let message = Case { p: signed(p).in_radix(16), ..wrong }.message_in(Evaluator::CONST);
        assert!(message.contains(&format!("the left side is {shown}\n")), "{message}");
    }
}

#[test]
fn a_loop_at_run_time_has_its_own_limit() {
    let error = |end: u32| Iteration::first_at_run_time([&signed(0), &signed(end)], false).err();
    assert!(error(1 << 24).is_none());
    let message = error((1 << 24) + 1).unwrap();
    assert!(message.as_str().contains("16777217 iterations, and the limit is 16,777,216"));
}

#[test]
fn a_loop_has_limits_and_shows_its_index() {
    let first = |start: i128, end: i128, is_inclusive| {
        Iteration::first([&signed(start), &signed(end)], is_inclusive)
            .map_err(|error| error.to_string())
    };
    let indices = |iteration: Result<Iteration, _>| {
        core::iter::successors(iteration.ok(), |iteration| iteration.next())
            .take(5000)
            .map(|iteration| iteration.index)
            .collect::<Vec<_>>()
    };
    assert_eq!([indices(first(2, 5, false)), indices(first(2, 4, true))], [[2, 3, 4]; 2]);
    assert_eq!(indices(first(1, 4097, false)).len(), 4096);
    for (iteration, words) in [
        (first(3, 3, false), "never runs"),
        (first(4, 3, true), "its range is 4..=3"),
        (first(-1, 3, false), "is a `usize`"),
        (first(0, 1 << 64, false), "is a `usize`"),
        (first(1, 4097, true), "starting with `1..4097`"),
    ] {
        assert!(iteration.err().unwrap().as_str().contains(words), "{words}");
    }
    let iteration = first(7, 99, false).ok();
    let mut late = iteration.unwrap();
    let mut advice = crate::checker::written::message::Message::new("");
    late.index = 37;
    late.advise_split(&mut advice);
    assert!(
        iteration.unwrap().is_first() && !late.is_first() && advice.as_str().ends_with("`7..27`")
    );
    Case { iteration, ..case(Key::InField, "X == 1", &[2]) }
        .says(&["for i = 7: `X` is 2", "right value"]);
}
