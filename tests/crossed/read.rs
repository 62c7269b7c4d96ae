//! The setting `read`, with each form of body, and the values of a type that the body reads.

use crate::spelling::{Shape, Writer};
use num_bigint::BigUint;
use rand::RngExt;
use rand::rngs::StdRng;
use rand::seq::IndexedRandom;

/// The type of every value that a body reads.
pub const WRAPPER: &str = "struct E<T>(T);";

#[derive(Clone, Copy)]
pub enum Body {
    Integer,
    /// An array without a keyword, which is read as the operand is.
    LikeOperand(Shape),
    Named(Shape),
    Hex,
    /// A named list of limbs, as a polynomial at 2^64.
    Polynomial,
    /// A written polynomial, which names the parameter twice.
    TwoParts,
    /// The coefficients of an element, of which one of the prime field has one.
    Element,
}

impl Body {
    /// A body for numbers of about the size of `p`, beside an operand that may be a list `like`
    /// this.
    pub fn draw(rng: &mut StdRng, p: &BigUint, like: Option<Shape>) -> Self {
        let mut bodies =
            vec![Self::Named(Shape::draw(rng, p)), Self::Hex, Self::Polynomial, Self::TwoParts];
        bodies.extend(like.map(Self::LikeOperand));
        if p.bits() < 120 {
            bodies.extend([Self::Integer, Self::Element, Self::Element]);
        }
        *bodies.choose(rng).unwrap()
    }

    /// The setting. Its parameter may have the name of the operand, or that of the index.
    pub fn setting(self, rng: &mut StdRng) -> String {
        let x = ["x", "p", "i"].choose(rng).unwrap();
        let body = match self {
            Self::Integer | Self::LikeOperand(_) => format!("{x}.0"),
            Self::Named(shape) => shape.named(&format!("{x}.0")),
            Self::Hex => format!("(hex = {x}.0)"),
            Self::Polynomial => format!("(coefficients = {x}.0, at = 2.pow(64))"),
            Self::TwoParts => format!("(coefficients = [{x}.0.0, (hex = {x}.0.1)], at = 256)"),
            Self::Element => format!("(coefficients = {x}.0)"),
        };
        format!("read = |{x}| {body}")
    }

    /// The type and the value that the body reads as these coefficients. Only `Element` takes more
    /// than one.
    fn wrap(self, coefficients: &[BigUint]) -> [String; 2] {
        let n = &coefficients[0];
        let (kind, value) = match self {
            Self::Integer => ("u128".into(), n.to_string()),
            Self::LikeOperand(shape) | Self::Named(shape) => {
                let count = shape.count.max(n.bits().div_ceil(shape.element_bits));
                let list = Shape { count, ..shape }.literal(n, false);
                (format!("&[u{}]", shape.type_bits), format!("&{list}"))
            }
            Self::Hex => ("&str".into(), format!("\"{n:x}\"")),
            Self::Polynomial => {
                ("&[u64]".into(), format!("&{:?}", [n.to_u64_digits(), vec![0]].concat()))
            }
            Self::TwoParts => ("(u8, &str)".into(), format!("({}, \"{:x}\")", n % 256u32, n >> 8)),
            Self::Element => ("&[u128]".into(), format!("&{coefficients:?}")),
        };
        [format!("E<{kind}>"), format!("E({value})")]
    }
}

impl Writer<'_> {
    /// An element that is the number `n`: either this `text`, or a value for the call's `read`. A
    /// bare name cannot stay, since `read` would apply to it.
    pub fn or_read(&mut self, text: String, n: &BigUint) -> String {
        match self.body {
            Some(body) if text.starts_with('C') || self.rng.random() => {
                self.name_for(body, std::slice::from_ref(n))
            }
            _ => text,
        }
    }

    /// A named value or an array, where `read` applies.
    pub fn named_element(&mut self, n: &BigUint, like: Option<Shape>) -> String {
        let text = self.named_or_array(n, like);
        self.or_read(text, n)
    }

    /// Names a value that `body` reads as these coefficients.
    pub fn name_for(&mut self, body: Body, coefficients: &[BigUint]) -> String {
        let [kind, value] = body.wrap(coefficients);
        self.name_read(&kind, &value)
    }

    /// Names a list whose items `body` reads, each as `degree` of these coefficients.
    pub fn name_list_for(&mut self, body: Body, coefficients: &[BigUint], degree: usize) -> String {
        let items: Vec<_> = coefficients.chunks(degree).map(|item| body.wrap(item)).collect();
        let values: Vec<_> = items.iter().map(|[_, value]| value.as_str()).collect();
        self.name_read(&format!("&[{}]", items[0][0]), &format!("&[{}]", values.join(", ")))
    }

    fn name_read(&mut self, kind: &str, value: &str) -> String {
        let name = self.name(kind, value);
        self.read_names.push(name.clone());
        name
    }
}
