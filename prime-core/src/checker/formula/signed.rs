//! The operators of formulas, and their exact arithmetic.
#![allow(clippy::must_use_candidate)]

use crate::arith::limbs::MAX_LIMBS;
use crate::arith::slice;
use crate::checker::written::number::Number;
use crate::checker::written::spelling::Form;
use crate::natural::number::Natural;
use crate::natural::ops;

/// A binary operator of a formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)] // They are named as in `core::ops`.
pub enum Operator {
    Or,
    And,
    Shl,
    Shr,
    Add,
    Sub,
    Mul,
    /// Rust's `/`, which rounds towards zero.
    Div,
    /// `/` in a string, which reads as mathematics and so must leave no remainder.
    ExactDiv,
    Rem,
    Pow,
}

impl Operator {
    /// The operator that a text spells with this character, as Rust does.
    pub(super) const fn from_char(character: char) -> Option<Self> {
        Some(match character {
            '|' => Self::Or,
            '&' => Self::And,
            '+' => Self::Add,
            '-' => Self::Sub,
            '*' => Self::Mul,
            '%' => Self::Rem,
            _ => return None,
        })
    }

    /// The precedence that Rust gives it, from 1 up.
    pub(super) const fn precedence(self) -> u8 {
        match self {
            Self::Or => 1,
            Self::And => 2,
            Self::Shl | Self::Shr => 3,
            Self::Add | Self::Sub => 4,
            Self::Mul | Self::Div | Self::ExactDiv | Self::Rem => 5,
            Self::Pow => 6,
        }
    }

    /// Whether the right side is a count, whose type has no bearing on the type of the result.
    pub const fn takes_count(self) -> bool {
        matches!(self, Self::Shl | Self::Shr | Self::Pow)
    }
}

/// An integer of up to 16,384 bits and a sign.
pub(crate) struct Signed {
    /// Whether the integer is below 0.
    pub(crate) negative: bool,
    /// The absolute value.
    pub(crate) magnitude: Natural,
}

type Computed = Result<Signed, &'static str>;

pub(super) const DIVISION_BY_ZERO: &str = "division by zero";
const TOO_LARGE: &str = "this gives a value over the limit of 16,384 bits";

impl Signed {
    /// `magnitude` or its negative.
    pub(crate) const fn new(negative: bool, magnitude: Natural) -> Self {
        Self { negative: negative && !magnitude.is(0), magnitude }
    }

    pub(crate) const fn compare(&self, other: &Self) -> core::cmp::Ordering {
        match (self.negative, other.negative) {
            (false, false) => self.magnitude.compare(&other.magnitude),
            (true, true) => other.magnitude.compare(&self.magnitude),
            (true, false) => core::cmp::Ordering::Less,
            (false, true) => core::cmp::Ordering::Greater,
        }
    }

    /// The integer, as a number of this form.
    pub(crate) const fn written(&self, form: Form) -> Number {
        Number { negative: self.negative, ..Number::new(self.magnitude.copy(), form) }
    }

    /// `self`, the operator, and `right`.
    ///
    /// # Errors
    /// In words, if there is no such value or it is too large.
    #[inline]
    pub(crate) const fn apply(&self, operator: Operator, right: &Self) -> Computed {
        let (a, b) = (&self.magnitude, &right.magnitude);
        match operator {
            Operator::Add => self.add(right.negative, b),
            Operator::Sub => self.add(!right.negative, b),
            Operator::Mul => fitting(self.negative != right.negative, ops::mul(a, b), TOO_LARGE),
            Operator::Div | Operator::ExactDiv | Operator::Rem => self.divide(operator, right),
            Operator::Shl | Operator::Shr => self.shift(operator, right),
            Operator::Pow => self.pow(right),
            Operator::And | Operator::Or => self.bitwise(operator, right),
        }
    }

    /// The limbs of two numbers whose product takes at least as many steps as `apply`.
    #[inline]
    pub(super) const fn cost(&self, operator: Operator, right: &Self) -> (usize, usize) {
        let (a, b) = (self.magnitude.as_le_limbs().len(), right.magnitude.as_le_limbs().len());
        let count = right.magnitude.saturating_u32();
        let count = if count < Natural::MAX_BITS { count } else { Natural::MAX_BITS };
        match operator {
            Operator::Add | Operator::Sub => (a + b, 0),
            Operator::Shl => (a, count as usize / 64),
            Operator::Shr => (a + 8, 0),
            Operator::Pow => {
                let limbs = self.magnitude.bits() * count / 64;
                let limbs = if limbs < MAX_LIMBS as u32 { limbs as usize } else { MAX_LIMBS };
                (limbs / 2 + 16 * (1 + (count | 1).ilog2() as usize), limbs)
            }
            Operator::And | Operator::Or => (MAX_LIMBS / 4, 0),
            Operator::Mul => (a, b),
            Operator::Div | Operator::ExactDiv | Operator::Rem => (3 * a + 16, b),
        }
    }

    #[inline]
    const fn add(&self, negative: bool, b: &Natural) -> Computed {
        let a = &self.magnitude;
        if self.negative == negative {
            return fitting(negative, ops::add(a, b), TOO_LARGE);
        }
        Ok(Self::new(self.negative == a.compare(b).is_gt(), ops::abs_diff(a, b)))
    }

    #[inline]
    const fn divide(&self, operator: Operator, right: &Self) -> Computed {
        if right.magnitude.is(0) {
            return Err(DIVISION_BY_ZERO);
        }
        let (quotient, remainder) = ops::div_rem(&self.magnitude, &right.magnitude);
        match operator {
            Operator::Rem => Ok(Self::new(self.negative, remainder)),
            Operator::ExactDiv if !remainder.is(0) => Err("this division leaves a remainder"),
            _ => Ok(Self::new(self.negative != right.negative, quotient)),
        }
    }

    #[inline]
    const fn shift(&self, operator: Operator, right: &Self) -> Computed {
        if right.negative {
            return Err("a shift cannot be negative");
        }
        let count = right.magnitude.saturating_u32();
        let Some(factor) = ops::power_of_two(count) else {
            return Err("this shift is over the limit of 16,384 bits");
        };
        if matches!(operator, Operator::Shl) {
            return fitting(self.negative, ops::mul(&self.magnitude, &factor), TOO_LARGE);
        }
        // Rounds down, as Rust does.
        let rounds = self.negative && slice::trailing_zeros(self.magnitude.as_le_limbs()) < count;
        Self::new(self.negative, ops::shr(&self.magnitude, count))
            .add(true, &Natural::from_u128(rounds as u128))
    }

    #[inline]
    const fn pow(&self, right: &Self) -> Computed {
        if right.negative {
            return Err("an exponent cannot be negative");
        }
        let exponent = match right.magnitude.saturating_u32() {
            // Of the powers of 0, 1 and -1 only the parity matters.
            2.. if self.magnitude.bits() < 2 => 2 + right.magnitude.is_odd() as u32,
            exponent => exponent,
        };
        let power =
            if exponent > Natural::MAX_BITS { None } else { ops::pow(&self.magnitude, exponent) };
        let negative = self.negative && exponent % 2 == 1;
        fitting(negative, power, "this power is over the limit of 16,384 bits")
    }

    #[inline]
    const fn bitwise(&self, operator: Operator, right: &Self) -> Computed {
        if self.negative || right.negative {
            return Err("`&` and `|` need values that are not negative");
        }
        let (a, b) = (self.magnitude.padded_limbs(), right.magnitude.padded_limbs());
        let (mut limbs, mut i) = ([0; MAX_LIMBS], 0);
        while i < MAX_LIMBS {
            limbs[i] = if matches!(operator, Operator::And) { a[i] & b[i] } else { a[i] | b[i] };
            i += 1;
        }
        Ok(Self::new(false, Natural::from_fitting(&limbs)))
    }
}

const fn fitting(negative: bool, magnitude: Option<Natural>, error: &'static str) -> Computed {
    match magnitude {
        Some(magnitude) => Ok(Signed::new(negative, magnitude)),
        None => Err(error),
    }
}
