//! The docs of `expand` show a call and its expansion.

use crate::parse::{MacroInput, Output};
use proc_macro2::TokenStream;

#[test]
fn the_docs_show_the_true_expansion() {
    let page = include_str!("mod.rs").replace("//!", "");
    let mut blocks = page.split("```text\n").skip(1).map(|it| it.split("```").next().unwrap());
    let (call, shown) = (blocks.next().unwrap(), blocks.next().unwrap());
    let arguments = call.split_once("assert_prime!(").unwrap().1.trim_end().trim_end_matches(");");
    let input = format!("krate {arguments}").parse().unwrap();
    let expansion = super::input(MacroInput::new(input).unwrap(), Output::Nothing).unwrap();
    let text = |tokens: TokenStream| {
        let text = tokens.to_string().replace(' ', "");
        text.replace("krate::__private::expansion::", "").replace(",)", ")").replace(",}", "}")
    };
    assert_eq!(text(shown.parse().unwrap()), text(expansion));
}
