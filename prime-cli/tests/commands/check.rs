use crate::binary::{finish, run, start};
use crate::support::{PSI_13, sieve};
use std::fs;

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

#[test]
fn lines_of_stdin_get_the_verdicts_of_a_sieve() {
    let is_prime = sieve(2000);
    let verdict = |n: usize| match (2..n).find(|d| n % d == 0) {
        _ if is_prime[n] => format!("{n} is prime"),
        least => format!("{n} is not prime: {} divides it", least.unwrap()),
    };
    let (input, expected): (Vec<_>, Vec<_>) =
        (2..2000).map(|n| (n.to_string(), verdict(n))).unzip();
    finish(start(&["check"]), input.join("\n")).prints(1, &expected.join("\n"));
}

#[test]
fn numbers_are_spelled_and_judged_as_in_the_macros() {
    run(&["check", "65_537", "0x10001", "2**16 + 1"])
        .prints(0, "65537 is prime\n0x10001 is prime\n65537 is prime");
    run(&["check", "--hex", "01:00 01"]).prints(0, "0x10001 is prime");
    run(&["check", "2^127 - 1"]).prints(0, &format!("{} is a probable prime", i128::MAX));
    run(&["check", "1", "2"])
        .prints(1, "1 is not prime: it is a unit, and primes start at 2\n2 is prime");
    run(&["check", &PSI_13.to_string()])
        .prints(1, &format!("{PSI_13} is not prime: 1287836182261 divides it"));
    assert!(
        run(&["check", "(2^127 - 1) * (2^521 - 1)"])
            .stdout
            .ends_with("is a Miller-Rabin witness\n")
    );
}

#[test]
fn bad_arguments_get_a_cause_and_no_verdict() {
    run(&["check", "2^255", "-", "19"]).fails(2, "a formula with spaces needs quotes");
    run(&["check", "-7"]).fails(2, "-7 is negative");
    run(&["check", "fffffffb"]).fails(2, "pass `--hex`");
    run(&["check", "2^16384"]).fails(2, "over the limit of 16,384 bits");
    run(&["check", "7\x1b[2J"]).fails(2, r#""7\u{1b}[2J": U+001B at position 2 is not a digit"#);
    run(&["check", "@no such file"]).fails(2, r#""no such file": cannot read it"#);
    run(&["check"]).fails(2, "no number was given");
}

#[test]
fn stdin_may_be_saved_in_any_way() {
    let text = "\u{feff}7\r\n\r\n 11 \r13";
    for input in [text.into(), utf16(text, u16::to_le_bytes), utf16(&text[3..], u16::to_be_bytes)] {
        finish(start(&["check"]), input).prints(0, "7 is prime\n11 is prime\n13 is prime");
    }
    let mixed = finish(start(&["check"]), "9\n\nx\n7\n");
    assert_eq!((mixed.status, &*mixed.stdout), (2, "9 is not prime: 3 divides it\n7 is prime\n"));
    assert_eq!(mixed.stderr, "error: line 3: `x` at position 1 is not a digit\n");
    finish(start(&["check"]), vec![b'1'; 3 << 20])
        .fails(2, "line 1: it is over the limit of 1 MiB");
}

#[test]
fn a_file_may_be_saved_as_a_certificate_may() {
    let folder = tempfile::tempdir().unwrap();
    let check = |contents: &[u8]| {
        fs::write(folder.path().join("n"), contents).unwrap();
        run(&["check", &format!("@{}", folder.path().join("n").display())])
    };
    for text in ["65537", "\u{feff}2^16 + 1\r\n", "655\\\r\n37\n", "%1 = \x1b[0;32m65537\x1b[0m;\n"]
    {
        for contents in [text.into(), utf16(text, u16::to_le_bytes), utf16(text, u16::to_be_bytes)]
        {
            check(&contents).prints(0, "65537 is prime");
        }
    }
    assert!(check(b"13\n17\n").stderr.contains("its lines are read as one number"));
    check(b"").fails(2, "the text has no digits");
    check(b"\x9c\xff").fails(2, "not text in UTF-8 or UTF-16");
}

#[test]
fn a_closed_pipe_is_no_error_and_hides_no_verdict() {
    for (arguments, input, status) in [
        (&["check"][..], "7\n", 0),
        (&["check"], "9\n", 1),
        (&["find", "--bits=64", "--count=1000000"], "", 0),
    ] {
        let mut child = start(arguments);
        drop(child.stdout.take());
        finish(child, input.repeat(100_000)).prints(status, "");
    }
}
