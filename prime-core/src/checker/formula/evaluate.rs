//! Evaluates a formula, which is a list of `Node`s, over the integers or in the field.

use super::fraction::Fraction;
use super::leaf::{Content, Leaf, Packed};
use super::node::{Fault, Node};
use super::signed::{Operator, Signed};
use crate::budget::Budget;
use crate::checker::extension::field::Field;
use crate::checker::extension::tower::Tower;
use crate::checker::metered::Metered;
use crate::checker::written::number::Number;
use crate::checker::written::origin::Origin;
use crate::checker::written::spelling::Form;
use crate::natural::number::Natural;

const NO_COEFFICIENT: &str = "the list of coefficients is empty";
const NO_DEGREE: &str = "the count of coefficients is not the degree of the prime field or of one \
    in `extension`; those of a polynomial need `at = ..` after them";
const NO_PRIME_FIELD: &str = "`read` gives an element of an extension for an item of a list whose \
    coefficients lie in the prime field; name the point, as in `(coefficients = LIST, at = v)`";

/// Where the values of a formula lie. An exponent is an integer in each.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Domain {
    /// The integers, signed and exact.
    Integers,
    /// Residues modulo p, or the elements of an extension of that field.
    Field,
}

/// The integer that the nodes give.
///
/// # Errors
/// If a step has no value.
#[cfg_attr(feature = "expansion", inline)]
pub const fn exact(nodes: &[Node], leaves: &[Leaf<'_>]) -> Result<Number, Fault> {
    exact_over(nodes, Leaves::Read(leaves))
}

#[inline]
pub(super) const fn exact_over(nodes: &[Node], leaves: Leaves<'_>) -> Result<Number, Fault> {
    let no_modulus = Natural::from_u128(0);
    let arith = &mut Metered::new(&no_modulus, Budget::UNLIMITED, false);
    let field = &mut Field { arith, tower: &Tower::NONE, has_overflowed: false };
    let mut value = Fraction::ZERO;
    let mut calculation =
        Calculation { field, leaves, radix_bits: 0, rest: nodes, stream: Packed(&[]) };
    attempt!(calculation.run::<false>(&mut value));
    let origin = if let [_, _, _, ..] = nodes { Origin::Formula } else { Origin::Whole };
    Ok(Number { origin, ..value.numerator.written(Form::Integer(None)) })
}

/// The value of the nodes. In the field, the leaves in Montgomery form are times 2^`radix_bits`.
#[inline]
pub(crate) const fn evaluate(
    field: &mut Field<'_, '_>,
    domain: Domain,
    nodes: &[Node],
    (leaves, radix_bits): (&[Leaf<'_>], u32),
) -> Result<Fraction, Fault> {
    let leaves = Leaves::Read(leaves);
    let mut calculation =
        Calculation { field, leaves, radix_bits, rest: nodes, stream: Packed(&[]) };
    let mut value = Fraction::ZERO;
    attempt!(match domain {
        Domain::Integers => calculation.run::<false>(&mut value),
        Domain::Field => calculation.run::<true>(&mut value),
    });
    Ok(value)
}

/// Where the numbers of a formula come from.
#[derive(Clone, Copy)]
pub(super) enum Leaves<'a> {
    /// Numbers that have been read already.
    Read(&'a [Leaf<'a>]),
    /// Well-formed numbers in a text. Each is read when it is needed, since it then takes 2 KiB.
    Digits(&'a [&'a [u8]]),
}

/// An evaluation in progress.
struct Calculation<'a, 'f, 'p> {
    field: &'a mut Field<'f, 'p>,
    leaves: Leaves<'a>,
    /// The K of R = 2^K for the leaves in Montgomery form, and 0 without `montgomery`.
    radix_bits: u32,
    /// The nodes that are still to be evaluated.
    rest: &'a [Node],
    /// The numbers that are left for leaves with `Content::Streamed`.
    stream: Packed<'a>,
}

// The domain is a parameter so that a program without equations links no modular arithmetic.
impl Calculation<'_, '_, '_> {
    /// Evaluates the nodes up to the end of this side of an operator. A value takes 4 KiB, so this
    /// frame holds only one, and the steps stay out of it.
    const fn run<const IN_FIELD: bool>(&mut self, value: &mut Fraction) -> Result<(), Fault> {
        while let [node, rest @ ..] = self.rest {
            self.rest = rest;
            match *node {
                Node::Leaf(index) => match self.leaves {
                    Leaves::Read(leaves) => {
                        self.load::<IN_FIELD>(value, &mut { leaves[index as usize] });
                    }
                    Leaves::Digits(digits) => value.read_digits(digits[index as usize]),
                },
                Node::Negate => value.negate::<IN_FIELD>(self.field),
                Node::Open(operator, at) => {
                    let mut right = Fraction::ZERO;
                    attempt!(match operator {
                        Operator::Pow => self.run::<false>(&mut right),
                        _ => self.run::<IN_FIELD>(&mut right),
                    });
                    if let Err(text) = value.apply::<IN_FIELD>(self.field, operator, &right) {
                        return Err(Fault { text, at: Some(at) });
                    }
                }
                Node::Close => break,
                Node::Name(height) => self.load_name(value, height as usize),
                Node::Read(_, true) if !self.is_in_prime_field(value) => {
                    return Err(Fault { text: NO_PRIME_FIELD, at: None });
                }
                Node::Read(..) => {}
                list => attempt!(self.sum::<IN_FIELD>(value, list)),
            }
        }
        Ok(())
    }

    /// The sum of a list of coefficients, each times a power of the value so far, or else times
    /// the element of the extension's basis that has its index.
    #[inline(never)]
    const fn sum<const IN_FIELD: bool>(
        &mut self,
        value: &mut Fraction,
        list: Node,
    ) -> Result<(), Fault> {
        let is_polynomial = matches!(
            list,
            Node::Polynomial(_) | Node::NamedPolynomial(_) | Node::MappedPolynomial(_)
        );
        let mut mapped_item = None;
        let (count, mut named) = match (list, self.leaves) {
            (Node::Polynomial(count) | Node::Element(count), _) => (count as usize, None),
            (Node::NamedPolynomial(leaf) | Node::NamedElement(leaf), Leaves::Read(leaves)) => {
                let leaf = leaves[leaf as usize];
                let is_streamed = matches!(leaf.content, Content::Streamed);
                (if is_streamed { self.take_length() } else { leaf.count() }, Some(leaf))
            }
            (Node::MappedPolynomial(leaf) | Node::MappedElement(leaf), Leaves::Read(leaves)) => {
                let Content::List { items, .. } = leaves[leaf as usize].content else {
                    unreachable!()
                };
                (self.stream, mapped_item) = (items, Some(self.rest));
                (self.take_length(), None)
            }
            _ => unreachable!(),
        };
        if count == 0 || !is_polynomial && !self.field.tower.has_degree(count) {
            return Err(Fault {
                text: if count == 0 { NO_COEFFICIENT } else { NO_DEGREE },
                at: None,
            });
        }
        let at = core::mem::replace(value, Fraction::ZERO);
        let (mut weight, mut index) = (Fraction::whole(Natural::from_u64(1)), 0);
        let mut has_unreduced = false;
        while index < count && !self.field.arith.exhausted {
            let mut term = Fraction::ZERO;
            if let Some(nodes) = mapped_item {
                self.rest = nodes;
            }
            match &mut named {
                Some(leaf) => self.load::<IN_FIELD>(&mut term, leaf),
                None => attempt!(self.run::<IN_FIELD>(&mut term)),
            }
            if !is_polynomial {
                has_unreduced |= term.is_unreduced;
                weight.numerator.magnitude = self.field.tower.unit(index);
            } else if index > 0 {
                attempt!(self.apply::<IN_FIELD>(&mut weight, Operator::Mul, &at));
            }
            attempt!(self.apply::<IN_FIELD>(&mut term, Operator::Mul, &weight));
            attempt!(self.apply::<IN_FIELD>(value, Operator::Add, &term));
            index += 1;
        }
        value.is_unreduced = has_unreduced;
        Ok(())
    }

    #[inline]
    const fn apply<const IN_FIELD: bool>(
        &mut self,
        left: &mut Fraction,
        operator: Operator,
        right: &Fraction,
    ) -> Result<(), Fault> {
        match left.apply::<IN_FIELD>(self.field, operator, right) {
            Ok(()) => Ok(()),
            Err(text) => Err(Fault { text, at: None }),
        }
    }

    /// The next number of the stream. Once the steps have run out, a list may have been left half
    /// read, and the stream means nothing.
    #[inline]
    const fn take_streamed(&mut self) -> (bool, Natural) {
        if self.field.arith.exhausted { (false, Natural::ZERO) } else { self.stream.take() }
    }

    #[inline(never)]
    const fn take_length(&mut self) -> usize {
        self.take_streamed().1.saturating_u32() as usize
    }

    #[inline]
    const fn is_in_prime_field(&self, value: &Fraction) -> bool {
        let tower = self.field.tower;
        tower.degree_of(&value.numerator.magnitude) == 1
            && !matches!(&value.denominator, Some(divisor) if tower.degree_of(divisor) > 1)
    }

    #[inline(never)]
    const fn load_name(&self, value: &mut Fraction, height: usize) {
        value.numerator.magnitude = self.field.tower.name(height);
    }

    /// Takes the next number of the leaf.
    #[inline(never)]
    const fn load<const IN_FIELD: bool>(&mut self, value: &mut Fraction, leaf: &mut Leaf<'_>) {
        let unpacked;
        let (negative, magnitude) = match &mut leaf.content {
            Content::Whole(number) => (number.negative, &number.value),
            Content::Packed(items) | Content::List { items, .. } => {
                unpacked = items.take();
                (unpacked.0, &unpacked.1)
            }
            Content::Streamed => {
                unpacked = self.take_streamed();
                (unpacked.0, &unpacked.1)
            }
        };
        value.numerator = if IN_FIELD {
            let arith = &mut *self.field.arith;
            let had_reduced = arith.has_reduced;
            arith.has_reduced = false;
            let residue = arith.signed_residue(negative, magnitude);
            value.is_unreduced = arith.has_reduced;
            arith.has_reduced |= had_reduced;
            let bits = if leaf.is_montgomery { self.radix_bits } else { 0 };
            let magnitude = if bits == 0 { residue } else { self.field.arith.shr(&residue, bits) };
            Signed { negative: false, magnitude }
        } else {
            Signed { negative, magnitude: magnitude.copy() }
        };
    }
}
