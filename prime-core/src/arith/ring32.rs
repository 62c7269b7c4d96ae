//! Montgomery arithmetic modulo an odd `u32`, with the radix R = -2^64.
//!
//! The product t of two residues fits one limb. For q = t / n modulo 2^64, the low half of qn is t,
//! so qn = 2^64 h + t for a high half h below n. Modulo n that says h = t / R, and unlike in the
//! other rings no correction follows.

use super::word::{Word64, inverse_mod_2_64};

/// One of the ring's operations without its call, which would cost const evaluation a step.
macro_rules! in_ring32 {
    ($ring:ident.mul($a:ident, $b:ident)) => {
        $crate::arith::Word64(
            (wide_mul!(wide_mul!($a.0 * $b.0, $ring.inverse), $ring.modulus.0) >> 64) as u64,
        )
    };
    ($ring:ident.square($a:ident)) => {
        in_ring32!($ring.mul($a, $a))
    };
    // From a = 2^31.5 on, t = 2a^2 exceeds a limb. Then t - n^2 takes its place, which is positive
    // and below n^2, and whose q is less by n.
    ($ring:ident.square_doubling($a:ident, $double:ident)) => {{
        let n = $ring.modulus.0;
        let square = $a.0 * $a.0;
        let excess = (square as i64 >> 63) as u64 & (n * $double as u64);
        let quotient =
            wrapping_sub!(wide_mul!(square, $ring.inverse << $double as u32) as u64, excess);
        $crate::arith::Word64((wide_mul!(quotient, n) >> 64) as u64)
    }};
    ($($other:tt)+) => {
        on_one_limb!($($other)+)
    };
}

pub(crate) struct Ring32 {
    pub(crate) modulus: Word64,
    pub(crate) one: Word64,
    /// The inverse of the modulus, modulo 2^64.
    pub(crate) inverse: u64,
}

impl Ring32 {
    /// The ring of this modulus, which must be odd and at least 3.
    #[inline]
    pub(crate) const fn new(modulus: u32) -> Self {
        let n = modulus as u64;
        Self { modulus: Word64(n), one: Word64(n - 1 - u64::MAX % n), inverse: inverse_mod_2_64(n) }
    }

    #[inline]
    pub(crate) const fn enter(&self, x: Word64) -> Word64 {
        let n = self.modulus.0;
        let fitting = if x.0 <= u32::MAX as u64 { x.0 } else { x.0 % n };
        Word64(fitting * self.one.0 % n)
    }

    /// Two to the top five bits of the exponent, and the number of bits below them. One division so
    /// replaces five squarings.
    #[inline]
    pub(crate) const fn start_power_of_two(&self, exponent: Word64) -> (Word64, u32) {
        let position = exponent.bit_len().saturating_sub(5);
        (Word64((self.one.0 << (exponent.0 >> position)) % self.modulus.0), position)
    }

    #[inline]
    pub(crate) const fn sub(&self, a: Word64, b: Word64) -> Word64 {
        in_ring32!(self.sub(a, b))
    }

    #[inline]
    pub(crate) const fn add(&self, a: Word64, b: Word64) -> Word64 {
        in_ring32!(self.add(a, b))
    }

    #[inline]
    pub(crate) const fn mul(&self, a: Word64, b: Word64) -> Word64 {
        in_ring32!(self.mul(a, b))
    }

    #[inline]
    pub(crate) const fn square(&self, a: Word64) -> Word64 {
        in_ring32!(self.square(a))
    }
}
