//! Which form of a value an error shows, and which hints it gives. Modulo 7, R is 4 and 1/R is 2.

use super::*;
use crate::checker::formula::evaluate::exact;
use crate::checker::written::origin::Origin;

const MAPPED: &[Node] = &[MappedElement(C), NamedElement(ITEM), Read(ITEM, true), Close];

fn in_montgomery_form(list: &[i64]) -> TestCall {
    TestCall { is_montgomery: true, ..call(list) }
}

#[test]
fn a_list_is_shown_in_plain_form_only_if_montgomery_applies_to_it() {
    let right: &[Node] = &[K, Open(Mul, 0), Name(0), Close];
    let says = |left: &[Node], text| {
        in_montgomery_form(&[6, 4]).says(Key::InField, [left, right], &[text]);
    };
    says(
        &[NamedElement(C)],
        "its value is       [5, 1]\nin plain form, the right value is [0, 6]\n",
    );
    says(&[Element(2), ONE, Close, K, Close], "its value is       [1, 6]\n");
    says(&[Element(2), ONE, Close, TWO, Close], "are [1, 2]\nthe right value is [0, 6]\n");
}

#[test]
fn wrong_limbs_are_shown_as_an_integer_too() {
    let form = Form::List(List { layout: Layout::LeLimbs, element_bits: 8, count: 1 });
    let limbs = TestCall { p: Number { form, ..number(7u8) }, ..in_montgomery_form(&[]) };
    limbs.says(Key::InField, [&[K], &[ONE]], &["its value is       [0x06]"]);
}

#[test]
fn a_value_that_read_gives_is_shown_in_the_forms_that_are_certain() {
    let polynomial: &[Node] = &[TWO, NamedPolynomial(C), Read(C, false)];
    let says =
        |call: TestCall, right, text| call.says(Key::InField, [polynomial, &[right]], &[text]);
    let with_constant = |call| TestCall { read_constant: "B", ..call };
    says(call(&[1, 1]), TWO, "\nits value is 3\nthe right value is 2\n");
    says(call(&[1, 1]), Name(0), "\nthe right value is (coefficients");
    let raw = in_montgomery_form(&[1, 1]);
    says(
        raw.clone(),
        TWO,
        "its value is       6\nin plain form, the right value is 2\nin Montgomery",
    );
    says(raw.clone(), Name(0), "\nin plain form, the right value is (coefficients");
    // If `B` should have been plain, the Montgomery form would be wrong.
    let message = with_constant(raw).message(Evaluator::MACRO, Key::InField, [polynomial, &[TWO]]);
    assert!(
        message.contains("the right value is 2") && !message.contains("that is 1"),
        "{message}"
    );
}

#[test]
fn each_item_of_a_mapped_list_must_be_reduced() {
    let right: &[Node] = &[Element(2), ONE, Close, ONE, Close];
    call(&[2, 1, 1, 1, 1]).says(Key::InField, [MAPPED, right], &[]);
    call(&[2, 1, 8, 1, 1]).says(
        Key::InField,
        [MAPPED, right],
        &["one of its coefficients does not"],
    );
}

#[test]
fn a_mapped_list_is_named_once() {
    let call = TestCall { entries: vec![(2, &[K])], ..call(&[2, 1, 1, 1, 1]) };
    let left: &[Node] = &[Element(2), ONE, Close, TWO, Close];
    let premises = "depends on `C`\nit also depends on `K` in `extension`";
    call.says(Key::InField, [left, MAPPED], &[premises]);
}

#[test]
fn a_signed_constant_gets_both_residues() {
    let signed = TestCall { is_signed: true, ..call(&[1, 1]) };
    signed.says(Key::InField, [&[K], &[TWO, Negate]], &["the right value is -2, or 5"]);
    signed.says(Key::InField, [&[K], &[ONE, Negate, Open(Add, 0), ONE, Close]], &["value is 0\n"]);
    signed.says(Key::InField, [&[NamedElement(C)], &[Name(0), Negate]], &["[0, -1], or [0, 6]"]);
}

#[test]
fn montgomery_form_is_not_suggested_for_a_common_mistake() {
    // Modulo 2^31 - 1, R is 2. So a 2 is as likely a 1 that was doubled.
    let p = Number { form: Form::Integer(Some(32)), ..number(i32::MAX as u32) };
    let doubled = TestCall { p, constant: 2, entries: vec![], ..call(&[]) };
    let message = doubled.message(Evaluator::MACRO, Key::InField, [&[K], &[ONE]]);
    assert!(message.contains("value is 1") && !message.contains("only if"), "{message}");
}

#[test]
fn montgomery_form_is_suggested_for_the_entries_too() {
    // Modulo 100,003, R is 38,452. So `K` would be 2, and `C` would be 4, which is u^4.
    let p = Number { form: Form::Integer(Some(32)), ..number(100_003u32) };
    let call = TestCall { p, constant: 76_904, entries: vec![(2, &[K])], ..call(&[53_805, 0]) };
    let power = [Name(0), Open(Pow, 0), TWO, Close, Open(Pow, 0), TWO, Close];
    call.says(Key::InField, [&[NamedElement(C)], &power], &["add `montgomery`"]);
}

#[test]
fn a_packed_element_is_noticed_wherever_it_stands() {
    let binary = TestCall { p: number(2u8), entries: vec![], ..call(&[]) };
    binary.says(Key::InField, [&[K, Open(Add, 0), ONE, Close], &[ONE]], &["was taken modulo 2"]);
}

#[test]
fn an_exact_value_remembers_that_it_was_a_formula() {
    let one = number(1u8);
    let leaves = [Leaf { content: Content::Whole(&one), is_montgomery: false }];
    let origin = |nodes: &[Node]| exact(nodes, &leaves).ok().unwrap().origin;
    assert!(matches!(
        origin(&[Node::Leaf(0), Open(Add, 0), Node::Leaf(0), Close]),
        Origin::Formula
    ));
    assert!(matches!(origin(&[Node::Leaf(0)]), Origin::Whole));
}
