//! Integer expressions that nothing gives a type.
//!
//! Rust computes such an expression in `i32`, where `<<` drops bits without an error. With
//! `K = 30`, `(5 << K) + 3` is 5368709123, which is composite, and in `i32` it is the prime
//! 1073741827. A check must never pass on that other number. The macro cannot see types, so it has
//! four ways to prevent it, each for where the one before cannot reach. The core's half of each is
//! in `expansion/untyped.rs`.
//!
//! | The user writes | File | What the expansion does | Why the ways above are not enough |
//! |---|---|---|---|
//! | `assert_prime!((5 << K) + 3)` | `exact` | has Rust compute only `K`, and the core the rest, up to 16,384 bits | |
//! | `assert_prime!(if WIDE { (5 << K) + 3 } else { 7 })` | `default` | makes the type `i128` if nothing else decides it | an `if` is no formula, so Rust must compute it |
//! | `assert_prime!(((5 << K) + 3) as u64)` | `guard` | compares the arithmetic inside with its exact value, and fails if bits were lost | the whole has the type `u64`, and the inside still is an `i32` |
//! | `let p = prime!(proth!(5, K));` | `returned` | if `p` ends up an `i32`, computes a second copy in `i128` and compares the two | the context may still give `p` a type, so we must not choose one, and the shift is inside another macro |
//!
//! `arithmetic` decides, once for each expression, whether the first way applies.

mod arithmetic;
mod default;
mod exact;
mod guard;
mod returned;

pub use arithmetic::Typing;
pub use default::Defaulted;

use crate::emit::Private;
use proc_macro2::Ident;

/// Generates the code for the user's integer expressions.
#[derive(Clone)]
pub struct Integers {
    private: Private,
    evaluation: Evaluation,
}

/// Where the generated code runs.
#[derive(Clone)]
pub enum Evaluation {
    /// In const evaluation.
    Const,
    /// In const evaluation, once for each element of a named list. The elements share their steps,
    /// so exact arithmetic is computed only once, unless it names one of these variables: the
    /// index of a loop, or the parameter of `read`.
    ConstForEach {
        variables: Vec<Ident>,
    },
    RunTime,
}

impl Integers {
    pub fn new(private: &Private, evaluation: Evaluation) -> Self {
        Self { private: private.clone(), evaluation }
    }

    fn is_run_time(&self) -> bool {
        matches!(self.evaluation, Evaluation::RunTime)
    }
}
