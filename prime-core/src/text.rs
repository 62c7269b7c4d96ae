//! A string that a `const fn` can build, since it cannot allocate.

/// A string of at most `CAPACITY` bytes. What does not fit is dropped.
pub(crate) struct TextBuffer<const CAPACITY: usize> {
    bytes: [u8; CAPACITY],
    len: usize,
}

impl<const CAPACITY: usize> TextBuffer<CAPACITY> {
    pub(crate) const fn new() -> Self {
        Self { bytes: [0; CAPACITY], len: 0 }
    }

    pub(crate) const fn push(&mut self, mut utf8: &[u8]) {
        while let ([byte, rest @ ..], true) = (utf8, self.len < CAPACITY) {
            self.bytes[self.len] = *byte;
            (self.len, utf8) = (self.len + 1, rest);
        }
    }

    pub(crate) const fn as_bytes(&self) -> &[u8] {
        self.bytes.split_at(self.len).0
    }

    pub(crate) const fn as_str(&self) -> &str {
        as_text(self.as_bytes())
    }
}

/// The bytes as a string. A full buffer may end inside a character, which is then left out.
#[inline]
pub(crate) const fn as_text(utf8: &[u8]) -> &str {
    match core::str::from_utf8(utf8) {
        Ok(text) => text,
        Err(error) => as_text(utf8.split_at(error.valid_up_to()).0),
    }
}
