//! Runs the check of one claim, in any of the three evaluators: the procedural macro, const
//! evaluation, or the user's running program.

use super::context::Context;
use super::factor_list::FactorList;
use super::failure::{Failure, OR_IN_A_TEST};
use super::options::group;
use super::read;
use super::table::{self, Key, MAX_INPUTS, Value, ValueKind, Values};
use crate::budget::Budget;
use crate::checker::extension::tower;
use crate::checker::written::message::Arg::{Count, Text};
use crate::checker::written::number::Number;

const PACKED: &str = "\na value above 1 was taken modulo 2, which leaves its lowest bit\n\
    elements that are packed into an integer, as 0x53 is in AES's field, are not supported; list \
    their bits, the lowest first, in `(coefficients = [..])`";

/// An evaluator, with the steps that it has left.
pub struct Evaluator {
    budget: Budget,
    is_const_eval: bool,
    element: Option<usize>,
    /// Whether the verdict of the last check must be discarded, because it needed a type that the
    /// macro cannot see.
    pub lacked_type: bool,
}

impl Evaluator {
    /// The procedural macro, for a claim whose work the size of a `Natural` bounds.
    pub const MACRO: Self =
        Self { budget: Budget::UNLIMITED, is_const_eval: false, element: None, lacked_type: false };

    /// The procedural macro, for all the iterations of a loop or for a claim in an extension, which
    /// could otherwise take minutes.
    pub const MACRO_BOUNDED: Self = Self { budget: Budget::LOOP, ..Self::MACRO };

    /// One const evaluation. The rest of its 2,000,000 steps are left for reading values and
    /// writing a message.
    pub const CONST: Self =
        Self { budget: Budget(1_800_000), is_const_eval: true, element: None, lacked_type: false };

    /// The user's running program.
    pub(crate) const RUN_TIME: Self = Self::MACRO;

    /// This evaluator, with errors that name the element of `each` with this index.
    #[must_use]
    pub const fn at(&self, element: Option<usize>) -> Self {
        Self { element, ..*self }
    }

    /// Moves on to the next element of a list, if there is one. They all share the steps.
    pub const fn next_element(&mut self, len: usize) -> Option<usize> {
        let index = if let Some(index) = self.element { index + 1 } else { 0 };
        self.element = Some(index);
        if index < len { self.element } else { None }
    }

    /// Why the claim fails, given that the claims before it in `OPTIONS` hold. `values` are the
    /// options that its check reads, as far as the call has them.
    #[cfg_attr(feature = "expansion", inline)]
    pub const fn check(
        &mut self,
        key: Key,
        operand: &Number,
        values: &[(Key, Value<'_>)],
    ) -> Option<Failure> {
        let values = Values(values);
        let failure = if read::needs_numbers(key, values) {
            self.check_read(key, operand, values)
        } else {
            self.check_numbers(key, operand, values)
        };
        let Some(mut failure) = failure else { return None };
        read::note_constant(&mut failure, values);
        Some(failure)
    }

    #[inline]
    const fn check_numbers(
        &mut self,
        key: Key,
        operand: &Number,
        values: Values<'_>,
    ) -> Option<Failure> {
        let mut context = self.context(operand);
        context.arith.charge_steps(values.steps_to_read());
        let failure = table::check(key, &mut context, values);
        require!(self.finish(&mut context, key, values));
        let Some(mut failure) = failure else { return None };
        if context.has_read_packed_element() {
            failure.text.append(PACKED, &[]);
        }
        match values.optional_number(key) {
            _ if key.is_about_operand() => operand.origin.explain(&mut failure.text),
            Some(value) => value.origin.explain(&mut failure.text),
            None => {}
        }
        Some(failure)
    }

    /// Checks a claim with a number in place of each formula that `read` has made of an element.
    #[inline]
    const fn check_read(
        &mut self,
        key: Key,
        operand: &Number,
        values: Values<'_>,
    ) -> Option<Failure> {
        let mut context = self.context(operand);
        let mut numbers = [Number::ZERO; read::MAX_ELEMENTS];
        let mut replaced = [(key, Value::Flag); MAX_INPUTS];
        let replaced = replaced.split_at_mut(values.0.len()).0;
        let failure = read::replace_formulas(&mut context, values, &mut numbers, replaced);
        require!(self.finish(&mut context, key, values));
        require!(failure);
        self.check_numbers(key, operand, Values(replaced))
    }

    #[inline]
    const fn context<'a>(&self, operand: &'a Number) -> Context<'a> {
        Context { element: self.element, ..Context::new(operand, self.budget, self.is_const_eval) }
    }

    /// Takes over the steps that a check has left. If they ended before its verdict, that is the
    /// failure.
    #[inline]
    const fn finish(
        &mut self,
        context: &mut Context<'_>,
        key: Key,
        values: Values<'_>,
    ) -> Option<Failure> {
        self.budget = context.arith.budget;
        self.lacked_type = context.lacked_type;
        if !context.arith.exhausted || context.has_verdict {
            return None;
        }
        let mut failure = advise_macro(context, key, values);
        failure.text.append(OR_IN_A_TEST, &[]);
        Some(failure)
    }

    /// Panics at the caller's span, if the claim fails.
    #[track_caller]
    #[inline]
    pub const fn require(&mut self, key: Key, operand: &Number, values: &[(Key, Value<'_>)]) {
        if let Some(failure) = self.check(key, operand, values) {
            failure.diagnosed(if self.is_const_eval { Some(self.budget) } else { None }).raise();
        }
    }
}

/// Says what would let the macro decide the claim.
#[inline]
const fn advise_macro(context: &mut Context<'_>, key: Key, values: Values<'_>) -> Failure {
    let (operand, name) = (context.operand, Text(key.spec().name));
    let is_later_element = matches!(context.element, Some(1..)) && !operand.is_known;
    match context.iteration {
        Some((_, iteration)) if !iteration.is_first() && !is_later_element => {
            let mut failure = context.failure("the steps for one loop end here\n", &[]);
            iteration.advise_split(&mut failure.text);
            return failure;
        }
        _ if values.flag(Key::Extension) => {
            return context
                .failure("the build cannot afford this much arithmetic in an extension", &[]);
        }
        _ if !context.arith.is_const_eval => {
            return context.failure(
                "one iteration takes more steps than a whole loop may; write the equation without a loop",
                &[],
            );
        }
        _ => {}
    }
    if context.element.is_some() && !operand.is_known && operand.value.bits() <= u128::BITS {
        let text = "const evaluation cannot afford the list beyond here\nsplit it over several \
            calls, or write its elements as literals in `each = [..]`";
        return context.failure(text, &[]);
    }
    let mut failure = context.failure(
        "const evaluation cannot afford `{}` at this size\nthe macro can, if you",
        &[name],
    );
    if !operand.is_known {
        context.fix_for_macro(&mut failure);
    }
    let and = Text(if operand.is_known { "" } else { " and" });
    match values.optional_number(key) {
        Some(value) if !value.is_known => {
            failure.text.append(
                "{} write the value as a literal: `{} = {}`",
                &[and, name, value.as_literal()],
            );
        }
        _ if matches!(key.spec().kind, ValueKind::Equations) => {
            failure.text.append("{} write all values in the equation as literals", &[and]);
        }
        _ if operand.is_known || read::needs_numbers(key, values) => {
            failure.text.append("{} write all values in the call as literals", &[and]);
        }
        _ => {}
    }
    if values.flag(Key::Montgomery) && !values.flag(Key::RadixBits) {
        failure
            .text
            .append(", with `radix_bits = {}`", &[Count(context.width().radix_bits as u128)]);
    }
    failure
}

/// The primes of p^`degree` - 1 that a search at native speed finds.
///
/// A p that is too large for an extension has none, so that the claim about it is the first to
/// fail.
#[must_use]
#[cfg_attr(feature = "expansion", inline)]
pub fn search_group_order(p: &Number, degree: usize) -> FactorList {
    if degree > 1 && p.value.bits() > tower::MAX_BITS {
        return FactorList::EMPTY;
    }
    group::search_group_order(&mut Context::new(p, Budget::UNLIMITED, false), degree)
}
