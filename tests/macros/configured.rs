//! Elements of lists that `#[cfg(..)]` keeps or removes.
#![allow(clippy::non_minimal_cfg)] // `all()` and `any()` are the predicates that need no setup.

use static_prime::{assert_prime, prime, prime_limbs, runtime_assert_prime};

assert_prime!(
    le_limbs = [
        53,
        #[cfg(any())]
        1
    ],
    equals = 53
);
assert_prime!(
    be_bytes = [
        #[cfg(all())]
        1,
        #[cfg(any())]
        7,
        1
    ],
    equals = 257
);
assert_prime!(
    each = [
        "2^255 - 19",
        #[cfg(any())]
        4,
        #[cfg_attr(all(), cfg(any()))]
        6
    ]
);
assert_prime!(
    13,
    factors = [
        2,
        #[cfg(any())]
        MISSING::<A, B>,
        #[cfg_attr(any(), cfg(any()))]
        3
    ]
);
assert_prime!(
    7,
    extension = [u.pow(2) == -1],
    in_field = [(coefficients = [
        1,
        #[cfg(any())]
        u,
        2
    ]) == 1 + 2 * u]
);
assert_prime!(
    13,
    in_integers = [(
        le_limbs = [1, 1],
        #[cfg(any())]
        limb_bits = 4
    ) == (1 << 64) + 1]
);

#[rustfmt::skip]
assert_prime!((#[cfg(any())] 4, 5).0);

#[test]
#[allow(clippy::unnecessary_cast)]
fn a_removed_element_is_not_returned() {
    let limbs: &'static [u64] = &prime!(
        le_limbs = [
            53,
            #[cfg(any())]
            1
        ]
    );
    assert_eq!(
        (
            limbs,
            prime!(
                each = [
                    #[cfg(any())]
                    3,
                    5u8
                ]
            )
        ),
        (&[53][..], [5])
    );
    assert_eq!(
        prime_limbs!(
            le_bytes = [
                1,
                #[cfg(all())]
                1,
                #[cfg(any())]
                1
            ]
        ),
        [257]
    );
    assert_eq!(
        prime!(
            3221225473,
            factors = [
                2,
                3,
                #[cfg(any())]
                5
            ]
        ) as u64,
        3221225473
    );
}

#[test]
fn attributes_come_through_other_macros() {
    macro_rules! forward {
        ($($element:expr),+; #[$attribute:meta] $equations:expr) => {{
            runtime_assert_prime!(each = [$($element,)+ #[$attribute] 9], in_field = $equations);
            prime!(each = [$($element,)+ #[$attribute] 9], in_field = $equations)
        }};
    }
    assert_eq!(forward!(3, #[cfg(any())] 2 + 2, 5; #[cfg(any())] [#[cfg(any())] 1 == 2]), [3, 5]);
}

#[test]
#[rustfmt::skip]
fn an_emptied_list_checks_nothing() {
    assert_prime!(each = [#[cfg(any())] 53], bits = 3, in_field = [p == 1]);
    runtime_assert_prime!(each = [#[cfg(any())] 53], bits = 3, in_field = [for i in 0..2 { i == 9 }]);
    let none: [u8; 0] = prime!(each = [#[cfg(any())] 53], safe);
    let no_slice: &[u64] = prime!(each = &[#[cfg(any())] 53, #[cfg(any())] 4]);
    assert_eq!((none.len(), no_slice.len()), (0, 0));
}

#[test]
#[rustfmt::skip]
fn raw_names_and_calls_inside_calls_are_resolved() {
    assert_eq!(prime!(each = [#[r#cfg(any())] 4, #[r#cfg_attr(all(), r#cfg(any()))] 6, 5]), [5]);
    assert_eq!(prime!(each = [#[cfg(any())] 4, prime!(each = [#[cfg(any())] 4, 7u8])[0]]), [7]);
}

/// `sanitize` is unstable, and `unknown` would trip `unexpected_cfgs`.
#[test]
#[rustfmt::skip]
#[deny(unexpected_cfgs)]
fn a_predicate_is_evaluated_just_where_rustc_would() {
    macro_rules! same_as_an_array {
        ($($elements:tt)*) => { assert_eq!(prime!(each = [$($elements)*]), [$($elements)*]) };
    }
    same_as_an_array!(53, #[cfg_attr(any(), cfg(sanitize = "address"))] 97);
    same_as_an_array!(53, #[cfg(any())] #[cfg(sanitize = "address")] #[cfg(unknown)] 4);
    same_as_an_array!(53, #[cfg(any())] #[cfg_attr(sanitize = "address", cfg(all()))] 4);
    same_as_an_array!(53, #[cfg_attr(all(), cfg(any()))] #[cfg_attr(unknown, allow(unused))] 4);
    same_as_an_array!(53, #[cfg_attr(any(), cfg_attr(unknown, cfg(any())))] 5);
    same_as_an_array!(53, #[cfg(any())] [#[cfg(sanitize = "address")] 4, 5][0]);
    same_as_an_array!(#[cfg(all())] #[cfg(any())] 4, #[cfg(all())] [#[cfg(any())] 4, #[cfg(all())] 5][0]);
    same_as_an_array!({
        #[cfg(any())] let x = [#[cfg(unknown)] 4];
        #[cfg(all())] let x = [#[cfg(any())] 4, 5];
        match x[0] { #[cfg(any())] 5 => { [#[cfg(unknown)] 4][0] } 0 => 4, n => [#[cfg(any())] 4, n][0] }
    });
}

#[test]
#[rustfmt::skip]
#[deny(unexpected_cfgs)]
fn a_removed_equation_hides_its_predicates() {
    macro_rules! both {
        ($($call:tt)*) => { assert_prime!($($call)*); runtime_assert_prime!($($call)*); };
    }
    both!(13, in_field = [
        #[cfg(any())] (coefficients = [#[cfg(unknown)] 1], at = 2) == 5,
        #[cfg(any())] for i in 0..2 { (coefficients = [#[cfg(unknown)] 1], at = 2) == i },
        for i in 0..2 {
            #[cfg(any())] (coefficients = [#[cfg(unknown)] 1], at = 2) == 5,
            #[cfg(all())] (coefficients = [#[cfg(any())] 9, #[cfg(all())] i], at = 2) == i,
        },
    ]);
}
