//! Numbers in the errors about proofs.

use static_prime_core::__private::written::{Arg, Message};
use static_prime_core::Natural;

/// `n` in decimal, shortened if it is very long.
pub fn show(n: &Natural) -> Message {
    Message::format("{}", &[Arg::Number(n)])
}
