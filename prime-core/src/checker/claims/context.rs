//! What every check works with: the operand p, arithmetic modulo p that counts its steps, and the
//! means to word a `Failure`.

use super::equation::iteration::Iteration;
use super::factor_list::FactorList;
use super::failure::{Composite, Failure};
use crate::budget::Budget;
use crate::checker::extension::field::Field;
use crate::checker::extension::tower::Tower;
use crate::checker::metered::Metered;
use crate::checker::peel::Peeler;
use crate::checker::written::message::{Arg, Message};
use crate::checker::written::number::{ModulusWidth, Number};
use crate::natural::number::Natural;
use crate::reason::Reason;

/// The state of one check.
pub(crate) struct Context<'a> {
    /// The number that the call is about, with how it was written.
    pub(super) operand: &'a Number,
    /// The value of the operand.
    pub(super) p: &'a Natural,
    /// Arithmetic modulo p. Once its budget is spent, its results mean nothing.
    pub(super) arith: Metered<'a>,
    /// The fields of `extension`, once a check has built them.
    pub(super) tower: Tower,
    /// The operand's index, if it is one of a list.
    pub(super) element: Option<usize>,
    /// The name of the index and the current iteration, if the claim stands in a loop.
    pub(super) iteration: Option<(&'a str, Iteration)>,
    /// Whether a failure was found before the budget ended, and so stands even if its hints then
    /// use up the steps.
    pub(super) has_verdict: bool,
    /// Whether the check needed the width of an operand whose type the macro cannot see.
    pub(super) lacked_type: bool,
}

impl<'a> Context<'a> {
    pub(super) const fn new(operand: &'a Number, budget: Budget, is_const_eval: bool) -> Self {
        Self {
            operand,
            p: &operand.value,
            arith: Metered::new(&operand.value, budget, is_const_eval),
            tower: Tower::NONE,
            element: None,
            iteration: None,
            has_verdict: false,
            lacked_type: false,
        }
    }

    /// The arithmetic of the last field.
    pub(super) const fn field(&mut self) -> Field<'_, 'a> {
        Field { arith: &mut self.arith, tower: &self.tower, has_overflowed: false }
    }

    /// The width of the operand's type or limbs. If the macro cannot see that, this notes
    /// `lacked_type`, and the macro discards the verdict.
    pub(super) const fn width(&mut self) -> ModulusWidth {
        let Some(width) = self.operand.width() else {
            self.lacked_type = true;
            return ModulusWidth { radix_bits: 64, word_bits: 64 };
        };
        width
    }

    /// Whether p is 2 and a value above 1 has been taken modulo it. Code for binary fields packs
    /// the coefficients of an element into such a value, of which we see only the lowest bit.
    #[inline]
    pub(super) const fn has_read_packed_element(&self) -> bool {
        self.arith.has_reduced && self.p.is(2)
    }

    /// Starts the error of a claim. From here on only hints are computed, so this cuts the budget
    /// to under a second of work.
    #[inline]
    pub(super) const fn failure(&mut self, template: &str, args: &[Arg<'_>]) -> Failure {
        self.has_verdict = !self.arith.exhausted;
        self.arith.budget = self.arith.budget.at_most(Budget::SEARCH);
        let mut text = Message::about_element(self.element);
        if let Some((name, iteration)) = self.iteration {
            text.append("for {} = {}: ", &[Arg::Text(name), Arg::Count(iteration.index as u128)]);
        }
        text.append(template, args);
        Failure { text, ..Failure::empty() }
    }

    #[allow(clippy::unnecessary_wraps)] // Every check returns an `Option<Failure>`.
    #[inline]
    pub(super) const fn fail(&mut self, template: &str, args: &[Arg<'_>]) -> Option<Failure> {
        Some(self.failure(template, args))
    }

    /// A failure that is about the composite `n`.
    #[inline]
    pub(super) const fn composite(
        &mut self,
        (template, args): (&str, &[Arg<'_>]),
        n: &Number,
        reason: Reason,
    ) -> Failure {
        let mut failure = self.failure(template, args);
        let reason_at = failure.text.as_str().len();
        let is_operand = n.value.compare(self.p).is_eq();
        failure.composite = Some(Composite { number: n.copy(), reason_at, is_operand });
        failure.text.append(": {}", &[Arg::Text(reason.text().as_str())]);
        failure
    }

    /// Adds a hint, unless the budget ended while it was worked out.
    #[inline]
    pub(super) const fn hint(&self, failure: &mut Failure, template: &str, args: &[Arg<'_>]) {
        if !self.arith.exhausted {
            failure.text.append("\n", &[]);
            failure.text.append(template, args);
        }
    }

    /// Ends a sentence such as "the macro can, if you" with the change that lets the macro see the
    /// operand's value.
    #[inline]
    pub(super) const fn fix_for_macro(&self, failure: &mut Failure) {
        let template = match self.element {
            None => " add `equals = {}`",
            Some(_) => {
                " write the whole list as literals in `each = [..]`, with this element as `{}`"
            }
        };
        failure.text.append(template, &[self.operand.as_literal()]);
    }

    /// The primes of the nonzero `n` that a search finds. Const evaluation tries only small
    /// divisors until a single limb is left.
    #[inline]
    pub(super) const fn search_factors(&mut self, n: &Natural) -> FactorList {
        let mut found = FactorList::EMPTY;
        self.search_more_factors(n, &mut found);
        found
    }

    /// Adds the primes of `n` that a search finds to `found`. Returns whether those were all.
    #[inline]
    pub(super) const fn search_more_factors(
        &mut self,
        n: &Natural,
        found: &mut FactorList,
    ) -> bool {
        let mut search = Budget::LONG_SEARCH;
        let (mut peeler, budget) = if self.arith.is_const_eval {
            (Peeler::splitting_only_words(n), &mut self.arith.budget)
        } else {
            (Peeler::new(n), &mut search)
        };
        while let Some((prime, _)) = peeler.peel(budget) {
            found.insert(&prime);
        }
        peeler.rest().is(1)
    }
}
