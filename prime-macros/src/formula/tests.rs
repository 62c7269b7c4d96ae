//! The formula parsers on seeded input: any text at all, and formulas with a known value.

use super::evaluate;
use crate::parse::{self, Call, MacroInput, Output};
use crate::rust::{Expression, prepared};
use num_bigint::BigInt;
use proc_macro2::{Literal, TokenStream, TokenTree};
use rand::rngs::StdRng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

fn value_of(stream: TokenStream) -> Option<String> {
    evaluate(&prepared(stream).and_then(Expression::new).ok()?)
        .ok()
        .flatten()
        .map(|it| it.number.value.to_string())
}

fn parse_call(tokens: TokenStream, output: Output) -> syn::Result<Call> {
    parse::call(MacroInput::new(tokens)?, output)
}

fn in_string(text: &str) -> TokenStream {
    TokenTree::from(Literal::string(text)).into()
}

/// A formula with only the parentheses that it needs, its value, and its loosest operator's rank.
fn formula(rng: &mut StdRng, depth: u32) -> (String, BigInt, u8) {
    if depth == 0 {
        let n = rng.random::<u128>() >> rng.random_range(0..128);
        return (if rng.random() { format!("{n}") } else { format!("{n:#X}") }, n.into(), 9);
    }
    let wrap = |(text, value, rank): (String, BigInt, u8), least| {
        (if rank < least { format!("({text})") } else { text }, value)
    };
    let (sign, rank) =
        *[("<<", 1), (">>", 1), ("+", 2), ("-", 2), ("*", 3), ("%", 3)].choose(rng).unwrap();
    let (left, a) = wrap(formula(rng, depth - 1), rank);
    let (right, b) = wrap(formula(rng, depth - 1), rank + 1);
    let shift = rng.random_range(0..200u32);
    let (right, value) = match sign {
        "<<" => (shift.to_string(), a << shift),
        ">>" => (shift.to_string(), a >> shift),
        "+" => (right, a + b),
        "-" => (right, a - b),
        "*" => (right, a * b),
        _ if b == BigInt::ZERO => ("7".into(), a % 7),
        _ => (right, a % b),
    };
    (format!("{left} {sign} {right}"), value, rank)
}

#[test]
fn formulas_have_the_value_that_num_bigint_gives() {
    let rng = &mut StdRng::seed_from_u64(1);
    for depth in (0..5).cycle().take(2000) {
        let (text, value, _) = formula(rng, depth);
        let expected = (value >= BigInt::ZERO).then(|| value.to_string());
        assert_eq!(value_of(in_string(&text)), expected, "{text}");
        assert_eq!(value_of(text.parse().unwrap()), expected, "{text}");
    }
}

#[test]
fn any_input_gives_a_value_or_an_error() {
    const PIECES: &str = "0 1 7 0x 0b ff u8 usize 16384 99999999999999999999 ( ) [ ] + - * ** ^ / \
        % << >> < & | . .pow e _ : , = \u{2212} é \" hex le_limbs bits factors as";
    let pieces: Vec<_> = PIECES.split(' ').chain([" "]).collect();
    let (rng, mut values) = (&mut StdRng::seed_from_u64(2), 0);
    for _ in 0..50_000 {
        let text: String =
            (0..rng.random_range(0..9)).map(|_| *pieces.choose(rng).unwrap()).collect();
        values += usize::from(value_of(in_string(&text)).is_some());
        if let Ok(call) = format!("krate {text}").parse() {
            values += usize::from(parse_call(call, Output::Nothing).is_ok());
        }
    }
    assert!(values > 1000, "the inputs hardly get past the first check");
}

/// A test thread has 2 MiB of stack, which is less than the compiler gives a macro.
#[test]
fn the_deepest_formula_fits_the_stack() {
    let nested = |levels| format!("{}1{}", "1|1&1<<0+0*(".repeat(levels), ")".repeat(levels));
    assert_eq!(value_of(in_string(&nested(64))), Some("1".into()));
    assert_eq!(value_of(in_string(&nested(65))), None);
}

/// Whatever our limits let through must fit the 8 MiB that the compiler gives a macro.
#[test]
fn the_limits_come_before_the_end_of_the_stack() {
    let shapes = [
        ("(", ")"),
        ("{", "}"),
        ("[", "]"),
        ("f(", ")"),
        ("-", ""),
        ("!", ""),
        ("&", ""),
        ("|x| ", ""),
        ("|| ", ""),
        ("X = ", ""),
        ("X += ", ""),
        ("X <<= ", ""),
        (".. ", ""),
        ("return ", ""),
        ("if X { 1 } else { ", "}"),
        ("match X { _ => ", "}"),
        ("X::<A, ", ">"),
        ("<", " as T>::X"),
        ("X::<A, B<", ">>"),
        ("X::<fn() -> A, ", ">"),
        ("{ fn f() { ", "} }"),
        ("1 | 1 & 1 << X + X * (", ")"),
        ("X + ", ""),
        ("", ".f()"),
        ("", " as u8"),
        ("", "[0]"),
        ("", "?"),
    ];
    let types = ["X as ", "X as *const ", "|x: ", "|| -> ", "type T = ", "impl A + ", "struct S "];
    let in_types = types.map(|start| (start, ("(A<B, ", ">)")));
    let across_commas = types.map(|start| (start, ("A<B, ", ">")));
    let all_shapes =
        shapes.map(|shape| ("", shape)).into_iter().chain(in_types).chain(across_commas);
    let parse_all = move || {
        for (start, (open, close)) in all_shapes {
            let parses = |levels: usize| {
                let text = format!("krate {start}{}X{}", open.repeat(levels), close.repeat(levels));
                let error = parse_call(text.parse().unwrap(), Output::Nothing);
                !error.err().is_some_and(|error| error.to_string().contains("over the limit"))
            };
            let all: Vec<_> = (1..=13_000).collect();
            assert!(
                (20..13_000).contains(&all.partition_point(|&it| parses(it))),
                "{start}{open}{close}"
            );
        }
    };
    std::thread::Builder::new().stack_size(8 << 20).spawn(parse_all).unwrap().join().unwrap();
}

#[test]
fn comparisons_in_a_list_do_not_nest() {
    for equation in ["x < p", "x as u64 < p", "A::B < f::<C>()", "x as Limb + 1 < p", "-x < 0"] {
        let call = format!("krate 13, in_integers = [{}]", format!("{equation},").repeat(500));
        let parsed = parse_call(call.parse().unwrap(), Output::RunTime);
        assert_eq!(parsed.err().map(|error| error.to_string()), None, "{equation}");
    }
}
