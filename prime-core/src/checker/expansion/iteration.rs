//! The loop around an equation.

use crate::checker::claims::equation::iteration::Iteration;
use crate::checker::written::number::Number;

/// Starts a loop.
#[track_caller]
#[inline]
pub const fn first_iteration(bounds: [&Number; 2], is_inclusive: bool) -> Iteration {
    match Iteration::first(bounds, is_inclusive) {
        Ok(iteration) => iteration,
        Err(error) => error.raise(),
    }
}

/// What an expansion imports under the name of an index, to hide a constant of that name. Nothing
/// can infer `T`, so an expression that reaches this function by mistake does not compile.
#[allow(clippy::extra_unused_type_parameters)]
pub const fn shadow<T>() {}
