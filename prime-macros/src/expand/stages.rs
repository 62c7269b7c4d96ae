//! The claims that the macro leaves open, each in a const evaluation of its own.
//!
//! The step limit holds for each constant separately. Nesting the constants orders them, stops at
//! the first that fails, and lets the operand be written once, so that its place can type it.

use super::emit::code;
use crate::parse::{Call, CallOption};
use crate::validate::{Assumption, Decision};
use proc_macro2::TokenStream;
use quote::quote;
use static_prime_core::__private::check::{FactorList, Key};
use static_prime_core::__private::written::Form;

/// The const evaluations of the call's claims, one after another. `source` is a pair: what the call
/// gives back, and the operand's `Number`. The result has the first of these, and the second with
/// the index of its assumption.
///
/// A verdict is reached only through that index. An operand that is none of the `assumptions` has
/// each claim decided afresh.
pub fn chain(call: &Call, source: &TokenStream, assumptions: &[Assumption]) -> TokenStream {
    let private = call.private();
    let numbers = assumptions.iter().map(|assumption| call.known(&assumption.number));
    let confirmed = code!({
        let (__given, __operand) = #source;
        (__given, #private::confirm(&__operand, &[#(#numbers),*]))
    });
    // One claim may pass only for an assumption, and then the others need no fallback.
    let (pinned_by, evaluator) =
        (assumptions.first().and_then(|assumption| assumption.pinned_by), fresh_evaluator(call));
    call.options.claims().enumerate().fold(confirmed, |before, (index, claim)| {
        let holds = |assumption: &Assumption| {
            matches!(assumption.decisions.get(index), Some(Decision::Holds))
        };
        if pinned_by.is_some() && assumptions.iter().all(holds) {
            return before;
        }
        let arms = assumptions.iter().enumerate().filter_map(|(number, assumption)| {
            action(call, claim, index, assumption).map(|action| quote!(#number => { #action }))
        });
        let (otherwise, count) = (require(call, claim, None), assumptions.len());
        let pin = (pinned_by == Some(claim.key))
            .then(|| code!(#private::require_assumption(__assumption, #count);));
        code!({
            let (__given, (__operand, __assumption)) = const { #before };
            #evaluator
            match __assumption { #(#arms)* _ => #otherwise }
            #pin
            (__given, (__operand, __assumption))
        })
    })
}

/// The nested evaluations for a literal operand, whose `Number` the expansion itself writes. They
/// give that number.
pub fn chain_on_literal(call: &Call, assumption: &Assumption) -> TokenStream {
    let claims = call.options.claims().zip(&assumption.decisions);
    let open = claims.filter(|(_, decision)| matches!(decision, Decision::Open));
    let (private, mut known) = (call.private(), call.known(&assumption.number));
    if let Form::Unknown = assumption.number.form {
        // A literal whose type the macro cannot measure is a `usize` or `isize`.
        let form = quote!(#private::Form::Integer(#private::Some(#private::usize::BITS)));
        known = quote!(#private::Number { form: #form, ..#known });
    }
    let evaluator = fresh_evaluator(call);
    open.fold(known, |before, (claim, _)| {
        let require = require(call, claim, assumption.found_for(claim));
        code!({
            let __operand = const { #before };
            #evaluator
            #require;
            __operand
        })
    })
}

/// What to do about the claim with this index if the operand is this assumption. `None` if the
/// macro has nothing to add.
fn action(
    call: &Call,
    claim: &CallOption,
    index: usize,
    assumption: &Assumption,
) -> Option<TokenStream> {
    Some(match assumption.decisions.get(index) {
        Some(Decision::Holds) => TokenStream::new(),
        Some(Decision::Fails(error)) => call.invoke(claim.span, &quote!(fail), error.to_string()),
        _ => require(call, claim, Some(assumption.found_for(claim)?)),
    })
}

/// The statement that gives one const evaluation its `__evaluator`.
fn fresh_evaluator(call: &Call) -> TokenStream {
    let private = call.private();
    let element = call.element.map_or(quote!(None), |index| quote!(Some(#index)));
    code!(let mut __evaluator = #private::Evaluator::CONST.at(#private::#element);)
}

/// Checks the claim on `__operand` in `__evaluator`, with the primes of p-1 that the macro has `found`.
pub fn require(call: &Call, claim: &CallOption, found: Option<&FactorList>) -> TokenStream {
    let inputs = call.options.inputs(claim).map(|input| (input.key, call.value(input)));
    let inputs = inputs.chain(found.map(|found| (Key::Factors, call.found(found))));
    let (keys, values): (Vec<_>, Vec<_>) =
        inputs.map(|(key, value)| (call.variant("Key", key), value)).unzip();
    let key = call.variant("Key", claim.key);
    let arguments = code!(&mut __evaluator, #key, &__operand, &[#((#keys, #values)),*]);
    let check = call.invoke(claim.span, &quote!(Evaluator::require), arguments);
    // The claim's own equation is innermost, so that its index hides no name from the others.
    let equations = call.options.inputs(claim).filter_map(CallOption::equation);
    equations.fold(check, |inner, equation| call.around_equation(equation, &inner))
}
