//! The operands, each with the widths that the manual gives it.

use crate::spelling::{Shape, Writer};
use num_bigint::BigUint;
use rand::RngExt;

#[derive(Clone, Copy, PartialEq)]
pub enum Macro {
    Prime,
    Assert,
    Limbs,
}

pub struct Operand {
    called: Macro,
    text: String,
    /// The text with a type of its own, for where `prime!` has an expected type.
    typed: Option<String>,
    /// The type that is expected of `prime!`, and the pattern that the value must match there.
    expected: (String, String),
    /// The options that the operand's form needs or allows.
    pub options: Vec<String>,
    /// The default, and the width of `inv`.
    pub radix_bits: u64,
    pub word_bits: u64,
    pub shape: Option<Shape>,
    pub is_each: bool,
    /// Whether the macro has the number.
    pub is_known: bool,
}

impl Operand {
    /// A random operand, or `None` if its form does not suit the macro or the size.
    pub fn draw(writer: &mut Writer<'_>, p: &BigUint, called: Macro) -> Option<Self> {
        let mut operand = Self {
            called,
            text: String::new(),
            typed: None,
            expected: ("&str".into(), "_".into()),
            options: Vec::new(),
            radix_bits: p.bits().next_multiple_of(64),
            word_bits: 64,
            shape: None,
            is_each: false,
            is_known: true,
        };
        match writer.rng.random_range(0..10) {
            0 => operand.string(writer, p),
            1..=3 => operand.integer(writer, p)?,
            4 if called != Macro::Limbs => operand.each(writer, p)?,
            _ => operand.list(writer, p),
        }
        if called == Macro::Limbs {
            operand.expected =
                (format!("[u64; {}]", p.bits().div_ceil(64)), format!("{:?}", p.to_u64_digits()));
        }
        if !operand.is_each && writer.rng.random_ratio(1, 3) {
            let equals = operand.literal_like(writer, p);
            operand.options.push(format!("equals = {equals}"));
        }
        Some(operand)
    }

    /// A literal for `equals`.
    pub fn literal_like(&self, writer: &mut Writer<'_>, n: &BigUint) -> String {
        match self
            .shape
            .filter(|shape| writer.rng.random() && n.bits() <= shape.count * shape.element_bits)
        {
            Some(shape) => shape.literal(n, writer.rng.random()),
            None => writer.written_out(n),
        }
    }

    /// The call for `runtime_assert_prime!`, which expects no type of the operand.
    pub fn run_time_call(&self, options: &str) -> String {
        format!("runtime_assert_prime!({}, {options});", self.typed.as_ref().unwrap_or(&self.text))
    }

    pub fn call(&self, options: &str) -> String {
        let (arguments, (kind, pattern)) = (format!("{}, {options}", self.text), &self.expected);
        let name = match self.called {
            Macro::Assert => return format!("assert_prime!({arguments});"),
            Macro::Prime => "prime",
            Macro::Limbs => "prime_limbs",
        };
        format!("const P: {kind} = {name}!({arguments}); assert!(matches!(P, {pattern}));")
    }

    fn string(&mut self, writer: &mut Writer<'_>, p: &BigUint) {
        self.text = match writer.rng.random_range(0..5) {
            0 => format!("\"{p}\""),
            1 => format!("hex = \"00{p:x}\""),
            2 => format!("concat!(\"{}\", \" + 1\")", p - 1u8),
            3 => format!("dec = concat!(\"0\", \"{p}\")"),
            _ => {
                self.is_known = false;
                format!("hex = {}", writer.name("&str", &format!("\"{p:x}\"")))
            }
        };
    }

    fn integer(&mut self, writer: &mut Writer<'_>, p: &BigUint) -> Option<()> {
        let (kind, bits) = writer.integer_type(&p.clone().into())?;
        let choice = writer.rng.random_range(0..7);
        let has_expected_type = self.called == Macro::Prime;
        let has_type;
        (self.text, has_type) = match choice {
            0 => (format!("{p:#x}"), false),
            1 => (format!("{p}{kind}"), true),
            2 => (format!("\"{p}\""), false),
            3 if p.bit(0) => (format!("({} << (ZERO + 1)) + 1", p / 2u8), has_expected_type),
            4 if p.bits() < 64 => {
                (format!("if ZERO == 0 {{ {p} }} else {{ 4 }}"), has_expected_type)
            }
            _ => (writer.name(&kind, &p.to_string()), true),
        };
        if has_type {
            (self.radix_bits, self.word_bits) = (bits, bits);
        }
        if has_type && choice > 2 {
            self.typed = Some(format!("{{ let typed: {kind} = {}; typed }}", self.text));
        }
        (self.expected, self.is_known) = ((kind, p.to_string()), choice < 3);
        Some(())
    }

    fn each(&mut self, writer: &mut Writer<'_>, p: &BigUint) -> Option<()> {
        let (kind, bits) = writer.integer_type(&p.clone().into())?;
        let (array, choice) = (format!("[{kind}; 2]"), writer.rng.random_range(0..6));
        let (list, has_type) = match choice {
            0 => (format!("[{p}, {p:#x}]"), false),
            1 => (format!("[{p}, {p}{kind}]"), true),
            2 => (format!("[{p}; 2]"), false),
            3 => (format!("[{p}, {}]", writer.name(&kind, &p.to_string())), true),
            4 if p.bits() < 128 => (format!("[prime!({p}), {p}]"), self.called == Macro::Prime),
            _ => (writer.name(&array, &format!("[{p}; 2]")), true),
        };
        if has_type {
            (self.radix_bits, self.word_bits) = (bits, bits);
        }
        if has_type && choice == 4 {
            self.typed = Some(format!("each = {{ let typed: {array} = {list}; typed }}"));
        }
        (self.text, self.expected) = (format!("each = {list}"), (array, format!("[{p}, {p}]")));
        (self.is_each, self.is_known) = (true, choice < 3);
        Some(())
    }

    fn list(&mut self, writer: &mut Writer<'_>, p: &BigUint) {
        let (mut shape, choice) = (Shape::draw(writer.rng, p), writer.rng.random_range(0..6));
        let mut kind = shape.kind();
        let mut has_limb_bits = shape.element_bits < shape.type_bits
            || shape.type_bits > 8 && writer.rng.random_ratio(1, 8);
        let list = match choice {
            0 | 1 => {
                // Without an expected type, limbs without a suffix are `u64`.
                if shape.type_bits == 32 && self.called != Macro::Prime {
                    (shape.type_bits, has_limb_bits) = (64, true);
                }
                self.typed = Some(format!("{} = {}", shape.keyword(), shape.literal(p, true)));
                shape.literal(p, false)
            }
            2 => shape.literal(p, true),
            3 | 4 if shape.type_bits == 8 => {
                let digits: Vec<_> =
                    shape.elements(p).iter().map(|byte| format!("{byte:02x}")).collect();
                let digits = digits.concat();
                match (choice, shape.is_big_endian) {
                    (3, _) => format!("hex_literal::hex!(\"{digits}\")"),
                    // The guess has the right value and another length.
                    (_, is_big_endian) => {
                        kind = "&[u8]".into();
                        let cut = if is_big_endian {
                            "1).1".into()
                        } else {
                            format!("{}).0", shape.count)
                        };
                        let padded = if is_big_endian {
                            format!("00{digits}")
                        } else {
                            format!("{digits}00")
                        };
                        format!("hex_literal::hex!(\"{padded}\").as_slice().split_at({cut}")
                    }
                }
            }
            _ => {
                self.is_known = false;
                writer.name(&kind, &shape.literal(p, false))
            }
        };
        if has_limb_bits {
            let mut bits = shape.element_bits.to_string();
            if writer.rng.random_ratio(1, 4) {
                (bits, self.is_known) = (writer.name("u32", &bits), false);
            }
            self.options.push(format!("limb_bits = {bits}"));
        }
        self.radix_bits = shape.count * shape.element_bits;
        self.word_bits = if shape.type_bits == 8 { 64 } else { shape.element_bits };
        (self.text, self.shape) = (format!("{} = {list}", shape.keyword()), Some(shape));
        self.expected = (kind, shape.literal(p, false));
    }
}
