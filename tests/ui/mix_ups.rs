use static_prime::assert_prime;

const BABY_BEAR: u32 = 0x78000001;
const MU: u32 = 0x88000001;
const GOLDILOCKS: u64 = 0xffff_ffff_0000_0001;
// 7 in Montgomery form, as winter-math keeps it.
const SEVEN: u64 = 0x6_ffff_fff9;
const P: [u64; 3] = [u64::MAX - 4, u64::MAX, 3];
const R2: [u64; 3] = [1, 2, 3];
const R2_HEX: &str = "000000000000000000000000000000000000000000000019";

assert_prime!(GOLDILOCKS, generator = SEVEN);
assert_prime!(0xffff_ffff_0000_0001, non_residue = 0x4_ffff_fffb, montgomery);
assert_prime!(GOLDILOCKS, generator = 7, montgomery);
assert_prime!(BABY_BEAR, root_of_unity = 0x1a427a41, montgomery);
assert_prime!(0x78000001, root_of_unity = 0x57fab6ee, montgomery);
assert_prime!(0x78000001, root_of_unity = 0x57fab6ee);
assert_prime!(BABY_BEAR, inv = MU);
assert_prime!(0x78000001, inv = 0x77ffffff);
assert_prime!(0x78000001, r2 = 1172168163);
assert_prime!(BABY_BEAR, r = 1172168163);
assert_prime!(BABY_BEAR, r = 1 << 32);
assert_prime!(le_limbs = P, r2 = R2);
assert_prime!(le_limbs = P, r2 = (hex = R2_HEX));
assert_prime!(le_limbs = P, inv = 1);
assert_prime!("2^130 - 5", r3 = "0x5");
assert_prime!(be_bytes = [0x0d, 0x01], r2 = [0, 1]);

// An exponent in place of the power, and limbs in the other order.
assert_prime!(0x78000001, one_mod = 27);
assert_prime!(0x78000001, root_of_unity = 0x1a427a41, root_order = 27);
assert_prime!(le_limbs = [u64::MAX - 158, u64::MAX], r = [0, 159]);

fn main() {}
