//! Digits are never joined or parted in silence.

use crate::binary::{Run, finish, run, start};
use crate::support::{is_prime, random_prime, rng};
use rand::RngExt;
use std::io::{BufRead, BufReader, Write};

fn piped(arguments: &[&str], input: &str) -> Run {
    finish(start(arguments), input)
}

#[test]
fn decimal_numbers_on_a_line_of_stdin_are_a_list() {
    for input in ["15 49", " 15\t 49 \r\n", "+15 +49", "1_5\u{a0}0049", "\u{feff}15\n49"] {
        piped(&["check"], input)
            .prints(1, "15 is not prime: 3 divides it\n49 is not prime: 7 divides it");
        piped(&["factor"], input).prints(0, "15: 3 * 5\n49: 7^2");
    }
    piped(&["factor"], "26\t101\n1009 101\n7  101")
        .prints(0, "26: 2 * 13\n101: 101\n1009: 1009\n101: 101\n7: 7\n101: 101");
    piped(&["factor"], "2^4 + 1\n15 - 3\n12\\\n34\n")
        .prints(0, "17: 17\n12: 2^2 * 3\n1234: 2 * 617");
    piped(&["check"], "12\\\n").fails(2, "ends inside a number");
}

#[test]
fn what_stays_one_number_and_could_be_a_list_gets_a_note() {
    let folder = tempfile::tempdir().unwrap();
    let file = |text: &str| {
        let path = folder.path().join(text.len().to_string());
        std::fs::write(&path, text).unwrap();
        format!("@{}", path.display())
    };
    for (joined, result, words) in [
        (
            piped(&["check"], "7\n1 000 003"),
            "7 is prime\n1000003 is prime",
            "line 2: its groups of digits",
        ),
        (piped(&["factor"], "101 103"), "101103: 3 * 67 * 503", "groups of digits"),
        (piped(&["factor"], "12 +15"), "27: 3^3", "its terms"),
        (piped(&["factor"], "2 * 1 0"), "20: 2^2 * 5", "groups of digits"),
        (piped(&["check", "--hex"], "01 01"), "0x101 is prime", "groups of digits"),
        (run(&["factor", "12 15"]), "3^5 * 5", "\"12 15\": its groups of digits"),
        (run(&["prove", "1 3"]), "13", "groups of digits"),
        (run(&["factor", &file("1 2\n2 3\n")]), "1223", "its lines"),
        (run(&["factor", "--hex", &file("01:00\n00:01\n")]), "97 * 257 * 673", "its lines"),
    ] {
        assert_eq!((joined.status, joined.stdout.trim_end()), (0, result));
        assert!(joined.stderr.starts_with("note: ") && joined.stderr.contains(words), "{joined:?}");
    }
    run(&["check", "--hex", &file("    01:\n    00:01\n")]).prints(0, "0x10001 is prime");
}

#[test]
fn factor_takes_several_numbers_and_goes_on() {
    run(&["factor", "+12"]).prints(0, "2^2 * 3");
    run(&["factor", "1", "0x10", "2^64 + 1"])
        .prints(0, "1: 1\n16: 2^4\n18446744073709551617: 274177 * 67280421310721");
    let mixed = piped(&["factor"], "6 0\nx\n10");
    assert_eq!((mixed.status, &*mixed.stdout), (2, "6: 2 * 3\n10: 2 * 5\n"));
    assert!(mixed.stderr.contains("0 has no factorization") && mixed.stderr.contains("line 2: "));
    let zero = run(&["factor", "4", "0", "6"]);
    assert_eq!((zero.status, &*zero.stdout), (2, "4: 2^2\n6: 2 * 3\n"));
    run(&["factor", "2^4", "-", "1"]).fails(2, "needs quotes");
    run(&["check", "11 2^32+1"]).fails(2, "for a product write `*`");
}

/// In binary a word takes the long way, through the check of the macros.
#[test]
fn words_get_the_verdicts_of_the_macros_and_their_true_factors() {
    let rng = &mut rng(32);
    let mut numbers: Vec<u64> =
        (0..600).map(|index| rng.random::<u64>() >> (index % 62) | 2).collect();
    for bits in 11..=32 {
        let [p, q] = [bits, 64 - bits].map(|bits| u64::try_from(random_prime(bits, rng)).unwrap());
        numbers.extend([p * p, p * q, q, (p * p).saturating_mul(1531)]);
    }
    let lines =
        |spell: fn(&u64) -> String| numbers.iter().map(spell).collect::<Vec<_>>().join("\n");
    let short = piped(&["check"], &lines(u64::to_string));
    let long = piped(&["check"], &lines(|n| format!("{n:#b}")));
    let products = piped(&["factor"], &lines(u64::to_string));
    for (index, n) in numbers.iter().enumerate() {
        let [short, long, product] =
            [&short, &long, &products].map(|run| run.stdout.lines().nth(index).unwrap());
        assert_eq!(short, long.replace(&format!("{n:#b}"), &n.to_string()));
        let powers = product.strip_prefix(&format!("{n}: ")).unwrap().split(" * ");
        let powers = powers.map(|power| power.split_once('^').unwrap_or((power, "1")));
        let primes: Vec<u64> = powers
            .flat_map(|(prime, count)| vec![prime.parse().unwrap(); count.parse().unwrap()])
            .collect();
        assert!(
            primes.iter().product::<u64>() == *n
                && primes.is_sorted()
                && primes.iter().all(|&p| is_prime(p)),
            "{product}"
        );
    }
    piped(&["check"], "0xff\n0x1\n0")
        .prints(1, &run(&["check", "0xff * 1", "0b1", "0b0"]).stdout.trim_end().replace("0b", ""));
}

#[test]
fn a_list_on_one_line_has_no_limit() {
    let line = "101 103 ".repeat(400_000);
    let all = piped(&["factor"], &format!("{line}\n1 009"));
    assert_eq!(all.stdout, "101: 101\n103: 103\n".repeat(400_000) + "1009: 1009\n");
}

#[test]
fn each_answer_comes_before_the_next_line_is_read() {
    let mut child = start(&["factor"]);
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let mut answers = BufReader::new(stdout).lines();
    for (line, answer) in [("6\n", "6: 2 * 3"), ("2^3\r", "8: 2^3"), ("\n9\n", "9: 3^2")] {
        stdin.write_all(line.as_bytes()).unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), answer);
    }
    drop(stdin);
    assert!(child.wait().unwrap().success());
}

#[cfg(target_os = "linux")]
#[test]
fn memory_stays_flat_and_words_start_no_thread() {
    let mut child = start(&["factor"]);
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let mut answers = BufReader::new(stdout).split(b'\n');
    let million = "1048576\n".repeat(1_000_000);
    let mut status_after = |millions: usize| {
        std::thread::scope(|scope| {
            scope
                .spawn(|| (0..millions).for_each(|_| stdin.write_all(million.as_bytes()).unwrap()));
            assert_eq!(answers.nth(millions * 1_000_000 - 1).unwrap().unwrap(), b"1048576: 2^20");
        });
        let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
        let field = |name| {
            status
                .split_once(name)
                .unwrap()
                .1
                .split_whitespace()
                .next()
                .unwrap()
                .parse::<u64>()
                .unwrap()
        };
        (field("VmHWM:"), field("Threads:"))
    };
    let ((first_kib, _), (last_kib, threads)) = (status_after(1), status_after(2));
    assert!(last_kib < first_kib + 1024 && threads == 1, "{first_kib}, {last_kib}, {threads}");
    drop(stdin);
    assert!(child.wait().unwrap().success());
}
