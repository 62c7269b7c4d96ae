//! The constants of Montgomery form: `r`, `r2`, `r3` and `inv`, for the radix R = 2^K.

use super::layout::other_layout;
use crate::arith::slice;
use crate::arith::word::inverse_mod_2_128;
use crate::check::failure::Failure;
use crate::check::modulus::Modulus;
use crate::natural::number::Natural;
use crate::natural::ops;
use crate::written::message::Arg::{Count, Text};
use crate::written::number::Number;
use crate::written::spelling::Form;

/// Room for a modulus of 16,384 bits in limbs that leave bits unused.
const MAX_RADIX_BITS: u32 = 32_000;

/// How far above the bits of p to look for the radix that a wrong constant belongs to.
const OTHER_RADIXES: u32 = 128;

const POWERS: [&str; 3] = ["R", "R^2", "R^3"];
const OPTIONS: [&str; 3] = ["r", "r2", "r3"];

#[inline]
pub(crate) const fn radix_bits(m: &mut Modulus<'_>, given: Option<&Number>) -> u32 {
    if let Some(given) = given { given.value.saturating_u32() } else { m.width().radix_bits }
}

pub(crate) const USUAL_RADIXES: u32 = 4;

/// The bits of a radix that libraries choose: whole words, or as few as hold p, as in ark-ff's
/// `SmallFp`.
#[inline]
pub(crate) const fn usual_radix(p: &Natural, index: u32) -> u32 {
    if index + 1 < USUAL_RADIXES { p.bits().next_multiple_of(32) + 32 * index } else { p.bits() }
}

/// For a hint, which may guess where the form is unseen.
#[inline]
pub(crate) const fn likely_radix(operand: &Number) -> u32 {
    match operand.width() {
        Some(width) => width.radix_bits,
        None => operand.value.bits().next_multiple_of(64),
    }
}

/// Says which settings give R = 2^`bits`, after the words for `what` is then so.
#[inline]
pub(crate) const fn hint_at_radix(
    m: &Modulus<'_>,
    failure: &mut Failure,
    (what, bits): (&str, u32),
    has_montgomery: bool,
) {
    let template = match m.operand.width() {
        _ if has_montgomery => "{} for R = 2^{}: did you mean `radix_bits = {}`?",
        Some(width) if width.radix_bits == bits => {
            "{} in Montgomery form, for R = 2^{}: add `montgomery`"
        }
        _ => "{} in Montgomery form: add `montgomery, radix_bits = {}`",
    };
    m.hint(failure, template, &[Text(what), Count(bits as u128), Count(bits as u128)]);
}

/// Whether there is a Montgomery form with this `radix_bits`.
#[inline]
pub(crate) const fn check_radix(m: &mut Modulus<'_>, given: Option<&Number>) -> Option<Failure> {
    require!(check_odd(m));
    if matches!(radix_bits(m, given), 1..=MAX_RADIX_BITS) {
        return None;
    }
    m.fail("R must be 2^K for a K from 1 to 32,000; set it with `radix_bits = K`", &[])
}

#[inline]
const fn check_odd(m: &mut Modulus<'_>) -> Option<Failure> {
    if m.p.is_odd() {
        None
    } else {
        m.fail("2 has no Montgomery form, which needs an odd modulus", &[])
    }
}

#[inline]
pub(crate) const fn r(
    m: &mut Modulus<'_>,
    given: &Number,
    radix: Option<&Number>,
) -> Option<Failure> {
    power_of_radix(m, given, 0, radix)
}

#[inline]
pub(crate) const fn r2(
    m: &mut Modulus<'_>,
    given: &Number,
    radix: Option<&Number>,
) -> Option<Failure> {
    power_of_radix(m, given, 1, radix)
}

#[inline]
pub(crate) const fn r3(
    m: &mut Modulus<'_>,
    given: &Number,
    radix: Option<&Number>,
) -> Option<Failure> {
    power_of_radix(m, given, 2, radix)
}

/// `index` is that of the power in `POWERS`.
#[inline]
const fn power_of_radix(
    m: &mut Modulus<'_>,
    given: &Number,
    index: usize,
    radix: Option<&Number>,
) -> Option<Failure> {
    require!(check_radix(m, radix));
    let (operand, bits) = (m.operand, radix_bits(m, radix));
    let right = radix_power(m, bits, index);
    if !given.negative && given.value.compare(&right).is_eq() {
        return None;
    }
    let offered = given.replacement(false, &right);
    let args = [Text(POWERS[index]), operand.shown(), Count(bits as u128), offered.source(operand)];
    let mut failure = m.failure("this is not {} modulo {}\tfor R = 2^{} that is {}", &args);
    m.hint_at_fit(&mut failure, &offered);
    let residue = m.arith.residue(given);
    if residue.compare(&right).is_eq() {
        m.hint(&mut failure, "the value is congruent to that, but not fully reduced", &[]);
        return Some(failure);
    }
    if let Some(other) = other_layout(m, given, &right) {
        let args = [Text(other.mix_up), Text(OPTIONS[index]), Text(other.form.as_str())];
        m.hint(&mut failure, "the value is right {}: did you mean `{} = {}`?", &args);
    }
    if let Some(other) = other_power(m, &residue, bits) {
        let args = [Text(POWERS[other]), Text(OPTIONS[other])];
        m.hint(&mut failure, "the value is {}: did you mean `{} =`?", &args);
    }
    if let Some(other) = other_radix(m, &residue, index) {
        hint_at_radix(m, &mut failure, ("the value is right", other), true);
    }
    Some(failure)
}

/// The power with this index in `POWERS`, for R = 2^`bits`.
#[inline]
pub(crate) const fn radix_power(m: &mut Modulus<'_>, bits: u32, index: usize) -> Natural {
    let r = m.arith.shl(&Natural::from_u128(1), bits);
    m.arith.pow(&r, &Natural::from_u128(index as u128 + 1))
}

#[inline]
const fn other_power(m: &mut Modulus<'_>, residue: &Natural, bits: u32) -> Option<usize> {
    let mut index = 0;
    while index < POWERS.len() {
        if radix_power(m, bits, index).compare(residue).is_eq() {
            return Some(index);
        }
        index += 1;
    }
    None
}

/// Modulo a Mersenne prime many radixes fit, so a whole number of words is preferred.
#[inline]
const fn other_radix(m: &mut Modulus<'_>, residue: &Natural, index: usize) -> Option<u32> {
    let (least, mut found) = (m.p.bits(), None);
    let (mut bits, mut power) = (least, radix_power(m, least, index));
    while bits <= least + OTHER_RADIXES {
        if power.compare(residue).is_eq() {
            if bits % 16 == 0 {
                return Some(bits);
            }
            found = if found.is_none() { Some(bits) } else { found };
        }
        (bits, power) = (bits + 1, m.arith.mul(&power, &Natural::from_u128(2 << index)));
    }
    found
}

#[inline]
pub(crate) const fn inv(m: &mut Modulus<'_>, given: &Number) -> Option<Failure> {
    let operand = m.operand;
    require!(check_odd(m));
    let width = m.width().word_bits;
    let (inverse, right) =
        (inverse_mod_2_128(slice::low_u128(m.p.as_le_limbs())), negated_inverse(m.p, width));
    if is_word(given, right, width) {
        return None;
    }
    let word = ops::power_of_two(width).expect("it has at most 128 bits");
    let offered = given.congruent(&Natural::from_u128(right), &word);
    let args = [Count(width as u128), operand.shown(), offered.source(operand)];
    let mut failure = m.failure("this is not -1/p modulo 2^{} for p = {}\tthat is {}", &args);
    m.hint_at_fit(&mut failure, &offered);
    if is_word(given, inverse, width) {
        let negated = given.replacement(!given.negative, &given.value);
        let check = match given.form {
            Form::Integer(Some(bits)) if bits == width && !given.seen => Text("X.wrapping_neg()"),
            Form::Integer(Some(..128)) if !given.seen => Text("-(X as i128)"),
            _ => negated.shown(),
        };
        m.hint(
            &mut failure,
            "the value is +1/p; if your code keeps that, check `inv = {}`",
            &[check],
        );
    } else if let Some((other, sign)) = other_width(given, inverse) {
        let template = "the value is {}1/p modulo 2^{}; the width is that of the operand's type or limbs, \
            which a suffix or `limb_bits` sets";
        m.hint(&mut failure, template, &[Text(sign), Count(other as u128)]);
    }
    Some(failure)
}

/// -1/p modulo 2^`width`.
#[inline]
pub(crate) const fn negated_inverse(p: &Natural, width: u32) -> u128 {
    inverse_mod_2_128(slice::low_u128(p.as_le_limbs())).wrapping_neg() & u128::MAX >> (128 - width)
}

/// Whether `given` is the lowest `width` bits of `word`, as an unsigned or a signed integer.
#[inline]
const fn is_word(given: &Number, word: u128, width: u32) -> bool {
    let wanted =
        if given.negative { word.wrapping_neg() } else { word } & u128::MAX >> (128 - width);
    matches!(given.value.to_u128(), Some(value) if value == wanted)
}

/// A usual width, and a sign, for which `given` is an inverse of p.
#[inline]
const fn other_width(given: &Number, inverse: u128) -> Option<(u32, &'static str)> {
    let mut widths: &[u32] = &[32, 64, 128, 16, 52, 51, 29];
    while let [width, rest @ ..] = widths {
        if is_word(given, inverse.wrapping_neg(), *width) {
            return Some((*width, "-"));
        }
        if is_word(given, inverse, *width) {
            return Some((*width, "+"));
        }
        widths = rest;
    }
    None
}
