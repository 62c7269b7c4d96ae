//! Writes out the body of `read` for each value, as a rule of one local `macro_rules!`.
//!
//! ```text
//! macro_rules! read_applies_to_.. { (__leaf0 $source:ident) => { match $source { x => x.0 } }; }
//! ```
//!
//! The macro is defined outside any loop, so the names in the body mean what they do where `read`
//! is written, and never the index. If the body does not fit the type of a value, the error is
//! rustc's own, and shows no text that we choose but the name of this macro.

use crate::emit::{local, relocated};
use crate::parse::ReadValue;
use crate::rust::is_editor;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

const NAME: &str = "read_applies_to_this_value_unless_it_is_in_plain_or_names_its_form";

/// The rules of the macro.
#[derive(Default)]
pub struct Bodies(TokenStream);

impl Bodies {
    /// Adds a rule, and generates its call on the variable `source`, which holds a reference to the
    /// value of `read`. `body` generates the rule's code from that reference. No two rules may have
    /// the same `key`.
    pub fn call(
        &mut self,
        read: &ReadValue,
        (key, source): (&Ident, &Ident),
        body: &dyn Fn(&TokenStream) -> TokenStream,
    ) -> TokenStream {
        // The editor finds no name in the rules of a macro that another macro has defined.
        if is_editor() {
            return body(&quote!(#source));
        }
        let (name, parameter) = (Ident::new(NAME, Span::call_site()), local("source"));
        let body = body(&quote!($#parameter));
        self.0.extend(quote!((#key $#parameter:ident) => { #body };));
        relocated(&quote!(#name!(#key #source)), read.value.span())
    }

    /// Generates the definition of the macro, or nothing if it has no rule.
    pub fn definition(&self) -> Option<TokenStream> {
        let (name, rules) = (Ident::new(NAME, Span::call_site()), &self.0);
        (!rules.is_empty()).then(|| quote!(macro_rules! #name { #rules }))
    }
}

/// Generates `code` with the parameter of `read` bound to `reference`.
pub fn with_parameter(
    read: &ReadValue,
    reference: &TokenStream,
    code: &TokenStream,
) -> TokenStream {
    let parameter = &read.parameter;
    // Of several parts, one may not name the parameter.
    quote!(match #reference { #parameter => { let _ = #parameter; #code } })
}
