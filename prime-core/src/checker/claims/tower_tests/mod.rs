//! The claims about polynomials and extensions, on nodes that are written by hand.

mod entries;
mod generators;
mod hints;
mod polynomials;
mod suggestions;

use super::equation::sides::{Equation, Relation};
use super::evaluator::{Evaluator, search_group_order};
use super::factor_list::FactorList;
use super::table::{Key, Value};
use super::tests::number;
use crate::checker::formula::leaf::{Content, Leaf, Packed};
use crate::checker::formula::node::Node::{
    self, Close, Element, MappedElement, MappedPolynomial, Name, NamedElement, NamedPolynomial,
    Negate, Open, Polynomial, Read,
};
use crate::checker::formula::signed::Operator::{Add, Div, Mul, Pow};
use crate::checker::written::number::Number;
use crate::checker::written::spelling::{Form, Layout, List};
use num_bigint::BigUint;
use std::string::{String, ToString};
use std::vec::Vec;
use std::{format, vec};

/// The leaves of each formula are this list `C`, the constant `K`, the literals 1 and 2, and the
/// next `ITEM` of `C` where `read` applies to it.
const C: u16 = 0;
const ITEM: u16 = 4;
const K: Node = Node::Leaf(1);
const ONE: Node = Node::Leaf(2);
const TWO: Node = Node::Leaf(3);

const MINUS_ONE: &[Node] = &[ONE, Negate];

#[derive(Clone)]
struct TestCall {
    p: Number,
    list: Vec<i64>,
    constant: u32,
    entries: Vec<(usize, &'static [Node])>,
    is_montgomery: bool,
    is_signed: bool,
    read_constant: &'static str,
    factors: Option<FactorList>,
}

/// A call modulo 7, with a square root of -1.
fn call(list: &[i64]) -> TestCall {
    let p = Number { form: Form::Integer(Some(8)), ..number(7u8) };
    TestCall {
        p,
        list: list.to_vec(),
        constant: 3,
        entries: vec![(2, MINUS_ONE)],
        is_montgomery: false,
        is_signed: false,
        read_constant: "",
        factors: None,
    }
}

impl TestCall {
    fn message(&self, mut evaluator: Evaluator, key: Key, sides: [&[Node]; 2]) -> String {
        let pack = |n: &i64| [Packed::head(*n < 0, 1), n.unsigned_abs()];
        let words: Vec<_> = self.list.iter().flat_map(pack).collect();
        let constant =
            Number { form: self.p.form, is_signed: self.is_signed, ..number(self.constant) };
        let list = Content::List { items: Packed(&words), count: self.list.len(), like: &constant };
        let literals = [1u8, 2].map(|n| number(n).as_known());
        let contents = [
            list,
            Content::Whole(&constant),
            Content::Whole(&literals[0]),
            Content::Whole(&literals[1]),
            Content::Streamed,
        ];
        let leaves =
            &[0, 1, 2, 3, 4].map(|at| Leaf { content: contents[at], is_montgomery: at < 2 });
        let (relation, names) = (Relation::Eq, &["C", "K", "", "", "C"]);
        let equation = |sides| Equation {
            sides,
            relation,
            leaves,
            names,
            read_constant: self.read_constant,
            iteration: None,
            computed_nodes: 0,
        };
        let right_sides: Vec<_> = self
            .entries
            .iter()
            .map(|&(degree, right_side)| (degree, equation([right_side, &[]])))
            .collect();
        let own = equation(sides);
        let mut values =
            Vec::from_iter((!sides[0].is_empty()).then_some((key, Value::Equation(&own))));
        values.extend(
            right_sides
                .iter()
                .map(|(degree, right_side)| (Key::Extension, Value::Entry(*degree, right_side))),
        );
        values.extend(self.is_montgomery.then_some((Key::Montgomery, Value::Flag)));
        values.extend(self.factors.iter().map(|list| (Key::Factors, Value::Factors(list))));
        evaluator.check(key, &self.p, &values).map(|it| it.text.to_string()).unwrap_or_default()
    }

    /// Each evaluator gives an error with all these texts, or none if there are none.
    #[track_caller]
    fn says(&self, key: Key, sides: [&[Node]; 2], texts: &[&str]) {
        for evaluator in [Evaluator::CONST, Evaluator::MACRO] {
            let message = self.message(evaluator, key, sides) + "\n";
            let is_right = texts.iter().all(|text| message.contains(text));
            assert!(is_right && texts.is_empty() == (message == "\n"), "{message}");
        }
    }
}
