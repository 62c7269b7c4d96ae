//! The limits of each option, and its hints: each is given where it fits, and nowhere else.

use super::proof::unproven;
use crate::checker::claims::evaluator::Evaluator;
use crate::checker::claims::factor_list::FactorList;
use crate::checker::claims::table::Key::{
    self, Bits, Certificate, Equals, Factors, Generator, Inv, Montgomery, NonResidue, OneMod,
    Proven, R, R2, RadixBits, RootOfUnity, RootOrder, Safe, TwoAdicity,
};
use crate::checker::claims::table::Value;
use crate::checker::claims::tests::{fault_in, number};
use crate::checker::written::number::Number;
use crate::checker::written::spelling::{Form, Layout, List};
use crate::natural::number::Natural;
use crate::reference::is_prime;
use num_bigint::BigUint;
use std::string::String;
use std::vec::Vec;
use std::{format, vec};

/// Baby Bear, with its least non-residue, its least generator, and a root of order 2^27.
const P: u64 = 15 << 27 | 1;
const NON_RESIDUE: u64 = 11;
const GENERATOR: u64 = 31;
const ROOT: u64 = 0x1a427a41;

/// A safe prime whose (p-1)/2 is beyond the exact test, and a prime p = 2qr + 1 that no search of
/// const evaluation factors, each with its least generator. From PARI/GP.
const SAFE: (u128, u8) = (2475880078570760549798259707, 2);
const HARD: (u128, u8) = (10141204801828796328728621864579, 2);
const HARD_FACTORS: [u128; 3] = [2, 1125899906842679, 4503599627371591];

const CHOICE: &str = "; other values would pass too, and other constants may depend on the choice";

#[derive(Clone)]
struct TestCall {
    operand: Number,
    numbers: Vec<(Key, Number)>,
    flags: Vec<Key>,
    factors: Option<FactorList>,
}

fn call(operand: Number) -> TestCall {
    TestCall { operand, numbers: vec![], flags: vec![], factors: None }
}

fn baby_bear() -> TestCall {
    call(Number { form: Form::Integer(Some(32)), ..number(P) })
}

fn limbs(n: impl Into<BigUint>, element_bits: u32, count: usize) -> Number {
    let list = List { layout: Layout::LeLimbs, element_bits, count };
    Number::new(number(n).value, Form::List(list))
}

/// `x * 2^bits` modulo P.
fn shifted(x: u64, bits: u32) -> BigUint {
    (BigUint::from(x) << bits) % P
}

impl TestCall {
    fn given(mut self, key: Key, value: Number) -> Self {
        self.numbers.push((key, value));
        self
    }

    fn with(self, key: Key, value: impl Into<BigUint>) -> Self {
        self.given(key, number(value))
    }

    fn flag(mut self, key: Key) -> Self {
        self.flags.push(key);
        self
    }

    fn listing(mut self, primes: &[u128], tested: bool) -> Self {
        let list = self.factors.insert(FactorList::EMPTY);
        for &prime in primes {
            list.insert_given(&number(prime), tested);
        }
        self
    }

    fn message_in(&self, evaluator: fn() -> Evaluator) -> String {
        let numbers = self.numbers.iter().map(|(key, value)| (*key, Value::Number(value)));
        let flags = self.flags.iter().map(|&key| (key, Value::Flag));
        let factors = self.factors.iter().map(|list| (Factors, Value::Factors(list)));
        let options: Vec<_> = numbers.chain(flags).chain(factors).collect();
        fault_in(evaluator, &self.operand, &options).map(|(_, message)| message).unwrap_or_default()
    }

    #[track_caller]
    fn passes(&self) {
        assert_eq!(self.message_in(|| Evaluator::CONST), "");
    }

    #[track_caller]
    fn passes_in_macro(&self) -> &Self {
        assert_eq!(self.message_in(|| Evaluator::MACRO), "");
        self
    }

    /// Asserts that the headline, and then each hint, holds these words. There are no further
    /// hints, but for the `CHOICE` after an element that is suggested.
    #[track_caller]
    fn says(&self, parts: &[&str]) {
        let message = self.message_in(|| Evaluator::CONST);
        let suggests_element =
            ["the least ", "of that order"].iter().any(|it| message.contains(it));
        assert_eq!(suggests_element, message.contains(CHOICE), "{message}");
        let message = message.replace(CHOICE, "");
        let mut rest = &*message;
        for part in parts {
            rest = rest.split_once(part).unwrap_or_else(|| panic!("no {part:?} in {message:?}")).1;
        }
        let own: usize = parts.iter().map(|part| part.matches("; ").count()).sum();
        assert_eq!(message.matches("; ").count(), parts.len() - 1 + own, "{message}");
    }
}

#[test]
fn equals_names_the_first_difference() {
    call(number(1009u32)).with(Equals, 1009u32).passes();
    for (wanted, words) in [
        (1019u32, "is 1009, not 1019: digit 3 from the left is 0, not 1"),
        (10091, ": it has 4 digits, not 5"),
        (100, ": it has 4 digits, not 3"),
        (13, "digit 2 from the left is 0, not 3, and it has 4 digits, not 2"),
    ] {
        call(number(1009u32)).with(Equals, wanted).says(&[words]);
    }
    let list = || call(limbs(0x030201u32, 8, 3));
    list().with(Equals, 0x040201u32).says(&["not 0x40201: the limb at index 2 is 0x3, not 0x4"]);
    list().with(Equals, 0x1030201u32).says(&["it has 5 digits, not 7"]);
    list().with(Equals, 0x010203u32).says(&["at index 0", "`be_limbs =`"]);
}

#[test]
fn a_certificate_is_for_p_or_with_safe_its_half() {
    let certified = |p: u8, proved: u8| call(number(p)).with(Certificate, proved);
    certified(23, 23).passes();
    certified(23, 11).flag(Safe).passes();
    certified(23, 11).says(&["this certificate is for 11, not for 23"]);
    certified(23, 13).flag(Safe).says(&["is for 13"]);
    certified(22, 11).flag(Safe).says(&["is for 11"]);
}

#[test]
fn only_const_evaluation_stops_at_1024_bits() {
    let power = BigUint::from(1u8) << 1024u32;
    // The primes next to it (OEIS A013603 and A013597).
    call(number(&power - 105u8)).passes();
    call(number(power + 643u32)).passes_in_macro().says(&[
        "has 1025 bits",
        "`equals = ",
        "`runtime_assert_prime!`",
    ]);
}

#[test]
fn the_opposite_order_is_suggested_only_if_it_passes() {
    // Backwards they are 769, 2, 513 = 27 * 19, and 1.
    let claimed = |n: u32, bits: u8| call(limbs(n, 8, 2)).with(Bits, bits);
    claimed(0x0103, 10).says(&["has 9 bits, not 10", "is it prime: then write `be_limbs =`"]);
    claimed(0x0200, 2).says(&["has 10 bits", "`be_limbs =`"]);
    claimed(0x0102, 10).says(&["has 9 bits"]);
    claimed(0x0100, 1).says(&["has 9 bits"]);
    claimed(0x0103, 11).says(&["has 9 bits, not 11"]);
    call(limbs(0x0103u32, 8, 2)).says(&["is not prime"]);
    // Backwards it is 2^64 + 13.
    call(limbs(13u128 << 64 | 1, 64, 2)).says(&["is not prime", "only if your type keeps"]);
    // Backwards it is the prime 2^64 - 59, which is short enough for chance.
    call(limbs(0xffff_ffc5_ffff_ffffu64, 32, 2)).says(&["is not prime"]);
}

#[test]
fn powers_of_two_get_their_hints() {
    baby_bear().with(TwoAdicity, 26u8).says(&["two-adicity 27, not 26"]);
    baby_bear().with(TwoAdicity, 28u8).says(&["two-adicity 27, not 28"]);
    baby_bear().with(OneMod, 1u32 << 28).says(&["not 1", "divides p-1 is `1 << 27`"]);
    baby_bear().with(OneMod, 7u32 << 27).says(&["not 1"]);
    baby_bear().with(OneMod, 27u8).says(&["not 1", "write `1 << 27`"]);
    baby_bear().with(OneMod, 28u8).says(&["not 1"]);
    let root = |order: u16| baby_bear().with(RootOfUnity, ROOT).with(RootOrder, order);
    root(0).says(&["no element has order 0"]);
    root(512).says(&["of order 512 modulo", "one root"]);
    root(1024).says(&["of order 2^10 modulo", "one root"]);
}

#[test]
fn a_wrong_power_of_r_names_the_mix_up() {
    let right = format!("for R = 2^32 that is {}", shifted(1, 64));
    let r2 = |value: BigUint| baby_bear().with(R2, value);
    r2(shifted(1, 64)).passes();
    r2(12345u32.into()).says(&[&right]);
    r2(shifted(1, 64) + P).says(&[&right, "not fully reduced"]);
    r2(shifted(1, 32)).says(&[&right, "the value is R"]);
    r2(shifted(1, 96)).says(&[&right, "the value is R^3"]);
    r2(shifted(1, 2 * 31)).says(&[&right]);
    call(number(P)).with(R2, 5u8).says(&["for R = 2^64", "the operand has no type"]);
    let negated = Number { negative: true, ..number(shifted(1, 64)) };
    baby_bear().given(R2, negated).says(&[&right]);

    // 2^24 is 3 modulo 2^24 - 3, and 2^16 is 15 modulo 65521, where chance fits too often.
    let list = |p: u32, r: u32, len| call(limbs(p, 8, len)).given(R, limbs(r, 8, len));
    list(16777213, 3, 3).passes();
    list(16777213, 3 << 16, 3).says(&["this is not R", "as `(be_limbs = .., limb_bits = 8)`"]);
    list(65521, 15 << 8, 2).says(&["this is not R"]);
}

#[test]
fn a_list_in_another_layout_gets_that_layout() {
    use Layout::{BeBytes, LeBytes, LeLimbs};
    let list = |layout, element_bits, elements: &[u32]| {
        let value = elements.iter().rev().fold(BigUint::ZERO, |n, it| (n << element_bits) + it);
        let list = List { layout, element_bits, count: elements.len() };
        Number::new(number(value).value, Form::List(list))
    };
    assert_eq!(shifted(1, 32), 0x0fff_fffeu32.into());
    let halves = |elements| call(limbs(P, 16, 2)).given(R, list(LeLimbs, 64, elements));
    let wrong = "this is not R";
    halves(&[0xfffe, 0x0fff]).says(&[wrong, "as `(le_limbs = .., limb_bits = 16)`"]);
    halves(&[0x0fff, 0xfffe]).says(&[wrong, "as `(be_limbs = .., limb_bits = 16)`"]);
    baby_bear().given(R, list(BeBytes, 8, &[15, 255, 255, 254])).says(&[wrong, "(le_bytes = ..)`"]);

    // Bytes have no limb width to give or to take.
    let bytes = call(list(LeBytes, 8, &[1, 0, 0, 0x78]));
    bytes.given(R, list(LeLimbs, 64, &[254, 255, 255, 15])).says(&[wrong]);
    let nibbles = list(LeBytes, 8, &[14, 15, 15, 15, 15, 15, 15, 0]);
    call(limbs(P, 4, 8)).given(R, nibbles).says(&[wrong]);
}

#[test]
fn the_radix_has_a_default_and_limits() {
    call(number(P)).with(R, shifted(1, 64)).passes();
    call(limbs(P, 13, 3)).with(R, shifted(1, 39)).passes();
    baby_bear().with(R, shifted(1, 32_000)).with(RadixBits, 32_000u32).passes_in_macro();
    for bits in [0, 32_001u32] {
        let refused = baby_bear().with(RadixBits, bits);
        let words = ["from 1 to 32,000", "`radix_bits = K`"];
        refused.clone().with(R, 1u8).says(&words);
        refused.with(Generator, GENERATOR).flag(Montgomery).says(&words);
    }
    call(number(2u8)).with(R, 0u8).says(&["2 has no Montgomery form"]);
    call(number(2u8)).with(Inv, 1u8).says(&["2 has no Montgomery form"]);
}

#[test]
fn a_wrong_inverse_names_the_mix_up() {
    let plus = |bits: u32| BigUint::from(P).modinv(&(BigUint::from(1u8) << bits)).unwrap();
    let minus = |bits: u32| (BigUint::from(1u8) << bits) - plus(bits);
    let bytes = List { layout: Layout::LeBytes, element_bits: 8, count: 4 };
    call(Number { form: Form::List(bytes), ..number(P) }).with(Inv, minus(64)).passes();
    call(limbs(P, 29, 2)).with(Inv, minus(29)).passes();
    let right = format!("that is {}", minus(32));
    baby_bear().with(Inv, 7u8).says(&[&right]);
    baby_bear().with(Inv, plus(32)).says(&[&right, "the value is +1/p, which some code keeps; "]);
    baby_bear().with(Inv, minus(64)).says(&[&right]);
    for (bits, is_signed, wanted) in [
        (32, false, format!("{}", plus(32))),
        (128, true, format!("{}", plus(32))),
        (32, true, format!("-{}", minus(32))),
    ] {
        let given = Number { form: Form::Integer(Some(bits)), is_signed, ..number(plus(32)) };
        let negated = [(Inv, Value::Negated(&given))];
        let (_, message) = fault_in(|| Evaluator::CONST, &baby_bear().operand, &negated).unwrap();
        assert!(message.contains(&format!("to hold +1/p, which is {wanted} (")), "{message}");
        assert!(!message.contains("; "), "{message}");
    }
}

#[test]
fn a_wrong_element_names_its_form() {
    baby_bear().with(NonResidue, 9u8).says(&["9 is a square", "the least non-residue is 11"]);
    let raw = format!("that is {}", shifted(NON_RESIDUE, 32));
    let in_form = |key, value| baby_bear().with(key, value).flag(Montgomery);
    in_form(NonResidue, shifted(9, 32)).says(&[
        "9 is a square",
        "R = 2^32",
        "non-residue is 11",
        &raw,
    ]);

    let (wrong, least) = ("is not a generator", "the least generator is 31");
    baby_bear().with(Generator, shifted(GENERATOR, 32)).says(&[wrong, least, "add `montgomery`"]);
    baby_bear().with(Generator, shifted(9, 32)).says(&[wrong, least]);
    baby_bear().with(Generator, P).says(&["it is 0 there", least]);

    // One residue in 30 has the order 2^27, and only one in 2^24 has the order 2^8.
    let (wrong, suggestion) = ("is not a root of unity of order", "one root of that order");
    let plain = |value| baby_bear().with(RootOfUnity, value);
    plain(shifted(ROOT, 32)).says(&[wrong, suggestion]);
    let rare = BigUint::from(ROOT).modpow(&(1u32 << 19).into(), &P.into());
    let short = |bits: u32| plain((&rare << bits) % P).with(RootOrder, 256u16);
    short(32).says(&[
        wrong,
        suggestion,
        "for R = 2^32, is the constant right: then add `montgomery`",
    ]);
    short(64).says(&[wrong, suggestion]);
    short(40).with(RadixBits, 40u8).says(&[wrong, suggestion, "for R = 2^40, is"]);
    short(0).flag(Montgomery).says(&[
        wrong,
        "R = 2^32",
        suggestion,
        "that is",
        "without `montgomery`",
    ]);
    short(64).flag(Montgomery).says(&[wrong, "R = 2^32", suggestion, "that is"]);
    let right = BigUint::from(NON_RESIDUE).modpow(&15u8.into(), &P.into());
    plain((ROOT * ROOT % P).into())
        .says(&["its order is 2^26", &format!("{suggestion} is {right}")]);
}

#[test]
fn a_generator_needs_all_primes_of_the_order() {
    let hard = || call(number(HARD.0)).with(Generator, HARD.1);
    let unverified = [
        "cannot verify the generator",
        "list the primes",
        "`factors = [2]`",
        "`equals = ",
        "`runtime_assert_prime!`",
        "at least a non-residue",
        "only if",
    ];
    hard().says(&unverified);
    let literal = call(number(HARD.0).as_known()).with(Generator, HARD.1);
    literal.says(&[unverified[0], unverified[1], unverified[2], unverified[5], unverified[6]]);
    for (generator, is_undecided) in [(HARD.1, true), (4, false)] {
        let (mut evaluator, generator) = (Evaluator::CONST, number(generator));
        let values = [(Generator, Value::Number(&generator))];
        let failure = evaluator.check(Generator, &number(HARD.0), &values).unwrap();
        assert_eq!(failure.is_undecided, is_undecided);
    }
    hard().listing(&HARD_FACTORS, false).passes();
    hard().listing(&HARD_FACTORS[..2], false).says(&["a factor is missing"]);
    let square = call(number(HARD.0)).with(Generator, 4u8);
    square.says(&["it is a square there", "the least that may be a generator"]);
    call(number(SAFE.0)).with(Generator, SAFE.1).flag(Safe).passes();

    let [_, q, r] = HARD_FACTORS;
    let root = || call(number(HARD.0)).with(RootOfUnity, 4u8).with(RootOrder, q * r);
    root().says(&["cannot verify the order", "`factors = [..]`"]);
    root().listing(&HARD_FACTORS, false).passes();
}

#[test]
fn proven_needs_a_proof_of_each_large_factor() {
    let (p, q) = (SAFE.0, SAFE.0 / 2);
    let listed = |tested| call(number(p)).listing(&[2, q], tested);
    listed(false).passes();
    listed(false).flag(Proven).passes_in_macro().says(&["a proof of the factor", "as a literal"]);
    // With the factors settled, what is left is p itself.
    listed(true).flag(Proven).says(&["too large for the exact test", "`equals = "]);
    baby_bear().listing(&[2, 3, 5], false).flag(Proven).passes();

    let root = call(number(p)).with(RootOfUnity, 4u8).with(RootOrder, q);
    root.passes();
    root.flag(Proven).says(&["cannot verify the order", "`factors = [..]`"]);
}

#[test]
fn just_the_large_primes_without_a_proof_are_left_to_prove() {
    let (p, q) = (SAFE.0, SAFE.0 / 2);
    let listed = call(number(p)).listing(&[2, q], true).factors.unwrap();
    for (is_safe, certified, wanted) in [
        (false, None, &[p, q][..]),
        (false, Some(p), &[q]),
        (true, Some(p), &[q]),
        (true, Some(q), &[]),
    ] {
        let (p, certified) = (Natural::from(p), certified.map(Natural::from));
        let left = unproven(&p, is_safe, &listed, certified.as_ref());
        assert_eq!(left.map(|n| n.to_u128().unwrap()).collect::<Vec<_>>(), wanted);
    }
}

#[test]
fn a_list_past_the_limit_is_refused() {
    let primes: Vec<_> = (2..=313).filter(|&n| is_prime(n)).map(u128::from).collect();
    assert_eq!(primes.len(), 65);
    baby_bear().listing(&primes, true).says(&["over the limit of 64 distinct factors"]);
}

#[test]
fn the_macro_leaves_the_default_radix_of_an_unseen_type() {
    let (one, bits) = (number(1u8), number(32u8));
    let (r, radix) = ((R, Value::Number(&one)), (RadixBits, Value::Number(&bits)));
    for (form, values, lacked) in [
        (Form::Unknown, &[r][..], true),
        (Form::Unknown, &[r, radix], false),
        (Form::Formula, &[r], false),
    ] {
        let mut evaluator = Evaluator::MACRO;
        evaluator.check(R, &Number { form, ..number(P) }, values);
        assert_eq!(evaluator.lacked_type, lacked);
    }
}

#[test]
fn an_element_is_shown_as_it_was_written() {
    baby_bear().with(NonResidue, P + 9).says(&["2013265930 is a square", "is 11"]);
    baby_bear().with(RootOfUnity, P).says(&["it is 0 there", "one root"]);
    let hex = |key, value: BigUint| baby_bear().given(key, number(value).in_radix(16).as_known());
    hex(NonResidue, 9u8.into()).says(&["0x9 is a square", "non-residue is 11"]);
    let in_form = hex(NonResidue, shifted(9, 32)).flag(Montgomery);
    assert!(in_form.message_in(|| Evaluator::CONST).starts_with("9 is a square"));
    in_form.says(&[
        "a square",
        "R = 2^32",
        "in plain form, the least non-residue is 0xb",
        "that is 0x",
    ]);
    let list = call(limbs(P, 32, 1)).given(NonResidue, limbs(9u8, 32, 1));
    list.says(&["is a square", "non-residue is [0x0000000b]"]);
    let raw = call(limbs(P, 32, 1)).given(NonResidue, limbs(shifted(9, 32), 32, 1));
    raw.flag(Montgomery).says(&["a square", "R = 2^32", "is [0x0000000b] (11)", "that is [0x"]);
    call(number(2u8)).with(NonResidue, 1u8).says(&["1 is a square modulo 2"]);
}

#[test]
fn a_non_residue_in_the_wrong_form_is_named() {
    // Modulo a prime that is 3 mod 8, the odd powers of two are non-residues.
    let p = 1_000_000_123u64;
    let modulus = || call(Number { form: Form::Integer(Some(33)), ..number(p) });
    let raw = |x: u64| modulus().with(NonResidue, (BigUint::from(x) << 33) % p);
    raw(2).says(&["is a square", "the least non-residue is 2", "add `montgomery`"]);
    raw(p - 1).says(&["is a square", "the least non-residue is 2", "add `montgomery`"]);
    // It would pass too, but so does every other number.
    raw(1 << 21).says(&["is a square", "the least non-residue is 2"]);
    // Below 25 bits, chance would make more than one value in 2^16 small.
    let two = |p: u64| call(number(p)).with(NonResidue, (2 << 33) % p).with(RadixBits, 33u8);
    two(20_000_003).says(&["is a square", "the least non-residue is 2", "add `montgomery`"]);
    two(10_000_019).says(&["is a square", "the least non-residue is 2"]);
}

#[test]
fn the_suggested_root_is_a_power_of_the_calls_own_element() {
    let power =
        |base: u64, order: u64| BigUint::from(base).modpow(&((P - 1) / order).into(), &P.into());
    let wrong = |order: u64| baby_bear().with(RootOfUnity, ROOT + 1).with(RootOrder, order);
    for order in [1 << 27, 16, 15, 3 << 27] {
        let suggestion =
            format!("the generator's power of that order is {}", power(GENERATOR, order));
        wrong(order)
            .with(Generator, GENERATOR)
            .with(NonResidue, NON_RESIDUE)
            .says(&["not a root", &suggestion]);
        // 11 is a cube, so that its powers miss the orders with a 3.
        let suggestion = match order % 3 {
            0 => "one root of that order is".into(),
            _ => format!("the non-residue's power of that order is {}", power(NON_RESIDUE, order)),
        };
        wrong(order).with(NonResidue, NON_RESIDUE).says(&["not a root", &suggestion]);
    }
    assert_eq!(power(NON_RESIDUE, 3), 1u8.into());
    wrong(3).says(&["not a root", &format!("one root of that order is {}", power(2, 3))]);
    assert!(
        wrong(2).message_in(|| Evaluator::CONST).ends_with(&format!("is {} (0x78000000)", P - 1))
    );
    assert!(wrong(1).message_in(|| Evaluator::CONST).ends_with("of that order is 1"));
}

#[test]
fn a_suggestion_suits_the_type_of_the_constant() {
    let constant =
        |bits, is_signed| Number { form: Form::Integer(Some(bits)), is_signed, ..number(1u8) };
    let kyber = || call(Number { form: Form::Integer(Some(16)), ..number(3329u16) });
    // From PARI/GP. Modulo 3329, 3^13 is 3061.
    kyber().given(Inv, constant(16, true)).says(&["that is 3327"]);
    let thirteen = Number { form: Form::Integer(Some(16)), ..number(13u16) };
    call(thirteen).given(Inv, constant(16, true)).says(&["that is -20165"]);
    kyber().given(RootOfUnity, constant(16, true)).says(&["not a root", "is -268"]);
    kyber().given(RootOfUnity, constant(16, false)).says(&["not a root", "is 3061"]);
    kyber().given(RootOfUnity, constant(8, true)).says(&["not a root", "is -268", "does not fit"]);
    kyber().given(R, constant(8, false)).says(&["that is 2285", "does not fit"]);
}
