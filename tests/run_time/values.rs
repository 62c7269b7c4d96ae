//! What a call takes, and how often it evaluates that.

use crate::support::panics::{panic_of, panics_with};
use static_prime::runtime_assert_prime;
use std::cell::Cell;
use std::rc::Rc;

#[test]
fn lists_and_texts_are_borrowed_from_any_container() {
    let (limbs, bytes) = (vec![u64::MAX - 4, u64::MAX, 3], Box::new([0x0du8, 0x01]));
    let (text, primes) = (String::from("2^130 - 5"), Rc::new(vec![53u8, 97, 193]));
    let (one, factors) = (vec![1u64, 0, 0], vec![2u16, 13]);
    runtime_assert_prime!(le_limbs = limbs, equals = (dec = POLY.to_string()));
    runtime_assert_prime!(le_limbs = limbs[..], bits = 130, in_field = [one == 1, &one[..1] == 1]);
    runtime_assert_prime!(be_bytes = bytes, factors = factors, generator = [3]);
    runtime_assert_prime!(text, bits = text.len() + 121);
    runtime_assert_prime!(each = primes, one_mod = primes.first().unwrap() - 49);
    runtime_assert_prime!(each = ["2^13 - 1".to_string(), text.clone()]);
    assert_eq!((limbs.len(), bytes.len(), one.len(), factors.len()), (3, 2, 3, 2));
    panics_with("is not prime", || runtime_assert_prime!(le_limbs = limbs[1..]));
    panics_with("at index 1: 97 has 7 bits", || runtime_assert_prime!(each = primes, bits = 6));
}

const POLY: &str = "1361129467683753853853498429727072845819";

struct Zn<const M: u32>(u32);

impl<const M: u32> Zn<M> {
    const HALF: u32 = M / 2 + 1;

    fn check(&self) -> Result<(), std::num::ParseIntError> {
        runtime_assert_prime!(
            M,
            generator = self.0,
            in_field = [Self::HALF == 1 / "2".parse::<u8>()?]
        );
        Ok(())
    }
}

#[test]
fn self_generic_parameters_and_the_question_mark_can_be_named() {
    assert_eq!(Zn::<13>(2).check(), Ok(()));
    panics_with("3 is not a generator modulo 13", || Zn::<13>(3).check().unwrap());
    panics_with("15 is not prime: 3 divides it", || Zn::<15>(2).check().unwrap());
}

#[test]
fn the_type_of_a_value_gives_its_width() {
    let table = [0x7800_0001u32];
    runtime_assert_prime!(table.first().unwrap(), r2 = 1172168163);
    let wide = [0x7800_0001i128];
    runtime_assert_prime!(wide.get(table.len() - 1).unwrap(), r = (1 << 128) % 0x7800_0001);
}

#[test]
fn arithmetic_without_a_type_is_exact() {
    let k = std::hint::black_box(30);
    runtime_assert_prime!((3 << k) + 1, equals = 3221225473);
    runtime_assert_prime!(if k > 0 { 4294967311 } else { 4 }, bits = 33);
    runtime_assert_prime!(each = [(3 << k) + 1, (3 << (k + 6)) + 1]);
    panics_with("loses bits", || runtime_assert_prime!(((5 << k) + 3) as u64));
}

#[test]
fn each_expression_is_evaluated_once_or_once_in_each_iteration() {
    let counts = [const { Cell::new(0) }; 7];
    let count = |at: usize, value: usize| {
        counts[at].set(counts[at].get() + 1);
        value
    };
    runtime_assert_prime!(
        count(0, 13),
        generator = count(1, 2),
        root_of_unity = 8,
        radix_bits = count(2, 12),
        montgomery,
        in_field = [
            count(3, 1) == count(3, 1),
            for i in 0..count(4, 5) { count(5, i) == i * count(6, 1), count(5, i) != -1 },
        ],
    );
    assert_eq!(counts.map(Cell::into_inner), [1, 1, 1, 2, 1, 10, 1]);

    let mut calls = 0u8;
    let mut next = || std::mem::replace(&mut calls, 1) + 2;
    runtime_assert_prime!(
        each = [5, 7],
        in_integers = [for i in 0..p {
            i < p + next()
        }]
    );
    panics_with("is 3", || runtime_assert_prime!(13, in_integers = [next() == 2]));
}

#[test]
fn a_claim_panics_at_its_own_line() {
    for wrong in 0..5 {
        let off = |at| u32::from(at == wrong);
        let first_line = line!() + 3;
        let panic = panic_of(|| {
            runtime_assert_prime!(
                13 + off(0),
                bits = 4 + off(1),
                in_integers = [
                    for i in 0..1 - off(3) {
                        i + off(4) == 0,
                    },
                ],
                generator = 2 + off(2),
            );
        });
        assert_eq!(panic.unwrap().line - first_line, [0, 1, 7, 3, 4][wrong]);
    }
}

#[test]
fn an_equation_can_be_configured_away() {
    let () = runtime_assert_prime!(
        13,
        in_field = [
            #[cfg(any())]
            missing == 1,
            #[cfg(any())]
            for i in 0..missing { i == 1 },
            for i in 1..2 { #[cfg(any())] i == 0, i == 1 },
        ],
    );
    panics_with("does not hold", || {
        runtime_assert_prime!(
            13,
            in_field = [#[cfg(all())]
            1 == 2]
        );
    });
}

#[cfg(feature = "proof")]
#[test]
fn proofs_are_found_and_files_verified() {
    let p = String::from("2^255 - 19");
    runtime_assert_prime!(p, proven);
    runtime_assert_prime!(p, certificate = "tests/data/curve25519.cert");
    panics_with("this certificate is for 5789", || {
        runtime_assert_prime!(13, certificate = "tests/data/curve25519.cert");
    });
    panics_with("certificate \"Cargo.toml\": ", || {
        runtime_assert_prime!(p, certificate = "Cargo.toml");
    });
    panics_with("no proof of 1475979915214180235", || runtime_assert_prime!("2^2203 - 1", proven));
}

#[cfg(not(feature = "proof"))]
#[test]
fn a_proof_beyond_the_exact_test_needs_its_feature() {
    runtime_assert_prime!("2^61 - 1", proven);
    panics_with("enable the `proof` feature", || runtime_assert_prime!("2^127 - 1", proven));
    panics_with("enable the `proof` feature", || {
        runtime_assert_prime!("2^255 - 19", certificate = "tests/data/curve25519.cert");
    });
}

#[test]
fn equations_are_reported_in_the_order_written() {
    let (h, h_inv) = (4u8, 8u8);
    panics_with("`h` is 4", || {
        runtime_assert_prime!(13, in_integers = [h == 5], in_field = [h_inv == 1 / h]);
    });
    panics_with("`h_inv` is 8", || {
        runtime_assert_prime!(13, in_field = [h_inv == 1 / h], in_integers = [h == 5]);
    });
}

#[test]
fn a_failure_quotes_its_equation() {
    macro_rules! check {
        ($($equation:tt)*) => { runtime_assert_prime!(13, in_field = [$($equation)*]) };
    }
    let (x, t) = (2u8, [1u8, 5]);
    panics_with("modulo 13\nthe equation is `x.pow(p - 2) * -t[0] == (x + 1) / 2`\n", || {
        check!(x == 2, x.pow(p - 2) * -t[0] == (x + 1) / 2);
    });
    panics_with("the equation is `(coefficients = [1, t[i]], at = x) != 11`", || {
        check!(for i in 0..2 {
            (coefficients = [1, t[i]], at = x) != 11
        });
    });
    panics_with("division by zero\nthe equation is `1 / p == x as u64`", || {
        check!(1 / p == x as u64);
    });
}
