//! The setting `read`, in the build and at run time.
#![allow(dead_code)] // Rust 1.85 does not count a use in `const _`.

use static_prime::{assert_prime, prime, prime_limbs, runtime_assert_prime};
use std::cell::Cell;

/// Checks one call in the build and at run time.
macro_rules! both {
    ($($call:tt)*) => {
        assert_prime!($($call)*);
        runtime_assert_prime!($($call)*);
    };
}

const M31: u32 = u32::MAX >> 1;

/// Neither is `Copy`, so an expansion that moved one would not build.
struct Fp(u32);
struct Fp2 {
    x: Fp,
    y: Fp,
}

const SEVEN: Fp = Fp(7);
const MINUS_ONE: Fp = Fp(M31 - 1);
const DIGITS: [Fp; 3] = [Fp(3), Fp(2), Fp(1)];
const A: Fp2 = Fp2 { x: Fp(1), y: Fp(2) };
const POLYNOMIAL: &[Fp2] = &[A, Fp2 { x: Fp(0), y: Fp(1) }];

#[test]
fn every_macro_takes_it() {
    const P: u32 = prime!(M31, read = |x| x.0, generator = SEVEN, root_of_unity = MINUS_ONE);
    const LIMBS: [u64; 1] = prime_limbs!(M31, non_residue = SEVEN, read = |x| x.0);
    const EACH: [u8; 2] = prime!(each = [11, 13], read = |x| x.0, generator = SEVEN);
    assert_eq!((P, LIMBS, EACH), (M31, [M31.into()], [11, 13]));
}

#[test]
fn it_applies_where_montgomery_would() {
    const N: u32 = 2;
    const TEXT: &str = "7";
    both!(
        le_limbs = [M31],
        read = |x| x.0,
        bits = 29 + N,
        generator = plain(N + 5),
        non_residue = [7],
        root_of_unity = (1 << (29 + N)) - 2,
        in_field = [
            SEVEN.pow(N) == plain(N) + 47,
            SEVEN == (dec = TEXT),
            [7] == [N + 5; 1],
            (coefficients = DIGITS, at = 10) == 123,
            (coefficients = [SEVEN, 1], at = SEVEN) == (coefficients = [7; 2], at = 1),
            for i in 0..N + 1 {
                DIGITS[i] == 3 - i
            },
        ],
        in_integers = [N == 2],
    );
}

#[test]
fn the_values_may_have_different_types() {
    struct Limbs([u32; 2]);
    const WIDE: Limbs = Limbs([7, 0]);
    both!(le_limbs = [M31], read = |x| x.0, in_field = [WIDE == SEVEN]);
}

#[test]
fn a_body_in_plain_is_not_in_montgomery_form() {
    // R is 2^32, which is 2.
    both!(M31, montgomery, read = |x| x.0, in_field = [SEVEN == 7 / 2]);
    both!(M31, montgomery, read = |x| plain(x.0), generator = SEVEN, in_field = [SEVEN == 7]);
}

#[test]
fn the_items_of_a_polynomial_may_lie_in_an_extension() {
    const fn pair(element: &Fp2) -> [u32; 2] {
        [element.x.0, element.y.0]
    }
    both!(
        M31,
        read = |x| (coefficients = [x.x.0, x.y.0]),
        extension = [x.pow(2) == -1],
        in_field = [A == 1 + 2 * x, (coefficients = POLYNOMIAL, at = A) == -1 + 3 * x],
    );
    both!(
        M31,
        read = |p| (coefficients = pair(p), at = u),
        extension = [u.pow(2) == -1],
        in_field = [(coefficients = POLYNOMIAL, at = 1 / u) == 2 + 2 * u, A.pow(p) == 1 - 2 * u],
    );
}

#[test]
fn a_value_is_evaluated_once() {
    let count = Cell::new(0);
    let next = || Fp2 { x: Fp(count.replace(count.get() + 1)), y: Fp(1) };
    runtime_assert_prime!(
        each = [7, 11],
        read = |x| (coefficients = [x.x.0, x.y.0]),
        extension = [u.pow(2) == -1],
        in_field = [
            next() == u,
            for i in 0..3 {
                (coefficients = vec![next(), next()], at = i) == 1 + u + (2 + u) * i
            },
        ],
    );
    assert_eq!(count.get(), 3);
}

#[test]
fn the_parameter_and_the_index_hide_none_of_the_users_names() {
    const fn step() -> u32 {
        1
    }
    let (x, i) = (Fp(5), 1);
    runtime_assert_prime!(
        13,
        read = |x| x.0 + i,
        in_field = [
            x == 6,
            for i in 0..3 {
                DIGITS[i] == 4 - i
            }
        ],
    );
    both!(
        13,
        read = |x| x.0 + step(),
        in_field = [for step in 0..3 {
            DIGITS[step] == 4 - step
        }]
    );
}

#[test]
fn the_body_may_borrow_from_its_temporaries() {
    let (text, list) = (String::from(" 1f "), vec![String::from("2"), String::from("3 ")]);
    runtime_assert_prime!(
        37,
        read = |x| (hex = x.to_uppercase().trim()),
        in_field = [*text == 31, (coefficients = list, at = 10) == 32],
    );
}

#[test]
fn generic_code_reaches_its_own_constants() {
    struct Field<const P: u32>;
    impl<const P: u32> Field<P> {
        const SHIFT: u32 = 1;
        const GENERATOR: Fp = Fp(14);
        const MODULUS: u32 = prime!(P, read = |x| x.0 >> Self::SHIFT, generator = Self::GENERATOR);
    }
    assert_eq!(Field::<M31>::MODULUS, M31);
}

#[test]
fn untyped_arithmetic_in_the_body_is_exact() {
    const MODULI: [u64; 2] = [5, 41];
    const POWER: Fp = Fp(40);
    both!(each = MODULI, read = |x| 1 << x.0, in_field = [1 == POWER]);
}

#[test]
fn a_value_without_a_type_is_not_an_i32() {
    use std::num::Wrapping;
    macro_rules! wrapped {
        () => {
            ((5 << 30) + 3,)
        };
    }
    both!("2^61 - 1", read = |x| x.0, in_field = [wrapped!() == 5368709123]);
    both!("2^61 - 1", read = |x| x.0, in_field = [(coefficients = [wrapped!(); 1]) != 1073741827]);
    both!(13, read = |x| x.0, generator = Wrapping(2));
    both!(13, read = |x| (coefficients = x.0, at = 3), generator = Wrapping([0, 2]));
}

#[test]
fn loose_limbs_need_not_be_reduced() {
    const ONE: [u8; 2] = [6, 1];
    both!(13, read = |x| (coefficients = x, at = 8), in_field = [ONE == 1]);
}

#[test]
#[rustfmt::skip]
fn a_small_literal_keeps_the_type_that_rust_gives_it_at_run_time() {
    use std::num::Wrapping;
    // `i128` is not `Into<i64>`.
    fn narrow<T: Into<i64>>(n: T) -> Wrapping<T> {
        Wrapping(n)
    }
    static_prime::runtime_assert_prime!(13, read = |x| x.0, generator = narrow(2), non_residue = narrow(-2));
    let k = 30;
    static_prime::runtime_assert_prime!("2^61 - 1", read = |x| x.0, in_field = [
        narrow(2147483647) == 2147483647,
        narrow((1 << 30) + 3 * 4) == 1073741836,
        [narrow(1), narrow(2)][k - 29] == 2,
        Wrapping(2147483648) == 2147483648,
        Wrapping(1 << 31) == 2147483648,
        Wrapping(5 << k) == 5368709120,
        Wrapping(70000 * 70000) == 4900000000,
    ]);
}
