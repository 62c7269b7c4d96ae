//! Seeded expressions of the Rust that people write in constants. rustc's own value is the
//! reference, for the expression as an operand, as an option's value and as a side of an equation.

use crate::support::{self, scratch::Scratch};
use rand::RngExt;
use rand::rngs::StdRng;
use rand::seq::IndexedRandom;

const ITEMS: &str = "const A: i64 = 5; const B: i64 = -3; const N: u8 = 2; type W = i64; \
    mod m { pub type Wide = i64; pub const T: [i64; 2] = [7, -4]; } \
    struct S<const X: i64, const Y: i64>; trait Tr { const C: i64; } \
    impl<const X: i64, const Y: i64> Tr for S<X, Y> { const C: i64 = X - Y; } \
    const fn pick<T: Copy, const I: usize>(a: T, b: T) -> T { [a, b][I] }";

const LEAVES: [&str; 9] = [
    "A",
    "B",
    "3i64",
    "m::T[1]",
    "<S<4, 1> as Tr>::C",
    "S::<1, 3>::C",
    "i64::from_le_bytes([2, 0, 0, 0, 0, 0, 0, 0])",
    "(N as W)",
    "(-2147483648i32 as m::Wide >> 30)",
];

/// The rank of a shift. The ranks follow Rust's precedence, from the loosest.
const SHIFT: u8 = 1;
const SUM: u8 = 2;
const PRODUCT: u8 = 3;
const CAST: u8 = 4;
const PREFIX: u8 = 5;
const ATOM: u8 = 6;

/// The forms of an expression, each with its rank. A `#` stands for a part, with the least rank
/// that may stand there. No value grows beyond `i64` in three levels.
const FORMS: [(&str, u8); 22] = [
    ("#2 + #3", SUM),
    ("#2 - #3", SUM),
    ("#3 * #4", PRODUCT),
    ("#3 / 2", PRODUCT),
    ("#3 % 3", PRODUCT),
    ("#5 << N", SHIFT),
    ("#5 >> 1", SHIFT),
    ("#4 as W", CAST),
    ("#4 as m::Wide", CAST),
    ("#4 as u8 as i64", CAST),
    ("-#6", PREFIX),
    ("!#5", PREFIX),
    ("!#6.pow(2)", PREFIX),
    ("#6.pow(2,)", ATOM),
    ("#6.abs().rem_euclid(7).pow(3)", ATOM),
    ("#6.wrapping_mul(#0).signum()", ATOM),
    ("pick::<W, 1>(#0, #0)", ATOM),
    ("[#0, #0][1]", ATOM),
    ("if #4 as W <= #1 { #0 } else { #0 }", ATOM),
    ("match #0 { 0 | 1 => #0, n => n }", ATOM),
    ("{ let x = #0; let y = x; y }", ATOM),
    ("(#5 ? <S<4, 1> as Tr>::C) as i64", CAST),
];

/// An expression that stands in the body of a macro, with the fragments that this takes.
struct Drawing<'a> {
    rng: &'a mut StdRng,
    fragments: Vec<(&'static str, String)>,
}

impl Drawing<'_> {
    fn forward(&mut self, kind: &'static str, text: String) -> String {
        self.fragments.push((kind, text));
        format!("$f{}", self.fragments.len() - 1)
    }

    /// An expression of type `i64` that can stand where this rank is needed.
    fn expression(&mut self, depth: u32, least: u8, may_forward: bool) -> String {
        if may_forward && self.rng.random_ratio(1, 4) {
            let fragment = self.expression(depth, 0, false);
            return self.forward("expr", fragment);
        }
        if depth == 0 {
            return (*LEAVES.choose(self.rng).unwrap()).into();
        }
        let (form, rank) = *FORMS.choose(self.rng).unwrap();
        let mut form = form.to_string();
        let sign = *["<", "<=", ">", "=="].choose(self.rng).unwrap();
        for (mark, kind, plain) in [("?", "tt", sign), ("m::Wide", "ty", "m::Wide")] {
            if form.contains(mark) {
                let text =
                    if may_forward { self.forward(kind, plain.into()) } else { plain.into() };
                form = form.replace(mark, &text);
            }
        }
        let mut parts = form.split('#');
        let mut text = parts.next().unwrap().to_string();
        for part in parts {
            let inner = self.expression(depth - 1, part[..1].parse().unwrap(), may_forward);
            // At the start of a block, Rust would end a statement after the braces.
            let ends_early = text.ends_with("{ ") && inner.starts_with(['{', 'i', 'm']);
            let (open, close) = if ends_early { ("(", ")") } else { ("", "") };
            text.extend([open, &inner, close, &part[1..]]);
        }
        if rank < least { format!("({text})") } else { text }
    }
}

#[test]
fn every_expression_has_the_value_that_rustc_gives() {
    let (rng, mut cases) = (&mut support::rng(25), vec![(ITEMS.to_string(), true)]);
    for index in 0..240 {
        let mut drawing = Drawing { rng, fragments: Vec::new() };
        let text = drawing.expression(1 + index % 3, SUM, index % 2 == 0);
        let (parameters, arguments): (Vec<_>, Vec<_>) = (0..)
            .zip(drawing.fragments)
            .map(|(at, (kind, text))| (format!("$f{at}:{kind},"), format!("{text},")))
            .unzip();
        let right = format!(
            "assert_prime!({text} - V + 101, bits = {text} - V + 7, equals = 101, \
            in_integers = [{text} == V, V <= {text}]);"
        );
        let wrong = format!("assert_prime!(101, in_integers = [{text} != V]);");
        for (call, builds) in [(right, true), (wrong, false)] {
            let body = format!("const V: i64 = {text}; {call}");
            let (parameters, arguments) = (parameters.concat(), arguments.concat());
            let item =
                format!("macro_rules! m {{ ({parameters}) => {{ {body} }} }} m!({arguments});");
            cases.push((format!("#[allow(warnings)] const _: () = {{ {item} }};"), builds));
        }
    }
    let scratch = Scratch::new("rust");
    let items: Vec<_> = cases.iter().map(|(item, _)| item.clone()).collect();
    for ((item, builds), error) in cases.iter().zip(scratch.errors_by_line(&items)) {
        let is_right = if *builds { error.is_empty() } else { error.contains("both sides are") };
        assert!(is_right, "{item}\n{error}");
    }
}

/// Two leaves that read alike are one only if they mean the same.
#[test]
fn a_callers_names_are_not_the_macros() {
    let twins = |parameter: &str, equation: &str, argument: &str| {
        let call = format!("assert_prime!(17, in_integers = [{equation}]);");
        let item = format!("macro_rules! m {{ ({parameter}) => {{ {call} }} }} m!({argument});");
        format!("const _: () = {{ const T: [u8; 2] = [1, 2]; {item} }};")
    };
    let blocks =
        |sign| format!("{{ let x = 1; let $x = 2; x }} {sign} {{ let x = 1; let x = 2; x }}");
    Scratch::new("twins").builds_only(&[
        (twins("$x:ident", &blocks("=="), "x"), false),
        (twins("$x:ident", &blocks("!="), "x"), true),
    ]);
    let callers = [("T[i]", "T[i]"), ("i", "i")].map(|(own, other)| {
        (twins("$e:expr", &format!("for i in 0..2 {{ {own} == $e }}"), other), false)
    });
    Scratch::new("twins").builds_only(&callers);
}
