//! Has the core compute arithmetic that has no type. Rust computes only the counts in it.

use super::arithmetic::{Arithmetic, ArithmeticLeaf, Typing};
use super::{Evaluation, Integers};
use crate::emit::nodes;
use crate::rust::Expression;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use static_prime_core::__private::formula::Packed;

impl Integers {
    /// Generates the `Number` of `expr`, which is this `arithmetic`: `exact(nodes, leaves)`.
    pub fn exact(&self, expr: &Expression, arithmetic: &Arithmetic) -> TokenStream {
        let exact = self.private.call(expr.span(), "exact", &self.nodes_and_leaves(arithmetic));
        match &self.evaluation {
            Evaluation::ConstForEach { variables }
                if !variables.iter().any(|it| expr.facts().may_name(it)) =>
            {
                quote!((const { #exact }))
            }
            _ => exact,
        }
    }

    /// Generates the two arguments that describe a formula. For `5 << K` they are:
    ///
    /// ```text
    /// &[Node::Leaf(0), Node::Open(Shl, 0), Node::Leaf(1), Node::Close],
    /// &[Leaf::packed(&[2, 5]), Leaf::packed(&pack(K))]
    /// ```
    pub fn nodes_and_leaves(&self, arithmetic: &Arithmetic) -> TokenStream {
        let (private, nodes) = (&self.private, nodes(&self.private, &arithmetic.nodes));
        let words = arithmetic.leaves.iter().map(|leaf| match leaf {
            ArithmeticLeaf::Literal(scalar) => {
                let limbs = scalar.number.value.as_le_limbs();
                let head = Packed::head(scalar.number.negative, limbs.len());
                quote!([#head, #(#limbs),*])
            }
            ArithmeticLeaf::Count(count) => {
                self.bind_rewritten(count, &self.by_value(&self.guarded(count)), &|count| {
                    let arguments = count.arguments();
                    quote!(#private::pack(#arguments))
                })
            }
        });
        quote!(#nodes, &[#(#private::Leaf::packed(&#words)),*])
    }

    /// Generates the count of a shift without the reference that Rust allows there at run time.
    pub(super) fn by_value(&self, count: &dyn ToTokens) -> TokenStream {
        if self.is_run_time() { quote!((#count).__static_prime_by_value()) } else { quote!(#count) }
    }

    /// Generates a written array with exact elements of the type `element`, or `None` if Rust must
    /// compute them.
    ///
    /// ```text
    /// [exact_as(integer_type::<u64>(), exact(..)) as u64, ..]
    /// ```
    pub fn exact_array(
        &self,
        expr: &Expression,
        typing: &Typing,
        element: &TokenStream,
    ) -> Option<TokenStream> {
        let Typing::ExactElements(elements) = typing else { return None };
        let (private, reference) = (&self.private, expr.reference());
        let elements = elements.iter().map(|(expr, arithmetic)| {
            let exact = self.exact_as(expr, arithmetic, element);
            quote!(#exact as #private::#element)
        });
        let len = expr.repetition().map(|[_, len]| quote!(; #len));
        Some(quote!(#reference [#(#elements),* #len]))
    }

    /// Generates the exact value as a `u128`, and an error unless the type `int` holds it.
    pub(super) fn exact_as(
        &self,
        expr: &Expression,
        arithmetic: &Arithmetic,
        int: &TokenStream,
    ) -> TokenStream {
        let (private, exact) = (&self.private, self.exact(expr, arithmetic));
        private.call(
            expr.span(),
            "exact_as",
            &quote!(#private::integer_type::<#private::#int>(), #exact),
        )
    }
}
