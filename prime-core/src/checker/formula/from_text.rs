//! Reads a formula in a string.

use super::digits;
use super::evaluate::{Leaves, exact_over};
use super::gap::gap_in_power;
use super::node::{Fault, MAX_NODES, MAX_SYMBOLS, Node};
use super::parse::{Symbol, parse};
use super::signed::Operator;
use crate::checker::written::message::{Arg, Message};
use crate::checker::written::number::Number;
use crate::checker::written::origin::Origin;
use crate::checker::written::spelling::Form;
use crate::natural::error::NaturalError;
use crate::natural::parse::{is_blank, split_first_char};

/// The value of a number or a formula in a string.
///
/// # Errors
/// If it has none. A stray character or a length over the limit is found before any arithmetic.
#[allow(clippy::result_large_err, clippy::large_stack_arrays)] // There is no allocator.
#[cfg_attr(feature = "expansion", inline)]
pub const fn evaluate_text(text: &str) -> Result<Number, Message> {
    let (mut symbols, mut positions) = ([Symbol::Open; MAX_SYMBOLS], [0; MAX_SYMBOLS]);
    let mut leaves: [&[u8]; MAX_SYMBOLS] = [&[]; MAX_SYMBOLS];
    let mut scanner = Scanner { rest: text.as_bytes(), position: 0 };
    let mut count = 0;
    let mut radix = 10;
    if let (true, [b'+', b'0'..=b'9', ..]) = (scanner.skip_blanks(), scanner.rest) {
        scanner.take();
    }
    while scanner.skip_blanks() {
        if count == MAX_SYMBOLS {
            return Err(Message::new(Fault::TOO_LONG));
        }
        positions[count] = scanner.position + 1;
        symbols[count] = if let Some(sign) = scanner.take_sign() {
            sign
        } else {
            let rest = scanner.rest;
            leaves[count] = scanner.take_digits();
            match digits::read(leaves[count], positions[count] - 1) {
                // That of the first number that is not decimal.
                Ok((_, own)) => radix = if radix == 10 { own } else { radix },
                Err(error) => {
                    if let Some(error) = digits::refuse_scientific(rest) {
                        return Err(error);
                    }
                    return Err(Origin::of_text(text).explain_unreadable(Message::of_error(error)));
                }
            }
            Symbol::Leaf(count as u16)
        };
        count += 1;
    }
    if count == 0 {
        return Err(Message::of_error(NaturalError::Empty));
    }
    let value = match parse(symbols.split_at(count).0, &mut [Node::Negate; MAX_NODES]) {
        Ok(nodes) => match gap_in_power(nodes, symbols.split_at(count).0, &leaves) {
            Some(fault) => Err(fault),
            None => exact_over(nodes, Leaves::Digits(&leaves)),
        },
        Err(fault) => Err(fault),
    };
    match value {
        Ok(number) => {
            let origin = match Origin::of_text(text) {
                Origin::Whole => number.origin,
                surprising => surprising,
            };
            Ok(Number { form: Form::Formula, radix, origin, ..number })
        }
        Err(Fault { text, at: None }) => Err(Message::new(text)),
        Err(Fault { text, at: Some(at) }) => {
            let position = Arg::Count(positions[at as usize] as u128);
            Err(Message::format("at position {}: {}", &[position, Arg::Text(text)]))
        }
    }
}

#[derive(Clone, Copy)]
struct Scanner<'a> {
    rest: &'a [u8],
    /// How many characters are before it.
    position: usize,
}

impl<'a> Scanner<'a> {
    #[inline]
    const fn take(&mut self) -> Option<char> {
        let Some((character, rest)) = split_first_char(self.rest) else { return None };
        (self.rest, self.position) = (rest, self.position + 1);
        Some(character)
    }

    /// Whether anything is left after them.
    #[inline]
    const fn skip_blanks(&mut self) -> bool {
        while matches!(split_first_char(self.rest), Some((first, _)) if is_blank(first)) {
            self.take();
        }
        !self.rest.is_empty()
    }

    /// A number runs to the next sign, through any blanks that it was pasted with.
    #[inline]
    const fn take_digits(&mut self) -> &'a [u8] {
        let start = self.rest;
        while { *self }.take_sign().is_none() && self.take().is_some() {}
        start.split_at(start.len() - self.rest.len()).0
    }

    /// The operator or parenthesis that comes next.
    #[inline]
    const fn take_sign(&mut self) -> Option<Symbol> {
        let mut after = *self;
        let Some(first) = after.take() else { return None };
        let sign = match (first, after.rest) {
            ('(', _) => Symbol::Open,
            (')', _) => Symbol::Close,
            ('*', [b'*', ..]) | ('<', [b'<', ..]) | ('>', [b'>', ..]) => {
                after.take();
                Symbol::Operator(match first {
                    '*' => Operator::Pow,
                    '<' => Operator::Shl,
                    _ => Operator::Shr,
                })
            }
            ('^', _) => Symbol::Operator(Operator::Pow),
            ('/', _) => Symbol::Operator(Operator::ExactDiv),
            // The minus sign and en dash, and the two multiplication signs, of typeset papers.
            ('\u{2212}' | '\u{2013}', _) => Symbol::Operator(Operator::Sub),
            ('\u{d7}' | '\u{b7}', _) => Symbol::Operator(Operator::Mul),
            _ => match Operator::from_char(first) {
                Some(operator) => Symbol::Operator(operator),
                None => return None,
            },
        };
        *self = after;
        Some(sign)
    }
}
