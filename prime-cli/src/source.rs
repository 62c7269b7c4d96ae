//! The Rust that `field` prints.

use static_prime_core::__private::check::{FactorList, FieldConstants};
use static_prime_core::__private::numbers::needs_certificate;
use static_prime_core::__private::written::List;
use static_prime_core::Natural;
use std::fmt::{self, Display, Formatter};

/// The largest p at which the powers that check a named element stay within the compiler's limit on
/// const evaluation.
const MAX_NAMED_BITS: u32 = 576;

const LINE_WIDTH: usize = 100;

/// The attribute before each item that rustfmt would lay out by the user's settings, which we
/// cannot know.
const SKIP: &str = "#[rustfmt::skip]";

pub struct FieldSource<'a> {
    pub p: &'a Natural,
    pub limbs: List,
    pub constants: FieldConstants,
    /// The primes of p-1, or why they are not known.
    pub primes: Result<FactorList, String>,
    /// Whether the generator or non-residue is the least, and not the user's.
    pub is_least: bool,
}

impl Display for FieldSource<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let FieldConstants { two_adicity, radix_powers, inv, two_inv, root_of_unity_inv, .. } =
            &self.constants;
        self.heading(f)?;
        self.constant(f, "p", "MODULUS", &self.value(self.p))?;
        writeln!(f, "/// The same, as ff's `PrimeField::MODULUS` has it\n{SKIP}")?;
        writeln!(f, "pub const MODULUS_HEX: &str = \"{:#x}\";", self.p)?;
        for (doc, name, value) in [
            ("The bits of p", "NUM_BITS", self.p.bits()),
            ("Every number of this many bits is below p.", "CAPACITY", self.p.bits() - 1),
            ("p-1 is an odd number times 2 to this power.", "TWO_ADICITY", *two_adicity),
        ] {
            writeln!(f, "/// {doc}\npub const {name}: u32 = {value};")?;
        }
        for ((doc, name), power) in
            [("R", "R"), ("R^2", "R2"), ("R^3", "R3")].into_iter().zip(radix_powers)
        {
            self.constant(f, &format!("{doc} mod p"), name, &self.value(power))?;
        }
        writeln!(f, "/// -1/p mod 2^{}", self.limbs.element_bits)?;
        writeln!(f, "pub const INV: u{} = {inv:#x};", self.type_bits())?;
        self.constant(f, "1/2, in Montgomery form", "TWO_INV", &self.value(two_inv))?;
        let doc = "The inverse of the root of unity, in Montgomery form";
        self.constant(f, doc, "ROOT_OF_UNITY_INV", &self.value(root_of_unity_inv))?;

        let FieldConstants { element, root_of_unity, delta, .. } = &self.constants;
        let values = [element, root_of_unity, delta].map(|n| self.value(n));
        if self.p.bits() <= MAX_NAMED_BITS {
            self.elements(f, values.each_ref().map(String::as_str))?;
            let names = [&*self.element_option().to_uppercase(), "ROOT_OF_UNITY", "DELTA"];
            return self.assertion(f, names, "TWO_ADICITY", None);
        }
        let parameters = ["$element", "$root", "$delta"];
        writeln!(
            f,
            "\n// At this size only `assert_prime!` itself can check the elements, so it gets \
             them as literals."
        )?;
        writeln!(
            f,
            "{SKIP}\nmacro_rules! checked_elements {{ ($element:expr, $root:expr, $delta:expr) => \
             {{"
        )?;
        self.elements(f, parameters)?;
        self.assertion(f, parameters, &two_adicity.to_string(), Some(self.limbs.bits()))?;
        write!(f, "\n}} }}\n{SKIP}\nchecked_elements!({});", values.join(", "))
    }
}

impl FieldSource<'_> {
    fn type_bits(&self) -> u32 {
        self.limbs.element_bits.next_multiple_of(u32::BITS)
    }

    /// Whether values are printed as integers, which reads best for one full limb.
    fn is_integer(&self) -> bool {
        self.limbs.element_bits == self.type_bits() && self.limbs.count == 1
    }

    fn element_option(&self) -> &'static str {
        if self.primes.is_ok() { "generator" } else { "non_residue" }
    }

    fn heading(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (bits, radix_bits) = (self.p.bits(), self.limbs.bits());
        let order = if self.is_integer() { "" } else { ", in little-endian limbs" };
        writeln!(
            f,
            "// The field modulo a p of {bits} bits{order}. Montgomery form is times R = \
             2^{radix_bits}."
        )?;
        if needs_certificate(self.p) {
            writeln!(
                f,
                "// p is a probable prime, as are factors from 2^81.5 on; the option `proven` \
                 makes sure."
            )?;
        }
        if let Err(reason) = &self.primes {
            writeln!(f, "// {reason}, so no generator is known.")?;
        }
        writeln!(f)
    }

    fn elements(&self, f: &mut Formatter<'_>, [element, root, delta]: [&str; 3]) -> fmt::Result {
        let FieldConstants { base, two_adicity, .. } = &self.constants;
        let option = self.element_option();
        let which = if self.is_least { "the least" } else { "a" };
        let noun = option.replace('_', "-");
        self.constant(
            f,
            &format!("{base}, {which} {noun}, in Montgomery form"),
            &option.to_uppercase(),
            element,
        )?;
        let doc =
            format!("{base}^((p-1)/2^{two_adicity}), of order 2^{two_adicity}, in Montgomery form");
        self.constant(f, &doc, "ROOT_OF_UNITY", root)?;
        self.constant(f, &format!("{base}^(2^{two_adicity}), in Montgomery form"), "DELTA", delta)
    }

    /// Writes the call that checks the constants. Each element is tied to its one value, since the
    /// options pass any of the right order.
    fn assertion(
        &self,
        f: &mut Formatter<'_>,
        [element, root, delta]: [&str; 3],
        twos: &str,
        radix_bits: Option<u64>,
    ) -> fmt::Result {
        let mut lines =
            vec![format!("{}MODULUS", if self.is_integer() { "" } else { "le_limbs = " })];
        if !self.is_integer() {
            lines.push(format!("limb_bits = {}", self.limbs.element_bits));
        }
        lines.push(format!("equals = \"{:#x}\"", self.p));
        lines.push("bits = NUM_BITS, two_adicity = TWO_ADICITY".into());
        lines.push("r = R, r2 = R2, r3 = R3, inv = INV".into());
        lines.push("montgomery".into());
        lines.extend(radix_bits.map(|bits| format!("radix_bits = {bits}")));
        lines.push(format!("{} = {element}", self.element_option()));
        if let Ok(primes) = &self.primes {
            lines.push(format!(
                "factors = {}",
                list(primes.iter().map(|q| q.to_string()), "    ", 15)
            ));
        }
        lines.push(format!("root_of_unity = {root}"));
        let equations = [
            format!("{element} == {}", self.constants.base),
            format!("{root} == {element}.pow((p - 1) >> {twos})"),
            "ROOT_OF_UNITY_INV == 1 / ROOT_OF_UNITY".into(),
            format!("{delta} == {element}.pow(1 << {twos})"),
            "TWO_INV == 1 / 2".into(),
        ];
        lines.push(format!("in_field = [\n        {},\n    ]", equations.join(",\n        ")));
        lines.push("in_integers = [(hex = MODULUS_HEX) == p, CAPACITY == NUM_BITS - 1]".into());
        write!(f, "\n{SKIP}\nstatic_prime::assert_prime!(\n    {},\n);", lines.join(",\n    "))
    }

    fn constant(&self, f: &mut Formatter<'_>, doc: &str, name: &str, value: &str) -> fmt::Result {
        let (bits, count) = (self.type_bits(), self.limbs.count);
        let kind =
            if self.is_integer() { format!("u{bits}") } else { format!("[u{bits}; {count}]") };
        let skip = if self.is_integer() { String::new() } else { format!("{SKIP}\n") };
        writeln!(f, "/// {doc}\n{skip}pub const {name}: {kind} = {value};")
    }

    fn value(&self, n: &Natural) -> String {
        let width = 2 + self.limbs.element_bits.div_ceil(4) as usize;
        let limbs = (0..self.limbs.count)
            .map(|index| format!("{:#0width$x}", self.limbs.element(n, index)));
        if self.is_integer() { limbs.collect() } else { list(limbs, "", 40) }
    }
}

/// The items, on one line if that fits beside `taken` other columns, and else wrapped.
fn list(items: impl Iterator<Item = String>, indent: &str, taken: usize) -> String {
    let items: Vec<_> = items.collect();
    let short = format!("[{}]", items.join(", "));
    if taken + short.len() <= LINE_WIDTH {
        return short;
    }
    let mut lines: Vec<String> = Vec::new();
    for item in items {
        match lines.last_mut().filter(|line| line.len() + item.len() + 2 <= LINE_WIDTH) {
            Some(line) => *line = format!("{line} {item},"),
            None => lines.push(format!("{indent}    {item},")),
        }
    }
    format!("[\n{}\n{indent}]", lines.join("\n"))
}
