//! Random formulas, with their values from `num_bigint`.

use crate::claim::{Claim, Draw};
use crate::support::random_bits;
use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use rand::RngExt;
use rand::seq::IndexedRandom;

/// The iterations of a loop. A formula has a value for each.
const ITERATIONS: usize = 3;

/// A formula with only the parentheses that it needs.
struct Formula {
    text: String,
    values: [BigInt; ITERATIONS],
    /// The precedence of the formula's loosest operator.
    rank: u8,
}

impl Formula {
    fn constant(text: String, value: impl Into<BigInt>) -> Self {
        let value = value.into();
        Self { text, values: std::array::from_fn(|_| value.clone()), rank: 9 }
    }

    fn at_least(&self, rank: u8) -> String {
        if self.rank < rank { format!("({})", self.text) } else { self.text.clone() }
    }
}

#[derive(Clone, Copy)]
struct Context {
    /// The bits of R in the field, and `None` over the integers.
    field: Option<u64>,
    has_index: bool,
}

fn leaf(draw: &mut Draw<'_, '_>, context: Context) -> Formula {
    let (p, like) = (&draw.field.p, draw.operand.shape);
    let n = random_bits(draw.writer.rng.random_range(1..=p.bits() + 2), draw.writer.rng);
    match draw.writer.rng.random_range(0..7) {
        0 => Formula::constant("p".into(), p.clone()),
        1 if context.has_index => {
            Formula { text: "i".into(), values: std::array::from_fn(BigInt::from), rank: 9 }
        }
        1..=3 => Formula::constant(draw.writer.written_out(&n), n),
        4 => Formula::constant(format!("plain({})", draw.writer.named_or_array(&n, like)), n),
        _ => match context.field {
            Some(bits) => {
                Formula::constant(draw.writer.named_element(&((&n << bits) % p), like), n)
            }
            None => Formula::constant(draw.writer.named_or_array(&n, like), n),
        },
    }
}

/// A random formula, or `None` if a step has no value.
fn formula(draw: &mut Draw<'_, '_>, context: Context, depth: u32) -> Option<Formula> {
    if depth == 0 {
        return Some(leaf(draw, context));
    }
    if draw.writer.rng.random_ratio(1, 8) {
        return polynomial(draw, context, depth);
    }
    let signs = [
        ("+", 4),
        ("-", 4),
        ("*", 5),
        ("/", 5),
        ("neg", 6),
        ("pow", 9),
        ("%", 5),
        ("<<", 3),
        (">>", 3),
        ("&", 2),
        ("|", 1),
    ];
    let &(sign, rank) =
        signs[..if context.field.is_some() { 6 } else { 11 }].choose(draw.writer.rng)?;
    let left = formula(draw, context, depth - 1)?;
    let right = match (sign, context.field) {
        ("pow", Some(_)) => formula(draw, Context { field: None, ..context }, depth - 1)?,
        ("pow" | "<<" | ">>", _) => {
            let count = BigUint::from(
                draw.writer.rng.random_range(0..if sign == "pow" { 4 } else { 99u8 }),
            );
            Formula::constant(draw.writer.value(&count, draw.operand.shape), count)
        }
        _ => formula(draw, context, depth - 1)?,
    };
    let p = BigInt::from(draw.field.p.clone());
    let step = |(a, b): (&BigInt, &BigInt)| {
        Some(match (sign, context.field.is_some()) {
            ("+", _) => a + b,
            ("-", _) => a - b,
            ("*", _) => a * b,
            ("neg", _) => -a,
            ("/", true) => a * b.modinv(&p)?,
            ("pow", true) if b.sign() == Sign::Minus => a.modinv(&p)?.modpow(&-b, &p),
            ("pow", true) => a.modpow(b, &p),
            ("pow", false) => a.pow(b.try_into().ok()?),
            ("<<", _) => a << u32::try_from(b).ok()?,
            (">>", _) => a >> u32::try_from(b).ok()?,
            ("/", _) => a.checked_div(b)?,
            ("%", _) => a - a.checked_div(b)? * b,
            _ if a.sign() == Sign::Minus || b.sign() == Sign::Minus => return None,
            ("&", _) => a & b,
            _ => a | b,
        })
    };
    let values = left.values.iter().zip(&right.values).map(step).collect::<Option<Vec<_>>>()?;
    let text = match sign {
        "neg" => format!("-{}", left.at_least(rank)),
        "pow" => format!("{}.pow({})", left.at_least(rank), right.text),
        _ => format!("{} {sign} {}", left.at_least(rank), right.at_least(rank + 1)),
    };
    Some(Formula { text, values: values.try_into().ok()?, rank })
}

fn polynomial(draw: &mut Draw<'_, '_>, context: Context, depth: u32) -> Option<Formula> {
    let (at, count) = (formula(draw, context, depth - 1)?, draw.writer.rng.random_range(1..4));
    let items: Vec<_> =
        (0..count).map(|_| random_bits(draw.field.p.bits(), draw.writer.rng)).collect();
    let text =
        format!("(coefficients = {}, at = {})", draw.coefficients(&items, context.field), at.text);
    let horner = |x: BigInt| {
        items.iter().rev().fold(BigInt::ZERO, |sum, item| sum * &x + BigInt::from(item.clone()))
    };
    Some(Formula { text, values: at.values.map(horner), rank: 9 })
}

pub fn in_field(draw: &mut Draw<'_, '_>) -> Option<Claim> {
    let (bits, has_index, p) = (draw.form(), draw.writer.rng.random_ratio(1, 3), &draw.field.p);
    let depth = draw.writer.rng.random_range(0..=2);
    let Formula { text, values, .. } =
        formula(draw, Context { field: Some(bits), has_index }, depth)?;
    let raw =
        |value: &BigInt, bits: u64| (value << bits).mod_floor(&p.clone().into()).into_parts().1;
    let right = values.each_ref().map(|value| raw(value, bits));
    let mut wrong = right.clone();
    let at = if has_index { draw.writer.rng.random_range(0..ITERATIONS) } else { 0 };
    wrong[at] = raw(&values[at], draw.other_radix(bits));
    if wrong == right {
        wrong[at] += 1u8;
    }
    let is_unequal = !has_index && draw.writer.rng.random_ratio(1, 4);
    let [right, wrong] = if is_unequal { [wrong, right] } else { [right, wrong] }.map(|table| {
        if has_index {
            let table =
                draw.writer.name("[&str; 3]", &format!("{:?}", table.map(|n| n.to_string())));
            return format!(
                "in_field = [for i in 0..{ITERATIONS} {{ (dec = {table}[i]) == {text} }}]"
            );
        }
        let relation = if is_unequal { "!=" } else { "==" };
        format!(
            "in_field = [{} {relation} {text}]",
            draw.writer.named_element(&table[0], draw.operand.shape)
        )
    });
    Some(Claim { right, wrong })
}

pub fn in_integers(draw: &mut Draw<'_, '_>) -> Option<Claim> {
    let has_index = draw.writer.rng.random_ratio(1, 3);
    let Formula { text, values, .. } = formula(draw, Context { field: None, has_index }, 2)?;
    let (least, greatest) = (values.iter().min()?, values.iter().max()?);
    let (relation, right, wrong) = match draw.writer.rng.random_range(0..6) {
        0 if least == greatest => ("==", least.clone(), least + 1),
        1 => ("<", greatest + 1, greatest.clone()),
        2 => ("<=", greatest.clone(), greatest - 1),
        3 => (">", least - 1, least.clone()),
        4 => (">=", least.clone(), least + 1),
        _ => ("!=", least - 1, greatest.clone()),
    };
    let [right, wrong] = [right, wrong].map(|bound: BigInt| {
        let sign = if bound.sign() == Sign::Minus { "-" } else { "" };
        let equation = format!(
            "{text} {relation} {sign}{}",
            draw.writer.value(bound.magnitude(), draw.operand.shape)
        );
        let equation = if has_index {
            format!("for i in 0..={} {{ {equation} }}", ITERATIONS - 1)
        } else {
            equation
        };
        format!("in_integers = [{equation}]")
    });
    Some(Claim { right, wrong })
}
