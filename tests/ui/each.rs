use static_prime::{assert_prime, prime, prime_limbs};

const SIZES: &[usize] = &[53, 105, 191];
const SIGNED: [i32; 2] = [3, -3];
const TEXTS: [&str; 1] = ["13"];
const MANY: [u32; 4000] = [998244353; 4000];
const K: u32 = 27;

assert_prime!([53, 105, 191]);
assert_prime!(each = [53, 105, 191]);
assert_prime!(each = SIZES);
assert_prime!(each = SIGNED);
assert_prime!(each = [13, (47 << K) + 1]);
assert_prime!(each = [5, 7, 13], safe);
assert_prime!(each = [SIZES[0], 97], bits = 6);
assert_prime!(each = [13u8, 257]);
const NARROW: [u8; 2] = prime!(each = [13, 257]);
assert_prime!(each = []);
assert_prime!(each = TEXTS);
assert_prime!(each = [13], equals = 13);
const LIMBS: [u64; 1] = prime_limbs!(each = [13]);
assert_prime!(each = MANY);

fn main() {}
