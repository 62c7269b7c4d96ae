//! Refuses tokens that would overflow the stack of syn, which recurses without a limit.
//!
//! The bound is crude on purpose: whatever is not a link of a flat chain such as `a.0 + -b * c`
//! counts as a level until the next comma.

use proc_macro2::{TokenStream, TokenTree};
use static_prime_core::__private::formula::{Fault, MAX_DEPTH, MAX_SYMBOLS};
use syn::{Error, Result};

/// The deepest formula, inside the lists of a call and with room for its leaves.
const MAX_NESTING: usize = 3 * MAX_DEPTH;

/// The longest formula, where each leaf is a few tokens.
const MAX_LENGTH: usize = 6 * MAX_SYMBOLS;

/// The keywords that start an expression or a type with another inside it.
const NESTING_KEYWORDS: [&str; 12] = [
    "become", "break", "const", "dyn", "fn", "for", "if", "impl", "match", "return", "while",
    "yield",
];

/// An upper bound on the height of the syntax tree above a token.
#[derive(Clone, Copy, Default)]
struct Height {
    /// Levels that the parser recurses into.
    nesting: usize,
    /// Tokens that may be links of a chain, which only the visitors recurse into.
    length: usize,
}

pub fn check(tokens: TokenStream) -> Result<()> {
    check_group(tokens, Height::default(), false)
}

/// Checks the tokens of one group. syn does not parse the body of a macro, so there only the groups
/// count.
fn check_group(tokens: TokenStream, outside: Height, is_macro_body: bool) -> Result<()> {
    let trees = Vec::from_iter(tokens);
    let shapes: Vec<_> =
        [b',', b','].into_iter().chain(trees.iter().map(shape)).chain([b',']).collect();
    // Generic arguments nest across their commas.
    let (mut height, mut open_angles) = (outside, 0usize);
    for (tree, around) in trees.iter().zip(shapes.windows(4)) {
        match *around {
            _ if is_macro_body => {}
            [_, _, b',' | b';', _] => height = outside,
            [_, b'<', b'<', b'a'] | [_, b'a', b'<', b'<' | b'='] => {}
            [_, _, b'<', _] => open_angles += 1,
            [_, _, b'>', _] => open_angles = open_angles.saturating_sub(1),
            [_, _, b'a' | b':' | b'#', _]
            | [_, _, b'-' | b'*' | b'&' | b'!' | b'.', b'a']
            | [_, b'a' | b'>', b'+' | b'-' | b'*' | b'/' | b'%' | b'&' | b'|', _]
                if around[1..3] != *b".." => {}
            _ => height.nesting += 1,
        }
        height.length += usize::from(!is_macro_body);
        let nesting = height.nesting + open_angles;
        if nesting > MAX_NESTING || height.length > MAX_LENGTH {
            let limit = if nesting > MAX_NESTING { Fault::TOO_DEEP } else { Fault::TOO_LONG };
            return Err(Error::new(tree.span(), limit));
        }
        if let TokenTree::Group(group) = tree {
            let inside = Height { nesting: nesting + 1, ..height };
            check_group(group.stream(), inside, is_macro_body || around[..2] == *b"a!")?;
        }
    }
    Ok(())
}

/// A token as one byte: a sign is itself, a keyword that nests is `k`, and any other is `a`.
fn shape(tree: &TokenTree) -> u8 {
    match tree {
        TokenTree::Punct(punct) => punct.as_char() as u8,
        TokenTree::Ident(name) if NESTING_KEYWORDS.contains(&&*name.to_string()) => b'k',
        _ => b'a',
    }
}
