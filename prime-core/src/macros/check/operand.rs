//! Turns what the user wrote into the number to check.

use crate::natural::assemble::Assembler;
use crate::natural::error::NaturalError;
use crate::natural::number::Natural;

/// The number to check.
pub struct Operand {
    /// As the user gave it.
    pub value: Natural,
    /// For limbs and bytes: the value in the opposite order, and the keyword for that order.
    pub(super) reversed: Option<(Natural, &'static str)>,
}

impl Operand {
    /// An operand that has only one reading.
    #[must_use]
    pub const fn plain(value: Natural) -> Self {
        Self { value, reversed: None }
    }
}

/// The keyword before a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)] // Each is named after its keyword.
pub enum Layout {
    LeLimbs,
    BeLimbs,
    LeBytes,
    BeBytes,
}

/// Reads a list in both orders. The caller feeds it the elements, since a `const fn` cannot widen
/// a generic one.
pub struct ListReader {
    given: Assembler,
    reversed: Assembler,
    reversed_keyword: &'static str,
    count: usize,
    index: usize,
}

impl ListReader {
    /// For `count` elements of 8, 32 or 64 bits.
    #[must_use]
    pub const fn new(layout: Layout, element_bits: u32, count: usize) -> Self {
        let (big_endian, reversed_keyword) = match layout {
            Layout::LeLimbs => (false, "be_limbs"),
            Layout::BeLimbs => (true, "le_limbs"),
            Layout::LeBytes => (false, "be_bytes"),
            Layout::BeBytes => (true, "le_bytes"),
        };
        let given = Assembler::new(element_bits, count, big_endian);
        let reversed = Assembler::new(element_bits, count, !big_endian);
        Self { given, reversed, reversed_keyword, count, index: 0 }
    }

    /// The index of the element to push next, if one is left.
    #[must_use]
    pub const fn wanted(&self) -> Option<usize> {
        if self.index < self.count { Some(self.index) } else { None }
    }

    /// Takes the next element.
    pub const fn push(&mut self, element: u64) {
        self.given.place(self.index, element);
        self.reversed.place(self.index, element);
        self.index += 1;
    }

    /// The number that was pushed.
    ///
    /// # Errors
    /// If it is too large.
    pub const fn finish(&self) -> Result<Operand, NaturalError> {
        match (self.given.finish(), self.reversed.finish()) {
            (Ok(value), Ok(reversed)) => {
                Ok(Operand { value, reversed: Some((reversed, self.reversed_keyword)) })
            }
            (Ok(value), Err(_)) => Ok(Operand::plain(value)),
            (Err(error), _) => Err(error),
        }
    }
}
