//! Lists and numbers as they are pasted.

use crate::binary::{finish, run, start};
use crate::support::sieve;

const SMALL: &str = "2 is prime\n3 is prime\n5 is prime\n7 is prime";

const LISTS: [&str; 11] = [
    "2, 3, 5, 7",
    "[2,3,5,7]",
    "[\"2\", \"3\",\n \"5\", \"7\"]\n",
    "{2u, 3UL, 5LL, 7n,};",
    "('2', '3'); ('5',) ('7')",
    "((2, 3), (5, 7))",
    "[[2][3]] `5`;7",
    "2u8 3_i32 5L 7usize",
    "2,(1<<2)-1,(5),2^3-1",
    "2\t3\r\n5 7",
    "2\n3\n5\n7\n",
];

#[test]
fn a_list_is_the_same_in_an_argument_a_file_and_stdin() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let at_file = format!("@{}", file.path().display());
    for list in LISTS.into_iter().chain(["2\x003\x005\x007\0", "2\x0003\x005\x007"]) {
        std::fs::write(&file, list).unwrap();
        run(&["check", "--list", &at_file]).prints(0, SMALL);
        finish(start(&["check", "--list"]), list).prints(0, SMALL);
    }
    for list in LISTS {
        run(&["check", "--list", list]).prints(0, SMALL);
    }
    run(&["factor", "--list", "[12]"]).prints(0, "12: 2^2 * 3");
    run(&["check", "--hex", "--list", "[0d:01,", "ffULL]"])
        .prints(1, "0xd01 is prime\n0xff is not prime: 3 divides it");
    run(&["check", "--list", "2, x, 3"]).fails(2, r#""x": `x` at position 1"#);
    run(&["check", "--list", "[]"]).fails(2, "no number was given");
}

#[test]
fn without_the_flag_each_note_and_error_names_it() {
    for list in LISTS {
        let said = run(&["check", list]).stderr;
        assert!(said.contains("; for a list, pass `--list`"), "{list}: {said}");
    }
    for input in ["157 163", "2, 3", "7 -2", "2\x003\x005\0", "7\x0011\0", "11\x0013"] {
        let said = finish(start(&["check"]), input);
        assert!(said.stderr.contains("`--list`"), "{said:?}");
        assert_eq!(said.stdout.is_empty(), said.status == 2, "{said:?}");
    }
    finish(start(&["check"]), "2\x003\x005\0").fails(2, "NUL stands between its digits");
    run(&["prove", "2, 3"]).fails(2, "only `check` and `factor` take a list");
}

#[test]
fn a_table_of_primes_gets_an_answer_for_each() {
    let primes: Vec<_> =
        sieve(7920).iter().enumerate().filter(|it| *it.1).map(|(n, _)| n.to_string()).collect();
    let answers: Vec<_> = primes.iter().map(|p| format!("{p} is prime")).collect();
    assert_eq!(primes.len(), 1000);
    let rows: Vec<_> = primes.chunks(10).map(|row| row.join(" ")).collect();
    finish(start(&["check"]), rows.join("\n")).prints(0, &answers.join("\n"));
    let json = format!("[{}]", vec![primes.join(","); 300].join(","));
    finish(start(&["check", "--list"]), json).prints(0, &vec![answers.join("\n"); 300].join("\n"));
}

#[test]
fn a_number_may_have_a_suffix_and_apostrophes() {
    for number in
        ["65537u64", "65_537_u32", "65537ULL", "65537L", "65537n", "65'537", "(1ULL << 16) + 1ul"]
    {
        run(&["check", number]).prints(0, "65537 is prime");
        finish(start(&["factor"]), number).prints(0, "65537: 65537");
    }
    run(&["check", "0x1'0001i32"]).prints(0, "0x10001 is prime");
    finish(start(&["factor"]), "4u8 6u8").prints(0, "4: 2^2\n6: 2 * 3");
    for (number, cause) in [
        ("7u7", "`u` at position 2"),
        ("7u64 + x", "`x` at position 8"),
        ("7'", "position 2"),
        ("u64", "position 1"),
    ] {
        run(&["check", number]).fails(2, cause);
    }
}

#[test]
fn an_exponent_is_shown_as_a_power_of_ten() {
    for (number, power) in
        [("1e9+7", "`10^9`"), (" 1e9", "`10^9`"), ("1e9", "`10^9`"), ("3E+12 - 1", "`3*10^12`")]
    {
        let said = run(&["check", number]);
        said.fails(2, power);
        assert!(!said.stderr.contains("0x"), "{said:?}");
    }
    run(&["check", "10^9+7"]).prints(0, "1000000007 is prime");
    run(&["check", "1e9f"]).fails(2, "pass `--hex`");
}

#[test]
fn a_number_may_start_with_a_minus_sign() {
    run(&["factor", "-1 + 2^5", "-(1 - 8)", "--timeout", "9"]).prints(0, "31: 31\n7: 7");
    run(&["prove", "-1 + 2^61"]).prints(0, "2305843009213693951");
    run(&["check", "-0x3"]).fails(2, "-3 is negative");
    run(&["check", "-1", "-x"]).fails(2, "unexpected argument");
    let [negative, congruent] = ["-0x3", "14"].map(|it| run(&["field", "17", "--generator", it]));
    negative.prints(0, congruent.stdout.trim_end());
}

#[test]
fn comments_are_skipped() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("list");
    let list = "# Size: (3 bit) \\\r\n2 # 4\n3\t#6\n  # 8\n5 7\n";
    let at_file = format!("@{}", file.display());
    finish(start(&["check"]), list).prints(0, SMALL);
    finish(start(&["check"]), &b"2 3 5 7 # caf\xe9"[..]).prints(0, SMALL);
    for list in [list, "// 4\n[2, 3, // 6\n5, 7] # 8"] {
        std::fs::write(&file, list).unwrap();
        run(&["check", "--list", &at_file]).prints(0, SMALL);
        run(&["check", "--list", list]).prints(0, SMALL);
        finish(start(&["check", "--list"]), list).prints(0, SMALL);
    }
    let long = format!("2 3 # {}\n5 7", "4 ".repeat(1 << 20));
    finish(start(&["check", "--list"]), long).prints(0, SMALL);
    std::fs::write(&file, "# M61\n2^61 - 1 # Pervushin\n").unwrap();
    run(&["check", &at_file]).prints(0, "2305843009213693951 is prime");
    for formula in ["13# + 1", "23 // 2"] {
        run(&["check", formula]).fails(2, "position");
        finish(start(&["check"]), formula).fails(2, "position");
    }
}

#[test]
fn the_pieces_of_a_formula_in_a_list_get_no_verdicts() {
    for formula in ["2^255 - 19", "2^255- 19", "3 * 5"] {
        run(&["check", "--list", formula]).fails(2, "write a formula without it");
        let lines = finish(start(&["check", "--list"]), format!("2\n{formula}\n3"));
        assert_eq!((lines.status, &*lines.stdout), (2, "2 is prime\n3 is prime\n"));
        assert!(lines.stderr.contains("line 2") && !lines.stderr.contains("quotes"), "{lines:?}");
    }
}

#[test]
fn nul_parts_the_digits_of_a_hex_list() {
    let folder = tempfile::tempdir().unwrap();
    let (file, both) = (folder.path().join("list"), "0x2 is prime\n0xb is prime");
    std::fs::write(&file, "2\0b\0").unwrap();
    finish(start(&["check", "--list", "--hex"]), "2\0b\0").prints(0, both);
    run(&["check", "--list", "--hex", &format!("@{}", file.display())]).prints(0, both);
}

#[test]
fn thousands_separators_are_to_be_dropped() {
    for command in ["check", "factor", "prove"] {
        let refused = run(&[command, "12,289"]);
        refused.fails(2, r#"drop the commas: "12289""#);
        assert!(!refused.stderr.contains("--list"), "{refused:?}");
    }
    run(&["check", "12289"]).prints(0, "12289 is prime");
    let both = "3 is prime\n131 is prime\n";
    for listed in [run(&["check", "--list", "3,131"]), finish(start(&["check", "--list"]), "3,131")]
    {
        assert_eq!((listed.status, &*listed.stdout), (0, both));
        assert!(listed.stderr.contains(r#"drop the commas: "3131""#), "{listed:?}");
    }
    for list in ["3, 131", "[3,131]"] {
        run(&["check", "--list", list]).prints(0, both.trim_end());
    }
}
