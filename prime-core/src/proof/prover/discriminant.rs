//! Fundamental discriminants of imaginary quadratic fields, and their reduced forms.

use crate::arith::Word64;
use crate::factor::word::factorize_u32;
use alloc::vec;
use alloc::vec::Vec;

/// D = -`magnitude`.
#[derive(Clone)]
pub(super) struct Discriminant {
    pub(super) magnitude: u32,
    /// The prime discriminants whose product is D: -4, 8, -8, and p or -p, whichever is 1 mod 4.
    pub(super) factors: Vec<i32>,
    /// The classes in a genus, and so the degree of the polynomial whose root gives a curve.
    pub(super) degree: u32,
}

/// The form ax^2 + bxy + cy^2 with b >= 0.
pub(super) struct QuadraticForm {
    pub(super) a: u32,
    pub(super) b: u32,
    c: u32,
    /// Whether the form with -b is reduced too.
    pub(super) has_conjugate: bool,
}

impl QuadraticForm {
    /// The form with these coefficients, for b <= a <= c.
    fn new(a: u32, b: u32, c: u32) -> Self {
        Self { a, b, c, has_conjugate: 0 < b && b < a && a < c }
    }

    /// A bit for each prime discriminant, set if its character is -1 on the values of the form.
    pub(super) fn genus(&self, factors: &[i32]) -> u32 {
        let is_negative = |factor: i32| {
            // A prime of the discriminant divides at most one of a and c.
            let prime = if factor % 2 == 0 { 2 } else { factor.unsigned_abs() };
            let value = if self.a % prime == 0 { self.c } else { self.a };
            match factor {
                -4 => value % 4 == 3,
                8 => matches!(value % 8, 3 | 5),
                -8 => value % 8 > 4,
                _ => Word64(prime.into()).jacobi_of_small(value.into()) == -1,
            }
        };
        factors.iter().enumerate().map(|(i, &factor)| u32::from(is_negative(factor)) << i).sum()
    }
}

/// Every (a, b) of a reduced form whose discriminant is at least -`magnitude`.
fn leading_pairs(magnitude: u32) -> impl Iterator<Item = (u32, u32)> {
    (1..=(magnitude / 3).isqrt()).flat_map(|a| (0..=a).map(move |b| (a, b)))
}

pub(super) fn reduced_forms(magnitude: u32) -> impl Iterator<Item = QuadraticForm> {
    leading_pairs(magnitude).filter_map(move |(a, b)| {
        let (c, remainder) = ((b * b + magnitude) / (4 * a), (b * b + magnitude) % (4 * a));
        (remainder == 0 && c >= a).then(|| QuadraticForm::new(a, b, c))
    })
}

/// The discriminants within these bounds, the best first. One with few classes in a genus is
/// likelier to serve, and cheaper to use; small primes recur, and so share their square roots.
pub(super) fn list(max_magnitude: u32, max_class_number: u32) -> Vec<Discriminant> {
    let mut class_numbers = vec![0; max_magnitude as usize + 1];
    for (a, b) in leading_pairs(max_magnitude) {
        for c in a..=(max_magnitude + b * b) / (4 * a) {
            class_numbers[(4 * a * c - b * b) as usize] +=
                1 + u32::from(QuadraticForm::new(a, b, c).has_conjugate);
        }
    }
    let class_number = |magnitude: u32| class_numbers[magnitude as usize];
    let magnitudes =
        (3..=max_magnitude).filter(|&m| (1..=max_class_number).contains(&class_number(m)));
    let mut list: Vec<_> = magnitudes.filter_map(|m| fundamental(m, class_number(m))).collect();
    list.sort_by_key(|d| {
        let largest = d.factors.iter().map(|factor| factor.unsigned_abs()).max().unwrap_or(0);
        u64::from(d.degree).pow(3) * u64::from(largest)
    });
    list
}

pub(super) fn fundamental(magnitude: u32, class_number: u32) -> Option<Discriminant> {
    let powers = factorize_u32(magnitude >> magnitude.trailing_zeros())?;
    let signed = |&(p, _): &(u32, u32)| if p % 4 == 1 { p as i32 } else { -(p as i32) };
    let mut factors: Vec<_> = powers.as_slice().iter().map(signed).collect();
    match -(magnitude as i32) / factors.iter().product::<i32>() {
        1 => {}
        even @ (-4 | 8 | -8) => factors.push(even),
        _ => return None,
    }
    Some(Discriminant { magnitude, degree: class_number >> (factors.len() - 1), factors })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn class_number_one_is_the_heegner_list() {
        let magnitudes: Vec<_> = list(2000, 1).iter().map(|d| d.magnitude).collect();
        assert_eq!(magnitudes, [3, 4, 7, 8, 11, 19, 43, 67, 163]);
    }

    #[test]
    fn fields_are_counted_as_published() {
        // There are 9, 18, 16 and 54 fields of class number 1 to 4 (OEIS A046125).
        assert_eq!([2, 3, 4].map(|h| list(2000, h).len()), [27, 43, 97]);
    }
}
