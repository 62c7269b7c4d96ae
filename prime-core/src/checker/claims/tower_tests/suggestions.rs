//! What the error for a wrong element suggests.

use super::*;

#[test]
fn the_coefficients_under_test_are_suggested() {
    // 1 / (2 + u) is 6 + 4u, and R is 4.
    let sides: [&[Node]; 2] =
        [&[NamedElement(C)], &[ONE, Open(Div, 0), TWO, Open(Add, 0), Name(0), Close, Close]];
    call(&[6, 4]).says(Key::InField, sides, &[]);
    call(&[-1, 4]).says(Key::InField, sides, &[]);
    call(&[6, 3]).says(
        Key::InField,
        sides,
        &[
            "in `C` do not",
            "equation\nthe coefficients are [6, 3]\nthe right value is [6, 4] ([0x6, 0x4])\n",
        ],
    );
    call(&[6, 11]).says(
        Key::InField,
        sides,
        &["index 1 is 11, which is right modulo p", "is [6, 4]"],
    );
    call(&[6, 10]).says(Key::InField, sides, &["in `C` do not"]);
    call(&[6]).says(Key::InField, sides, &["with 2 of them", "is [6, 4]"]);
    call(&[6, 4, 0]).says(Key::InField, sides, &["is not the degree"]);
    let raw = |list| TestCall { is_montgomery: true, ..call(list) };
    raw(&[3, 2]).says(Key::InField, sides, &[]);
    raw(&[6, 4]).says(
        Key::InField,
        sides,
        &["in plain form, the right value is [6, 4]", "that is [3, 2]\n"],
    );

    let written = [Element(2), TWO, Open(Mul, 0), Element(1), ONE, Close, Close, Close, K, Close];
    raw(&[]).says(Key::InField, [&written, sides[1]], &["these coefficients", "that is [6, 2]\n"]);
    let literals = [Element(2), ONE, Close, TWO, Close];
    raw(&[]).says(Key::InField, [&literals, sides[1]], &["the right value is [6, 4]\n"]);
    let sum = [&literals[..], &[Open(Add, 0), ONE, Close]].concat();
    call(&[]).says(Key::InField, [&sum, sides[1]], &["the left side is (coefficients = [2, 2])\n"]);
    call(&[]).says(Key::InField, [&[K], sides[1]], &["`K` is 3", "with 2 of them"]);
    call(&[1, 1]).says(Key::InField, [sides[0], &[NamedElement(C), Negate]], &["does not hold"]);

    let narrow =
        TestCall { p: Number { form: Form::Integer(Some(8)), ..number(263u16) }, ..call(&[0, 0]) };
    narrow.says(Key::InField, [sides[0], &[Name(0), Negate]], &["does not fit"]);
    assert!(
        !narrow.message(Evaluator::MACRO, Key::InField, [sides[0], &[Name(0)]]).contains("fit")
    );
}

#[test]
fn a_common_mistake_in_coefficients_is_named() {
    // The right side is 6 + 4u, which is the inverse of 2 + u.
    let sides: [&[Node]; 2] =
        [&[NamedElement(C)], &[ONE, Open(Div, 0), TWO, Open(Add, 0), Name(0), Close, Close]];
    call(&[1, 3]).says(Key::InField, sides, &["is the negative of the right value"]);
    call(&[2, 1]).says(Key::InField, sides, &["is the inverse of the right value"]);
    call(&[4, 6]).says(Key::InField, sides, &["with its coefficients in the opposite order"]);
    // R is 4, so R^2 is 2.
    let twice = TestCall { is_montgomery: true, ..call(&[5, 1]) };
    twice.says(Key::InField, sides, &["converted to Montgomery form twice"]);
    let message = call(&[6, 3]).message(Evaluator::MACRO, Key::InField, sides);
    assert!(!message.contains("the constant is"), "{message}");
}

#[test]
fn a_suggestion_names_the_constants_of_the_entries_that_it_uses() {
    let premises = |entries: &[_], right: &[Node]| {
        let call = TestCall { entries: entries.to_vec(), ..call(&[1, 1, 0, 0, 0, 1]) };
        let message = call.message(Evaluator::MACRO, Key::InField, [&[NamedElement(C)], right]);
        assert!(message.contains("the right value"), "{message}");
        message.lines().filter(|it| it.contains("depends on")).map(String::from).collect::<Vec<_>>()
    };
    let (entries, none): ([(usize, &[Node]); 2], [&str; 0]) = ([(2, MINUS_ONE), (3, &[K])], []);
    let of_entry = ["that value depends on `K` in `extension`"];
    assert_eq!(premises(&entries, &[TWO]), none);
    assert_eq!(premises(&entries, &[Name(0)]), none);
    assert_eq!(premises(&entries, &[Element(2), ONE, Close, TWO, Close]), none);
    assert_eq!(premises(&entries, &[Name(1)]), of_entry);
    assert_eq!(premises(&entries, &[Name(1), Open(Mul, 0), Name(0), Close]), of_entry);
    assert_eq!(
        premises(&entries, &[&[Element(6)][..], &[TWO, Close].repeat(6)].concat()),
        of_entry
    );
    let named = |list| {
        let call = TestCall { entries: entries.to_vec(), ..call(list) };
        let message = call.message(Evaluator::MACRO, Key::InField, [&[K], &[NamedElement(C)]]);
        message.contains("`K` in `extension`")
    };
    assert!(named(&[1, 0, 0, 0, 0, 0]) && !named(&[1, 0]));
    assert_eq!(premises(&entries, &[K, Open(Add, 0), K, Close]), ["that value depends on `K`"]);
    assert_eq!(
        premises(&entries, &[K, Open(Add, 0), Name(1), Close]),
        ["that value depends on `K`", "it also depends on `K` in `extension`"]
    );
}

#[test]
fn the_highest_degree_is_suggested_in_full() {
    let twelve = |list| TestCall { entries: vec![(12, &[K])], ..call(list) };
    let (named, three) = ([NamedElement(C)], [3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
    twelve(&three).says(Key::InField, [&named, &[K]], &[]);
    // R is 4, so 3 in Montgomery form stands for 6.
    let ones = [&[Element(12)][..], &[ONE, Close].repeat(12)].concat();
    let suggestion = "the right value is [6, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]\n";
    TestCall { is_montgomery: true, ..twelve(&three) }.says(
        Key::InField,
        [&ones, &[K]],
        &[suggestion],
    );

    // Twelve lists of 128 bytes would not fit a message.
    let form = Form::List(List { layout: Layout::LeBytes, element_bits: 8, count: 128 });
    let p = Number { form, ..number((BigUint::from(1u8) << 1024u32) - 105u8) };
    let message =
        TestCall { p, ..twelve(&three) }.message(Evaluator::MACRO, Key::InField, [&named, &[TWO]]);
    assert!(message.contains(r#"the right value is ["0x2", "0", "#), "{message}");
}

#[test]
fn limbs_are_suggested_as_integers_too() {
    let form = Form::List(List { layout: Layout::LeLimbs, element_bits: 8, count: 1 });
    let limbs = TestCall { p: Number { form, ..number(7u8) }, ..call(&[0, 0]) };
    let sides: [&[Node]; 2] = [&[NamedElement(C)], &[Name(0)]];
    limbs.says(Key::InField, sides, &["is [[0x00], [0x01]] ([0, 1])\n"]);
    let raw = TestCall { is_montgomery: true, ..limbs };
    raw.says(Key::InField, sides, &["right value is [0, 1]\n", "is [[0x00], [0x04]]\n"]);
}

#[test]
fn an_extension_gets_advice_about_montgomery_form() {
    // Modulo 100,003, R = 2^32 is 38,452.
    let p = Number { form: Form::Integer(Some(32)), ..number(100_003u32) };
    for entries in [vec![], vec![(2, MINUS_ONE)]] {
        let call = TestCall { p: p.clone(), constant: 38_452, entries, ..call(&[]) };
        let message = call.message(Evaluator::MACRO, Key::InField, [&[K], &[ONE]]);
        assert!(message.contains("add `montgomery`"), "{message}");
    }

    // `plain(..)` is the fix for a list, unless it would take `read` away too.
    let raw = TestCall { p, is_montgomery: true, ..call(&[]) };
    let right = [Element(2), ONE, Open(Add, 0), TWO, Close, Close, ONE, Close];
    let suggests_plain = |item: &[Node]| {
        let left = [&[Element(2)], item, &[Close, ONE, Close]].concat();
        let message = raw.message(Evaluator::MACRO, Key::InField, [&left, &right]);
        assert!(message.contains("out of Montgomery form"), "{message}");
        message.contains("`plain(..)` around the whole list")
    };
    assert!(suggests_plain(&[K]) && !suggests_plain(&[K, Read(1, true)]));
}
