//! The values of polynomials and of elements, also under `read`.

use super::*;

#[test]
fn a_polynomial_is_the_sum_of_its_terms() {
    let written = [TWO, Polynomial(3), K, Close, ONE, Negate, Close, TWO, Close];
    let named = [TWO, NamedPolynomial(C)];
    for key in [Key::InIntegers, Key::InField] {
        call(&[1, 0, 0, 1]).says(key, [&named, &written], &[]);
        call(&[3, -2, 1]).says(key, [&named, &written], &["the left side is 3\n"]);
        call(&[]).says(key, [&named, &written], &["is empty"]);
    }
}

#[test]
fn the_items_that_read_gives_may_be_elements() {
    // Each list follows its length. The items are 1 + 2u and 3u, so the sum at 2 is 1 + 8u.
    let polynomial = [TWO, MappedPolynomial(C), NamedElement(ITEM), Read(ITEM, false), Close];
    let sum = [Element(2), ONE, Close, ONE, Close];
    call(&[2, 2, 1, 2, 2, 0, 3]).says(Key::InField, [&sum, &polynomial], &[]);
    call(&[2, 2, 1, 2, 2, 0, 4]).says(Key::InField, [&sum, &polynomial], &["is [1, 3]"]);

    let element = [MappedElement(C), NamedElement(ITEM), Read(ITEM, true), Close];
    call(&[2, 1, 1, 2, 1, 0]).says(Key::InField, [&sum, &element], &[]);
    call(&[2, 1, 1, 2, 1, 1]).says(Key::InField, [&sum, &element], &["name the point"]);
}

#[test]
fn a_value_that_read_gives_is_under_test() {
    let polynomial: &[Node] = &[TWO, NamedPolynomial(C), Read(C, false)];
    call(&[1, 1]).says(Key::InField, [polynomial, &[TWO]], &["`C`", "the right value is 2"]);
    let texts = ["the right value is (coefficients = [0, 1])"];
    call(&[1, 1]).says(Key::InField, [polynomial, &[Name(0)]], &texts);

    // Every coefficient must lie between -p and p, also inside an item.
    let list: &[Node] = &[Element(2), NamedElement(C), Read(C, false), Close, ONE, Close];
    let right: &[Node] = &[Element(2), TWO, Close, ONE, Close];
    call(&[9]).says(Key::InField, [list, right], &["index 0 is 9, which is right modulo p"]);
    call(&[9, 0]).says(Key::InField, [list, right], &["one of its coefficients does not lie"]);
    call(&[2, 0]).says(Key::InField, [list, right], &[]);
}

#[test]
fn an_exponent_in_an_extension_is_not_reduced_modulo_p_minus_1() {
    let power = [Name(0), Open(Pow, 0), K, Close];
    TestCall { constant: 7, ..call(&[]) }.says(Key::InField, [&power, &[Name(0), Negate]], &[]);
}
