//! The public type of a certificate.

use super::bridge;
use super::read::decode::{MAX_BYTES, decode};
use super::read::error::ParseCertificateError;
use super::read::syntax::parse;
use super::steps::{Body, Step};
use super::verify::{VerifyError, verify};
use crate::natural::number::Natural;
use alloc::string::{String, ToString};
use core::fmt;

/// A claimed proof that a number is prime, in the format of PARI/GP's `primecert`: a bare number
/// below 2^64, or a list of steps `[N, t, s, a, [x, y]]`.
///
/// Parsing checks only the form. Nothing is proven until [`verify`](Self::verify) succeeds.
///
/// ```
/// # use static_prime_core as static_prime;
/// use static_prime::{Certificate, Natural};
///
/// let text = "[[1180591620717411303449, -68719476736, 218, 85671185325299366378, \
///     [521787132396090355220, 201763719790572851175]]]";
/// let certificate: Certificate = text.parse()?;
/// certificate.verify()?;
/// assert_eq!(certificate.number(), Natural::from((1u128 << 70) + 25));
/// assert_eq!(certificate.to_string(), text);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Certificate(pub(super) Body);

impl Certificate {
    /// The longest text that is read.
    ///
    /// ```
    /// # use static_prime_core as static_prime;
    /// assert_eq!(static_prime::Certificate::MAX_BYTES, 1 << 20);
    /// ```
    pub const MAX_BYTES: usize = MAX_BYTES;

    /// Reads the contents of a file in UTF-8 or UTF-16, with or without a byte-order mark.
    ///
    /// Like `parse`, it ignores white space (even inside a number, as gp does), a backslash at the
    /// end of a line, colour codes, gp's `%1 = ` before the text, and a `;` after it.
    ///
    /// # Errors
    /// If the text is no such certificate, is longer than [`MAX_BYTES`](Self::MAX_BYTES), or holds
    /// a number of more than 4,096 bits.
    ///
    /// ```
    /// # use static_prime_core as static_prime;
    /// let certificate = static_prime::Certificate::from_bytes(b"%1 = 65537;\r\n").unwrap();
    /// assert_eq!(certificate.to_string(), "65537");
    /// ```
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, ParseCertificateError> {
        decode(bytes)?.parse()
    }

    /// The number that the certificate is about.
    ///
    /// ```
    /// # use static_prime_core as static_prime;
    /// let certificate: static_prime::Certificate = "101".parse().unwrap();
    /// assert_eq!(certificate.number().to_u128(), Some(101));
    /// ```
    #[must_use]
    pub fn number(&self) -> Natural {
        match &self.0 {
            Body::Bare(n) => Natural::from(*n),
            Body::Steps(steps) => bridge::to_natural(&steps[0].n),
        }
    }

    /// Succeeds only if [`number`](Self::number) is prime.
    ///
    /// # Errors
    /// Names a step and a condition that it breaks. The number may still be prime.
    ///
    /// ```
    /// # use static_prime_core as static_prime;
    /// let certificate: static_prime::Certificate = "91".parse().unwrap();
    /// assert!(certificate.verify().is_err());
    /// ```
    pub fn verify(&self) -> Result<(), VerifyError> {
        verify(&self.0)
    }
}

/// The number that the contents of a certificate file prove prime.
///
/// # Errors
/// The message of whichever fails, the reading or the proof.
pub fn proved_number(bytes: &[u8]) -> Result<Natural, String> {
    let certificate = Certificate::from_bytes(bytes).map_err(|error| error.to_string())?;
    certificate.verify().map_err(|error| error.to_string())?;
    Ok(certificate.number())
}

impl core::str::FromStr for Certificate {
    type Err = ParseCertificateError;

    fn from_str(text: &str) -> Result<Self, ParseCertificateError> {
        parse(text).map(Self)
    }
}

impl fmt::Display for Certificate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let steps = match &self.0 {
            Body::Bare(n) => return write!(f, "{n}"),
            Body::Steps(steps) => steps,
        };
        for (i, Step { n, t, s, a, x, y }) in steps.iter().enumerate() {
            write!(f, "{}[{n}, {t}, {s}, {a}, [{x}, {y}]]", if i == 0 { "[" } else { ", " })?;
        }
        f.write_str("]")
    }
}
