//! Pipes, signals, links and file names, as a shell gives them.

use crate::binary::{finish, start};
use crate::support::{random_prime, rng};
use std::io::{BufRead, BufReader};
use std::process::Command;

/// The largest prime of 2,048 bits (OEIS A013603), whose proof takes many seconds.
const SLOW_PRIME: &str = "2^2048 - 1557";

/// A product that no search will factor.
fn hard() -> String {
    let rng = &mut rng(34);
    (random_prime(300, rng) * random_prime(300, rng)).to_string()
}

/// Runs a script in a new folder, with the command as `$0`. Gives its stdout and stderr.
#[track_caller]
fn shell(script: &str) -> String {
    let (folder, script) = (tempfile::tempdir().unwrap(), format!("exec 2>&1; {script}"));
    let mut shell = Command::new("sh");
    shell.args(["-c", &script, env!("CARGO_BIN_EXE_static-prime")]).current_dir(&folder);
    String::from_utf8_lossy(&shell.output().unwrap().stdout).into()
}

#[test]
fn a_search_ends_when_its_reader_has_gone() {
    let mut child = start(&["factor", "12", &hard(), "--timeout=60"]);
    let first = BufReader::new(child.stdout.take().unwrap()).lines().next();
    assert_eq!(first.unwrap().unwrap(), "12: 2^2 * 3");
    finish(child, "").prints(0, "");
    for arguments in [
        &["find", "--bits=4096", "--safe"][..],
        &["prove", SLOW_PRIME],
        &["prove", "7", "-o", "/dev/stdout"],
    ] {
        let mut child = start(arguments);
        drop(child.stdout.take());
        finish(child, "").prints(0, "");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn an_ignored_interrupt_stays_ignored() {
    let script = format!(
        "trap '' INT; $0 factor {} --timeout 1 & while kill -INT $! 2>&-; do sleep 0.1; done",
        hard()
    );
    let said = shell(&script);
    assert!(said.contains("the time is up"), "{said}");
}

#[test]
fn a_proof_goes_through_a_dangling_link_and_not_into_a_loop() {
    assert_eq!(
        shell(
            "mkdir d; ln -s file d/link; ln -s d/link top; $0 prove 7 -o top; cat d/file; \
             readlink top d/link"
        ),
        "7\nd/link\nfile\n"
    );
    let said = shell("ln -s a b; ln -s b a; $0 prove 7 -o a; echo $?; readlink a");
    assert!(said.contains("cannot write") && said.ends_with("2\nb\n"), "{said}");
    for folder in ["new/", "new/.", "link"] {
        let said = shell(&format!("ln -s new/ link; $0 prove '{SLOW_PRIME}' -o {folder}; ls"));
        assert!(said.ends_with("it names a folder, and no file\nlink\n"), "{said}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_file_may_have_any_name() {
    assert_eq!(shell(r"name=$(printf '\377'); echo 7 >$name; $0 check @$name"), "7 is prime\n");
}

#[test]
fn the_name_of_a_file_may_start_like_a_negative_number() {
    let folder = tempfile::tempdir().unwrap();
    let in_folder = |arguments: &[&str]| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_static-prime"));
        let output = command.args(arguments).current_dir(&folder).output().unwrap();
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
    };
    assert!(in_folder(&["verify", "-1.cert"]).contains(r#""-1.cert": cannot read it"#));
    in_folder(&["prove", "13", "-o", "-1.cert"]);
    assert_eq!(in_folder(&["verify", "-1.cert"]), "13 is prime\n");
}

/// That is the stack of the main thread on Windows.
#[cfg(unix)]
#[test]
fn the_deepest_formula_needs_no_more_than_1_mib_of_stack() {
    let formula = format!("12 + {}1{}", "(1|1&1<<0+0*".repeat(63), ")".repeat(63));
    for command in ["check", "factor", "prove", "field"] {
        let binary = env!("CARGO_BIN_EXE_static-prime");
        let arguments = ["-c", r#"ulimit -s 1024 && exec "$@""#, "sh", binary, command, &formula];
        let output = Command::new("sh").args(arguments).output().unwrap();
        assert!(output.status.success(), "{output:?}");
    }
}
