//! Montgomery arithmetic modulo an odd number of up to `L` limbs.
//!
//! The loops make no calls, because they also run in const evaluation and in unoptimized builds.

use super::limbs::Limbs;
use super::slice;
use super::word::inverse_mod_2_64;

/// The most limbs at which loops run over all `L`, so that the optimizer unrolls them.
const UNROLLED_LIMBS: usize = 9;

/// The number of limbs that `$ring` computes with, in a form that the optimizer sees is at most
/// `L`.
macro_rules! width {
    ($ring:expr) => {
        if L <= UNROLLED_LIMBS || $ring.len > L { L } else { $ring.len }
    };
}

pub(crate) struct WideRing<const L: usize> {
    pub(crate) modulus: Limbs<L>,
    pub(crate) one: Limbs<L>,
    /// The significant limbs of the modulus. The radix is 2^64 to the power `width!`.
    len: usize,
    /// The negative of the modulus's inverse, modulo 2^64.
    negated_inverse: u64,
}

impl<const L: usize> WideRing<L> {
    /// The ring of this modulus, which must be odd and at least 3.
    pub(crate) const fn new(modulus: Limbs<L>) -> Self {
        let mut exponent = modulus.bit_len() - 1;
        let mut ring = Self {
            modulus,
            one: Limbs::ZERO.with_bit(exponent),
            len: slice::significant(&modulus.0).len(),
            negated_inverse: inverse_mod_2_64(modulus.low_u64()).wrapping_neg(),
        };
        while exponent < ring.radix_bits() {
            ring.one = ring.add(ring.one, ring.one);
            exponent += 1;
        }
        ring
    }

    const fn radix_bits(&self) -> u32 {
        64 * width!(self) as u32
    }

    pub(crate) const fn enter(&self, mut x: Limbs<L>) -> Limbs<L> {
        let radix = self.power_of_two(Limbs::from_u64(self.radix_bits() as u64));
        // A product sees only the limbs below the radix, so a longer `x` goes in digit by digit.
        let (mut residue, mut weight) = (Limbs::ZERO, radix);
        loop {
            residue = self.add(residue, self.mul(x, weight));
            x = x.shr(self.radix_bits());
            if x.equals(Limbs::ZERO) {
                return residue;
            }
            weight = self.mul(weight, radix);
        }
    }

    /// Subtracts the modulus from `overflow * radix + value` unless that is already below it.
    #[inline]
    const fn reduce_once(&self, value: [u64; L], overflow: bool) -> Limbs<L> {
        let (n, len) = (self.modulus.0, width!(self));
        if !overflow && value[len - 1] < n[len - 1] {
            return Limbs(value);
        }
        let (mut reduced, mut sum, mut i) = (value, 1 << 64, 0);
        while i < len {
            sum = value[i] as u128 + !n[i] as u128 + (sum >> 64);
            reduced[i] = sum as u64;
            i += 1;
        }
        Limbs(if overflow || sum >> 64 != 0 { reduced } else { value })
    }

    pub(crate) const fn start_power_of_two(&self, exponent: Limbs<L>) -> (Limbs<L>, u32) {
        (self.one, exponent.bit_len())
    }

    #[inline]
    pub(crate) const fn add(&self, a: Limbs<L>, b: Limbs<L>) -> Limbs<L> {
        let (mut total, mut sum, mut i, len) = (a.0, 0, 0, width!(self));
        while i < len {
            sum = a.0[i] as u128 + b.0[i] as u128 + (sum >> 64);
            total[i] = sum as u64;
            i += 1;
        }
        self.reduce_once(total, sum >> 64 != 0)
    }

    #[inline]
    pub(crate) const fn sub(&self, a: Limbs<L>, b: Limbs<L>) -> Limbs<L> {
        // a - b and a - b + n in one pass; the borrow tells which is in range.
        let (n, len) = (self.modulus.0, width!(self));
        let (mut plain, mut wrapped) = (a.0, a.0);
        let (mut difference, mut sum, mut i) = (1 << 64, 0, 0);
        while i < len {
            difference = a.0[i] as u128 + !b.0[i] as u128 + (difference >> 64);
            sum = difference as u64 as u128 + n[i] as u128 + (sum >> 64);
            plain[i] = difference as u64;
            wrapped[i] = sum as u64;
            i += 1;
        }
        Limbs([wrapped, plain][(difference >> 64) as usize])
    }

    /// Multiplies and reduces in one pass per limb of `a`.
    ///
    /// A square needs each cross product once: row `i` starts at limb `i`, and takes the limbs
    /// above it from `b = 2a`, whose top bit does not fit and is added at the end of the row.
    const fn product<const SQUARE: bool>(&self, a: [u64; L], mut b: [u64; L]) -> Limbs<L> {
        let (n, len) = (self.modulus.0, width!(self));
        let (mut t, mut top, mut i) = ([0; L], 0, 0);
        while i < len {
            let x = a[i] as u128;
            if SQUARE {
                b[i] = a[i];
                if i + 1 < len {
                    b[i + 1] &= !1;
                    top += x * (a[len - 1] >> 63) as u128;
                }
            }
            let mut row = t[0] as u128 + if SQUARE && i > 0 { 0 } else { x * b[0] as u128 };
            let quotient = wide_mul!(row, self.negated_inverse) as u64 as u128;
            let mut sum = quotient * n[0] as u128 + row as u64 as u128;
            let mut j = 1;
            while SQUARE && j < i {
                sum = quotient * n[j] as u128 + t[j] as u128 + (sum >> 64);
                t[j - 1] = sum as u64;
                j += 1;
            }
            while j < len {
                row = x * b[j] as u128 + t[j] as u128 + (row >> 64);
                sum = quotient * n[j] as u128 + row as u64 as u128 + (sum >> 64);
                t[j - 1] = sum as u64;
                j += 1;
            }
            top += (row >> 64) + (sum >> 64);
            t[len - 1] = top as u64;
            top >>= 64;
            i += 1;
        }
        self.reduce_once(t, top != 0)
    }

    #[inline]
    pub(crate) const fn mul(&self, a: Limbs<L>, b: Limbs<L>) -> Limbs<L> {
        self.product::<false>(a.0, b.0)
    }

    #[inline]
    pub(crate) const fn square(&self, a: Limbs<L>) -> Limbs<L> {
        if L <= UNROLLED_LIMBS {
            // At this size the uneven rows of a square cost more than they save.
            return self.product::<false>(a.0, a.0);
        }
        let (mut doubled, mut i, len) = (a.0, 1, width!(self));
        while i < len {
            doubled[i] = a.0[i] << 1 | a.0[i - 1] >> 63;
            i += 1;
        }
        self.product::<true>(a.0, doubled)
    }

    #[inline]
    pub(crate) const fn mul_sub(&self, a: Limbs<L>, b: Limbs<L>, c: Limbs<L>) -> Limbs<L> {
        self.sub(self.mul(a, b), c)
    }

    #[inline]
    pub(crate) const fn square_sub(&self, a: Limbs<L>, c: Limbs<L>) -> Limbs<L> {
        self.sub(self.square(a), c)
    }

    #[inline]
    pub(crate) const fn square_doubling(&self, a: Limbs<L>, double: bool) -> Limbs<L> {
        let square = self.square(a);
        if double { self.add(square, square) } else { square }
    }
}
