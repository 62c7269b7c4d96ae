//! From text to steps. The grammar has a fixed depth, so nothing here recurses.

use super::decode::MAX_BYTES;
use super::decoration::after_decoration;
use super::error::{Cause, Location, ParseCertificateError};
use crate::natural::parse::{Notation, is_blank, parse as parse_digits};
use crate::proof::bridge::{self, MAX_BITS};
use crate::proof::steps::{Body, Step};
use alloc::string::String;
use alloc::vec;
use num_bigint::BigInt;

/// Other formats, by a text that only they hold.
const OTHER_KINDS: [(&str, &str); 6] = [
    ("PRIMO ", "a Primo certificate"),
    ("[MPU", "a Math::Prime::Util certificate"),
    ("Pock", "a Pocklington proof"),
    ("pock", "a Pocklington proof"),
    ("[*", "a Magma certificate"),
    (" N = ", "the report of `primecertexport`"),
];

pub(in crate::proof) fn parse(text: &str) -> Result<Body, ParseCertificateError> {
    if text.len() > MAX_BYTES {
        return Err(ParseCertificateError(Cause::TooLong));
    }
    CertificateReader { text, rest: text }.certificate().map_err(|cause| {
        let other = OTHER_KINDS.iter().find(|(mark, _)| text.contains(mark));
        ParseCertificateError(other.map_or(cause, |(_, kind)| Cause::OtherKind(kind)))
    })
}

struct CertificateReader<'a> {
    text: &'a str,
    rest: &'a str,
}

impl CertificateReader<'_> {
    fn certificate(mut self) -> Result<Body, Cause> {
        if self.eat('%') {
            self.natural()?;
            self.expect('=', "`=`")?;
        }
        self.skip_assignment();
        let body = match self.peek() {
            None => return Err(Cause::Empty),
            Some('[') => self.steps()?,
            Some(_) => match u64::try_from(self.natural()?) {
                Ok(0) => return Err(Cause::Zero),
                Ok(n) => Body::Bare(n),
                Err(_) => return Err(Cause::BareTooLarge),
            },
        };
        self.eat(';');
        if self.peek().is_some() { Err(self.unexpected("the end of the text")) } else { Ok(body) }
    }

    /// Skips the `c =` of a file that is written to be read by gp.
    fn skip_assignment(&mut self) {
        if self.peek().is_some_and(|first| first.is_ascii_alphabetic()) {
            let rest =
                self.rest.trim_start_matches(|it: char| it.is_ascii_alphanumeric() || it == '_');
            let mut ahead = Self { rest, ..*self };
            if ahead.eat('=') && ahead.peek() == Some('[') {
                self.rest = ahead.rest;
            }
        }
    }

    fn steps(&mut self) -> Result<Body, Cause> {
        self.expect('[', "`[`")?;
        if self.starts_n_minus_one() {
            return Err(Cause::OtherKind("an N-1 certificate, which is a Pocklington proof"));
        }
        let mut steps = vec![self.step()?];
        while self.eat(',') {
            steps.push(self.step()?);
        }
        self.expect(']', "`,` or `]`")?;
        Ok(Body::Steps(steps))
    }

    /// Whether an N-1 certificate starts here: `primecert(N, 1)` prints `[N, [..]]`.
    fn starts_n_minus_one(&self) -> bool {
        let mut ahead = Self { ..*self };
        ahead.natural().is_ok() && ahead.eat(',') && ahead.eat('[')
    }

    fn step(&mut self) -> Result<Step, Cause> {
        self.expect('[', "the `[` of a step")?;
        let n = self.natural()?;
        let (t, s, a) = (self.next_integer()?, self.next_integer()?, self.next_integer()?);
        self.expect(',', "`,`")?;
        self.expect('[', "the `[` of a point")?;
        let (x, y) = (self.integer()?, self.next_integer()?);
        self.expect(']', "the `]` of a point")?;
        self.expect(']', "the `]` of a step")?;
        Ok(Step { n, t, s, a, x, y })
    }

    fn next_integer(&mut self) -> Result<BigInt, Cause> {
        self.expect(',', "`,`")?;
        self.integer()
    }

    fn integer(&mut self) -> Result<BigInt, Cause> {
        if self.eat('-') || self.eat('\u{2212}') { Ok(-self.natural()?) } else { self.natural() }
    }

    fn natural(&mut self) -> Result<BigInt, Cause> {
        if self.peek() == Some('[') {
            return Err(Cause::TooDeep(self.location()));
        }
        let (start, mut digits) = (Self { ..*self }, String::new());
        while let Some(digit) = self.peek().filter(char::is_ascii_digit) {
            digits.push(digit);
            self.eat(digit);
        }
        match parse_digits(&digits, Notation::Radix(10)) {
            Ok(n) if u64::from(n.bits()) <= MAX_BITS => Ok(bridge::from_limbs(n.as_le_limbs())),
            _ if digits.is_empty() => Err(self.unexpected("a number")),
            _ => Err(Cause::NumberTooLarge(start.location())),
        }
    }

    /// Skips white space, line continuations and colour codes, and shows what follows.
    fn peek(&mut self) -> Option<char> {
        loop {
            self.rest = self.rest.trim_start_matches(is_blank);
            match after_decoration(self.rest) {
                Some(after) => self.rest = after,
                None => return self.rest.chars().next(),
            }
        }
    }

    fn eat(&mut self, wanted: char) -> bool {
        let found = self.peek() == Some(wanted);
        if found {
            self.rest = &self.rest[wanted.len_utf8()..];
        }
        found
    }

    fn expect(&mut self, wanted: char, description: &'static str) -> Result<(), Cause> {
        if self.eat(wanted) { Ok(()) } else { Err(self.unexpected(description)) }
    }

    fn unexpected(&mut self, expected: &'static str) -> Cause {
        match self.peek() {
            Some(found) => Cause::Unexpected { expected, found, location: self.location() },
            None => Cause::Truncated { expected },
        }
    }

    fn location(&self) -> Location {
        let before = &self.text[..self.text.len() - self.rest.len()];
        let line_so_far = before.rsplit('\n').next().unwrap_or_default();
        Location { line: before.matches('\n').count() + 1, column: line_so_far.chars().count() + 1 }
    }
}
