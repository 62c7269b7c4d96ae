//! The right value of a constant, spelled so that it can be pasted.

use super::context::Context;
use super::failure::Failure;
use crate::checker::costs;
use crate::checker::written::message::Arg::{self, Count, Text};
use crate::checker::written::message::Message;
use crate::checker::written::number::Number;
use crate::checker::written::spelling::Form;
use crate::natural::number::Natural;
use crate::natural::ops;

/// The most bits of an integer that is shown in decimal. A longer one takes many steps to convert,
/// and is shown with a gap anyway.
const MAX_DECIMAL_BITS: u32 = 1024;

impl Context<'_> {
    /// Suggests the residue `right` for `given`, which is in Montgomery form unless `radix_bits` is
    /// 0. `what` describes the suggestion, as in "the least generator".
    #[inline]
    pub(super) const fn suggest_residue(
        &mut self,
        failure: &mut Failure,
        (what, right): (&str, &Natural),
        (given, radix_bits): (&Number, u32),
    ) {
        let plain = given.congruent(right, self.p);
        let mut text = spelled_with_integer(&plain);
        // Code with signed residues keeps either the least or the one nearest to 0.
        let other = plain.replacement(!plain.negative, &ops::abs_diff(self.p, &plain.value));
        if given.is_signed && !right.is(0) && other.fits() {
            text.append(", or {}", &[Text(spelled(&other).as_str())]);
        }
        if radix_bits == 0 {
            self.hint(failure, "{} is {}", &[Text(what), Text(text.as_str())]);
            return self.note_misfit(failure, &plain);
        }
        let raw = given.congruent(&self.arith.shl(right, radix_bits), self.p);
        self.suggest_in_both_forms(failure, what, [&text, &spelled(&raw)], radix_bits);
        self.note_misfit(failure, &raw);
    }

    /// Suggests a number to which Montgomery form does not apply.
    #[inline]
    pub(super) const fn suggest(&self, failure: &mut Failure, what: &str, right: &Number) {
        self.hint(failure, "{} is {}", &[Text(what), Text(spelled_with_integer(right).as_str())]);
        self.note_misfit(failure, right);
    }

    /// Suggests a value in plain form and in Montgomery form. A check sees only the second, and
    /// many programs write the first and convert it.
    #[inline]
    pub(super) const fn suggest_in_both_forms(
        &self,
        failure: &mut Failure,
        what: &str,
        [plain, raw]: [&Message; 2],
        radix_bits: u32,
    ) {
        const BOTH: &str = "in plain form, {} is {}\n\
            in Montgomery form for R = 2^{}, to write where nothing converts it, that is {}";
        let bits = Count(radix_bits as u128);
        self.hint(failure, BOTH, &[Text(what), Text(plain.as_str()), bits, Text(raw.as_str())]);
    }

    /// Shows the `plain` form of a wrong value. The blanks put its digits above those of the right
    /// value on the next line.
    #[inline]
    pub(super) const fn note_found_in_plain_form(&self, failure: &mut Failure, plain: &Message) {
        self.hint(failure, "in plain form, its value is       {}", &[Text(plain.as_str())]);
    }

    /// A residue, or the coefficients of an element of an extension.
    #[inline]
    pub(super) const fn shown_element(&mut self, element: &Natural) -> Message {
        let count = self.tower.degree_of(element);
        if count == 1 {
            return Message::format("{}", &[self.readable(element).shown()]);
        }
        let (mut list, mut index) = (Message::new("(coefficients = ["), 0);
        let steps = costs::SHOW_PER_LIMB * self.p.limb_count() as u64;
        while index < count && self.arith.charge_steps(steps) {
            let coefficient = self.field().coefficient(element, 0, index);
            index += 1;
            let template = if index < count { "{}, " } else { "{}])" };
            list.append(template, &[self.readable(&coefficient).shown()]);
        }
        list
    }

    /// A residue just below p reads best as a negative number.
    #[inline]
    const fn readable(&self, residue: &Natural) -> Number {
        let opposite = ops::abs_diff(self.p, residue);
        let negative = 4 * opposite.bits() < self.p.bits();
        let value = if negative { &opposite } else { residue };
        self.in_readable_radix(Number::ZERO.replacement(negative, value))
    }

    /// A small number reads best in decimal, and a large one as the operand does.
    #[inline]
    pub(super) const fn in_readable_radix(&self, number: Number) -> Number {
        let radix = if number.value.bits() <= 32 { 10 } else { self.operand.radix };
        number.in_radix(radix)
    }

    /// A number that was found, in its own radix. That of a named integer cannot be seen, and is
    /// taken from the operand.
    #[inline]
    pub(super) const fn as_found(&self, given: &Number) -> Number {
        given.copy().in_radix(if given.has_radix() { given.radix } else { self.operand.radix })
    }

    /// Says that the suggestion is one of several right values.
    #[inline]
    pub(super) const fn note_choice(&self, failure: &mut Failure) {
        const CHOICE: &str =
            "other values would pass too, and other constants may depend on the choice";
        self.hint(failure, CHOICE, &[]);
    }

    #[inline]
    pub(super) const fn note_misfit(&self, failure: &mut Failure, suggested: &Number) {
        if !suggested.fits() {
            self.hint(failure, "it does not fit the type that the value has now", &[]);
        }
    }
}

/// `n` as source code. The source of a named integer cannot be seen, so that comes in hex too.
#[inline]
pub(super) const fn spelled(n: &Number) -> Message {
    let mut message = Message::format("{}", &[n.source()]);
    if matches!(n.form, Form::Integer(_)) && !n.is_known && n.value.saturating_u32() > 9 {
        message.append(" ({})", &[n.copy().in_radix(16).source()]);
    }
    message
}

/// `n` as source code, and as an integer too if that is a list or a string of hex digits.
#[inline]
pub(super) const fn spelled_with_integer(n: &Number) -> Message {
    let mut message = spelled(n);
    if matches!(n.form, Form::List(_) | Form::Digits { .. }) && n.radix != 10 && !n.negative {
        let radix = if n.value.bits() <= MAX_DECIMAL_BITS { 10 } else { 16 };
        message.append(" ({})", &[Arg::InRadix(&n.value, radix)]);
    }
    message
}
