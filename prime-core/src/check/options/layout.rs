//! What limbs or bytes would stand for if they were read in another way.

use crate::check::modulus::Modulus;
use crate::natural::number::Natural;
use crate::written::list_reader::ListReader;
use crate::written::message::Arg::{Count, Text};
use crate::written::message::Message;
use crate::written::number::Number;
use crate::written::spelling::{Form, List};

/// The value of a list in the opposite order, and the keyword for that order.
#[inline]
pub(super) const fn reversed(
    m: &mut Modulus<'_>,
    number: &Number,
) -> Option<(Natural, &'static str)> {
    let Form::List(list) = number.form else { return None };
    let other = List { layout: list.layout.opposite(), ..list };
    match reread(m, &number.value, list, other) {
        Some(value) => Some((value, other.layout.keyword())),
        None => None,
    }
}

/// How a list would have the right value.
pub(crate) struct OtherLayout {
    /// To follow "the value is right".
    pub(crate) mix_up: &'static str,
    /// What to write, with `..` for the list.
    pub(crate) form: Message,
}

/// Tries the opposite order, and the operand's limb width.
#[inline]
pub(crate) const fn other_layout(
    m: &mut Modulus<'_>,
    given: &Number,
    right: &Natural,
) -> Option<OtherLayout> {
    let Form::List(list) = given.form else { return None };
    let narrow = match m.operand.form {
        Form::List(like) if !like.layout.is_bytes() && !list.layout.is_bytes() => like.element_bits,
        _ => list.element_bits,
    };
    let mut others: &[_] = &[
        (list.layout.opposite(), list.element_bits, "in the opposite order"),
        (list.layout, narrow, "in the operand's limb width"),
        (list.layout.opposite(), narrow, "in the opposite order and the operand's limb width"),
    ];
    while let [(layout, element_bits, mix_up), ref rest @ ..] = *others {
        let other = List { layout, element_bits, ..list };
        if matches!(reread(m, &given.value, list, other), Some(it) if it.compare(right).is_eq()) {
            // Limbs after a keyword have the whole width of their type, which is `u64` by default.
            let is_whole = layout.is_bytes() || element_bits == u64::BITS;
            let template = if is_whole { "({} = ..)" } else { "({} = .., limb_bits = {})" };
            let form =
                Message::format(template, &[Text(layout.keyword()), Count(element_bits as u128)]);
            return Some(OtherLayout { mix_up, form });
        }
        others = rest;
    }
    None
}

#[inline]
const fn reread(m: &mut Modulus<'_>, value: &Natural, list: List, other: List) -> Option<Natural> {
    if !m.arith.afford_steps(24 * list.count as u64) {
        return None;
    }
    let mut reader = ListReader::new(other);
    while let Some(index) = reader.wanted() {
        reader.push(list.element(value, index));
    }
    match reader.finish() {
        Ok(number) => Some(number.value),
        Err(_) => None,
    }
}
