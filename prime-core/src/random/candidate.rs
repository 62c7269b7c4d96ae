//! The numbers that the randomized tests take.

use crate::arith::limbs::MAX_LIMBS;
use crate::natural::number::Natural;

/// A number that the randomized tests take: `u32`, `u64`, `u128`, little-endian `&[u64; L]` of up
/// to 256 limbs, or `&Natural`. The trait is sealed.
///
/// ```
/// use static_prime::{Candidate, miller_rabin};
///
/// fn looks_prime(n: impl Candidate) -> bool {
///     miller_rabin(n, 20, &mut rand::rng()).is_probably_prime()
/// }
/// assert!(looks_prime(13u32) && looks_prime(&[13, 0]));
/// ```
#[diagnostic::on_unimplemented(
    message = "the randomized tests do not take `{Self}`",
    label = "expected `u32`, `u64`, `u128`, `&[u64; L]` or `&Natural`",
    note = "a literal needs a suffix, as in `97u64`"
)]
pub trait Candidate: sealed::ToNatural {}

mod sealed {
    pub trait ToNatural: Copy {
        fn to_natural(self) -> super::Natural;
    }
}

macro_rules! candidate {
    ([$($generics:tt)*] $type:ty, |$n:ident| $natural:expr) => {
        impl<$($generics)*> Candidate for $type {}

        impl<$($generics)*> sealed::ToNatural for $type {
            fn to_natural(self) -> Natural {
                let $n = self;
                $natural
            }
        }
    };
}

candidate!([] u32, |n| n.into());
candidate!([] u64, |n| n.into());
candidate!([] u128, |n| n.into());
candidate!([] & Natural, |n| n.clone());
candidate!([const L: usize] &[u64; L], |limbs| {
    const { assert!(L <= MAX_LIMBS, "the randomized tests take at most 256 limbs (16,384 bits)") };
    Natural::from_fitting(limbs)
});
