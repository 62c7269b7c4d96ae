use crate::binary::run;
use crate::support::scratch::Scratch;

#[test]
fn published_constants_are_printed() {
    // BLS12-381's scalars, as the bls12_381 crate has them.
    let field = run(&[
        "field",
        "--hex",
        "73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001",
    ]);
    for text in [
        "TWO_ADICITY: u32 = 32;",
        "INV: u64 = 0xfffffffeffffffff;",
        "0xc999e990f3f29c6d, 0x2b6cedcb87925c23, 0x05d314967254398f, 0x0748d9d99f59ff11",
        "7, the least generator",
        "0xb9b58d8c5f0e466a, 0x5b1b4c801819d7ec, 0x0af53ae352a31e64, 0x5bf3adda19e9b27b",
        "probable prime",
    ] {
        assert!(field.status == 0 && field.stdout.contains(text), "{text}\n{field:?}");
    }
    run(&["field", "91"]).fails(1, "91 is not prime: 7 divides it");
    run(&["field", "2"]).fails(2, "no Montgomery form");
    run(&["field", "7", "--limb-bits=65"]).fails(2, "1..=64");
}

#[test]
fn the_output_builds_and_checks_every_constant() {
    let mut cases = Vec::new();
    for (p, limb_bits, element) in [
        ("3", "64", "generator"),
        ("3329", "1", "generator"),
        ("2^31 - 1", "31", "generator"),
        ("0x78000001", "32", "generator"),
        ("2^130 - 5", "26", "generator"),
        ("2^255 - 19", "51", "generator"),
        ("2^576 - 789", "64", "non_residue"),
        ("3 * 2^534 + 1", "32", "generator"),
        ("13 * 2^1000 + 1", "29", "generator"),
        ("2^1024 - 105", "64", "non_residue"),
    ] {
        let field = run(&["field", p, "--limb-bits", limb_bits, "--timeout=0"]);
        assert!(
            field.status == 0 && field.stdout.contains(&format!("    {element} = ")),
            "{field:?}"
        );
        assert_eq!(field.stderr.contains("`non_residue` stands in"), element == "non_residue");
        let code = field
            .stdout
            .lines()
            .filter(|line| !line.starts_with("//"))
            .collect::<Vec<_>>()
            .join(" ");
        cases.push((format!("const _: () = {{ {code} }};"), true));
        // The last digit of the first limb of each constant.
        let starts = ["= [", "!([", "], ["].into_iter().flat_map(|start| code.match_indices(start));
        for (at, _) in starts.filter(|_| p.starts_with("13")) {
            let digit = at + 3 + code[at + 3..].find(',').unwrap() - 1;
            let other = if code[digit..].starts_with('0') { "1" } else { "0" };
            cases.push((
                format!("const _: () = {{ {}{other}{} }};", &code[..digit], &code[digit + 1..]),
                false,
            ));
        }
    }
    assert_eq!(cases.iter().filter(|(_, builds)| !builds).count(), 7);
    Scratch::new("field").builds_only(&cases);
}
