//! What the checks charge to their `Budget`, in steps of const evaluation. A step is a call or one
//! iteration of a loop.
//!
//! rustc does not report its count, so each cost is an upper bound that is measured from outside.
//! `tests/const_limits.rs` repeats each kind of operation until our budget of 1,800,000 steps ends,
//! and fails if rustc's lint, at 2,000,000, fires first. The costs of hints, which run once, are
//! tested there on the widest numbers. To measure a cost anew, lower it until that test fails.
//!
//! Nearly all are constants and not functions, since a call would itself be a step. A product of
//! wide numbers costs `budget::product_steps`, and an operator over the integers `Signed::cost`.

// Arithmetic

/// The calls that a check makes around one operation. Every charge includes them.
pub(crate) const AROUND_IN_CHECK: u64 = 120;
/// The calls that the evaluator of formulas makes around one operation on words.
pub(crate) const AROUND_IN_FORMULA: u64 = 16;
/// A sum, a product or a remainder of words.
pub(crate) const WORD_OPERATION: u64 = 24;
/// A power of a word, besides one step for each bit of the exponent.
pub(crate) const WORD_POWER: u64 = 40;
/// The calls around a copy, which also takes one step for each limb.
pub(crate) const COPY: u64 = 16;
/// A subtraction from p, besides its limbs.
pub(crate) const NEGATION: u64 = 40;
/// One limb of a sum or a difference, with its comparison and its copies.
pub(crate) const SUM_PER_LIMB: u64 = 8;
/// The copies around a schoolbook product or quotient, as further limbs of its two numbers.
pub(crate) const SCHOOLBOOK_LIMBS: (u64, u64) = (8, 12);

// Primes and factors

/// One group of trial divisors, on a dividend of this many limbs. It is charged once for a whole
/// search, so the step for this call does not matter.
#[inline]
pub(crate) const fn trial_group(limbs: usize) -> u64 {
    10 + 4 * limbs as u64
}
/// Trial division of a candidate for the nearest prime, by all the small primes.
pub(crate) const TRIAL_DIVISION: u64 = 1200;
/// Dividing a factor out of a number, with the copies around that.
pub(crate) const DIVIDING_OUT: u64 = 400;
/// Getting one prime from a `FactorList`, and multiplying it in or copying it to another.
pub(crate) const PER_FACTOR: u64 = 200;
/// Comparing a prime with one that a `FactorList` has already.
pub(crate) const PER_EARLIER_FACTOR: u64 = 8;
/// One prime of the order of an extension's group, which has up to 12 times the limbs of p.
pub(crate) const PER_FACTOR_OF_EXTENSION: u64 = 1000;

// Reading the user's values, which the expansion has done before the check starts

/// The operand, the value of an option, or one listed factor.
pub(crate) const READ_OPTION: u64 = 200;
/// Comparing a listed factor with one of the others.
pub(crate) const READ_FACTOR_PAIR: u64 = 12;
/// A setting beside an equation.
pub(crate) const READ_SETTING: u64 = 100;
/// A number in a formula that the macro has evaluated.
pub(crate) const READ_LITERAL: u64 = 20;
/// A named integer in a formula. As for the next two, that includes a short call of the user's.
pub(crate) const READ_INTEGER: u64 = 70;
/// Named limbs or bytes: once, and for each element.
pub(crate) const READ_LIST: (u64, u64) = (400, 8);
/// A named string: once, and for each byte.
pub(crate) const READ_DIGITS: (u64, u64) = (100, 16);
/// One node of arithmetic without a type, which the core computes exactly.
pub(crate) const EXACT_NODE: u64 = 300;

// Hints

/// Making one candidate for a suggested element.
pub(crate) const CANDIDATE: u64 = 100;
/// Reading one limb or byte of a list again, in another order or width.
pub(crate) const REREAD_PER_ELEMENT: u64 = 24;
/// Writing one limb of a number into a message.
pub(crate) const SHOW_PER_LIMB: u64 = 1000;
/// Writing one limb of a suggested coefficient, in all the forms of a suggestion.
pub(crate) const SUGGEST_PER_LIMB: u64 = 4000;
