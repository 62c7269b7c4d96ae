//! Every error message, as a snapshot. `TRYBUILD=overwrite` rewrites them.
#![cfg(feature = "macros")]

#[rustversion::attr(not(stable(1.95)), ignore = "the snapshots hold the wording of rustc 1.95")]
#[test]
fn errors_match_their_snapshots() {
    let cases = trybuild::TestCases::new();
    cases.compile_fail("tests/ui/*.rs");
    cases.compile_fail(if cfg!(feature = "proof") {
        "tests/ui/with_proof/*.rs"
    } else {
        "tests/ui/without_proof/*.rs"
    });
}
