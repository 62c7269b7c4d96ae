//! Runs the claims of one call, on its operand or on each of a list.

use super::borrowed::{BorrowedValue, Formulas};
use super::buffer::Subject;
use super::input::{Input, Items};
use super::proof::{require_proof, verified};
use crate::checker::claims::equation::iteration::Iteration;
use crate::checker::claims::equation::sides::Relation;
use crate::checker::claims::evaluator::{Evaluator, search_group_order};
use crate::checker::claims::factor_list::FactorList;
use crate::checker::claims::failure::Failure;
use crate::checker::claims::options::proof::unproven;
use crate::checker::claims::table::{Key, Value, ValueKind};
use crate::checker::expansion::each::positive_element;
use crate::checker::expansion::integer::positive;
use crate::checker::extension::tower::MAX_DEGREE;
use crate::checker::formula::evaluate::exact;
use crate::checker::written::message::{Arg, Message};
use crate::checker::written::number::Number;
use crate::checker::written::spelling::Form;
use crate::natural::ops;
use crate::text::TextBuffer;

/// The state of a call between its claims.
///
/// An unoptimized function keeps one `Checker` on its stack for each call in it. So this holds no
/// number, and each method takes the `operands` and reads the one that it needs.
pub struct Checker {
    /// Whether the operands are the list after `each`, and not a single number.
    is_list: bool,
    /// The index of the operand that is being checked. `None` between claims.
    position: Option<usize>,
    iteration: Option<Iteration>,
    /// The file of `certificate` proves p shifted right by this many bits: p itself, or (p-1)/2.
    certified_shift: Option<u32>,
}

/// The longest message that is held back. Each call that checks ahead takes this much of the user's
/// stack, so a longer one is reported at once.
const HELD_BYTES: usize = 640;

/// The first failure among the claims that were checked ahead.
pub struct Held {
    /// The key and the position of the claim.
    claim: Option<(Key, usize)>,
    text: TextBuffer<HELD_BYTES>,
}

impl Held {
    /// No claim has failed.
    pub const NONE: Self = Self { claim: None, text: TextBuffer::new() };
}

impl Checker {
    /// Starts a call. A single operand that is no number is reported here, at its own line.
    #[track_caller]
    #[inline]
    pub fn start(operands: &dyn Items, is_list: bool) -> Self {
        let checker = Self { is_list, position: None, iteration: None, certified_shift: None };
        if !is_list {
            checker.operand(operands);
        }
        checker
    }

    /// Refuses a list after `each` that the program has computed, and that is empty.
    #[track_caller]
    #[inline]
    pub fn require_elements(operands: &dyn Items) {
        assert!(operands.count() > 0, "the list after `each` is empty, so nothing is checked");
    }

    /// Reads the degree of an entry of `extension`, over a field that has the degree `below`.
    #[track_caller]
    #[inline]
    pub fn degree(input: Input<'_>, below: usize) -> usize {
        const BAD: &str = "the degree of this entry is {}, and must be at least 2";
        const TOO_HIGH: &str = "the degree of this entry is {}, and with that the degree is over the limit of 12 in all";
        let number = input.convert(&Number::ZERO);
        let degree = number.value.saturating_u32().min(MAX_DEGREE as u32 + 1) as usize;
        if number.negative || degree < 2 {
            Message::format(BAD, &[number.shown()]).raise();
        } else if degree * below > MAX_DEGREE {
            Message::format(TOO_HIGH, &[number.shown()]).raise();
        }
        degree
    }

    /// Checks a claim that stands in no loop.
    #[track_caller]
    #[inline]
    pub fn require(&mut self, operands: &dyn Items, key: Key, inputs: &[(Key, BorrowedValue<'_>)]) {
        while self.next_operand(operands) {
            self.require_in_iteration(operands, key, inputs, "");
        }
    }

    /// Checks a claim on the current operand, in the current iteration of the loop over `index`.
    #[track_caller]
    #[inline]
    pub fn require_in_iteration(
        &mut self,
        operands: &dyn Items,
        key: Key,
        inputs: &[(Key, BorrowedValue<'_>)],
        index: &str,
    ) {
        if let Some(message) = &self.failure(operands, key, inputs, index) {
            message.raise();
        }
    }

    /// Checks a claim before the options that are written after it are evaluated, unless an earlier
    /// one has failed. The failure of one of those options must be reported first, so this one is
    /// `held` under the claim's `position`.
    #[track_caller]
    #[inline]
    pub fn check_ahead(
        &mut self,
        operands: &dyn Items,
        key: Key,
        inputs: &[(Key, BorrowedValue<'_>)],
        held: &mut Held,
        position: usize,
    ) {
        while held.claim.is_none() && self.next_operand(operands) {
            if let Some(message) = &self.failure(operands, key, inputs, "") {
                if message.as_str().len() > HELD_BYTES {
                    message.raise();
                }
                held.text.push(message.as_str().as_bytes());
                held.claim = Some((key, position));
            }
        }
        self.position = None;
    }

    /// Panics if this is the claim whose failure is `held`.
    #[track_caller]
    #[inline]
    pub fn raise_held(held: &Held, key: Key, position: usize) {
        assert!(held.claim != Some((key, position)), "{}", held.text.as_str());
    }

    /// Why a claim fails on the current operand, in the current iteration of the loop over `index`.
    #[track_caller]
    #[inline]
    fn failure(
        &self,
        operands: &dyn Items,
        key: Key,
        inputs: &[(Key, BorrowedValue<'_>)],
        index: &str,
    ) -> Option<Message> {
        let operand = &self.operand(operands);
        let subject =
            Subject { operand, iteration: self.iteration.map(|iteration| (index, iteration)) };
        let mut failure = None;
        subject.with_values(inputs, &mut |values| {
            if let found @ Some(_) = self.evaluator().check(key, operand, values) {
                failure = found;
            }
        });
        Some(with_equation(failure.as_ref()?, own_equation(key, inputs)))
    }

    /// Moves on to the next iteration of a loop, which runs once for each operand.
    #[track_caller]
    #[inline]
    pub fn next_index(&mut self, operands: &dyn Items, bounds: &Formulas<'_>) -> Option<usize> {
        self.iteration = self.iteration.and_then(Iteration::next);
        if self.iteration.is_none() && self.next_operand(operands) {
            self.iteration = Some(first_iteration(&self.operand(operands), bounds));
        }
        Some(self.iteration?.index)
    }

    /// Checks `certificate`, whose file has these bytes.
    #[track_caller]
    #[inline]
    pub fn require_certificate(
        &mut self,
        operands: &dyn Items,
        (path, bytes): (&str, &[u8]),
        is_safe: bool,
    ) {
        let operand = self.operand(operands);
        let proved = Number::new(verified(path, bytes), Form::Integer(None));
        let values = [(Key::Certificate, Value::Number(&proved)), (Key::Safe, Value::Flag)];
        self.evaluator().require(Key::Certificate, &operand, &values[..=usize::from(is_safe)]);
        self.certified_shift = Some(u32::from(proved.value != operand.value));
    }

    /// Checks `proven`. The inputs are `safe` and `factors`. If a generator has needed a search,
    /// that was of the group of a field of this `searched_degree`.
    #[track_caller]
    #[inline]
    pub fn require_proofs(
        &mut self,
        operands: &dyn Items,
        inputs: &[(Key, BorrowedValue<'_>)],
        searched_degree: Option<usize>,
    ) {
        let is_safe = inputs.iter().any(|(key, _)| *key == Key::Safe);
        while self.next_operand(operands) {
            let (operand, mut primes) = (&self.operand(operands), FactorList::EMPTY);
            Subject { operand, iteration: None }.with_values(inputs, &mut |values| {
                for (_, value) in values {
                    if let Value::Factors(listed) = value {
                        primes = **listed;
                    }
                }
            });
            if let Some(degree) = searched_degree {
                primes = search_group_order(operand, degree);
            }
            let certified = self.certified_shift.map(|shift| ops::shr(&operand.value, shift));
            for n in unproven(&operand.value, is_safe, &primes, certified.as_ref()) {
                require_proof(&n);
            }
        }
    }

    #[inline]
    fn evaluator(&self) -> Evaluator {
        Evaluator::RUN_TIME.at(self.position.filter(|_| self.is_list))
    }

    /// Reads the current operand.
    #[track_caller]
    #[inline]
    fn operand(&self, operands: &dyn Items) -> Number {
        let index = self.position.unwrap_or(0);
        let number = operands.item(index).convert(&Number::ZERO);
        if self.is_list { positive_element(number, index) } else { positive(number) }
    }

    /// Moves on to the next operand. After the last it returns `false`, and is ready for the next
    /// claim.
    #[inline]
    fn next_operand(&mut self, operands: &dyn Items) -> bool {
        let index = self.position.map_or(0, |index| index + 1);
        self.position = (index < operands.count()).then_some(index);
        self.position.is_some()
    }
}

/// The whole message of a failure, with the text of its equation as the second line.
#[inline]
fn with_equation(failure: &Failure, equation: Option<&str>) -> Message {
    let message = failure.explained();
    let Some(equation) = equation else { return message };
    let (headline, hints) = message.split_first_line();
    Message::format("{}\nthe equation is `{}`{}", &[headline, equation, hints].map(Arg::Text))
}

/// The text of the claim, if that is an equation. An entry of `extension` is the last of its
/// inputs.
#[inline]
fn own_equation<'a>(key: Key, inputs: &[(Key, BorrowedValue<'a>)]) -> Option<&'a str> {
    let is_equation = matches!(key.spec().kind, ValueKind::Equations | ValueKind::Entries);
    match inputs.iter().rfind(|(input, _)| *input == key && is_equation)? {
        (_, BorrowedValue::Equation(formulas) | BorrowedValue::Entry(_, formulas)) => {
            Some(formulas.text)
        }
        _ => None,
    }
}

#[track_caller]
#[inline]
fn first_iteration(operand: &Number, bounds: &Formulas<'_>) -> Iteration {
    let (subject, mut ends) = (Subject { operand, iteration: None }, None);
    subject.with_values(&[(Key::InIntegers, BorrowedValue::Equation(bounds))], &mut |values| {
        if let [(_, Value::Equation(read))] = values {
            ends = Some(read.sides.map(|side| exact(side, read.leaves)));
        }
    });
    let ends = match &ends.expect("the bounds are formulas") {
        [Ok(start), Ok(end)] => {
            Iteration::first_at_run_time([start, end], bounds.syntax.relation == Relation::Le)
        }
        [Err(fault), _] | [_, Err(fault)] => panic!("{}", fault.text),
    };
    match ends {
        Ok(iteration) => iteration,
        Err(error) => error.raise(),
    }
}
