use crate::support::{self, natural, rng};
use num_bigint::BigUint;
use rand::RngExt;
use static_prime::{Certificate, Natural, Progress, ProveError, prove, prove_with_progress};

/// A certificate as PARI/GP 2.15 printed it. Users store such files, so this one must always open.
const STORED: &str = include_str!("../data/curve25519.cert");

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn a_stored_certificate_verifies_and_prints_as_it_was() {
    let certificate: Certificate = STORED.parse().unwrap();
    assert_eq!(certificate.verify(), Ok(()));
    assert_eq!(certificate.number(), natural(&((BigUint::from(1u8) << 255) - 19u8)));
    assert_eq!(certificate.to_string(), STORED.trim());
}

#[test]
fn files_are_read_as_people_save_them() {
    let wrapped = |ending| {
        STORED
            .trim()
            .as_bytes()
            .chunks(61)
            .map(|line| String::from_utf8_lossy(line) + ending)
            .collect::<String>()
    };
    let texts = [
        STORED.into(),
        format!("%12 = {};\n", STORED.trim()),
        format!("\x1b[0;31m%1 = \x1b[0m\x1b[0;35m{}\x1b[0m\n", STORED.trim()),
        wrapped("\n"),
        wrapped("\r\n  "),
        wrapped("\\\r\n"),
    ];
    for text in texts.iter().flat_map(|text: &String| [text.clone(), format!("\u{feff}{text}")]) {
        for bytes in
            [utf16(&text, u16::to_le_bytes), utf16(&text, u16::to_be_bytes), text.into_bytes()]
        {
            assert_eq!(Certificate::from_bytes(&bytes), STORED.parse());
        }
    }
}

#[test]
fn other_files_are_refused_with_the_cause() {
    let (nested, huge_number) = ("[".repeat(100_000), format!("[[\n{}", "9".repeat(1234)));
    let oversized = vec![b' '; Certificate::MAX_BYTES + 1];
    let half_character = &utf16("101", u16::to_le_bytes)[..5];
    for (bytes, cause) in [
        (&b" \r\n"[..], "the text is empty; gp leaves an empty file when its stack overflows"),
        (b"\x1b[0m", "the text is empty"),
        (b"0\n", "`primecert` prints for a number that is not prime"),
        (b"18446744073709551629", "only below 2^64"),
        (b"[]", "line 1, column 2: expected the `[` of a step, found `]`"),
        (b"[[-7, 1, 1, 1, [1, 1]]]", "column 3: expected a number, found `-`"),
        (
            b"[[7, 1, 1, 1,\n [1, 1, 1]]]",
            "line 2, column 7: expected the `]` of a point, found `,`",
        ),
        (b"101; 103", "expected the end of the text, found `1`"),
        (b"[170141183460469231731687303715884105727, [2, 3, 7]]", "an N-1 certificate"),
        (b"[PRIMO - Primality Certificate]\nFormat=4", "a Primo certificate"),
        (b"== ID:B1 ==\n\nPRIMO 1.0.0 - Primality Certificate\n\nN = 7", "a Primo certificate"),
        (b"From Coqprime Require Import PocklingtonRefl.", "a Pocklington proof"),
        (b"theorem p : Nat.Prime 101 := by pock% [2; 3]", "a Pocklington proof"),
        (b"[MPU - Primality Certificate]", "a Math::Prime::Util certificate"),
        (b"[1]\n N = 1180591620717411303449", "the report of `primecertexport`"),
        (b"\x89PNG", "not text"),
        (half_character, "truncated"),
        (nested.as_bytes(), "line 1, column 3: nested too deeply"),
        (huge_number.as_bytes(), "line 2, column 1: the number is over the limit of 4,096 bits"),
        (&oversized, "over the limit of 1 MiB"),
    ] {
        let message = Certificate::from_bytes(bytes).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
    for len in 1..STORED.trim().len() {
        let message = STORED[..len].parse::<Certificate>().unwrap_err().to_string();
        assert!(message.contains("truncated"), "{message}");
    }
}

#[test]
fn a_changed_digit_never_proves_another_number() {
    let (original, rng) = (STORED.parse::<Certificate>().unwrap(), &mut rng(16));
    let mut refused = 0;
    for _ in 0..150 {
        let mut bytes = STORED.as_bytes().to_vec();
        bytes[rng.random_range(..STORED.len())] = rng.random_range(b'0'..=b'9');
        match Certificate::from_bytes(&bytes) {
            Ok(changed) if changed.verify().is_ok() => {
                assert_eq!(changed.number(), original.number());
            }
            _ => refused += 1,
        }
    }
    // A curve with a = 0 has only six orders, so another point can happen to serve.
    assert!(refused > 100);
}

#[test]
fn proves_primes_the_same_way_every_time() {
    let rng = &mut rng(17);
    for bits in [2, 64, 65, 66, 82, 96, 128, 129, 192, 256, 320] {
        let p = natural(&support::random_prime(bits, rng));
        let certificate = prove(&p).unwrap();
        assert_eq!((certificate.verify(), certificate.number()), (Ok(()), p.clone()));
        assert_eq!(certificate.to_string().parse().ok(), prove(&p).ok());
    }
}

#[test]
fn proves_nothing_else() {
    for n in [0, 1, 91, support::PSI_13, u128::MAX] {
        assert_eq!(prove(&Natural::from(n)), Err(ProveError::NotPrime));
    }
    assert_eq!(prove(&natural(&((BigUint::from(1u8) << 2203) - 1u8))), Err(ProveError::TooLarge));
}

#[test]
fn progress_goes_through_the_stages() {
    let mut seen = Vec::new();
    prove_with_progress(&Natural::from(u128::MAX - 158), |progress| seen.push(progress)).unwrap();
    assert!(matches!(
        seen[..],
        [
            Progress::Descending { bits: 128, .. },
            ..,
            Progress::Constructing { step, steps, .. },
            Progress::Verifying
        ] if step == steps
    ));
}

#[test]
fn a_foreign_format_is_told_which_one_is_read() {
    for text in [
        "ecpp certificate, 2 steps\nn = 1180591620717411303449",
        "From Coqprime Require Import PocklingtonRefl.",
        "theorem prime_101 : Nat.Prime 101 := by norm_num",
        "{\"n\": 101}",
        "[[[101]]]",
        "\x1b[101",
    ] {
        let message = text.parse::<Certificate>().unwrap_err().to_string();
        assert!(message.contains("PARI/GP's `primecert(N)` prints"), "{message}");
    }
}

#[test]
fn a_certificate_may_be_assigned_to_a_name() {
    for name in ["c = ", "cert_1=", " N =\n", "%1 = c = "] {
        let assigned = format!("{name}{};\n", STORED.trim()).parse::<Certificate>();
        assert_eq!(assigned.unwrap().to_string(), STORED.trim());
    }
}
