//! The primitive integer types, and the errors for a number that one does not hold.

use super::message::Arg::{InRadix, Number, Text};
use super::message::Message;
use crate::natural::number::Natural;

/// The name and largest value of an integer type.
#[derive(Clone, Copy)]
pub struct IntegerType {
    /// The type's name, as it is spelled in a suffix.
    pub name: &'static str,
    /// The width of the type.
    pub bits: u32,
    pub(crate) max: u128,
    /// Whether this is the `i128` that the expansion gives to an expression without a type.
    pub(crate) is_defaulted: bool,
}

/// Calls the macro with the name of every primitive integer type.
macro_rules! for_integers {
    ($then:ident) => {
        $then! { u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize }
    };
}
#[cfg(feature = "expansion")]
pub(crate) use for_integers;

macro_rules! integer_type {
    ($int:ident) => {
        IntegerType {
            name: stringify!($int),
            bits: $int::BITS,
            max: $int::MAX as u128,
            is_defaulted: false,
        }
    };
}
#[cfg(feature = "expansion")]
pub(crate) use integer_type;

macro_rules! all {
    ($($int:ident)+) => { &[$(integer_type!($int)),+] };
}

impl IntegerType {
    /// Every integer type, on the platform that this code runs on.
    pub const ALL: &[Self] = for_integers!(all);

    /// Whether the type is `usize` or `isize`, whose size on the target the macro does not know.
    #[must_use]
    pub fn depends_on_target(self) -> bool {
        self.name.ends_with("size")
    }

    /// Whether the type holds negative numbers.
    #[must_use]
    pub const fn is_signed(self) -> bool {
        self.max >> (self.bits - 1) == 0
    }

    /// The bits, without a sign, of the narrowest integer type that holds `n`.
    #[must_use]
    pub fn narrowest_for(n: u128) -> u32 {
        let holding = Self::ALL.iter().filter(|it| it.max >= n);
        holding.map(|it| it.max.count_ones()).min().unwrap_or(u128::BITS)
    }

    /// The error, if the type does not hold `n`.
    #[must_use]
    #[inline]
    pub const fn misfit(self, n: &Natural, radix: u32) -> Option<Message> {
        let fix = match n.to_u128() {
            Some(value) if value <= self.max => return None,
            Some(_) => "use a wider type",
            None => "for more than 128 bits, use `prime_limbs!`",
        };
        let max = Natural::from_u128(self.max);
        let args = [InRadix(n, radix), Text(self.name), InRadix(&max, radix), Text(fix)];
        Some(Message::format("{} does not fit in `{}`, whose maximum is {}; {}", &args))
    }

    #[track_caller]
    #[inline]
    pub(crate) const fn require(self, n: &Natural, radix: u32) {
        if let Some(error) = self.misfit(n, radix) {
            error.raise();
        }
    }
}

/// The error for the number `-magnitude`.
#[must_use]
#[inline]
pub const fn negative(magnitude: &Natural) -> Message {
    Message::format("-{} is negative; only positive numbers are allowed here", &[Number(magnitude)])
}
