//! From a parsed call to the code that stands in its place.

mod emit;
mod integer;
mod literal;
mod named;
mod stages;
mod value;

use crate::parse::{Call, Output};
use crate::plan::Plan;
use crate::proof;
use crate::tokens::Tokens;
use proc_macro2::TokenStream;
use quote::quote;

pub fn call(mut call: Call) -> syn::Result<TokenStream> {
    let certificate = proof::load_certificate(&mut call)?;
    let call = &call;
    if call.output != Output::Operand {
        refuse_self_type(call)?;
    }
    literal::check_size(call)?;
    let expansion = match Plan::new(call)? {
        Plan::Literal(reading) => literal::expand(call, &reading)?,
        Plan::Named { readings, may_differ } => named::expand(call, &readings, may_differ),
    };
    // Including the certificate makes cargo rebuild when it changes.
    let Some(path) = certificate else { return Ok(expansion) };
    let (private, path) = (call.private(), path.to_string_lossy());
    let tracker = quote!(const _: &[#private::u8] = #private::include_bytes!(#path););
    Ok(if call.output == Output::Nothing {
        quote!(#tracker #expansion)
    } else {
        quote!({ #tracker #expansion })
    })
}

/// An item cannot name `Self`, and the compiler's own error would not give the way out.
fn refuse_self_type(call: &Call) -> syn::Result<()> {
    let message = "only `prime!` can name `Self`; use it where the constant is defined, or write \
        the type's name and put this call outside the `impl` block";
    let options = call.options.iter().map(|given| &given.tokens);
    let found =
        std::iter::once(&call.operand.tokens).chain(options).find_map(Tokens::find_self_type);
    found.map_or(Ok(()), |span| Err(syn::Error::new(span, message)))
}
