//! Decides the claims whose inputs the macro can see, for one number that the operand may be. A
//! call claims that its operand is prime, and that each option and equation holds. This runs the
//! core's check of each on the literals of the call.

mod equation;

use crate::parse::{Call, CallOption, OptionValue, ParsedEquation};
use crate::proof;
use equation::KnownPair;
use static_prime_core::__private::check::{
    Evaluator, FactorList, Failure, Key, Value, search_group_order,
};
use static_prime_core::__private::written::Number;
use syn::{Error, Result};

/// What the macro has found out about one claim.
pub enum Decision {
    Holds,
    Fails(Error),
    /// Const evaluation must decide.
    Open,
}

/// A number that the operand is or may be, and what the macro has found out about it.
pub struct Assumption {
    pub number: Number,
    /// The verdict on each claim of the call, up to the first that fails.
    pub decisions: Vec<Decision>,
    /// The primes of p-1 that a search has found, if a claim needs them and none are listed.
    pub found: Option<Box<FactorList>>,
    /// The option whose claim passes only if the operand is one of the assumptions.
    pub pinned_by: Option<Key>,
}

/// The value of an option, as the macro sees it.
enum KnownValue<'a> {
    Flag,
    Number(Box<Number>),
    Factors(Box<FactorList>),
    /// An equation with its sides, and the bounds of its loop.
    Equation(&'a ParsedEquation, KnownPair<'a>, Option<KnownPair<'a>>),
}

impl Assumption {
    /// The checks see the operand only as this number, with its form. So their verdicts hold for
    /// any operand that confirms the two.
    pub fn new(call: &Call, number: &Number) -> Self {
        Self::deciding(call, number, None, &|_, _| None)
    }

    /// The assumption of the number of an option, whose own claim is left to const evaluation.
    pub fn confirmed_by(option: Key, call: &Call, number: &Number) -> Self {
        let open = |_, claim: &CallOption| (claim.key == option).then_some(Decision::Open);
        Self { pinned_by: Some(option), ..Self::deciding(call, number, None, &open) }
    }

    /// The assumption of this number in a form that is known. What holds for any form holds for
    /// that one.
    pub fn in_form(&self, call: &Call, number: &Number) -> Self {
        Self::deciding(call, number, self.found.clone(), &|index, _| {
            matches!(self.decisions.get(index), Some(Decision::Holds)).then_some(Decision::Holds)
        })
    }

    /// Decides each claim for which `decided` has no decision.
    fn deciding(
        call: &Call,
        number: &Number,
        found: Option<Box<FactorList>>,
        decided: &dyn Fn(usize, &CallOption) -> Option<Decision>,
    ) -> Self {
        let mut assumption =
            Self { number: number.as_known(), decisions: Vec::new(), found, pinned_by: None };
        for (index, claim) in call.options.claims().enumerate() {
            let decision = decided(index, claim)
                .unwrap_or_else(|| assumption.decide(call, claim).unwrap_or_else(Decision::Fails));
            assumption.decisions.push(decision);
            if assumption.failure().is_some() {
                break;
            }
        }
        assumption
    }

    pub fn failure(&self) -> Option<&Error> {
        match self.decisions.last() {
            Some(Decision::Fails(error)) => Some(error),
            _ => None,
        }
    }

    /// Whether a claim is left to const evaluation.
    pub fn is_open(&self) -> bool {
        self.decisions.iter().any(|decision| matches!(decision, Decision::Open))
    }

    /// What the search has found, if `claim` is to be given it as `factors`.
    pub fn found_for(&self, claim: &CallOption) -> Option<&FactorList> {
        self.found.as_deref().filter(|_| claim.key == Key::Generator)
    }

    fn decide(&mut self, call: &Call, claim: &CallOption) -> Result<Decision> {
        let is_searched = claim.key == Key::Generator && call.options.needs_search();
        if let Some(degree) = call.options.degree().filter(|_| is_searched) {
            self.found.get_or_insert_with(|| search_group_order(&self.number, degree).into());
        }
        if claim.key == Key::Proven {
            return proof::require(call, claim, &self.number, self.found.as_deref())
                .map(|()| Decision::Holds);
        }
        let (mut inputs, mut can_explain) = (Vec::new(), true);
        for input in call.options.inputs(claim) {
            match known_value(call, input, &self.number)? {
                Some(known) => inputs.push((input, known)),
                None if claim.key.is_explained_by(input.key) => can_explain = false,
                None => return Ok(Decision::Open),
            }
        }
        let is_bounded = claim.equation().is_some_and(|it| it.within.is_some())
            || inputs.iter().any(|(input, _)| input.key == Key::Extension);
        let mut evaluator =
            if is_bounded { Evaluator::MACRO_BOUNDED } else { Evaluator::MACRO }.at(call.element);
        let failure = self.check(&mut evaluator, claim, &inputs)?;
        match failure {
            _ if evaluator.lacked_type => Ok(Decision::Open),
            Some(_) if !can_explain => Ok(Decision::Open),
            Some(failure) => Err(claim.span.error(failure.explained())),
            None => Ok(Decision::Holds),
        }
    }

    /// Runs the core's check, in each iteration if the claim is an equation.
    fn check(
        &self,
        evaluator: &mut Evaluator,
        claim: &CallOption,
        inputs: &[(&CallOption, KnownValue<'_>)],
    ) -> Result<Option<Failure>> {
        let entries = inputs.iter().filter_map(|(input, known)| match known {
            KnownValue::Equation(parsed, right_side, _) => {
                Some((input.entry()?.degree.literal()?, *parsed, right_side.borrowed()))
            }
            _ => None,
        });
        let entries: Vec<_> = entries.collect();
        let right_sides: Vec<_> = entries
            .iter()
            .map(|(degree, parsed, right_side)| (*degree, right_side.equation(parsed, None)))
            .collect();
        let mut values: Vec<_> = right_sides
            .iter()
            .map(|(degree, right_side)| (Key::Extension, Value::Entry(*degree, right_side)))
            .collect();
        values.extend(self.found_for(claim).map(|found| (Key::Factors, Value::Factors(found))));
        values.extend(inputs.iter().filter_map(|(input, known)| {
            let value = match known {
                KnownValue::Flag => Value::Flag,
                KnownValue::Number(number) if input.is_derived => Value::Derived(number),
                KnownValue::Number(number) => Value::Number(number),
                KnownValue::Factors(list) => Value::Factors(list),
                KnownValue::Equation(..) => return None,
            };
            Some((input.key, value))
        }));
        let own = inputs.first().filter(|_| claim.entry().is_none());
        let Some((_, KnownValue::Equation(parsed, sides, bounds))) = own else {
            return Ok(evaluator.check(claim.key, &self.number, &values));
        };
        let iteration = bounds
            .as_ref()
            .zip(parsed.within.as_ref())
            .map(|(bounds, within)| bounds.first_iteration(within));
        Ok(sides.clone().each_iteration(parsed, iteration.transpose()?, &mut |equation| {
            let mut all = vec![(claim.key, Value::Equation(equation))];
            all.extend_from_slice(&values);
            evaluator.check(claim.key, &self.number, &all)
        }))
    }
}

/// The value of an option, or `None` if it needs const evaluation.
fn known_value<'a>(
    call: &Call,
    option: &'a CallOption,
    operand: &Number,
) -> Result<Option<KnownValue<'a>>> {
    Ok(match &option.value {
        OptionValue::Flag | OptionValue::ReadSetting(_) => Some(KnownValue::Flag),
        OptionValue::Path(_) => call.certified.clone().map(KnownValue::Number),
        OptionValue::Number(written) => {
            written.beside(operand)?.map(|it| KnownValue::Number(it.into()))
        }
        OptionValue::Factors(items) => {
            let mut list = Box::new(FactorList::EMPTY);
            for item in items {
                let Some(factor) = item.beside(operand)? else { return Ok(None) };
                list.insert_given(&factor, false);
            }
            Some(KnownValue::Factors(list))
        }
        // Only rustc knows whether a `#[cfg(..)]` holds.
        OptionValue::Equation(equation) if !equation.attributes.is_empty() => None,
        OptionValue::Equation(equation) => {
            let bounds =
                equation.within.as_ref().map(|within| KnownPair::new(&within.bounds, operand));
            match (KnownPair::new(&equation.pair, operand)?, bounds.transpose()?) {
                (None, _) | (_, Some(None)) => None,
                (Some(sides), bounds) => {
                    Some(KnownValue::Equation(equation, sides, bounds.flatten()))
                }
            }
        }
        OptionValue::NamedFactors(_) => None,
    })
}
