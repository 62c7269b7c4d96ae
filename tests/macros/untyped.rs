//! Expressions that Rust would compute in `i32`. The expected values are written out.

use static_prime::{assert_prime, prime, prime_limbs};

const K: u32 = 30;

macro_rules! proth {
    ($k:expr) => {
        (3 << $k) + 1
    };
}

assert_prime!((3 << K) + 1, bits = 32, two_adicity = K);
assert_prime!(
    2.pow(K + 1) - 1,
    bits = ((1 << K << K) >> (2 * K - 5)) - 1,
    factors = [2, 3, 7, 11, 31, 151, 331]
);

#[test]
fn arithmetic_gets_its_exact_value() {
    assert_eq!(prime_limbs!((3 << K) + 1), [3221225473]);
    assert_eq!(prime_limbs!((1 << (2 * K + 1)) - 1), [2305843009213693951]);
    assert_eq!(prime_limbs!({ (1 << K << 100) - 5 }), [u64::MAX - 4, u64::MAX, 3]);
    assert_eq!(prime_limbs!(-1 + (1 << <u8>::BITS as usize * 4 - 1)), [2147483647]);
    assert_eq!(prime_limbs!(le_limbs = [(1 << (K + 34)) - 59, 0]), [u64::MAX - 58]);
    assert_eq!(prime_limbs!(le_bytes = [(1 << K) >> K; 2]), [257]);
}

#[test]
fn other_expressions_are_computed_in_full() {
    assert_eq!(prime_limbs!(proth!(K)), [3221225473]);
    assert_eq!(prime_limbs!(if K > 1 { (1 << 61) - 1 } else { 4 }), [2305843009213693951]);
    assert_eq!(prime_limbs!([4, 3221225473][1]), [3221225473]);
    assert_eq!(prime_limbs!(((3 << K) + 2) & !2 | 1), [3221225473]);
}

#[test]
fn options_get_their_exact_value() {
    const P: u64 = 0xFFFF_FFFF_0000_0001;
    // In `i32` the generator would be 7 - 7 = 0.
    assert_eq!(prime!(P, generator = 7 - ((28 << K) >> 32) + 7 * ((4 << K) >> 32)), P);
    assert_eq!(prime!(P, factors = [2, 3, 5, 17, 257, ((1 << K << K) >> 44) + 1]), P);
}

#[test]
fn a_type_keeps_the_value_that_rust_gives() {
    const WRAPPED: u32 = prime!((47 << (K - 3)) + 1);
    const WIDE: u64 = prime!(proth!(K));
    assert_eq!((WRAPPED, WIDE), (2013265921, 3221225473));
    assert_eq!(prime_limbs!((47u32 << (K - 3)) + 1), [2013265921]);
    assert_eq!(prime_limbs!((1 << (K + 97)) - 1u128), [u64::MAX, u64::MAX >> 1]);
    assert_eq!(prime_limbs!(i128::MAX >> K << K | i128::MAX), [u64::MAX, u64::MAX >> 1]);
}

#[test]
#[allow(clippy::unnecessary_cast)]
fn prime_without_an_expected_type_is_exact_too() {
    assert_eq!(prime!((3 << K) + 1) as u64, 3221225473);
    assert_eq!(prime!(((2 << K) + 1) / 3).to_string(), "715827883");
}

#[test]
fn arithmetic_inside_an_expression_keeps_a_value_that_is_right() {
    const SIGNED: i32 = -1;
    const fn same(n: u32) -> u32 {
        n
    }
    assert_eq!(prime_limbs!(((1 << K) + 3) as u64), [1073741827]);
    assert_eq!(prime_limbs!(same((47 << (K - 3)) + 1)), [2013265921]);
    assert_eq!(prime_limbs!(SIGNED & !(1 << 31)), [2147483647]);
    assert_eq!(prime_limbs!(((1 << K) + 7) as u8), [7]);
    assert_eq!(
        prime_limbs!(match 1 << K {
            0 => 4,
            n => n + 3,
        }),
        [1073741827]
    );
}

/// R is 2^64, as for a literal. R^2 is from PARI/GP.
#[test]
fn the_default_type_gives_an_operand_no_width() {
    assert_prime!(if K > 1 { 0x78000001 } else { 4 }, r2 = 663890614);
    assert_prime!(each = static_prime::primes!(0x78000001.., first = 1), r2 = 663890614);
    assert_eq!(prime_limbs!([0x78000001][0], inv = 0xc7c0000077ffffff), [0x78000001]);
}

#[forbid(overflowing_literals, arithmetic_overflow)]
#[test]
fn no_lint_needs_to_be_allowed() {
    macro_rules! huge {
        () => {
            0xffff_ffff_ffff_ffff_ffff_ffff_ffff_ff61
        };
    }
    macro_rules! same {
        ($n:expr) => {
            $n
        };
    }
    macro_rules! negating {
        () => {
            -1 + (1 << 13)
        };
    }
    const HUGE: u128 = prime!(huge!());
    const WITH_OPTION: u128 = prime!(huge!(), bits = 128);
    const SIGNED: i64 = prime!(negating!(), bits = 13);
    assert_eq!(
        (WITH_OPTION, SIGNED, prime!(negating!()), prime_limbs!(negating!())),
        (HUGE, 8191, 8191, [8191])
    );
    assert_eq!((HUGE, prime!(same!(3 - 10 + 14)), prime!(same!(-1 + 8))), (u128::MAX - 158, 7, 7));
    assert_eq!(prime_limbs!(same!(3 - 10 + (1 << 61) + 6)), [(1 << 61) - 1]);
    assert_eq!(prime_limbs!(same!(i128::MAX), non_residue = same!(-1)), [u64::MAX, u64::MAX >> 1]);
}
