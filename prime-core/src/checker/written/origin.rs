//! Signs that the input was never meant as the one number that it was read as.

use super::message::Arg::Count;
use super::message::Message;
use crate::natural::parse::{is_blank, split_first_char};

/// What a number was put together from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// The input was one number, with nothing that could surprise.
    Whole,
    /// The input was a formula with an operator.
    Formula,
    /// The input was this many groups of digits on one line.
    Groups(usize),
    /// The input was this many lines of digits.
    Lines(usize),
    /// The bytes of a whole ASN.1 structure.
    Der,
    /// An ASN.1 structure in Base64, with its heading.
    Pem,
}

/// How many bytes of the start `of_bytes` looks at.
pub(super) const HEAD_LEN: usize = 10;

const DER: &str = "\nthe bytes look like DER, and `openssl asn1parse -inform DER -in FILE` shows \
    the numbers in them";
const PEM: &str = "\nthis looks like PEM, and `openssl asn1parse -in FILE` shows the numbers in it";

impl Origin {
    /// Counts the blanks inside numbers. Those beside the signs of a formula join nothing.
    #[must_use]
    #[inline]
    pub const fn of_text(text: &str) -> Self {
        let (mut rest, mut groups, mut lines) = (text.as_bytes(), 1, 1);
        let (mut follows_digit, mut has_gap, mut has_break) = (false, false, false);
        while let Some((character, after)) = split_first_char(rest) {
            if is_blank(character) {
                (has_gap, has_break) = (true, has_break || matches!(character, '\n' | '\r'));
            } else if matches!(Self::of_bytes(rest, 0), Self::Pem) {
                return Self::Pem;
            } else {
                let is_digit = matches!(character, '0'..='9' | 'a'..='f' | 'A'..='F' | '_' | ':');
                groups += (follows_digit && is_digit && has_gap) as usize;
                lines += (follows_digit && is_digit && has_break) as usize;
                (follows_digit, has_gap, has_break) = (is_digit, false, false);
            }
            rest = after;
        }
        match (groups, lines) {
            (1, _) => Self::Whole,
            (_, 1) => Self::Groups(groups),
            _ => Self::Lines(lines),
        }
    }

    /// The origin of `len` bytes that start with `head`. DER is one sequence, whose length it
    /// states.
    #[must_use]
    #[inline]
    pub const fn of_bytes(head: &[u8], len: usize) -> Self {
        let stated = match *head {
            [b'-', b'-', b'-', b'-', b'-', b'B', b'E', b'G', b'I', b'N', ..] => return Self::Pem,
            // So short a one starts with an integer or an identifier, which no text does.
            [0x30, short @ ..=0x7f, 2 | 6, ..] | [0x30, short @ ..=0x7f, 0x30, _, 2 | 6, ..] => {
                2 + short as u32
            }
            [0x30, 0x81, low, ..] => 3 + low as u32,
            [0x30, 0x82, high, low, ..] => 4 + u16::from_be_bytes([high, low]) as u32,
            _ => return Self::Whole,
        };
        if stated as u64 == len as u64 { Self::Der } else { Self::Whole }
    }

    /// Adds a line to an error, unless there is nothing to say.
    #[inline]
    pub(crate) const fn explain(self, message: &mut Message) {
        match self {
            Self::Whole | Self::Formula => {}
            Self::Groups(count) => message
                .append("\n{} groups of digits were read as one number", &[Count(count as u128)]),
            Self::Lines(count) => {
                message.append("\n{} lines were read as one number", &[Count(count as u128)]);
            }
            Self::Der => message.append(DER, &[]),
            Self::Pem => message.append(PEM, &[]),
        }
    }

    /// The error for input that is no number. Only another format has a bearing on that.
    #[inline]
    pub(crate) const fn explain_unreadable(self, mut error: Message) -> Message {
        if let Self::Der | Self::Pem = self {
            error = Message::new("this is not one number");
            self.explain(&mut error);
        }
        error
    }
}
