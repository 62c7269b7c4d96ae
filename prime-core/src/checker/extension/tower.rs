//! A tower of fields. Each entry of `extension` adjoins a name x to the field below it, and its
//! right side says what x^d is.

use crate::natural::number::Natural;
use crate::natural::ops;

/// The most coefficients of an element.
pub const MAX_DEGREE: usize = 12;

/// The most bits of p, with which all the coefficients still fit one `Natural`.
pub(crate) const MAX_BITS: u32 = 1024;

/// The most entries, since each has a degree of at least 2.
pub(crate) const MAX_HEIGHT: usize = MAX_DEGREE.ilog2() as usize;

/// Fields on top of each other. The prime field has height 0, and each entry adds a name to the
/// field below it.
pub(crate) struct Tower {
    pub(crate) height: usize,
    /// The limbs of one coefficient.
    pub(super) stride: usize,
    /// The degree over the prime field, by height.
    pub(super) degrees: [usize; MAX_HEIGHT + 1],
    /// What each entry's name is to the power of its degree, by the height below that entry.
    pub(super) right_sides: [Natural; MAX_HEIGHT],
    /// Whether the last entry has no right side yet, so that its elements are only polynomials.
    pub(super) is_open: bool,
}

impl Tower {
    /// The prime field alone.
    pub(crate) const NONE: Self = Self {
        height: 0,
        stride: Natural::MAX_BITS as usize / 64,
        degrees: [1; MAX_HEIGHT + 1],
        right_sides: [Natural::ZERO; MAX_HEIGHT],
        is_open: false,
    };

    /// Adds an entry of this degree over the field before it. The limits above must hold.
    #[inline]
    pub(crate) const fn open_level(&mut self, p: &Natural, degree: usize) {
        self.degrees[self.height + 1] = self.degrees[self.height] * degree;
        (self.height, self.stride, self.is_open) = (self.height + 1, p.limb_count(), true);
    }

    #[inline]
    pub(crate) const fn close_level(&mut self, right_side: Natural) {
        (self.right_sides[self.height - 1], self.is_open) = (right_side, false);
    }

    /// Removes the last entry, if its right side lies in the field below it. Returns whether it
    /// did.
    #[inline]
    pub(crate) const fn remove_binomial(&mut self) -> bool {
        let is_binomial = self.height_of(&self.right_sides[self.height - 1]) < self.height;
        self.height -= is_binomial as usize;
        is_binomial
    }

    /// The degree of the last field over the prime field.
    #[inline]
    pub(crate) const fn degree(&self) -> usize {
        self.degrees[self.height]
    }

    /// The height of the least field that holds `a`.
    #[inline]
    pub(super) const fn height_of(&self, a: &Natural) -> usize {
        let (limbs, mut height) = (a.limb_count(), 0);
        while self.degrees[height] * self.stride < limbs {
            height += 1;
        }
        height
    }

    /// The degree of the least field that holds `a`.
    #[inline]
    pub(crate) const fn degree_of(&self, a: &Natural) -> usize {
        self.degrees[self.height_of(a)]
    }

    /// Whether `a` has the name of an entry that has no right side yet.
    #[inline]
    pub(crate) const fn is_polynomial(&self, a: &Natural) -> bool {
        self.is_open && self.height_of(a) == self.height
    }

    /// Whether one of the fields has this degree.
    #[inline]
    pub(crate) const fn has_degree(&self, degree: usize) -> bool {
        let mut height = self.height;
        while height > 0 && self.degrees[height] != degree {
            height -= 1;
        }
        self.degrees[height] == degree
    }

    /// The height of the least field that has at least this degree, which the last must have.
    #[inline]
    pub(crate) const fn height_for(&self, degree: usize) -> usize {
        let mut height = 0;
        while self.degrees[height] < degree {
            height += 1;
        }
        height
    }

    /// The element whose coefficient with this index is 1, and whose others are 0.
    #[inline]
    pub(crate) const fn unit(&self, index: usize) -> Natural {
        let mut unit = Natural::from_u64(0);
        ops::append_at(&mut unit, index * self.stride, &Natural::from_u64(1));
        unit
    }

    /// The element that the entry above this height adds.
    #[inline]
    pub(crate) const fn name(&self, height: usize) -> Natural {
        self.unit(self.degrees[height])
    }
}
