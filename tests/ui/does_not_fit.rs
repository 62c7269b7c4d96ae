#![allow(overflowing_literals)]
use static_prime::{assert_prime, prime};

const TRUNCATED: u32 = prime!(2932031007403);
const SIGNED: i8 = prime!(131);
const STRING: u32 = prime!("2^61 - 1");
const WIDE_STRING: u128 = prime!("2^255 - 19");
const WIDE: u128 = prime!((1 << 255) - 19);
const HEX: u16 = prime!(0x10001);
assert_prime!(257u8);
assert_prime!(300u8 - 49);
assert_prime!(2u64.pow(89) - 1);
assert_prime!((1usize << 89) - 1);

// Nothing uses these, so no constant in them is ever evaluated.
fn generic<T>() -> (u16, u16, [u8; 1], u8) {
    (prime!(65537), prime!("2^16 + 1"), static_prime::primes!(256..260), prime!(257) as u8)
}

trait Field {
    const P: u16 = prime!(65537);
}

fn main() {}
