//! A value at run time is input: a bad one gets a panic that names the cause.

use crate::support::panics::panics_with;
use static_prime::runtime_assert_prime;

#[test]
fn a_text_that_is_no_number_is_refused() {
    for (text, cause) in [
        (String::new(), "no digits"),
        ("12x".into(), "at position 3"),
        ("9".repeat(5000), "over the limit of 16,384 bits"),
        (" ".repeat(50_000_000), "the limit is 32,768"),
    ] {
        panics_with(cause, || runtime_assert_prime!(text));
        panics_with(cause, || runtime_assert_prime!(dec = text));
        panics_with(cause, || runtime_assert_prime!(13, in_field = [1 == (hex = text)]));
    }
    let (formula, negative) = ("(".repeat(2000), "2 - 9".to_string());
    panics_with("64 levels", || runtime_assert_prime!(formula));
    panics_with("-7 is negative", || runtime_assert_prime!(negative));
}

#[test]
fn an_empty_or_overlong_list_is_refused() {
    let (empty, long) = (Vec::<u64>::new(), vec![1u64; 10_000_000]);
    panics_with("the list after `each` is empty", || runtime_assert_prime!(each = empty));
    panics_with("the list after `each` is empty", || runtime_assert_prime!(each = [3; 0]));
    panics_with("0 is not prime", || runtime_assert_prime!(le_limbs = empty));
    panics_with("a factor is missing", || runtime_assert_prime!(13, factors = empty));
    panics_with("the limit is 32,768", || runtime_assert_prime!(le_limbs = long));
    panics_with("16,384 bits", || runtime_assert_prime!(le_limbs = long[..257]));
    panics_with("the limit is 32,768", || runtime_assert_prime!(13, factors = long));
    panics_with("needs its order named", || runtime_assert_prime!(13, generator = empty));
    panics_with("at index 1: -3 is negative", || runtime_assert_prime!(each = vec![3i8, -3]));
}

#[test]
fn a_range_that_is_empty_or_huge_is_refused() {
    for (end, cause) in [
        (0, "this loop never runs"),
        (-1, "the index is a `usize`"),
        (1 << 31, "has 2147483648 iterations, and the limit is 16,777,216"),
        (i128::MAX, "the index is a `usize`"),
    ] {
        panics_with(cause, || {
            runtime_assert_prime!(
                13,
                in_field = [for i in 0..end {
                    i != -1
                }]
            );
        });
    }
}
