//! The claims that the macro leaves open, each in a const evaluation of its own.
//!
//! The step limit holds for each constant separately. Nesting the constants orders them, stops at
//! the first that fails, and lets the operand be written once, so that its place can type it.

use super::emit::{code, limbs};
use crate::parse::{Call, Given};
use crate::validate::{Reading, Verdict};
use proc_macro2::TokenStream;
use quote::quote;
use static_prime_core::__private::check::Key;

/// `source` and the result are a pair: what the call gives back, and the operand's `Number`. That
/// is one of the `readings`, unless it `may_differ`.
pub fn chain(
    call: &Call,
    source: TokenStream,
    readings: &[Reading],
    may_differ: bool,
) -> TokenStream {
    call.options.claims().enumerate().fold(source, |before, (index, claim)| {
        let mut actions: Vec<_> =
            readings.iter().map(|reading| action(call, claim, index, reading)).collect();
        actions.extend(may_differ.then(|| require(call, claim, None, &fresh_stage(call))));
        if actions.iter().all(TokenStream::is_empty) {
            return before;
        }
        let (private, otherwise) = (call.private(), actions.pop());
        let limbs = readings.iter().map(|reading| limbs(&reading.number.value)).take(actions.len());
        code!({
            let (__given, __operand) = const { #before };
            #(if #private::is(&__operand, &#limbs) { #actions } else)* { #otherwise }
            (__given, __operand)
        })
    })
}

/// What is left to do for the claim with this index, if the operand is this reading.
fn action(call: &Call, claim: &Given, index: usize, reading: &Reading) -> TokenStream {
    match reading.verdicts.get(index) {
        Some(Verdict::Open) => require(call, claim, Some(reading), &fresh_stage(call)),
        Some(Verdict::Fails(error)) => call.invoke(&claim.tokens, &quote!(fail), error.to_string()),
        Some(Verdict::Holds) | None => TokenStream::new(),
    }
}

fn fresh_stage(call: &Call) -> TokenStream {
    let private = call.private();
    let element = call.element.map_or(quote!(None), |index| quote!(Some(#index)));
    quote!(#private::Stage::CONST.at(#private::#element))
}

/// Checks the claim on `__operand`.
pub fn require(
    call: &Call,
    claim: &Given,
    reading: Option<&Reading>,
    stage: &TokenStream,
) -> TokenStream {
    let found = reading.and_then(|reading| reading.found_for(claim));
    // The claim of `equals` is what shows that the macro has seen the right number.
    let is_seen = reading.is_some() && claim.key != Key::Equals;
    let operand = if is_seen { code!(__operand.as_seen()) } else { code!(__operand) };
    let inputs = call.options.inputs(claim).map(|input| (input.key, call.value(input)));
    let inputs = inputs.chain(found.map(|found| (Key::Factors, call.found(found))));
    let (keys, values): (Vec<_>, Vec<_>) =
        inputs.map(|(key, value)| (call.variant("Key", key), value)).unzip();
    let key = call.variant("Key", claim.key);
    let arguments = code!(&mut #stage, #key, &#operand, &[#((#keys, #values)),*]);
    call.invoke(&claim.tokens, &quote!(Stage::require), arguments)
}
