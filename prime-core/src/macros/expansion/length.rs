//! The limit on the length of a named list or string.

use crate::macros::message::{Arg, Message};

/// Reading more bytes or elements than this would use up const evaluation's steps.
const MAX_CONST_LEN: usize = 4096;

#[track_caller]
pub(super) const fn require_short(len: usize) {
    if len > MAX_CONST_LEN {
        let template = "this constant has length {}, and const evaluation affords 4,096; wrap the \
            literal in `prime!` where the constant is defined";
        Message::format(template, &[Arg::Count(len as u128)]).raise();
    }
}
