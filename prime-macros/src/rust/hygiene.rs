//! Whether two names that read alike are one. In a `macro_rules!`, the caller's `i` is not the
//! macro's own, and `$crate` may stand for any crate.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use std::fmt::Write;
use syn::ext::IdentExt;

/// The syntax context of a span: the macro call, if any, that has written the token. Two variables
/// of one name are the same if their contexts are.
///
/// Stable Rust cannot compare contexts, but the `Debug` text of a span shows its context, as in
/// `#4 bytes(10..11)`. Moving each span to one location leaves only that to differ.
///
/// The text is not guaranteed, so this is `None` unless it tells two contexts apart that are known
/// to differ. The callers then leave the question to rustc, which is slower and still right.
/// `tests/macros/hygiene.rs` fails if a compiler takes that path.
pub fn context(span: Span) -> Option<String> {
    let shown = |span| format!("{:?}", Span::call_site().resolved_at(span));
    (shown(Span::call_site()) != shown(Span::mixed_site())).then(|| shown(span))
}

/// Whether the two are certain to name one variable.
pub fn is_same_variable(a: &Ident, b: &Ident) -> bool {
    a.unraw() == b.unraw() && context(a.span()).is_some_and(|it| Some(it) == context(b.span()))
}

/// Whether two spans are known to come from different macro calls.
pub fn has_other_context(a: Span, b: Span) -> bool {
    context(a).zip(context(b)).is_some_and(|(a, b)| a != b)
}

/// A text that is equal for two expressions only if they mean the same.
pub fn fingerprint(tokens: TokenStream) -> Option<String> {
    let mut text = String::new();
    for tree in tokens {
        match &tree {
            TokenTree::Ident(name) => write!(text, "{name} {} ", context(name.span())?),
            TokenTree::Group(group) => {
                write!(text, "{:?}({})", group.delimiter(), fingerprint(group.stream())?)
            }
            _ => write!(text, "{tree} "),
        }
        .ok()?;
    }
    Some(text)
}
