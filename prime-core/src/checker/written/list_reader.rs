//! Reads limbs or bytes as a number.

use super::message::Arg::{self, Count, InRadix, Text};
use super::message::Message;
use super::number::Number;
use super::origin::{HEAD_LEN, Origin};
use super::spelling::{Form, List};
use crate::natural::assemble::Assembler;
use crate::natural::number::Natural;

/// An error about an array, with the line for one that was meant as coefficients.
macro_rules! or_coefficients {
    ($error:literal) => {
        concat!(
            $error,
            "\na polynomial or an element of an extension stands in an equation as \
            `(coefficients = ARRAY)`"
        )
    };
}

/// The error for an array without a keyword, where the operand gives it no order.
pub const NO_ORDER: &str = or_coefficients!(
    "the operand is no list, so this array needs its order named in parentheses, as in \
    `(le_limbs = ARRAY)`"
);

#[cfg(feature = "expansion")]
pub(crate) const OTHER_ELEMENTS: &str = or_coefficients!(
    "this array has other elements than the operand, so it needs its form named in parentheses, \
    as in `(le_bytes = ARRAY)` or `(le_limbs = ARRAY)`"
);

const OVERSIZED: &str = "the {} at index {} is {}, which is not below 2^{}\n\
    loose limbs, the lowest first, stand in an equation as `(coefficients = LIMBS, at = \
    2.pow({}))`";

/// Puts a list together. The caller feeds it the elements, since a `const fn` cannot widen a
/// generic one.
pub struct ListReader {
    list: List,
    assembler: Assembler,
    index: usize,
    /// The first elements, as bytes.
    head: [u8; HEAD_LEN],
    /// The index and value of the first element that is too large.
    oversized: Option<(usize, u64)>,
}

impl ListReader {
    /// A reader for a list of this shape.
    #[must_use]
    pub const fn new(list: List) -> Self {
        let assembler = Assembler::new(list.element_bits, list.count, list.layout.is_big_endian());
        Self { list, assembler, index: 0, head: [0; HEAD_LEN], oversized: None }
    }

    /// The index of the element to push next, if one is left.
    #[must_use]
    pub const fn wanted(&self) -> Option<usize> {
        if self.index < self.list.count { Some(self.index) } else { None }
    }

    /// Takes the next element.
    #[inline]
    pub const fn push(&mut self, element: u64) {
        if element as u128 >> self.list.element_bits != 0 && self.oversized.is_none() {
            self.oversized = Some((self.index, element));
        }
        if self.index < HEAD_LEN {
            self.head[self.index] = element as u8;
        }
        self.assembler.insert(self.index, element);
        self.index += 1;
    }

    /// The number that was pushed.
    ///
    /// # Errors
    /// If it or an element is too large.
    #[allow(clippy::result_large_err)] // There is no allocator to box it with.
    #[inline]
    pub const fn finish(&self) -> Result<Number, Message> {
        if let Some((index, element)) = self.oversized {
            let element = Natural::from_u128(element as u128);
            let bits = Count(self.list.element_bits as u128);
            let noun = Text(self.list.layout.noun());
            let args = [noun, Count(index as u128), InRadix(&element, 16), bits, bits];
            return Err(Message::format(OVERSIZED, &args));
        }
        let origin = if self.list.layout.is_bytes() {
            Origin::of_bytes(&self.head, self.list.count)
        } else {
            Origin::Whole
        };
        match self.assembler.finish() {
            Ok(value) => Ok(Number { origin, ..Number::new(value, Form::List(self.list)) }),
            Err(error) => Err(origin.explain_unreadable(Message::of_error(error))),
        }
    }
}

/// The bits that a limb of `type_bits` stands for under `limb_bits = K`.
///
/// # Errors
/// If the type has no such limbs.
#[allow(clippy::result_large_err)] // There is no allocator to box it with.
#[inline]
pub const fn narrowed(type_bits: u32, limb_bits: &Number) -> Result<u32, Message> {
    let bits = limb_bits.value.saturating_u32();
    if 0 < bits && bits <= type_bits {
        return Ok(bits);
    }
    let args = [Count(type_bits as u128), Count(type_bits as u128), Arg::Number(&limb_bits.value)];
    Err(Message::format("a limb of `u{}` has 1 to {} bits, not {}", &args))
}
