//! Looks for a witness among random bases, in the arithmetic of the number's own width.

use crate::arith::slice;
use crate::natural::number::Natural;
use rand_core::Rng;

/// Miller-Rabin or Solovay-Strassen. It is a type, so that a program links only the one that it
/// calls.
pub trait Round {
    const IS_EULER: bool;
}

pub(super) struct Strong;
pub(super) struct Euler;

impl Round for Strong {
    const IS_EULER: bool = false;
}

impl Round for Euler {
    const IS_EULER: bool = true;
}

/// Single-limb strong rounds that run in lockstep, which fills the multiplier.
const LANES: usize = 7;

/// Work on a number whose width is known. Its limbs fit that, and have no leading zeros.
///
/// The methods are never inlined, so that a caller with several widths has the stack of only one.
pub trait Width {
    /// The first of `rounds` bases, uniform in `2..=n - 2`, that the odd `n > 4` fails.
    fn find_witness<T: Round, V>(
        n: &[u64],
        rounds: u32,
        rng: &mut (impl Rng + ?Sized),
        verdict: impl FnOnce(Option<&[u64]>) -> V,
    ) -> V;

    /// Whether the odd `n > 1` fails the round to this base.
    fn is_witness<T: Round>(n: &[u64], base: &Natural) -> bool;

    /// Whether `divisor`, which is not 0 and fits, divides `n`.
    fn divides(divisor: &[u64], n: &[u64]) -> bool;
}

macro_rules! witness {
    ([$($generics:tt)*] $Ring:ty, $Int:ty) => {
        impl<$($generics)*> Width for $Ring {
            #[inline(never)]
            fn find_witness<T: Round, V>(
                n: &[u64],
                rounds: u32,
                rng: &mut (impl Rng + ?Sized),
                verdict: impl FnOnce(Option<&[u64]>) -> V,
            ) -> V {
                let ring = Self::new(<$Int>::from_limbs(n));
                // Counted down from the last base, so that nothing can overflow.
                let [last, span] = [2, 4].map(|k| ring.modulus.wrapping_sub(<$Int>::from_u64(k)));
                let mut draw = || last.wrapping_sub(span.draw_up_to(rng));
                let (mut done, mut witness) = (0, None);
                while done < rounds && witness.is_none() {
                    // The first round stops nearly every composite, and so goes alone.
                    if const { T::IS_EULER || size_of::<$Int>() > size_of::<u64>() } || done == 0 {
                        witness = Some(draw()).filter(|&base| ring.fails::<T>(base));
                        done += 1;
                        continue;
                    }
                    let mut bases = [<$Int>::ZERO; LANES];
                    let count = (rounds - done).min(LANES as u32);
                    bases[..count as usize].fill_with(&mut draw);
                    if !ring.passes_strong_rounds(bases.map(|base| ring.enter(base))) {
                        witness = bases.into_iter().find(|&base| ring.fails::<T>(base));
                    }
                    done += count;
                }
                verdict(witness.map(<$Int>::to_limbs).as_ref().map(|limbs| &limbs[..]))
            }

            #[inline(never)]
            fn is_witness<T: Round>(n: &[u64], base: &Natural) -> bool {
                let ring = Self::new(<$Int>::from_limbs(n));
                ring.fails::<T>(ring.modulus.reduce(base.as_le_limbs()))
            }

            #[inline(never)]
            fn divides(divisor: &[u64], n: &[u64]) -> bool {
                <$Int>::from_limbs(divisor).reduce(n).equals(<$Int>::ZERO)
            }
        }

        impl<$($generics)*> $Ring {
            #[inline]
            fn fails<T: Round>(&self, base: $Int) -> bool {
                let base = self.enter(base);
                !if T::IS_EULER {
                    self.passes_euler_round(base)
                } else {
                    self.passes_strong_rounds([base])
                }
            }
        }

        impl<$($generics)*> $Int {
            /// `limbs` modulo `self`. It goes bit by bit, which needs no buffer wider than `self`.
            #[inline]
            fn reduce(self, limbs: &[u64]) -> Self {
                (0..slice::bit_len(limbs)).rev().fold(Self::ZERO, |rest, position| {
                    let bit = limbs[(position / 64) as usize] >> (position % 64) & 1;
                    let addend = rest.wrapping_add(Self::from_u64(bit));
                    let gap = self.wrapping_sub(rest);
                    if addend.less_than(gap) {
                        rest.wrapping_add(addend)
                    } else {
                        addend.wrapping_sub(gap)
                    }
                })
            }
        }
    };
}

for_each_ring!(witness);
