//! The user's Rust, as syn reads it.
//!
//! The tokens of a call pass `limits`, and then `hide` what syn would misread or be slow on. syn
//! makes an `Expression` of each argument, and `facts` visits that once.

mod attributes;
mod cfg;
mod children;
mod commas;
mod configure;
mod editor;
mod expression;
mod facts;
mod fits;
mod hide;
mod hygiene;
mod limits;
mod list;
mod span_range;
mod text;
mod tokens;
mod vec;

pub use attributes::without_tool_attributes;
pub use cfg::{Predicates, answer};
pub use children::for_each_child;
pub use commas::{comma_separated, is_at_comma, until_comma};
pub use editor::{inline_const, is_editor, moved_to, placeholder, reported_at};
pub use expression::{Expression, ungrouped, variable};
pub use hide::{hidden, prepared, revealed};
pub use hygiene::{fingerprint, is_same_variable};
pub use list::{Argument, POWER_SPELLINGS, refuse_double_star};
pub use span_range::SpanRange;
pub use text::{compact_text, formula_text, shortened};
pub use tokens::is_punct;
pub use vec::{set_vec_elements, vec_as_array};
