//! Montgomery arithmetic modulo an odd `u64`, with radix 2^64.
//!
//! A reduction waits for two products of the low half. Whatever is to be subtracted or doubled is
//! applied to the high half meanwhile, at no cost in latency.

use super::word::{Word64, inverse_mod_2_64};

/// `high + low / 2^64`, given `quotient = low * inverse` and `high` below the modulus.
macro_rules! word_reduce {
    ($quotient:expr, $high:expr, $n:expr) => {
        $crate::arith::Word64(word_sub!($high, (wide_mul!($quotient, $n) >> 64) as u64, $n))
    };
}

macro_rules! word_mul_sub {
    ($ring:ident, $a:ident, $b:ident, $c:expr) => {{
        let (product, n) = (wide_mul!($a.0, $b.0), $ring.modulus.0);
        word_reduce!(wide_mul!(product, $ring.inverse), word_sub!((product >> 64) as u64, $c, n), n)
    }};
}

/// One of the ring's operations without its call, which would cost const evaluation a step.
macro_rules! in_ring64 {
    ($ring:ident.mul($a:ident, $b:ident)) => {
        word_mul_sub!($ring, $a, $b, 0)
    };
    ($ring:ident.square($a:ident)) => {
        word_mul_sub!($ring, $a, $a, 0)
    };
    ($ring:ident.square_sub($a:ident, $c:ident)) => {
        word_mul_sub!($ring, $a, $a, $c.0)
    };
    ($($other:tt)+) => {
        on_one_limb!($($other)+)
    };
}

pub(crate) struct Ring64 {
    pub(crate) modulus: Word64,
    pub(crate) one: Word64,
    /// The inverse of the modulus, modulo 2^64.
    pub(crate) inverse: u64,
}

impl Ring64 {
    /// The ring of this modulus, which must be odd and at least 3.
    #[inline]
    pub(crate) const fn new(modulus: Word64) -> Self {
        let n = modulus.0;
        Self { modulus, one: Word64(wrapping_sub!(0, n) % n), inverse: inverse_mod_2_64(n) }
    }

    #[inline]
    pub(crate) const fn enter(&self, x: Word64) -> Word64 {
        Word64((wide_mul!(x.0, self.one.0) % self.modulus.0 as u128) as u64)
    }

    /// Two to the top six bits of the exponent, and the number of bits below them. One division so
    /// replaces six squarings.
    #[inline]
    pub(crate) const fn start_power_of_two(&self, exponent: Word64) -> (Word64, u32) {
        let position = exponent.bit_len().saturating_sub(6);
        (self.enter(Word64(1 << (exponent.0 >> position))), position)
    }

    #[inline]
    pub(crate) const fn sub(&self, a: Word64, b: Word64) -> Word64 {
        in_ring64!(self.sub(a, b))
    }

    #[inline]
    pub(crate) const fn add(&self, a: Word64, b: Word64) -> Word64 {
        in_ring64!(self.add(a, b))
    }

    #[inline]
    pub(crate) const fn mul(&self, a: Word64, b: Word64) -> Word64 {
        in_ring64!(self.mul(a, b))
    }

    #[inline]
    pub(crate) const fn square(&self, a: Word64) -> Word64 {
        in_ring64!(self.square(a))
    }

    #[inline]
    pub(crate) const fn mul_sub(&self, a: Word64, b: Word64, c: Word64) -> Word64 {
        word_mul_sub!(self, a, b, c.0)
    }

    #[inline]
    pub(crate) const fn square_sub(&self, a: Word64, c: Word64) -> Word64 {
        in_ring64!(self.square_sub(a, c))
    }

    #[inline]
    pub(crate) const fn square_doubling(&self, a: Word64, double: bool) -> Word64 {
        let product = wide_mul!(a.0, a.0);
        let high = (product >> 64) as u64;
        let extra = (high + (product as u64 >> 63)) * double as u64;
        let n = self.modulus.0;
        word_reduce!(
            wide_mul!(product, self.inverse << double as u32),
            word_sub!(high, n - extra, n),
            n
        )
    }
}
