//! Operands and option values of a primitive integer type.

use crate::arith::Limbs;
use crate::checker::claims::evaluator::Evaluator;
use crate::checker::claims::table::Key;
use crate::checker::written::integer_type::{IntegerType, for_integers, integer_type, negative};
use crate::checker::written::number::Number;
use crate::checker::written::origin::Origin;
use crate::checker::written::spelling::Form;
use crate::natural::number::Natural;
use crate::reason::word_passes;

/// A primitive integer type.
#[diagnostic::on_unimplemented(
    message = "expected a primitive integer, found `{Self}`",
    label = "not an integer",
    note = "a `Prime` or a `NonZero` gives its integer with `.get()`, and an enum with a cast such as \
        `as u64`",
    note = "name the form of a string with `hex =` or `dec =`",
    note = "an array of primes goes after `each =`, and the parts of one number after `le_limbs \
        =`, `be_limbs =`, `le_bytes =` or `be_bytes =`"
)]
pub trait Integer: Copy {
    /// The type itself.
    type Same;
    /// The values that the type holds.
    const TYPE: IntegerType;
}

macro_rules! integers {
    ($($int:ident)+) => {$(
        #[diagnostic::do_not_recommend]
        impl Integer for $int {
            type Same = Self;
            const TYPE: IntegerType = integer_type!($int);
        }
    )+};
}

for_integers!(integers);

/// The name and the range of `T`.
pub const fn integer_type<T: Integer>() -> IntegerType {
    T::TYPE
}

/// Checks that a value is a primitive integer. Returns it, a copy to cast, and its type.
pub const fn integer<T: Integer<Same = T>>(value: T) -> (T, T::Same, IntegerType) {
    (value, value, T::TYPE)
}

/// The integer whose cast to `u128` is `widened`.
#[inline]
pub const fn signed(ty: IntegerType, widened: u128) -> Number {
    // The cast extends the sign, so only a negative value lands above the maximum.
    let negative = widened > ty.max;
    let value = Natural::from_u128(if negative { widened.wrapping_neg() } else { widened });
    let bits = if ty.is_defaulted { None } else { Some(ty.bits) };
    Number { negative, is_signed: ty.is_signed(), ..Number::new(value, Form::Integer(bits)) }
}

/// Refuses a negative number.
#[track_caller]
#[inline]
pub const fn positive(n: Number) -> Number {
    if n.negative {
        negative(&n.value).raise();
    }
    n
}

/// The whole check of an integer without options, in the fewest steps if it passes.
#[track_caller]
#[inline]
pub const fn check_word(ty: IntegerType, widened: u128) {
    if widened > ty.max {
        negative(&signed(ty, widened).value).raise();
    }
    if !word_passes(widened) {
        { Evaluator::CONST }.require(Key::Prime, &signed(ty, widened), &[]);
        panic!("static-prime's two tests of a word differ, which is a bug in it");
    }
}

/// A number that the macro has evaluated, without the 2 KiB of a `Number`, so that a program can
/// hold many.
#[allow(missing_docs)] // The fields are those of `Number`.
pub struct Known {
    pub negative: bool,
    pub limbs: &'static [u64],
    pub form: Form,
    pub radix: u32,
    pub origin: Origin,
}

impl Known {
    /// The number, as the checks take it.
    #[inline]
    pub const fn number(&self) -> Number {
        let Self { negative, limbs, form, radix, origin } = *self;
        let value = Natural::from_fitting(limbs);
        Number { value, negative, form, radix, is_known: true, is_signed: false, origin }
    }
}

/// The limbs of `n`, of which there are `L`.
pub const fn to_limbs<const L: usize>(n: &Natural) -> [u64; L] {
    Limbs::from_limbs(n.as_le_limbs()).0
}
