//! All that serves only the macros. The mathematics imports nothing from here.

pub(crate) mod check;
pub(crate) mod expansion;
pub(crate) mod list_reader;
pub(crate) mod message;
pub(crate) mod number;
pub(crate) mod signed;
pub(crate) mod spelling;
