//! From a saved file to the steps of a certificate.

mod decode;
mod error;
mod syntax;

pub(super) use decode::decode;
pub use error::ParseCertificateError;
pub(super) use syntax::parse;
