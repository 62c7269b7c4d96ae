use static_prime::{assert_prime, prime};

struct BigInt([u64; 1]);
const TEXT: &str = "13";
const LIMBS: [u64; 1] = [13];
const BIG: BigInt = BigInt([13]);
const FLOAT: f64 = 13.0;

assert_prime!(TEXT);
assert_prime!(LIMBS);
assert_prime!(FLOAT);
assert_prime!(le_limbs = BIG);
assert_prime!(le_bytes = LIMBS);
assert_prime!(hex = LIMBS);
const ARRAY: [u64; 4] = prime!("2^255 - 19");

fn main() {}
