//! Generates the `Value` of an option, for a check in const evaluation.

use super::number::{BoundOperand, Numbers};
use crate::emit::{Private, bind_integer, known, local};
use crate::parse::{CallOption, WrittenNumber};
use crate::rust::Expression;
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use static_prime_core::__private::check::{FactorList, ValueKind};
use static_prime_core::__private::numbers::is_prime;
use static_prime_core::__private::written::{Form, Number};

/// Generates `Value::Number(&..)`, or the variant that says more about where the number stands.
pub fn number(
    numbers: &Numbers<'_>,
    option: &CallOption,
    written: &WrittenNumber,
    operand: &BoundOperand,
) -> TokenStream {
    let private = &numbers.private;
    let number = if option.key.spec().kind == ValueKind::Value {
        numbers.convert_signed(written, operand)
    } else {
        numbers.convert_unsigned(written, operand)
    };
    let variant = match (option.is_derived, written.is_negated()) {
        (true, _) => quote!(Derived),
        (_, true) => quote!(Negated),
        _ => quote!(Number),
    };
    quote!(#private::Value::#variant(&#number))
}

/// Generates the value of a written list of factors. The macro tests those that are literals, which
/// spares const evaluation.
pub fn written_factors(
    numbers: &Numbers<'_>,
    items: &[WrittenNumber],
    operand: &BoundOperand,
) -> TokenStream {
    factor_list(&numbers.private, &|list| {
        let insertions = items.iter().map(|item| {
            let number = numbers.convert_unsigned(item, operand);
            let is_tested = item.scalar().is_some_and(|q| is_prime(&q.value));
            quote!(#list.insert_given(&#number, #is_tested);)
        });
        quote!(#(#insertions)*)
    })
}

/// Generates the value of the factors that the macro has found.
pub fn found_factors(private: &Private, found: &FactorList) -> TokenStream {
    factor_list(private, &|list| {
        let numbers = found.iter().map(|q| known(private, &Number::new(q, Form::Integer(None))));
        quote!(#(#list.insert_given(&#numbers, true);)*)
    })
}

/// Generates the value of an array or slice of factors that only Rust can compute.
pub fn named_factors(numbers: &Numbers<'_>, expr: &Expression) -> TokenStream {
    let (private, named, index) = (&numbers.private, local("named"), local("index"));
    factor_list(private, &|list| {
        let fill = numbers.integers.bind_defaulted(expr, &quote!([0]), &|defaulted| {
            let number = bind_integer(private, expr.span(), &quote!(#named[#index]), &|it| {
                it.positive(expr.span())
            });
            let value = &defaulted.value;
            let number = defaulted.limited(number, expr.facts().has_unwatched_shift);
            quote!({
                let (#named, mut #index) = (#value, 0);
                while #index < #named.len() {
                    #list.insert_given(&#number, false);
                    #index += 1;
                }
            })
        });
        quote!(#fill;)
    })
}

/// Generates a list of factors. `fill` gets its variable, and generates the statements that fill
/// it.
///
/// ```text
/// Value::Factors(&{ let mut __factors = FactorList::EMPTY; fill; __factors })
/// ```
fn factor_list(private: &Private, fill: &dyn Fn(&Ident) -> TokenStream) -> TokenStream {
    let list = local("factors");
    let fill = fill(&list);
    quote!(#private::Value::Factors(&{
        let mut #list = #private::FactorList::EMPTY;
        #fill
        #list
    }))
}
