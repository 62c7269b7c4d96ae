use static_prime::{assert_prime, prime};

const K: u64 = 61;
const XOR: u64 = prime!(2 ^ 61 - 1);
assert_prime!(2 ^ K - 1);
assert_prime!(2 ** 61 - 1);
assert_prime!(7.0);
assert_prime!(1e9 + 7);
assert_prime!(7 / 0);
assert_prime!(7 % (1 - 1));
assert_prime!(1 << 1_000_000_000_000);
assert_prime!(3.pow(4_000_000_000));
assert_prime!(7 << -1);
assert_prime!(7.pow(-1));
assert_prime!(-1 & 7);
assert_prime!(3u8 + 4u16);
assert_prime!(3 +);
assert_prime!(3 + * 4);
assert_prime!(1 000 003);
assert_prime!(7fffffff);
assert_prime!(FFFFFFFF00000001);
assert_prime!(7px);
assert_prime!();

fn main() {}
