//! Digits: no panic, and whatever is read has the value that `num_bigint` reads.
#![no_main]

use num_bigint::BigUint;
use static_prime_core::Natural;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let digits =
        text.chars().filter(char::is_ascii_alphanumeric).collect::<String>().to_lowercase();
    for (read, default_radix) in [(text.parse(), 10), (Natural::from_hex(text), 16)] {
        let (digits, radix) = match digits.split_at_checked(2) {
            Some(("0x", hex)) => (hex, 16),
            Some(("0o", octal)) if default_radix == 10 => (octal, 8),
            Some(("0b", binary)) if default_radix == 10 => (binary, 2),
            _ => (&*digits, default_radix),
        };
        match read {
            Ok(n) => assert_eq!(
                n.to_string(),
                BigUint::parse_bytes(digits.as_bytes(), radix).unwrap().to_string()
            ),
            Err(error) => assert!(!error.to_string().is_empty()),
        }
    }
});
