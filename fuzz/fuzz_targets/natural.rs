//! Digits: no panic, and whatever is read has the value that `num_bigint` reads.
#![no_main]

use num_bigint::BigUint;
use static_prime_core::Natural;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let digits =
        text.chars().filter(char::is_ascii_alphanumeric).collect::<String>().to_lowercase();
    for (read, default_radix) in [(text.parse(), 10), (Natural::from_hex(text), 16)] {
        let (digits, radix) =
            digits.strip_prefix("0x").map_or((&*digits, default_radix), |hex| (hex, 16));
        match read {
            Ok(n) => assert_eq!(
                n.to_string(),
                BigUint::parse_bytes(digits.as_bytes(), radix).unwrap().to_string()
            ),
            Err(error) => assert!(!error.to_string().is_empty()),
        }
    }
});
