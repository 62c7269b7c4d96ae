use static_prime::assert_prime;

assert_prime!("2^1279 - 1", proven);
assert_prime!("2^2203 - 1", proven);
assert_prime!("2^4253 - 1", proven);
assert_prime!("2^255 - 19", certificate = "missing {0} \"file\".cert");
assert_prime!("2^255 - 19", certificate = ".");
assert_prime!("2^255 - 19", certificate = "Cargo.toml");

const BIG_FACTOR: u128 = 170141183460469231731687303715884098003;
assert_prime!("2 * 170141183460469231731687303715884098003 + 1", proven, factors = [2, BIG_FACTOR]);

fn main() {}
