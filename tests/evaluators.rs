//! The macro and const evaluation agree on every option, and with `num_bigint`.
//!
//! Each claim is built with the operand and the value as literals and as named constants, in every
//! combination, once with a value that is right and once with one that is wrong.
#![cfg(feature = "macros")]

mod support;

use num_bigint::BigUint;
use static_prime::__private::check::OPTIONS;
use std::collections::BTreeSet;
use support::scratch::Scratch;

/// (option, what goes with it, a right value, a wrong one)
type Claim = (&'static str, String, BigUint, BigUint);

/// For a prime of two limbs, with the primes of p-1 and its least generator from PARI/GP.
fn claims(p: &BigUint, factors: &[u128], generator: u32) -> Vec<Claim> {
    let (g, order, r) = (BigUint::from(generator), p - 1u8, (BigUint::from(1u8) << 128u32) % p);
    let (twos, last) = (order.trailing_zeros().unwrap(), factors[factors.len() - 1]);
    let root = |n: &BigUint| g.modpow(&(&order / n), p);
    let power = |base: &BigUint, exponent: u32| base.modpow(&exponent.into(), p);
    let (two_power, word) = (BigUint::from(1u8) << twos, BigUint::from(1u8) << 64u32);
    let (listed, none) = (format!("factors = {factors:?}"), String::new);
    let inverse = p.modinv(&word).unwrap();
    vec![
        ("bits", none(), p.bits().into(), (p.bits() + 1).into()),
        ("two_adicity", none(), twos.into(), (twos - 1).into()),
        ("one_mod", none(), last.into(), &two_power * 2u8),
        ("r", none(), r.clone(), &r + 1u8),
        ("r2", none(), power(&r, 2), r.clone() + 1u8),
        ("r3", none(), power(&r, 3), power(&r, 2) + 1u8),
        ("inv", none(), &word - &inverse, inverse),
        ("non_residue", none(), g.clone(), power(&g, 2)),
        ("non_residue", "montgomery".into(), &g * &r % p, &r * 4u8 % p),
        ("generator", listed.clone(), g.clone(), g.modpow(&last.into(), p)),
        ("generator", format!("montgomery, {listed}"), &g * &r % p, r.clone()),
        ("root_of_unity", none(), root(&two_power), root(&(&two_power / 2u8))),
        ("root_of_unity", format!("root_order = {last}"), root(&last.into()), 1u8.into()),
        ("root_order", format!("root_of_unity = {}", root(&last.into())), last.into(), two_power),
        ("radix_bits", format!("r = {}", power(&2u8.into(), 150)), 150u8.into(), 151u8.into()),
        ("limb_bits", none(), 64u8.into(), 20u8.into()),
        ("factors", format!("{:?}", &factors[..factors.len() - 1]), last.into(), 2u8.into()),
    ]
}

#[test]
fn both_evaluators_give_the_verdict_of_num_bigint() {
    let primes: [(u128, &[u128], u32, bool); 3] = [
        (3 * (1 << 66) + 1, &[2, 3], 10, false),
        (u128::MAX - 15448, &[2, (u128::MAX - 15448) / 2], 5, true),
        (
            0xffff_ffff_ffff_ffff_ffff_d300_0000_0001,
            &[2, 29, 181, 286619, 11394379, 18053749339],
            3,
            false,
        ),
    ];
    // Each line, and whether it must build.
    let (mut lines, mut covered) = (Vec::new(), BTreeSet::from(["", "montgomery"]));
    for (p, factors, generator, is_safe) in primes {
        let limbs = format!("[{}u64, {}]", p as u64, p >> 64);
        let operands = [
            format!("le_limbs = {limbs}"),
            "le_limbs = P".into(),
            format!("le_limbs = P, equals = {p}"),
        ];
        let mut add = |options: &str, value: &BigUint, holds: bool| {
            for operand in &operands {
                let constants = format!("const P: [u64; 2] = {limbs}; const V: u128 = {value};");
                lines.push((
                    format!(
                        "const _: () = {{ {constants} assert_prime!({operand}, {options}); }};"
                    ),
                    holds,
                ));
            }
        };
        for (name, beside, right, wrong) in claims(&p.into(), factors, generator) {
            covered.insert(name);
            for (value, holds) in [(right, true), (wrong, false)] {
                for written in [value.to_string(), "V".into()] {
                    let options = match name {
                        "factors" => {
                            format!("factors = {}", beside.replace(']', &format!(", {written}]")))
                        }
                        _ => format!("{name} = {written}, {beside}"),
                    };
                    add(&options, &value, holds);
                }
            }
        }
        add("safe", &0u8.into(), is_safe);
        if p < support::PSI_13 {
            add("proven", &0u8.into(), true);
        }
    }
    // `equals` is in a third of the lines. `certificate` is in `tests/ui.rs`, on both operands.
    covered.extend(["in_field", "in_integers", "safe", "proven", "equals", "certificate"]);
    assert_eq!(covered, OPTIONS.iter().map(|entry| entry.name).collect());

    Scratch::new("evaluators").builds_only(&lines);
}
