//! Literals that take their type from their context, and must fit it.

use super::{Private, integer_literal, relocated};
use crate::rust::{SpanRange, is_editor};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use static_prime_core::__private::written::IntegerType;

/// Generates a literal whose type must hold it, or else an error underlines `span`. The lint for
/// overflowing literals cannot be relied on: it can be allowed, and is capped in dependencies.
///
/// ```text
/// '__hint: { if false { break '__hint fitting(Size::<257, 15>); } 257 }
/// ```
///
/// The `break` only ties the bound of `fitting` to the literal's type. The literal has to end the
/// block, since only there it takes its type from a cast, as in `prime!(..) as u64`.
pub fn fitting_literal(
    private: &Private,
    span: SpanRange,
    n: u128,
    suffix: Option<IntegerType>,
) -> TokenStream {
    let literal = integer_literal(&n, suffix);
    if is_editor() {
        // rust-analyzer cannot evaluate the bound, and would show no value.
        return literal.into_token_stream();
    }
    let fitting = private.call(span, "fitting", &size_marker(private, span, n));
    quote!('__hint: { if false { break '__hint #fitting; } #literal })
}

/// Generates the unit struct that stands for `n` in a trait bound, such as `Size::<257, 15>`. rustc
/// reports the bound at this argument, so it moves to `span`.
pub fn size_marker(private: &Private, span: SpanRange, n: u128) -> TokenStream {
    let bits = IntegerType::narrowest_for(n);
    relocated(&quote!(#private::Size::<#n, #bits>), span)
}

/// Generates `value` in a block that takes its type from a cast, as in `prime!(..) as u64`. Only a
/// literal at the end of a block does that, so there is one, which is never reached.
///
/// ```text
/// '__hint: { if true { break '__hint value; } 0 }
/// ```
pub fn taking_cast_hint(value: &TokenStream) -> TokenStream {
    quote!('__hint: { if true { break '__hint #value; } 0 })
}
