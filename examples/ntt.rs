//! Multiplies polynomials by a number-theoretic transform. The modulus and generator are checked
//! at compile time, and the root of unity is derived from them there.

use static_prime::{pow_mod_u64, prime};

const GENERATOR: u64 = 3;
const TWO_ADICITY: u32 = 23;
const P: u64 = {
    const MODULUS: u64 = 998_244_353;
    prime!(MODULUS, generator = GENERATOR, two_adicity = TWO_ADICITY)
};

const LEN: usize = 8;
const _: () = assert!(LEN.is_power_of_two() && LEN <= 1 << TWO_ADICITY);

const ROOT: u64 = power(GENERATOR, (P - 1) / LEN as u64);
const INVERSE_ROOT: u64 = power(ROOT, P - 2);
const INVERSE_LEN: u64 = power(LEN as u64, P - 2);

const fn power(base: u64, exponent: u64) -> u64 {
    pow_mod_u64(base, exponent, P).expect("P is not 0")
}

/// The values of a polynomial at the powers of `root`, whose order is the number of coefficients.
fn transform(coefficients: &[u64], root: u64) -> Vec<u64> {
    let half = coefficients.len() / 2;
    if half == 0 {
        return coefficients.to_vec();
    }
    let [even, odd] = [0, 1].map(|start| {
        let part: Vec<_> = coefficients[start..].iter().step_by(2).copied().collect();
        transform(&part, root * root % P)
    });
    let points = std::iter::successors(Some(1), |x| Some(x * root % P));
    (0..2 * half).zip(points).map(|(i, x)| (even[i % half] + x * odd[i % half]) % P).collect()
}

fn multiply(f: &[u64; LEN], g: &[u64; LEN]) -> Vec<u64> {
    let values = transform(f, ROOT).into_iter().zip(transform(g, ROOT));
    let scaled: Vec<_> = values.map(|(a, b)| a * b % P * INVERSE_LEN % P).collect();
    transform(&scaled, INVERSE_ROOT)
}

fn main() {
    let product = multiply(&[1, 2, 3, 4, 0, 0, 0, 0], &[5, 6, 7, 0, 0, 0, 0, 0]);
    assert_eq!(product, [5, 16, 34, 52, 45, 28, 0, 0]);
    println!("(1 + 2x + 3x^2 + 4x^3)(5 + 6x + 7x^2) has the coefficients {product:?}");
}
