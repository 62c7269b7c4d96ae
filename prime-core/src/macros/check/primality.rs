//! The macros' primality test, which also says why a number fails.
//!
//! Up to the end of the proven base sets it is Miller-Rabin, and so independent of the method in
//! `is_prime_u32` and `is_prime_u64`.

use super::modulus::Modulus;
use crate::arith::word::split_u128;
use crate::arith::{Ring128, Word128, slice};
use crate::budget::Budget;
use crate::decide::bases::{PSI_13, is_prime_by_bases};
use crate::decide::trial::{IS_SMALL_PRIME, SMALL_BOUND, next_small_factor};
use crate::macros::message::{Arg, Message};
use crate::natural::number::Natural;

/// Why a number is not prime.
#[derive(Clone, Copy)]
pub(super) enum Reason {
    Zero,
    One,
    Factor(u64),
    Witness(u64),
    Lucas,
}

impl Reason {
    #[inline]
    pub(super) const fn message(self) -> Message {
        match self {
            Self::Zero => Message::new("every number divides it"),
            Self::One => Message::new("it is a unit, and primes start at 2"),
            Self::Factor(p) => Message::format("{} divides it", &[Arg::Count(p as u128)]),
            Self::Witness(base) => {
                Message::format("base {} is a Miller-Rabin witness", &[Arg::Count(base as u128)])
            }
            Self::Lucas => Message::new("it fails the extra strong Lucas test"),
        }
    }
}

/// Whether `n` is beyond the exact test, so that passing makes it only a probable prime.
#[must_use]
pub const fn needs_certificate(n: &Natural) -> bool {
    !matches!(n.to_u128(), Some(..PSI_13))
}

/// The answer of `examine` in the fewest steps, for a word that is expected to pass.
#[inline]
pub(crate) const fn word_passes(n: u128) -> bool {
    if n < PSI_13 {
        is_prime_by_bases(n)
    } else {
        n % 2 == 1 && Ring128::new(Word128(n)).passes_baillie_psw()
    }
}

/// Panics with the reason why the word `n` is not prime. It links the arithmetic of no wider number.
#[cold]
#[inline]
#[track_caller]
pub(crate) const fn refuse_word(n: u128) -> ! {
    let reason = match (n, next_small_factor(&split_u128(n), &mut 0)) {
        (0, _) => Reason::Zero,
        (1, _) => Reason::One,
        (_, Some(p)) => Reason::Factor(p),
        (_, None) => Ring128::new(Word128(n)).least_witness(2, &mut { Budget::UNLIMITED }),
    };
    Message::format("{} is not prime: {}", &[Arg::Count(n), Arg::Text(reason.message().as_str())])
        .raise()
}

impl Modulus<'_> {
    /// Why `n`, which is at least 2, is composite.
    #[inline]
    pub(super) const fn examine(&mut self, n: &Natural) -> Option<Reason> {
        match self.examine_up_to_base_two(n) {
            None => self.examine_after_base_two(n),
            reason => reason,
        }
    }

    /// The whole of the exact test, or else the first half of Baillie-PSW.
    #[inline]
    pub(super) const fn examine_up_to_base_two(&mut self, n: &Natural) -> Option<Reason> {
        let (limbs, exact) = (n.as_le_limbs(), !needs_certificate(n));
        // The exact test's powers take few steps each: together, about four Montgomery powers.
        if !self.afford_products(if exact { 4 * n.bits() } else { n.bits() }, n) {
            return None;
        }
        if exact && is_prime_by_bases(slice::low_u128(limbs)) {
            return None;
        }
        if let Some(p) = next_small_factor(limbs, &mut 0) {
            return Some(Reason::Factor(p));
        }
        if exact {
            return Some(find_witness(n, 2, &mut { Budget::UNLIMITED }));
        }
        if with_fastest_ring!(self.interpreted, n, |ring, Int| ring.passes_base_two()) {
            None
        } else {
            Some(Reason::Witness(2))
        }
    }

    /// The second half of Baillie-PSW, where there is one.
    #[inline]
    pub(super) const fn examine_after_base_two(&mut self, n: &Natural) -> Option<Reason> {
        if !needs_certificate(n)
            || !self.afford_products(2 * n.bits(), n)
            || with_fastest_ring!(self.interpreted, n, |ring, Int| ring.passes_lucas_test())
        {
            return None;
        }
        let mut search = Budget::SEARCH;
        Some(find_witness(n, 3, if self.interpreted { &mut self.budget } else { &mut search }))
    }
}

/// A witness for the odd composite `n`: a base is easier to check elsewhere than a Lucas test.
#[inline]
pub(super) const fn find_witness(n: &Natural, first_base: u64, budget: &mut Budget) -> Reason {
    with_ring!(n.as_le_limbs(), |ring, Int| ring.least_witness(first_base, budget))
}

macro_rules! find_witness {
    ([$($generics:tt)*] $Ring:ty, $Int:ty) => {
        impl<$($generics)*> $Ring {
            #[inline]
            const fn least_witness(&self, mut base: u64, budget: &mut Budget) -> Reason {
                let bits = self.modulus.bit_len();
                while base < SMALL_BOUND as u64 {
                    if IS_SMALL_PRIME[base as usize] {
                        if !budget.spend_products(bits + bits / 4, bits.div_ceil(64) as usize) {
                            break;
                        }
                        if !self.passes_strong_rounds([self.small(base)]) {
                            return Reason::Witness(base);
                        }
                    }
                    base += 1;
                }
                Reason::Lucas
            }
        }
    };
}

for_each_ring!(find_witness);
