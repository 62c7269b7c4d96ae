//! The command against outside test data and PARI/GP.

mod binary;
#[path = "../../tests/support/mod.rs"]
#[allow(unexpected_cfgs)] // It asks for a feature of the library.
mod support;

use binary::run;
use num_bigint::BigUint;
use support::outside::{gp, rows};
use support::scratch::Scratch;

/// The value of a printed constant whose limbs have this many bits.
fn constant(code: &str, name: &str, limb_bits: u32) -> Option<BigUint> {
    let value =
        code.split_once(&format!("const {name}: "))?.1.split_once('=')?.1.split_once(';')?.0;
    let limbs = value.split(|c: char| !c.is_ascii_alphanumeric()).filter(|limb| !limb.is_empty());
    let parse = |limb: &str| {
        limb.strip_prefix("0x").map_or(limb.parse(), |hex| u64::from_str_radix(hex, 16))
    };
    Some(limbs.rev().fold(BigUint::ZERO, |n, limb| (n << limb_bits) + parse(limb).unwrap()))
}

#[test]
fn fields_build_and_agree_with_pari() {
    let (mut modules, mut generators) = (Vec::new(), 0);
    for (index, row) in rows("fields.tsv").iter().enumerate() {
        let (p, limb_bits) = (&row[1], [64, 32, 52][index % 3]);
        let field = run(&["field", p, "--timeout=1", &format!("--limb-bits={limb_bits}")]);
        assert_eq!(field.status, 0, "{field:?}");
        modules.push(format!("mod field_{index} {{\n{}}}\n", field.stdout));
        // The widest hold their elements in another form, which the build checks.
        if field.stdout.contains("macro_rules") {
            continue;
        }
        // PARI is given the factors, and checks them: finding them could take it minutes.
        let listed = field
            .stdout
            .split_once("factors = ")
            .map(|(_, rest)| rest.split_inclusive(']').next().unwrap());
        let (element, is_right) =
            match listed.map(|list| list.replace(['\n', ' '], "").replace(",]", "]")) {
                Some(list) => (
                    "GENERATOR",
                    format!(
                        "vecprod([q^valuation(p - 1, q) | q <- {list}, ispseudoprime(q)]) == p - 1 \
                 && ![q | q <- {list}, Mod(g, p)^((p - 1) / q) == 1]"
                    ),
                ),
                None => ("NON_RESIDUE", "kronecker(g, p) == -1".into()),
            };
        generators += usize::from(listed.is_some());
        let script = format!(
            "p = {p}; w = 2^{limb_bits}; R = Mod(w, p)^#digits(p, w); s = valuation(p - 1, 2); \
             g = 1; until({is_right} || g > 1000, g++); \
             lift([p, s, R, R^2, R^3, -1 / Mod(p, w), g * R, Mod(g, p)^((p - 1) >> s) * R, \
             R / Mod(g, p)^((p - 1) >> s), Mod(g, p)^2^s * R, R / 2])"
        );
        let names = [
            "MODULUS",
            "TWO_ADICITY",
            "R",
            "R2",
            "R3",
            "INV",
            element,
            "ROOT_OF_UNITY",
            "ROOT_OF_UNITY_INV",
            "DELTA",
            "TWO_INV",
        ];
        let printed = names.map(|name| constant(&field.stdout, name, limb_bits).unwrap());
        assert_eq!([format!("{printed:?}")], *gp([script]), "{}", row[0]);
    }
    assert!(generators > 10);
    assert_eq!(Scratch::new("outside").build_items(&modules.concat()), Ok(()));
}

#[test]
fn constants_are_those_of_published_crates() {
    let (all, mut compared) = (rows("constants.tsv"), 0);
    for (source, generator) in [("bls12_381", "7"), ("jubjub", "6"), ("pasta_curves", "5")] {
        let own: Vec<_> = all.iter().filter(|row| row[0].starts_with(source)).collect();
        let field = run(&["field", &own[0][1], "--generator", generator]).stdout;
        for row in own {
            let Some(printed) = constant(&field, &row[2], 64) else { continue };
            let [p, raw] =
                [1, 3].map(|at| BigUint::parse_bytes(&row[at].as_bytes()[2..], 16).unwrap());
            // pasta_curves writes its constants out of Montgomery form.
            assert_eq!(printed, if row[4].is_empty() { (raw << 256) % p } else { raw }, "{row:?}");
            compared += 1;
        }
    }
    assert_eq!(compared, 11);
}

#[test]
fn factors_and_largest_primes_are_those_of_pari() {
    let numbers = gp((1..=20).map(|seed| format!("setrand({seed}); random(2^140)")));
    let expected = gp(numbers.iter().map(|n| format!("factor({n})[, 1]~")));
    for (n, expected) in numbers.iter().zip(expected) {
        let product = run(&["factor", n]).stdout;
        let primes: Vec<_> = product
            .split(" * ")
            .map(|power| power.split(['^', ' ', '\n']).next().unwrap())
            .collect();
        assert_eq!(format!("[{}]", primes.join(", ")), expected);
    }
    let sizes = [63, 65, 127, 129, 255, 521, 1024];
    for (bits, expected) in sizes.iter().zip(gp(sizes.map(|bits| format!("precprime(2^{bits})")))) {
        assert_eq!(run(&["find", &format!("--bits={bits}")]).stdout.trim_end(), expected);
    }
}
