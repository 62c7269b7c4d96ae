//! Whole fields. The constants are from public reports and from PARI/GP.

use static_prime::{assert_prime, prime};

assert_prime!(
    0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551,
    root_of_unity = 0xffc97f062a770992ba807ace842a3dfc1546cad004378daf0592d7fbb41e6602,
);
assert_prime!(
    0xffffffffffffffffffffffffffffffffffffffffffffffffc7634d81f4372ddf581a0db248b0a77aecec196accc52973,
    r = 0x389cb27e0bc8d220a7e5f24db74f58851313e695333ad68d,
);
assert_prime!(17, non_residue = 3);
assert_prime!("2^256 - 2^224 + 2^192 + 2^96 - 1", non_residue = 6);
assert_prime!("2^384 - 2^128 - 2^96 + 2^32 - 1", non_residue = 19);
assert_prime!(
    0x12ab655e9a2ca55660b44d1e5c37b00159aa76fed00000010a11800000000001,
    generator = 22,
    factors = [2, 3, 5, 7, 13, 499, 958612291309063373, 9586122913090633729],
);
assert_prime!(each = [4398044938241, 4398043496449, 4398042972161], one_mod = 1 << 17);

#[test]
fn a_hand_written_field_is_checked_whole() {
    struct Scalar([u64; 4]);
    const MODULUS: Scalar =
        Scalar([0xffffffff00000001, 0x53bda402fffe5bfe, 0x3339d80809a1d805, 0x73eda753299d7d48]);
    const S: u32 = 32;
    const R: Scalar =
        Scalar([0x00000001fffffffe, 0x5884b7fa00034802, 0x998c4fefecbc4ff5, 0x1824b159acc5056f]);
    const R2: Scalar =
        Scalar([0xc999e990f3f29c6d, 0x2b6cedcb87925c23, 0x05d314967254398f, 0x0748d9d99f59ff11]);
    const R3: Scalar =
        Scalar([0xc62c1807439b73af, 0x1b3e0d188cf06990, 0x73d13c71c7b5f418, 0x6e2a5bb9c8db33e9]);
    const GENERATOR: Scalar =
        Scalar([0x0000000efffffff1, 0x17e363d300189c0f, 0xff9c57876f8457b0, 0x351332208fc5a8c4]);
    const ROOT_OF_UNITY: Scalar =
        Scalar([0xb9b58d8c5f0e466a, 0x5b1b4c801819d7ec, 0x0af53ae352a31e64, 0x5bf3adda19e9b27b]);
    const INV: u64 = 0xfffffffeffffffff;

    let checked = prime!(
        le_limbs = MODULUS.0,
        equals = "0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001",
        two_adicity = S,
        montgomery,
        generator = GENERATOR.0,
        root_of_unity = ROOT_OF_UNITY.0,
        r = R.0,
        r2 = R2.0,
        r3 = R3.0,
        inv = INV,
    );

    assert_eq!(checked, MODULUS.0);
}

#[test]
fn the_width_comes_from_the_operand() {
    const KYBER: i16 = 3329;
    const R_OF_USIZE: u128 = (1 << usize::BITS) % 3329;
    // The inverse is Kyber's -3327, negated.
    assert_eq!(prime!(KYBER, r = 2285, inv = 3327, root_of_unity = -1103, montgomery), KYBER);
    assert_eq!(prime!(KYBER, equals = 3329, r = 2285, inv = 3327 - (1 << 16)), KYBER);
    assert_eq!(prime!(3329usize, r = R_OF_USIZE), 3329);
    assert_eq!(
        prime!(3329, radix_bits = 16, r2 = 1353, root_of_unity = 17, root_order = 256),
        KYBER
    );
    assert_eq!(prime!(be_bytes = [0x0d, 0x01], r = [0x08, 0xed]), [0x0d, 0x01]);
}

/// The constants are from PARI/GP. One value has another R in each form.
#[test]
fn a_verdict_is_for_the_form_that_the_operand_has() {
    const WIDE: [u64; 1] =
        prime!(le_limbs = [0x78000001], r2 = 663890614, inv = 0xc7c0000077ffffff);
    const NARROW: [u32; 1] = prime!(le_limbs = [0x78000001], r2 = 1172168163, inv = 0x77ffffff);
    const HALVES: [u32; 2] = [15, 1];
    let cut = prime!(be_bytes = hex_literal::hex!("00 78000001").split_at(1).1, r2 = 1172168163);
    assert_eq!((WIDE, NARROW, cut), ([0x78000001], [0x78000001], &[0x78, 0, 0, 1][..]));
    assert_eq!(prime!(le_limbs = HALVES, equals = [15, 1]), HALVES);
}
