//! The expansion for an operand that the macro has evaluated.

use super::claims::Claims;
use super::number::{Numbers, list_literal};
use crate::emit::{Private, as_item, fitting_literal, integer_literal, limbs, size_marker};
use crate::parse::{Call, Literal, Output, WrittenNumber};
use crate::rust::{SpanRange, inline_const, is_editor};
use crate::validate::Assumption;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use static_prime_core::__private::written::{Form, IntegerType, Message, Number};
use syn::Result;

const TOO_WIDE: &str = "{} has more than 128 bits, so no integer type holds it; use \
    `prime_limbs!`, or `assert_prime!` to only check it";

/// Refuses to return an integer that no type holds.
pub fn check_size(call: &Call) -> Result<()> {
    match call.operand.scalar() {
        Some(number @ Number { value, form: Form::Integer(_), .. })
            if call.output == Output::Operand && value.bits() > 128 =>
        {
            Err(call.operand.expr.error(Message::format(TOO_WIDE, &[number.shown()])))
        }
        _ => Ok(()),
    }
}

/// Generates the value of the call, or the statements of `assert_prime!`. If the macro has decided
/// every claim, that is just the number, or nothing.
pub fn expand(call: &Call, assumption: &Assumption) -> TokenStream {
    let (numbers, operand) = (Numbers::new(call), &call.operand);
    let fits = operand.suffix().is_some_and(IntegerType::depends_on_target).then(|| {
        let literal = fitting(&numbers.private, operand, &assumption.number);
        quote!(let _ = #literal;)
    });
    let open_claims = assumption.is_open().then(|| {
        let checks = Claims::new(call, &numbers).on_literal(assumption);
        quote!(let _ = #checks;)
    });
    let (statements, value) = match call.output {
        Output::Nothing | Output::RunTime => return quote!(#fits #open_claims),
        Output::Limbs => (quote!(#fits #open_claims), limbs(&assumption.number.value)),
        Output::Operand => {
            let value = returned(&numbers.private, operand, &assumption.number);
            // Unlike an item, an inline const can name generic parameters.
            (
                quote!(#fits),
                open_claims.map_or(value.clone(), |claims| quote!(const { #claims #value })),
            )
        }
    };
    let item = as_item(&statements);
    if item.is_empty() { value } else { quote!({ #item #value }) }
}

/// Generates what `prime!` returns for an `operand` whose value is `number`.
fn returned(private: &Private, operand: &WrittenNumber, number: &Number) -> TokenStream {
    match (&operand.literal, number.form) {
        (Some(Literal::List(list)), _) => list_literal(&operand.expr, list),
        // Every type holds 7 bits, and a plain literal can also be a pattern.
        (_, Form::Integer(_)) if operand.suffix().is_none() && number.value.bits() > 7 => {
            inline_const(&fitting(private, operand, number))
        }
        (_, Form::Formula) => {
            let (text, limbs, radix) = (operand.expr.joined(), limbs(&number.value), number.radix);
            let string = CheckedString {
                text: quote!(#private::Some(#text)),
                limbs: quote!(&#limbs),
                radix: quote!(#radix),
                least_value: number.value.to_u128(),
            };
            inline_const(&string.as_expected_type(private, operand.expr.span()))
        }
        (_, Form::Digits { .. }) => operand.expr.joined(),
        _ => integer_literal(&number.value, operand.suffix()).into_token_stream(),
    }
}

/// Generates the literal `written`, whose type must hold its `number` of at most 128 bits.
pub fn fitting(private: &Private, written: &WrittenNumber, number: &Number) -> TokenStream {
    let n = number.value.to_u128().expect("a wider literal has been refused");
    fitting_literal(private, written.expr.span(), n, written.suffix())
}

/// A string without a keyword that has passed the check, as constant expressions.
pub struct CheckedString {
    /// An `Option<&str>`, which is `None` if another macro has given an integer instead.
    pub text: TokenStream,
    /// The value, as a slice of limbs.
    pub limbs: TokenStream,
    pub radix: TokenStream,
    /// The value if the macro knows it, and else 0. `None` if it is over 128 bits.
    pub least_value: Option<u128>,
}

impl CheckedString {
    /// Generates the string as an integer or as a `&str`, whichever its context expects. A `const
    /// fn` cannot choose by type, and an associated constant can, so the string becomes a type.
    ///
    /// ```text
    /// { struct __Checked; impl Checked for __Checked { .. } from_checked(&__Checked, ..) }
    /// ```
    pub fn as_expected_type(&self, private: &Private, span: SpanRange) -> TokenStream {
        let Self { text, limbs, radix, least_value } = self;
        let value = match *least_value {
            _ if is_editor() => private.call(span, "from_checked_in_editor", &quote!(&__Checked)),
            Some(n) => {
                let size = size_marker(private, span, n);
                private.call(span, "from_checked", &quote!(&__Checked, #size, #radix))
            }
            None => private.call(span, "from_wide_checked", &quote!(&__Checked)),
        };
        quote!({
            struct __Checked;
            impl #private::Checked for __Checked {
                const TEXT: #private::Option<&'static #private::str> = #text;
                const LIMBS: &'static [#private::u64] = #limbs;
            }
            #value
        })
    }
}
