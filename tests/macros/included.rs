//! Operands that other macros give. The files hold the Mersenne prime 2^1279 - 1.

use static_prime::{prime, prime_limbs};

#[rustversion::since(1.88)]
#[test]
fn files_are_read_beyond_the_limit_of_const_evaluation() {
    const BYTES: &[u8] = prime!(be_bytes = include_bytes!("../data/m1279.bin"), bits = 1279);
    const TEXT: &str = prime!(hex = core::include_str!("../data/m1279.txt").trim_ascii());
    assert_eq!((BYTES.len(), TEXT.len()), (160, 322));
    assert_eq!(prime_limbs!(include_str!("../data/m1279.txt")), prime_limbs!("2^1279 - 1"));
}

#[test]
fn an_absolute_path_needs_no_help_from_the_compiler() {
    let limbs = prime_limbs!(
        be_bytes = *include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/m1279.bin"))
    );
    assert_eq!((limbs.len(), limbs[0], limbs[19]), (20, u64::MAX, u64::MAX >> 1));
}

#[test]
fn a_bare_string_may_come_from_a_macro() {
    const M61: u64 = prime!(concat!("2^", 61, ' ', "- 1"));
    const TEXT: &str = prime!(concat!("0x", "d"));
    assert_eq!((M61, TEXT), ((1 << 61) - 1, "0xd"));
}

#[cfg(feature = "proof")]
#[test]
fn hex_literals_are_proven() {
    let bytes =
        prime!(be_bytes = hex_literal::hex!("7fffffff ffffffff" "ffffffff ffffffff"), proven);
    assert_eq!(u128::from_be_bytes(bytes), (1 << 127) - 1);
}

#[test]
fn a_macro_of_the_same_name_keeps_its_own_value() {
    macro_rules! hex {
        ($text:literal) => {
            [0x0d, 0x01]
        };
    }
    macro_rules! concat {
        ($text:literal) => {
            "2^61 - 1"
        };
    }
    macro_rules! env {
        ($name:literal) => {
            13
        };
    }
    const M61: u64 = prime!(concat!("15"), bits = 61);
    const SMALL: u8 = prime!(env!("CARGO_PKG_VERSION_MAJOR"));
    assert_eq!((M61, SMALL, prime_limbs!(env!("NO_SUCH_VARIABLE"))), ((1 << 61) - 1, 13, [13]));
    // The guess is composite, and the real value is not.
    assert_eq!(prime_limbs!(be_bytes = hex!("0f")), [3329]);
    assert_eq!(prime_limbs!(be_bytes = hex!("0d")), [3329]);
}
