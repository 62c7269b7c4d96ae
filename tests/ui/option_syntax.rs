use static_prime::assert_prime;

assert_prime!(13, bit = 4);
assert_prime!(13, bits);
assert_prime!(13, bits =);
assert_prime!(13, bits: 4);
assert_prime!(13, safe = true);
assert_prime!(13, bits = 4, bits = 4);
assert_prime!(15, "message");
assert_prime!(1,000,003);
assert_prime!(13, factors = 2);
assert_prime!(13, certificate = PATH);

fn main() {}
