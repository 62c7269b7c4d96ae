//! What the macros check, written once for all three evaluators. A call is a list of claims: that
//! the operand is prime, and one for each option or equation. The macro decides those whose inputs
//! it knows, and emits a const evaluation for each of the others. `runtime_assert_prime!` leaves
//! them all to the running program.

/// Returns the failure, if there is one: `?` is not available in a `const fn`.
macro_rules! require {
    ($check:expr) => {
        if let Some(failure) = $check {
            return Some(failure);
        }
    };
}

mod advice;
#[cfg(test)]
mod advice_tests;
pub(crate) mod context;
mod diagnose;
mod entries;
pub(crate) mod equation;
pub(crate) mod evaluator;
pub(crate) mod factor_list;
#[cfg(test)]
mod factor_list_tests;
pub(crate) mod failure;
pub(crate) mod options;
mod primality;
mod read;
mod representation;
pub(crate) mod setup;
pub(crate) mod subgroup;
mod suggest;
pub(crate) mod table;
#[cfg(test)]
mod tests;
#[cfg(test)]
mod tower_tests;
