//! Operands and option values of a primitive integer type.

use crate::arith::Limbs;
use crate::macros::check::primality::{refuse_word, word_passes};
use crate::macros::formula::signed::Signed;
use crate::macros::message::Arg::{InRadix, Number, Text};
use crate::macros::message::Message;
use crate::natural::number::Natural;

/// A primitive integer type.
#[diagnostic::on_unimplemented(
    message = "expected a primitive integer, found `{Self}`",
    label = "not an integer",
    note = "name the form of a string with `hex =` or `dec =`",
    note = "an array of primes goes after `each =`, and the parts of one number after `le_limbs =`, `be_limbs =`, `le_bytes =` or `be_bytes =`"
)]
pub trait Integer: Copy {
    /// The type itself.
    type Same;
    /// What it holds.
    const RANGE: Range;
}

/// The name and largest value of an integer type.
#[derive(Clone, Copy)]
pub struct Range {
    /// As it is spelled in a suffix.
    pub name: &'static str,
    /// The width.
    pub bits: u32,
    max: u128,
}

macro_rules! integers {
    ($($int:ident)+) => {
        $(
            #[diagnostic::do_not_recommend]
            impl Integer for $int {
                type Same = Self;
                const RANGE: Range = Range { name: stringify!($int), bits: $int::BITS, max: $int::MAX as u128 };
            }
        )+

        impl Range {
            /// Every integer type, on the platform that this code runs on.
            pub const ALL: &[Self] = &[$(<$int as Integer>::RANGE),+];
        }
    };
}

/// Calls the macro with the name of every primitive integer type.
macro_rules! for_integers {
    ($then:ident) => {
        $then!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    };
}
pub(super) use for_integers;

for_integers!(integers);

impl Range {
    /// Whether this is `usize` or `isize`, whose size on the target the macro does not know.
    pub fn depends_on_target(self) -> bool {
        self.name.ends_with("size")
    }

    /// The error, if the type does not hold `n`.
    #[inline]
    pub const fn misfit(self, n: &Natural, radix: u32) -> Option<Message> {
        let remedy = match n.to_u128() {
            Some(value) if value <= self.max => return None,
            Some(_) => "use a wider type",
            None => "for more than 128 bits, use `prime_limbs!`",
        };
        let max = Natural::from_u128(self.max);
        let args = [InRadix(n, radix), Text(self.name), InRadix(&max, radix), Text(remedy)];
        Some(Message::format("{} does not fit in `{}`, whose maximum is {}; {}", &args))
    }

    #[track_caller]
    #[inline]
    pub(super) const fn require(self, n: &Natural, radix: u32) {
        if let Some(error) = self.misfit(n, radix) {
            error.raise();
        }
    }
}

/// The error for the number `-magnitude`.
#[inline]
pub const fn negative(magnitude: &Natural) -> Message {
    Message::format("-{} is negative; only positive numbers are allowed here", &[Number(magnitude)])
}

/// What `T` holds.
pub const fn range<T: Integer>() -> Range {
    T::RANGE
}

/// Lets an integer in.
pub const fn integer<T: Integer<Same = T>>(value: T) -> (T, T::Same, Range) {
    (value, value, T::RANGE)
}

/// Gives back `literal`, which was written as `exact`, if its type holds that. The lint for
/// overflowing literals cannot be relied on: it can be allowed, and is capped in dependencies.
#[track_caller]
pub const fn fit<T: Integer>(literal: T, exact: u128, radix: u32) -> T {
    if exact > T::RANGE.max {
        T::RANGE.require(&Natural::from_u128(exact), radix);
    }
    literal
}

/// The integer whose cast to `u128` is `widened`.
#[inline]
pub const fn signed(range: Range, widened: u128) -> Signed {
    // The cast extends the sign, so only a negative value lands above the maximum.
    let negative = widened > range.max;
    Signed::new(
        negative,
        Natural::from_u128(if negative { widened.wrapping_neg() } else { widened }),
    )
}

/// Refuses a negative number.
#[track_caller]
#[inline]
pub const fn positive(n: &Signed) -> Natural {
    if n.negative {
        negative(&n.magnitude).raise();
    }
    n.magnitude.copy()
}

/// The whole check of an integer without options, in the fewest steps if it passes.
#[track_caller]
#[inline]
pub const fn check_word(range: Range, widened: u128) {
    if widened > range.max {
        negative(&signed(range, widened).magnitude).raise();
    }
    if !word_passes(widened) {
        refuse_word(widened);
    }
}

/// A number that the macro has evaluated.
#[inline]
pub const fn evaluated(limbs: &[u64]) -> Natural {
    Natural::from_fitting(limbs)
}

/// The limbs of `n`, of which there are `L`.
pub const fn to_limbs<const L: usize>(n: &Natural) -> [u64; L] {
    Limbs::from_limbs(n.as_le_limbs()).0
}
