//! The options `proven` and `certificate`, on a number that has passed every other check.

#[cfg(feature = "proof")]
mod certify;
mod show;

use crate::file;
use crate::parse::{Call, CallOption, OptionValue, WrittenNumber};
use crate::rust::SpanRange;
#[cfg(feature = "proof")]
use certify::{find_proof, verify_file};
use static_prime_core::__private::check::{FactorList, Key, unproven};
use static_prime_core::__private::numbers::is_prime;
use static_prime_core::__private::written::{Form, Number};
use std::path::PathBuf;
use syn::Result;
#[cfg(not(feature = "proof"))]
use {show::show, static_prime_core::Natural};

/// Succeeds only if every prime that the call relies on has a proof. `found` are the primes of p-1
/// that a search has found.
pub fn require(
    call: &Call,
    option: &CallOption,
    p: &Number,
    found: Option<&FactorList>,
) -> Result<()> {
    let mut factors = found.copied().unwrap_or(FactorList::EMPTY);
    if let Some(CallOption { value: OptionValue::Factors(listed), .. }) =
        call.options.get(Key::Factors)
    {
        // Const evaluation reports a composite among named factors.
        let literals = listed.iter().filter_map(WrittenNumber::scalar).map(|q| &q.value);
        literals.filter(|q| is_prime(q)).for_each(|q| factors.insert(q));
    }
    let (is_safe, certified) = (call.options.get(Key::Safe).is_some(), call.certified.as_ref());
    unproven(&p.value, is_safe, &factors, certified.map(|number| &number.value))
        .try_for_each(|n| find_proof(&n))
        .map_err(|error| option.span.error(error))
}

/// Verifies the file that the call names, if any, and notes its number. Returns where it is.
pub fn load_certificate(call: &mut Call) -> Result<Option<String>> {
    let Some(CallOption { value: OptionValue::Path(path), span, .. }) =
        call.options.get(Key::Certificate)
    else {
        return Ok(None);
    };
    let located = certificate_file(path, *span)?;
    let proved = verify_file(located.as_ref())
        .map_err(|error| span.error(format!("certificate {path:?}: {error}")))?;
    call.certified = Some(Number::new(proved, Form::Integer(None)).into());
    Ok(Some(located))
}

/// Where the file is. Its path is relative to the manifest of the crate that is being compiled.
pub fn certificate_file(path: &str, span: SpanRange) -> Result<String> {
    let root = PathBuf::from(std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
    // Some build systems set a relative folder, which `include_bytes!` would look for beside the
    // source file.
    let located = std::env::current_dir().unwrap_or_default().join(root).join(path);
    let fault = match file::require_regular(&located) {
        Ok(()) => return Ok(located.to_string_lossy().into()),
        Err(error) if error.kind() == std::io::ErrorKind::NotFound => {
            "there is no such file; the path is relative to your Cargo.toml".into()
        }
        Err(error) => format!("cannot read it: {error}"),
    };
    Err(span.error(format!("certificate {path:?}: {fault}")))
}

#[cfg(not(feature = "proof"))]
fn find_proof(n: &Natural) -> std::result::Result<(), String> {
    Err(format!(
        "{} is too large for the exact test, so far only a probable prime; enable the \
         `proof-macros` feature of static-prime",
        show(n)
    ))
}

#[cfg(not(feature = "proof"))]
fn verify_file(_: &std::path::Path) -> std::result::Result<Natural, String> {
    Err("to verify it, enable the `proof-macros` feature of static-prime".into())
}
