use crate::macros::message::{Arg, Message};
use core::fmt;

/// Why some text, bytes or limbs are not a [`Natural`](crate::Natural).
///
/// ```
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
        /// Its place in characters, counted from 1.
        position: usize,
    },
    /// The value has more than [`Natural::MAX_BITS`](crate::Natural::MAX_BITS) bits.
    TooLarge,
}

impl NaturalError {
    pub(crate) const fn message(self) -> Message {
        match self {
            Self::Empty => Message::new("the text has no digits"),
            Self::TooLarge => Message::new("the number is over the limit of 16,384 bits"),
            Self::InvalidCharacter { character, position } => {
                let fault = match character {
                    'a'..='f' | 'A'..='F' | ':' => {
                        "is not a decimal digit; hex needs a marker: a leading `0x`, or `hex =` in the macros"
                    }
                    '-' | '\u{2212}' => "is not a digit; the number cannot be negative",
                    _ => "is not a digit",
                };
                let args =
                    [Arg::Character(character), Arg::Count(position as u128), Arg::Text(fault)];
                Message::format("{} at position {} {}", &args)
            }
        }
    }
}

impl fmt::Display for NaturalError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.message().fmt(f)
    }
}

impl core::error::Error for NaturalError {}
