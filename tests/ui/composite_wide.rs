use static_prime::assert_prime;

assert_prime!("2^255 - 21");
assert_prime!("(2^127 - 1) * (2^89 - 1)");
assert_prime!(3317044064679887385961981);
assert_prime!("2^137 - 1");
assert_prime!("2^2048 - 5");
assert_prime!("2^4096 + 1");

fn main() {}
