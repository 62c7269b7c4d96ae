//! The error for a list of coefficients that stands alone on the left of `==`: what was found, and
//! what to write instead.

use super::sides::{Equation, Relation, Sides};
use crate::checker::claims::advice::IN_ANOTHER_CALL;
use crate::checker::claims::context::Context;
use crate::checker::claims::failure::Failure;
use crate::checker::costs;
use crate::checker::extension::tower::MAX_DEGREE;
use crate::checker::formula::node::{Node, split_side};
use crate::checker::written::message::Arg::{Count, Text};
use crate::checker::written::message::{Message, is_same_text};
use crate::checker::written::number::Number;
use crate::checker::written::spelling::Form;
use crate::natural::number::Natural;

/// The most bytes of a suggested list. A longer one is spelled in strings, so that the wrong value
/// and both forms of the right one fit one message.
const MAX_LIST_LEN: usize = 4200;

/// A list of the coefficients that were found ends once it has this many bytes.
const MAX_FOUND_LEN: usize = 400;

/// The headline for a coefficient that is not reduced and has no index of its own, since it lies in
/// an item of the list.
pub(super) const UNREDUCED_INSIDE: &str =
    "the left side is right modulo p, but one of its coefficients does not lie between -p and p";

/// The list that stands alone on the left of `==`.
#[derive(Clone, Copy)]
pub(crate) struct ListUnderTest<'a> {
    pub(super) equation: &'a Equation<'a>,
    pub(crate) count: usize,
    /// The leaf of each coefficient that is no formula, and its index in that leaf.
    sources: [Option<(usize, usize)>; MAX_DEGREE],
}

/// How the numbers of a suggestion are written.
#[derive(Clone, Copy)]
enum ListStyle {
    AsGiven,
    Integers {
        radix: u32,
    },
    /// Integers from 0 to p-1, even for a signed type.
    LeastResidues,
    Strings,
}

impl ListStyle {
    const DECIMAL: Self = Self::Integers { radix: 10 };
}

impl<'a> ListUnderTest<'a> {
    /// The list that is all of a formula, unless it holds only literals.
    #[inline]
    pub(crate) const fn of_named(formula: &'a Equation<'a>) -> Option<Self> {
        if formula.names_constant(0) { Self::of(formula) } else { None }
    }

    /// The list on the left of an equation, if that is all of its left side. A lone number counts
    /// as a list of one. The equation must have been evaluated without a fault, which limits the
    /// length.
    #[inline]
    pub(crate) const fn of(equation: &'a Equation<'a>) -> Option<Self> {
        let mut tested = Self { equation, count: 0, sources: [None; MAX_DEGREE] };
        match (equation.relation, equation.left()) {
            (Relation::Eq, &[Node::Leaf(leaf) | Node::NamedElement(leaf)]) => {
                while tested.count < equation.leaves[leaf as usize].count() {
                    tested.sources[tested.count] = Some((leaf as usize, tested.count));
                    tested.count += 1;
                }
                Some(tested)
            }
            (Relation::Eq, &[Node::Element(count), ref items @ ..]) => {
                let mut rest = items;
                while tested.count < count as usize {
                    let item;
                    (item, rest) = split_side(rest);
                    match *item {
                        [Node::Leaf(leaf)]
                        | [Node::Leaf(leaf) | Node::NamedElement(leaf), Node::Read(..)]
                            if equation.leaves[leaf as usize].count() == 1 =>
                        {
                            tested.sources[tested.count] = Some((leaf as usize, 0));
                        }
                        _ => {}
                    }
                    tested.count += 1;
                }
                if rest.is_empty() { Some(tested) } else { None }
            }
            _ => None,
        }
    }

    /// The coefficient with this index as the user gave it, and whether `montgomery` applies to it.
    /// `None` if it is a formula.
    #[inline]
    pub(crate) const fn given(&self, index: usize) -> Option<(Number, bool)> {
        let Some((leaf, item)) = self.sources[index] else { return None };
        let leaf = &self.equation.leaves[leaf];
        Some((leaf.number(item), leaf.is_montgomery))
    }

    /// The first coefficient that does not lie between -p and p, with its index.
    #[inline]
    const fn unreduced(&self, p: &Natural) -> Option<(usize, Number)> {
        let mut index = 0;
        while index < self.count {
            match self.given(index) {
                Some((given, _)) if given.value.compare(p).is_ge() => return Some((index, given)),
                _ => index += 1,
            }
        }
        None
    }

    /// The start of the error. If the equation holds, a coefficient is not reduced.
    #[inline]
    pub(super) const fn failure(&self, context: &mut Context<'_>, sides: &Sides) -> Failure {
        const UNREDUCED: &str = "the coefficient at index {} is {}, which is right modulo p, but \
            does not lie between -p and p";
        let mut failure = match (self.unreduced(context.p), self.equation.sides[0]) {
            (Some((index, given)), _) if sides.holds => {
                return context.failure(UNREDUCED, &[Count(index as u128), given.shown()]);
            }
            (None, _) if sides.holds => return context.failure(UNREDUCED_INSIDE, &[]),
            (_, &([Node::NamedElement(leaf)] | [.., Node::Read(leaf, _)])) => {
                let name = Text(self.equation.names[leaf as usize]);
                context.failure("the coefficients in `{}` do not satisfy this equation", &[name])
            }
            _ => context.failure("these coefficients do not satisfy this equation", &[]),
        };
        let left = &sides.left;
        if sides.radix_bits == 0 || !self.has_montgomery_value() || left.denominator.is_some() {
            self.note_found(context, &mut failure);
        } else if context.arith.charge_steps(costs::SHOW_PER_LIMB * self.limb_count(context)) {
            let plain = self.spelled(context, &left.numerator.magnitude, 0, ListStyle::DECIMAL);
            context.note_found_in_plain_form(&mut failure, &plain);
        }
        failure
    }

    /// Adds the coefficients as they were found, unless one of them is a formula.
    #[inline]
    pub(crate) const fn note_found(&self, context: &mut Context<'_>, failure: &mut Failure) {
        let (mut list, mut index) = (Message::new("["), 0);
        while index < self.count && list.as_str().len() < MAX_FOUND_LEN {
            let Some((given, _)) = self.given(index) else { return };
            context.arith.charge_steps(costs::SHOW_PER_LIMB * given.value.limb_count() as u64);
            list.append(
                if index == 0 { "{}" } else { ", {}" },
                &[context.as_found(&given).shown()],
            );
            index += 1;
        }
        let end = Text(if index < self.count { ", ..]" } else { "]" });
        context.hint(failure, "the coefficients are {}{}", &[Text(list.as_str()), end]);
    }

    /// How to take the constant out of Montgomery form, in words.
    #[inline]
    pub(crate) const fn fix_with_plain(&self) -> Message {
        let names = self.equation.names;
        match *self.equation.sides[0] {
            [Node::Leaf(leaf)] => {
                Message::format("write `plain({})`", &[Text(names[leaf as usize])])
            }
            [Node::NamedElement(leaf)] => {
                Message::format("write `plain((coefficients = {}))`", &[Text(names[leaf as usize])])
            }
            // `plain(..)` would take `read` away too.
            _ if has_read_value(self.equation.sides[0]) => Message::new(IN_ANOTHER_CALL),
            _ => Message::new("put `plain(..)` around the whole list"),
        }
    }

    /// Suggests the coefficients of `right`, after the words that say `what` that is. Those in
    /// Montgomery form are times 2^`radix_bits`.
    #[inline]
    pub(crate) const fn suggest(
        &self,
        context: &mut Context<'_>,
        failure: &mut Failure,
        (what, right): (&str, &Natural),
        radix_bits: u32,
    ) {
        const TOO_FEW: &str =
            "{} lies in a larger field, and so takes `(coefficients = ..)` with {} of them";
        let mut suggested = *self;
        if context.tower.degree_of(right) > self.count {
            // Those that are missing would be written like the first.
            while suggested.count < context.tower.degree_of(right) {
                suggested.sources[suggested.count] = self.sources[0];
                suggested.count += 1;
            }
            context.hint(failure, TOO_FEW, &[Text(what), Count(suggested.count as u128)]);
        }
        if !context.arith.charge_steps(costs::SUGGEST_PER_LIMB * suggested.limb_count(context)) {
            return;
        }
        if radix_bits > 0 && suggested.has_montgomery_value() {
            let plain = suggested.spelled(context, right, 0, ListStyle::DECIMAL);
            let raw = suggested.spelled(context, right, radix_bits, ListStyle::AsGiven);
            context.suggest_in_both_forms(failure, what, [&plain, &raw], radix_bits);
        } else {
            let text = suggested.spelled_twice(context, right);
            context.hint(failure, "{} is {}", &[Text(what), Text(text.as_str())]);
        }
        let mut index = 0;
        while index < suggested.count
            && suggested.right_at(context, right, radix_bits, index).fits()
        {
            index += 1;
        }
        if index < suggested.count {
            context.hint(failure, "a coefficient does not fit the type that it has now", &[]);
        }
    }

    /// The coefficients of `right` as the constant is spelled, and in the other way that its source
    /// may have, since the source of a named constant cannot be seen.
    #[inline]
    const fn spelled_twice(&self, context: &mut Context<'_>, right: &Natural) -> Message {
        let mut text = self.spelled(context, right, 0, ListStyle::AsGiven);
        let (first, _) = self.model(0);
        let (template, style) = match first.form {
            _ if first.is_signed => (", or {}", ListStyle::LeastResidues),
            Form::Integer(_) if !first.is_known => (" ({})", ListStyle::Integers { radix: 16 }),
            Form::List(_) | Form::Digits { .. } => (" ({})", ListStyle::DECIMAL),
            _ => return text,
        };
        let other = self.spelled(context, right, 0, style);
        if !is_same_text(text.as_str(), other.as_str()) {
            text.append(template, &[Text(other.as_str())]);
        }
        text
    }

    #[inline]
    const fn limb_count(&self, context: &Context<'_>) -> u64 {
        (self.count * context.p.limb_count()) as u64
    }

    /// The number whose form a suggestion for this index copies, and whether `montgomery` applies
    /// to it. A formula counts as a literal.
    #[inline]
    const fn model(&self, index: usize) -> (Number, bool) {
        match self.given(index) {
            Some(given) => given,
            None => (Number::ZERO.as_known(), false),
        }
    }

    #[inline]
    pub(super) const fn has_montgomery_value(&self) -> bool {
        let mut index = 0;
        while index < self.count && !self.model(index).1 {
            index += 1;
        }
        index < self.count
    }

    #[inline]
    pub(super) const fn right_at(
        &self,
        context: &mut Context<'_>,
        right: &Natural,
        radix_bits: u32,
        index: usize,
    ) -> Number {
        let (model, is_montgomery) = self.model(index);
        let plain = context.field().coefficient(right, 0, index);
        model.congruent(
            &context.arith.shl(&plain, if is_montgomery { radix_bits } else { 0 }),
            context.p,
        )
    }

    #[inline]
    const fn spelled(
        &self,
        context: &mut Context<'_>,
        right: &Natural,
        radix_bits: u32,
        spelling: ListStyle,
    ) -> Message {
        let (mut list, mut index) = (Message::new("["), 0);
        while index < self.count {
            let mut number = self.right_at(context, right, radix_bits, index);
            match spelling {
                ListStyle::AsGiven => {}
                ListStyle::Integers { radix } => {
                    (number.form, number.radix) = (Form::Integer(None), radix);
                }
                ListStyle::LeastResidues => {
                    number = Number::ZERO.with_value(&context.field().coefficient(right, 0, index));
                }
                ListStyle::Strings => (number.form, number.radix) = (Form::Formula, 16),
            }
            index += 1;
            list.append(if index < self.count { "{}, " } else { "{}]" }, &[number.source()]);
        }
        if list.as_str().len() > MAX_LIST_LEN {
            return self.spelled(context, right, radix_bits, ListStyle::Strings);
        }
        list
    }
}

#[inline]
const fn has_read_value(mut nodes: &[Node]) -> bool {
    while let [node, rest @ ..] = nodes {
        if let Node::Read(..) = node {
            return true;
        }
        nodes = rest;
    }
    false
}
