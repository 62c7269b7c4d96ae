//! The index of a loop, as the user's expressions see it.

use crate::emit::{Private, as_item};
use crate::parse::{Call, CallOption, ParsedEquation, Term};
use crate::rust::{Expression, is_editor, variable};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::Lifetime;
use syn::ext::IdentExt;

/// Generates one iteration, in which the `statements` see `index` with this `value`.
///
/// ```text
/// '_iteration: { use shadow as i; let i = value; statements }
/// ```
pub fn iteration(
    private: &Private,
    (equation, index): (&ParsedEquation, &Ident),
    value: &TokenStream,
    statements: &TokenStream,
) -> TokenStream {
    // `let` cannot shadow a constant of that name, and can shadow a function.
    let shadow = (can_shadow_items(equation, index) && !is_editor())
        .then(|| quote!(use #private::shadow as #index;));
    without_break("iteration", &quote!(#shadow let #index = #value; let _ = #index; #statements))
}

/// Generates, for the editor alone, an item that binds each index and names it wherever a formula
/// does. A formula has only a node there, and renaming the index would miss it.
///
/// ```text
/// const _: () = { { let i = 0; let _ = (i, i,); } };
/// ```
pub fn mentions(call: &Call) -> TokenStream {
    let equations = call.options.iter().filter_map(CallOption::equation).filter(|_| is_editor());
    let blocks = equations.filter_map(|equation| {
        let (index, uses) = (&equation.within.as_ref()?.index, &equation.pair.index_uses);
        Some(quote!({ let #index = 0; let _ = (#index, #(#uses,)*); }))
    });
    as_item(&quote!(#(#blocks)*))
}

/// Generates a block in which `break` and `continue` are errors, even if another macro produces
/// them. In a loop of the expansion they would skip checks. Blocks inside each other need
/// different names.
pub fn without_break(name: &str, statements: &TokenStream) -> TokenStream {
    let label = Lifetime::new(&format!("'_{name}"), Span::mixed_site());
    quote!(#label: { #statements })
}

/// Whether an item may take the name of the index. An item has no hygiene, so it would also hide a
/// variable of that name which another macro, the caller of a `macro_rules!` or the body of
/// `read` has written.
fn can_shadow_items(equation: &ParsedEquation, index: &Ident) -> bool {
    let looks_like_variable = index.unraw().to_string().contains(char::is_lowercase);
    let may_be_hidden = |term: &Term, is_in_body: bool| {
        term.expression().map(Expression::facts).is_some_and(|it| {
            let has_name = if is_in_body { it.may_name(index) } else { it.has_namesake_of(index) };
            has_name || it.has_macro && looks_like_variable
        })
    };
    !equation.pair.terms.iter().any(|term| {
        let parts = term.read().map_or(&[][..], |read| &read.parts);
        may_be_hidden(term, false) || parts.iter().any(|part| may_be_hidden(part, true))
    })
}

/// Generates the `bool` that says whether `montgomery` applies to a term.
///
/// It never applies to the index. If the term is spelled like the index and comes from another
/// macro, only rustc can tell whether it is the index, by resolving it:
///
/// ```text
/// { let i = true; let i = false; i }
/// ```
pub fn is_montgomery(term: &Term, index: Option<&Ident>) -> TokenStream {
    let name = term.expression().and_then(|expr| variable(expr.tree()));
    match (term.is_montgomery(), name.zip(index)) {
        (true, Some((name, index))) if name.unraw() == index.unraw() => {
            quote!({ let #name = true; let _ = #name; let #index = false; let _ = #index; #name })
        }
        (is_montgomery, _) => quote!(#is_montgomery),
    }
}
