//! Lenstra's elliptic-curve method, on Montgomery's curves with Suyama's parameters.
//!
//! Modulo a prime factor p, a curve has about p points. If that number has only prime powers up to
//! B1 and one more prime up to B2, some multiple of a point is the identity there, and p divides
//! its Z.

use crate::decide::trial::{GROUP_COUNT, has_small_factor};

/// The most baby steps, and the most giant steps that are paired with them at once.
const BATCH: usize = 48;

/// The bounds for one curve, by B1.
#[derive(Clone, Copy)]
pub(super) struct Bounds(u64);

impl Bounds {
    /// The bounds of the next curve. They grow with each curve that has failed, so that a factor is
    /// found with nearly the best bounds for its size; but not beyond those for a factor with half
    /// of these `bits`.
    #[inline]
    pub(super) const fn after(failures: u32, bits: u32) -> Self {
        let k = failures as u64;
        let (grown, half) = (60 + 40 * k + 4 * k * k, if bits < 256 { bits / 2 } else { 128 });
        // The best B1 doubles with about every 5.5 bits of the factor.
        let best = (11 + 2 * half as u64 % 11) << (2 * half / 11) >> 2;
        Self(if grown < best { grown } else { best })
    }

    /// B2, at which the second stage costs about half as much as the first.
    #[inline]
    const fn second(self) -> u64 {
        self.0 * self.0.ilog2().pow(2) as u64 / 2
    }

    /// About how many products a curve with these bounds takes.
    #[inline]
    pub(super) const fn products(self) -> u64 {
        16 * self.0 + self.second() / 7 + 600
    }

    /// The giant step, and how many numbers below its half are prime to it.
    #[inline]
    const fn wheel(self) -> (u64, usize) {
        match self.0 {
            ..150 => (60, 8),
            150..1000 => (210, 24),
            _ => (420, BATCH),
        }
    }

    /// The largest power of `n` up to B1 if `n` is prime, and else 1; a composite without small
    /// factors may count as prime, which only wastes a little.
    #[inline]
    const fn prime_power(self, n: u64) -> u64 {
        let is_prime =
            if n < 1 << 16 { is_small_prime!(n) } else { !has_small_factor(&[n], GROUP_COUNT) };
        let mut power = 1;
        while is_prime && power * n <= self.0 {
            power *= n;
        }
        power
    }
}

/// (X : Z) stands for the two points with x = X/Z.
#[derive(Clone, Copy)]
struct MontgomeryPoint<Int> {
    x: Int,
    z: Int,
}

/// By^2 = x^3 + Ax^2 + x, with (A + 2)/4 as a fraction, which spares an inverse.
#[derive(Clone, Copy)]
struct MontgomeryCurve<Int> {
    numerator: Int,
    denominator: Int,
}

macro_rules! elliptic_curve_method {
    ($how:ident [$($generics:tt)*] $Ring:ty, $Int:ty) => {
        impl<$($generics)*> $Ring {
            /// What the curve with this index finds of the odd modulus: 1, all of it, or a factor.
            #[inline]
            pub(super) const fn try_curve(&self, index: u32, bounds: Bounds) -> $Int {
                let (curve, mut point) = self.suyama(index as u64 + 6);
                let (mut n, mut multiplier) = (3, 4 * bounds.prime_power(2));
                while n <= bounds.0 {
                    let power = bounds.prime_power(n);
                    if (multiplier as u128 * power as u128) >> 64 != 0 {
                        (point, multiplier) = (self.multiple(&curve, point, multiplier), 1);
                    }
                    (n, multiplier) = (n + 2, multiplier * power);
                }
                point = self.multiple(&curve, point, multiplier);
                let common = point.z.jacobi_and_gcd(self.modulus).1;
                if !common.equals(<$Int>::from_u64(1)) {
                    return common;
                }
                self.second_stage(&curve, point, bounds).jacobi_and_gcd(self.modulus).1
            }

            /// A curve whose number of points is a multiple of 12, and a point on it.
            #[inline]
            const fn suyama(&self, sigma: u64) -> (MontgomeryCurve<$Int>, MontgomeryPoint<$Int>) {
                let (u, v) = (self.small(sigma * sigma - 5), self.small(4 * sigma));
                let (gap, sum) = (self.sub(v, u), self.add(self.add(u, u), self.add(u, v)));
                let point =
                    MontgomeryPoint { x: self.mul(self.square(u), u), z: self.mul(self.square(v), v) };
                let numerator = self.mul(self.square(gap), self.mul(gap, sum));
                (MontgomeryCurve { numerator, denominator: self.mul(point.x, self.small(64 * sigma)) }, point)
            }

            #[inline]
            const fn doubled(&self, curve: &MontgomeryCurve<$Int>, p: MontgomeryPoint<$Int>) -> MontgomeryPoint<$Int> {
                let (MontgomeryPoint { x, z }, MontgomeryCurve { numerator, denominator }) = (p, *curve);
                let plus = infix!($how self: (x + z) ^ 2);
                let minus = infix!($how self: (x - z) ^ 2);
                let four_xz = infix!($how self: plus - minus);
                let scaled = infix!($how self: minus * denominator);
                let z = infix!($how self: four_xz * (scaled + (four_xz * numerator)));
                MontgomeryPoint { x: infix!($how self: plus * scaled), z }
            }

            /// P + Q, given P - Q.
            #[inline]
            const fn sum(
                &self,
                p: MontgomeryPoint<$Int>,
                q: MontgomeryPoint<$Int>,
                difference: MontgomeryPoint<$Int>,
            ) -> MontgomeryPoint<$Int> {
                let MontgomeryPoint { x: px, z: pz } = p;
                let MontgomeryPoint { x: qx, z: qz } = q;
                let MontgomeryPoint { x, z } = difference;
                let u = infix!($how self: (px - pz) * (qx + qz));
                let v = infix!($how self: (px + pz) * (qx - qz));
                MontgomeryPoint {
                    x: infix!($how self: ((u + v) ^ 2) * z),
                    z: infix!($how self: ((u - v) ^ 2) * x),
                }
            }

            /// kP for k > 0, by Montgomery's ladder.
            #[inline]
            const fn multiple(&self, curve: &MontgomeryCurve<$Int>, p: MontgomeryPoint<$Int>, k: u64) -> MontgomeryPoint<$Int> {
                let (mut low, mut high, mut position) = (p, self.doubled(curve, p), k.ilog2());
                while position > 0 {
                    position -= 1;
                    let (sum, bit) = (self.sum(low, high, p), k >> position & 1 == 1);
                    let doubled = self.doubled(curve, if bit { high } else { low });
                    (low, high) = if bit { (sum, doubled) } else { (doubled, sum) };
                }
                low
            }

            /// A residue that p divides if qP is the identity modulo p for a prime q up to B2.
            ///
            /// Write q = gD + b or gD - b with b below D/2. Then gDP and bP have the same x.
            #[inline]
            const fn second_stage(
                &self,
                curve: &MontgomeryCurve<$Int>,
                p: MontgomeryPoint<$Int>,
                bounds: Bounds,
            ) -> $Int {
                let ((step, count), twice) = (bounds.wheel(), self.doubled(curve, p));
                let (mut babies, mut filled, mut b) = ([p; BATCH], 0, 1);
                let (mut before, mut baby) = (p, p);
                while filled < count {
                    if b % 3 != 0 && b % 5 != 0 && (b % 7 != 0 || step % 7 != 0) {
                        (babies[filled], filled) = (baby, filled + 1);
                    }
                    (before, baby, b) = (baby, self.sum(baby, twice, before), b + 2);
                }
                let babies = babies.split_at_mut(count).0;
                let baby_scale = self.share_denominator(babies, self.one);

                let stride = self.multiple(curve, p, step);
                let (mut giant, mut after) = (stride, self.doubled(curve, stride));
                let (mut left, mut products) = (bounds.second() / step, [self.one; 4]);
                let mut giants = [p; BATCH];
                while left > 0 {
                    let len =
                        if left < BATCH as u64 { left.next_multiple_of(4) as usize } else { BATCH };
                    const_for!(i < len => (giants[i], giant, after) =
                        (giant, after, self.sum(after, stride, giant)));
                    let giant_scale =
                        self.share_denominator(giants.split_at_mut(len).0, baby_scale);
                    const_for!(j < count => {
                        let (x, mut i) = (self.mul(babies[j].x, giant_scale), 0);
                        // Four products, so that each need not wait for the last.
                        while i < len {
                            const_for!(lane < 4 => {
                                let (product, giant_x) = (products[lane], giants[i + lane].x);
                                products[lane] = infix!($how self: product * (giant_x - x));
                            });
                            i += 4;
                        }
                    });
                    left = left.saturating_sub(len as u64);
                }
                self.mul(self.mul(products[0], products[1]), self.mul(products[2], products[3]))
            }

            /// Makes each X stand for `scale` times its x, over the denominator that is returned.
            /// Then comparing two points takes no product.
            #[inline]
            const fn share_denominator(&self, points: &mut [MontgomeryPoint<$Int>], scale: $Int) -> $Int {
                let (mut before, mut after, len) = (scale, self.one, points.len());
                const_for!(i < len => {
                    points[i].x = self.mul(points[i].x, before);
                    before = self.mul(before, points[i].z);
                    points[len - 1 - i].x = self.mul(points[len - 1 - i].x, after);
                    after = self.mul(after, points[len - 1 - i].z);
                });
                after
            }
        }
    };
}

for_each_ring_with_infix!(elliptic_curve_method);
