//! Checked moduli. Change a digit of any of them, and this stops building.

use static_prime::{assert_prime, prime, prime_limbs};

const P: u64 = prime!(2932031007403);
const GOLDILOCKS: u64 = prime!((1 << 64) - (1 << 32) + 1, two_adicity = 32, generator = 7);
const CURVE_25519: [u64; 4] = prime_limbs!("2^255 - 19");

// A constant that is already there needs one line beside it.
const P_256: &str = "ffffffff00000001000000000000000000000000ffffffffffffffffffffffff";
assert_prime!(hex = P_256, bits = 256);

fn main() {
    println!("prime:          {P}");
    println!("prime:          {GOLDILOCKS}");
    println!("probable prime: {CURVE_25519:x?}");
    println!("probable prime: 0x{P_256}");
}
