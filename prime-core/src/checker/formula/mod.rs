//! Formulas. The macros make nodes of Rust, and `from_text` of a string. One evaluator gives their
//! value, over the integers or in the field. All of it is `const`.

pub(crate) mod digits;
pub(crate) mod evaluate;
pub(crate) mod fraction;
pub(crate) mod from_text;
mod gap;
pub(crate) mod leaf;
pub(crate) mod node;
pub(crate) mod parse;
pub(crate) mod signed;
#[cfg(test)]
mod tests;
