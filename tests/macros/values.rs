//! The forms in which an option takes its value. 2 generates modulo 2^130 - 5 (PARI/GP).

use static_prime::{assert_prime, prime};

const P: [u64; 3] = [u64::MAX - 4, u64::MAX, 3];

#[test]
fn a_generator_may_be_negative() {
    const MINUS_THREE: i8 = -3;
    const K: u32 = 1;
    // -3 = 14 generates modulo 17.
    assert_eq!([prime!(17, generator = -3), prime!(17, generator = "-3")], [17; 2]);
    assert_eq!(
        [prime!(17, generator = MINUS_THREE), prime!(17, generator = 1 - (2 << K))],
        [17; 2]
    );
}

#[test]
fn an_array_is_read_as_the_operand_is() {
    #[allow(dead_code)] // Rust 1.85 does not count a use in `const _`.
    const G: [u64; 3] = [2, 0, 0];
    const SLICE: &[u64] = &[2];
    const BYTES: [u8; 2] = [0x0d, 0x01];
    const THREE: &[u8; 3] = &[0, 0, 3];
    #[allow(dead_code)]
    const TEXT: &str = "02";
    assert_prime!(le_limbs = P, equals = "2^130 - 5", generator = G);
    assert_prime!(le_limbs = P, equals = "2^130 - 5", generator = [2, 0, 0]);
    assert_prime!(le_limbs = P, equals = "2^130 - 5", generator = [G[0], 0]);
    assert_prime!(be_limbs = [3, 0xffff_ffff_ffff_ffff, 0xffff_ffff_ffff_fffb], generator = [0, 2]);
    assert_prime!("2^130 - 5", generator = (le_limbs = SLICE));
    assert_prime!("2^130 - 5", generator = (hex = TEXT));
    assert_prime!("2^130 - 5", generator = (be_bytes = [0, 2]));
    assert_eq!(prime!(le_limbs = P, equals = "2^130 - 5", generator = SLICE), P);
    assert_eq!(
        prime!(be_bytes = BYTES, generator = THREE),
        prime!(be_bytes = BYTES, generator = [0, 3])
    );
}

/// 2^64 - 2^32 + 1 has 3 * 5 * 17 * 257 * 65537 in p-1, and 7 generates (PARI/GP).
#[test]
fn an_order_takes_every_form() {
    const GOLDILOCKS: [u32; 2] = [1, u32::MAX];
    const HEX: &str = "01 0001";
    const LIMBS: [u32; 2] = [65537, 0];
    const W: u64 = static_prime::pow_mod_u64(7, 0xffff << 32, 0xffff_ffff_0000_0001).unwrap();
    let checked = [
        prime!(le_limbs = GOLDILOCKS, one_mod = (hex = HEX), root_of_unity = W, root_order = LIMBS),
        prime!(
            le_limbs = GOLDILOCKS,
            one_mod = [0, 1],
            root_of_unity = W,
            root_order = (hex = HEX)
        ),
        prime!(le_limbs = GOLDILOCKS, factors = [2, 3, 5, 17, (be_bytes = [1, 1]), (hex = HEX)]),
        prime!(
            le_limbs = GOLDILOCKS,
            root_of_unity = W,
            root_order = (be_limbs = [1, 1], limb_bits = 16)
        ),
    ];
    assert_eq!(checked, [GOLDILOCKS; 4]);
}
