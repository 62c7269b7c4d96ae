//! The operators, through formulas in text. `check::equation` has them against `num_bigint`.

use super::from_text::evaluate_text;
use super::signed::Operator;
use std::format;
use std::string::{String, ToString};

fn value(text: &str) -> String {
    match evaluate_text(text) {
        Ok(n) => format!("{}{}", if n.negative { "-" } else { "" }, n.value),
        Err(error) => error.to_string(),
    }
}

#[test]
#[allow(clippy::precedence, clippy::identity_op)]
fn operators_are_those_of_rust() {
    macro_rules! compare {
        ($($formula:expr),+) => {
            $(assert_eq!(value(stringify!($formula)), ($formula).to_string());)+
        };
    }
    compare!(1 | 6 & 12 << 1 + 2 * 3, 7 - 20 % 6 - 9, -12 / 4, -4 >> 2, -5 >> 2, -3 >> 9, 5 >> 2);
    assert!(value("7 / 2").contains("leaves a remainder"));
    assert_eq!([Operator::Shl, Operator::Add].map(Operator::takes_count), [true, false]);
}

#[test]
fn powers_go_to_the_limit_and_no_further() {
    assert_eq!(
        ["0^99999", "0^99998", "(-1)^99999", "2^16383 >> 16382"].map(value),
        ["0", "0", "-1", "2"]
    );
    for text in ["2^16384", "2^16385", "2^(2^64)"] {
        assert!(value(text).contains("over the limit"), "{text}");
    }
}

#[test]
fn a_blank_in_a_power_is_no_part_of_a_number() {
    for text in ["11 2^32+1", "2^1 0", "2**-1 0", "(1 + (3 4) * 2)^2", "2^(3 * (1 0))", "2^3^1 0"] {
        assert!(value(text).contains("for a product write `*`"), "{text}");
    }
    let kept = ["1 1 * 2 ^ 3", "2^3 * 1 0", "(1 0) + (2)^2", "2^(3) + (1 0)", "1 0 * (1 + 1)^2"];
    assert_eq!(kept.map(value), ["88", "80", "14", "18", "40"]);
}
