use static_prime::assert_prime;

assert_prime!("2^1279 - 1", proven);
assert_prime!("2^255 - 19", certificate = "missing {0} \"file\".cert");
assert_prime!("2^255 - 19", certificate = ".");
assert_prime!("2^255 - 19", certificate = "Cargo.toml");

fn main() {}
