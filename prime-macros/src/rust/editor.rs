//! What an expansion does differently for rust-analyzer, which reads it and never builds it. The
//! macro decides the same claims, and the editor gets all other errors from rustc.
//!
//! `scripts/check_editor.py` tests each of these against the real server.

use super::span_range::SpanRange;
use super::tokens::{is_punct, precedes_macro_body};
use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::quote;
use std::path::Path;
use std::sync::LazyLock;

/// Whether the macro runs in rust-analyzer's server for procedural macros. Any other host gets what
/// rustc gets.
pub fn is_editor() -> bool {
    static IS_EDITOR: LazyLock<bool> =
        LazyLock::new(|| is_macro_server(&std::env::current_exe().unwrap_or_default()));
    *IS_EDITOR
}

fn is_macro_server(program: &Path) -> bool {
    let name = format!("rust-analyzer-proc-macro-srv{}", std::env::consts::EXE_SUFFIX);
    program.file_name().is_some_and(|own| *own == *name)
}

/// The span for a generated token whose errors are to underline the user's token at `span`.
///
/// The editor would take each such token for the user's own, and show it in a hover.
pub fn reported_at(span: Span) -> Span {
    if is_editor() { Span::call_site() } else { Span::call_site().located_at(span) }
}

/// The user's tokens with their hygiene, moved so that their errors underline the start of `span`.
/// The body of a macro call stays as it is.
///
/// The editor needs the tokens where they are written, to complete and rename them.
pub fn moved_to(tokens: TokenStream, span: SpanRange) -> TokenStream {
    if is_editor() {
        return tokens;
    }
    let mut moved = Vec::new();
    for mut tree in tokens {
        let target = tree.span().located_at(span.first);
        match &tree {
            TokenTree::Group(_) if precedes_macro_body(&moved) => {}
            TokenTree::Group(group) => {
                tree = Group::new(group.delimiter(), moved_to(group.stream(), span)).into();
                tree.set_span(target);
            }
            _ => tree.set_span(target),
        }
        moved.push(tree);
    }
    moved.into_iter().collect()
}

/// Generates `const { value }`, which a reference can borrow for `'static`.
///
/// The editor cannot evaluate that, and would show no value for a constant that holds it.
pub fn inline_const(value: &TokenStream) -> TokenStream {
    if is_editor() { quote!({ #value }) } else { quote!(const { #value }) }
}

/// The name that the editor needs after these tokens, if they end where the user is about to type
/// one: after `::` or `.`, or after `=` and before the `next` comma.
///
/// To complete `Fq::`, the editor expands the call with a name there and without one, and the two
/// expansions must agree up to the cursor.
pub fn missing_name(tokens: &[TokenTree], next: Option<&TokenTree>) -> Option<TokenTree> {
    let [.., before, last] = tokens else { return None };
    let is_open = is_punct(before, ':') && is_punct(last, ':')
        || !is_punct(before, '.') && is_punct(last, '.');
    let goes_on = next
        .is_some_and(|next| !matches!(next, TokenTree::Punct(it) if !"<.*".contains(it.as_char())));
    let lacks_value = is_punct(last, '=') && next.is_none_or(|next| is_punct(next, ','));
    placeholder().filter(|_| is_open && !goes_on || lacks_value)
}

/// A name in place of the one that the user has yet to type, for the editor alone.
pub fn placeholder() -> Option<TokenTree> {
    is_editor().then(|| Ident::new("__missing", Span::call_site()).into())
}

#[test]
fn only_the_macro_server_is_the_editor() {
    let program = |name: &str| format!("/bin/{name}{}", std::env::consts::EXE_SUFFIX);
    assert!(is_macro_server(program("rust-analyzer-proc-macro-srv").as_ref()));
    for name in
        ["rustc", "rust-analyzer", "rust-analyzer-rustc", "rust-analyzer-proc-macro-srv.old"]
    {
        assert!(!is_macro_server(program(name).as_ref()), "{name}");
    }
}
