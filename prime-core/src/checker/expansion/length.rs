//! The limit on the length of a named list or string.

use crate::checker::written::message::{Arg, Message};
use crate::checker::written::number::MAX_CONST_LEN;

#[track_caller]
#[inline]
pub(crate) const fn require_short(len: usize) {
    if len > MAX_CONST_LEN {
        let template = "this has length {}, and the limit is 32,768, which holds any number of up \
            to 16,384 bits";
        Message::format(template, &[Arg::Count(len as u128)]).raise();
    }
}
