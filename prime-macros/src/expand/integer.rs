//! The user's integer expressions, with the value that was written and never that of an `i32`
//! which Rust fell back to.

use super::emit::code;
use crate::formula::{Untyped, UntypedLeaf};
use crate::parse::{Call, OptionValue, Output, Syntax};
use crate::rust::{Expression, SpanRange};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use static_prime_core::__private::formula::{Node, Packed};

impl Call {
    /// The `Number` inside `with_integer`.
    pub(super) fn signed_integer(&self) -> TokenStream {
        let private = self.private();
        code!(#private::signed(__type, __number as #private::u128))
    }

    /// The `Number` of arithmetic that has no type.
    pub(super) fn exact(&self, span: &Expression, formula: &Untyped) -> TokenStream {
        let exact = self.invoke(span, &quote!(exact), self.nodes_and_leaves(formula));
        // The elements of a named list share their steps, so a value is not computed for each.
        let is_shared = self.operand.syntax == Syntax::Each
            && self.output != Output::RunTime
            && !self.may_name_index(span);
        if is_shared { quote!((const { #exact })) } else { exact }
    }

    fn may_name_index(&self, expr: &Expression) -> bool {
        self.options.iter().any(|option| match &option.value {
            OptionValue::Equation(it) => {
                it.within.as_ref().is_some_and(|it| expr.facts().may_name(&it.index))
            }
            _ => false,
        })
    }

    /// The nodes and the leaves of a formula, with a comma between them.
    pub(super) fn nodes_and_leaves(&self, formula: &Untyped) -> TokenStream {
        let (private, nodes) = (self.private(), self.nodes(&formula.nodes));
        let words = formula.leaves.iter().map(|leaf| match leaf {
            UntypedLeaf::Literal(scalar) => {
                let limbs = scalar.number.value.as_le_limbs();
                let head = Packed::head(scalar.number.negative, limbs.len());
                quote!([#head, #(#limbs),*])
            }
            UntypedLeaf::Count(count) => {
                let pack = code!(#private::pack(__type, __number as #private::u128));
                self.with_integer_from(count, &self.by_value(self.guarded(count)), &pack)
            }
        });
        quote!(#nodes, &[#(#private::Leaf::packed(&#words)),*])
    }

    /// The count of a shift, without the reference that Rust allows there at run time.
    pub(super) fn by_value(&self, count: impl ToTokens) -> TokenStream {
        match self.output {
            Output::RunTime => quote!((#count).__static_prime_by_value()),
            _ => count.into_token_stream(),
        }
    }

    /// An expression of type `&[Node]`.
    pub(super) fn nodes(&self, nodes: &[Node]) -> TokenStream {
        let private = self.private();
        let nodes = nodes.iter().map(|node| match node {
            Node::Open(operator, at) => {
                let operator = self.variant("Operator", operator);
                quote!(#private::Node::Open(#operator, #at))
            }
            node => self.variant("Node", node),
        });
        quote!(&[#(#nodes),*])
    }

    /// Has Rust compute an expression, in `i128` if it has no type. `body` may use `__number` and
    /// its `__type`.
    pub(super) fn with_integer(&self, expr: &Expression, body: &TokenStream) -> TokenStream {
        self.with_integer_from(expr, &self.guarded(expr), body)
    }

    fn with_integer_from(
        &self,
        expr: &Expression,
        value: &TokenStream,
        body: &TokenStream,
    ) -> TokenStream {
        let private = self.private();
        let limit = expr.facts().may_lose_bits().then(|| {
            self.invoke(expr, &quote!(limit_defaulted), code!(__type, __number as #private::u128))
        });
        let mark = self.mark_defaulted(expr);
        self.with_steered_from((expr, value), &TokenStream::new(), &|value| {
            self.with_value(expr, value, &code!({ #mark #limit; #body }))
        })
    }

    /// `body` gets the expression, as an `i128` if it has no type; its integer may be a `part` of
    /// it, such as `[0]`. If it `may_be_untyped`, `__probe` is a closure whose type tells whether
    /// it was.
    pub(super) fn with_steered(
        &self,
        expr: &Expression,
        part: &TokenStream,
        body: &dyn Fn(&TokenStream) -> TokenStream,
    ) -> TokenStream {
        self.with_steered_from((expr, &self.guarded(expr)), part, body)
    }

    fn with_steered_from(
        &self,
        (expr, value): (&Expression, &TokenStream),
        part: &TokenStream,
        body: &dyn Fn(&TokenStream) -> TokenStream,
    ) -> TokenStream {
        if !expr.facts().may_be_untyped() {
            return body(value);
        }
        let (steer, body) = (self.steer(&code!(__value #part)), body(&code!(__value)));
        code!(match (#value,) { (__value,) => { #steer #body } })
    }

    /// The statements that make the `integer` an `i128` if it has no type, and define `__probe`.
    pub(super) fn steer(&self, integer: &TokenStream) -> TokenStream {
        let private = self.private();
        code! {
            let __probe = || {
                use #private::Undecided as _;
                #integer.checked_ilog10()
            };
            let _ = || #private::Probe(&#integer).widen();
        }
    }

    /// The statement that tells `__type` whether its type is ours, for use inside `with_steered`.
    pub(super) fn mark_defaulted(&self, expr: &Expression) -> Option<TokenStream> {
        let private = self.private();
        expr.facts()
            .may_be_untyped()
            .then(|| code!(let __type = #private::mark_defaulted(__type, &__probe);))
    }

    /// The `Number` of an element of `list`, which must not be large if it may have lost bits. For
    /// use inside `with_steered`.
    pub(super) fn limited_element(&self, list: &Expression, number: TokenStream) -> TokenStream {
        if list.facts().may_hide_shift && list.facts().may_be_untyped() {
            self.invoke(list, &quote!(limit_value), code!(#number, &__probe))
        } else {
            number
        }
    }

    /// Lets in an integer `value`. `body` may use `__number`, its `__type`, and the value itself
    /// as `__given`.
    pub(super) fn with_value(
        &self,
        span: impl Into<SpanRange>,
        value: &TokenStream,
        body: &TokenStream,
    ) -> TokenStream {
        self.with_typed(span, &quote!(integer), value, &code!((__given, __number, __type)), body)
    }

    /// The operand of `prime!`, whose place may give it a type. If that is `i32` it may be the
    /// fallback, so the value must be the one that was written.
    pub(super) fn placed(&self, expr: &Expression) -> TokenStream {
        let private = self.private();
        if let Some(formula) = Untyped::of(expr.tree()) {
            let exact = self.exact_as(expr, &formula, &quote!(i32));
            return code!({
                let __typed = 0;
                if #private::is_i32(&__typed) { #exact as _ } else { [__typed, #expr][1] }
            });
        }
        self.guarded(expr)
    }

    /// Compares the `checked` operand of `prime!` with a second copy in `i128`, if it is an `i32`
    /// only for want of a type. The `break`s are never taken: they bring the place's type in.
    ///
    /// Where there is a type the copy has it too, so that no lint needs an `allow`, which the user
    /// may forbid.
    pub(super) fn unwrapped(&self, expr: &Expression, checked: &TokenStream) -> TokenStream {
        if !expr.facts().may_lose_bits() || Untyped::of(expr.tree()).is_some() {
            return checked.clone();
        }
        let (private, value) = (self.private(), self.guarded(expr));
        let wide = self.with_value(expr, &code!(__wide), &self.signed_integer());
        let require = self.invoke(
            expr,
            &quote!(require_unwrapped),
            code!(__type, __number as #private::u128, &#wide),
        );
        let compare = self.with_value(
            expr,
            &code!(__narrow),
            &code!(if #private::is_i32(&__given) {
                let __wide = #value;
                let _ = || {
                    use #private::{Twin as _, Undecided as _};
                    __narrow.checked_ilog10().twin(&__narrow, &__wide);
                };
                #require;
            }),
        );
        code!('__outer: {
            if false {
                break '__outer const { '__inner: {
                    let __narrow = #value;
                    if false { break '__inner __narrow; }
                    #compare;
                    __narrow
                } };
            }
            #checked
        })
    }

    /// A written list whose elements have no type, as exact elements of this one.
    pub(super) fn exact_list(
        &self,
        expr: &Expression,
        element: &TokenStream,
    ) -> Option<TokenStream> {
        let (private, reference) = (self.private(), expr.reference());
        let convert = |item: &Expression| {
            let exact = self.exact_as(item, &Untyped::of(item.tree())?, element);
            Some(quote!(#exact as #private::#element))
        };
        if let Some([item, len]) = expr.repetition() {
            let item = convert(&item)?;
            return Some(quote!(#reference [#item; #len]));
        }
        let items = expr.list()?.iter().map(convert).collect::<Option<Vec<_>>>()?;
        Some(quote!(#reference [#(#items),*]))
    }

    /// An expression of type `u128` whose value the type `int` holds.
    fn exact_as(&self, span: &Expression, formula: &Untyped, int: &TokenStream) -> TokenStream {
        let (private, exact) = (self.private(), self.exact(span, formula));
        self.invoke(
            span,
            &quote!(exact_as),
            quote!(#private::integer_type::<#private::#int>(), #exact),
        )
    }
}

/// The copy of a list to index. Until its place gives the elements a type, only `__given` is known
/// to be an array.
pub fn array_of(expr: &Expression) -> TokenStream {
    if expr.facts().may_be_untyped() { code!(__given) } else { code!(__list) }
}
