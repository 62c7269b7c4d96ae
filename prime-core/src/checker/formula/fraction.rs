//! The values of formulas, and the operators on them in each domain.

use super::signed::{DIVISION_BY_ZERO, Operator, Signed};
use crate::checker::extension::field::Field;
use crate::natural::number::Natural;
use crate::natural::ops;

/// An integer, or a quotient of elements of the field. Quotients are compared by cross-multiplying,
/// so an inverse is needed only to show one.
pub(crate) struct Fraction {
    pub(crate) numerator: Signed,
    /// The denominator, or `None` for 1. It is never 0, unless the budget is spent.
    pub(crate) denominator: Option<Natural>,
    /// Whether the value is one number, or the coefficients of an element, and such a number was
    /// not between -p and p. The result of any operator counts as reduced.
    pub(crate) is_unreduced: bool,
}

type Applied = Result<(), &'static str>;

impl Fraction {
    pub(super) const ZERO: Self = Self {
        numerator: Signed::new(false, Natural::ZERO),
        denominator: None,
        is_unreduced: false,
    };

    pub(super) const fn whole(magnitude: Natural) -> Self {
        Self {
            numerator: Signed { negative: false, magnitude },
            denominator: None,
            is_unreduced: false,
        }
    }

    #[inline(never)]
    pub(super) const fn read_digits(&mut self, digits: &[u8]) {
        self.numerator = Signed::new(false, super::digits::value(digits));
    }

    #[inline(never)]
    pub(super) const fn negate<const IN_FIELD: bool>(&mut self, field: &mut Field<'_, '_>) {
        self.is_unreduced = false;
        let Signed { negative, magnitude } = &mut self.numerator;
        if IN_FIELD {
            *magnitude = in_field!(field.negate(magnitude));
        } else {
            *negative ^= !magnitude.is(0);
        }
    }

    #[inline(never)]
    pub(super) const fn apply<const IN_FIELD: bool>(
        &mut self,
        field: &mut Field<'_, '_>,
        operator: Operator,
        right: &Self,
    ) -> Applied {
        self.is_unreduced = false;
        if IN_FIELD {
            return self.apply_in_field(field, operator, right);
        }
        let (a, b) = self.numerator.cost(operator, &right.numerator);
        if field.arith.charge_schoolbook(a, b) {
            self.numerator = attempt!(self.numerator.apply(operator, &right.numerator));
        }
        Ok(())
    }

    #[inline]
    const fn apply_in_field(
        &mut self,
        field: &mut Field<'_, '_>,
        operator: Operator,
        right: &Self,
    ) -> Applied {
        let (a, b) = (&self.numerator.magnitude, &right.numerator.magnitude);
        let (numerator, divisor) = match operator {
            Operator::Pow => return self.raise(field, &right.numerator),
            Operator::Mul => (in_field!(field.mul(a, b)), right.denominator.as_ref()),
            Operator::Div if b.is(0) => return Err(DIVISION_BY_ZERO),
            Operator::Div => (times(field, a, right.denominator.as_ref()), Some(b)),
            Operator::Add | Operator::Sub => {
                let (a, b) = self.cross(field, right);
                let b = if let Operator::Sub = operator { in_field!(field.negate(&b)) } else { b };
                (in_field!(field.add(&a, &b)), right.denominator.as_ref())
            }
            _ => return Err("this operator is not one of the field"),
        };
        self.numerator.magnitude = numerator;
        if let Some(divisor) = divisor {
            self.denominator = Some(times(field, divisor, self.denominator.as_ref()));
        }
        Ok(())
    }

    /// Raises the element to a power, and takes 0^0 as 1.
    #[inline]
    const fn raise(&mut self, field: &mut Field<'_, '_>, exponent: &Signed) -> Applied {
        let (base, mut count) = (&mut self.numerator.magnitude, &exponent.magnitude);
        if base.is(0) && !count.is(0) {
            return if exponent.negative { Err(DIVISION_BY_ZERO) } else { Ok(()) };
        }
        let reduced;
        if field.tower.height == 0 && count.compare(field.arith.p).is_ge() {
            reduced = field.arith.div_rem(count, &ops::predecessor(field.arith.p)).1;
            count = &reduced;
        }
        *base = in_field!(field.pow(base, count));
        if let Some(denominator) = &mut self.denominator {
            *denominator = in_field!(field.pow(denominator, count));
        }
        if exponent.negative {
            let other = times(field, &Natural::from_u128(1), self.denominator.as_ref());
            self.denominator = Some(core::mem::replace(base, other));
        }
        Ok(())
    }

    /// The numerators of two elements over their common denominator.
    #[inline]
    pub(crate) const fn cross(
        &self,
        field: &mut Field<'_, '_>,
        other: &Self,
    ) -> (Natural, Natural) {
        (
            times(field, &self.numerator.magnitude, other.denominator.as_ref()),
            times(field, &other.numerator.magnitude, self.denominator.as_ref()),
        )
    }

    /// The integer, or the element without a denominator.
    #[inline]
    pub(crate) const fn reduced(&self, field: &mut Field<'_, '_>) -> Signed {
        let Signed { negative, magnitude } = &self.numerator;
        let Some(denominator) = &self.denominator else {
            return Signed::new(*negative, magnitude.copy());
        };
        let inverse = in_field!(field.invert(denominator));
        Signed::new(false, in_field!(field.mul(magnitude, &inverse)))
    }
}

#[inline]
const fn times(field: &mut Field<'_, '_>, a: &Natural, factor: Option<&Natural>) -> Natural {
    if let Some(factor) = factor { in_field!(field.mul(a, factor)) } else { a.copy() }
}
