use static_prime::assert_prime;

// P-256's order, where secp256k1's was meant.
const ORDER: &str = "ffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551";
const LIMBS: [u64; 3] = [u64::MAX - 4, u64::MAX - 16, 3];
const BYTES: [u8; 2] = [0x0d, 0x01];
const P: u32 = 998244353;
const G: u32 = 2;

assert_prime!(hex = ORDER, equals = "0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141");
assert_prime!(le_limbs = LIMBS, equals = "2^130 - 5");
assert_prime!(le_bytes = BYTES, equals = 3329);
assert_prime!(le_bytes = BYTES, equals = 65537);
assert_prime!(P, equals = 0x3b9aca07);
assert_prime!(131, equals = 13);
assert_prime!(P, equals = 998244355);
assert_prime!(P, equals = 998244353, generator = G);
assert_prime!(P, equals = P);
assert_prime!(P, equals = [1, 2]);

fn main() {}
