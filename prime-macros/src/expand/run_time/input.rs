//! Generates expressions of type `Input`, which borrow the user's values.

use crate::emit::{Private, check_type, described};
use crate::expand::each::written_elements;
use crate::expand::literal::fitting;
use crate::expand::number::{list_in_layout, untyped_limbs};
use crate::parse::{Call, OptionValue, Role, Syntax, WrittenNumber};
use crate::rust::Expression;
use crate::untyped::Integers;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use static_prime_core::__private::written::{Form, IntegerType, Layout, Number};
use syn::Result;

/// The generator of the inputs of one call.
pub struct Inputs {
    pub private: Private,
    integers: Integers,
}

impl Inputs {
    pub fn new(call: &Call) -> Self {
        let private = Private::new(&call.krate);
        Self { integers: crate::expand::integers(call, &private), private }
    }

    /// Generates the operand as an `Input`, or the list after `each` as `Items`.
    pub fn operand(&self, call: &Call) -> Result<TokenStream> {
        if call.operand.syntax != Syntax::Each {
            return Ok(self.number(&call.operand));
        }
        // The length of `[a; n]` may be 0, so that is left to Rust.
        Ok(match written_elements(call)?.filter(|_| call.operand.expr.is_list()) {
            Some(elements) if elements.is_empty() => {
                let private = &self.private;
                quote!([#private::Input::Modulus; 0])
            }
            Some(elements) => self.written_items(&elements),
            None => self.named_items(&call.operand.expr, Role::Operand),
        })
    }

    /// Generates the value of an option, or `None` if it has neither a number nor a list of them.
    pub fn option(&self, value: &OptionValue) -> Option<TokenStream> {
        match value {
            OptionValue::Number(written) => Some(self.number(written)),
            OptionValue::Factors(items) => Some(self.written_items(items)),
            OptionValue::NamedFactors(list) => Some(self.named_items(list, Role::Value)),
            _ => None,
        }
    }

    /// Generates one number, such as `any_value(&(expr), false)`.
    pub fn number(&self, written: &WrittenNumber) -> TokenStream {
        let (private, expr) = (&self.private, &written.expr);
        if let Some(number) = written.scalar() {
            return self.known(number, written);
        }
        match (written.syntax, written.typing.exact()) {
            _ if written.is_like_operand => match untyped_limbs(&self.integers, written) {
                Some(list) => {
                    quote!(#private::any_limbs::<[#private::u64], ()>((#list).as_slice(), false)
                    .in_order(#private::Order::Untyped))
                }
                None => self.by_type(expr, written.role),
            },
            (Syntax::Digits(notation), _) => {
                let text = self.typed(expr, "any_text", &quote!(#expr));
                let notation = private.variant("Notation", &notation);
                quote!(#text.in_notation(#notation))
            }
            (Syntax::List(layout), _) => self.in_layout(written, layout),
            (Syntax::Bare | Syntax::Included | Syntax::Each, Some(arithmetic)) => {
                let formula = self.integers.nodes_and_leaves(arithmetic);
                quote!(#private::Input::Untyped(#formula))
            }
            (Syntax::Bare | Syntax::Included | Syntax::Each, None) => {
                self.by_type(expr, written.role)
            }
        }
    }

    /// Generates a `number` that the macro has evaluated: `Input::Known(&..)`. The width of a
    /// `usize` is known only on the target, so such a literal stays an integer.
    fn known(&self, number: &Number, written: &WrittenNumber) -> TokenStream {
        let private = &self.private;
        if written.suffix().is_some_and(IntegerType::depends_on_target) && !number.negative {
            let literal = fitting(private, written, number);
            return quote!(#private::any_operand(&const { #literal }, false));
        }
        let description = described(private, number);
        quote!(#private::Input::Known(&#description))
    }

    /// Generates a list after a keyword: `any_limbs(&(list), false).in_order(Order::Named(..))`.
    fn in_layout(&self, written: &WrittenNumber, layout: Layout) -> TokenStream {
        let private = &self.private;
        let limb_bits = written.limb_bits.map_or(quote!(None), |bits| {
            let input = self.known(&Number::new(bits.into(), Form::Integer(None)), written);
            quote!(Some(&#input))
        });
        let function = if layout.is_bytes() { "any_bytes" } else { "any_limbs" };
        let array =
            self.typed(&written.expr, function, &list_in_layout(&self.integers, written, layout));
        let layout = private.variant("Layout", &layout);
        quote!(#array.in_order(#private::Order::Named(#layout, #private::#limb_bits)))
    }

    fn written_items(&self, items: &[WrittenNumber]) -> TokenStream {
        let inputs = items.iter().map(|item| self.number(item));
        quote!([#(#inputs),*])
    }

    /// Generates a list that Rust computes: `any_list(&(list), is_defaulted, any_value)`.
    pub fn named_items(&self, list: &Expression, role: Role) -> TokenStream {
        let (private, convert) = (&self.private, Ident::new(converter(role), Span::call_site()));
        let items = self.integers.borrow_defaulted(list, &quote!([0]), &|defaulted| {
            let flag = defaulted.flag();
            check_type(
                private,
                list.span(),
                "any_list",
                &defaulted.value,
                &quote!(#flag, #private::#convert),
            )
        });
        if list.facts().has_unwatched_shift { quote!((#items).limited()) } else { items }
    }

    /// Generates `&(value)`, for the body of `read`.
    pub fn reference(&self, value: &Expression) -> TokenStream {
        let value = self.integers.guarded(value);
        quote!(&(#value))
    }

    /// Generates `any_items(&(list))`, the slice to whose items the body of `read` applies.
    pub fn slice(&self, list: &Expression) -> TokenStream {
        let reference = self.reference(list);
        check_type(&self.private, list.span(), "any_items", &reference, &TokenStream::new())
    }

    /// Generates a value without a keyword, whose type says how it is read.
    fn by_type(&self, expr: &Expression, role: Role) -> TokenStream {
        let input = self.integers.borrow_defaulted(expr, &TokenStream::new(), &|defaulted| {
            check_type(
                &self.private,
                expr.span(),
                converter(role),
                &defaulted.value,
                &defaulted.flag(),
            )
        });
        if expr.facts().may_lose_bits() { quote!((#input).limited()) } else { input }
    }

    /// Generates `function(&(tokens), false)` for a value that cannot be an integer. `tokens` stand
    /// for `expr`.
    fn typed(&self, expr: &Expression, function: &str, tokens: &TokenStream) -> TokenStream {
        check_type(&self.private, expr.span(), function, &quote!(&(#tokens)), &quote!(false))
    }
}

/// The function that converts a value without a keyword to an `Input`. An operand may be a string,
/// and any other value may be an array.
fn converter(role: Role) -> &'static str {
    match role {
        Role::Operand => "any_operand",
        Role::Value => "any_value",
    }
}
