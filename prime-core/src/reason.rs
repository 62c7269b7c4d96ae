//! Why a number is not prime.

use crate::arith::word::split_u128;
use crate::arith::{Ring128, Word128};
use crate::budget::Budget;
use crate::decide::bases::{PSI_13, is_prime_by_bases};
use crate::decide::trial::{SMALL_BOUND, next_small_factor};
use crate::natural::format::Digits;
use crate::natural::number::Natural;
use crate::text::TextBuffer;

#[derive(Clone, Copy)]
pub(crate) enum Reason {
    Zero,
    One,
    Factor(u64),
    Witness(u64),
    Lucas,
}

/// The longest sentence here has a `u128`, a base and 50 other bytes.
type Sentence = TextBuffer<128>;

impl Reason {
    /// The reason in words, to follow "N is not prime: ".
    #[inline]
    pub(crate) const fn text(self) -> Sentence {
        let (before, number, after) = match self {
            Self::Zero => ("every number divides it", None, ""),
            Self::One => ("it is a unit, and primes start at 2", None, ""),
            Self::Factor(p) => ("", Some(p), " divides it"),
            Self::Witness(base) => ("base ", Some(base), " is a Miller-Rabin witness"),
            Self::Lucas => ("it fails the extra strong Lucas test", None, ""),
        };
        let mut text = Sentence::new();
        text.push(before.as_bytes());
        if let Some(number) = number {
            push_decimal(&mut text, number as u128);
        }
        text.push(after.as_bytes());
        text
    }
}

#[inline]
const fn push_decimal(text: &mut Sentence, n: u128) {
    text.push(Digits::new(&Natural::from_u128(n), 10).as_bytes());
}

/// The answer of the macros' test in the fewest steps, for a word that is expected to pass.
#[inline]
pub(crate) const fn word_passes(n: u128) -> bool {
    if n < PSI_13 {
        is_prime_by_bases(n)
    } else {
        n % 2 == 1 && Ring128::new(Word128(n)).passes_baillie_psw()
    }
}

/// Panics with the reason why the word `n` is not prime. It links the arithmetic of no wider
/// number.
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
    let mut text = Sentence::new();
    push_decimal(&mut text, n);
    text.push(b" is not prime: ");
    text.push(reason.text().as_bytes());
    panic!("{}", text.as_str())
}

/// A witness for the odd composite `n`: a base is easier to check elsewhere than a Lucas test.
#[inline]
pub(crate) const fn find_witness(n: &Natural, first_base: u64, budget: &mut Budget) -> Reason {
    with_ring!(n.as_le_limbs(), |ring, Int| ring.least_witness(first_base, budget))
}

macro_rules! find_witness {
    ([$($generics:tt)*] $Ring:ty, $Int:ty) => {
        impl<$($generics)*> $Ring {
            #[inline]
            const fn least_witness(&self, mut base: u64, budget: &mut Budget) -> Reason {
                let bits = self.modulus.bit_len();
                while base < SMALL_BOUND as u64 {
                    if is_small_prime!(base) {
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
