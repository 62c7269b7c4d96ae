use static_prime::assert_prime;

assert_prime!(hex = "7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffed", bits = 255);
assert_prime!(29, safe);
assert_prime!(15, safe);
assert_prime!(3, safe);
assert_prime!("2^137 - 1", safe);
assert_prime!(998244353, two_adicity = 24);
assert_prime!(998244353, generator = 2);
assert_prime!(0x78000001, generator = 11);
assert_prime!(13, generator = 26);
assert_prime!(998244353, factors = [2, 7]);
assert_prime!(998244353, factors = [2, 119]);
assert_prime!(998244353, factors = [2, 7, 17, 3]);
assert_prime!(998244353, factors = [1, 2, 7, 17]);
assert_prime!(
    0x40000000000000000000000000000000224698fc094cf91b992d30ed00000001,
    generator = 5
);

fn main() {}
