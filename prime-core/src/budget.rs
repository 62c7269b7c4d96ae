//! Bounds work by counting it, so that a build gives the same result on every machine.

/// Steps left to spend. A step is a call or one iteration of a loop, as const evaluation counts
/// them.
#[derive(Clone, Copy)]
pub struct Budget(pub(crate) u64);

impl Budget {
    // The times are for an unoptimized macro.

    /// The budget for the factors of a composite, which only add to an error: a third of a second.
    pub(crate) const SHORT_SEARCH: Self = Self(21_000_000);

    /// The budget for a witness or a hint: under a second.
    pub(crate) const SEARCH: Self = Self(40_000_000);

    /// The budget for the primes of p-1, on which a check depends: under two seconds.
    pub(crate) const LONG_SEARCH: Self = Self(160_000_000);

    /// The budget for all the iterations of a loop over an equation, or a claim in an extension:
    /// about five seconds.
    pub(crate) const LOOP: Self = Self(400_000_000);

    pub(crate) const UNLIMITED: Self = Self(u64::MAX);

    /// The budgets for the rounds of an endless search of a number of this size. Each repeats a
    /// primality test, which must stay a small part of it, and they grow, so that in the end any
    /// curve fits.
    #[inline]
    pub fn rounds(bits: u32) -> impl Iterator<Item = Self> {
        let first =
            16 * bits as u64 * product_steps(bits.div_ceil(64) as usize) + Self::SHORT_SEARCH.0;
        core::iter::successors(Some(first), |steps| Some(steps.saturating_add(steps / 32)))
            .map(Self)
    }

    #[inline]
    pub(crate) const fn at_most(self, limit: Self) -> Self {
        if self.0 < limit.0 { self } else { limit }
    }

    /// Takes `steps` from the budget, and returns whether it had that many.
    #[inline]
    pub(crate) const fn spend(&mut self, steps: u64) -> bool {
        let has_steps = steps <= self.0;
        if has_steps {
            self.0 -= steps;
        }
        has_steps
    }

    /// Spends the steps of this many products modulo a number of this many limbs, and those of
    /// setting up its ring.
    #[inline]
    pub(crate) const fn spend_products(&mut self, products: u32, limbs: usize) -> bool {
        self.spend((products as u64 + 40) * product_steps(limbs))
    }
}

/// An upper bound on the steps of a modular product with the sum that follows it.
#[inline]
pub(crate) const fn product_steps(limbs: usize) -> u64 {
    match limbs as u64 {
        0..=1 => 4,
        2 => 20,
        3..=4 => 48,
        limbs => limbs * limbs + 4 * limbs + 16,
    }
}
