//! Polynomials and extension fields. The values are from PARI/GP and from Plonky3.
#![allow(dead_code)] // Rust 1.85 does not count a use in `const _`.

use static_prime::{assert_prime, prime, prime_limbs};

const M31: u32 = u32::MAX >> 1;
const GOLDILOCKS: u64 = 0xffff_ffff_0000_0001;

const G: [u32; 2] = [12, 1];
const W: [u32; 2] = [1166849849, 1117296306];
assert_prime!(
    M31,
    extension = [u.pow(2) == -1],
    in_field = [(coefficients = W) == (coefficients = G).pow((p.pow(2) - 1) >> 32)],
);

const SEVEN: u64 = 7;
assert_prime!(GOLDILOCKS, extension = [x.pow(2) == SEVEN]);

const TWO_P: [u8; 2] = [0x1a, 0x0c];
assert_prime!(109, in_integers = [(coefficients = TWO_P, at = 16) == 2 * p]);

// The macro decides these by itself.
assert_prime!(2, extension = [a.pow(2) == a + 1, b.pow(2) == b + a], generator = a + b);
assert_prime!(3, extension = [x.pow(3) == x + 1], in_field = [x.pow(13) == 1, x != 1]);
assert_prime!(
    each = [7, 11, 19],
    extension = [i.pow(2) == -1],
    in_field = [(1 + i).pow(p) == 1 - i]
);

// Signed and loose limbs, in both domains.
const LOOSE: [i32; 3] = [-5, 1 << 12, -1];
assert_prime!(
    3329,
    in_integers = [(coefficients = LOOSE, at = 1 << 10) == 3 * (1 << 20) - 5],
    in_field = [(coefficients = LOOSE, at = 1 / 2) == 2043 - 1 / 4],
);

// `montgomery` applies to items as to any value: R is 2^64, and 2^64 = 2^32 - 1.
const TIMES_R: [[u64; 1]; 2] = [[0xffff_ffff], [0x1_ffff_fffe]];
assert_prime!(
    le_limbs = [GOLDILOCKS],
    montgomery,
    extension = [x.pow(2) == plain(SEVEN)],
    in_field = [
        (coefficients = TIMES_R) == 1 + 2 * x,
        (coefficients = [TIMES_R[1], 3]) == 2 + 3 * x,
        plain((coefficients = G)) == 12 + x,
        for i in 1..3 {
            (coefficients = TIMES_R.split_at(i).0, at = x) == 1 + 2 * (i - 1) * x
        },
    ],
);

// A name hides a constant, which braces reach, and a list can give the polynomial.
const X: u8 = 5;
const RULE: &[i8] = &[1, 1, 0];
assert_prime!(
    GOLDILOCKS,
    extension = [X.pow(3) == (coefficients = RULE, at = X)],
    in_field = [X.pow(3) - X == { X } - 4],
);

macro_rules! in_circle_field {
    ($($claims:tt)*) => { assert_prime!(M31, extension = [u.pow(2) == -1], $($claims)*); };
}
in_circle_field!(generator = (coefficients = G), in_field = [u * u + 1 == 0]);

#[test]
fn every_macro_takes_an_extension() {
    const P: u32 = prime!(M31, extension = [u.pow(2) == -1], generator = 12 + u);
    const LIMBS: [u64; 1] = prime_limbs!(GOLDILOCKS, extension = [x.pow(5) == 3]);
    assert_eq!((P, LIMBS), (M31, [GOLDILOCKS]));
}
