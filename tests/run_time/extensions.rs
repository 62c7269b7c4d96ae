//! Polynomials and extensions on values of a running program. The numbers are from PARI/GP.

use crate::support::panics::{panic_of, panics_with};
use num_bigint::BigUint;
use static_prime::runtime_assert_prime;

const GOLDILOCKS: u64 = 0xffff_ffff_0000_0001;

#[test]
fn the_error_for_the_wrong_conjugate_suggests_the_right_one() {
    let check = |c: [u64; 3]| {
        runtime_assert_prime!(
            GOLDILOCKS,
            extension = [x.pow(3) == x + 1],
            in_field = [(coefficients = c) == x.pow(p)]
        );
    };
    check(FROBENIUS);
    panics_with(&format!("the right value is {FROBENIUS:?}"), || check(SECOND_FROBENIUS));
}

const FROBENIUS: [u64; 3] = [10615703402128488253, 10050274602728160328, 11746561000929144102];
const SECOND_FROBENIUS: [u64; 3] = [7831040667286096068, 8396469466686423992, 6700183068485440219];

#[test]
fn a_list_of_coefficients_is_input() {
    let check = |list: Vec<i64>| {
        runtime_assert_prime!(13, in_field = [(coefficients = list, at = -1) == 0]);
    };
    check(vec![-7; 32_768]);
    panics_with("the list of coefficients is empty", || check(Vec::new()));
    panics_with("the limit is 32,768", || check(vec![0; 5_000_000]));
    let (arrays, long) = (vec![vec![1u64]], vec![1u8; 20_000]);
    panics_with("need their order named", || {
        runtime_assert_prime!(13, in_field = [(coefficients = arrays, at = 2) == 1]);
    });
    runtime_assert_prime!(le_limbs = [13], in_field = [(coefficients = arrays) == 1]);
    panics_with("is not the degree", || {
        runtime_assert_prime!(13, in_field = [(coefficients = long) == 1]);
    });
    panics_with("16,384 bits", || {
        runtime_assert_prime!(13, in_integers = [(coefficients = long, at = 2) > 0]);
    });
}

#[test]
fn the_constants_of_an_extension_are_evaluated_once() {
    let mut count = 0;
    let mut minus_one = || {
        count += 1;
        -1i8
    };
    runtime_assert_prime!(
        each = [7, 11],
        extension = [u.pow(2) == minus_one()],
        in_field = [
            for i in 0..3 {
                u.pow(2 * i) == (-1).pow(i)
            },
            u != 1
        ],
    );
    assert_eq!(count, 1);
}

#[test]
fn a_degree_may_be_any_expression() {
    fn check<const D: usize>(w: u64, generator: [u64; D]) {
        runtime_assert_prime!(
            13,
            extension = [x.pow(D) == w],
            generator = (coefficients = generator),
            proven
        );
    }
    check(2, [2, 1]);
    panics_with("is not a generator", || check(2, [0, 1, 0]));
    let tower = |low: i64| {
        runtime_assert_prime!(
            13,
            extension = [u.pow(low + 1) == 2, v.pow(2) == u],
            in_field = [v.pow(4) == 2]
        );
    };
    tower(1);
    panics_with("this does not hold", || tower(3));
    panics_with("is -2, and must be at least 2", || tower(-3));
    panics_with("is 1, and must be at least 2", || tower(0));
    panics_with("is 2, and with that the degree is over the limit of 12", || tower(6));
    panics_with("is 4294967298, and with that", || tower((1 << 32) + 1));
}

/// The recipe for a new extension: each constant starts as 0, and takes what its error suggests.
#[test]
fn the_suggestions_set_up_a_quartic_extension() {
    let check = |[w, frobenius, generator, root]: &[Vec<u32>; 4]| {
        runtime_assert_prime!(
            2130706433,
            two_adicity = 24,
            extension = [x.pow(4) == w[0]],
            generator = (coefficients = generator),
            in_field = [
                frobenius[0] == x.pow(p - 1),
                (coefficients = root) == (coefficients = generator).pow((p.pow(4) - 1) >> 26),
            ],
        );
    };
    let mut constants = [vec![0], vec![0], vec![0; 4], vec![0; 4]];
    let leads = [(0, "a field is "), (2, "generator is "), (1, "value is "), (3, "value is ")];
    for (index, lead) in leads {
        let message = panic_of(|| check(&constants)).unwrap().message;
        let suggested = message.split_once(lead).unwrap().1.split(['(', '\n']).next().unwrap();
        let numbers = suggested.trim_matches(['[', ']', ' ']).split(", ");
        constants[index] = numbers.map(|it| it.parse().unwrap()).collect();
    }
    check(&constants);
    assert_eq!(constants, [vec![3], vec![2113994754], vec![2, 1, 0, 0], vec![0, 707254114, 0, 0]]);
}

/// The largest suggestion: 12 coefficients of 1,024 bits, as bytes, in each form.
#[test]
fn the_largest_element_is_suggested_whole() {
    let p = (BigUint::from(1u8) << 1024u32) - 6615u32;
    let (bytes, wrong) = (p.to_bytes_be(), vec![vec![1u8; 128]; 12]);
    let panic = panic_of(|| {
        runtime_assert_prime!(
            be_bytes = bytes,
            montgomery,
            extension = [x.pow(12) == 13],
            in_field = [(coefficients = wrong) == (coefficients = [1; 12], at = x) / -3],
        );
    });
    let (third, message) = (&p - BigUint::from(3u8).modinv(&p).unwrap(), panic.unwrap().message);
    let list = |text: String| format!("[{}]", vec![text; 12].join(", "));
    let raw = list(format!("\"{:#x}\"", (&third << 1024) % &p));
    assert!(message.contains(&list(third.to_string())), "{message}");
    assert!(message.contains(&format!("converts it, that is {raw}\n")), "{message}");
}
