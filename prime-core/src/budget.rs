//! Bounds work by counting it, so that a build gives the same result on every machine.

use crate::natural::number::Natural;

/// Steps left to spend. A step is a call or a turn of a loop, as const evaluation counts them.
pub struct Budget(u64);

impl Budget {
    /// Const evaluation reports `long_running_const_eval` at 2,000,000 steps. The rest is left for
    /// reading the operand and writing a message.
    pub(crate) const CONST_EVALUATION: Self = Self(1_850_000);

    /// For a search that may come up empty: under a second in an unoptimized macro.
    pub const SEARCH: Self = Self(40_000_000);

    pub(crate) const UNLIMITED: Self = Self(u64::MAX);

    /// Pays for `steps` if it can.
    pub(crate) const fn spend(&mut self, steps: u64) -> bool {
        let affordable = steps <= self.0;
        if affordable {
            self.0 -= steps;
        }
        affordable
    }

    /// Pays for `work` on `n`, if it can.
    pub(crate) const fn spend_on(&mut self, work: Work, n: &Natural) -> bool {
        self.spend_on_bits(work, n, n.bits())
    }

    /// Pays for `work` modulo `n` with an exponent of this many bits, if it can.
    pub(crate) const fn spend_on_bits(&mut self, work: Work, n: &Natural, bits: u32) -> bool {
        self.spend(work.steps(n, bits))
    }

    /// Whether `work` on `n` could be paid for.
    pub(crate) const fn covers(&self, work: Work, n: &Natural) -> bool {
        work.steps(n, n.bits()) <= self.0
    }

    /// Gives up whatever is beyond `limit`.
    pub(crate) const fn limit_to(&mut self, limit: &Self) {
        if self.0 > limit.0 {
            self.0 = limit.0;
        }
    }
}

/// Modular products per four bits of the modulus.
#[derive(Clone, Copy)]
pub(crate) enum Work {
    BaseTwo = 4,
    Power = 5,
    Lucas = 8,
    BailliePsw = 12,
}

impl Work {
    const fn steps(self, n: &Natural, bits: u32) -> u64 {
        // The extra bits pay for setting up the ring.
        (bits as u64 + 32) * self as u64 / 4 * product_steps(n.as_le_limbs().len())
    }
}

/// An upper bound on the steps of a modular product with the sum that follows it.
pub(crate) const fn product_steps(limbs: usize) -> u64 {
    match limbs as u64 {
        0..=1 => 4,
        2 => 20,
        3..=4 => 48,
        limbs => limbs * limbs + 4 * limbs + 16,
    }
}
