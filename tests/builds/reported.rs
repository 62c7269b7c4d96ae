//! Wrong constants from public reports, as equations over named constants.

use crate::support::scratch::Scratch;
use num_bigint::BigUint;

fn hex(digits: &str) -> BigUint {
    BigUint::parse_bytes(digits.as_bytes(), 16).unwrap()
}

fn power_of_two(exponent: u32) -> BigUint {
    BigUint::from(1u8) << exponent
}

#[test]
fn reported_constants_fail_and_their_corrections_build() {
    let order = hex("400000000000000000000000000000000fd8cddfc87b6635c115af556c360c67");
    let y = hex(
        "1ec7ed04aaf834af310e304b2da0f328e7c165f0e8988abd3992861290f617aa1f1b2e7d0b6e332e969991b62555e77e",
    );
    let small = |n: u32| BigUint::from(n);
    let reports = [
        (
            power_of_two(383) - 187u8,
            "in_field = [Y.pow(2) == X.pow(3) + A * X.pow(2) + X]",
            "Y",
            vec![0x11b9b5ac],
            y,
        ),
        (
            power_of_two(256) - 617u16,
            "in_integers = [(H * N - p - 1).pow(2) <= 4 * p]",
            "H",
            vec![1],
            small(4),
        ),
        (small(2013265921), "in_integers = [(p - 1) % ALPHA != 0]", "ALPHA", vec![5], small(7)),
        (
            power_of_two(521) - 1u8,
            "in_field = [TWO_INV == 1 / 2]",
            "TWO_INV",
            vec![0],
            power_of_two(520),
        ),
        (
            power_of_two(256) - power_of_two(32) - 977u16,
            "in_field = [DELTA == 3.pow(2)]",
            "DELTA",
            vec![0, 81],
            small(9),
        ),
    ];
    let mut cases = Vec::new();
    for (p, claim, name, wrong, right) in reports {
        for (value, holds) in wrong.into_iter().map(|n| (small(n), false)).chain([(right, true)]) {
            let constants = [
                ("P", &p),
                ("A", &small(2065150)),
                ("X", &small(12)),
                ("N", &order),
                (name, &value),
            ]
            .map(|(name, n)| format!("const {name}: &[u64] = &{:?};", n.to_u64_digits()));
            let call = format!("assert_prime!(le_limbs = P, {claim});");
            cases.push((format!("const _: () = {{ {} {call} }};", constants.concat()), holds));
        }
    }
    Scratch::new("reported").builds_only(&cases);
}

/// The zetas are as ML-KEM's reference code keeps them: times 2^16, nearest to 0, and in
/// bit-reversed order.
#[test]
fn the_zetas_of_ml_kem_are_checked() {
    let zeta = |i: u8| {
        let power = BigUint::from(17u8).modpow(&(i.reverse_bits() >> 1).into(), &3329u16.into());
        let residue = i16::try_from((power << 16) % 3329u16).unwrap();
        if residue > 1664 { residue - 3329 } else { residue }
    };
    let mut zetas: Vec<_> = (0..128).map(zeta).collect();
    assert_eq!((&zetas[..4], zetas[127]), (&[-1044, -758, -359, -1517][..], 1628));
    let items = |zetas: &[i16]| {
        format!(
            "const Q: i16 = 3329; const ZETAS: [i16; 128] = {zetas:?};
            assert_prime!(Q, montgomery, in_field = [
                for i in 0..ZETAS.len() {{ ZETAS[i] == 17.pow((i as u8).reverse_bits() >> 1) }},
            ]);"
        )
    };
    let scratch = Scratch::new("zetas");
    assert_eq!(scratch.build_items(&items(&zetas)), Ok(()));
    zetas[3] ^= 4;
    scratch.refuses(&items(&zetas), "for i = 3: `ZETAS[i]` does not satisfy");
    scratch.refuses(&items(&zetas), "nothing converts it, that is -1517");
}
