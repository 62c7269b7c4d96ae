//! The lines of stdin as they come, in memory that does not grow.

use crate::foreign::Foreign;
use crate::input::{MAX_BYTES, decode, read_all, unreadable};
use crate::outcome::Outcome;
use static_prime_core::__private::proof::is_utf16;
use std::io::{self, Read};

const CHUNK_LEN: usize = 1 << 16;

pub struct Line<'a> {
    /// Without its end. Over the limit only if it cannot be a list.
    pub bytes: &'a [u8],
    /// From 1.
    pub number: usize,
    /// Whether it is a part of a list of decimal numbers that is too long to hold.
    pub is_part: bool,
}

#[derive(Default)]
pub struct Lines {
    buffer: Vec<u8>,
    /// Where the next line starts, and how far it is known to have no end.
    start: usize,
    searched: usize,
    count: usize,
    follows_return: bool,
    is_in_long_list: bool,
    /// How many bytes have come, as far as it matters.
    total: usize,
    /// A terminal would go on after its end, so that is never asked for twice.
    pub has_ended: bool,
}

impl Lines {
    /// `None` if more has to be read.
    pub fn take(&mut self) -> Option<Line<'_>> {
        if self.follows_return && self.start < self.buffer.len() {
            self.start += usize::from(self.buffer[self.start] == b'\n');
            (self.searched, self.follows_return) = (self.start, false);
        }
        let (start, len, number) = (self.start, self.buffer.len(), self.count + 1);
        // Whether a line is over the limit must not depend on how its bytes arrive.
        let horizon = len.min(start + MAX_BYTES + 1);
        let end = match self.buffer[self.searched..horizon]
            .iter()
            .position(|byte| matches!(byte, b'\n' | b'\r'))
        {
            Some(offset) => self.searched + offset,
            None if horizon - start <= MAX_BYTES && self.has_ended && start < len => len,
            None if horizon - start <= MAX_BYTES => {
                self.searched = len;
                return None;
            }
            None => {
                let line = &self.buffer[start..horizon];
                let is_list = line.iter().all(|byte| matches!(byte, b'0'..=b'9' | b' ' | b'\t'));
                let gap = line.iter().rposition(u8::is_ascii_whitespace).filter(|_| is_list);
                self.start = gap.map_or(horizon, |gap| start + gap + 1);
                (self.searched, self.is_in_long_list) = (horizon, gap.is_some());
                return Some(Line {
                    bytes: &self.buffer[start..self.start],
                    number,
                    is_part: gap.is_some(),
                });
            }
        };
        self.follows_return = self.buffer.get(end) == Some(&b'\r');
        (self.start, self.searched, self.count) = (len.min(end + 1), len.min(end + 1), number);
        Some(Line {
            bytes: &self.buffer[start..end],
            number,
            is_part: std::mem::take(&mut self.is_in_long_list),
        })
    }

    /// Waits for more. UTF-16 is read at once.
    pub fn fill(&mut self) -> Outcome<()> {
        self.buffer.drain(..self.start);
        (self.searched, self.start) = (self.searched - self.start, 0);
        let (len, mut stdin) = (self.buffer.len(), io::stdin().lock());
        self.buffer.resize(len + CHUNK_LEN, 0);
        let count = loop {
            match stdin.read(&mut self.buffer[len..]) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                result => break result.map_err(unreadable)?,
            }
        };
        self.buffer.truncate(len + count);
        self.has_ended = count == 0;
        let is_start = self.total < 2;
        self.total = self.total.saturating_add(count);
        // Two bytes show the encoding.
        if is_start && self.total >= 2 {
            Foreign::of_bytes(&self.buffer).map_or(Ok(()), Foreign::refuse)?;
            if is_utf16(&self.buffer) {
                self.buffer = decode(&read_all(&mut self.buffer.chain(stdin))?)?.into();
                (self.searched, self.has_ended) = (0, true);
            }
        }
        Ok(())
    }
}
