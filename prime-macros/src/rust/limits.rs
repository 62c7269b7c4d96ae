//! Refuses tokens that would overflow the stack of syn, which recurses without a limit.
//!
//! The bound is crude on purpose: whatever is not a link of a flat chain such as `a.0 + -b * c`
//! counts as a level until the next comma. Only generic arguments nest across their commas, as in
//! `A<B, A<B, ..>>`, so the scan also follows where a type may stand.

use super::tokens::precedes_macro_body;
use proc_macro2::{TokenStream, TokenTree};
use static_prime_core::__private::formula::{Fault, MAX_DEPTH, MAX_SYMBOLS};
use static_prime_core::__private::written::IntegerType;
use syn::{Error, Result};

/// The deepest formula, inside the lists of a call and with a margin for its Rust expressions.
const MAX_NESTING: usize = 3 * MAX_DEPTH;

/// The longest formula, where each Rust expression is a few tokens.
const MAX_LENGTH: usize = 6 * MAX_SYMBOLS;

/// A token, as far as it bears on nesting.
#[derive(Clone, Copy, PartialEq)]
enum Token {
    /// A literal, a group, or a word that is none of the following.
    Operand,
    /// The name of an integer type, which takes no generic arguments.
    IntegerType,
    As,
    /// A keyword that starts an expression with another inside it, such as `return`.
    ExpressionKeyword,
    /// A keyword after which types may stand, such as `impl`.
    TypeKeyword,
    Punct(char),
}

impl Token {
    fn of(tree: &TokenTree) -> Self {
        match tree {
            TokenTree::Punct(punct) => Self::Punct(punct.as_char()),
            TokenTree::Ident(word) => match &*word.to_string() {
                "as" => Self::As,
                "become" | "break" | "const" | "for" | "if" | "match" | "return" | "while"
                | "yield" => Self::ExpressionKeyword,
                "dyn" | "enum" | "fn" | "impl" | "struct" | "trait" | "type" | "union" => {
                    Self::TypeKeyword
                }
                word if IntegerType::ALL.iter().any(|it| it.name == word) => Self::IntegerType,
                _ => Self::Operand,
            },
            _ => Self::Operand,
        }
    }

    fn is_operand(self) -> bool {
        matches!(self, Self::Operand | Self::IntegerType | Self::As)
    }
}

/// A token between its neighbours. Beyond the ends of its group those are commas.
#[derive(Clone, Copy)]
struct TokenInContext {
    previous: Token,
    token: Token,
    next: Token,
}

impl TokenInContext {
    /// Whether the token is a part of `<<` or `<=` that opens no generic arguments.
    fn is_shift_or_comparison(self) -> bool {
        let less = Token::Punct('<');
        let starts = self.previous.is_operand() && matches!(self.next, Token::Punct('<' | '='));
        self.token == less && (starts || self.previous == less && self.next.is_operand())
    }

    /// Whether the token is a binary operator of arithmetic.
    fn is_infix(self) -> bool {
        (self.previous.is_operand() || self.previous == Token::Punct('>'))
            && matches!(self.token, Token::Punct('+' | '-' | '*' | '/' | '%' | '&' | '|'))
    }

    /// Whether syn reads the token in a loop, and so goes no deeper for it.
    fn is_link_of_chain(self) -> bool {
        match self.token {
            // Two dots are a range, whose end syn reads by recursion.
            Token::Punct('.') => self.previous != self.token && self.next.is_operand(),
            Token::Punct('-' | '*' | '&' | '!') if self.next.is_operand() => true,
            Token::Punct(':' | '#' | '>') => true,
            token => token.is_operand() || self.is_infix() || self.is_shift_or_comparison(),
        }
    }
}

/// Whether a type may stand at a token. Only there a `<` after a name opens generic arguments.
#[derive(Clone, Copy, Default, PartialEq)]
enum Position {
    #[default]
    Expression,
    /// After `as`, and up to the next operator.
    Cast,
    /// After `:`, `->` or a keyword such as `impl`, and up to the next comma.
    Type,
}

/// An upper bound on the height of the syntax tree above a token.
#[derive(Clone, Copy, Default)]
struct Height {
    /// Levels that the parser recurses into.
    nesting: usize,
    /// Tokens that may be links of a chain, which only the visitors recurse into.
    length: usize,
    /// Lists of generic arguments that are not closed yet.
    open_angles: usize,
    position: Position,
}

impl Height {
    /// Moves on by one token of a group, which starts at the height `outside`.
    fn advance(&mut self, current: TokenInContext, outside: Self) {
        let TokenInContext { previous, token, next } = current;
        let (colon, is_in_type) = (Token::Punct(':'), self.is_in_type());
        match token {
            Token::Punct(',' | ';') => {
                let position = if self.open_angles > 0 { self.position } else { outside.position };
                *self = Self { open_angles: self.open_angles, position, ..outside };
            }
            Token::Punct('<') if current.is_shift_or_comparison() => {}
            Token::Punct('<') if is_in_type || !previous.is_operand() => self.open_angles += 1,
            Token::Punct('>') if previous == Token::Punct('-') => self.position = Position::Type,
            Token::Punct('>') => self.open_angles = self.open_angles.saturating_sub(1),
            Token::Punct(':') if previous != colon && next != colon => {
                self.position = Position::Type;
            }
            Token::As if !is_in_type && next != Token::IntegerType => {
                self.position = Position::Cast;
            }
            _ => {
                if token == Token::TypeKeyword {
                    self.position = Position::Type;
                } else if self.position == Position::Cast
                    && previous != Token::As
                    && current.is_infix()
                {
                    self.position = Position::Expression;
                }
                self.nesting += usize::from(!current.is_link_of_chain());
            }
        }
        self.length += 1;
    }

    /// The levels of nesting. Generic arguments take syn half as much stack again as a group.
    fn levels(self) -> usize {
        self.nesting + self.open_angles * 3 / 2
    }

    fn is_in_type(self) -> bool {
        self.open_angles > 0 || self.position != Position::Expression
    }

    /// The height at the start of a group that stands here.
    fn inside_group(self) -> Self {
        let position = if self.is_in_type() { Position::Type } else { Position::Expression };
        Self { nesting: self.levels() + 1, open_angles: 0, position, ..self }
    }
}

pub fn check(tokens: TokenStream) -> Result<()> {
    check_group(tokens, Height::default(), false)
}

/// Checks the tokens of one group. syn does not parse the body of a macro, so there only the groups
/// count.
fn check_group(tokens: TokenStream, outside: Height, is_macro_body: bool) -> Result<()> {
    let (trees, comma) = (Vec::from_iter(tokens), [Token::Punct(',')]);
    let padded: Vec<_> =
        comma.into_iter().chain(trees.iter().map(Token::of)).chain(comma).collect();
    let mut height = outside;
    for (at, tree) in trees.iter().enumerate() {
        if !is_macro_body {
            let current = TokenInContext {
                previous: padded[at],
                token: padded[at + 1],
                next: padded[at + 2],
            };
            height.advance(current, outside);
        }
        if height.levels() > MAX_NESTING {
            return Err(Error::new(tree.span(), Fault::TOO_DEEP));
        } else if height.length > MAX_LENGTH {
            return Err(Error::new(tree.span(), Fault::TOO_LONG));
        }
        if let TokenTree::Group(group) = tree {
            let is_macro_body = is_macro_body || precedes_macro_body(&trees[..at]);
            check_group(group.stream(), height.inside_group(), is_macro_body)?;
        }
    }
    Ok(())
}
