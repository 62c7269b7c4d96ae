//! Each option, with a value that is right and one that is wrong.

use crate::equation;
use crate::field::{Field, power_of_two};
use crate::operand::Operand;
use crate::spelling::{Shape, Writer};
use crate::support::scratch::Scratch;
use crate::support::{PSI_13, is_prime, natural};
use crate::tower;
use num_bigint::{BigInt, BigUint};
use rand::RngExt;
use rand::seq::IndexedRandom;

pub struct Claim {
    pub right: String,
    pub wrong: String,
}

/// What a claim is drawn from, and the other options that it brings.
pub struct Draw<'a, 'rng> {
    pub writer: &'a mut Writer<'rng>,
    pub field: &'a Field,
    pub operand: &'a Operand,
    pub options: Vec<String>,
}

/// A claim and the options that it brings, or `None` if what was drawn does not suit the operand.
pub fn draw(
    writer: &mut Writer<'_>,
    scratch: &Scratch,
    field: &Field,
    operand: &Operand,
    has_tower: bool,
) -> Option<(Claim, Vec<String>)> {
    let (p, mut draw) = (&field.p, Draw { writer, field, operand, options: Vec::new() });
    let twos = field.order().trailing_zeros()?;
    let claim = match draw.writer.rng.random_range(0..24) {
        _ if has_tower => tower::draw(&mut draw)?,
        0 => draw.claim("bits", [p.bits(), p.bits() + 1].map(BigUint::from)),
        1 => draw.claim("two_adicity", [twos, twos - 1].map(BigUint::from)),
        2 => draw.claim("one_mod", [field.order() >> twos, power_of_two(twos + 1)]),
        3 => draw.factors(),
        4 => draw.equals()?,
        5 => draw.certificate(scratch)?,
        6..=10 => draw.power_of_radix(),
        11 | 12 => draw.inv(),
        13..=17 => draw.element(),
        18..=21 => equation::in_field(&mut draw)?,
        _ => equation::in_integers(&mut draw)?,
    };
    if is_prime(p / 2u8) && draw.writer.rng.random() {
        draw.options.push("safe".into());
    }
    if (operand.is_known || *p < PSI_13.into()) && draw.writer.rng.random_ratio(1, 8) {
        draw.options.push("proven".into());
    }
    Some((claim, draw.options))
}

impl Draw<'_, '_> {
    fn value(&mut self, n: &BigUint) -> String {
        self.writer.value(n, self.operand.shape)
    }

    /// A list after `coefficients =`. In the field, named values are times 2^`radix_bits`.
    pub fn coefficients(&mut self, values: &[BigUint], radix_bits: Option<u64>) -> String {
        let (p, like) = (&self.field.p, self.operand.shape);
        let raw = |n: &BigUint| radix_bits.map_or(n.clone(), |bits| (n << bits) % p);
        let widest = values.iter().map(raw).max().unwrap().max(p.clone());
        let body = self.writer.body.filter(|_| radix_bits.is_some());
        if let Some(body) = body.filter(|_| self.writer.rng.random()) {
            let raw: Vec<_> = values.iter().map(raw).collect();
            return self.writer.name_list_for(body, &raw, 1);
        }
        let named = match (
            self.writer.rng.random_range(0..4),
            like,
            self.writer.integer_type(&widest.clone().into()),
        ) {
            _ if self.writer.is_literal || body.is_some() => None,
            (0, Some(like), _) => {
                let shape = Shape { count: widest.bits().div_ceil(like.element_bits), ..like };
                Some((shape.kind(), values.iter().map(|n| shape.literal(&raw(n), false)).collect()))
            }
            (1 | 2, _, Some((kind, _))) => {
                let is_negated =
                    |n: &BigUint| kind.starts_with('i') && radix_bits.is_some() && n.bit(0);
                let signed = |n: BigUint| {
                    BigInt::from(n.clone()) - BigInt::from(p * u8::from(is_negated(&n)))
                };
                let items: Vec<_> = values.iter().map(|n| signed(raw(n)).to_string()).collect();
                Some((kind, items))
            }
            _ => None,
        };
        if let Some((kind, items)) = named {
            return self.writer.name(&format!("&[{kind}]"), &format!("&[{}]", items.join(", ")));
        }
        let item = |n: &BigUint| match self.writer.rng.random_range(0..3) {
            0 | 1 if body.is_some() => self.writer.named_element(&raw(n), like),
            0 => self.writer.named_or_array(&raw(n), like),
            _ => self.writer.written_out(n),
        };
        format!("[{}]", values.iter().map(item).collect::<Vec<_>>().join(", "))
    }

    fn claim(&mut self, name: &str, values: [BigUint; 2]) -> Claim {
        let [right, wrong] = values.map(|n| format!("{name} = {}", self.value(&n)));
        Claim { right, wrong }
    }

    fn residues(&mut self, name: &str, values: [BigUint; 2], modulus: &BigUint) -> Claim {
        let [right, wrong] = values
            .map(|n| format!("{name} = {}", self.writer.residue(&n, modulus, self.operand.shape)));
        Claim { right, wrong }
    }

    /// The operand's own, or that of a setting.
    fn radix_bits(&mut self) -> u64 {
        if self.writer.rng.random_ratio(3, 4) {
            return self.operand.radix_bits;
        }
        let bits = self.field.p.bits() + self.writer.rng.random_range(0..70);
        let setting = self.value(&bits.into());
        self.options.push(format!("radix_bits = {setting}"));
        bits
    }

    /// The bits of R, which are 0 without `montgomery`.
    pub fn form(&mut self) -> u64 {
        if self.writer.rng.random_ratio(1, 3) {
            return 0;
        }
        self.options.push("montgomery".into());
        self.radix_bits()
    }

    /// The wrong values are those that another form of the operand would have.
    pub fn other_radix(&mut self, bits: u64) -> u64 {
        let others = [bits / 2, 2 * bits, bits + 8, self.field.p.bits().next_multiple_of(64), 128];
        *others.choose(self.writer.rng).unwrap()
    }

    fn factors(&mut self) -> Claim {
        let list: Vec<_> = self.field.factors.iter().map(|&q| self.value(&q.into())).collect();
        let [right, wrong] =
            [0, 1].map(|missing| format!("factors = [{}]", list[missing..].join(", ")));
        Claim { right, wrong }
    }

    fn equals(&mut self) -> Option<Claim> {
        let is_free = !self.operand.is_each
            && !self.operand.options.iter().any(|option| option.starts_with("equals"));
        let other = (2..u32::MAX).map(|gap| &self.field.p + gap).find(|n| is_prime(n.clone()))?;
        let [right, wrong] = [&self.field.p, &other]
            .map(|n| format!("equals = {}", self.operand.literal_like(self.writer, n)));
        is_free.then_some(Claim { right, wrong })
    }

    fn certificate(&mut self, scratch: &Scratch) -> Option<Claim> {
        let [right, wrong] = [&self.field.p, &BigUint::from(13u8)].map(|n| {
            scratch
                .write(&format!("{n}.cert"), static_prime::prove(&natural(n)).unwrap().to_string());
            format!("certificate = \"{n}.cert\"")
        });
        (!self.operand.is_each).then_some(Claim { right, wrong })
    }

    fn power_of_radix(&mut self) -> Claim {
        let power = self.writer.rng.random_range(1..=3);
        let bits = self.radix_bits();
        let p = &self.field.p;
        let [right, wrong] =
            [bits, self.other_radix(bits)].map(|bits| power_of_two(power * bits) % p);
        let wrong = if wrong == right { &right + p } else { wrong };
        self.claim(["r", "r2", "r3"][power as usize - 1], [right, wrong])
    }

    fn inv(&mut self) -> Claim {
        let (bits, p) = (self.operand.word_bits, &self.field.p);
        let other = *[32, 64, 128].choose(self.writer.rng).unwrap();
        let [right, wrong] =
            [bits, other].map(|bits| power_of_two(bits) - p.modinv(&power_of_two(bits)).unwrap());
        if wrong >= power_of_two(bits) {
            return self.claim("inv", [right, wrong]);
        }
        let wrong = if wrong == right { &right ^ BigUint::from(2u8) } else { wrong };
        self.residues("inv", [right, wrong], &power_of_two(bits))
    }

    fn element(&mut self) -> Claim {
        let (field, bits) = (self.field, self.form());
        let (p, group) = (&field.p, field.order());
        let two_part = power_of_two(group.trailing_zeros().unwrap());
        let (name, order) = match self.writer.rng.random_range(0..4) {
            0 => ("non_residue", group.clone()),
            1 => ("generator", group.clone()),
            2 => ("root_of_unity", two_part.clone()),
            _ => {
                let order = &group / *field.factors.choose(self.writer.rng).unwrap();
                let setting = self.value(&order);
                self.options.push(format!("root_order = {setting}"));
                ("root_of_unity", order)
            }
        };
        if name == "root_of_unity" && self.writer.rng.random() {
            let raw = (&field.generator << bits) % p;
            let generator = self.value(&raw);
            let generator = self.writer.or_read(generator, &raw);
            self.options.push(format!("generator = {generator}"));
        }
        if self.writer.rng.random_ratio(1, 4) {
            let listed = self.factors().right;
            self.options.push(listed);
        }
        let passes = |n: &BigUint| match name {
            "non_residue" => n.modpow(&(p / 2u8), p) == group,
            _ => field.order_of(n) == order,
        };
        let right = field.power(&(&group / &order));
        let misread =
            (&right << self.other_radix(bits)) * power_of_two(bits).modinv(p).unwrap() % p;
        let wrong =
            [misread, &right * &right % p, BigUint::ZERO].into_iter().find(|n| !passes(n)).unwrap();
        let [right, wrong] = [right, wrong].map(|n| {
            let raw = (n << bits) % p;
            let value = self.writer.residue(&raw, p, self.operand.shape);
            format!("{name} = {}", self.writer.or_read(value, &raw))
        });
        Claim { right, wrong }
    }
}
