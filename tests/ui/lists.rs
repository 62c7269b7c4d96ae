use static_prime::{assert_prime, prime};

const REVERSED: [u64; 3] = [3, u64::MAX, u64::MAX - 4];
const BYTES: [u8; 2] = [0x0d, 0x01];

assert_prime!(le_limbs = [3, 0xffff_ffff_ffff_ffff, 0xffff_ffff_ffff_fffb]);
assert_prime!(le_limbs = REVERSED, bits = 130);
assert_prime!(le_bytes = [0x0e, 0x1d]);
assert_prime!(le_bytes = BYTES, bits = 12);
assert_prime!(le_limbs = [15, 1]);
const NARROW: [u32; 2] = prime!(le_limbs = [13, 1]);
assert_prime!([13, 1]);
assert_prime!(le_bytes = [1, 256]);
assert_prime!(le_limbs = [1u32, 2u64]);
assert_prime!(le_limbs = ["13"]);
assert_prime!(limbs = [13]);
assert_prime!(le_limbs = [5, 1 << 52], limb_bits = 52);
assert_prime!(le_limbs = REVERSED, limb_bits = 52);
assert_prime!(le_limbs = [13u32], limb_bits = 52);
assert_prime!(le_limbs = REVERSED, limb_bits = BYTES[1] - 1);
assert_prime!(le_bytes = BYTES, limb_bits = 7);

fn main() {}
