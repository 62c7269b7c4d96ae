use static_prime::{assert_prime, prime_limbs};

const P: u64 = 13;
struct Field;

impl Field {
    const P: u64 = 13;
    const BITS: u32 = 4;
    const LIMBS: [u64; 1] = prime_limbs!(le_limbs = [Self::P]);

    assert_prime!(Self::P);

    fn check() {
        assert_prime!(P, bits = Self::BITS);
    }
}

fn main() {}
