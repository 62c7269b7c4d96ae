//! Evaluates symbols by precedence climbing, with Rust's precedence.

use super::signed::{Operator, Signed};
use super::symbol::{Complaint, Evaluated, Fault, MAX_DEPTH, Symbol};
use crate::written::range::Range;
use core::iter::Peekable;

/// The value of the symbols, each of which comes with its place.
///
/// # Errors
/// If they are no formula, or a step has no value.
pub fn evaluate<Place: Copy>(
    symbols: impl Iterator<Item = (Symbol, Place)>,
) -> Result<Evaluated, Fault<Place>> {
    let (mut parser, mut term) =
        (Parser { rest: symbols.peekable(), depth: 0, radix: 10 }, Term::ZERO);
    parser.binary(0, &mut term)?;
    let Term { value: Signed { negative, magnitude }, suffix } = term;
    match parser.rest.peek() {
        None => Ok(Evaluated { value: magnitude, negative, suffix, radix: parser.radix }),
        Some((Symbol::Close, place)) => fault("this `)` closes nothing", *place),
        Some((_, place)) => fault(NO_OPERATOR, *place),
    }
}

const NO_OPERATOR: &str = "expected an operator before this";

fn fault<T, Place>(text: &'static str, place: Place) -> Result<T, Fault<Place>> {
    Err(Fault { complaint: Complaint::Text(text), place: Some(place) })
}

struct Term {
    value: Signed,
    suffix: Option<Range>,
}

impl Term {
    const ZERO: Self = Self { value: Signed::evaluated(false, &[]), suffix: None };

    #[inline(never)]
    fn apply<Place>(&mut self, operator: Operator, right: &Self, place: Place) -> Parsed<Place> {
        if !operator.takes_count() {
            if let Some((a, b)) = self.suffix.zip(right.suffix).filter(|(a, b)| a.name != b.name) {
                return Err(Fault {
                    complaint: Complaint::Mixes(a.name, b.name),
                    place: Some(place),
                });
            }
            self.suffix = self.suffix.or(right.suffix);
        }
        self.value = self.value.apply(operator, &right.value).or_else(|text| fault(text, place))?;
        Ok(())
    }
}

/// A value takes 2 KiB, so the recursive methods write theirs to `term`, and each holds only one more.
struct Parser<Symbols: Iterator> {
    rest: Peekable<Symbols>,
    depth: usize,
    radix: u32,
}

type Parsed<Place> = Result<(), Fault<Place>>;

impl<Place: Copy, Symbols: Iterator<Item = (Symbol, Place)>> Parser<Symbols> {
    /// Terms joined by operators that bind tighter than `floor`.
    fn binary(&mut self, floor: u8, term: &mut Term) -> Parsed<Place> {
        self.unary(term)?;
        while let Some(&(Symbol::Operator(operator), place)) = self.rest.peek() {
            if operator.precedence() <= floor {
                break;
            }
            self.skip();
            let mut right = Term::ZERO;
            self.binary(operator.precedence(), &mut right)?;
            term.apply(operator, &right, place)?;
        }
        Ok(())
    }

    /// A term with its sign and its powers, which bind tighter than the sign, and to the right.
    fn unary(&mut self, term: &mut Term) -> Parsed<Place> {
        if let Some(&(Symbol::Operator(Operator::Sub), place)) = self.rest.peek() {
            self.nested(place, |parser| parser.unary(term))?;
            term.value.negative ^= !term.value.magnitude.is(0);
            return Ok(());
        }
        self.primary(term)?;
        while let Some(&(
            ref symbol @ (Symbol::PowMethod | Symbol::Operator(Operator::Pow)),
            place,
        )) = self.rest.peek()
        {
            let mut exponent = Term::ZERO;
            if matches!(symbol, Symbol::PowMethod) {
                self.skip();
                self.primary(&mut exponent)?;
            } else {
                self.nested(place, |parser| parser.unary(&mut exponent))?;
            }
            term.apply(Operator::Pow, &exponent, place)?;
        }
        Ok(())
    }

    fn primary(&mut self, term: &mut Term) -> Parsed<Place> {
        match self.rest.peek() {
            Some((Symbol::Number(number), _)) => {
                term.value.magnitude.clone_from(&number.value);
                (term.value.negative, term.suffix) = (false, number.suffix);
                self.radix = if self.radix == 10 { number.radix } else { self.radix };
            }
            Some(&(Symbol::Open, place)) => {
                self.nested(place, |parser| parser.binary(0, term))?;
                match self.rest.peek() {
                    Some((Symbol::Close, _)) => {}
                    Some((_, place)) => return fault(NO_OPERATOR, *place),
                    None => return fault("this `(` is never closed", place),
                }
            }
            Some((_, place)) => return fault("expected a number", *place),
            None => {
                return Err(Fault {
                    complaint: Complaint::Text("expected a number at the end"),
                    place: None,
                });
            }
        }
        self.skip();
        Ok(())
    }

    /// Skips the sign at `place`, and parses what it opens.
    fn nested(
        &mut self,
        place: Place,
        parse: impl FnOnce(&mut Self) -> Parsed<Place>,
    ) -> Parsed<Place> {
        if self.depth == MAX_DEPTH {
            return Err(Fault { complaint: Complaint::TOO_DEEP, place: Some(place) });
        }
        self.skip();
        self.depth += 1;
        parse(self)?;
        self.depth -= 1;
        Ok(())
    }

    /// Looks ahead too, so that no symbol is made in a recursive frame.
    #[inline(never)]
    fn skip(&mut self) {
        self.rest.next();
        self.rest.peek();
    }
}
