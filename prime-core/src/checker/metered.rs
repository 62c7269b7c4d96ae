//! Arithmetic modulo a prime that counts its steps.
//!
//! Const evaluation reports `long_running_const_eval` at 2,000,000 steps, and our own message
//! should come first. So each operation here is charged to a budget. Once that is spent they all
//! give 0, and the caller reports that in place of whatever it concludes.

use crate::arith::Word64;
use crate::arith::pow_mod::plain_pow;
use crate::budget::Budget;
use crate::checker::costs;
use crate::checker::written::number::Number;
use crate::natural::number::Natural;
use crate::natural::ops;

/// The most bits of an exponent at which a ring costs more to set up than it saves.
const SHORT_EXPONENT_BITS: u32 = 4;

/// The modulus, with the steps that are left.
pub(crate) struct Metered<'a> {
    pub(crate) p: &'a Natural,
    /// Whether the arithmetic runs in const evaluation.
    pub(crate) is_const_eval: bool,
    pub(crate) budget: Budget,
    /// Whether a charge has exceeded the budget. From then on every charge fails.
    pub(crate) exhausted: bool,
    /// Whether a number of p or more has been taken modulo p.
    pub(crate) has_reduced: bool,
    /// The steps that the caller takes around an operation on words, which has few of its own.
    pub(crate) bookkeeping: u64,
}

impl<'a> Metered<'a> {
    pub(crate) const fn new(p: &'a Natural, budget: Budget, is_const_eval: bool) -> Self {
        Self {
            p,
            is_const_eval,
            budget,
            exhausted: false,
            has_reduced: false,
            bookkeeping: costs::AROUND_IN_CHECK,
        }
    }

    /// Charges these steps and the calls around them. Returns whether the budget had them.
    pub(crate) const fn charge_steps(&mut self, steps: u64) -> bool {
        self.exhausted = self.exhausted || !self.budget.spend(steps + costs::AROUND_IN_CHECK);
        !self.exhausted
    }

    const fn charge_word(&mut self) -> bool {
        self.exhausted =
            self.exhausted || !self.budget.spend(costs::WORD_OPERATION + self.bookkeeping);
        !self.exhausted
    }

    /// Charges for copying this many limbs, and for the few calls around that.
    pub(crate) const fn charge_copy(&mut self, limbs: usize) -> bool {
        self.exhausted = self.exhausted || !self.budget.spend(limbs as u64 + costs::COPY);
        !self.exhausted
    }

    /// Charges for products modulo `n`.
    #[inline]
    pub(crate) const fn charge_products(&mut self, products: u32, n: &Natural) -> bool {
        self.exhausted =
            self.exhausted || !self.budget.spend_products(products, n.as_le_limbs().len());
        !self.exhausted
    }

    /// Charges for a product or a quotient of numbers with this many limbs, and the copies around
    /// it.
    pub(crate) const fn charge_schoolbook(&mut self, a: usize, b: usize) -> bool {
        let (more_a, more_b) = costs::SCHOOLBOOK_LIMBS;
        self.charge_steps((a as u64 + more_a) * (b as u64 + more_b))
    }

    /// The quotient and remainder. The divisor must not be 0, unless the budget is spent.
    #[inline]
    pub(crate) const fn div_rem(&mut self, a: &Natural, divisor: &Natural) -> (Natural, Natural) {
        let len = divisor.as_le_limbs().len();
        let has_steps = self.charge_schoolbook(a.as_le_limbs().len().saturating_sub(len), len)
            && self.charge_schoolbook(a.as_le_limbs().len(), 0);
        if has_steps { ops::div_rem(a, divisor) } else { (Natural::ZERO, Natural::ZERO) }
    }

    /// Divides every factor `prime` out of `n`. Returns how many there were.
    #[inline]
    pub(crate) const fn divide_out(&mut self, n: &mut Natural, prime: &Natural) -> u32 {
        let mut count = 0;
        // With the budget spent, `n` may be the 0 that an operation gave.
        if prime.is(2) && !self.exhausted {
            return ops::divide_out(n, prime);
        }
        loop {
            let (quotient, remainder) = self.div_rem(n, prime);
            if self.exhausted || !remainder.is(0) {
                return count;
            }
            (*n, count) = (quotient, count + 1);
        }
    }

    /// The least residue of a number, which may be negative.
    #[inline]
    pub(crate) const fn residue(&mut self, n: &Number) -> Natural {
        self.signed_residue(n.negative, &n.value)
    }

    /// The least residue of `magnitude`, or of its negative.
    #[inline]
    pub(crate) const fn signed_residue(&mut self, negative: bool, magnitude: &Natural) -> Natural {
        let is_reduced = self.charge_word() && magnitude.compare(self.p).is_lt();
        self.has_reduced |= !is_reduced;
        let rest = if is_reduced { magnitude.copy() } else { self.div_rem(magnitude, self.p).1 };
        if negative { self.negate(&rest) } else { rest }
    }

    /// `-a` modulo p, for `a` below p.
    #[inline]
    pub(crate) const fn negate(&mut self, a: &Natural) -> Natural {
        if let (Some(a), Some(p)) = (a.to_u64(), self.p.to_u64()) {
            return Natural::from_u64(if self.charge_word() { (p - a) % p } else { 0 });
        }
        let limbs = self.p.as_le_limbs().len() as u64;
        let has_steps = self.charge_steps(costs::NEGATION + costs::SUM_PER_LIMB * limbs);
        if has_steps && !a.is(0) { ops::abs_diff(self.p, a) } else { Natural::ZERO }
    }

    /// `a + b` modulo p, for `a` and `b` below p.
    #[inline]
    pub(crate) const fn add(&mut self, a: &Natural, b: &Natural) -> Natural {
        if let (Some(a), Some(b), Some(p)) = (a.to_u64(), b.to_u64(), self.p.to_u64()) {
            let sum = if self.charge_word() { (a as u128 + b as u128) % p as u128 } else { 0 };
            return Natural::from_u64(sum as u64);
        }
        // The plain sum may be over the limit of a `Natural`.
        let opposite = self.negate(b);
        let limbs = self.p.as_le_limbs().len() as u64;
        self.charge_steps(costs::AROUND_IN_CHECK + costs::SUM_PER_LIMB * limbs);
        let difference = ops::abs_diff(a, &opposite);
        if a.compare(&opposite).is_ge() { difference } else { self.negate(&difference) }
    }

    /// The inverse of a nonzero `a` below the prime p, by Fermat's theorem or, where that takes
    /// fewer steps, by Euclid's algorithm. Its cofactors alternate in sign, so only their sizes are
    /// kept.
    #[inline]
    pub(crate) const fn invert(&mut self, a: &Natural) -> Natural {
        if a.bits() * a.bits() > self.p.bits() {
            return self.pow(a, &ops::abs_diff(self.p, &Natural::from_u128(2)));
        }
        let (mut larger, mut smaller) = (self.p.copy(), a.copy());
        let mut before = Natural::ZERO;
        let mut cofactor = Natural::from_u128(1);
        let mut is_negative = false;
        while smaller.bits() > 1 {
            let (quotient, remainder) = self.div_rem(&larger, &smaller);
            let product = self.mul(&quotient, &cofactor);
            let next = self.add(&before, &product);
            (larger, smaller, before, cofactor) = (smaller, remainder, cofactor, next);
            is_negative = !is_negative;
        }
        if is_negative { self.negate(&cofactor) } else { cofactor }
    }

    #[inline]
    pub(crate) const fn mul(&mut self, a: &Natural, b: &Natural) -> Natural {
        if let (Some(a), Some(b), Some(p)) = (a.to_u64(), b.to_u64(), self.p.to_u64()) {
            let product = if self.charge_word() { wide_mul!(a, b) % p as u128 } else { 0 };
            return Natural::from_u64(product as u64);
        }
        let [x, y, len] =
            [a.as_le_limbs().len(), b.as_le_limbs().len(), self.p.as_le_limbs().len()];
        let has_steps = self.charge_schoolbook(x, y)
            && self.charge_schoolbook((x + y).saturating_sub(len), len);
        if has_steps { ops::mul_mod(a, b, self.p) } else { Natural::ZERO }
    }

    /// `a * 2^shift`, for a shift of at most twice the bits of a `Natural`, less two.
    #[inline]
    pub(crate) const fn shl(&mut self, a: &Natural, shift: u32) -> Natural {
        let half = self.mul(a, &ops::power_of_two(shift / 2).expect("the shift is limited"));
        self.mul(&half, &ops::power_of_two(shift - shift / 2).expect("the shift is limited"))
    }

    /// `a / 2^shift`, for `a` below the odd p.
    #[inline]
    pub(crate) const fn shr(&mut self, a: &Natural, shift: u32) -> Natural {
        if let Some(p) = self.p.to_u64() {
            self.charge_word();
            return self.mul(a, &Natural::from_u64(plain_pow(p / 2 + 1, shift as u64, p)));
        }
        let has_steps = self.charge_schoolbook(shift as usize / 32, self.p.as_le_limbs().len());
        if has_steps { ops::shr_mod(a, shift, self.p) } else { Natural::ZERO }
    }

    /// A power modulo the prime p, with both `base` and `exponent` below p.
    #[inline]
    pub(crate) const fn pow(&mut self, base: &Natural, exponent: &Natural) -> Natural {
        let (p, bits) = (self.p, exponent.bits());
        if let (Some(base), Some(exponent), Some(p)) =
            (base.to_u64(), exponent.to_u64(), p.to_u64())
        {
            self.charge_steps(bits as u64 + costs::WORD_POWER);
            return Natural::from_u64(plain_pow(base, exponent, p));
        }
        if bits <= SHORT_EXPONENT_BITS {
            if bits < 2 {
                return if bits == 0 { Natural::from_u128(1) } else { base.copy() };
            }
            let root = self.pow(base, &ops::shr(exponent, 1));
            let square = self.mul(&root, &root);
            return if exponent.is_odd() { self.mul(&square, base) } else { square };
        }
        if !self.charge_products(bits + bits / 4, p) {
            return Natural::ZERO;
        }
        with_fastest_ring!(self.is_const_eval, p, |ring, Int| {
            let base = ring.enter(Int::from_limbs(base.as_le_limbs()));
            let power = ring.pow(base, Int::from_limbs(exponent.as_le_limbs()));
            Natural::from_fitting(&ring.leave(power).to_limbs())
        })
    }

    /// Whether `a`, which is below the prime p, is a square modulo it. 0 counts as one.
    #[inline]
    pub(crate) const fn is_square(&mut self, a: &Natural) -> bool {
        let (p, opposite) = (self.p, ops::abs_diff(self.p, a));
        let len = p.as_le_limbs().len();
        if a.bits() < 2 || !self.charge_schoolbook(len, 32) {
            return true;
        }
        if let Some(small @ ..0x4000_0000_0000_0000) = a.to_u64() {
            // As a function of its denominator the symbol has period 4a.
            let residue = crate::arith::slice::remainder(p.as_le_limbs(), 4 * small);
            return Word64(residue).jacobi_of_small(small) == 1;
        }
        if opposite.bits() < 62 {
            return self.is_square(&opposite) == (p.as_le_limbs()[0] % 4 == 1);
        }
        // Euler's criterion.
        self.pow(a, &ops::shr(p, 1)).is(1)
    }
}
