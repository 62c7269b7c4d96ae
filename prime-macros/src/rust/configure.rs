//! Walks the lists of a call, to build the question of [`cfg`](super::cfg) and to apply its answer.
//!
//! A predicate that rustc would not reach may be unstable or unknown, and must not be evaluated. So
//! a variant stands inside that of each condition which could have removed it. These are the
//! variants for `[#[cfg(a)] #[cfg_attr(b, cfg(c))] 4, #[cfg(d)] 5]`:
//!
//! ```text
//! #[cfg(a)] P0([(); { enum _Inner { #[cfg_attr(b, cfg(c))] P1, } 0 }]),
//! #[cfg(d)] P2,
//! ```
//!
//! An equation keeps its attributes: the expansion puts them on the statement that checks it.

use super::attributes::unwrapped;
use super::commas::{until_comma, until_fork};
use super::tokens::{is_punct, precedes_macro_body, regrouped};
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use std::mem::{replace, take};
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Arm, Attribute, Expr, Result, Stmt, Token};

/// The options whose list holds equations.
const EQUATION_LISTS: [&str; 3] = ["in_field", "in_integers", "extension"];

/// How deep the conditions of one item are nested, since rustc overflows its stack on a thousand.
/// Further ones share a variant. rustc still stops there at a false `cfg`, but first expands every
/// `cfg_attr`.
const MAX_DEPTH: usize = 16;

pub struct Configured {
    /// The arguments without the elements that the answer removes.
    pub arguments: TokenStream,
    /// The variants of the question, which do not depend on the answer.
    pub variants: TokenStream,
}

/// Applies an answer, which says for the index of each variant whether it `is_left`.
pub fn configure(arguments: TokenStream, is_left: Vec<bool>) -> Configured {
    let mut resolver = Resolver { is_left, variants: TokenStream::new(), variant_count: 0 };
    let arguments = resolver.apply(arguments, Position::Other);
    Configured { arguments, variants: resolver.variants }
}

/// Where some tokens stand in the call.
#[derive(Clone, Copy, PartialEq)]
enum Position {
    /// They are the brackets after `in_field =` or the like, which another macro has forwarded.
    EquationList,
    /// They are one equation or one loop.
    Equation,
    Other,
}

/// What the tokens of a group are a list of.
#[derive(Clone, Copy, PartialEq)]
enum List {
    Elements,
    Equations,
    /// Statements, the arms of a `match`, or the fields of a struct.
    InBraces,
}

/// One item of a `List`, with the comma after it.
struct Item {
    attributes: Vec<Attribute>,
    tokens: TokenStream,
    comma: Option<TokenStream>,
}

/// A variant of the question.
struct Variant {
    attributes: TokenStream,
    index: usize,
    /// Whether the item is removed with this variant. Otherwise the variant only tells whether a
    /// `cfg_attr` applies.
    is_condition: bool,
}

/// Builds the question, and applies an answer as rustc would. It visits removed elements too, so
/// that each variant gets the same index with any answer.
struct Resolver {
    /// The answer, by the index of a variant.
    is_left: Vec<bool>,
    variants: TokenStream,
    variant_count: usize,
}

impl Resolver {
    /// The tokens with every element resolved.
    fn apply(&mut self, tokens: TokenStream, position: Position) -> TokenStream {
        let mut output = Vec::new();
        let mut trees = tokens.into_iter().peekable();
        while let Some(tree) = trees.next() {
            let TokenTree::Group(group) = &tree else {
                output.push(tree);
                continue;
            };
            let are_equations = position == Position::EquationList || precedes_equations(&output);
            let ends_equation = position == Position::Equation && trees.peek().is_none();
            let is_loop = matches!(output.first(), Some(TokenTree::Ident(word)) if word == "for");
            let inside = match group.delimiter() {
                _ if precedes_macro_body(&output) => None,
                Delimiter::None if are_equations => {
                    Some(self.apply(group.stream(), Position::EquationList))
                }
                Delimiter::None if ends_equation && output.is_empty() => {
                    Some(self.apply(group.stream(), Position::Equation))
                }
                Delimiter::None => Some(self.apply(group.stream(), Position::Other)),
                Delimiter::Brace if ends_equation && is_loop => {
                    self.in_group(group, List::Equations)
                }
                Delimiter::Brace => self.in_group(group, List::InBraces),
                _ if are_equations => self.in_group(group, List::Equations),
                _ => self.in_group(group, List::Elements),
            };
            output.push(inside.map_or_else(|| tree.clone(), |inside| regrouped(group, inside)));
        }
        output.into_iter().collect()
    }

    /// The tokens of a group with every element resolved, or `None` if they are to stay as they
    /// are.
    fn in_group(&mut self, group: &Group, list: List) -> Option<TokenStream> {
        let may_hold_loop = list == List::Equations && has_attribute(group.stream(), true);
        if !may_hold_loop && !has_attribute(group.stream(), false) {
            return Some(self.apply(group.stream(), Position::Other));
        }
        match (|input: ParseStream<'_>| items(input, list)).parse2(group.stream()) {
            Ok(items) => Some(items.into_iter().filter_map(|item| self.item(item, list)).collect()),
            Err(_) if list == List::Elements => None,
            Err(_) => Some(self.apply(group.stream(), Position::Other)),
        }
    }

    /// What is left of an item. Only an element loses its conditions, or is removed here.
    fn item(
        &mut self,
        Item { attributes, tokens, comma }: Item,
        list: List,
    ) -> Option<TokenStream> {
        // The parameters of a function stand in parentheses too, and are left to rustc.
        let is_element = list == List::Elements && syn::parse2::<Expr>(tokens.clone()).is_ok();
        let (own, applied) = self.variants_for(&attributes);
        let is_kept = own.iter().all(|it| !it.is_condition || self.is_left(it.index));

        let earlier = take(&mut self.variants);
        let position = if list == List::Equations { Position::Equation } else { Position::Other };
        let tokens = self.apply(tokens, position);
        let inner = replace(&mut self.variants, earlier);
        let has_inner = !inner.is_empty();
        if is_element || has_inner {
            self.variants.extend(own.iter().rfold(inner, |later, variant| variant.before(&later)));
        }

        if is_element {
            is_kept.then(|| quote!(#applied #tokens #comma))
        } else if list == List::Equations && has_inner && !is_kept {
            // The predicates inside have no answer, and without one the equation may not parse.
            Some(quote!(#(#attributes)* removed == 0 #comma))
        } else {
            Some(quote!(#(#attributes)* #tokens #comma))
        }
    }

    /// The variants for the attributes of an item, and the other attributes that then apply to it.
    fn variants_for(&mut self, attributes: &[Attribute]) -> (Vec<Variant>, TokenStream) {
        let mut variants = Vec::<Variant>::new();
        let mut applied = TokenStream::new();
        let mut depth = 0;
        let mut innermost = 0;
        for part in unwrapped(attributes, &[]) {
            let (condition, predicates) = (part.as_condition(), &part.predicates);
            let (index, is_condition) = (self.variant_count, condition.is_some());
            if !is_condition && (predicates.is_empty() || self.is_left(index)) {
                part.attribute.to_tokens(&mut applied);
            }
            match condition {
                None if predicates.is_empty() => {}
                Some(condition) if depth == MAX_DEPTH => {
                    variants[innermost].attributes.extend(condition);
                }
                _ => {
                    if is_condition {
                        innermost = variants.len();
                        depth += 1;
                    }
                    let attributes = condition.unwrap_or_else(|| quote!(#(#[cfg(#predicates)])*));
                    variants.push(Variant { attributes, index, is_condition });
                    self.variant_count += 1;
                }
            }
        }
        (variants, applied)
    }

    fn is_left(&self, index: usize) -> bool {
        self.is_left.get(index) == Some(&true)
    }
}

impl Variant {
    /// Generates this variant and the `later` ones of its item, which a condition takes inside.
    fn before(&self, later: &TokenStream) -> TokenStream {
        let (attributes, name) = (&self.attributes, format_ident!("P{}", self.index));
        if self.is_condition && !later.is_empty() {
            quote!(#attributes #name([(); { enum _Inner { #later } 0 }]),)
        } else {
            quote!(#attributes #name, #later)
        }
    }
}

fn items(input: ParseStream<'_>, list: List) -> Result<Vec<Item>> {
    let mut items = Vec::<Item>::new();
    while !input.is_empty() {
        let attributes = Attribute::parse_outer(input)?;
        let in_braces = || tokens_of::<Stmt>(input).or_else(|| tokens_of::<Arm>(input));
        let tokens = match (list == List::InBraces).then(in_braces).flatten() {
            Some(tokens) => tokens,
            None => until_comma(input)?,
        };
        // The last element gets a comma too, so that a tuple of one stays a tuple.
        let earlier =
            items.last().filter(|_| list == List::Elements).and_then(|it| it.comma.clone());
        let comma = input.parse::<Option<Token![,]>>()?.map(ToTokens::into_token_stream);
        items.push(Item { attributes, tokens, comma: comma.or(earlier) });
    }
    Ok(items)
}

/// Takes the tokens of a `T`, if one comes next.
fn tokens_of<T: Parse>(input: ParseStream<'_>) -> Option<TokenStream> {
    let ahead = input.fork();
    ahead.parse::<T>().ok()?;
    until_fork(input, &ahead).ok()
}

/// Whether these tokens end in `in_field =` or the like.
fn precedes_equations(before: &[TokenTree]) -> bool {
    let [.., name, sign] = before else { return false };
    is_punct(sign, '=') && EQUATION_LISTS.contains(&&*name.to_string())
}

/// Whether an attribute stands in the tokens themselves or in a forwarded fragment among them, or
/// else `at_any_depth`.
fn has_attribute(tokens: TokenStream, at_any_depth: bool) -> bool {
    tokens.into_iter().any(|tree| match tree {
        TokenTree::Group(it) => {
            (at_any_depth || it.delimiter() == Delimiter::None)
                && has_attribute(it.stream(), at_any_depth)
        }
        _ => is_punct(&tree, '#'),
    })
}
