//! Why a number cannot be read.

use super::character::Character;
use core::fmt;

/// Why some text, bytes or limbs are not a [`Natural`](crate::Natural).
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::{Natural, NaturalError};
///
/// let error = "12O5".parse::<Natural>().unwrap_err();
/// assert!(matches!(error, NaturalError::InvalidCharacter { character: 'O', .. }));
/// assert_eq!(error.to_string(), "`O` at position 3 is not a digit");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NaturalError {
    /// The text has no digits.
    Empty,
    /// The text has a character that is neither a digit nor a separator.
    #[non_exhaustive]
    InvalidCharacter {
        /// The first such character.
        character: char,
        /// The character's position in the text, counted from 1.
        position: usize,
    },
    /// The value has more than [`Natural::MAX_BITS`](crate::Natural::MAX_BITS) bits.
    TooLarge,
}

impl NaturalError {
    /// The message, after the character and its position if it has those.
    #[inline]
    pub(crate) const fn complaint(self) -> &'static str {
        match self {
            Self::Empty => "the text has no digits",
            Self::TooLarge => "the number is over the limit of 16,384 bits",
            Self::InvalidCharacter { character: 'a'..='f' | 'A'..='F' | ':', .. } => {
                "is not a decimal digit; hex needs a marker: a leading `0x`, or `hex =` in the \
                 macros"
            }
            Self::InvalidCharacter { character: '-' | '\u{2212}', .. } => {
                "is not a digit; the number cannot be negative"
            }
            Self::InvalidCharacter { .. } => "is not a digit",
        }
    }
}

impl fmt::Display for NaturalError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Self::InvalidCharacter { character, position } = *self {
            write!(f, "{} at position {position} ", Character::new(character).as_str())?;
        }
        f.write_str(self.complaint())
    }
}

impl core::error::Error for NaturalError {}
