//! Signed arithmetic for the values inside a formula.

use super::Operator;
use static_prime_core::__private::ops;
use static_prime_core::Natural;

const TOO_LARGE: &str = "this gives a value over the limit of 16,384 bits";

#[derive(Clone)]
pub struct Signed {
    /// Never set for 0.
    pub negative: bool,
    pub magnitude: Natural,
}

impl Signed {
    pub fn new(negative: bool, magnitude: Natural) -> Self {
        Self { negative: negative && magnitude.bits() > 0, magnitude }
    }

    pub fn negated(self) -> Self {
        Self::new(!self.negative, self.magnitude)
    }

    pub fn apply(&self, operator: Operator, right: Self) -> Result<Self, &'static str> {
        match operator {
            Operator::Add => self.add(&right),
            Operator::Sub => self.add(&right.negated()),
            Operator::Mul => self.mul(&right),
            Operator::Div => Ok(self.div_rem(&right)?.0),
            Operator::Rem => Ok(self.div_rem(&right)?.1),
            Operator::ExactDiv => match self.div_rem(&right)? {
                (quotient, remainder) if remainder.magnitude.bits() == 0 => Ok(quotient),
                _ => Err("this division leaves a remainder"),
            },
            Operator::Shl => self.shl(&right),
            Operator::Shr => self.shr(&right),
            Operator::Pow => self.pow(&right),
            Operator::And => self.bitwise(&right, |a, b| a & b),
            Operator::Or => self.bitwise(&right, |a, b| a | b),
        }
    }

    fn add(&self, right: &Self) -> Result<Self, &'static str> {
        let (a, b) = (&self.magnitude, &right.magnitude);
        if self.negative == right.negative {
            return Ok(Self::new(self.negative, ops::add(a, b).ok_or(TOO_LARGE)?));
        }
        Ok(Self::new(self.negative == (a > b), ops::abs_diff(a, b)))
    }

    fn mul(&self, right: &Self) -> Result<Self, &'static str> {
        let product = ops::mul(&self.magnitude, &right.magnitude).ok_or(TOO_LARGE)?;
        Ok(Self::new(self.negative != right.negative, product))
    }

    fn div_rem(&self, right: &Self) -> Result<(Self, Self), &'static str> {
        if right.magnitude.bits() == 0 {
            return Err("division by zero");
        }
        let (quotient, remainder) = ops::div_rem(&self.magnitude, &right.magnitude);
        Ok((
            Self::new(self.negative != right.negative, quotient),
            Self::new(self.negative, remainder),
        ))
    }

    /// As the count of a shift or a power, which saturates beyond the limit.
    fn count(&self, if_negative: &'static str) -> Result<u32, &'static str> {
        let count = self.magnitude.to_u128().and_then(|count| u32::try_from(count).ok());
        if self.negative { Err(if_negative) } else { Ok(count.unwrap_or(u32::MAX)) }
    }

    fn shift_factor(&self) -> Result<Self, &'static str> {
        let factor = ops::power_of_two(self.count("a shift cannot be negative")?);
        Ok(Self::new(false, factor.ok_or("this shift is over the limit of 16,384 bits")?))
    }

    fn shl(&self, right: &Self) -> Result<Self, &'static str> {
        self.mul(&right.shift_factor()?)
    }

    /// Rounds down, as Rust does.
    fn shr(&self, right: &Self) -> Result<Self, &'static str> {
        let (quotient, remainder) = self.div_rem(&right.shift_factor()?)?;
        quotient.add(&Self::new(true, u32::from(remainder.negative).into()))
    }

    fn pow(&self, right: &Self) -> Result<Self, &'static str> {
        const POWER_TOO_LARGE: &str = "this power is over the limit of 16,384 bits";
        let exponent = right.count("an exponent cannot be negative")?;
        if exponent > Natural::MAX_BITS {
            return Err(POWER_TOO_LARGE);
        }
        let mut power = Self::new(false, 1u32.into());
        for place in (0..u32::BITS - exponent.leading_zeros()).rev() {
            power = power.mul(&power).or(Err(POWER_TOO_LARGE))?;
            if (exponent >> place) & 1 == 1 {
                power = power.mul(self).or(Err(POWER_TOO_LARGE))?;
            }
        }
        Ok(power)
    }

    fn bitwise(&self, right: &Self, combine: fn(u64, u64) -> u64) -> Result<Self, &'static str> {
        if self.negative || right.negative {
            return Err("`&` and `|` need values that are not negative");
        }
        let (a, b) = (self.magnitude.as_le_limbs(), right.magnitude.as_le_limbs());
        let limb = |limbs: &[u64], i: usize| limbs.get(i).copied().unwrap_or(0);
        let limbs: Vec<_> =
            (0..a.len().max(b.len())).map(|i| combine(limb(a, i), limb(b, i))).collect();
        Ok(Self::new(false, Natural::from_le_limbs(&limbs).or(Err(TOO_LARGE))?))
    }
}
