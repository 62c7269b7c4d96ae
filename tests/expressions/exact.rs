//! Seeded expressions over literals and named constants, built by the compiler: the number that is
//! tested must be the one that `num_bigint` computes.

use crate::support::{self, scratch::Scratch};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use rand::RngExt;
use rand::rngs::StdRng;
use rand::seq::IndexedRandom;

const CONSTANTS: &str = "
    const K: u32 = 27; const J: u8 = 5; const N: usize = 61; const P: u64 = 1_000_003;
    struct S<const A: u32, const B: u32>;
    impl<const A: u32, const B: u32> S<A, B> { const SUM: u32 = A + B; }
    macro_rules! same { ($e:expr) => { $e }; }";

const COUNTS: [(&str, u32); 8] = [
    ("K", 27),
    ("J", 5),
    ("N", 61),
    ("K + 3", 30),
    ("J as u32 * 2", 10),
    ("S::<40, 2>::SUM", 42),
    ("<S<1, 2>>::SUM", 3),
    ("31", 31),
];

/// Which expressions to make.
#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// No type: the exact value, at any size.
    Exact,
    /// No type, and inside something other than arithmetic.
    Hidden,
    /// A `u64`, in which a shift drops bits.
    Typed,
}

struct Expression {
    text: String,
    value: BigInt,
    /// The rank of the expression's loosest operator.
    rank: u8,
}

impl Expression {
    fn at_least(&self, rank: u8) -> String {
        if self.rank < rank { format!("({})", self.text) } else { self.text.clone() }
    }
}

/// A random expression, or `None` where Rust or the macro would refuse a step.
fn expression(rng: &mut StdRng, kind: Kind, depth: u32) -> Option<Expression> {
    if depth == 0 {
        let n = rng.random_range(1..5000u64);
        return Some(match kind {
            Kind::Typed if rng.random() => {
                Expression { text: "P".into(), value: 1_000_003.into(), rank: 9 }
            }
            Kind::Typed => Expression { text: format!("({n} as u64)"), value: n.into(), rank: 9 },
            _ => Expression { text: n.to_string(), value: n.into(), rank: 9 },
        });
    }
    let signs = [
        ("|", 1),
        ("&", 2),
        ("<<", 3),
        ("<<", 3),
        (">>", 3),
        ("+", 4),
        ("-", 4),
        ("*", 5),
        ("/", 5),
        ("%", 5),
    ];
    let &(sign, rank) = signs.choose(rng)?;
    let (left, right) = (expression(rng, kind, depth - 1)?, expression(rng, kind, depth - 1)?);
    let (&(count_text, count), a, b) = (COUNTS.choose(rng)?, &left.value, &right.value);
    let value = match sign {
        "<<" if kind == Kind::Typed => (a << count) & BigInt::from(u64::MAX),
        "<<" => a << count,
        ">>" => a >> count,
        "|" | "&" if a.is_negative() || b.is_negative() => return None,
        "|" => a | b,
        "&" => a & b,
        "+" => a + b,
        "-" => a - b,
        "*" => a * b,
        _ if b.is_zero() => return None,
        "/" => a / b,
        _ => a % b,
    };
    let fits = match kind {
        Kind::Exact => true,
        Kind::Hidden => value.bits() < 64,
        Kind::Typed => u64::try_from(&value).is_ok(),
    };
    let right = if rank == 3 { count_text.into() } else { right.at_least(rank + 1) };
    // Rust would read `as u32 << ..` as the start of generic arguments.
    let left = left.at_least(if left.text.contains(" as ") { 9 } else { rank });
    fits.then(|| Expression { text: format!("{left} {sign} {right}"), value, rank })
}

/// Each expression is moved up to the next prime, which `prime_limbs!` must return.
#[test]
fn the_tested_number_is_the_written_one() {
    let (rng, mut items) = (&mut support::rng(21), vec![CONSTANTS.to_string()]);
    while items.len() < 300 {
        let kind = [Kind::Exact, Kind::Hidden, Kind::Typed][items.len() % 3];
        let depth = rng.random_range(1..=3);
        let Some(drawn) = expression(rng, kind, depth) else { continue };
        let Some(start) = drawn
            .value
            .to_biguint()
            .filter(|n| (20..63).contains(&n.bits()) || kind == Kind::Exact)
        else {
            continue;
        };
        let gap = (0..u32::MAX).find(|gap| support::is_prime(&start + gap)).unwrap();
        let sum = format!("{} + {gap}", drawn.at_least(4));
        let wrappers = ["same!(_)", "if K > 1 { _ } else { 4 }", "[_, 4][0]", "{ let n = _; n }"];
        let operand = if kind == Kind::Hidden {
            wrappers.choose(rng).unwrap().replace('_', &sum)
        } else {
            sum
        };
        let limbs = (start + gap).to_u64_digits();
        items.push(format!("const _: () = assert!(matches!(prime_limbs!({operand}), {limbs:?}));"));
    }
    assert_eq!(Scratch::new("expressions").build_items(&items.join("\n")), Ok(()));
}
