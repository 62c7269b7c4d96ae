use static_prime::{assert_prime, prime, prime_limbs};

const K: u32 = 27;
const P: u32 = 13;

macro_rules! proth {
    ($k:expr) => {
        (47 << $k) + 1
    };
}

assert_prime!((47 << K) + 1);
assert_prime!(proth!(K));
assert_prime!(proth!(K + 60));
assert_prime!((1 << (K * 1000)) + 1);
assert_prime!(P, bits = 4 + (32 << K));
assert_prime!(le_bytes = [13, (1 << K) >> 19]);
const LIMBS: [u64; 1] = prime_limbs!((47 << K) + 1);
const INFERRED: bool = prime!((47 << K) + 1) > 0;
const HIDDEN: bool = prime!(proth!(K)) > 0;
assert_prime!(((5 << 30) + 3) as u64);
assert_prime!(if true { (16 << (K + 97)) + 3 } else { 5 });
assert_prime!(each = [(16 << (K + 97)) + 3; 2]);
assert_prime!(each = [P as u64, ((5 << 30) + 3) as u64]);
assert_prime!(P, generator = (2 + (32 << K)) as u64);
assert_prime!(le_limbs = [(13 + (32 << K)) as u64]);

macro_rules! list {
    ($n:expr) => {
        [$n]
    };
}
assert_prime!(each = list!((5 << 126) + 7));
assert_prime!(13, factors = list!(5 << 126));
assert_prime!(13, in_integers = [(coefficients = list!(5 << 126), at = 2) > 0]);

fn main() {}
