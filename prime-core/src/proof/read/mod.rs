//! From a saved file to the steps of a certificate.

pub(super) mod decode;
pub(super) mod error;
pub(super) mod syntax;
