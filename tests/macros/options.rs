use static_prime::{assert_prime, prime, prime_limbs};

const GOLDILOCKS: u64 = 0xFFFF_FFFF_0000_0001;
#[allow(dead_code)] // Rust 1.85 does not count a use in `const _`.
const BN254_R: &str =
    "21888242871839275222246405745257275088548364400416034343698204186575808495617";

assert_prime!(2, bits = 2, two_adicity = 0, generator = 1, factors = []);
assert_prime!(5, safe, generator = 2);
assert_prime!(998244353, generator = 3, two_adicity = 23, bits = 30,);
assert_prime!(0x78000001, two_adicity = 27, generator = 31, proven);
assert_prime!(GOLDILOCKS, two_adicity = 32, generator = 7, proven);
assert_prime!(226673591177742970257407, proven);
assert_prime!(998244353, factors = [17, 2, 7, 2]);

// BLS12-381: the search factors p-1.
assert_prime!(
    0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001,
    two_adicity = 32,
    generator = 7
);

// BN254: the search finds a prime of 51 bits in p-1.
assert_prime!(
    21888242871839275222246405745257275088548364400416034343698204186575808495617,
    generator = 5
);

macro_rules! bn254 {
    ($operand:expr) => {
        assert_prime!(
            dec = $operand,
            two_adicity = 28,
            generator = 5,
            factors = [
                2,
                3,
                13,
                29,
                983,
                11003,
                237073,
                405928799,
                1670836401704629,
                "13818364434197438864469338081"
            ]
        );
    };
}
bn254!(BN254_R);
bn254!("21888242871839275222246405745257275088548364400416034343698204186575808495617");

#[test]
fn options_take_named_constants_beside_a_named_operand() {
    const BITS: usize = 64;
    const TWO_ADICITY: u32 = 32;
    const GENERATOR: u8 = 7;
    const FACTORS: &[u32] = &[2, 3, 5, 17, 257, 65537];
    const LAST: u64 = 65537;
    let p = prime!(
        GOLDILOCKS,
        bits = BITS,
        two_adicity = TWO_ADICITY,
        generator = GENERATOR,
        factors = FACTORS
    );
    assert_eq!(prime_limbs!(GOLDILOCKS, factors = [2, 3, 5, 17, 257, LAST]), [p]);
}

#[test]
fn generators_are_found_to_generate_beyond_u64() {
    // The generators are from PARI/GP's `znprimroot`.
    const SMOOTH: u128 = 3 * (1 << 66) + 1;
    const SAFE: u128 = 340282366920938463463374607431768196007;
    assert_eq!(prime!((1 << 127) - 1, generator = 43), i128::MAX);
    assert_eq!(prime!(SMOOTH, generator = 10, two_adicity = 66), 221360928884514619393);
    assert_eq!(prime!(SAFE, safe, generator = 5), u128::MAX - 15448);
}

#[cfg(feature = "proof")]
#[test]
fn proofs_are_found_or_read() {
    assert_prime!(340282366920938463463374607431768196007, safe, proven);
    let found = prime_limbs!("2^255 - 19", proven);
    let read = prime_limbs!("2^255 - 19", certificate = "tests/data/curve25519.cert");
    assert_eq!([found, read], [[u64::MAX - 18, u64::MAX, u64::MAX, u64::MAX >> 1]; 2]);
}
