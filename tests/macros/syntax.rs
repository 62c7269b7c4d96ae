//! Rust that a reader of tokens gets wrong, and our own syntax that is no Rust.

use static_prime::{assert_prime, prime};

const A: u8 = 2;
type Wide = u64;

#[test]
#[allow(clippy::precedence)]
fn operators_bind_as_in_rust() {
    const LEAST: i32 = i32::MIN;
    let checked = prime!(
        17,
        non_residue = -128i8 + 121,
        in_integers = [
            !2i32.pow(3) == -9,
            A as Wide <= 3,
            A > 1,
            LEAST == -2147483648i32,
            A.pow(2,) == 4,
            if A > 1 { 3 } else { 4 } == 3,
        ],
    );
    assert_eq!((checked, prime!(131, non_residue = -128i8 * 1 + 127)), (17, 131));
    assert_eq!(prime!((if A > 2 { 3 } else { 7 } << 2) + 1), 29);
}

#[test]
fn a_formula_takes_what_rust_would_want_parentheses_for() {
    #[rustfmt::skip]
    let checked = prime!(
        0X11,
        in_integers = [
            A as u64 < 3, A as u64 << 3 == 16, 1 + A as u64.pow(2).pow(3) == 65, A as Wide < 3,
            "1" "7" == p,
            for i in 0..{ A } { i < A },
        ],
    );
    assert_eq!(checked, 17);
}

#[test]
fn a_loop_comes_through_other_macros() {
    macro_rules! looped {
        ($index:ident, $range:expr, $choice:expr, $less:tt, $whole:expr) => {
            prime!(17, in_integers = [
                for $index in $range { $index $less <u8>::MAX * $choice },
                $whole
            ])
        };
    }
    assert_eq!(looped!(r#i, 0..3, match A { 2 => 1, _ => 0 }, <, for j in 0..2 { j < 2 }), 17);
    assert_eq!(prime!(17, in_integers = [for r#i in 0..3 { i < 3, [0, 1, 2][r#i] == i }]), 17);
}

#[test]
#[allow(non_upper_case_globals)]
fn the_index_hides_a_constant_of_its_name() {
    struct Table;
    impl Table {
        const N: usize = 3;
        const P: u8 = prime!(
            17,
            in_integers = [for i in 0..Self::N {
                i < Self::N
            }]
        );
    }
    const i: usize = 9;
    assert_eq!(
        (
            Table::P,
            prime!(
                17,
                in_integers = [for i in 0..i - 7 {
                    i < A
                }]
            )
        ),
        (17, 17)
    );
}

assert_prime!(
    17,
    in_field = [
        /// A comment changes nothing.
        A == 2,
        #[cfg(any())]
        MISSING
            == 1,
        #[cfg(any())]
        1 == 2,
        #[cfg(any())]
        for i in 0..2 {
            i == 5
        },
        #[cfg(all())]
        -A == 15,
    ],
);

#[test]
fn two_stars_after_a_keyword_dereference() {
    const R: &&u8 = &&3;
    assert_eq!(
        prime!(
            if **R > 2 { 13 } else { 4 },
            in_integers = [match **R {
                3 => 3,
                _ => 0,
            } == 3]
        ),
        13
    );
}

#[test]
fn a_negative_literal_stays_a_literal() {
    const fn offset<const N: i64>() -> i64 {
        N
    }
    macro_rules! with {
        ($c:literal) => {
            assert_prime!(concat!("2^61 ", $c), equals = 2305843009213693951);
            assert_eq!(prime!(14 + offset::<$c>()), 13);
            assert_prime!(
                match 0 {
                    $c..=1 => 13,
                    _ => 4,
                },
                in_integers = [$c.pow(2) == 1]
            );
            assert_prime!(stringify!($c).len() + [$c, 0i8][0].unsigned_abs() as usize, equals = 3);
        };
    }
    with!(-1);
}
