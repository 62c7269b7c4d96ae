//! What the macros check, written once for all three evaluators. A call is a list of claims: the
//! macro decides those whose inputs it knows, and emits a const evaluation for each of the others.
//! `runtime_assert_prime!` leaves them all to the running program.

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
mod diagnose;
pub(crate) mod equation;
pub(crate) mod factor_list;
#[cfg(test)]
mod factor_list_tests;
pub(crate) mod failure;
mod levels;
pub(crate) mod modulus;
mod offer;
pub(crate) mod options;
mod primality;
pub(crate) mod setup;
pub(crate) mod stage;
mod storage;
pub(crate) mod subgroup;
pub(crate) mod table;
#[cfg(test)]
mod tests;
#[cfg(test)]
mod tower_tests;
