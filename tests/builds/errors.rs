//! Every error message, as a snapshot. `TRYBUILD=overwrite` rewrites them.

use crate::support::scratch::{ROOT, Scratch};
use std::fs;

#[rustversion::attr(not(stable(1.95)), ignore = "the snapshots hold the wording of rustc 1.95")]
#[test]
fn errors_match_their_snapshots() {
    let cases = trybuild::TestCases::new();
    cases.compile_fail("tests/ui/*.rs");
    cases.compile_fail(if cfg!(any(feature = "proof", feature = "proof-macros")) {
        "tests/ui/with_proof/*.rs"
    } else {
        "tests/ui/without_proof/*.rs"
    });
}

/// This test looks only for our own words and not rustc's, and so holds on any compiler.
#[rustversion::attr(stable(1.95), ignore = "the snapshots themselves are compared")]
#[test]
fn errors_say_our_part_of_the_snapshots() {
    let scratch = Scratch::new("messages");
    let snapshots =
        fs::read_dir(format!("{ROOT}/tests/ui")).unwrap().map(|entry| entry.unwrap().path());
    let mut checked = 0;
    for path in
        snapshots.filter(|path| path.extension().is_some_and(|extension| extension == "stderr"))
    {
        let output =
            scratch.build(&fs::read_to_string(path.with_extension("rs")).unwrap()).unwrap_err();
        let snapshot = fs::read_to_string(&path).unwrap();
        let prefixes = ["error: ", "error[E0080]: evaluation panicked: ", "error[E0277]: "];
        for message in snapshot
            .lines()
            .filter_map(|line| prefixes.iter().find_map(|prefix| line.strip_prefix(prefix)))
        {
            assert!(output.contains(message), "{message}\nis not in\n{output}");
            checked += 1;
        }
    }
    assert!(checked > 100);
}

/// Each example that fails has the error after it, and builds with what that suggests.
#[test]
fn the_readme_shows_true_errors() {
    let (scratch, readme) = (Scratch::new("readme"), include_str!("../../README.md"));
    let examples: Vec<_> = readme.split("```rust,compile_fail\n").skip(1).collect();
    let mends = [
        ("2932021007403", "2932021007411"),
        ("ROOT_INV: u32 = 440564289", "ROOT_INV: u32 = 1713844692"),
    ];
    assert_eq!(examples.len(), mends.len());
    for (example, (wrong, right)) in examples.iter().zip(mends) {
        let [code, _, error, ..] = example.split("```").collect::<Vec<_>>()[..] else {
            panic!("{example}")
        };
        for line in error.lines().skip(1).take_while(|line| !line.contains("-->")) {
            scratch.refuses(code, line.rsplit("panicked: ").next().unwrap().trim());
        }
        assert_eq!(scratch.build_items(&code.replace(wrong, right)), Ok(()));
    }
}

#[test]
fn huge_literals_are_refused() {
    let scratch = Scratch::new("huge");
    for operand in [
        "9".repeat(500_000),
        format!("hex = \"{}\"", "f".repeat(4097)),
        format!("le_limbs = {:?}", [1u64 << 40; 257]),
    ] {
        scratch.refuses(&format!("assert_prime!({operand});"), "over the limit of 16,384 bits");
    }
}

#[test]
fn a_malformed_predicate_gets_the_error_of_rustc() {
    let scratch = Scratch::new("malformed");
    let headline =
        |items: String| scratch.build_items(&items).unwrap_err().lines().next().unwrap().to_owned();
    for attribute in ["cfg(windows, unix)", "cfg()", "cfg", "cfg_attr(unix)"] {
        assert_eq!(
            headline(format!("assert_prime!(each = [#[{attribute}] 11, 13]);")),
            headline(format!("const LIST: &[u8] = &[#[{attribute}] 11, 13];")),
        );
    }
}
