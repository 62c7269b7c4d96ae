//! What the macros accept, on both routes, without the cost of compiling each case.

use super::evaluator::Evaluator;
use super::factor_list::FactorList;
use super::table::{Key, Value};
use crate::budget::Budget;
use crate::checker::written::number::Number;
use crate::checker::written::spelling::Form;
use crate::natural::number::Natural;
use crate::reason::{Reason, find_witness, word_passes};
use crate::reference::is_prime;
use num_bigint::BigUint;
use std::string::String;
use std::vec::Vec;

type TestOptions<'a> = &'a [(Key, Value<'a>)];

const SAFE: TestOptions<'_> = &[(Key::Safe, Value::Flag)];

pub(super) fn number(n: impl Into<BigUint>) -> Number {
    Number::new(Natural::from_fitting(&n.into().to_u64_digits()), Form::Integer(None))
}

/// The first claim that fails, and its message.
pub(super) fn fault_in(
    evaluator: fn() -> Evaluator,
    operand: &Number,
    options: TestOptions<'_>,
) -> Option<(Key, String)> {
    let mut keys: Vec<_> = options.iter().map(|(key, _)| *key).chain([Key::Prime]).collect();
    keys.sort();
    keys.into_iter().find_map(|key| {
        Some((key, evaluator().check(key, operand, options)?.text.as_str().replace('\n', "; ")))
    })
}

/// The first claim that fails, and its message. The macro and const evaluation must agree on both.
pub(super) fn fault(n: impl Into<BigUint>, options: TestOptions<'_>) -> Option<(Key, String)> {
    let operand = number(n);
    let in_macro = fault_in(|| Evaluator::MACRO, &operand, options);
    assert_eq!(in_macro, fault_in(|| Evaluator::CONST, &operand, options));
    in_macro
}

pub(super) fn passes(n: impl Into<BigUint>, options: TestOptions<'_>) -> bool {
    fault(n, options).is_none()
}

#[test]
fn small_numbers_agree_with_division() {
    for n in 0..3000u64 {
        assert_eq!([passes(n, &[]), word_passes(n.into())], [is_prime(n); 2], "{n}");
        let is_safe = is_prime(n) && n % 2 == 1 && is_prime(n / 2);
        assert_eq!(passes(n, SAFE), is_safe, "{n}");
    }
}

#[test]
fn composites_get_a_true_reason() {
    let product = |p: u128, q: u128| BigUint::from(p) * q;
    let mersenne = |exponent: u32| (BigUint::from(1u8) << exponent) - 1u8;
    for (n, reason) in [
        (product(2, u128::MAX >> 1), "2 divides it"),
        (product(1523, u128::MAX - 158), "1523 divides it"),
        // Each passes the Lucas test.
        (product(1049093, 2098183), "base 2 is"),
        (product(1125899906844023, 2251799813688043), "base 2 is"),
        (product(1180591620717411306073, 4722366482869645224287), "base 2 is"),
        // Each passes base 2.
        (mersenne(101), "base 3 is"),
        (mersenne(137), "base 3 is"),
        // psi_12 and psi_13.
        (product(399165290221, 798330580441), "base 41 is"),
        (product(1287836182261, 2575672364521), "base 43 is"),
    ] {
        for options in [&[], SAFE] {
            let (_, found) = fault(n.clone(), options).unwrap();
            assert!(found.starts_with(&std::format!("{n} is not prime: {reason}")), "{found}");
        }
        assert!(!u128::try_from(&n).is_ok_and(word_passes), "{n}");
    }
}

#[test]
fn the_search_for_a_witness_keeps_to_the_budget() {
    let n = Natural::from((1u128 << 101) - 1);
    assert!(matches!(find_witness(&n, 3, &mut Budget(100)), Reason::Lucas));
}

#[test]
fn only_the_exact_test_counts_as_a_proof() {
    let exact = [(Key::Proven, Value::Flag)];
    // The primes on either side of psi_13, from PARI/GP.
    let (below, above) = (3317044064679887385961813u128, 3317044064679887385962123u128);
    assert!(passes(below, &exact) && word_passes(below));
    assert!(passes(above, &[]) && word_passes(above));
    assert_eq!(fault_in(|| Evaluator::CONST, &number(above), &exact).unwrap().0, Key::Proven);
}

#[test]
fn sizes_and_generators_agree_with_brute_force() {
    for p in (2..130).filter(|&p| is_prime(p)) {
        for k in 0..2 * p {
            for (key, holds) in [
                (Key::Bits, k == u64::from(p.ilog2() + 1)),
                (Key::TwoAdicity, k == u64::from((p - 1).trailing_zeros())),
                (Key::Generator, order(k, p) == Some(p - 1)),
            ] {
                assert_eq!(passes(p, &[(key, Value::Number(&number(k)))]), holds, "{p}, {k}");
            }
        }
    }
}

#[test]
fn only_the_whole_list_of_factors_passes() {
    // 420 = 2^2 * 3 * 5 * 7
    let candidates = [0u32, 1, 2, 3, 4, 5, 7, 11, 35];
    for subset in 0..1 << candidates.len() {
        let chosen = candidates.iter().enumerate().filter(|(i, _)| subset >> i & 1 == 1);
        let chosen: Vec<_> = chosen.map(|(_, &factor)| factor).collect();
        let mut list = FactorList::EMPTY;
        for &factor in &chosen {
            list.insert(&factor.into());
        }
        let claims = [(Key::Factors, Value::Factors(&list))];
        assert_eq!(passes(421u32, &claims), chosen == [2, 3, 5, 7], "{chosen:?}");
    }
}

/// The order of `k` modulo `p`, by taking its powers.
fn order(k: u64, p: u64) -> Option<u64> {
    let powers = core::iter::successors(Some(k % p), |power| Some(power * k % p));
    powers.take(p as usize).position(|power| power == 1).map(|i| i as u64 + 1)
}

#[test]
fn residues_and_roots_agree_with_brute_force() {
    for p in (2..100).filter(|&p| is_prime(p)) {
        for k in 0..=p + 1 {
            let value = number(k);
            let holds = |key| passes(p, &[(key, Value::Number(&value))]);
            assert_eq!(holds(Key::NonResidue), (0..p).all(|x| x * x % p != k % p), "{p}, {k}");
            assert_eq!(holds(Key::OneMod), k > 0 && (p - 1) % k == 0, "{p}, {k}");
            assert_eq!(holds(Key::RootOfUnity), order(k, p) == Some(1 << (p - 1).trailing_zeros()));
            for n in (0..p).filter(|n| *n < 3 || (p - 1) % n == 0) {
                let claimed = number(n);
                let options = [
                    (Key::RootOfUnity, Value::Number(&value)),
                    (Key::RootOrder, Value::Number(&claimed)),
                ];
                let message = fault(p, &options).map(|(_, message)| message);
                assert_eq!(message.is_none(), order(k, p) == Some(n), "{p}, {k}, {n}");
                if let (Some(message), Some(order), true) =
                    (message, order(k, p), n > 0 && (p - 1) % n == 0)
                {
                    let headline = message.split(';').next().unwrap();
                    assert!(headline.ends_with(&std::format!("its order is {order}")), "{message}");
                }
            }
        }
    }
}

#[test]
fn montgomery_form_agrees_with_brute_force() {
    for (p, bits) in [(3u64, 1u32), (13, 8), (97, 7), (251, 40)] {
        let (radix, r) = (number(bits), (1 << bits) % p);
        let radix = (Key::RadixBits, Value::Number(&radix));
        for k in 0..2 * p {
            let (value, times_r) = (number(k), number(k * r));
            for (key, power) in [(Key::R, 1), (Key::R2, 2), (Key::R3, 3)] {
                assert_eq!(
                    passes(p, &[(key, Value::Number(&value)), radix]),
                    k == r.pow(power) % p
                );
            }
            for key in [Key::NonResidue, Key::Generator, Key::RootOfUnity] {
                let in_form =
                    [(key, Value::Number(&times_r)), (Key::Montgomery, Value::Flag), radix];
                assert_eq!(passes(p, &in_form), passes(p, &[(key, Value::Number(&value))]));
            }
        }
    }
}

#[test]
fn only_the_negated_inverse_passes() {
    let operand = Number { form: Form::Integer(Some(8)), ..number(251u8) };
    for x in -300..600i32 {
        let value = Number { negative: x < 0, ..number(x.unsigned_abs()) };
        let fault = fault_in(|| Evaluator::CONST, &operand, &[(Key::Inv, Value::Number(&value))]);
        assert_eq!(fault.is_none(), x.abs() < 256 && (251 * x + 1) % 256 == 0, "{x}");
    }
}
