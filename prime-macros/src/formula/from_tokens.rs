//! Reads the symbols of a formula in Rust tokens.

use crate::tokens::{Tokens, is_punct};
use proc_macro2::{Delimiter, Literal, Spacing, Span, TokenTree};
use static_prime_core::__private::formula::Operator;
use static_prime_core::__private::formula::{Complaint, Evaluated, MAX_DEPTH, MAX_SYMBOLS, Symbol};
use static_prime_core::__private::written::{Notation, Range, parse_after};

const POWER_SPELLINGS: &str =
    "write `(1 << 61) - 1`, or put the formula in a string: `\"2^61 - 1\"`";
const UNMARKED_HEX: &str =
    "this looks like hex without a marker; write `0x` before it, or `hex = \"..\"`";

/// An identifier of this many hex digits is taken for a number and not for a name.
const UNMARKED_HEX_LEN: usize = 16;

/// `None` if there is more than arithmetic on literals.
pub fn lex(tokens: &Tokens) -> syn::Result<Option<Vec<(Symbol, Span)>>> {
    let mut lexer =
        Lexer { whole: tokens, symbols: Vec::new(), only_literals: true, literal_fault: None };
    lexer.walk(tokens.trees(), 0)?;
    match lexer {
        Lexer { only_literals: false, .. } => Ok(None),
        Lexer { literal_fault: Some(fault), .. } => Err(fault),
        Lexer { symbols, .. } => Ok(Some(symbols)),
    }
}

struct Lexer<'a> {
    whole: &'a Tokens,
    symbols: Vec<(Symbol, Span)>,
    only_literals: bool,
    /// Held back, because `1e9 as u64 + 7` is a fine const expression.
    literal_fault: Option<syn::Error>,
}

impl Lexer<'_> {
    fn push(&mut self, symbol: Symbol, place: Span) -> syn::Result<()> {
        if self.symbols.len() == MAX_SYMBOLS {
            return Err(self.whole.error(Complaint::TOO_LONG));
        }
        self.symbols.push((symbol, place));
        Ok(())
    }

    fn walk(&mut self, mut trees: &[TokenTree], depth: usize) -> syn::Result<()> {
        while let [tree, rest @ ..] = trees {
            let place = tree.span();
            trees = rest;
            match (tree, rest) {
                (TokenTree::Literal(literal), _) => self.literal(literal, place)?,
                (TokenTree::Group(group), _)
                    if matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None) =>
                {
                    if depth == MAX_DEPTH {
                        return Err(syn::Error::new(place, Complaint::TOO_DEEP));
                    }
                    self.push(Symbol::Open, place)?;
                    self.walk(Tokens::new(group.stream()).trees(), depth + 1)?;
                    self.push(Symbol::Close, place)?;
                }
                (_, [TokenTree::Ident(name), after @ ..])
                    if is_punct(tree, '.') && name == "pow" =>
                {
                    self.push(Symbol::PowMethod, name.span())?;
                    trees = after;
                }
                (TokenTree::Punct(punct), _) => {
                    let doubled = punct.spacing() == Spacing::Joint
                        && rest.first().is_some_and(|next| is_punct(next, punct.as_char()));
                    match operator(punct.as_char(), doubled)
                        .map_err(|message| syn::Error::new(place, message))?
                    {
                        Some(operator) => self.push(Symbol::Operator(operator), place)?,
                        None => self.only_literals = false,
                    }
                    trees = &rest[usize::from(doubled && punct.as_char() != '-')..];
                }
                (TokenTree::Ident(name), _) if is_unmarked_hex(&name.to_string()) => {
                    return Err(syn::Error::new(place, UNMARKED_HEX));
                }
                _ => self.only_literals = false,
            }
        }
        Ok(())
    }

    fn literal(&mut self, literal: &Literal, place: Span) -> syn::Result<()> {
        let text = literal.to_string();
        // Another procedural macro can make a literal that holds its sign.
        let unsigned = text.trim_start_matches('-');
        if unsigned.len() < text.len() {
            self.push(Symbol::Operator(Operator::Sub), place)?;
        }
        if !unsigned.starts_with(|first: char| first.is_ascii_digit()) {
            self.only_literals = false;
            return Ok(());
        }
        match integer(unsigned) {
            Ok(number) => return self.push(Symbol::Number(number), place),
            Err(message) => self.literal_fault.get_or_insert(syn::Error::new(place, message)),
        };
        Ok(())
    }
}

pub fn operator(character: char, doubled: bool) -> Result<Option<Operator>, String> {
    Ok(match (character, doubled) {
        ('^', _) => return Err(format!("`^` is XOR in Rust, not a power; {POWER_SPELLINGS}")),
        ('*', true) => return Err(format!("`**` is not a power in Rust; {POWER_SPELLINGS}")),
        ('<', true) => Some(Operator::Shl),
        ('>', true) => Some(Operator::Shr),
        ('/', false) => Some(Operator::Div),
        ('-', true) | (_, false) => Operator::from_char(character),
        _ => None,
    })
}

fn is_unmarked_hex(word: &str) -> bool {
    word.len() >= UNMARKED_HEX_LEN && word.chars().all(|character| character.is_ascii_hexdigit())
}

/// Reads a literal of any length, which the compiler's own types could not hold.
pub fn integer(text: &str) -> Result<Evaluated, String> {
    let suffix = Range::ALL.iter().copied().find(|range| text.ends_with(range.name));
    let body = &text[..text.len() - suffix.map_or(0, |range| range.name.len())];
    let (notation, prefix_len) =
        match body.get(..2) {
            Some("0x" | "0X") => (Notation::Hex, 0),
            Some("0o") => (Notation::Radix(8), 2),
            Some("0b") => (Notation::Radix(2), 2),
            _ if is_float(body) => return Err(
                "expected an integer, found a float; write the digits out, as in `1_000_000_007`"
                    .into(),
            ),
            _ if body.contains(|c: char| c.is_ascii_alphabetic())
                && body.chars().all(|c| c.is_ascii_hexdigit() || c == '_') =>
            {
                return Err(UNMARKED_HEX.into());
            }
            _ => (Notation::Radix(10), 0),
        };
    let value = parse_after(&body[prefix_len..], notation, prefix_len)
        .map_err(|error| error.to_string())?;
    fitting(Evaluated { value, negative: false, suffix, radix: notation.radix_of(body) })
}

/// Refuses a value that the type of its suffix does not hold. Only const evaluation knows the size
/// of the target's `usize`.
pub fn fitting(number: Evaluated) -> Result<Evaluated, String> {
    let range =
        number.suffix.filter(|range| !range.depends_on_target() || number.value.bits() > 128);
    match range.and_then(|range| range.misfit(&number.value, number.radix)) {
        Some(message) => Err(message.to_string()),
        None => Ok(number),
    }
}

fn is_float(decimal: &str) -> bool {
    let digits = decimal.replace('_', "");
    let bare = digits.strip_suffix("f32").or(digits.strip_suffix("f64"));
    bare.unwrap_or(&digits).parse::<f64>().is_ok()
        && !digits.chars().all(|character| character.is_ascii_digit())
}
