//! The common mistakes that withhold advice, made with `num_bigint`.

use super::advice::Repairs;
use super::context::Context;
use super::tests::number;
use crate::budget::Budget;
use num_bigint::BigUint;

const P: u64 = u64::MAX - 58;
const RIGHT: u64 = 0x1234_5678_9abc_def1;
const RADIX_BITS: u32 = 40;

/// Whether `raw` is `RIGHT` with a common mistake, in a call whose R has these `bits`.
fn is_mistake(raw: &BigUint, bits: u32) -> bool {
    let (p, raw) = (number(P), number(raw % P));
    let context = &mut Context::new(&p, Budget::UNLIMITED, false);
    Repairs::new(&raw.value, bits, RADIX_BITS - bits).include(context, &RIGHT.into())
}

#[test]
fn each_usual_mistake_is_undone_and_no_other() {
    let inverse = |n: &BigUint| n.modinv(&P.into()).unwrap();
    for bits in [0, RADIX_BITS] {
        let plain = BigUint::from(RIGHT);
        let raw = (&plain << bits) % P;
        for (name, mistake) in [
            ("none", raw.clone()),
            ("raw value + 1", &raw + 1u8),
            ("raw value - 1", &raw - 1u8),
            ("plain value + 1", (&plain + 1u8) << bits),
            ("plain value - 1", (&plain - 1u8) << bits),
            ("negated", P - &raw),
            ("doubled", &raw * 2u8),
            ("halved", &raw * inverse(&2u8.into())),
            ("raw value inverted", inverse(&raw)),
            ("plain value inverted", inverse(&plain) << bits),
            ("converted twice too often", &raw << (2 * RADIX_BITS)),
        ] {
            assert!(is_mistake(&mistake, bits), "{name}, {bits}");
        }
        for other in [&raw + 2u8, &raw * 3u8, BigUint::ZERO] {
            assert!(!is_mistake(&other, bits), "{other}, {bits}");
        }
        // Without `montgomery`, one conversion is what the advice is about.
        assert_eq!(is_mistake(&(&raw << RADIX_BITS), bits), bits > 0);
    }
}
