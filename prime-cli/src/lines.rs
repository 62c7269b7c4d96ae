//! The lines of stdin as they come, in memory that does not grow.

use crate::foreign::Foreign;
use crate::input::{MAX_BYTES, decode, read_all, unreadable};
use crate::outcome::{Outcome, bad_input};
use crate::pasted::{is_separator, is_surely_ascii, may_be_parted_by_nul};
use static_prime_core::__private::proof::is_utf16;
use std::io::{self, Read};

const CHUNK_LEN: usize = 1 << 16;

const NUL_BETWEEN_DIGITS: &str = "NUL stands between its digits; for a list, pass `--list`, and \
    for one number in UTF-16, end its line";

pub struct Line<'a> {
    /// The line without its end. It is over the limit only if it cannot be a list.
    pub bytes: &'a [u8],
    /// The line's number, counted from 1.
    pub number: usize,
    /// Whether the line is a part of a list that is too long to hold.
    pub is_part: bool,
}

#[derive(Default)]
pub struct Lines {
    /// Under `--list`, where each line is a list, the radix of its numbers.
    list_radix: Option<u32>,
    buffer: Vec<u8>,
    /// Where the next line starts, and how far it is known to have no end.
    start: usize,
    searched: usize,
    count: usize,
    follows_return: bool,
    is_in_long_list: bool,
    /// How many bytes have come, as far as it matters.
    total: usize,
    /// Whether stdin has ended. A terminal would go on after its end, so that is never asked for
    /// twice.
    pub has_ended: bool,
}

impl Lines {
    pub fn new(list_radix: Option<u32>) -> Self {
        Self { list_radix, ..Self::default() }
    }

    /// The next line, or `None` if more has to be read.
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
                let is_list = self.list_radix.is_some()
                    || line.iter().all(|byte| matches!(byte, b'0'..=b'9' | b' ' | b'\t'));
                let is_gap = |byte: &u8| byte.is_ascii() && is_separator(char::from(*byte));
                let gap = line.iter().rposition(is_gap).filter(|_| is_list);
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

    /// Waits for more of stdin. Input in UTF-16 is read to its end at once.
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
            if is_utf16(&self.buffer) && !is_surely_ascii(&self.buffer) {
                let bytes = read_all(&mut self.buffer.chain(stdin))?;
                (self.buffer, self.searched, self.has_ended) = (self.decoded(bytes)?, 0, true);
            }
        }
        Ok(())
    }

    /// The whole input, which starts like UTF-16.
    fn decoded(&self, bytes: Vec<u8>) -> Outcome<Vec<u8>> {
        // One digit is the same number either way.
        match may_be_parted_by_nul(&bytes, self.list_radix.unwrap_or(10))
            && (3..=MAX_BYTES).contains(&bytes.len())
        {
            true if self.list_radix.is_some() => Ok(bytes),
            true => Err(bad_input(NUL_BETWEEN_DIGITS)),
            false => Ok(decode(&bytes)?.into()),
        }
    }
}
