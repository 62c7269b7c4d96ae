//! From the symbols of a text to nodes, by precedence climbing with Rust's precedence.

use super::node::{Fault, MAX_DEPTH, MAX_NODES, Node};
use super::signed::Operator;

/// A leaf, by its index, or a sign.
#[derive(Clone, Copy)]
pub(crate) enum Symbol {
    Leaf(u16),
    Operator(Operator),
    Open,
    Close,
}

/// The nodes of at most `MAX_SYMBOLS` symbols.
#[inline]
pub(crate) const fn parse<'a>(
    symbols: &[Symbol],
    nodes: &'a mut [Node; MAX_NODES],
) -> Result<&'a [Node], Fault> {
    let mut parser = Parser { rest: symbols, at: 0, depth: 0, nodes, len: 0 };
    attempt!(parser.binary(0));
    match parser.rest {
        [] => Ok(parser.nodes.split_at(parser.len).0),
        [Symbol::Close, ..] => fault("this `)` closes nothing", parser.at),
        _ => fault(NO_OPERATOR, parser.at),
    }
}

const NO_OPERATOR: &str = "expected an operator before this";

const fn fault<T>(text: &'static str, at: u16) -> Result<T, Fault> {
    Err(Fault { text, at: Some(at) })
}

struct Parser<'s, 'a> {
    rest: &'s [Symbol],
    /// The index of the first symbol that is left.
    at: u16,
    depth: usize,
    nodes: &'a mut [Node; MAX_NODES],
    len: usize,
}

impl Parser<'_, '_> {
    /// Terms joined by operators that bind tighter than `floor`.
    #[inline]
    const fn binary(&mut self, floor: u8) -> Result<(), Fault> {
        attempt!(self.unary());
        while let [Symbol::Operator(operator), ..] = *self.rest {
            if operator.precedence() <= floor {
                break;
            }
            self.push(Node::Open(operator, self.at));
            self.skip();
            attempt!(self.binary(operator.precedence()));
            self.push(Node::Close);
        }
        Ok(())
    }

    /// A term with its sign and its powers, which bind tighter than the sign, and to the right.
    #[inline]
    const fn unary(&mut self) -> Result<(), Fault> {
        if let [Symbol::Operator(Operator::Sub), ..] = self.rest {
            attempt!(self.nested(Operator::Pow.precedence()));
            self.push(Node::Negate);
            return Ok(());
        }
        attempt!(self.primary());
        if let [Symbol::Operator(Operator::Pow), ..] = *self.rest {
            self.push(Node::Open(Operator::Pow, self.at));
            attempt!(self.nested(Operator::Pow.precedence()));
            self.push(Node::Close);
        }
        Ok(())
    }

    #[inline]
    const fn primary(&mut self) -> Result<(), Fault> {
        let at = self.at;
        match *self.rest {
            [Symbol::Leaf(index), ..] => self.push(Node::Leaf(index)),
            [Symbol::Open, ..] => {
                attempt!(self.nested(0));
                match self.rest {
                    [Symbol::Close, ..] => {}
                    [] => return fault("this `(` is never closed", at),
                    _ => return fault(NO_OPERATOR, self.at),
                }
            }
            [] => return Err(Fault { text: "expected a number at the end", at: None }),
            _ => return fault("expected a number", at),
        }
        self.skip();
        Ok(())
    }

    /// Skips a sign, and parses what it opens.
    #[inline]
    const fn nested(&mut self, floor: u8) -> Result<(), Fault> {
        if self.depth == MAX_DEPTH {
            return fault(Fault::TOO_DEEP, self.at);
        }
        self.skip();
        self.depth += 1;
        attempt!(self.binary(floor));
        self.depth -= 1;
        Ok(())
    }

    const fn skip(&mut self) {
        if let [_, rest @ ..] = self.rest {
            (self.rest, self.at) = (rest, self.at + 1);
        }
    }

    const fn push(&mut self, node: Node) {
        self.nodes[self.len] = node;
        self.len += 1;
    }
}
