//! Single probable-prime tests, as methods of the ring modulo the odd number under test.

mod baillie_psw;
mod lucas;
pub(crate) mod miller_rabin;
mod solovay_strassen;
