//! `vec![..]`, the one macro whose body we read as Rust.

use super::hide::{prepared, revealed};
use quote::{ToTokens, quote};
use syn::{Expr, Macro};

/// The body of a call of `vec!`, as an array. `None` for any other macro.
pub fn vec_as_array(call: &Macro) -> Option<Expr> {
    call.path.segments.last().filter(|last| last.ident == "vec")?;
    let body = &call.tokens;
    syn::parse2(prepared(quote!([#body])).ok()?).ok()
}

/// Gives a call of `vec!` the elements of this `array`.
pub fn set_vec_elements(call: &mut Macro, array: &Expr) {
    if let Ok(brackets) = syn::parse2::<proc_macro2::Group>(revealed(array.to_token_stream())) {
        call.tokens = brackets.stream();
    }
}
