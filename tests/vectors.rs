//! Every row of the outside test vectors. They are not part of this repository: the test reads them
//! from `../shared/vectors`, or from `STATIC_PRIME_VECTORS`, and fails if they are missing.

mod support;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use static_prime::blocks::*;
use static_prime::*;
use std::collections::BTreeMap;
use support::outside::{gp, rows};
use support::scratch::Scratch;
use support::{PSI_13, limbs, natural, rng};

/// Enough limbs for the widest pseudoprime.
const LIMBS: usize = 64;

/// Asks every test that can hold `n`, the macros' too.
fn assert_all(n: &str, expected: bool) {
    use static_prime::__private::check::{Evaluator, Key};
    use static_prime::__private::written::{Form, Number};
    let number: Natural = n.parse().unwrap();
    let rounds = if expected { 1 } else { 64 };
    let mut answers = vec![
        number.is_prime(),
        miller_rabin(&number, rounds, &mut rng(1)).is_probably_prime(),
        solovay_strassen(&number, rounds, &mut rng(2)).is_probably_prime(),
    ];
    if number.bits() <= 64 * LIMBS as u32 {
        answers.push(is_prime_limbs(&limbs::<LIMBS>(&n.parse().unwrap())));
    }
    if let Some(n) = number.to_u128() {
        answers.extend([is_prime_u128(n), miller_grh(n)]);
        answers.extend(miller_rabin_u128(n));
        answers.extend(
            u64::try_from(n).into_iter().flat_map(|n| [is_prime_u64(n), miller_rabin_u64(n)]),
        );
        answers.extend(
            u32::try_from(n).into_iter().flat_map(|n| [is_prime_u32(n), miller_rabin_u32(n)]),
        );
        assert_eq!(miller_rabin_u128(n).is_some(), n < PSI_13);
    }
    let operand = Number::new(number, Form::Formula);
    answers.push({ Evaluator::MACRO }.check(Key::Prime, &operand, &[]).is_none());
    assert!(answers.iter().all(|&answer| answer == expected), "{n}: {answers:?}");
}

fn passes_base(n: &BigUint, base: u64) -> bool {
    match u128::try_from(n) {
        Ok(n) => strong_round(n, base.into()),
        Err(_) => strong_round_limbs::<LIMBS>(&limbs(n), &limbs(&base.into())),
    }
}

/// Both numbers, if their types hold them.
fn narrowed<A: TryFrom<BigInt>, N: TryFrom<BigInt>>(a: &BigInt, n: &BigInt) -> Option<(A, N)> {
    a.clone().try_into().ok().zip(n.clone().try_into().ok())
}

#[test]
fn reported_faults() {
    for row in rows("reported_faults.tsv") {
        assert_all(&row[0], row[1] == "prime");
    }
}

#[test]
fn jacobi_symbols() {
    for row in rows("jacobi.tsv") {
        let (a, n): (BigInt, BigInt) = (row[0].parse().unwrap(), row[1].parse().unwrap());
        let mut symbols =
            vec![jacobi_limbs::<LIMBS>(&limbs(a.mod_floor(&n).magnitude()), &limbs(n.magnitude()))];
        symbols.extend(narrowed(&a, &n).map(|(a, n)| jacobi_i128(a, n)));
        symbols.extend(narrowed(&a, &n).map(|(a, n)| jacobi_u128(a, n)));
        symbols.extend(narrowed(&a, &n).map(|(a, n)| jacobi_u64(a, n)));
        assert!(
            symbols.iter().all(|&symbol| symbol == row[2].parse().ok()),
            "{row:?}: {symbols:?}"
        );
    }
}

#[test]
fn pseudoprimes_fool_only_their_own_block() {
    let primes: Vec<u64> =
        (0..).zip(support::sieve(1100)).filter_map(|(n, is_prime)| is_prime.then_some(n)).collect();
    let mut fooled = BTreeMap::new();
    for row in rows("pseudoprimes.tsv") {
        assert_all(&row[0], false);
        let n: BigUint = row[0].parse().unwrap();
        let (family, parameters) = row[1].split_once(':').unwrap_or((&row[1], ""));
        let parameters: Vec<u64> =
            parameters.split_terminator(',').map(|text| text.parse().unwrap()).collect();
        let leading_primes_passed =
            || primes.iter().take_while(|&&base| passes_base(&n, base)).count() as u64;
        let is_fooled = match family {
            "strong" => parameters.iter().all(|&base| passes_base(&n, base)),
            "psi" | "psi_conjectured" => leading_primes_passed() >= parameters[0],
            "strong_first_primes" => leading_primes_passed() == parameters[0],
            "euler_jacobi" => {
                parameters.iter().all(|&base| euler_round((&n).try_into().unwrap(), base.into()))
            }
            "extra_strong_lucas" => lucas(n.try_into().unwrap()),
            _ => continue,
        };
        assert!(is_fooled, "{row:?}");
        *fooled.entry(family.to_string()).or_insert(0) += 1;
    }
    assert_eq!(fooled.len(), 6, "{fooled:?}");
}

#[test]
fn strong_pseudoprimes() {
    for (file, bases) in [("strong_2_3_5.tsv", &[2, 3, 5][..]), ("strong_2_wide.tsv", &[2])] {
        for row in rows(file) {
            assert_all(&row[0], false);
            assert!(
                bases.iter().all(|&base| passes_base(&row[0].parse().unwrap(), base)),
                "{row:?}"
            );
        }
    }
}

#[test]
fn moduli_are_prime_and_proven_up_to_521_bits() {
    for row in rows("moduli.tsv") {
        assert_all(&row[2], true);
        let p = natural(&row[2].parse().unwrap());
        assert!(p.bits() > 521 || prove(&p).is_ok(), "{}", row[0]);
    }
}

#[test]
fn moduli_build_in_their_cited_spelling() {
    let items = rows("moduli.tsv").into_iter().map(|row| {
        let (name, bits, spelling) = (&row[0], &row[1], &row[3]);
        let is_bare_hex =
            spelling != &row[2] && spelling.chars().all(|c| c.is_ascii_hexdigit() || c == ' ');
        let operand = match spelling {
            _ if is_bare_hex => format!("hex = {spelling:?}"),
            list if list.starts_with('[') => format!("le_limbs = {list}"),
            python if python.contains("**") => format!("{python:?}"),
            rust => rust.clone(),
        };
        let safe = if name.contains("safe prime") { "safe" } else { "" };
        let expected = row[2].parse::<BigUint>().unwrap().to_u64_digits();
        format!(
            "const _: () = assert!(matches!(prime_limbs!({operand}, bits = {bits}, {safe}), \
            {expected:?}));\n"
        )
    });
    assert_eq!(Scratch::new("moduli").build_items(&items.collect::<String>()), Ok(()));
}

#[test]
fn moduli_build_as_named_arrays() {
    let items = rows("moduli.tsv").into_iter().enumerate().map(|(i, row)| {
        let p: BigUint = row[2].parse().unwrap();
        let (limbs, proven) = (p.to_u64_digits(), if p.bits() <= 521 { "proven" } else { "" });
        let constant = format!("const P{i}: [u64; {}] = {limbs:?};", limbs.len());
        format!("{constant} assert_prime!(le_limbs = P{i}, equals = \"{p}\", {proven});\n")
    });
    assert_eq!(Scratch::new("named").build_items(&items.collect::<String>()), Ok(()));
}

#[test]
fn fields_get_their_verdicts() {
    let mut cases = Vec::new();
    for row in rows("fields.tsv") {
        let [_, p, g, s, non_residue, generates, factors] = &row[..] else { panic!("{row:?}") };
        let mut add = |options: String, holds: bool| {
            cases.push((format!("assert_prime!({p}, {options});"), holds));
        };
        add(format!("two_adicity = {s}, non_residue = {g}"), non_residue == "yes");
        if !factors.is_empty() {
            add(format!("generator = {g}, factors = [{factors}]"), generates == "yes");
        }
    }
    Scratch::new("fields").builds_only(&cases);
}

/// The constants are named limbs in Montgomery form. Each call builds, and fails with any one
/// constant changed.
#[test]
fn fields_have_the_constants_that_pari_computes() {
    let fields: Vec<_> = rows("fields.tsv").into_iter().filter(|row| row[4] == "yes").collect();
    let script = |row: &Vec<String>| {
        format!(
            "p = {}; g = Mod({}, p); R = Mod(2, p)^(64 * #digits(p, 2^64)); \
             lift([R, R^2, R^3, g * R, g^((p - 1) >> {}) * R, -1 / Mod(p, 2^64)])",
            row[1], row[2], row[3]
        )
    };
    let mut cases = Vec::new();
    for (index, (row, line)) in fields.iter().zip(gp(fields.iter().map(script))).enumerate() {
        let p: BigUint = row[1].parse().unwrap();
        let right: Vec<BigUint> =
            line.trim_matches(['[', ']']).split(", ").map(|n| n.parse().unwrap()).collect();
        let mut wrong = right.clone();
        // For the non-residue, R stands for 1.
        wrong[index % 6] =
            if index % 6 == 3 { right[0].clone() } else { &right[index % 6] ^ BigUint::from(2u8) };
        for (values, holds) in [(right, true), (wrong, false)] {
            let names =
                ["P", "R", "R2", "R3", "G", "W"].into_iter().zip([&p].into_iter().chain(&values));
            let constants =
                names.map(|(name, n)| format!("const {name}: &[u64] = &{:?};", n.to_u64_digits()));
            let call = format!(
                "assert_prime!(le_limbs = P, equals = {p}, r = R, r2 = R2, r3 = R3, montgomery, \
                 non_residue = G, root_of_unity = W, inv = {});",
                values[5]
            );
            cases.push((
                format!("const _: () = {{ {} {call} }};", constants.collect::<String>()),
                holds,
            ));
        }
    }
    Scratch::new("constants").builds_only(&cases);
}

/// The constants are named limbs, as their crates store them. With one bit changed, the error has
/// the right ones.
#[test]
fn constants_are_their_formulas() {
    let (scratch, mut all) = (Scratch::new("formulas"), String::new());
    for (index, row) in rows("constants.tsv").iter().enumerate() {
        let [_, p, name, raw, radix_bits, domain, formula] = &row[..] else { panic!("{row:?}") };
        let (p, mut values) = (hex(p), raw.split(',').map(hex).collect::<Vec<_>>());
        let len = p.to_u64_digits().len();
        let array = |n: &BigUint| {
            let limbs = n.iter_u64_digits().chain(std::iter::repeat(0)).take(len);
            format!(
                "[{}]",
                limbs.map(|limb| format!("{limb:#018x}")).collect::<Vec<_>>().join(", ")
            )
        };
        let item = |values: &[BigUint]| {
            let table = values.iter().map(array).collect::<Vec<_>>().join(", ");
            let (constant, equation) = match values.len() {
                1 => (format!("[u64; {len}] = {table}"), format!("{name} == {formula}")),
                count => (
                    format!("[[u64; {len}]; {count}] = [{table}]"),
                    format!("for i in 0..{name}.len() {{ {name}[i] == {formula} }}"),
                ),
            };
            let form = if radix_bits.is_empty() {
                String::new()
            } else {
                format!("montgomery, radix_bits = {radix_bits},")
            };
            format!(
                "const _: () = {{ const P: [u64; {len}] = {}; const {name}: {constant};
                assert_prime!(le_limbs = P, {form} in_{domain} = [{equation}]); }};",
                array(&p)
            )
        };
        all += &item(&values);
        let at = index % values.len();
        let right = array(&values[at]);
        values[at] ^= BigUint::from(1u8) << (7 * index % 30);
        let lead = if radix_bits.is_empty() { "the right value" } else { "converts it, that" };
        scratch.refuses(&item(&values), &format!("{lead} is {right}"));
    }
    assert_eq!(scratch.build_items(&all), Ok(()));
}

/// The arguments of a call for a row of `extensions.tsv`, after its constants as named limbs.
fn extension_call(row: &[String], lists: &[(&str, Vec<BigUint>)], claim: &str) -> [String; 2] {
    let p = hex(&row[2]);
    let len = p.to_u64_digits().len();
    let array = |n: &BigUint| format!("{:?}", &limbs::<6>(n)[..len]);
    let mut constants = format!("const P: [u64; {len}] = {};", array(&p));
    let mut claim = claim.to_string();
    for (name, values) in lists {
        let items = values.iter().map(array).collect::<Vec<_>>().join(", ");
        constants = format!("{constants} const {name}: &[[u64; {len}]] = &[{items}];");
        claim = claim.replace(name, &format!("(coefficients = {name})"));
    }
    [constants, format!("le_limbs = P, extension = [{}], {claim}", row[3])]
}

fn hex(text: &str) -> BigUint {
    BigUint::parse_bytes(&text.as_bytes()[2..], 16).unwrap()
}

/// Each row passes at run time, and fails with a coefficient changed, or as the cube of a
/// generator. The build agrees, or else names the macro that can; it must have the steps for the
/// small fields and the point.
#[test]
fn elements_of_extensions_meet_their_claims() {
    let mut cases = Vec::new();
    for (index, row) in rows("extensions.tsv").iter().enumerate() {
        let lists = row[4].split(';').map(|list| list.split_once('=').unwrap());
        let lists: Vec<_> = lists
            .map(|(name, list)| (name, list.split(',').map(hex).collect::<Vec<_>>()))
            .collect();
        let (mut changed, mut words) = (lists.clone(), "does not hold".to_string());
        let is_generator = row[5] == "generator";
        let [right, wrong] = if is_generator {
            words = "is 1 for q = 3".into();
            ["C", "C.pow(3)"].map(|g| format!("generator = {g}, factors = [{}]", row[6]))
        } else {
            let values = &mut changed[0].1;
            let at = index % values.len();
            values[at] ^= BigUint::from(4u8);
            if row[5].starts_with("C == ") {
                words = format!("{:#018x}", lists[0].1[at].iter_u64_digits().next().unwrap_or(0));
            }
            [0, 1].map(|_| format!("in_field = [{}]", row[5]))
        };
        let must_build = !is_generator && hex(&row[2]).bits() <= 64 || row[1] == "G2 generator";
        cases.push((extension_call(row, &lists, &right), String::new(), must_build));
        cases.push((extension_call(row, &changed, &wrong), words, must_build));
    }
    let source = |name: &str| {
        let line = |([constants, call], ..): &([String; 2], _, _)| {
            format!("{{ {constants} {name}!({call}); }};")
        };
        cases.iter().map(line).collect::<Vec<_>>()
    };
    let scratch = Scratch::new("extensions");
    let items: Vec<_> =
        source("assert_prime").iter().map(|it| format!("const _: () = {it}")).collect();
    let outcomes = scratch
        .errors_by_line(&items)
        .into_iter()
        .zip(scratch.panics_by_line(&source("runtime_assert_prime")));
    for (([_, call], words, must_build), (error, panic)) in cases.iter().zip(outcomes) {
        let is_right = |text: &str| text.contains(words) && text.is_empty() == words.is_empty();
        assert!(is_right(&panic), "{call}\n{panic}");
        assert!(
            is_right(&error) || !must_build && error.contains("`runtime_assert_prime!`"),
            "{call}\n{error}"
        );
    }
}

#[test]
fn shipped_composites_do_not_build() {
    let scratch = Scratch::new("shipped");
    for row in rows("shipped_composites.tsv") {
        assert_all(&row[2], false);
        scratch.refuses(&format!("assert_prime!({});", row[2]), "is not prime");
        let named = format!("const P: &str = {:?}; assert_prime!(dec = P);", row[2]);
        scratch.refuses(
            &named,
            if row[1].parse::<u32>().unwrap() > 1024 { "add `equals = " } else { "is not prime" },
        );
    }
}
