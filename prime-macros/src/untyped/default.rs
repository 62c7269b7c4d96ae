//! Has Rust compute an expression in `i128`, if nothing else decides its type.
//!
//! Two closures that never run do this by method lookup. The first finds out whether the type is
//! still undecided, since an `i128` that the user has written counts as a width and a defaulted one
//! must not. The second then decides it.

use super::Integers;
use crate::emit::{BoundInteger, Private, bind_integer, local};
use crate::rust::Expression;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

/// A value in whose scope the code knows whether its type was defaulted to `i128`.
pub struct Defaulted<'a> {
    private: &'a Private,
    expr: &'a Expression,
    pub value: TokenStream,
    /// The closure whose type tells that. `None` if the expression certainly has a type.
    probe: Option<Ident>,
}

impl Defaulted<'_> {
    /// Generates the `bool` that says whether the type was defaulted.
    pub fn flag(&self) -> TokenStream {
        let private = self.private;
        self.probe.as_ref().map_or(quote!(false), |probe| quote!(#private::is_defaulted(&#probe)))
    }

    /// Generates the statement that notes this in the variable `ty`, which is an `IntegerType`.
    pub fn mark(&self, ty: &Ident) -> Option<TokenStream> {
        let private = self.private;
        self.probe.as_ref().map(|probe| quote!(let #ty = #private::mark_defaulted(#ty, &#probe);))
    }

    /// Generates `number`, which was read from the value. If the type was defaulted and a shift
    /// `may_have_lost_bits` there too, a number of more than 64 bits is an error.
    pub fn limited(&self, number: TokenStream, may_have_lost_bits: bool) -> TokenStream {
        match &self.probe {
            Some(probe) if may_have_lost_bits => {
                self.private.call(self.expr.span(), "limit_value", &quote!(#number, &#probe))
            }
            _ => number,
        }
    }
}

impl Integers {
    /// Generates `body` with the value of `expr`, whose integers become `i128` if they have no
    /// type. `part` leads from the value to one of them: it is empty, or `[0]` for a list.
    ///
    /// ```text
    /// match (expr,) { (__value,) => { let __probe = || ..; let _ = || ..; body } }
    /// ```
    pub fn bind_defaulted(
        &self,
        expr: &Expression,
        part: &TokenStream,
        body: &dyn Fn(&Defaulted<'_>) -> TokenStream,
    ) -> TokenStream {
        self.default_rewritten(expr, self.guarded(expr), part, body)
    }

    /// Generates the same for a reference to `expr`, which is not moved.
    ///
    /// ```text
    /// match &(expr) { __value => { let __probe = || ..; let _ = || ..; body } }
    /// ```
    pub fn borrow_defaulted(
        &self,
        expr: &Expression,
        part: &TokenStream,
        body: &dyn Fn(&Defaulted<'_>) -> TokenStream,
    ) -> TokenStream {
        let (guarded, value) = (self.guarded(expr), local("value"));
        let body = self.probed(expr, &value, &quote!((*#value) #part), body);
        quote!(match &(#guarded) { #value => #body })
    }

    /// Generates `body` with the value of an expression that must be an integer. One that was
    /// defaulted, and may have lost bits, must have at most 64.
    pub fn bind(
        &self,
        expr: &Expression,
        body: &dyn Fn(&BoundInteger<'_>) -> TokenStream,
    ) -> TokenStream {
        self.bind_rewritten(expr, &self.guarded(expr), body)
    }

    /// Generates what `bind` does, with these `tokens` for the expression.
    pub(super) fn bind_rewritten(
        &self,
        expr: &Expression,
        tokens: &TokenStream,
        body: &dyn Fn(&BoundInteger<'_>) -> TokenStream,
    ) -> TokenStream {
        let private = &self.private;
        self.default_rewritten(expr, tokens.clone(), &TokenStream::new(), &|defaulted| {
            bind_integer(private, expr.span(), &defaulted.value, &|integer| {
                let limit = expr
                    .facts()
                    .may_lose_bits()
                    .then(|| private.call(expr.span(), "limit_defaulted", &integer.arguments()));
                let (mark, body) = (defaulted.mark(&integer.ty), body(integer));
                quote!({ #mark #limit; #body })
            })
        })
    }

    fn default_rewritten(
        &self,
        expr: &Expression,
        tokens: TokenStream,
        part: &TokenStream,
        body: &dyn Fn(&Defaulted<'_>) -> TokenStream,
    ) -> TokenStream {
        if !expr.facts().may_be_untyped() {
            return body(&Defaulted { private: &self.private, expr, value: tokens, probe: None });
        }
        let value = local("value");
        let body = self.probed(expr, &value, &quote!(#value #part), body);
        quote!(match (#tokens,) { (#value,) => #body })
    }

    /// Generates the block with the two closures, which look at `integer`, a part of `value`.
    fn probed(
        &self,
        expr: &Expression,
        value: &Ident,
        integer: &TokenStream,
        body: &dyn Fn(&Defaulted<'_>) -> TokenStream,
    ) -> TokenStream {
        let private = &self.private;
        let probe = expr.facts().may_be_untyped().then(|| local("probe"));
        let closures = probe.as_ref().map(|probe| {
            quote! {
                let #probe = || {
                    use #private::Undecided as _;
                    #integer.checked_ilog10()
                };
                let _ = || #private::Probe(&#integer).widen();
            }
        });
        let body = body(&Defaulted { private, expr, value: quote!(#value), probe });
        quote!({ #closures #body })
    }
}
