//! Claims that exceed a limit on the work in the build.

use static_prime::assert_prime;

const X: u8 = 3;
const P: [u64; 35] = static_prime::prime_limbs!("2^2203 - 1");

assert_prime!("2^2203 - 1", in_field = [for i in 0..2 { X.pow(p / 3 * i) != 0 }]);
assert_prime!("2^607 - 1", extension = [w.pow(12) == w + X]);

assert_prime!("2^2203 - 1", generator = X);
assert_prime!(le_limbs = P, equals = "2^2203 - 1", montgomery, in_field = [X.pow(p / 3) != 0]);

macro_rules! powers {
    ($($k:literal)+) => { assert_prime!("2^4423 - 1", in_field = [for i in 0..2 { 3 $(.pow(p / 5 + $k))+ != i }]); };
}
powers!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30);

fn main() {}
