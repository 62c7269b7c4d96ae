//! Certificates: no panic, a round trip, and nothing but primes verifies.
#![no_main]

use static_prime_core::Certificate;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    match Certificate::from_bytes(bytes) {
        Ok(certificate) => {
            assert_eq!(certificate.to_string().parse().as_ref(), Ok(&certificate));
            assert!(certificate.verify().is_err() || certificate.number().is_prime());
        }
        Err(error) => assert!(!error.to_string().is_empty()),
    }
});
