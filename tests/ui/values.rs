use static_prime::assert_prime;

struct Fp([u64; 1]);
const P: [u64; 1] = [13];
const ELEMENT: Fp = Fp([2]);
const TEXT: &str = "2";
const BYTES: [u8; 1] = [2];

assert_prime!(le_limbs = P, generator = ELEMENT);
assert_prime!(le_limbs = P, generator = TEXT);
assert_prime!(le_limbs = P, generator = BYTES);
assert_prime!(13, generator = P);
assert_prime!(13, generator = [2]);
assert_prime!(13, generator = (limbs = P));
assert_prime!(le_limbs = [13u32], generator = [1 << 32]);
assert_prime!(13, bits = -4);

fn main() {}
