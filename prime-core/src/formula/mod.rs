//! Exact arithmetic on literals. The macros and the command read their formulas with this.

mod evaluate;
mod from_text;
pub(crate) mod signed;
mod symbol;

pub use evaluate::evaluate;
pub use from_text::evaluate_text;
pub use symbol::{Complaint, Evaluated, Fault, MAX_DEPTH, MAX_SYMBOLS, Symbol};
