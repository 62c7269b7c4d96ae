//! Random towers, irreducible or not, with random formulas and generators. PARI/GP is the
//! reference.

use crate::claim::{Claim, Draw};
use crate::read::Body;
use crate::support::outside::gp;
use crate::support::random_bits;
use num_bigint::BigUint;
use rand::RngExt;
use rand::seq::IndexedRandom;

/// `level` adds an irreducible polynomial, and keeps a reducible one of that degree in `split`.
/// `basis` holds the units of the last field, and `flat` gives the coefficients of an element.
const PRELUDE: &str = "\
    (flat = e -> my(n = #basis); Vec(lift(matsolve(Mod(Mat([Colrev(b.pol, n) | b <- basis]), p), \
    Mod(Colrev((e + 0 * basis[1]).pol, n), p)))));\
    (draw = d -> 'x^d - sum(i = 0, d - 1, if(i == 0 || random(3) == 0, random(basis[1]), 0) * \
    'x^i));\
    (rule = f -> concat([flat(-polcoef(f, i)) | i <- [0..poldegree(f) - 1]]));\
    (level = d -> my(f, g, b, m); until(polisirreducible(f), f = draw(d) * basis[1]); \
    until(!polisirreducible(g), g = draw(d) * basis[1]);\
        rules = concat(rules, [rule(f)]); split = rule(g); [b, m] = ffextend(basis[1], f);\
        names = concat([ffmap(m, e) | e <- names], b); basis = concat([[ffmap(m, e) * b^i | e <- \
        basis] | i <- [0..d - 1]]));";

const NAMES: [&str; 3] = ["U", "V", "W"];

struct Tower {
    /// The script that makes gp build the tower.
    script: String,
    degrees: Vec<usize>,
    /// The bits of R.
    radix_bits: u64,
}

impl Tower {
    /// The lists that gp gives for an expression, which is a list of them.
    fn ask(&self, expression: &str) -> Vec<Vec<BigUint>> {
        let answer = gp([format!("{} {expression}", self.script)]).remove(0);
        let lists = answer.trim_matches(['[', ']']).split("], [").filter(|list| !list.is_empty());
        lists.map(|list| list.split(", ").map(|n| n.parse().unwrap()).collect()).collect()
    }

    /// An element of one of the fields, in Rust and for gp.
    fn leaf(&self, draw: &mut Draw<'_, '_>) -> [String; 2] {
        let (p, height) = (&draw.field.p, draw.writer.rng.random_range(0..=self.degrees.len()));
        if height > 0 && draw.writer.rng.random() {
            return [NAMES[height - 1].into(), format!("names[{height}]")];
        }
        let count = self.degrees[..height].iter().product();
        let values: Vec<_> =
            (0..count).map(|_| random_bits(p.bits() + 2, draw.writer.rng) % p).collect();
        [self.element(draw, &values), format!("(basis[1..{count}] * {values:?}~)")]
    }

    fn element(&self, draw: &mut Draw<'_, '_>, values: &[BigUint]) -> String {
        if matches!(draw.writer.body, Some(Body::Element)) && draw.writer.rng.random() {
            return draw.writer.name_for(Body::Element, &self.raw(draw, values));
        }
        format!("(coefficients = {})", draw.coefficients(values, Some(self.radix_bits)))
    }

    fn raw(&self, draw: &Draw<'_, '_>, values: &[BigUint]) -> Vec<BigUint> {
        values.iter().map(|n| (n << self.radix_bits) % &draw.field.p).collect()
    }

    fn formula(&self, draw: &mut Draw<'_, '_>, depth: u32) -> [String; 2] {
        if depth == 0 {
            return self.leaf(draw);
        }
        let [[a, gp_a], [b, gp_b]] = [0; 2].map(|_| self.formula(draw, depth - 1));
        let exponent = *["0", "3", "-2", "p", "p * p + 1"].choose(draw.writer.rng).unwrap();
        match *["+", "-", "*", "/", "pow", "at", "own"].choose(draw.writer.rng).unwrap() {
            "pow" => [format!("(-{a}).pow({exponent})"), format!("((-{gp_a})^({exponent}))")],
            "at" => [
                format!("(coefficients = [1, {a}, -2], at = {b})"),
                format!("(1 + {gp_a} * {gp_b} - 2 * {gp_b}^2)"),
            ],
            // The constant that the first name hides.
            "own" => [format!("({a} + plain({{ U }}))"), format!("({gp_a} + 9)")],
            sign => [format!("({a} {sign} {b})"), format!("({gp_a} {sign} {gp_b})")],
        }
    }

    /// The entries for these right sides.
    fn entries(&self, draw: &mut Draw<'_, '_>, rules: &[Vec<BigUint>]) -> String {
        let entry = |((name, degree), rule): ((&str, &usize), &Vec<BigUint>)| {
            let lower_degree = rule.len() / degree;
            let list = if let Some(Body::Element) = draw.writer.body {
                draw.writer.name_list_for(Body::Element, &self.raw(draw, rule), lower_degree)
            } else {
                let terms = rule.chunks(lower_degree).map(|term| self.element(draw, term));
                format!("[{}]", terms.collect::<Vec<_>>().join(", "))
            };
            format!("{name}.pow({degree}) == (coefficients = {list}, at = {name})")
        };
        let entries: Vec<_> = NAMES.into_iter().zip(&self.degrees).zip(rules).map(entry).collect();
        format!("extension = [{}]", entries.join(", "))
    }
}

/// A claim about a random tower, or `None` if a formula divides by 0.
pub fn draw(draw: &mut Draw<'_, '_>) -> Option<Claim> {
    let p = &draw.field.p;
    let shapes = [&[2][..], &[3], &[2, 2], &[5], &[3, 2], &[2, 3], &[2, 2, 2], &[11], &[2, 3, 2]];
    let choices = match p.bits() {
        ..=3 => 9,
        4..=15 => 6,
        16..=33 => 3,
        _ => 2,
    };
    let degrees = shapes[..choices].choose(draw.writer.rng)?.to_vec();
    let seed = draw.writer.rng.random::<u32>();
    let script = format!(
        "{PRELUDE} setrand({seed} + 1); p = {p}; basis = [ffgen([p, 1])^0]; names = []; rules = \
         []; foreach({degrees:?}, d, level(d));"
    );
    let tower = Tower { script, degrees, radix_bits: if p.bit(0) { draw.form() } else { 0 } };
    draw.writer.constants += "const U: u8 = 9;";
    let mut rules = tower.ask("concat(rules, [split])");
    let split = rules.pop()?;
    let irreducible = tower.entries(draw, &rules);
    let kind = draw.writer.rng.random_range(0..6);
    if kind == 0 {
        *rules.last_mut()? = split;
        return Some(Claim { right: irreducible, wrong: tower.entries(draw, &rules) });
    }
    draw.options.push(irreducible);
    if kind == 1 {
        return generator(draw, &tower);
    }
    let [formula, for_gp] = tower.formula(draw, 2);
    let right = tower
        .ask(&format!("iferr([flat({for_gp})], error, [], errname(error) == \"e_INV\")"))
        .pop()?;
    let mut wrong = right.clone();
    let at = draw.writer.rng.random_range(0..wrong.len());
    wrong[at] = (&wrong[at] + 1u8) % p;
    let [right, wrong] = [right, wrong].map(|values| tower.element(draw, &values));
    let [right, wrong] = match kind {
        2 => [wrong, right].map(|it| format!("1 / ({formula} - {it}) != 0")),
        3 => [right, wrong].map(|it| format!("for i in 0..2 {{ i * {it} == i * {formula} }}")),
        _ => [right, wrong].map(|it| format!("{it} == {formula}")),
    }
    .map(|equation| format!("in_field = [{equation}]"));
    Some(Claim { right, wrong })
}

/// An element of full order, and one of less.
fn generator(draw: &mut Draw<'_, '_>, tower: &Tower) -> Option<Claim> {
    if draw.field.p.bits() * tower.degrees.iter().product::<usize>() as u64 > 130 {
        return None;
    }
    let lists = tower.ask(
        "n = p^#basis - 1; primes_of_n = factor(n)[, 1]~; until(g != 0 && fforder(g) == n, g = \
         random(basis[1]));\
        [flat(g), flat(g^primes_of_n[1 + random(#primes_of_n)]), primes_of_n]",
    );
    // Const evaluation searches only as far as one limb.
    if draw.writer.rng.random() || lists[2].iter().product::<BigUint>().bits() > 64 {
        draw.options.push(format!("factors = {:?}", lists[2]));
    }
    let [right, wrong] =
        [0, 1].map(|at| format!("generator = {}", tower.element(draw, &lists[at])));
    Some(Claim { right, wrong })
}
