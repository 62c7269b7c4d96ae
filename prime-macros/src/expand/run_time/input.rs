//! Expressions of type `Input`, which borrow the user's values.

use crate::expand::each::written_elements;
use crate::expand::emit::code;
use crate::expand::literal::{fit, list_literal};
use crate::formula::Untyped;
use crate::parse::{Call, CallOption, Elements, Literal, OptionValue, Syntax, WrittenNumber};
use crate::rust::Expression;
use proc_macro2::TokenStream;
use quote::quote;
use static_prime_core::__private::written::{Form, IntegerType, Layout, Number};
use syn::Result;

impl Call {
    /// The operand as an `Input`, or the list after `each` as `Items`.
    pub(super) fn operand_input(&self) -> Result<TokenStream> {
        let enter = quote!(any_operand);
        let one = |written: &WrittenNumber| match (written.syntax, &written.literal) {
            (Syntax::List(layout), Some(Literal::List(list))) => {
                let literal = Elements { bits: list.bits.or(Some(u64::BITS)), ..list.clone() };
                self.in_order(written, layout, &list_literal(self, &literal))
            }
            _ => self.input(written, &enter),
        };
        if self.operand.syntax != Syntax::Each {
            return Ok(one(&self.operand));
        }
        // The length of `[a; n]` may be 0.
        let written = written_elements(self)?.filter(|_| self.operand.expr.is_list());
        Ok(match written {
            Some(elements) => written_items(elements.iter().map(one)),
            None => self.named_items(&self.operand.expr, &enter),
        })
    }

    /// The input of an option, or `None` if it has neither a number nor a list of them.
    pub(super) fn option_input(&self, given: &CallOption) -> Option<TokenStream> {
        match &given.value {
            OptionValue::Number(written) => Some(self.value_input(written)),
            OptionValue::Factors(items) => {
                Some(written_items(items.iter().map(|item| self.value_input(item))))
            }
            OptionValue::NamedFactors(list) => Some(self.named_items(list, &quote!(any_value))),
            OptionValue::Flag | OptionValue::Path(_) | OptionValue::Equation(_) => None,
        }
    }

    /// The input of an option's value or a leaf, which may be an array like the operand.
    pub(super) fn value_input(&self, written: &WrittenNumber) -> TokenStream {
        let (private, enter) = (self.private(), quote!(any_value));
        if !written.is_like_operand || written.scalar().is_some() {
            return self.input(written, &enter);
        }
        let Some(list) = self.untyped_limbs(written) else {
            return self.borrowed(&written.expr, &enter);
        };
        quote!(#private::any_limbs::<[#private::u64], ()>((#list).as_slice(), false)
            .in_order(#private::Order::Untyped))
    }

    /// The `Input` of an operand or value. `enter` is the function that takes the types of the
    /// place, if no keyword names others.
    fn input(&self, written: &WrittenNumber, enter: &TokenStream) -> TokenStream {
        let (private, expr) = (self.private(), &written.expr);
        if let Some(number) = written.scalar() {
            return self.known_input(number, written);
        }
        match (written.syntax, Untyped::of(expr.tree())) {
            (Syntax::Digits(notation), _) => {
                let notation = self.variant("Notation", notation);
                let text = self.entered(expr, &quote!(any_text), &quote!(&(#expr)));
                quote!(#text.in_notation(#notation))
            }
            (Syntax::List(layout), _) => {
                let list = self.list_in_layout(expr, layout);
                self.in_order(written, layout, &list)
            }
            (_, Some(formula)) => {
                let parts = self.nodes_and_leaves(&formula);
                quote!(#private::Input::Untyped(#parts))
            }
            (_, None) => self.borrowed(expr, enter),
        }
    }

    fn known_input(&self, number: &Number, written: &WrittenNumber) -> TokenStream {
        let (private, suffix) = (self.private(), written.suffix());
        if suffix.is_some_and(IntegerType::depends_on_target) && !number.negative {
            let literal = fit(self, number, suffix);
            return quote!(#private::any_operand(&const { #literal }, false));
        }
        let description = self.described(number);
        quote!(#private::Input::Known(&#description))
    }

    /// A `list` after a keyword.
    fn in_order(&self, written: &WrittenNumber, layout: Layout, list: &TokenStream) -> TokenStream {
        let private = self.private();
        let own = written.limb_bits.map(|bits| Number::new(bits.into(), Form::Integer(None)));
        let limb_bits = own
            .map(|bits| self.known_input(&bits, written))
            .map_or(quote!(None), |input| quote!(Some(&#input)));
        let enter = if layout.is_bytes() { quote!(any_bytes) } else { quote!(any_limbs) };
        let array = self.entered(&written.expr, &enter, &quote!(&(#list)));
        let layout = self.variant("Layout", layout);
        quote!(#array.in_order(#private::Order::Named(#layout, #private::#limb_bits)))
    }

    /// A list whose items `enter` takes.
    pub(super) fn named_items(&self, list: &Expression, enter: &TokenStream) -> TokenStream {
        let private = self.private();
        let items = self.steered(list, &quote!([0]), &quote!(any_list), &quote!(#private::#enter));
        if list.facts().may_hide_shift { quote!((#items).limited()) } else { items }
    }

    fn borrowed(&self, expr: &Expression, enter: &TokenStream) -> TokenStream {
        let input = self.steered(expr, &TokenStream::new(), enter, &TokenStream::new());
        if expr.facts().may_lose_bits() { quote!((#input).limited()) } else { input }
    }

    /// Calls `enter` on a reference to the expression, whose integer `part` becomes an `i128` if it
    /// has no type.
    fn steered(
        &self,
        expr: &Expression,
        part: &TokenStream,
        enter: &TokenStream,
        more_arguments: &TokenStream,
    ) -> TokenStream {
        let (private, value) = (self.private(), self.guarded(expr));
        let (steer, is_defaulted) = if expr.facts().may_be_untyped() {
            (self.steer(&code!((*__value) #part)), code!(#private::is_defaulted(&__probe)))
        } else {
            (TokenStream::new(), quote!(false))
        };
        let arguments = quote!(#is_defaulted, #more_arguments);
        let entered = self.entered_with(expr, enter, &code!(__value), &arguments);
        code!(match &(#value) { __value => { #steer #entered } })
    }

    /// Calls `enter` on a reference that has its type.
    fn entered(&self, span: &Expression, enter: &TokenStream, value: &TokenStream) -> TokenStream {
        self.entered_with(span, enter, value, &quote!(false))
    }
}

fn written_items(inputs: impl Iterator<Item = TokenStream>) -> TokenStream {
    quote!([#(#inputs),*])
}
