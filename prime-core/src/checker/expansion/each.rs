//! The operand of `each =`.

use super::integer::{Integer, signed};
use crate::checker::written::integer_type::{IntegerType, for_integers, negative};
use crate::checker::written::message::{Arg, Message};
use crate::checker::written::number::Number;

/// An array or slice of integers, or a reference to one.
#[diagnostic::on_unimplemented(
    message = "expected an array or slice of integers, found `{Self}`",
    label = "not a list of integers",
    note = "`each =` takes primitive integers; check a wider number in a call of its own"
)]
pub trait IntegerList: Copy {
    /// The type itself.
    type Same;
    /// The type of an element.
    const TYPE: IntegerType;
}

macro_rules! integer_lists {
    (@ [$($generics:tt)*] $type:ty, $ty:expr) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> IntegerList for $type {
            type Same = Self;
            const TYPE: IntegerType = $ty;
        }
    };
    ($($int:ident)+) => {$(
        integer_lists!(@ [const N: usize] [$int; N], <$int>::TYPE);
        integer_lists!(@ [] &[$int], <$int>::TYPE);
    )+};
}

for_integers!(integer_lists);
integer_lists!(@ [T: IntegerList] &T, T::TYPE);

/// Checks the type of a list. Returns it, a copy to index, and the type of its elements.
pub const fn integer_list<T: IntegerList<Same = T>>(list: T) -> (T, T::Same, IntegerType) {
    (list, list, T::TYPE)
}

/// The element whose cast to `u128` is `widened`.
#[track_caller]
#[inline]
pub const fn element(ty: IntegerType, widened: u128, index: usize) -> Number {
    positive_element(signed(ty, widened), index)
}

/// Refuses a negative element.
#[track_caller]
#[inline]
pub(crate) const fn positive_element(n: Number, index: usize) -> Number {
    if n.negative {
        let mut message = Message::about_element(Some(index));
        message.append("{}", &[Arg::Text(negative(&n.value).as_str())]);
        message.raise();
    }
    n
}
