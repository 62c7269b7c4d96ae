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

const README: &str = include_str!("../../README.md");

/// The example that fails has the error after it, and builds with what that suggests.
#[test]
fn the_readme_shows_a_true_error() {
    let scratch = Scratch::new("readme");
    let [_, example] = README.split("```rust,compile_fail\n").collect::<Vec<_>>()[..] else {
        panic!("the README should have one example that fails")
    };
    let [code, _, error, ..] = example.split("```").collect::<Vec<_>>()[..] else {
        panic!("{example}")
    };
    let lines: Vec<_> = error.lines().skip(1).take_while(|line| !line.contains("-->")).collect();
    assert_eq!(lines.len(), 3);
    for line in lines {
        scratch.refuses(code, line.trim());
    }
    assert_eq!(scratch.build_items(&code.replace("2932021007403", "2932021007411")), Ok(()));
}

#[test]
fn the_modular_integer_of_the_docs_refuses_15() {
    let scratch = Scratch::new("modular_integer");
    let front_page = include_str!("../../src/lib.rs").replace("//!", "");
    for page in [README, &front_page] {
        let block = page.split("```").find(|block| block.contains("struct ModInt")).unwrap();
        let items = block.trim_start_matches("rust");
        let program =
            |m| format!("{items} fn main() {{ assert_eq!(ModInt::<{m}>::new(1).0, 1); }}");
        assert_eq!(scratch.build(&program(13)), Ok(()));
        assert!(scratch.build(&program(15)).unwrap_err().contains("15 is not prime: 3 divides it"));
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
