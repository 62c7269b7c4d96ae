//! Formats that hold a number among other things.

use crate::outcome::{Outcome, bad_input};
use crate::pasted::without_comment;
use static_prime_core::__private::written::Origin;

#[derive(Clone, Copy)]
pub enum Foreign {
    Moduli,
    OpensslText,
    Pem,
    Der,
}

/// What openssl writes before a number.
const OPENSSL_LABELS: [&str; 14] = [
    "A",
    "B",
    "G",
    "P",
    "Q",
    "Prime",
    "prime",
    "prime1",
    "Order",
    "Cofactor",
    "Modulus",
    "modulus",
    "Field Type",
    "ASN1 OID",
];

const SEVENTH_COLUMN: &str = "awk '!/^#/ { print $7 }' FILE";
const FIRST_BLOCK: &str =
    r#"awk '/^ *[0-9a-f][0-9a-f](:|\r?$)/ { printf "%s", $1; n++; next } n { exit }' FILE"#;
const FIRST_LONG_INTEGER: &str = "awk -F: '/INTEGER/ && length($NF) > 16 { print $NF; exit }'";

impl Foreign {
    pub fn of_bytes(bytes: &[u8]) -> Option<Self> {
        (Origin::of_bytes(bytes, bytes.len()) == Origin::Der).then_some(Self::Der)
    }

    /// The format that a line shows, which no number or formula has.
    pub fn of_line(line: &str) -> Option<Self> {
        if is_heading_of_moduli(line) {
            return Some(Self::Moduli);
        }
        let line = without_comment(line, true).trim();
        let label =
            line.split_once(':').filter(|(_, rest)| rest.is_empty() || rest.starts_with(' '));
        if Origin::of_bytes(line.as_bytes(), 0) == Origin::Pem {
            Some(Self::Pem)
        } else if label.is_some_and(|(label, rest)| {
            OPENSSL_LABELS.contains(&label) || rest.starts_with(" (") && rest.contains(" bit")
        }) {
            Some(Self::OpensslText)
        } else {
            is_row_of_moduli(line).then_some(Self::Moduli)
        }
    }

    /// The format that a line shows if it is to be a whole number, and so cannot be a part of a
    /// block.
    pub fn of_lone_line(line: &str) -> Option<Self> {
        let bytes = without_comment(line, true)
            .trim()
            .strip_suffix(':')
            .map(|bytes| bytes.split(':').collect::<Vec<_>>());
        let is_wrapped = bytes.is_some_and(|bytes| {
            (bytes.len() >= 15 || line.starts_with(' '))
                && bytes.iter().all(|byte| byte.len() == 2 && is_hex(byte))
        });
        if is_wrapped { Some(Self::OpensslText) } else { Self::of_line(line) }
    }

    /// The error, with the shell line that the manual has for it.
    pub fn refuse<T>(self) -> Outcome<T> {
        let asn1 = |form| format!("openssl asn1parse {form}-in FILE | {FIRST_LONG_INTEGER}");
        let (name, number, line) = match self {
            Self::Moduli => ("OpenSSH's moduli", "the prime of each row", SEVENTH_COLUMN.into()),
            Self::OpensslText => {
                ("the text that openssl prints", "its first block of bytes", FIRST_BLOCK.into())
            }
            Self::Pem => ("PEM", "its first long integer", asn1("")),
            Self::Der => ("DER", "its first long integer", asn1("-inform DER ")),
        };
        Err(bad_input(format!(
            "this looks like {name}; to check {number}, run\n  {line} | static-prime check --hex"
        )))
    }
}

fn is_hex(word: &str) -> bool {
    word.bytes().all(|byte| byte.is_ascii_hexdigit())
}

/// Whether a line is one of the comments that OpenSSH's moduli start with.
fn is_heading_of_moduli(line: &str) -> bool {
    line.trim().strip_prefix('#').is_some_and(|comment| {
        comment.contains("$OpenBSD: moduli") || comment.trim_start().starts_with("Time Type Tests")
    })
}

/// Whether a line is of OpenSSH's moduli, where a row has a time, five small numbers and the prime.
fn is_row_of_moduli(line: &str) -> bool {
    let is_decimal = |word: &&str, lens: std::ops::RangeInclusive<usize>| {
        lens.contains(&word.len()) && word.bytes().all(|byte| byte.is_ascii_digit())
    };
    let words: Vec<_> = line.split_whitespace().take(8).collect();
    let [time, small @ .., prime] = &words[..] else { return false };
    let has_small = small.len() == 5 && small.iter().all(|word| is_decimal(word, 1..=5));
    is_decimal(time, 14..=14) && has_small && prime.len() > 20 && is_hex(prime)
}
