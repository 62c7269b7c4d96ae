//! Numbers as the user wrote them, and the messages about them.

pub(crate) mod integer_type;
pub(crate) mod list_reader;
pub(crate) mod message;
pub(crate) mod number;
pub(crate) mod origin;
pub(crate) mod spelling;
