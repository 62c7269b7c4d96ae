//! Formulas. Tokens and text are read into symbols, one parser makes nodes of those, and one
//! evaluator gives their value, over the integers or modulo p. All of it is `const`.

/// `?`, which is not available in a `const fn`.
macro_rules! attempt {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(error) => return Err(error),
        }
    };
}

mod digits;
pub(crate) mod evaluate;
pub(crate) mod fraction;
pub(crate) mod from_text;
pub(crate) mod node;
pub(crate) mod parse;
pub(crate) mod signed;
