//! A number in a call: the operand, or the value of an option.

use super::message::{Arg, Message};
use super::origin::Origin;
use super::spelling::Form;
use crate::natural::number::Natural;
use crate::natural::ops;
use crate::natural::parse::{Notation, parse};

/// The longest named string or list. Reading more bytes or elements could use up the steps of const
/// evaluation.
pub const MAX_CONST_LEN: usize = 32_768;

/// A number, with how it was written.
#[derive(Clone)]
pub struct Number {
    /// The number without its sign.
    pub value: Natural,
    /// Whether the number is below 0, which only some options allow.
    pub negative: bool,
    /// The kind of expression that the number came from.
    pub form: Form,
    /// The radix that the number is shown in: 2, 8, 10 or 16.
    pub radix: u32,
    /// Whether the macro knows it too.
    pub is_known: bool,
    /// Whether the number is a constant of a signed type.
    pub is_signed: bool,
    /// What the number was put together from, if that could surprise.
    pub origin: Origin,
}

/// What the form of a modulus means for Montgomery arithmetic.
#[derive(Clone, Copy)]
pub(crate) struct ModulusWidth {
    /// The whole width of the modulus's type, or else its bits rounded up to limbs.
    pub(crate) radix_bits: u32,
    /// The width of a limb or of the modulus's type, or else 64.
    pub(crate) word_bits: u32,
}

impl Number {
    pub(crate) const ZERO: Self = Self::new(Natural::ZERO, Form::Integer(None));

    /// A number that is not negative, in hex if it is a list and else in decimal.
    #[must_use]
    pub const fn new(value: Natural, form: Form) -> Self {
        let radix = if matches!(form, Form::List(_)) { 16 } else { 10 };
        Self {
            value,
            negative: false,
            form,
            radix,
            is_known: false,
            is_signed: false,
            origin: Origin::Whole,
        }
    }

    /// The index of a loop, as a number in a formula.
    #[must_use]
    #[inline]
    pub const fn of_index(index: usize) -> Self {
        Self::new(Natural::from_u64(index as u64), Form::Integer(None))
    }

    /// The string after `hex =` or `dec =`.
    ///
    /// # Errors
    /// As [`Natural::from_hex`].
    #[allow(clippy::result_large_err)] // There is no allocator to box it with.
    #[inline]
    pub const fn from_digits(text: &str, notation: Notation) -> Result<Self, Message> {
        let (origin, radix) = (Origin::of_text(text), notation.radix_of(text));
        match parse(text, notation) {
            Ok(value) => Ok(Self { radix, origin, ..Self::new(value, Form::of_digits(text)) }),
            Err(error) => Err(origin.explain_unreadable(Message::of_error(error))),
        }
    }

    /// The number, written in this radix.
    #[must_use]
    pub const fn in_radix(self, radix: u32) -> Self {
        Self { radix, ..self }
    }

    /// The number, with the mark that the macro knows it too.
    #[must_use]
    pub const fn as_known(&self) -> Self {
        Self { is_known: true, ..self.copy() }
    }

    /// The width of the number as a modulus, or `None` if its form is unknown.
    pub(crate) const fn width(&self) -> Option<ModulusWidth> {
        let (radix_bits, word_bits) = match self.form {
            Form::Unknown => return None,
            Form::Integer(Some(bits)) => (bits, bits),
            Form::List(list) if list.layout.is_bytes() => (list.bits() as u32, 64),
            Form::List(list) => (list.bits() as u32, list.element_bits),
            _ => (self.value.bits().next_multiple_of(64), 64),
        };
        Some(ModulusWidth { radix_bits, word_bits })
    }

    pub(crate) const fn copy(&self) -> Self {
        self.with_value(&self.value)
    }

    /// Another number, as if it were written as this one is.
    pub(crate) const fn with_value(&self, value: &Natural) -> Self {
        Self { value: value.copy(), ..*self }
    }

    /// The number as the argument of a message, in its own radix.
    #[must_use]
    pub const fn shown(&self) -> Arg<'_> {
        if self.negative { Arg::Negated(&self.value, self.radix) } else { self.like(&self.value) }
    }

    /// This number as a literal that the macro can evaluate, whatever the operand's type.
    #[inline]
    pub(crate) const fn as_literal(&self) -> Arg<'_> {
        if self.negative {
            return self.shown();
        }
        let form = if self.value.bits() > 64 { Form::Formula } else { Form::Integer(None) };
        Arg::Source(&self.value, form, self.radix)
    }

    /// Another number, to stand where this one does.
    pub(crate) const fn replacement(&self, negative: bool, value: &Natural) -> Self {
        Self { negative, ..self.with_value(value) }
    }

    /// A number for a residue, to stand where this one does. A signed type takes the one nearest to
    /// 0.
    #[inline]
    pub(crate) const fn congruent(&self, residue: &Natural, modulus: &Natural) -> Self {
        let opposite = ops::abs_diff(modulus, residue);
        let negative = self.is_signed && opposite.compare(residue).is_le();
        self.replacement(negative, if negative { &opposite } else { residue })
    }

    /// Whether the number's type holds it. A literal can take any type.
    #[inline]
    pub(crate) const fn fits(&self) -> bool {
        match self.form {
            Form::List(list) => !self.negative && list.holds(&self.value),
            Form::Integer(Some(bits)) if self.negative && !self.is_known => {
                self.is_signed && ops::predecessor(&self.value).bits() < bits
            }
            Form::Integer(Some(bits)) => {
                self.is_known || self.value.bits() + self.is_signed as u32 <= bits
            }
            Form::Digits { .. } => !self.negative,
            _ => true,
        }
    }

    /// The number as source code of its own form, to be pasted.
    pub(crate) const fn source(&self) -> Arg<'_> {
        if self.negative { self.shown() } else { Arg::Source(&self.value, self.form, self.radix) }
    }

    pub(crate) const fn has_radix(&self) -> bool {
        self.is_known || !self.is_integer()
    }

    pub(crate) const fn is_integer(&self) -> bool {
        matches!(self.form, Form::Integer(_))
    }

    /// Another number, shown as this one is.
    pub(crate) const fn like<'a>(&self, n: &'a Natural) -> Arg<'a> {
        Arg::InRadix(n, self.radix)
    }
}
