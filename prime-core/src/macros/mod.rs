//! All that serves only the macros. The mathematics imports nothing from here.

pub(crate) mod check;
pub(crate) mod expansion;
pub(crate) mod message;
