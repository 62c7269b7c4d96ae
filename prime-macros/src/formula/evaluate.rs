//! Evaluates symbols by precedence climbing, with Rust's precedence.

use super::symbol::{Evaluated, Fault, MAX_DEPTH, Place, Symbol, Symbols};
use static_prime_core::__private::{Operator, Range, Signed};

pub fn run(symbols: &Symbols) -> Result<Evaluated, Fault> {
    let mut parser = Parser { rest: &symbols.0, depth: 0 };
    let Term { value, suffix } = *parser.binary(0)?;
    match parser.rest {
        [] => {}
        [(Symbol::Close, place), ..] => return Err(place.fault("this `)` closes nothing")),
        [(_, place), ..] => return Err(place.fault(NO_OPERATOR)),
    }
    let evaluated = Evaluated {
        value: value.magnitude,
        negative: value.negative,
        suffix,
        radix: radix(symbols),
    };
    evaluated.fitting().map_err(|message| Place::Whole.fault(message))
}

fn radix(symbols: &Symbols) -> u32 {
    let marked = |(symbol, _): &(Symbol, Place)| match symbol {
        Symbol::Number(number) if number.radix != 10 => Some(number.radix),
        _ => None,
    };
    symbols.0.iter().find_map(marked).unwrap_or(10)
}

const NO_OPERATOR: &str = "expected an operator before this";

/// Boxed wherever it is held across recursion: a value takes 2 KiB.
struct Term {
    value: Signed,
    suffix: Option<Range>,
}

impl Term {
    fn apply(&mut self, operator: Operator, right: &Self, place: Place) -> Result<(), Fault> {
        if !operator.takes_count() {
            if let Some((a, b)) = self.suffix.zip(right.suffix).filter(|(a, b)| a.name != b.name) {
                return Err(place
                    .fault(format!("this mixes `{}` and `{}`; keep one suffix", a.name, b.name)));
            }
            self.suffix = self.suffix.or(right.suffix);
        }
        self.value =
            self.value.apply(operator, &right.value).map_err(|message| place.fault(message))?;
        Ok(())
    }
}

struct Parser<'a> {
    rest: &'a [(Symbol, Place)],
    depth: usize,
}

type Parsed = Result<Box<Term>, Fault>;

impl Parser<'_> {
    /// Terms joined by operators that bind tighter than `floor`.
    fn binary(&mut self, floor: u8) -> Parsed {
        let mut left = self.unary()?;
        while let [(Symbol::Operator(operator), place), rest @ ..] = self.rest {
            if operator.precedence() <= floor {
                break;
            }
            self.rest = rest;
            let right = self.binary(operator.precedence())?;
            left.apply(*operator, &right, *place)?;
        }
        Ok(left)
    }

    /// A term with its sign and its powers, which bind tighter than the sign, and to the right.
    fn unary(&mut self) -> Parsed {
        if let [(Symbol::Operator(Operator::Sub), place), rest @ ..] = self.rest {
            self.rest = rest;
            let mut term = self.nested(*place, Self::unary)?;
            term.value = Signed::new(!term.value.negative, term.value.magnitude);
            return Ok(term);
        }
        let mut term = self.primary()?;
        while let [
            (symbol @ (Symbol::PowMethod | Symbol::Operator(Operator::Pow)), place),
            rest @ ..,
        ] = self.rest
        {
            self.rest = rest;
            let exponent = match symbol {
                Symbol::PowMethod => self.primary()?,
                _ => self.nested(*place, Self::unary)?,
            };
            term.apply(Operator::Pow, &exponent, *place)?;
        }
        Ok(term)
    }

    fn primary(&mut self) -> Parsed {
        let [(symbol, place), rest @ ..] = self.rest else {
            return Err(Place::Whole.fault("expected a number at the end"));
        };
        self.rest = rest;
        match symbol {
            Symbol::Number(number) => Ok(Box::new(Term {
                value: Signed::new(false, number.value.clone()),
                suffix: number.suffix,
            })),
            Symbol::Open => {
                let term = self.nested(*place, |parser| parser.binary(0))?;
                match self.rest {
                    [(Symbol::Close, _), rest @ ..] => self.rest = rest,
                    [(_, place), ..] => return Err(place.fault(NO_OPERATOR)),
                    [] => return Err(place.fault("this `(` is never closed")),
                }
                Ok(term)
            }
            _ => Err(place.fault("expected a number")),
        }
    }

    fn nested(&mut self, place: Place, parse: impl FnOnce(&mut Self) -> Parsed) -> Parsed {
        if self.depth == MAX_DEPTH {
            return Err(place.too_deep());
        }
        self.depth += 1;
        let term = parse(self);
        self.depth -= 1;
        term
    }
}
