//! Integer expressions that nothing gives a type, and that Rust would compute in `i32`.
//!
//! The expansion computes arithmetic exactly, with [`exact`]. What the macro cannot take apart,
//! such as an `if` or another macro's call, is steered to `i128` by a [`Probe`].

use super::integer::{Integer, positive};
use crate::arith::slice;
use crate::formula::evaluate;
use crate::formula::node::{Leaf, Node};
use crate::natural::number::Natural;
use crate::written::message::Arg::{self, Text};
use crate::written::message::Message;
use crate::written::number::Number;
use crate::written::range::Range;

/// The value of a formula.
#[track_caller]
#[inline]
pub const fn exact(nodes: &[Node], leaves: &[Leaf<'_>]) -> Number {
    match evaluate::exact(nodes, leaves) {
        Ok(value) => value,
        Err(fault) => panic!("{}", fault.text),
    }
}

/// An exact value, for a cast to a type of this range, which must hold it.
#[track_caller]
#[inline]
pub const fn exact_as(range: Range, exact: Number) -> u128 {
    let n = positive(exact).value;
    range.require(&n, 10);
    slice::low_u128(n.as_le_limbs())
}

/// Whether this has the type that Rust falls back to.
pub const fn is_i32<T: Integer>(_: &T) -> bool {
    matches!(T::RANGE.name.as_bytes(), b"i32")
}

/// Method lookup on `Probe(&value).widen()` makes an undecided integer type `i128`, and passes
/// over any other type. The call stands in a closure, so it never runs and need not be `const`.
pub struct Probe<'a, T>(pub &'a T);

/// Where the lookup ends for a value that has a type.
pub struct Typed;

impl Probe<'_, i128> {
    /// Does nothing.
    pub fn widen(&self) {}
}

impl Typed {
    /// Does nothing.
    pub fn widen(&self) {}
}

impl<T> core::ops::Deref for Probe<'_, T> {
    type Target = Typed;

    fn deref(&self) -> &Typed {
        &Typed
    }
}

/// Refuses a large value that was steered to `i128`: a shift may have lost bits there too.
/// `unsteered` is the same expression, left to fall back.
#[track_caller]
#[inline]
pub const fn limit_steered<T>(range: Range, widened: u128, _unsteered: &impl Fn() -> T) {
    assert!(
        !(range.bits == 128 && size_of::<T>() == 4 && (widened as i128).unsigned_abs() >> 64 != 0),
        "this expression has no type and is more than arithmetic, so it is computed only up to 64 \
        bits; give one of its literals a suffix, as in `1u128`"
    );
}

/// Refuses an `i32` that differs from the same expression steered to `i128`.
#[track_caller]
#[inline]
pub const fn require_unwrapped(narrow: i128, wide: i128) {
    if narrow != wide {
        let template = "nothing gives this expression a type, so Rust computes it in `i32`, which \
            loses bits of {}{}; give one of its literals a suffix, as in `1u64`";
        let magnitude = Natural::from_u128(wide.unsigned_abs());
        Message::format(
            template,
            &[Text(if wide < 0 { "-" } else { "" }), Arg::Number(&magnitude)],
        )
        .raise();
    }
}
