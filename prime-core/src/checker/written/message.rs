//! Text that is built in const evaluation, where `format!` is not available.

use super::spelling::{Form, List};
use crate::natural::character::Character;
use crate::natural::error::NaturalError;
use crate::natural::format::Digits;
use crate::natural::number::Natural;
use crate::text::{TextBuffer, as_text};
use core::fmt;

/// The most bytes of a message: the longest template with all its numbers at their longest, two of
/// them in full.
const CAPACITY: usize = 14_336;

/// A longer list or padded string is given as a plain number.
const MAX_SOURCE_LEN: usize = 5500;

/// Longer numbers show only their ends. This many digits hold 1,024 bits.
const MAX_SHOWN_DIGITS: usize = 309;
const SHOWN_END: usize = 20;

/// The longest line to which `append_reason` adds.
const SHORT_LINE: usize = 72;

/// A value for one `{}` of a template.
#[derive(Clone, Copy)]
pub enum Arg<'a> {
    /// A text, which stands as it is.
    Text(&'a str),
    /// A number in decimal, shortened if it is very long.
    Number(&'a Natural),
    /// A number in this radix with the prefix that a literal would have, shortened if it is very
    /// long.
    InRadix(&'a Natural, u32),
    /// A minus sign, and then a number in this radix.
    Negated(&'a Natural, u32),
    /// A number in full, as source code of this form and radix, to be pasted.
    Source(&'a Natural, Form, u32),
    /// A count, in decimal.
    Count(u128),
}

/// An error message.
pub struct Message {
    buffer: TextBuffer<CAPACITY>,
}

impl Message {
    #[inline]
    pub(crate) const fn new(text: &str) -> Self {
        Self::format("{}", &[Arg::Text(text)])
    }

    #[inline]
    pub(crate) const fn of_error(error: NaturalError) -> Self {
        let NaturalError::InvalidCharacter { character, position } = error else {
            return Self::new(error.complaint());
        };
        let (character, position) = (Character::new(character), Arg::Count(position as u128));
        let args = [Arg::Text(character.as_str()), position, Arg::Text(error.complaint())];
        Self::format("{} at position {} {}", &args)
    }

    /// The start of a message about the element of `each` with this index, if it is about one.
    #[inline]
    pub(crate) const fn about_element(index: Option<usize>) -> Self {
        match index {
            Some(index) => Self::format("at index {}: ", &[Arg::Count(index as u128)]),
            None => Self::new(""),
        }
    }

    /// Fills each `{}` of the template with the next argument. There must be just as many of those.
    #[must_use]
    #[inline]
    pub const fn format(template: &str, args: &[Arg<'_>]) -> Self {
        let mut message = Self { buffer: TextBuffer::new() };
        message.append(template, args);
        message
    }

    #[inline]
    pub(crate) const fn append(&mut self, template: &str, mut args: &[Arg<'_>]) {
        let mut template = template.as_bytes();
        loop {
            match (template, args) {
                ([b'{', b'}', rest @ ..], [arg, other_args @ ..]) => {
                    self.push_arg(*arg);
                    (template, args) = (rest, other_args);
                }
                // A user is better served by the rest of the error than by a panic about its text.
                #[cfg(test)]
                ([b'{', b'}', ..], []) | ([], [_, ..]) => panic!("a template has other arguments"),
                ([byte, rest @ ..], _) => {
                    self.buffer.push(&[*byte]);
                    template = rest;
                }
                ([], _) => return,
            }
        }
    }

    /// Appends the reason for what the last line says: after a colon if that line is short, and
    /// else on a line of its own.
    #[inline]
    pub(crate) const fn append_reason(&mut self, template: &str, args: &[Arg<'_>]) {
        self.buffer.push(if self.line_len() > SHORT_LINE { b"\n" } else { b": " });
        self.append(template, args);
    }

    #[inline]
    const fn line_len(&self) -> usize {
        let (bytes, mut len) = (self.buffer.as_bytes(), 0);
        while len < bytes.len() && bytes[bytes.len() - 1 - len] != b'\n' {
            len += 1;
        }
        len
    }

    #[inline]
    const fn push_arg(&mut self, arg: Arg<'_>) {
        match arg {
            Arg::Text(text) => self.buffer.push(text.as_bytes()),
            Arg::Count(count) => self.push_arg(Arg::Number(&Natural::from_u128(count))),
            Arg::Number(n) => self.push_arg(Arg::InRadix(n, 10)),
            Arg::Negated(n, radix) => self.append("-{}", &[Arg::InRadix(n, radix)]),
            Arg::Source(n, form, radix) => self.push_source(n, form, radix),
            Arg::InRadix(n, radix) => {
                let digits = self.push_prefix(n, radix);
                let digits = digits.as_bytes();
                if digits.len() <= MAX_SHOWN_DIGITS {
                    return self.buffer.push(digits);
                }
                self.buffer.push(digits.split_at(SHOWN_END).0);
                self.buffer.push(b"...");
                self.buffer.push(digits.split_at(digits.len() - SHOWN_END).1);
                self.append(" ({} bits)", &[Arg::Count(n.bits() as u128)]);
            }
        }
    }

    #[inline]
    const fn push_source(&mut self, n: &Natural, form: Form, radix: u32) {
        match form {
            Form::List(list)
                if list.holds(n)
                    && list.bits() / 4 + 4 * (list.count as u64) < MAX_SOURCE_LEN as u64 =>
            {
                self.push_list(n, list);
            }
            Form::Digits { len, prefixed } if len < MAX_SOURCE_LEN => {
                self.buffer.push(if prefixed { b"\"0x" } else { b"\"" });
                self.push_padded(n, radix, if radix == 16 { len } else { 0 });
                self.buffer.push(b"\"");
            }
            _ => {
                let quote: &[u8] = if matches!(form, Form::Integer(_)) { b"" } else { b"\"" };
                self.buffer.push(quote);
                let digits = self.push_prefix(n, radix);
                self.buffer.push(digits.as_bytes());
                self.buffer.push(quote);
            }
        }
    }

    #[inline]
    const fn push_list(&mut self, n: &Natural, list: List) {
        let mut index = 0;
        while index < list.count {
            self.buffer.push(if index == 0 { b"[0x" } else { b", 0x" });
            let element = Natural::from_u128(list.element(n, index) as u128);
            self.push_padded(&element, 16, list.element_bits.div_ceil(4) as usize);
            index += 1;
        }
        self.buffer.push(b"]");
    }

    #[inline]
    const fn push_padded(&mut self, n: &Natural, radix: u32, mut len: usize) {
        let digits = Digits::new(n, radix as u64);
        while len > digits.as_bytes().len() {
            self.buffer.push(b"0");
            len -= 1;
        }
        self.buffer.push(digits.as_bytes());
    }

    /// Gives the digits that are to follow.
    #[inline]
    const fn push_prefix(&mut self, n: &Natural, radix: u32) -> Digits {
        let (prefix, radix) = match radix {
            _ if radix == 10 || n.bits() < 2 => ("", 10),
            2 if n.bits() <= 128 => ("0b", 2),
            8 if n.bits() <= 128 => ("0o", 8),
            _ => ("0x", 16),
        };
        self.buffer.push(prefix.as_bytes());
        Digits::new(n, radix)
    }

    /// The text.
    #[must_use]
    #[inline]
    pub const fn as_str(&self) -> &str {
        self.buffer.as_str()
    }

    #[inline]
    pub(crate) const fn split_at(&self, at: usize) -> (&str, &str) {
        let (before, after) = self.buffer.as_bytes().split_at(at);
        (as_text(before), as_text(after))
    }

    /// The first line, and the rest with the line break that it starts with.
    #[inline]
    pub(crate) const fn split_first_line(&self) -> (&str, &str) {
        let (bytes, mut end) = (self.buffer.as_bytes(), 0);
        while end < bytes.len() && bytes[end] != b'\n' {
            end += 1;
        }
        self.split_at(end)
    }

    /// Ends const evaluation with this message, at the caller's span.
    #[track_caller]
    #[inline]
    pub(crate) const fn raise(&self) -> ! {
        panic!("{}", self.as_str())
    }
}

/// `==` on strings, which a `const fn` cannot call.
pub(crate) const fn is_same_text(a: &str, b: &str) -> bool {
    let (mut a, mut b) = (a.as_bytes(), b.as_bytes());
    while let ([x, a_rest @ ..], [y, b_rest @ ..]) = (a, b) {
        if *x != *y {
            return false;
        }
        (a, b) = (a_rest, b_rest);
    }
    a.is_empty() && b.is_empty()
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}
