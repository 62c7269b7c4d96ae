//! The user's values, before they are read as numbers.

use crate::checker::expansion::integer::{Known, signed};
use crate::checker::expansion::list::limb_bits;
use crate::checker::expansion::text::{digits, text_value};
use crate::checker::expansion::untyped::{exact, limit_defaulted};
use crate::checker::expansion::value::{convert_bytes, convert_half_limbs, convert_limbs};
use crate::checker::formula::leaf::Leaf;
use crate::checker::formula::node::Node;
use crate::checker::written::integer_type::IntegerType;
use crate::checker::written::number::Number;
use crate::checker::written::spelling::{Form, Layout, List};
use crate::natural::number::Natural;
use crate::natural::parse::Notation;

/// One number: an operand, the value of an option, or a Rust expression in an equation.
///
/// An `Input` may live across an `.await` in a later value, so it must stay `Send` and `Sync`. The
/// types below that hold a `dyn Items` exist only during the call of a check.
#[derive(Clone, Copy)]
pub enum Input<'a> {
    /// A literal.
    Known(&'a Known),
    /// An integer of this type, cast to `u128`.
    Integer(IntegerType, u128),
    /// Arithmetic that has no type.
    Untyped(&'a [Node], &'a [Leaf<'a>]),
    /// A formula, or digits in the notation that a keyword gives.
    Text(&'a str, Option<Notation>),
    /// Limbs or bytes.
    Array(Array<'a>, Order<'a>),
    /// The `p` of a formula.
    Modulus,
}

/// The elements of an array.
#[derive(Clone, Copy)]
#[allow(missing_docs)] // They are named after their types.
pub enum Array<'a> {
    U8(&'a [u8]),
    U32(&'a [u32]),
    U64(&'a [u64]),
}

/// How the elements of an array make up its number.
#[derive(Clone, Copy)]
pub enum Order<'a> {
    /// The elements are read as those of the operand, which must be of the same kind.
    LikeOperand,
    /// The elements are literals for which the macro has chosen `u64`, and are read as those of the
    /// operand.
    Untyped,
    /// A keyword gives the order, and `limb_bits` may give the width.
    Named(Layout, Option<&'a Input<'a>>),
}

/// A list of numbers, whatever their type.
pub trait Items {
    /// The length of the list.
    fn count(&self) -> usize;
    /// The number at this index.
    fn item(&self, index: usize) -> Input<'_>;
}

impl<const N: usize> Items for [Input<'_>; N] {
    fn count(&self) -> usize {
        N
    }

    fn item(&self, index: usize) -> Input<'_> {
        self[index]
    }
}

impl<'a> Input<'a> {
    /// A text after `hex =` or `dec =`.
    #[must_use]
    #[inline]
    pub fn in_notation(self, notation: Notation) -> Self {
        if let Self::Text(text, _) = self { Self::Text(text, Some(notation)) } else { self }
    }

    /// An array that is not simply read as the operand is.
    #[must_use]
    #[inline]
    pub fn in_order(self, order: Order<'a>) -> Self {
        if let Self::Array(array, _) = self { Self::Array(array, order) } else { self }
    }

    /// The operand, where the call has the setting `limb_bits`.
    #[must_use]
    #[inline]
    pub fn with_limb_bits(self, bits: &'a Self) -> Self {
        let Self::Array(_, Order::Named(layout, _)) = self else { return self };
        self.in_order(Order::Named(layout, Some(bits)))
    }

    /// Refuses a large integer that was defaulted to `i128`, as const evaluation does.
    #[must_use]
    #[track_caller]
    #[inline]
    pub fn limited(self) -> Self {
        if let Self::Integer(ty, widened) = self {
            limit_defaulted(ty, widened);
        }
        self
    }

    #[track_caller]
    #[inline]
    pub(super) fn convert(self, operand: &Number) -> Number {
        match self {
            Self::Known(known) => known.number(),
            Self::Integer(ty, widened) => signed(ty, widened),
            Self::Untyped(nodes, leaves) => exact(nodes, leaves),
            Self::Text(text, None) => text_value(text),
            Self::Text(text, Some(notation)) => digits(text, notation),
            Self::Array(array, Order::LikeOperand) => array.convert(operand, true),
            Self::Array(array, Order::Untyped) => array.convert(operand, false),
            Self::Array(array, Order::Named(layout, narrowed)) => {
                let mut element_bits = array.element_bits();
                if let Some(claimed) = narrowed {
                    element_bits = limb_bits(element_bits, &claimed.convert(operand));
                }
                let form = Form::List(List { layout, element_bits, count: 0 });
                array.convert(&Number::new(Natural::from_u64(0), form), false)
            }
            Self::Modulus => operand.copy(),
        }
    }
}

impl Array<'_> {
    #[inline]
    fn element_bits(self) -> u32 {
        match self {
            Self::U8(_) => u8::BITS,
            Self::U32(_) => u32::BITS,
            Self::U64(_) => u64::BITS,
        }
    }

    #[track_caller]
    #[inline]
    fn convert(self, like: &Number, has_type: bool) -> Number {
        match self {
            Self::U8(bytes) => convert_bytes(bytes, like, has_type),
            Self::U32(limbs) => convert_half_limbs(limbs, like, has_type),
            Self::U64(limbs) => convert_limbs(limbs, like, has_type),
        }
    }
}
