//! The options `proven` and `certificate`, on a number that has passed every other check.

#[cfg(feature = "proof")]
mod certify;

use crate::diagnose::show;
use crate::parse::Options;
#[cfg(feature = "proof")]
use certify::{find_proof, verify_file};
use static_prime_core::__private::{Budget, Peeler, needs_certificate, ops};
use static_prime_core::Natural;
use std::path::PathBuf;

/// Succeeds only if every prime that the call relies on has a proof, where one is asked for.
pub fn require(
    p: &Natural,
    options: &Options,
    listed_factors: Option<&[&Natural]>,
) -> syn::Result<()> {
    let asker = options.proven.as_ref().map(|given| &given.tokens);
    let Some(asker) = asker.or(options.certificate.as_ref().map(|given| &given.tokens)) else {
        return Ok(());
    };

    // `safe` has shown that 2^(p-1) = 1 and 3 does not divide p. By Pocklington's criterion a
    // proof of (p-1)/2 is then a proof of p too, but not the other way round.
    let mut unproven = vec![if options.safe.is_some() { ops::shr(p, 1) } else { p.clone() }];
    if options.safe.is_none() {
        unproven.extend(group_factors(p, options, listed_factors));
    }
    if let Some(given) = &options.certificate {
        let proved = verify_file(&locate(&given.value)).map_err(|error| {
            given.tokens.error(format!("certificate {:?}: {error}", given.value))
        })?;
        if proved != *p && proved != unproven[0] {
            return Err(given.tokens.error(format!(
                "this certificate is for {}, not for {}",
                show(&proved),
                show(p)
            )));
        }
        unproven.retain(|n| *n != proved);
    }
    unproven.sort();
    unproven.dedup();
    unproven
        .iter()
        .filter(|n| needs_certificate(n))
        .try_for_each(find_proof)
        .map_err(|error| asker.error(error))
}

/// The primes of p-1 that the options have used.
fn group_factors(p: &Natural, options: &Options, listed: Option<&[&Natural]>) -> Vec<Natural> {
    match listed {
        Some(listed) => listed.iter().map(|&factor| factor.clone()).collect(),
        None if options.generator.is_some() => {
            // The search is deterministic, so it finds what it found for the generator.
            let (mut peeler, mut budget) =
                (Peeler::new(&ops::abs_diff(p, &1u32.into())), Budget::SEARCH);
            std::iter::from_fn(|| peeler.peel(&mut budget)).map(|(prime, _)| prime).collect()
        }
        None => Vec::new(),
    }
}

/// A path is relative to the manifest of the crate that is being compiled.
pub fn locate(path: &str) -> PathBuf {
    let root = std::env::var_os("CARGO_MANIFEST_DIR")
        .map(PathBuf::from)
        .or_else(|| std::env::current_dir().ok());
    root.unwrap_or_default().join(path)
}

#[cfg(not(feature = "proof"))]
fn find_proof(n: &Natural) -> Result<(), String> {
    Err(format!(
        "{} is too large for the exact test, so far only a probable prime; enable the `proof` feature of static-prime",
        show(n)
    ))
}

#[cfg(not(feature = "proof"))]
fn verify_file(_: &std::path::Path) -> Result<Natural, String> {
    Err("to verify it, enable the `proof` feature of static-prime".into())
}
