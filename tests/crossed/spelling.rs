//! The ways to write a number.

use crate::field::power_of_two;
use crate::read::{Body, WRAPPER};
use num_bigint::{BigInt, BigUint, Sign};
use rand::RngExt;
use rand::rngs::StdRng;
use rand::seq::IndexedRandom;

/// Gathers the constants that one call names.
pub struct Writer<'a> {
    pub rng: &'a mut StdRng,
    pub constants: String,
    /// Whether to prefer literals, so that many calls are the macro's alone.
    pub is_literal: bool,
    /// The body of the call's `read`, and the constants that were written for it.
    pub body: Option<Body>,
    pub read_names: Vec<String>,
}

#[derive(Clone, Copy)]
pub struct Shape {
    pub is_big_endian: bool,
    pub type_bits: u64,
    pub element_bits: u64,
    pub count: u64,
}

impl Shape {
    pub fn draw(rng: &mut StdRng, n: &BigUint) -> Self {
        let type_bits = *[8, 32, 32, 64, 64].choose(rng).unwrap();
        let is_narrow = type_bits > 8 && rng.random_ratio(1, 3);
        let element_bits = if is_narrow { rng.random_range(9..type_bits) } else { type_bits };
        let padding = *[0, 0, 1, 2].choose(rng).unwrap();
        Self {
            is_big_endian: rng.random(),
            type_bits,
            element_bits,
            count: n.bits().max(1).div_ceil(element_bits) + padding,
        }
    }

    pub fn keyword(self) -> String {
        let kind = if self.type_bits == 8 { "bytes" } else { "limbs" };
        format!("{}_{kind}", if self.is_big_endian { "be" } else { "le" })
    }

    /// A list in the parentheses that name this form.
    pub fn named(self, list: &str) -> String {
        let is_narrow = self.element_bits < self.type_bits;
        let setting =
            if is_narrow { format!(", limb_bits = {}", self.element_bits) } else { String::new() };
        format!("({} = {list}{setting})", self.keyword())
    }

    pub fn kind(self) -> String {
        format!("[u{}; {}]", self.type_bits, self.count)
    }

    pub fn elements(self, n: &BigUint) -> Vec<u64> {
        let element = |rank| {
            u64::try_from((n >> (rank * self.element_bits)) % power_of_two(self.element_bits))
                .unwrap()
        };
        let mut elements: Vec<_> = (0..self.count).map(element).collect();
        if self.is_big_endian {
            elements.reverse();
        }
        elements
    }

    pub fn literal(self, n: &BigUint, has_suffix: bool) -> String {
        let suffix = if has_suffix { format!("u{}", self.type_bits) } else { String::new() };
        let elements: Vec<_> =
            self.elements(n).iter().map(|element| format!("{element:#x}{suffix}")).collect();
        format!("[{}]", elements.join(", "))
    }
}

impl<'a> Writer<'a> {
    pub fn new(rng: &'a mut StdRng) -> Self {
        Self {
            is_literal: rng.random_ratio(2, 5),
            rng,
            constants: format!("const ZERO: u32 = 0; {WRAPPER}"),
            body: None,
            read_names: Vec::new(),
        }
    }

    pub fn name(&mut self, kind: &str, value: &str) -> String {
        let name = format!("C{}", self.constants.len());
        self.constants = format!("{} const {name}: {kind} = {value};", self.constants);
        name
    }

    /// Names an array or a slice.
    pub fn name_list(&mut self, shape: Shape, n: &BigUint) -> String {
        let list = shape.literal(n, false);
        if self.rng.random() {
            self.name(&shape.kind(), &list)
        } else {
            self.name(&format!("&[u{}]", shape.type_bits), &format!("&{list}"))
        }
    }

    /// A type that holds `n`, with its bits.
    pub fn integer_type(&mut self, n: &BigInt) -> Option<(String, u64)> {
        let is_signed = n.sign() == Sign::Minus || self.rng.random_ratio(1, 4);
        let widths = [8, 16, 32, 64, 128]
            .into_iter()
            .filter(|&bits| n.bits() + u64::from(is_signed) <= bits);
        let bits = *widths.take(2).collect::<Vec<_>>().choose(self.rng)?;
        Some((format!("{}{bits}", if is_signed { 'i' } else { 'u' }), bits))
    }

    /// An integer or a string, which is itself in an equation.
    pub fn written_out(&mut self, n: &BigUint) -> String {
        match self.rng.random_range(0..4) {
            0 => format!("{n:#x}"),
            1 => format!("\"{n}\""),
            2 => format!("(hex = \"{n:x}\")"),
            _ => n.to_string(),
        }
    }

    /// A named value or an array, beside an operand that may be a list `like` this.
    pub fn named_or_array(&mut self, n: &BigUint, like: Option<Shape>) -> String {
        match (self.rng.random_range(0..if self.is_literal { 2 } else { 7 }), like) {
            (choice @ (0 | 2), Some(like)) => {
                let shape =
                    Shape { count: like.count.max(n.bits().div_ceil(like.element_bits)), ..like };
                if choice == 0 {
                    shape.literal(n, self.rng.random())
                } else {
                    self.name_list(shape, n)
                }
            }
            (choice @ 0..=3, _) => {
                let shape = Shape::draw(self.rng, n);
                let list =
                    if choice < 2 { shape.literal(n, true) } else { self.name_list(shape, n) };
                shape.named(&list)
            }
            (choice, _) => match self.integer_type(&n.clone().into()) {
                Some((kind, _)) if choice > 4 => self.name(&kind, &n.to_string()),
                _ => format!("(hex = {})", self.name("&str", &format!("\"{n:x}\""))),
            },
        }
    }

    /// A value in any form.
    pub fn value(&mut self, n: &BigUint, like: Option<Shape>) -> String {
        match self.rng.random_range(0..6) {
            0 | 1 => self.written_out(n),
            2 if !self.is_literal => format!("({n} << ZERO)"),
            _ => self.named_or_array(n, like),
        }
    }

    /// A value in any form, or the negative number that is congruent to it.
    pub fn residue(&mut self, n: &BigUint, modulus: &BigUint, like: Option<Shape>) -> String {
        let negative = BigInt::from(n.clone()) - BigInt::from(modulus.clone());
        match (self.rng.random_range(0..8), self.integer_type(&negative)) {
            (0, _) if *n != BigUint::ZERO => negative.to_string(),
            (1, Some((kind, _))) if *n != BigUint::ZERO && !self.is_literal => {
                self.name(&kind, &negative.to_string())
            }
            _ => self.value(n, like),
        }
    }
}
