//! Names a stray character in an error.

/// A character for a message: quoted if it is visible ASCII, else by code point, which also tells
/// look-alikes apart.
pub(crate) struct Character {
    buffer: [u8; 8],
    len: usize,
}

impl Character {
    #[inline]
    pub(crate) const fn new(character: char) -> Self {
        if let '!'..='~' = character {
            return Self { buffer: [b'`', character as u8, b'`', 0, 0, 0, 0, 0], len: 3 };
        }
        let mut code = character as u32;
        let len = 6 + (code > 0xffff) as usize + (code > 0xf_ffff) as usize;
        let (mut buffer, mut i) = (*b"U+000000", len);
        while code > 0 {
            i -= 1;
            buffer[i] = b"0123456789ABCDEF"[(code % 16) as usize];
            code /= 16;
        }
        Self { buffer, len }
    }

    #[inline]
    pub(crate) const fn as_str(&self) -> &str {
        match core::str::from_utf8(self.buffer.split_at(self.len).0) {
            Ok(text) => text,
            Err(_) => unreachable!(),
        }
    }
}

#[test]
fn code_points_read_as_unicode_writes_them() {
    for character in ['\0', ' ', '\u{200b}', '\u{ffff}', '\u{10000}', '\u{fffff}', char::MAX] {
        assert_eq!(Character::new(character).as_str(), std::format!("U+{:04X}", character as u32));
    }
}
