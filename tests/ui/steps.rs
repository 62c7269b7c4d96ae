//! Claims that exceed a limit on the work in the build. Each is charged before it is computed.

use static_prime::assert_prime;

const X: u8 = 3;
const P: [u64; 20] = static_prime::prime_limbs!("2^1279 - 1");

assert_prime!("2^1279 - 1", in_field = [for i in 0..2 { X.pow(p / 3 * i) != 0 }]);
assert_prime!("2^607 - 1", extension = [w.pow(12) == w + X]);
assert_prime!("2^1279 - 1", in_field = [for i in 0..2 { 3.pow(p / 3) != i }]);

assert_prime!("2^1279 - 1", generator = X);
assert_prime!("2^1279 - 1", in_field = [X.pow(p / 3) != 0]);
assert_prime!(le_limbs = P, equals = "2^1279 - 1", montgomery, root_of_unity = X, root_order = "2^1279 - 2");

fn main() {}
