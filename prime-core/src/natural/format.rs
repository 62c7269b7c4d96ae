//! Writes a number in decimal or hex.

use super::number::Natural;
use super::ops;
use core::fmt;

/// The decimal digits of 2^16384 - 1.
const MAX_DIGITS: usize = 4933;

pub(crate) struct Digits {
    buffer: [u8; MAX_DIGITS],
    start: usize,
}

impl Digits {
    /// The digits of `n`, in lower case. The radix is at most 16, and below 10 only for a short
    /// number.
    #[inline]
    pub(crate) const fn new(n: &Natural, radix: u64) -> Self {
        let per_chunk = u64::MAX.ilog(radix);
        let (mut rest, mut buffer, mut start) = (n.copy(), [b'0'; MAX_DIGITS], MAX_DIGITS);
        while !rest.is(0) {
            let mut chunk = ops::divide_by_limb(&mut rest, radix.pow(per_chunk));
            let chunk_start = start.saturating_sub(per_chunk as usize);
            while chunk > 0 {
                start -= 1;
                buffer[start] = b"0123456789abcdef"[(chunk % radix) as usize];
                chunk /= radix;
            }
            if !rest.is(0) {
                start = chunk_start;
            }
        }
        Self { buffer, start: if n.is(0) { MAX_DIGITS - 1 } else { start } }
    }

    #[inline]
    pub(crate) const fn as_bytes(&self) -> &[u8] {
        self.buffer.split_at(self.start).1
    }

    #[inline]
    fn pad(&self, f: &mut fmt::Formatter<'_>, prefix: &str) -> fmt::Result {
        f.pad_integral(true, prefix, core::str::from_utf8(self.as_bytes()).map_err(|_| fmt::Error)?)
    }
}

impl fmt::Display for Natural {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Digits::new(self, 10).pad(f, "")
    }
}

impl fmt::Debug for Natural {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl fmt::LowerHex for Natural {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Digits::new(self, 16).pad(f, "0x")
    }
}

impl fmt::UpperHex for Natural {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut digits = Digits::new(self, 16);
        digits.buffer.make_ascii_uppercase();
        digits.pad(f, "0x")
    }
}
