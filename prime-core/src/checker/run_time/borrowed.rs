//! The value of an option or an equation, which borrows the user's numbers.

use super::input::{Input, Items};
use super::sink::{Filled, Sink};
use crate::checker::claims::equation::sides::EquationSyntax;

/// What stands after an option's name.
#[derive(Clone, Copy)]
pub enum BorrowedValue<'a> {
    /// The option takes no value.
    Flag,
    /// A number.
    Input(Input<'a>),
    /// The list of `factors`.
    Items(&'a dyn Items),
    /// A named constant after a minus sign, or with `.wrapping_neg()`.
    Negated(Input<'a>),
    /// One equation of a list.
    Equation(&'a Formulas<'a>),
    /// An entry of `extension`: its degree, and its right side as the first formula.
    Entry(usize, &'a Formulas<'a>),
}

/// What one leaf of a formula holds.
#[derive(Clone, Copy)]
pub enum Source<'a> {
    /// A number.
    One(Input<'a>),
    /// A named list after `coefficients =`.
    List(&'a dyn Items),
    /// The body of `read` on a value, or on each item of a list.
    Read(&'a dyn Fn(&mut Sink<'_>) -> Filled),
    /// A part of that body, whose numbers are in the leaf of the list.
    Streamed,
}

/// The sides of an equation, or the bounds of a loop.
pub struct Formulas<'a> {
    /// The formulas. For bounds, the relation `Le` includes the end and `Lt` does not.
    pub syntax: EquationSyntax<'a>,
    /// Each leaf, and whether `montgomery` applies to it.
    pub leaves: &'a [(Source<'a>, bool)],
    /// The equation as the user wrote it. Inside a `macro_rules!`, a line does not identify it.
    pub text: &'a str,
}
