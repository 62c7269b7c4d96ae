//! Powers in a ring.

/// Bits of the exponent per multiplication by a power from the table.
const WINDOW: u32 = 4;

/// `$how` is `called`, or the macro that writes the ring's operations out.
macro_rules! powers {
    ([$($generics:tt)*] $Ring:ty, $Int:ty) => { powers!(called [$($generics)*] $Ring, $Int); };
    ($how:ident [$($generics:tt)*] $Ring:ty, $Int:ty) => {
        // Not every width has a use for every operation.
        #[allow(dead_code)]
        impl<$($generics)*> $Ring {
            #[inline]
            pub(crate) const fn negate(&self, a: $Int) -> $Int {
                self.sub(<$Int>::ZERO, a)
            }

            /// The residue of `k`, by doubling and adding: for a small `k`, cheaper than `enter`.
            #[inline]
            pub(crate) const fn small(&self, k: u64) -> $Int {
                let (mut residue, mut position) = (<$Int>::ZERO, u64::BITS - k.leading_zeros());
                while position > 0 {
                    position -= 1;
                    let digit = if (k >> position) & 1 == 1 { self.one } else { <$Int>::ZERO };
                    residue = self.add(self.add(residue, residue), digit);
                }
                residue
            }

            #[inline]
            pub(crate) const fn power_of_two(&self, exponent: $Int) -> $Int {
                let (mut power, mut position) = self.start_power_of_two(exponent);
                while position > 0 {
                    position -= 1;
                    let bit = $how!(exponent.bit(position));
                    power = $how!(self.square_doubling(power, bit));
                }
                power
            }

            #[inline]
            pub(crate) const fn pow(&self, base: $Int, exponent: $Int) -> $Int {
                self.pow_each([base], exponent)[0]
            }

            /// Raises several bases in lockstep. One chain of word-sized products leaves the
            /// multiplier mostly idle; independent chains fill it.
            #[inline]
            pub(crate) const fn pow_each<const K: usize>(
                &self,
                bases: [$Int; K],
                exponent: $Int,
            ) -> [$Int; K] {
                // From the first power on: with one more, the widest table is too big for a 16-bit
                // target.
                let (mut table, mut i) = ([bases; (1 << WINDOW) - 1], 1);
                while i < (1 << WINDOW) - 1 {
                    table[i] = self.mul_each(table[i - 1], &bases);
                    i += 1;
                }
                let (mut powers, mut digit, mut position) = ([self.one; K], 0, exponent.bit_len());
                while position > 0 {
                    position -= 1;
                    const_for!(lane < K => powers[lane] = self.square(powers[lane]));
                    digit = 2 * digit + exponent.bit(position) as usize;
                    if position % WINDOW == 0 && digit > 0 {
                        powers = self.mul_each(powers, &table[digit - 1]);
                        digit = 0;
                    }
                }
                powers
            }

            #[inline]
            const fn mul_each<const K: usize>(&self, mut a: [$Int; K], b: &[$Int; K]) -> [$Int; K] {
                const_for!(lane < K => a[lane] = self.mul(a[lane], b[lane]));
                a
            }
        }
    };
}

for_each_ring_and_flat!(powers);
powers!(in_ring32 [] super::Ring32, super::Word64);

macro_rules! leave {
    ([$($generics:tt)*] $Ring:ty, $Int:ty) => {
        impl<$($generics)*> $Ring {
            #[inline]
            pub(crate) const fn leave(&self, a: $Int) -> $Int {
                self.mul(a, <$Int>::from_u64(1))
            }
        }
    };
}

for_each_ring!(leave);
leave!([] super::Ring32, super::Word64);
