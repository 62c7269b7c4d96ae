//! Montgomery arithmetic for const evaluation, whose cost is the number of statements that it runs.
//!
//! A residue has digits of 60 bits. Then an `i128` holds a whole column of products, so the rows
//! need no carries, and are written out on local variables. The modulus and exponents are plain
//! limbs. The rings are not generic, since the interpreter would work out each type anew.

use super::limbs::Limbs;
use super::slice;
use super::word::inverse_mod_2_64;

const DIGIT_BITS: u32 = 60;

/// The lowest digit of `$x`. A named mask would cost a lookup each time.
macro_rules! digit {
    ($x:expr) => {
        $x & 0x0fff_ffff_ffff_ffff
    };
}

/// Carries through the columns, each of which starts with its sign. Gives the digits, and whether
/// the value is negative.
macro_rules! carry {
    (($($first:tt)+) $(($($column:tt)+))+) => {{
        let mut sum = 0 $($first)+;
        let digits = [digit!(sum) as u64, $({ sum = (sum >> 60) $($column)+; digit!(sum) as u64 }),+];
        (digits, sum < 0)
    }};
}

/// Takes the products `p` from the columns `t`, and the multiple of `n` that clears the lowest one.
macro_rules! row {
    (
        [($($p0:expr)?) ($($p1:expr)?) $(($($p:expr)?))+] [$t0:ident $t1:ident $($t:ident)+]
        [$inverse:ident $n0:ident $n1:ident $($n:ident)+]
    ) => {
        let low = $t0 $(- $p0)?;
        let q = digit!(digit!(low) * $inverse);
        $t1 += ((low - q * $n0) >> 60) - q * $n1 $(- $p1)?;
        $($t -= q * $n $(+ $p)?;)+
    };
}

/// `a * b - c`, with a row for each digit of `a`. After its row, the variable of the lowest column
/// goes to the top, with a digit of `c` in it. A `square` has each cross product once, doubled.
macro_rules! rows {
    ($kind:tt [] $b:tt [] [$($t:ident)+] $n:tt) => { carry!($((- $t))+) };
    (product [$x:ident $($a:ident)*] [$($b:ident)+] $c:tt $t:tt $n:tt) => {{
        row!([$(($x * $b))+] $t $n);
        rows!(@next product [$($a)*] [$($b)+] $c $t $n)
    }};
    ([square $($skipped:tt)*] [$x:ident $($a:ident)*] [$diagonal:ident $($b:ident)*] $c:tt $t:tt $n:tt) => {{
        #[allow(unused_variables)] // In the last row.
        let twice = $x + $x;
        row!([$($skipped)* ($x * $diagonal) $((twice * $b))*] $t $n);
        rows!(@next [square $($skipped)* ()] [$($a)*] [$($b)*] $c $t $n)
    }};
    (@next $kind:tt $a:tt $b:tt [$y:ident $($c:ident)*] [$t0:ident $($t:ident)+] $n:tt) => {{
        $t0 = $y as i128;
        rows!($kind $a $b [$($c)*] [$($t)+ $t0] $n)
    }};
}

macro_rules! flat_ring {
    // Each turn adds the variables of one digit, which hygiene keeps apart from the others.
    ($Ring:ident $len:literal [$digit:tt $($more:tt)*] $($names:tt)*) => {
        flat_ring!($Ring $len [$($more)*] $($names)* (a b c n t));
    };
    ($Ring:ident $len:literal [] $(($a:ident $b:ident $c:ident $n:ident $t:ident))+) => {
        pub(crate) struct $Ring {
            pub(crate) modulus: Limbs<$len>,
            pub(crate) one: Limbs<$len>,
            digits: [i128; $len],
            top_digit: u64,
            /// Of the modulus, modulo 2^60.
            inverse: i128,
        }

        impl $Ring {
            /// Two bits stay free, for a doubled product.
            pub(crate) const MAX_BITS: u32 = DIGIT_BITS * $len - 2;

            /// The modulus must be odd, at least 3, and have at most `MAX_BITS`.
            #[inline]
            pub(crate) const fn new(modulus: Limbs<$len>) -> Self {
                let (mut exponent, [$($n),+]) = (modulus.bit_len() - 1, to_digits(modulus).0);
                let mut ring = Self {
                    modulus,
                    one: to_digits(Limbs::ZERO.with_bit(exponent)),
                    digits: [$($n as i128),+],
                    top_digit: [$($n),+][$len - 1],
                    inverse: digit!(inverse_mod_2_64(modulus.low_u64())) as i128,
                };
                while exponent < DIGIT_BITS * $len {
                    ring.one = ring.add(ring.one, ring.one);
                    exponent += 1;
                }
                ring
            }

            /// `x` must be below the modulus.
            #[inline]
            pub(crate) const fn enter(&self, x: Limbs<$len>) -> Limbs<$len> {
                self.mul(to_digits(x), self.power_of_two(Limbs::from_u64(DIGIT_BITS as u64 * $len)))
            }

            #[inline]
            pub(crate) const fn leave(&self, a: Limbs<$len>) -> Limbs<$len> {
                from_digits(self.mul(a, Limbs::from_u64(1)))
            }

            #[inline]
            pub(crate) const fn start_power_of_two(&self, exponent: Limbs<$len>) -> (Limbs<$len>, u32) {
                (self.one, exponent.bit_len())
            }

            /// Of a value between -n and 2n, as `carry!` gives it.
            #[inline]
            const fn reduce(&self, (value, is_negative): ([u64; $len], bool)) -> Limbs<$len> {
                let [.., top] = value;
                if !is_negative && top < self.top_digit {
                    return Limbs(value);
                }
                let ([$($a),+], [$($n),+]) = (value, self.digits);
                if is_negative {
                    return Limbs(carry!($((+ $a as i128 + $n))+).0);
                }
                let (less, was_reduced) = carry!($((+ $a as i128 - $n))+);
                Limbs(if was_reduced { value } else { less })
            }

            #[inline]
            pub(crate) const fn add(&self, Limbs([$($a),+]): Limbs<$len>, Limbs([$($b),+]): Limbs<$len>) -> Limbs<$len> {
                self.reduce(carry!($((+ $a as i128 + $b as i128))+))
            }

            #[inline]
            pub(crate) const fn sub(&self, Limbs([$($a),+]): Limbs<$len>, Limbs([$($b),+]): Limbs<$len>) -> Limbs<$len> {
                self.reduce(carry!($((+ $a as i128 - $b as i128))+))
            }

            #[inline]
            pub(crate) const fn mul_sub(
                &self,
                Limbs([$($a),+]): Limbs<$len>,
                Limbs([$($b),+]): Limbs<$len>,
                Limbs([$($c),+]): Limbs<$len>,
            ) -> Limbs<$len> {
                let Self { digits: [$($n),+], inverse, .. } = *self;
                $(let $a = $a as i128; let $b = $b as i128; let mut $t = 0;)+
                self.reduce(rows!(product [$($a)+] [$($b)+] [$($c)+] [$($t)+] [inverse $($n)+]))
            }

            /// `b^2 - c`, or `2b^2 - c` if `double`.
            #[inline]
            const fn scaled_square_sub(
                &self,
                [$($b),+]: [u64; $len],
                double: bool,
                [$($c),+]: [u64; $len],
            ) -> Limbs<$len> {
                let Self { digits: [$($n),+], inverse, .. } = *self;
                $(let $b = $b as i128; let mut $a = $b; let mut $t = 0;)+
                if double {
                    $($a += $b;)+
                }
                self.reduce(rows!([square] [$($a)+] [$($b)+] [$($c)+] [$($t)+] [inverse $($n)+]))
            }

            #[inline]
            pub(crate) const fn mul(&self, a: Limbs<$len>, b: Limbs<$len>) -> Limbs<$len> {
                self.mul_sub(a, b, Limbs([0; $len]))
            }

            #[inline]
            pub(crate) const fn square(&self, a: Limbs<$len>) -> Limbs<$len> {
                self.scaled_square_sub(a.0, false, [0; $len])
            }

            #[inline]
            pub(crate) const fn square_sub(&self, a: Limbs<$len>, c: Limbs<$len>) -> Limbs<$len> {
                self.scaled_square_sub(a.0, false, c.0)
            }

            #[inline]
            pub(crate) const fn square_doubling(&self, a: Limbs<$len>, double: bool) -> Limbs<$len> {
                self.scaled_square_sub(a.0, double, [0; $len])
            }
        }
    };
}

flat_ring!(FlatRing5 5 [0 1 2 3 4]);
flat_ring!(FlatRing7 7 [0 1 2 3 4 5 6]);
flat_ring!(FlatRing9 9 [0 1 2 3 4 5 6 7 8]);

const fn to_digits<const L: usize>(mut x: Limbs<L>) -> Limbs<L> {
    let mut digits = [0; L];
    for_lanes!(i < L => (digits[i], x) = (digit!(x.0[0]), x.shr(DIGIT_BITS)));
    Limbs(digits)
}

const fn from_digits<const L: usize>(digits: Limbs<L>) -> Limbs<L> {
    let mut x = [0; L];
    for_lanes!(i < L => slice::scale(&mut x, 1 << DIGIT_BITS, digits.0[L - 1 - i]));
    Limbs(x)
}
