//! Parts a run of tokens into operands and the signs between them, as Rust would.

use proc_macro2::{Delimiter, Spacing, TokenTree};
use static_prime_core::__private::formula::Operator;
use static_prime_core::__private::written::Range;

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// An expression without a binary operator at its top, with its cast.
    Operand,
    Operator(Operator),
    /// `.pow(..)` at the end of an operand.
    Pow,
    /// A keyword, or a sign that belongs to no formula.
    Foreign,
}

#[derive(Clone, Copy)]
pub struct Piece<'a> {
    pub role: Role,
    pub trees: &'a [TokenTree],
    /// The index of the first of them.
    pub start: usize,
}

impl Piece<'_> {
    /// Whether it is this sign or keyword.
    pub fn is(&self, text: &str) -> bool {
        self.role != Role::Operand
            && self.trees.iter().map(ToString::to_string).collect::<String>() == text
    }

    pub fn end(&self) -> usize {
        self.start + self.trees.len()
    }
}

pub fn pieces(trees: &[TokenTree]) -> Vec<Piece<'_>> {
    let (mut pieces, mut start) = (Vec::<Piece<'_>>::new(), 0);
    while start < trees.len() {
        let rest = &trees[start..];
        let follows_operand =
            matches!(pieces.last(), Some(Piece { role: Role::Operand | Role::Pow, .. }));
        let (role, len) = match rest {
            _ if follows_operand && is_pow(rest) => (Role::Pow, 3),
            [TokenTree::Punct(_), ..] if follows_operand => sign(rest),
            _ => match operand_len(rest) {
                0 => sign(rest),
                len => (Role::Operand, len),
            },
        };
        pieces.push(Piece { role, trees: &rest[..len], start });
        start += len;
    }
    pieces
}

pub fn is_punct(tree: &TokenTree, character: char) -> bool {
    matches!(tree, TokenTree::Punct(punct) if punct.as_char() == character)
}

pub fn is_word(tree: &TokenTree, word: &str) -> bool {
    matches!(tree, TokenTree::Ident(ident) if ident == word)
}

pub fn is_number(tree: &TokenTree) -> bool {
    // Another procedural macro can make a literal that holds its sign.
    matches!(tree, TokenTree::Literal(it) if it.to_string().starts_with(|c: char| c.is_ascii_digit() || c == '-'))
}

fn is_pow(trees: &[TokenTree]) -> bool {
    matches!(trees, [dot, name, TokenTree::Group(group), ..]
        if is_punct(dot, '.') && is_word(name, "pow") && group.delimiter() == Delimiter::Parenthesis)
}

/// The characters of the signs that stand close together at the start, up to three.
pub fn joined(trees: &[TokenTree]) -> String {
    let mut text = String::new();
    while let (Some(TokenTree::Punct(punct)), ..3) = (trees.get(text.len()), text.len()) {
        text.push(punct.as_char());
        if punct.spacing() == Spacing::Alone {
            break;
        }
    }
    text
}

fn sign(trees: &[TokenTree]) -> (Role, usize) {
    match joined(trees).as_bytes() {
        b"<<=" | b">>=" | b"..=" => (Role::Foreign, 3),
        [b'<', b'<', ..] => (Role::Operator(Operator::Shl), 2),
        [b'>', b'>', ..] => (Role::Operator(Operator::Shr), 2),
        [b',' | b';', ..] | [] => (Role::Foreign, 1),
        [_, b'=', ..]
        | [b'&', b'&', ..]
        | [b'|', b'|', ..]
        | [b'.', b'.', ..]
        | [b'=', b'>', ..] => (Role::Foreign, 2),
        [b'/', ..] => (Role::Operator(Operator::Div), 1),
        [first, ..] => {
            (Operator::from_char(char::from(*first)).map_or(Role::Foreign, Role::Operator), 1)
        }
    }
}

/// Of the operand at the start, without the powers at its end. 0 if none starts there.
fn operand_len(trees: &[TokenTree]) -> usize {
    const KEYWORDS: [&str; 9] =
        ["if", "else", "match", "let", "in", "for", "while", "return", "break"];
    let is_prefix = |tree: &&TokenTree| "-!&*".chars().any(|sign| is_punct(tree, sign));
    let first = trees.iter().take_while(is_prefix).count();
    let (mut len, mut has_cast) = (first, false);
    while let Some(tree) = trees.get(len) {
        let (before, rest) = (trees[first..len].last(), &trees[len..]);
        let is_primitive = |name| Range::ALL.iter().any(|range| is_word(name, range.name));
        len += match (tree, joined(rest).as_bytes()) {
            (_, [b':', b':', ..]) => 2,
            (_, [b'.', b'.', ..]) => break,
            (_, [b'.' | b'?' | b'\'' | b'#', ..]) => 1,
            (_, [b'<', ..])
                if before.is_none_or(|it| is_punct(it, ':') || has_cast && !is_primitive(it)) =>
            {
                let Some(generics) = generics_len(rest) else { break };
                generics
            }
            (_, b"!") if matches!(rest, [_, TokenTree::Group(_), ..]) => 1,
            (TokenTree::Punct(_), _) => break,
            _ if is_word(tree, "as") => {
                has_cast = true;
                1
            }
            // Two numbers, or a product without its sign.
            _ if len == first + 1 && is_number(&trees[first]) => break,
            _ if KEYWORDS.iter().any(|keyword| is_word(tree, keyword)) => break,
            _ => 1,
        };
    }
    // A minus sign is an operator, unless a cast applies to it too. No one dereferences a number.
    let is_sign = first > 0
        && (len == first
            || is_punct(&trees[0], '-') && !has_cast
            || is_number(&trees[1]) && !is_punct(&trees[0], '!') && !is_punct(&trees[0], '-'));
    while len > first + 3 && is_pow(&trees[len - 3..]) {
        len -= 3;
    }
    if is_sign { 0 } else { len }
}

/// From a `<` to the `>` that closes it.
fn generics_len(trees: &[TokenTree]) -> Option<usize> {
    let mut depth = 0;
    for (index, tree) in trees.iter().enumerate() {
        if is_punct(tree, '<') {
            depth += 1;
        } else if is_punct(tree, '>') && !is_punct(&trees[index - 1], '-') {
            depth -= 1;
        }
        if depth == 0 {
            return Some(index + 1);
        }
    }
    None
}
