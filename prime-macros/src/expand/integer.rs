//! The user's integer expressions, with the value that was written and never that of an `i32`
//! which Rust fell back to.

use super::emit::code;
use crate::formula::{Atom, Formula};
use crate::parse::Call;
use crate::pieces::is_punct;
use crate::tokens::Tokens;
use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use static_prime_core::__private::formula::Node;

impl Call {
    /// The `Number` inside `with_integer`.
    pub(super) fn signed_integer(&self) -> TokenStream {
        let private = self.private();
        code!(#private::signed(__range, __number as #private::u128))
    }

    /// The `Number` of arithmetic that has no type.
    pub(super) fn exact(&self, place: &Tokens, formula: &Formula) -> TokenStream {
        let (private, nodes) = (self.private(), self.nodes(&formula.nodes));
        let numbers = formula.leaves.iter().map(|leaf| match leaf {
            Atom::Literal(scalar) => self.known(&scalar.number),
            Atom::Named(count) => self.with_integer(count, &self.signed_integer()),
        });
        let leaves = quote!(&[#(#private::Leaf { number: &#numbers, is_stored: false }),*]);
        self.invoke(place, &quote!(exact), quote!(#nodes, #leaves))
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
        let private = self.private();
        let limit = unsteered(tokens).map(|unsteered| {
            let arguments = code!(__range, __number as #private::u128, &__unsteered);
            let limit = self.invoke(tokens, &quote!(limit_steered), arguments);
            quote!(#unsteered #limit;)
        });
        self.with_value(tokens, &self.steered(tokens, tokens), &code!({ #limit #body }))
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

    /// `value`, which comes from `source`, as an `i128` if it has no type.
    pub(super) fn steered(&self, source: &Tokens, value: &impl ToTokens) -> TokenStream {
        self.steered_by(source, value, &TokenStream::new())
    }

    /// The same for a value whose integer is the `part` after it, such as `[0]`.
    pub(super) fn steered_by(
        &self,
        source: &Tokens,
        value: &impl ToTokens,
        part: &TokenStream,
    ) -> TokenStream {
        let private = self.private();
        let may_be_untyped = |tree: &TokenTree, next: Option<&TokenTree>| {
            matches!(tree, TokenTree::Literal(_)) || is_macro_call(tree, next)
        };
        if !source.has_pair(&may_be_untyped) {
            return quote!(#value);
        }
        code!(match (#value,) {
            (__value,) => {
                let _ = || #private::Probe(&__value #part).widen();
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
        if !may_lose_bits(tokens) {
            return quote!(#tokens);
        }
        let wide = self.steered(tokens, tokens);
        let arguments = code!(__number as #private::i128, __wide as #private::i128);
        let require = self.invoke(tokens, &quote!(require_unwrapped), arguments);
        let body = code!({
            if #private::is_i32(&__given) {
                #[allow(overflowing_literals)]
                let __wide = #wide;
                #require;
            }
            __given
        });
        self.with_value(tokens, &quote!(#tokens), &body)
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

/// If steering may not be enough, a statement for `__unsteered`: a closure that is never called,
/// and whose type is the one that the expression would have had.
pub fn unsteered(tokens: &Tokens) -> Option<TokenStream> {
    may_lose_bits(tokens).then(|| {
        code! {
            #[allow(arithmetic_overflow, overflowing_literals)]
            let __unsteered = || #tokens;
        }
    })
}

/// Only a shift loses bits without an error, and another macro may hide one.
fn may_lose_bits(tokens: &Tokens) -> bool {
    tokens.has_pair(&|tree, next| {
        is_macro_call(tree, next)
            || (is_punct(tree, '<') && next.is_some_and(|it| is_punct(it, '<')))
    })
}

fn is_macro_call(tree: &TokenTree, next: Option<&TokenTree>) -> bool {
    matches!(tree, TokenTree::Ident(_)) && next.is_some_and(|next| is_punct(next, '!'))
}
