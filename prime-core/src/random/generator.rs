//! The random number generators that our functions take.

use core::convert::Infallible;
use rand_core::{Rng, TryRng};

/// Any [`Rng`] of rand 0.10. This trait exists only for its error message, so other crates cannot
/// name it: write `R: Rng` in a generic function.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an `Rng` of rand 0.10",
    label = "expected a generator of rand 0.10, such as `rand::rng()` there",
    note = "for a generator `rng` of rand 0.8 or 0.9, add `use rand::RngCore;` and pass \
        `&mut static_prime::RngFn(|| rng.next_u64())`",
    note = "`RngFn` takes any other source of random `u64`s too",
    note = "for a generator `rng` of rand 0.10 that can fail, such as `SysRng`, pass \
        `&mut static_prime::rand_core::UnwrapErr(rng)`, which panics on a failure"
)]
pub trait Generator: Rng {}

#[diagnostic::do_not_recommend]
impl<R: Rng + ?Sized> Generator for R {}

/// Makes a random number generator of a function that returns random `u64`s.
///
/// Our functions take the generators of rand 0.10. With this they take one of rand 0.8 or 0.9, or
/// any other source of random words.
///
/// ```
/// # use static_prime_core as static_prime;
/// # use rand::Rng;
/// # let mut old = rand::rng();
/// use static_prime::{RngFn, miller_rabin};
///
/// // `old` is a `rand::thread_rng()` of rand 0.8, and `rand::RngCore` is in scope.
/// assert!(miller_rabin(97u64, 20, &mut RngFn(|| old.next_u64())).is_probably_prime());
/// ```
///
/// Each `u64` that is drawn is one call, so a seeded generator gives the same primes in `RngFn` as
/// without it. `RngFn` is no `CryptoRng`. The error bounds of the randomized tests hold only if
/// the words are uniform, and an adversary cannot predict them.
#[derive(Clone, Debug)]
pub struct RngFn<F>(pub F);

impl<F: FnMut() -> u64> TryRng for RngFn<F> {
    type Error = Infallible;

    #[inline]
    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        Ok(self.0() as u32)
    }

    #[inline]
    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        Ok(self.0())
    }

    #[inline]
    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        for chunk in bytes.chunks_mut(size_of::<u64>()) {
            chunk.copy_from_slice(&self.0().to_le_bytes()[..chunk.len()]);
        }
        Ok(())
    }
}
