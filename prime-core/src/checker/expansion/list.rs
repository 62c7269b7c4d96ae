//! Operands that are lists of limbs or bytes.

use super::length::require_short;
use crate::checker::written::list_reader::{ListReader, narrowed};
use crate::checker::written::number::Number;
use crate::checker::written::spelling::{Layout, List};

/// An array or slice of `u64` or `u32`, or a reference to one.
#[diagnostic::on_unimplemented(
    message = "expected an array or slice of `u64` or `u32`, found `{Self}`",
    label = "not a list of limbs",
    note = "a big-integer type has its limbs in a field or method, such as `.0` in ark-ff, \
        `.as_limbs()` in ruint, and `.as_words()` in crypto-bigint, or `.as_ref().as_words()` for \
        its `Odd` and `NonZero`",
    note = "bytes go after `le_bytes =` or `be_bytes =`"
)]
pub trait LimbList: Copy {
    /// The type itself.
    type Same;
    /// The width of an element.
    const BITS: u32;
}

/// An array or slice of `u8`, or a reference to one.
#[diagnostic::on_unimplemented(
    message = "expected an array or slice of `u8`, found `{Self}`",
    label = "not a list of bytes",
    note = "limbs go after `le_limbs =` or `be_limbs =`, and digits after `hex =` or `dec =`"
)]
pub trait ByteList: Copy {
    /// The type itself.
    type Same;
    /// The width of an element.
    const BITS: u32;
}

macro_rules! lists {
    ($List:ident, $check_type:ident: $($element:ty),+) => {
        $(
            lists!(@ $List, [const N: usize] [$element; N], <$element>::BITS);
            lists!(@ $List, [] &[$element], <$element>::BITS);
        )+
        lists!(@ $List, [T: $List] &T, T::BITS);

        /// Checks the type of a list. Returns it, a copy to index, and the width of its elements.
        pub const fn $check_type<T: $List<Same = T>>(list: T) -> (T, T::Same, u32) {
            (list, list, T::BITS)
        }
    };
    (@ $List:ident, [$($generics:tt)*] $type:ty, $bits:expr) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $List for $type {
            type Same = Self;
            const BITS: u32 = $bits;
        }
    };
}

lists!(LimbList, limb_list: u32, u64);
lists!(ByteList, byte_list: u8);

/// The bits that a limb stands for.
#[track_caller]
#[inline]
pub const fn limb_bits(type_bits: u32, claimed: &Number) -> u32 {
    match narrowed(type_bits, claimed) {
        Ok(bits) => bits,
        Err(error) => error.raise(),
    }
}

/// Starts to read a list.
#[track_caller]
#[inline]
pub const fn start_list(layout: Layout, element_bits: u32, count: usize) -> ListReader {
    require_short(count);
    ListReader::new(List { layout, element_bits, count })
}

/// The number that the elements make up.
#[track_caller]
#[inline]
pub const fn finish_list(reader: &ListReader) -> Number {
    match reader.finish() {
        Ok(operand) => operand,
        Err(error) => error.raise(),
    }
}
