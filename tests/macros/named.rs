//! A named constant gets what a literal gets, and the two mix.

use static_prime::{assert_prime, prime, prime_limbs};

/// 2^2203 - 1, a Mersenne prime.
const M2203: [u64; 35] = {
    let mut limbs = [u64::MAX; 35];
    limbs[34] = (1 << 27) - 1;
    limbs
};

#[test]
fn equals_lifts_the_limit_on_size() {
    const BITS: u32 = 2203;
    assert_eq!(
        prime!(le_limbs = M2203, equals = "2^2203 - 1", bits = BITS, two_adicity = 1),
        M2203
    );
}

#[test]
fn equals_takes_every_literal_form() {
    const P: u64 = 0xffff_ffff_0000_0001;
    const BYTES: [u8; 2] = [0x0d, 0x01];
    assert_prime!(P, equals = (1 << 64) - (1 << 32) + 1);
    assert_prime!(P, equals = "18446744069414584321");
    assert_prime!(P, equals = (hex = "ffffffff" "00000001"));
    assert_prime!(P, equals = (be_limbs = [0xffff_ffffu32, 1]));
    assert_eq!(prime!(be_bytes = BYTES, equals = [0, 0x0d, 0x01]), BYTES);
    assert_eq!(
        (prime!(13, equals = "0xd"), prime_limbs!(P, equals = "2^64 - 2^32 + 1")),
        (13, [P])
    );
}

#[test]
#[allow(clippy::unnecessary_cast)]
fn a_literal_takes_named_options() {
    struct BabyBear;
    impl BabyBear {
        const TWO_ADICITY: usize = 27;
        const PRIME: u32 = prime!(0x78000001, two_adicity = Self::TWO_ADICITY);
    }
    const G: u8 = 31;
    assert_prime!(0x78000001, generator = G, factors = [2, 3, G - 26]);
    assert_eq!(BabyBear::PRIME, 0x78000001);
    assert_eq!(prime!(0xffff_ffff_0000_0001, generator = G - 24) as u64, 0xffff_ffff_0000_0001);
    assert_eq!(prime_limbs!("15 * 2^27 + 1", generator = G), [0x78000001]);
    let small: [u32; 2] = prime!(le_limbs = [15, 1], bits = G + 2);
    assert_eq!((small, prime!(hex = "0b", generator = G - 29)), ([15, 1], "0b"));
}

/// Const evaluation could not factor p-1 itself.
#[test]
fn the_macro_hands_its_factors_to_a_named_generator() {
    const R: &str = "73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001";
    const G: u64 = 7;
    let checked = prime!(
        hex = R,
        equals = "0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001",
        generator = G
    );
    assert_eq!(checked, R);
}

#[cfg(feature = "proof")]
#[test]
fn a_named_constant_is_proven() {
    const P: [u64; 4] = [u64::MAX - 18, u64::MAX, u64::MAX, u64::MAX >> 1];
    let found = prime!(le_limbs = P, equals = "2^255 - 19", proven);
    let read = prime!(le_limbs = P, certificate = "tests/data/curve25519.cert");
    assert_eq!([found, read], [P; 2]);
}
