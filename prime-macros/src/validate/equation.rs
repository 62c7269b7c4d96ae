//! An equation all of whose values the macro knows, so that it can run the check itself.

use crate::parse::{FormulaPair, Loop, ParsedEquation, Term};
use static_prime_core::__private::check::{Equation, EquationSyntax, Failure, Iteration};
use static_prime_core::__private::formula::{Content, Leaf, exact};
use static_prime_core::__private::written::Number;
use syn::Result;

/// The numbers and the names of a pair's leaves. The index is 0 until its loop runs.
#[derive(Clone)]
pub struct KnownPair<'a> {
    pair: &'a FormulaPair,
    numbers: Vec<Number>,
    names: Vec<String>,
}

/// What a check borrows of a `KnownPair`.
pub struct BorrowedPair<'a> {
    leaves: Vec<Leaf<'a>>,
    names: Vec<&'a str>,
}

impl<'a> KnownPair<'a> {
    /// The numbers of a pair's leaves, or `None` if one needs const evaluation.
    pub fn new(pair: &'a FormulaPair, operand: &Number) -> Result<Option<Self>> {
        let mut numbers = Vec::new();
        for term in &pair.terms {
            let number = match term {
                Term::Modulus => Some(operand.clone()),
                Term::Index => Some(Number::of_index(0)),
                Term::Value { written, .. } => written.beside(operand)?,
                _ => None,
            };
            let Some(number) = number else { return Ok(None) };
            numbers.push(number);
        }
        Ok(Some(Self { pair, numbers, names: pair.terms.iter().map(Term::name).collect() }))
    }

    pub fn borrowed(&self) -> BorrowedPair<'_> {
        let leaf = |(term, number): (&Term, _)| Leaf {
            content: Content::Whole(number),
            is_montgomery: term.is_montgomery(),
        };
        let leaves = self.pair.terms.iter().zip(&self.numbers).map(leaf).collect();
        BorrowedPair { leaves, names: self.names.iter().map(String::as_str).collect() }
    }

    /// The first iteration of the loop whose bounds these are.
    pub fn first_iteration(&self, Loop { range, is_inclusive, .. }: &Loop) -> Result<Iteration> {
        let bound = |side: usize| {
            exact(&self.pair.sides[side], &self.borrowed().leaves)
                .map_err(|fault| range.error(fault.text))
        };
        Iteration::first([&bound(0)?, &bound(1)?], *is_inclusive)
            .map_err(|message| range.error(message))
    }

    /// The first failure of the equation whose sides these are, in any iteration from this one on.
    pub fn each_iteration(
        mut self,
        parsed: &ParsedEquation,
        mut iteration: Option<Iteration>,
        check: &mut dyn FnMut(&Equation<'_>) -> Option<Failure>,
    ) -> Option<Failure> {
        let index_name = parsed.within.as_ref().map(|it| it.index.to_string()).unwrap_or_default();
        let index_leaf = self.pair.terms.iter().position(|term| matches!(term, Term::Index));
        loop {
            if let Some((iteration, leaf)) = iteration.zip(index_leaf) {
                self.numbers[leaf] = Number::of_index(iteration.index);
            }
            let borrowed = self.borrowed();
            let within = iteration.map(|iteration| (&*index_name, iteration));
            if let failure @ Some(_) = check(&borrowed.equation(parsed, within)) {
                return failure;
            }
            iteration = Some(iteration?.next()?);
        }
    }
}

impl BorrowedPair<'_> {
    /// The equation that the core checks, in this `iteration` of its loop.
    pub fn equation<'a>(
        &'a self,
        parsed: &'a ParsedEquation,
        iteration: Option<(&'a str, Iteration)>,
    ) -> Equation<'a> {
        let [left, right] = &parsed.pair.sides;
        let syntax = EquationSyntax {
            sides: [left, right],
            relation: parsed.relation,
            names: &self.names,
            read_constant: "",
        };
        syntax.with_leaves(&self.leaves, iteration, 0)
    }
}
