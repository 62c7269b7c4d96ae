//! The values of formulas, and the operators on them in each domain.

use super::signed::{DIVISION_BY_ZERO, Operator, Signed};
use crate::metered::Metered;
use crate::natural::number::Natural;
use crate::natural::ops;

/// An integer, or a quotient of least residues. Quotients are compared by cross-multiplying, so an
/// inverse is needed only to show one.
pub(crate) struct Fraction {
    pub(crate) numerator: Signed,
    /// `None` for 1. Never 0, unless the budget is spent.
    denominator: Option<Natural>,
}

type Outcome = Result<(), &'static str>;

impl Fraction {
    pub(super) const ZERO: Self =
        Self { numerator: Signed::new(false, Natural::from_u128(0)), denominator: None };

    #[inline(never)]
    pub(super) const fn negate<const IN_FIELD: bool>(&mut self, arith: &mut Metered<'_>) {
        let Signed { negative, magnitude } = &mut self.numerator;
        if IN_FIELD {
            *magnitude = arith.negate(magnitude);
        } else {
            *negative ^= !magnitude.is(0);
        }
    }

    #[inline(never)]
    pub(super) const fn apply<const IN_FIELD: bool>(
        &mut self,
        arith: &mut Metered<'_>,
        operator: Operator,
        right: &Self,
    ) -> Outcome {
        if IN_FIELD {
            return self.apply_in_field(arith, operator, right);
        }
        let (a, b) = self.numerator.cost(operator, &right.numerator);
        if arith.afford_schoolbook(a, b) {
            self.numerator = attempt!(self.numerator.apply(operator, &right.numerator));
        }
        Ok(())
    }

    #[inline]
    const fn apply_in_field(
        &mut self,
        arith: &mut Metered<'_>,
        operator: Operator,
        right: &Self,
    ) -> Outcome {
        let (a, b) = (&self.numerator.magnitude, &right.numerator.magnitude);
        let (numerator, divisor) = match operator {
            Operator::Pow => return self.raise(arith, &right.numerator),
            Operator::Mul => (arith.mul(a, b), right.denominator.as_ref()),
            Operator::Div if b.is(0) => return Err(DIVISION_BY_ZERO),
            Operator::Div => (times(arith, a, right.denominator.as_ref()), Some(b)),
            Operator::Add | Operator::Sub => {
                let (a, b) = self.cross(arith, right);
                let b = if let Operator::Sub = operator { arith.negate(&b) } else { b };
                (arith.add(&a, &b), right.denominator.as_ref())
            }
            _ => return Err("this operator is not one of the field"),
        };
        self.numerator.magnitude = numerator;
        if let Some(divisor) = divisor {
            self.denominator = Some(times(arith, divisor, self.denominator.as_ref()));
        }
        Ok(())
    }

    /// Takes 0^0 as 1.
    #[inline]
    const fn raise(&mut self, arith: &mut Metered<'_>, exponent: &Signed) -> Outcome {
        let (base, mut count) = (&mut self.numerator.magnitude, &exponent.magnitude);
        if base.is(0) && !count.is(0) {
            return if exponent.negative { Err(DIVISION_BY_ZERO) } else { Ok(()) };
        }
        let reduced;
        if count.compare(arith.p).is_ge() {
            reduced = arith.div_rem(count, &ops::predecessor(arith.p)).1;
            count = &reduced;
        }
        *base = arith.pow(base, count);
        if let Some(denominator) = &mut self.denominator {
            *denominator = arith.pow(denominator, count);
        }
        if exponent.negative {
            let other = times(arith, &Natural::from_u128(1), self.denominator.as_ref());
            self.denominator = Some(core::mem::replace(base, other));
        }
        Ok(())
    }

    /// The numerators of two elements over their common denominator.
    #[inline]
    pub(crate) const fn cross(&self, arith: &mut Metered<'_>, other: &Self) -> (Natural, Natural) {
        (
            times(arith, &self.numerator.magnitude, other.denominator.as_ref()),
            times(arith, &other.numerator.magnitude, self.denominator.as_ref()),
        )
    }

    /// The integer, or the least residue.
    #[inline]
    pub(crate) const fn reduced(&self, arith: &mut Metered<'_>) -> Signed {
        let Signed { negative, magnitude } = &self.numerator;
        let Some(denominator) = &self.denominator else {
            return Signed::new(*negative, magnitude.copy());
        };
        let inverse = arith.invert(denominator);
        Signed::new(false, arith.mul(magnitude, &inverse))
    }
}

#[inline]
const fn times(arith: &mut Metered<'_>, a: &Natural, factor: Option<&Natural>) -> Natural {
    if let Some(factor) = factor { arith.mul(a, factor) } else { a.copy() }
}
