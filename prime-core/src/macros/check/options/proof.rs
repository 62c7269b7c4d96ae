//! `proven`, as far as it needs no certificate. The macro finds and verifies those.

use crate::macros::check::failure::Failure;
use crate::macros::check::modulus::Modulus;
use crate::macros::check::primality::needs_certificate;

#[inline]
pub(crate) const fn proven(m: &mut Modulus<'_>) -> Option<Failure> {
    let operand = m.operand;
    if !(m.interpreted && needs_certificate(m.p)) {
        return None;
    }
    let template = "{} is too large for the exact test, and const evaluation cannot find a \
        proof; move `proven` to a `prime!` around the literal where the constant is defined, \
        and enable the `proof` feature of static-prime";
    m.fail(template, &[operand.shown()])
}
