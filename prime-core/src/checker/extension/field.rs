//! Schoolbook arithmetic, the same for every tower.

use super::tower::Tower;
use crate::checker::metered::Metered;
use crate::natural::number::Natural;
use crate::natural::ops;

/// The top field of a tower. Once the budget is spent, its results mean nothing.
pub(crate) struct Field<'a, 'p> {
    pub(crate) arith: &'a mut Metered<'p>,
    pub(crate) tower: &'a Tower,
    /// Whether a product has needed the right side of an entry that has none yet.
    pub(crate) has_overflowed: bool,
}

impl Field<'_, '_> {
    /// The coefficient of `a` with this index, over the field of this height.
    #[inline]
    pub(crate) const fn coefficient(
        &mut self,
        a: &Natural,
        height: usize,
        index: usize,
    ) -> Natural {
        let len = self.tower.degrees[height] * self.tower.stride;
        if self.arith.charge_copy(2 * len) {
            ops::limbs_at(a, index * len, len)
        } else {
            Natural::ZERO
        }
    }

    /// Gives `a` a coefficient above those that it has. The steps are charged with the call of
    /// `coefficient` that comes before.
    #[inline]
    const fn append(&self, a: &mut Natural, height: usize, index: usize, coefficient: &Natural) {
        ops::append_at(a, index * self.tower.degrees[height] * self.tower.stride, coefficient);
    }

    /// The degree of the field of this height over the one below it.
    pub(super) const fn step_degree(&self, height: usize) -> usize {
        self.tower.degrees[height] / self.tower.degrees[height - 1]
    }

    #[inline]
    pub(crate) const fn add(&mut self, a: &Natural, b: &Natural) -> Natural {
        let (mut sum, mut index) = (Natural::ZERO, 0);
        let longer = if a.limb_count() < b.limb_count() { b } else { a };
        while index * self.tower.stride < longer.limb_count() && !self.arith.exhausted {
            let (x, y) = (self.coefficient(a, 0, index), self.coefficient(b, 0, index));
            let coefficient = match (x.is(0), y.is(0)) {
                (true, _) => y,
                (_, true) => x,
                _ => self.arith.add(&x, &y),
            };
            self.append(&mut sum, 0, index, &coefficient);
            index += 1;
        }
        sum
    }

    /// The element that has the coefficients of `a`, in the least field that holds it, in the
    /// opposite order.
    #[inline]
    pub(crate) const fn reversed(&mut self, a: &Natural) -> Natural {
        let (count, mut reversed, mut index) = (self.tower.degree_of(a), Natural::ZERO, 0);
        while index < count {
            let coefficient = self.coefficient(a, 0, count - 1 - index);
            self.append(&mut reversed, 0, index, &coefficient);
            index += 1;
        }
        reversed
    }

    #[inline]
    pub(crate) const fn negate(&mut self, a: &Natural) -> Natural {
        self.mul(&ops::predecessor(self.arith.p), a)
    }

    #[inline]
    pub(crate) const fn mul(&mut self, a: &Natural, b: &Natural) -> Natural {
        if !self.arith.charge_copy(0) || a.is(0) || b.is(0) {
            return Natural::ZERO;
        }
        match (self.tower.height_of(a), self.tower.height_of(b)) {
            _ if b.is(1) => a.copy(),
            (0, 0) => self.arith.mul(a, b),
            (low, high) if low < high => self.scale(b, high, a),
            (high, low) if low < high => self.scale(a, high, b),
            (height, _) => self.mul_at(a, b, height),
        }
    }

    /// Multiplies each coefficient of `a`, which has this height, by a `factor` of a lower field.
    #[inline]
    const fn scale(&mut self, a: &Natural, height: usize, factor: &Natural) -> Natural {
        let (mut product, mut index) = (Natural::ZERO, 0);
        while index < self.step_degree(height) {
            let coefficient = self.coefficient(a, height - 1, index);
            let coefficient = self.mul(factor, &coefficient);
            self.append(&mut product, height - 1, index, &coefficient);
            index += 1;
        }
        product
    }

    /// Horner's rule in the name of this height, over the coefficients of `a`.
    #[inline]
    const fn mul_at(&mut self, a: &Natural, b: &Natural, height: usize) -> Natural {
        let (mut product, mut index) = (Natural::ZERO, self.step_degree(height));
        while index > 0 {
            index -= 1;
            let coefficient = self.coefficient(a, height - 1, index);
            let (shifted, row) = (self.times_name(&product, height), self.mul(&coefficient, b));
            product = self.add(&shifted, &row);
        }
        product
    }

    /// Moves each coefficient up by one, and has the entry's right side bring the top one back.
    #[inline]
    const fn times_name(&mut self, a: &Natural, height: usize) -> Natural {
        let (tower, last) = (self.tower, self.step_degree(height) - 1);
        let (top, mut shifted) = (self.coefficient(a, height - 1, last), Natural::ZERO);
        let kept_limbs = last * tower.degrees[height - 1] * tower.stride;
        self.arith.charge_copy(2 * kept_limbs);
        self.append(&mut shifted, height - 1, 1, &ops::limbs_at(a, 0, kept_limbs));
        if top.is(0) {
            return shifted;
        }
        self.has_overflowed |= tower.is_open && height == tower.height;
        let wrapped = self.mul(&top, &tower.right_sides[height - 1]);
        self.add(&shifted, &wrapped)
    }

    /// A power of an element. The exponent may have any size, unless the base is 0.
    #[inline]
    pub(crate) const fn pow(&mut self, base: &Natural, exponent: &Natural) -> Natural {
        let (degree, mut exponent) = (self.tower.degree_of(base), exponent.copy());
        if exponent.compare(self.arith.p).is_ge() && !self.tower.is_polynomial(base) {
            let order = self.group_order(degree);
            exponent = self.arith.div_rem(&exponent, &order).1;
        }
        if degree == 1 {
            return self.arith.pow(base, &exponent);
        }
        let (mut power, mut bit) = (Natural::from_u64(1), exponent.bits() as usize);
        while bit > 0 && !self.arith.exhausted && !self.has_overflowed {
            bit -= 1;
            power = self.mul(&power, &power);
            if exponent.padded_limbs()[bit / 64] >> (bit % 64) & 1 == 1 {
                power = self.mul(base, &power);
            }
        }
        power
    }

    /// The last name plus the element whose coefficients are the digits of `index` in a small
    /// radix.
    #[inline]
    pub(crate) const fn small_element(&mut self, mut index: u64) -> Natural {
        let radix = if let Some(p @ ..64) = self.arith.p.to_u64() { p } else { 64 };
        let (mut element, mut position) = (self.tower.name(self.tower.height - 1), 0);
        while index > 0 && position < self.tower.degree() {
            let term = self.mul(&Natural::from_u64(index % radix), &self.tower.unit(position));
            (element, index, position) = (self.add(&element, &term), index / radix, position + 1);
        }
        element
    }

    /// p^`degree` - 1.
    #[inline]
    pub(crate) const fn group_order(&mut self, degree: usize) -> Natural {
        let p = self.arith.p;
        if degree == 1 {
            return ops::predecessor(p);
        }
        self.arith.charge_schoolbook(degree * p.limb_count() + 32, degree * p.limb_count());
        ops::predecessor(&ops::pow(p, degree as u32).expect("the limits of a tower hold"))
    }
}
