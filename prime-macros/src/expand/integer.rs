//! The user's integer expressions, with the value that was written and never that of an `i32`
//! which Rust fell back to.

use super::emit::code;
use super::guard::has_shift;
use crate::formula::{Atom, Formula, evaluate};
use crate::parse::Call;
use crate::pieces::{is_number, is_punct};
use crate::tokens::Tokens;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use static_prime_core::__private::check::Key;
use static_prime_core::__private::formula::Node;

impl Call {
    /// The `Number` inside `with_integer`.
    pub(super) fn signed_integer(&self) -> TokenStream {
        let private = self.private();
        code!(#private::signed(__range, __number as #private::u128))
    }

    /// The `Number` of arithmetic that has no type.
    pub(super) fn exact(&self, place: &Tokens, formula: &Formula) -> TokenStream {
        self.invoke(place, &quote!(exact), self.nodes_and_leaves(formula))
    }

    /// The two, with a comma between them.
    pub(super) fn nodes_and_leaves(&self, formula: &Formula) -> TokenStream {
        let (private, nodes) = (self.private(), self.nodes(&formula.nodes));
        let numbers = formula.leaves.iter().map(|leaf| match leaf {
            Atom::Literal(scalar) => self.known(&scalar.number),
            Atom::Named(count) => self.with_integer(count, &self.signed_integer()),
        });
        quote!(#nodes, &[#(#private::Leaf { number: &#numbers, is_stored: false }),*])
    }

    /// An expression of type `&[Node]`.
    pub(super) fn nodes(&self, nodes: &[Node]) -> TokenStream {
        let private = self.private();
        let nodes = nodes.iter().map(|node| match node {
            Node::Leaf(index) => quote!(Leaf(#index)),
            Node::Negate => quote!(Negate),
            Node::Open(operator, at) => {
                let operator = self.variant("Operator", operator);
                quote!(Open(#operator, #at))
            }
            Node::Close(at) => quote!(Close(#at)),
        });
        quote!(&[#(#private::Node::#nodes),*])
    }

    /// Has Rust compute an expression, in `i128` if it has no type. `body` may use `__number` and
    /// its `__range`.
    pub(super) fn with_integer(&self, tokens: &Tokens, body: &TokenStream) -> TokenStream {
        let (private, none) = (self.private(), TokenStream::new());
        let is_operand = std::ptr::eq(tokens, &raw const self.operand.tokens);
        let checks = is_operand.then(|| {
            let (mark, limit) = (
                self.mark_steered(tokens, &none),
                may_lose_bits(tokens).then(|| {
                    self.invoke(
                        tokens,
                        &quote!(limit_steered),
                        code!(__range, __number as #private::u128),
                    )
                }),
            );
            quote!(#mark #limit;)
        });
        self.with_value(tokens, &self.steered(tokens, &none), &code!({ #checks #body }))
    }

    /// A statement that marks `__range` if the operand has no type, where that matters.
    ///
    /// The second copy is never run. It is a `u128`, which holds every literal, so that no lint
    /// needs an `allow` that the user may forbid; but it cannot be negated.
    pub(super) fn mark_steered(&self, tokens: &Tokens, part: &TokenStream) -> Option<TokenStream> {
        let has_width = [Key::R, Key::R2, Key::R3, Key::Inv, Key::Montgomery]
            .iter()
            .any(|&key| self.options.get(key).is_some());
        let matters = has_width || part.is_empty() && may_lose_bits(tokens);
        let private = self.private();
        (matters && may_be_untyped(tokens) && !tokens.has_negation()).then(|| code! {
            let __range = #private::mark_steered(__range, &|| if false {
                #private::Some(match (#tokens,) { (__twin,) => #private::Probe(&__twin #part).to_u128() })
            } else {
                #private::None
            });
        })
    }

    /// As `with_integer`, for a `value` that is ready. `body` may also use it, as `__given`.
    pub(super) fn with_value(
        &self,
        place: &Tokens,
        value: &TokenStream,
        body: &TokenStream,
    ) -> TokenStream {
        self.with_typed(place, &quote!(integer), value, &code!((__given, __number, __range)), body)
    }

    /// The expression, as an `i128` if it has no type. Its integer may be a `part` of it, such as `[0]`.
    pub(super) fn steered(&self, tokens: &Tokens, part: &TokenStream) -> TokenStream {
        self.steered_to(&quote!(to_i128), tokens, part)
    }

    fn steered_to(&self, method: &TokenStream, tokens: &Tokens, part: &TokenStream) -> TokenStream {
        let (private, value) = (self.private(), self.guarded(tokens));
        if !may_be_untyped(tokens) {
            return value;
        }
        code!(match (#value,) {
            (__value,) => {
                let _ = || #private::Probe(&__value #part).#method();
                __value
            }
        })
    }

    /// The operand of `prime!`, whose place may give it a type. If that is `i32` it may be the
    /// fallback, so the value must be the one that was written.
    pub(super) fn placed(&self, tokens: &Tokens) -> TokenStream {
        let private = self.private();
        if let Some(formula) = Formula::untyped(tokens) {
            let exact = self.exact_as(tokens, &formula, &quote!(i32));
            return code!({
                let __typed = 0;
                if #private::is_i32(&__typed) { #exact as _ } else { [__typed, #tokens][1] }
            });
        }
        let value = self.guarded(tokens);
        if !may_lose_bits(tokens) {
            return value;
        }
        // The wide copy must build whatever the place is: only `u128` holds every literal that a
        // macro may hide, and only `i128` a difference.
        let is_huge = |tree: &TokenTree, _: Option<&TokenTree>| {
            is_number(tree)
                && matches!(evaluate(&Tokens::new([tree.clone()])), Ok(Some(it)) if it.number.value.bits() > 127)
        };
        let is_unsigned = tokens.has_pair(&is_huge)
            || tokens.has_pair(&is_macro_call) && !tokens.has_pair(&|tree, _| is_punct(tree, '-'));
        let wide = self.steered_to(
            &if is_unsigned { quote!(to_u128) } else { quote!(to_i128) },
            tokens,
            &TokenStream::new(),
        );
        let wide = self.with_value(tokens, &wide, &self.signed_integer());
        let arguments = code!(__range, __number as #private::u128, &#wide);
        let require = self.invoke(tokens, &quote!(require_unwrapped), arguments);
        self.with_value(
            tokens,
            &value,
            &code!({
                if #private::is_i32(&__given) {
                    #require;
                }
                __given
            }),
        )
    }

    /// A written list whose elements have no type, as exact elements of this one.
    pub(super) fn exact_list(&self, tokens: &Tokens, element: &TokenStream) -> Option<TokenStream> {
        let (private, reference) = (self.private(), tokens.reference());
        let convert = |item: &Tokens| {
            let exact = self.exact_as(item, &Formula::untyped(item)?, element);
            Some(quote!(#exact as #private::#element))
        };
        if let Some([item, len]) = tokens.repetition() {
            let item = convert(&item)?;
            return Some(quote!(#reference [#item; #len]));
        }
        let items = tokens.list()?.iter().map(convert).collect::<Option<Vec<_>>>()?;
        Some(quote!(#reference [#(#items),*]))
    }

    /// An expression of type `u128` whose value the type `int` holds.
    fn exact_as(&self, place: &Tokens, formula: &Formula, int: &TokenStream) -> TokenStream {
        let (private, exact) = (self.private(), self.exact(place, formula));
        self.invoke(place, &quote!(exact_as), quote!(#private::range::<#private::#int>(), #exact))
    }
}

/// Whether there is a macro call, or a literal other than the name of a field.
fn may_be_untyped(tokens: &Tokens) -> bool {
    let trees = tokens.trees();
    trees.iter().enumerate().any(|(at, tree)| match tree {
        TokenTree::Group(group) => may_be_untyped(&Tokens::new(group.stream())),
        TokenTree::Literal(_) => at == 0 || !is_punct(&trees[at - 1], '.'),
        _ => is_macro_call(tree, trees.get(at + 1)),
    })
}

/// The copy of a list to index. Until its place gives the elements a type, only `__given` is known
/// to be an array.
pub fn array_of(tokens: &Tokens) -> TokenStream {
    if may_be_untyped(tokens) { code!(__given) } else { code!(__list) }
}

/// Only a shift loses bits without an error, and another macro may hide one.
fn may_lose_bits(tokens: &Tokens) -> bool {
    has_shift(tokens) || tokens.has_pair(&is_macro_call)
}

fn is_macro_call(tree: &TokenTree, next: Option<&TokenTree>) -> bool {
    matches!(tree, TokenTree::Ident(_)) && next.is_some_and(|next| is_punct(next, '!'))
}
