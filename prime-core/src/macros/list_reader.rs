//! Reads limbs or bytes as a number.

use super::message::Message;
use super::number::Number;
use super::spelling::{Form, List};
use crate::natural::assemble::Assembler;

/// The caller feeds it the elements, since a `const fn` cannot widen a generic one.
pub struct ListReader {
    list: List,
    assembler: Assembler,
    index: usize,
}

impl ListReader {
    /// For a list of this shape.
    #[must_use]
    pub const fn new(list: List) -> Self {
        let assembler = Assembler::new(list.element_bits, list.count, list.layout.is_big_endian());
        Self { list, assembler, index: 0 }
    }

    /// The index of the element to push next, if one is left.
    #[must_use]
    pub const fn wanted(&self) -> Option<usize> {
        if self.index < self.list.count { Some(self.index) } else { None }
    }

    /// Takes the next element.
    pub const fn push(&mut self, element: u64) {
        self.assembler.place(self.index, element);
        self.index += 1;
    }

    /// The number that was pushed.
    ///
    /// # Errors
    /// If it is too large.
    #[allow(clippy::result_large_err)] // There is no allocator to box it with.
    pub const fn finish(&self) -> Result<Number, Message> {
        match self.assembler.finish() {
            Ok(value) => Ok(Number::new(value, Form::List(self.list))),
            Err(error) => Err(Message::of_error(error)),
        }
    }
}
