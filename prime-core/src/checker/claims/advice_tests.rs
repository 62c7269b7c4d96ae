//! The slips that withhold advice, made with `num_bigint`.

use super::advice::Repairs;
use super::context::Modulus;
use super::tests::number;
use crate::budget::Budget;
use num_bigint::BigUint;

const P: u64 = u64::MAX - 58;
const RIGHT: u64 = 0x1234_5678_9abc_def1;
const RADIX_BITS: u32 = 40;

/// Whether `stored` is a slip of `RIGHT`, in a call whose R has these `bits`.
fn is_slip(stored: &BigUint, bits: u32) -> bool {
    let (p, stored) = (number(P), number(stored % P));
    let m = &mut Modulus::new(&p, Budget::UNLIMITED, false);
    Repairs::new(&stored.value, bits, RADIX_BITS - bits).include(m, &RIGHT.into())
}

#[test]
fn each_usual_slip_is_undone_and_no_other() {
    let inverse = |n: &BigUint| n.modinv(&P.into()).unwrap();
    for bits in [0, RADIX_BITS] {
        let plain = BigUint::from(RIGHT);
        let stored = (&plain << bits) % P;
        for (name, slip) in [
            ("none", stored.clone()),
            ("stored value + 1", &stored + 1u8),
            ("stored value - 1", &stored - 1u8),
            ("plain value + 1", (&plain + 1u8) << bits),
            ("plain value - 1", (&plain - 1u8) << bits),
            ("negated", P - &stored),
            ("doubled", &stored * 2u8),
            ("halved", &stored * inverse(&2u8.into())),
            ("stored value inverted", inverse(&stored)),
            ("plain value inverted", inverse(&plain) << bits),
            ("converted twice too often", &stored << (2 * RADIX_BITS)),
        ] {
            assert!(is_slip(&slip, bits), "{name}, {bits}");
        }
        for other in [&stored + 2u8, &stored * 3u8, BigUint::ZERO] {
            assert!(!is_slip(&other, bits), "{other}, {bits}");
        }
        // Without `montgomery`, one conversion is what the advice is about.
        assert_eq!(is_slip(&(&stored << RADIX_BITS), bits), bits > 0);
    }
}
