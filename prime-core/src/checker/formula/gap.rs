//! Papers write a product as `11 2^32`, which must not be read as 112^32.

use super::node::{Fault, Node, split_side};
use super::parse::Symbol;
use super::signed::Operator;
use crate::natural::parse::{is_blank, split_first_char};

/// The first number in the base or exponent of a power that has a blank between its digits.
#[inline]
pub(super) const fn gap_in_power(
    nodes: &[Node],
    symbols: &[Symbol],
    leaves: &[&[u8]],
) -> Option<Fault> {
    const GAP: &str = "a blank stands between digits in a power; for a product write `*`, \
        and for one number remove the blank";
    // The nodes before `exponent_end` lie in an exponent.
    let (mut index, mut exponent_end) = (0, 0);
    while index < nodes.len() {
        match nodes[index] {
            Node::Open(Operator::Pow, _) if index >= exponent_end => {
                exponent_end = index + 1 + split_side(nodes.split_at(index + 1).1).0.len();
            }
            Node::Leaf(at)
                if has_gap(leaves[at as usize])
                    && (index < exponent_end || is_in_base(symbols, at as usize)) =>
            {
                return Some(Fault { text: GAP, at: Some(at) });
            }
            _ => {}
        }
        index += 1;
    }
    None
}

/// Whether `^` follows the leaf with this index, or a parenthesis that encloses it.
#[inline]
const fn is_in_base(symbols: &[Symbol], mut at: usize) -> bool {
    let (mut depth, mut ends_base) = (0, true);
    while at + 1 < symbols.len() {
        at += 1;
        ends_base = match symbols[at] {
            Symbol::Operator(Operator::Pow) if ends_base => return true,
            Symbol::Close if depth == 0 => true,
            Symbol::Close => {
                depth -= 1;
                false
            }
            symbol => {
                depth += matches!(symbol, Symbol::Open) as usize;
                false
            }
        };
    }
    false
}

#[inline]
const fn has_gap(mut digits: &[u8]) -> bool {
    let mut follows_blank = false;
    while let Some((character, rest)) = split_first_char(digits) {
        if follows_blank && !is_blank(character) {
            return true;
        }
        (follows_blank, digits) = (is_blank(character), rest);
    }
    false
}
