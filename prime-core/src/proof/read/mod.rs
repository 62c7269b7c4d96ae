//! From a saved file to the steps of a certificate.

pub(crate) mod decode;
pub(crate) mod decoration;
pub(super) mod error;
pub(super) mod syntax;
