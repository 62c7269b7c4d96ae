//! Writes what a search for factors has found.

use crate::decide::needs_certificate;
use crate::natural::number::Natural;
use core::fmt;

/// Prime powers times a rest, with what is not certain marked.
pub struct Product<'a, Shown> {
    /// In ascending order.
    pub powers: &'a [(Natural, u32)],
    /// 1 if the search was complete.
    pub rest: &'a Natural,
    /// How a number is written.
    pub show: fn(&Natural) -> Shown,
}

impl<Shown: fmt::Display> fmt::Display for Product<'_, Shown> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut times = "";
        for (prime, exponent) in self.powers {
            write!(f, "{}{}", core::mem::replace(&mut times, " * "), (self.show)(prime))?;
            if *exponent > 1 {
                write!(f, "^{exponent}")?;
            }
            if needs_certificate(prime) {
                f.write_str(" (probable prime)")?;
            }
        }
        match (self.rest.is(1), self.powers) {
            (false, _) => write!(f, "{times}{} (not factored)", (self.show)(self.rest)),
            (true, []) => f.write_str("1"),
            (true, _) => Ok(()),
        }
    }
}
