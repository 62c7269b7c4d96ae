//! Inverses and the test of irreducibility, by elimination over the prime field.
#![allow(clippy::large_stack_arrays)] // There is no allocator.

use super::field::Field;
use super::tower::MAX_DEGREE;
use crate::natural::number::Natural;

/// The images of some elements under a linear map, in echelon form.
struct Echelon {
    /// The images, by the index of their last coefficient that is not 0.
    images: [Natural; MAX_DEGREE],
    /// The element that each is the image of.
    sources: [Natural; MAX_DEGREE],
    rank: usize,
}

impl Echelon {
    /// An echelon of rank 0. It is no constant, which a 16-bit target would have to hold even where
    /// nothing uses it.
    #[inline]
    const fn empty() -> Self {
        Self { images: [Natural::ZERO; MAX_DEGREE], sources: [Natural::ZERO; MAX_DEGREE], rank: 0 }
    }

    /// Cancels last coefficients by cross-multiplying, which takes no inverse.
    #[inline]
    const fn insert(&mut self, field: &mut Field<'_, '_>, mut image: Natural, mut source: Natural) {
        while !image.is(0) && !field.arith.exhausted {
            let last = (image.limb_count() - 1) / field.tower.stride;
            if self.images[last].is(0) {
                (self.images[last], self.sources[last]) = (image, source);
                self.rank += 1;
                return;
            }
            let own = field.coefficient(&image, 0, last);
            let factors =
                [field.coefficient(&self.images[last], 0, last), field.arith.negate(&own)];
            image = field.combination(&factors, [&image, &self.images[last]]);
            source = field.combination(&factors, [&source, &self.sources[last]]);
        }
    }
}

impl Field<'_, '_> {
    #[inline]
    const fn combination(&mut self, factors: &[Natural; 2], terms: [&Natural; 2]) -> Natural {
        let (a, b) = (self.mul(&factors[0], terms[0]), self.mul(&factors[1], terms[1]));
        self.add(&a, &b)
    }

    /// Finds the element whose product with the nonzero `a` lies in the prime field.
    #[inline]
    pub(crate) const fn invert(&mut self, a: &Natural) -> Natural {
        let (mut products, mut index) = (Echelon::empty(), 0);
        while index < self.tower.degree_of(a) {
            let unit = self.tower.unit(index);
            let product = self.mul(a, &unit);
            products.insert(self, product, unit);
            index += 1;
        }
        let inverse = self.arith.invert(&products.images[0]);
        self.mul(&inverse, &products.sources[0])
    }

    /// The number of irreducible factors of the last entry's polynomial, or `None` if one is
    /// repeated. The entries below must be fields.
    ///
    /// This is Berlekamp's count. The map a -> a^p is linear over the prime field. It sends a
    /// nonzero element to 0 just if a factor is repeated, and else it fixes one dimension for each
    /// factor.
    #[inline]
    pub(crate) const fn factor_count(&mut self) -> Option<usize> {
        let (degree, images) = (self.tower.degree(), self.frobenius_images());
        let (mut powers, mut differences, mut index) = (Echelon::empty(), Echelon::empty(), 0);
        while index < degree {
            let negated_unit = self.negate(&self.tower.unit(index));
            let difference = self.add(&images[index], &negated_unit);
            powers.insert(self, images[index].copy(), Natural::ZERO);
            differences.insert(self, difference, Natural::ZERO);
            index += 1;
        }
        if powers.rank == degree { Some(degree - differences.rank) } else { None }
    }

    /// The p-th power of each unit. A unit is a lower one times a name, and so is its power.
    #[inline]
    const fn frobenius_images(&mut self) -> [Natural; MAX_DEGREE] {
        let (tower, mut images) = (self.tower, [Natural::ZERO; MAX_DEGREE]);
        let (mut height, mut index) = (0, 1);
        images[0] = Natural::from_u64(1);
        while height < tower.height {
            let image = self.frobenius_of_name(height);
            while index < tower.degrees[height + 1] {
                images[index] = self.mul(&images[index - tower.degrees[height]], &image);
                index += 1;
            }
            height += 1;
        }
        images
    }

    /// x^p is (x^d)^(p / d) times x^(p % d), and x^d most often lies in a smaller field.
    #[inline]
    const fn frobenius_of_name(&mut self, height: usize) -> Natural {
        let (tower, p) = (self.tower, self.arith.p);
        let degree = Natural::from_u64(self.step_degree(height + 1) as u64);
        let (quotient, remainder) = self.arith.div_rem(p, &degree);
        let most = self.pow(&tower.right_sides[height], &quotient);
        let rest = self.pow(&tower.name(height), &remainder);
        self.mul(&most, &rest)
    }
}
