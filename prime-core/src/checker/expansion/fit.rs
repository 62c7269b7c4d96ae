//! Whether a number that the macro knows fits the type that is inferred for it.
//!
//! This is a trait bound, so that `cargo check` reports it wherever the call stands. A panic in
//! `const { .. }` would wait until the code is built.

use crate::checker::written::integer_type::for_integers;

/// The number `N`. The narrowest integer type that holds it has `BITS` bits besides a sign.
pub struct Size<const N: u128, const BITS: u32>;

/// Implemented once for each integer type, so that rustc infers its maximum and the bits of that.
#[diagnostic::on_unimplemented(
    message = "`prime!` returns an integer here, and not `{Self}`",
    note = "for a `Prime`, write `Prime::<u64>::new_or_panic(..)` in place of `prime!(..)`"
)]
pub trait HasMaximum<const BITS: u32, const MAX: u128> {}

macro_rules! integers {
    ($($int:ident)+) => {$(
        #[diagnostic::do_not_recommend]
        impl HasMaximum<{ $int::MAX.count_ones() }, { $int::MAX as u128 }> for $int {}
    )+};
}

for_integers!(integers);

/// What a [`Size`] implements if a type with `BITS` bits besides a sign holds it. The other
/// parameters are for the message.
#[diagnostic::on_unimplemented(
    message = "{N} does not fit in `{T}`, whose maximum is {MAX}; use a wider type",
    label = "too large for `{T}`"
)]
pub trait FitsIn<T, const BITS: u32, const MAX: u128, const N: u128> {}

/// Implements `FitsIn` from each width to itself and to all the widths after it.
macro_rules! ascending {
    () => {};
    ($narrow:literal $($wide:literal)*) => {
        ascending!(@ $narrow in $narrow $($wide)*);
        ascending!($($wide)*);
    };
    (@ $narrow:literal in $($wide:literal)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<T, const MAX: u128, const N: u128> FitsIn<T, $wide, MAX, N> for Size<N, $narrow> {}
    )+};
}

ascending!(7 8 15 16 31 32 63 64 127 128);

/// Requires that `T` holds the number `N`. An expansion calls it only in code that never runs.
pub const fn fitting<T, const N: u128, const NEEDED: u32, const BITS: u32, const MAX: u128>(
    _: Size<N, NEEDED>,
) -> T
where
    T: HasMaximum<BITS, MAX>,
    Size<N, NEEDED>: FitsIn<T, BITS, MAX, N>,
{
    unreachable!()
}
