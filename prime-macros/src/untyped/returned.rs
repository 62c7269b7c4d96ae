//! The operand that `prime!` returns. Its context may still give it a type, so the expansion must
//! not choose one. If it ends up an `i32`, that may be Rust's fallback, and the value is compared
//! with the one that was written.

use super::Integers;
use super::arithmetic::Typing;
use crate::emit::{bind_integer, local, taking_cast_hint};
use crate::rust::Expression;
use proc_macro2::TokenStream;
use quote::quote;

impl Integers {
    /// Generates the operand. Arithmetic without a type gets its exact value if it is an `i32`, or
    /// an error if that does not hold it:
    ///
    /// ```text
    /// { let __typed = 0; if is_i32(&__typed) { exact_as(..) as _ } else { [__typed, expr][1] } }
    /// ```
    pub fn returned(&self, expr: &Expression, typing: &Typing) -> TokenStream {
        let Some(arithmetic) = typing.exact() else { return self.guarded_returned(expr) };
        let private = &self.private;
        let typed = local("typed");
        let exact = self.exact_as(expr, arithmetic, &quote!(i32));
        quote!({
            let #typed = 0;
            if #private::is_i32(&#typed) { #exact as _ } else { [#typed, #expr][1] }
        })
    }

    /// Generates the whole value of `prime!`, around the code that has `checked` the operand.
    ///
    /// An expression that may hide a shift is computed a second time, in `i128` if it has no type.
    /// The `break`s are never taken: they only give the first copy the type of the whole. Where
    /// there is a type the second copy has it too, so that no lint needs an `allow`, which the user
    /// may forbid.
    ///
    /// ```text
    /// '__outer: {
    ///     if false { break '__outer const { '__inner: {
    ///         let __narrow = expr;
    ///         if false { break '__inner __narrow; }
    ///         if is_i32(&__narrow) { let __wide = expr; require_unwrapped(__narrow, __wide); }
    ///         __narrow
    ///     } }; }
    ///     checked
    /// }
    /// ```
    pub fn around_returned(
        &self,
        expr: &Expression,
        typing: &Typing,
        checked: &TokenStream,
    ) -> TokenStream {
        if typing.exact().is_some() {
            return taking_cast_hint(checked);
        } else if !expr.facts().may_lose_bits() {
            return checked.clone();
        }
        let (private, span, value) = (&self.private, expr.span(), self.guarded_returned(expr));
        let (narrow, wide) = (local("narrow"), local("wide"));
        let wide_number = bind_integer(private, span, &quote!(#wide), &|it| it.signed());
        let compare = bind_integer(private, span, &quote!(#narrow), &|integer| {
            let (original, arguments) = (&integer.original, integer.arguments());
            let require =
                private.call(span, "require_unwrapped", &quote!(#arguments, &#wide_number));
            quote!(if #private::is_i32(&#original) {
                let #wide = #value;
                let _ = || {
                    use #private::{Twin as _, Undecided as _};
                    #narrow.checked_ilog10().twin(&#narrow, &#wide);
                };
                #require;
            })
        });
        quote!('__outer: {
            if false {
                break '__outer const { '__inner: {
                    let #narrow = #value;
                    if false { break '__inner #narrow; }
                    #compare;
                    #narrow
                } };
            }
            #checked
        })
    }
}
