//! Integer expressions that nothing gives a type, and that Rust would compute in `i32`.
//!
//! The expansion computes arithmetic exactly, with [`exact`]. What the macro cannot take apart,
//! such as an `if` or another macro's call, is defaulted to `i128` by a [`Probe`], and the
//! arithmetic that shows inside it is compared with its exact value.

use super::integer::{Integer, positive, signed};
use crate::arith::slice;
use crate::checker::formula::evaluate;
use crate::checker::formula::leaf::{Leaf, Packed};
use crate::checker::formula::node::Node;
use crate::checker::written::integer_type::IntegerType;
use crate::checker::written::message::Arg::Text;
use crate::checker::written::message::Message;
use crate::checker::written::number::Number;

/// The value of a formula.
#[track_caller]
#[inline]
pub const fn exact(nodes: &[Node], leaves: &[Leaf<'_>]) -> Number {
    match evaluate::exact(nodes, leaves) {
        Ok(value) => value,
        Err(fault) => panic!("{}", fault.text),
    }
}

/// The words of a packed leaf for the integer whose cast to `u128` is `widened`.
#[inline]
pub const fn pack(ty: IntegerType, widened: u128) -> [u64; 3] {
    let negative = widened > ty.max;
    let magnitude = if negative { widened.wrapping_neg() } else { widened };
    [Packed::head(negative, 2), magnitude as u64, (magnitude >> 64) as u64]
}

/// An exact value as a `u128`, for a cast to the type `ty`. Fails unless that type holds it.
#[track_caller]
#[inline]
pub const fn exact_as(ty: IntegerType, exact: Number) -> u128 {
    let n = positive(exact).value;
    ty.require(&n, 10);
    slice::low_u128(n.as_le_limbs())
}

/// Whether a value has the type that Rust falls back to.
pub const fn is_i32<T: Integer>(_: &T) -> bool {
    matches!(T::TYPE.name.as_bytes(), b"i32")
}

/// Method lookup on `Probe(&value).widen()` makes an undecided integer type `i128`, and passes
/// over any other type. The call stands in a closure, so it never runs and need not be `const`.
pub struct Probe<'a, T: ?Sized>(pub &'a T);

/// Where the lookup ends for a value that has a type.
pub struct Typed;

impl Probe<'_, i128> {
    /// Exists only to be looked up, which makes an undecided type `i128`.
    pub fn widen(&self) {}
}

impl Typed {
    /// Exists only to be looked up, and leaves a type as it is.
    pub fn widen(&self) {}
}

impl<T: ?Sized> core::ops::Deref for Probe<'_, T> {
    type Target = Typed;

    fn deref(&self) -> &Typed {
        &Typed
    }
}

/// Tells whether a type is decided, without deciding it. Each integer type has a method of this
/// name, which the lookup prefers, and an undecided one has only this.
pub trait Undecided {
    /// Exists only to be looked up: its result has no size, unlike that of an integer's own method.
    fn checked_ilog10(&self) {}
}

impl<T: ?Sized> Undecided for T {}

/// Called on the result of [`Undecided`]'s method, gives a second copy of an expression the type of
/// the first if that is decided, and else `i128`.
pub trait Twin<First, Second>: Sized {
    /// Exists only to be looked up, which ties the two types together.
    fn twin(self, _: &First, _: &Second) {}
}

impl<T> Twin<T, T> for Option<u32> {}

impl<T> Twin<T, i128> for () {}

/// Whether an expression had no type. The closure calls [`Undecided`]'s method on it.
pub const fn is_defaulted<R>(_probe: &impl Fn() -> R) -> bool {
    size_of::<R>() == 0
}

/// Notes in the type of an expression whether it [`is_defaulted`].
pub const fn mark_defaulted<R>(ty: IntegerType, probe: &impl Fn() -> R) -> IntegerType {
    IntegerType { is_defaulted: is_defaulted(probe), ..ty }
}

/// Refuses a large value that was defaulted to `i128`, since a shift that the macro cannot see may
/// have lost bits there too.
#[track_caller]
#[inline]
pub const fn limit_defaulted(ty: IntegerType, widened: u128) {
    assert!(
        !(ty.is_defaulted && (widened as i128).unsigned_abs() >> 64 != 0),
        "this expression has no type and is more than arithmetic, so it is computed only up to 64 \
        bits; give one of its literals a suffix, as in `1u128`"
    );
}

/// Whether this is a type that an expression without one may get: `i32` from Rust, or `i128` from a
/// `Probe`.
pub const fn may_be_default(ty: IntegerType) -> bool {
    matches!(ty.name.as_bytes(), b"i32" | b"i128")
}

/// Refuses arithmetic that has lost bits.
/// A mask such as `1 << 31` may end in the sign, unless a cast would extend that.
#[track_caller]
#[inline]
pub const fn require_exact(
    ty: IntegerType,
    widened: u128,
    formula: (&[Node], &[Leaf<'_>]),
    is_cast: bool,
) {
    if let Ok(exact) = evaluate::exact(formula.0, formula.1) {
        let bits = widened & u128::MAX >> (128 - ty.bits);
        let is_mask =
            !is_cast && !exact.negative && matches!(exact.value.to_u128(), Some(it) if it == bits);
        if !is_mask {
            require_unwrapped(ty, widened, &exact);
        }
    }
}

/// Refuses a value that Rust has computed in the type `ty`, if it is not the `exact` one.
#[track_caller]
#[inline]
pub const fn require_unwrapped(ty: IntegerType, widened: u128, exact: &Number) {
    let computed = signed(ty, widened);
    if computed.negative == exact.negative && computed.value.compare(&exact.value).is_eq() {
        return;
    }
    let fix = match (exact.value.bits() + exact.negative as u32, exact.negative) {
        (129.., _) => {
            "no integer type holds that; as a whole operand or value, arithmetic is exact"
        }
        (_, true) => "give its first literal a suffix, as in `1i128`",
        (65.., _) => "give its first literal a suffix, as in `1u128`",
        _ => "give its first literal a suffix, as in `1u64`",
    };
    let template = "nothing gives this a type, so it is computed in `{}`, which loses bits\n\
        that gives {}, and its exact value is {}\n{}";
    Message::format(template, &[Text(ty.name), computed.shown(), exact.shown(), Text(fix)]).raise();
}
