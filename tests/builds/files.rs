//! Calls that read a file or a variable of the environment.

use crate::support::scratch::Scratch;

/// rustc looks beside the call, and the macro can look only beside the definition.
#[test]
fn a_file_is_the_one_that_rustc_includes() {
    let scratch = Scratch::new("folders");
    scratch.write(
        "src/other/mod.rs",
        r#"macro_rules! p { () => { static_prime::prime!(include_str!("p.txt")) }; }"#,
    );
    let items = "#[macro_use] mod other; const P: u64 = p!(); const _: () = assert!(P == 8191);";
    scratch.write("src/p.txt", "2^13 - 1\n");
    for beside_definition in ["15", "13", "no number"] {
        scratch.write("src/other/p.txt", beside_definition);
        assert_eq!(scratch.build_items(items), Ok(()));
    }
    scratch.write("src/other/p.txt", "13");
    scratch.write("src/p.txt", "15");
    scratch.refuses(items, "15 is not prime");
}

#[test]
fn a_missing_variable_or_file_is_reported_once() {
    let scratch = Scratch::new("missing");
    for (call, words) in [
        (r#"env!("NO_SUCH_VARIABLE")"#, "not defined at compile time"),
        (r#"include_str!("no such file")"#, "couldn't read"),
        (r#"dec = env!("NO_SUCH_VARIABLE"), safe"#, "not defined at compile time"),
        (r#"be_bytes = include_bytes!("no such file"), r = 1"#, "couldn't read"),
        (
            r#"13, generator = (dec = env!("NO_SUCH_VARIABLE")), root_of_unity = 8"#,
            "not defined at compile time",
        ),
    ] {
        scratch.refuses(&format!("assert_prime!({call});"), words);
        let ty = if call.contains(" = ") { "_" } else { "u64" };
        scratch.refuses(&format!("fn f() {{ let _: {ty} = prime!({call}); }}"), words);
    }
}

#[cfg(feature = "proof")]
#[test]
fn certificate_files_are_checked_and_watched() {
    let (scratch, stored) = (Scratch::new("stored"), include_str!("../data/curve25519.cert"));
    let call = |operand| format!(r#"assert_prime!("{operand}", certificate = "p.cert");"#);
    scratch.write("p.cert", stored);
    scratch.refuses(&call("2^127 - 1"), "819949, not for 170141183460469231731687303715884105727");
    assert_eq!(scratch.build_items(&call("2^255 - 19")), Ok(()));

    let rebuild = || scratch.cargo(&["build", "--offline"]);
    assert_eq!(rebuild(), Ok(()));
    scratch.write("p.cert", stored.replacen("819949", "819948", 1));
    assert!(
        rebuild()
            .unwrap_err()
            .contains(r#"certificate "p.cert": step 1: N is 1, or gcd(N, 6) is not"#)
    );

    // With `safe`, a certificate of either number serves.
    let p = 340282366920938463463374607431768196007u128;
    let named =
        |p| format!(r#"const P: u128 = {p}; assert_prime!(P, safe, certificate = "p.cert");"#);
    for n in [p, p / 2] {
        scratch.write("p.cert", static_prime::prove(&n.into()).unwrap().to_string());
        assert_eq!(
            scratch.build_items(&format!(r#"assert_prime!({p}, safe, certificate = "p.cert");"#)),
            Ok(())
        );
        assert_eq!(scratch.build_items(&named(p)), Ok(()));
        scratch.refuses(&named(23), "not for 23");
    }
    scratch.refuses(&named(p / 2), "is not a safe prime");
    scratch.refuses(
        &call(&p.to_string()),
        "this certificate is for 170141183460469231731687303715884098003",
    );
}

#[cfg(feature = "proof")]
#[test]
fn the_folder_of_the_manifest_may_be_relative() {
    let scratch = Scratch::new("relative");
    scratch.write("member/p.cert", include_str!("../data/curve25519.cert"));
    let call = r#"("2^255 - 19", certificate = "p.cert");"#;
    let source = format!(
        "static_prime::assert_prime!{call} fn main() {{ static_prime::runtime_assert_prime!{call} }}"
    );
    assert_eq!(scratch.build_with_manifest_dir(&source, "member".as_ref()), Ok(()));
}
