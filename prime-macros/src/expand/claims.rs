//! Gives each claim that the macro has left open a const evaluation of its own.
//!
//! The step limit holds for each constant separately. Nesting the constants orders them, stops at
//! the first that fails, and lets the operand be written once, so that its context can give it a
//! type.

use super::equation::BoundEquation;
use super::index::without_break;
use super::number::{BoundOperand, Numbers};
use super::option;
use crate::emit::{known, local};
use crate::parse::{Call, CallOption, OptionValue};
use crate::rust::Expression;
use crate::validate::{Assumption, Decision};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use static_prime_core::__private::check::{FactorList, Key};
use static_prime_core::__private::written::Form;

/// The generator of the checks of one call. Each of its public methods binds these variables around
/// every check that it generates.
pub struct Claims<'a> {
    call: &'a Call,
    numbers: &'a Numbers<'a>,
    operand: BoundOperand,
    /// The `Evaluator`, with the steps that are left.
    evaluator: Ident,
}

impl<'a> Claims<'a> {
    pub fn new(call: &'a Call, numbers: &'a Numbers<'a>) -> Self {
        Self { call, numbers, operand: BoundOperand::to_be_bound(), evaluator: local("evaluator") }
    }

    /// Generates the checks of an operand that the macro has evaluated. Their value is its
    /// `Number`.
    ///
    /// ```text
    /// { let __operand = const { earlier claims }; let mut __evaluator = ..; check; __operand }
    /// ```
    pub fn on_literal(&self, assumption: &Assumption) -> TokenStream {
        let private = &self.numbers.private;
        let operand = &self.operand;
        let start = self.start_evaluator();
        let mut checked = known(private, &assumption.number);
        if let Form::Unknown = assumption.number.form {
            // A literal whose type the macro cannot measure is a `usize` or `isize`.
            let form = quote!(#private::Form::Integer(#private::Some(#private::usize::BITS)));
            checked = quote!(#private::Number { form: #form, ..#checked });
        }
        for (claim, decision) in self.call.options.claims().zip(&assumption.decisions) {
            if let Decision::Open = decision {
                let check = self.check(claim, assumption.found_for(claim));
                checked = quote!({ let #operand = const { #checked }; #start #check; #operand });
            }
        }
        checked
    }

    /// Generates the checks of an operand that const evaluation reads. `source` is the pair of what
    /// the call returns and the operand's `Number`. The value is the same pair, with the index of
    /// the assumption that matched beside the number.
    ///
    /// ```text
    /// {
    ///     let (__given, (__operand, __assumption)) = const { earlier claims };
    ///     let mut __evaluator = ..;
    ///     match __assumption { 0 => { what the macro has decided } _ => check }
    ///     (__given, (__operand, __assumption))
    /// }
    /// ```
    ///
    /// A decision of the macro is reached only through that index. If the operand is none of the
    /// `assumptions`, const evaluation decides each claim itself.
    pub fn on_named(&self, source: &TokenStream, assumptions: &[Assumption]) -> TokenStream {
        let private = &self.numbers.private;
        let operand = &self.operand;
        let start = self.start_evaluator();
        let (returned, matched, count) = (local("given"), local("assumption"), assumptions.len());
        let numbers = assumptions.iter().map(|assumption| known(private, &assumption.number));
        let mut checked = quote!({
            let (#returned, #operand) = #source;
            (#returned, #private::confirm(&#operand, &[#(#numbers),*]))
        });
        // If one claim passes only for an assumption, the others need no check for any other
        // number.
        let pinned_by = assumptions.first().and_then(|assumption| assumption.pinned_by);
        for (index, claim) in self.call.options.claims().enumerate() {
            let holds = |it: &Assumption| matches!(it.decisions.get(index), Some(Decision::Holds));
            if pinned_by.is_some() && assumptions.iter().all(holds) {
                continue;
            }
            let arms = assumptions.iter().enumerate().filter_map(|(number, assumption)| {
                self.as_decided(claim, index, assumption).map(|code| quote!(#number => { #code }))
            });
            let check = self.check(claim, None);
            let pin = (pinned_by == Some(claim.key))
                .then(|| quote!(#private::require_assumption(#matched, #count);));
            checked = quote!({
                let (#returned, (#operand, #matched)) = const { #checked };
                #start
                match #matched { #(#arms)* _ => #check }
                #pin
                (#returned, (#operand, #matched))
            });
        }
        checked
    }

    /// Generates the checks of each element of the named list `expr`. `source` is the pair of the
    /// list and the `IntegerType` of its elements, and so is the value.
    ///
    /// ```text
    /// {
    ///     let ((__list, __type), mut __evaluator) = (const { earlier claims }, Evaluator::CONST);
    ///     while let Some(__index) = __evaluator.next_element(__list.len()) {
    ///         let __operand = element(__type, __list[__index] as u128, __index);
    ///         check;
    ///     }
    ///     (__list, __type)
    /// }
    /// ```
    pub fn on_each(&self, source: TokenStream, expr: &Expression) -> TokenStream {
        let (private, Self { operand, evaluator, .. }) = (&self.numbers.private, self);
        let (list, ty, index) = (local("list"), local("type"), local("index"));
        let integer = quote!(#ty, #list[#index] as #private::u128);
        let limit = expr
            .facts()
            .has_unwatched_shift
            .then(|| private.call(expr.span(), "limit_defaulted", &integer));
        let element = private.call(expr.span(), "element", &quote!(#integer, #index));
        let mut checked = source;
        for claim in self.call.options.claims() {
            let check = self.check(claim, None);
            let check = without_break("element", &quote!(#check;));
            checked = quote!({
                let ((#list, #ty), mut #evaluator) = (const { #checked }, #private::Evaluator::CONST);
                while let #private::Some(#index) = #evaluator.next_element(#list.len()) {
                    #limit;
                    let #operand = #element;
                    #check
                }
                (#list, #ty)
            });
        }
        checked
    }

    /// Generates what is left to do about the claim with this index, if the operand is this
    /// assumption. `None` if the macro has found out nothing about it.
    fn as_decided(
        &self,
        claim: &CallOption,
        index: usize,
        assumption: &Assumption,
    ) -> Option<TokenStream> {
        Some(match assumption.decisions.get(index) {
            Some(Decision::Holds) => TokenStream::new(),
            Some(Decision::Fails(error)) => self.numbers.private.call(
                claim.span,
                "fail",
                &error.to_string().into_token_stream(),
            ),
            _ => self.check(claim, Some(assumption.found_for(claim)?)),
        })
    }

    /// Generates `let mut __evaluator = Evaluator::CONST.at(element);`.
    fn start_evaluator(&self) -> TokenStream {
        let (private, evaluator) = (&self.numbers.private, &self.evaluator);
        let element = self.call.element.map_or(quote!(None), |index| quote!(Some(#index)));
        quote!(let mut #evaluator = #private::Evaluator::CONST.at(#private::#element);)
    }

    /// Generates the check of a claim, with the primes of p-1 that the macro has `found`.
    ///
    /// ```text
    /// Evaluator::require(&mut __evaluator, Key::Bits, &__operand, &[(Key::Bits, value), ..])
    /// ```
    fn check(&self, claim: &CallOption, found: Option<&FactorList>) -> TokenStream {
        let Self { numbers, operand, evaluator, .. } = self;
        let private = &numbers.private;
        let mut inputs = TokenStream::new();
        let mut equations = Vec::new();
        for input in self.call.options.inputs(claim) {
            let value = match &input.value {
                OptionValue::Flag | OptionValue::ReadSetting(_) => quote!(#private::Value::Flag),
                OptionValue::Path(_) => {
                    let number = self.call.certified.as_deref().map(|it| known(private, it));
                    quote!(#private::Value::Number(&#number))
                }
                OptionValue::Number(written) => option::number(numbers, input, written, operand),
                OptionValue::Factors(items) => option::written_factors(numbers, items, operand),
                OptionValue::NamedFactors(list) => option::named_factors(numbers, list),
                OptionValue::Equation(equation) => {
                    let equation = BoundEquation::new(numbers, (input.key, equation), operand);
                    let value = equation.value();
                    equations.push(equation);
                    value
                }
            };
            let key = private.variant("Key", &input.key);
            inputs.extend(quote!((#key, #value),));
        }
        if let Some(found) = found {
            let key = private.variant("Key", &Key::Factors);
            let value = option::found_factors(private, found);
            inputs.extend(quote!((#key, #value),));
        }
        let key = private.variant("Key", &claim.key);
        let arguments = quote!(&mut #evaluator, #key, &#operand, &[#inputs]);
        let check = private.call(claim.span, "Evaluator::require", &arguments);
        // The claim's own equation is innermost, so that its index hides no name from the others.
        equations.iter().fold(check, |inner, equation| equation.around(&inner))
    }
}
