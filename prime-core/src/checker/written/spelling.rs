//! How a number was written.

use crate::natural::number::Natural;

/// The keyword before a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)] // Each is named after its keyword.
pub enum Layout {
    LeLimbs,
    BeLimbs,
    LeBytes,
    BeBytes,
}

impl Layout {
    /// Whether the elements are bytes.
    #[must_use]
    pub const fn is_bytes(self) -> bool {
        matches!(self, Self::LeBytes | Self::BeBytes)
    }

    pub(crate) const fn noun(self) -> &'static str {
        if self.is_bytes() { "byte" } else { "limb" }
    }

    pub(crate) const fn is_big_endian(self) -> bool {
        matches!(self, Self::BeLimbs | Self::BeBytes)
    }

    /// The layout of the same elements in the opposite order.
    pub(crate) const fn opposite(self) -> Self {
        match self {
            Self::LeLimbs => Self::BeLimbs,
            Self::BeLimbs => Self::LeLimbs,
            Self::LeBytes => Self::BeBytes,
            Self::BeBytes => Self::LeBytes,
        }
    }

    /// The layout's keyword, as the user writes it.
    #[must_use]
    pub const fn keyword(self) -> &'static str {
        ["le_limbs", "be_limbs", "le_bytes", "be_bytes"][self as usize]
    }
}

/// The shape of a list.
#[derive(Clone, Copy)]
pub struct List {
    /// The order of the elements, and whether they are bytes.
    pub layout: Layout,
    /// The bits that each element stands for, from 1 to 64.
    pub element_bits: u32,
    /// The number of elements.
    pub count: usize,
}

impl List {
    /// The bits that all its elements stand for.
    #[must_use]
    pub const fn bits(self) -> u64 {
        self.count as u64 * self.element_bits as u64
    }

    #[inline]
    pub(crate) const fn holds(self, n: &Natural) -> bool {
        n.bits() as u64 <= self.bits()
    }

    /// The element that `n` has at this index when it is written in this shape.
    #[must_use]
    #[inline]
    pub const fn element(self, n: &Natural, index: usize) -> u64 {
        let rank = if self.layout.is_big_endian() { self.count - 1 - index } else { index };
        let position = rank as u64 * self.element_bits as u64;
        let limbs = n.as_le_limbs();
        if position / 64 >= limbs.len() as u64 {
            return 0;
        }
        let window = crate::arith::slice::low_u128(limbs.split_at((position / 64) as usize).1);
        (window >> (position % 64)) as u64 & u64::MAX >> (64 - self.element_bits)
    }
}

/// The kind of expression that a number came from.
#[derive(Clone, Copy)]
pub enum Form {
    /// An integer, with the bits of its type if it has one.
    Integer(Option<u32>),
    /// A number whose type the macro cannot see. A check that needs more is left to const
    /// evaluation.
    Unknown,
    /// A string without a keyword.
    Formula,
    /// A string after `hex =` or `dec =`.
    Digits {
        /// How many digits the string has, with leading zeros.
        len: usize,
        /// Whether the string has a `0x`.
        prefixed: bool,
    },
    /// Limbs or bytes.
    List(List),
}

impl Form {
    /// Whether a check would find in this form all that it found in the `assumed` one.
    #[inline]
    pub(crate) const fn confirms(self, assumed: Self) -> bool {
        match (self, assumed) {
            (_, Self::Unknown)
            | (Self::Integer(None), Self::Integer(None))
            | (Self::Formula | Self::Digits { .. }, Self::Formula | Self::Digits { .. }) => true,
            (Self::Integer(Some(a)), Self::Integer(Some(b))) => a == b,
            (Self::List(a), Self::List(b)) => {
                a.layout as u8 == b.layout as u8
                    && a.element_bits == b.element_bits
                    && a.count == b.count
            }
            _ => false,
        }
    }

    #[inline]
    pub(crate) const fn of_digits(text: &str) -> Self {
        let (mut bytes, mut len, mut prefixed) = (text.as_bytes(), 0, false);
        while let [byte, rest @ ..] = bytes {
            match *byte {
                b'x' | b'X' => (len, prefixed) = (0, true),
                b'0'..=b'9' | b'a'..=b'f' | b'A'..=b'F' => len += 1,
                _ => {}
            }
            bytes = rest;
        }
        Self::Digits { len, prefixed }
    }
}
