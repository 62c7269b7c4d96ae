//! Expressions that give const evaluation a `Number` or a `FactorList`.

use super::emit::{code, limbs};
use super::integer::array_of;
use crate::formula::Untyped;
use crate::guess;
use crate::parse::{Call, CallOption, Elements, Literal, OptionValue, Syntax, WrittenNumber};
use crate::rust::{Expression, reported_at};
use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};
use static_prime_core::__private::check::{FactorList, Key, ValueKind};
use static_prime_core::__private::numbers::is_prime;
use static_prime_core::__private::written::{Form, Layout, List, Notation, Number};

impl Call {
    /// An expression of type `Value`.
    pub(super) fn value(&self, option: &CallOption) -> TokenStream {
        let private = self.private();
        match &option.value {
            OptionValue::Flag => quote!(#private::Value::Flag),
            OptionValue::Path(_) => {
                let number = self.certified.as_deref().map(|certified| self.known(certified));
                quote!(#private::Value::Number(&#number))
            }
            OptionValue::Number(written) => {
                let is_signed = option.key.spec().kind == ValueKind::Value;
                let number =
                    if is_signed { self.read_signed(written) } else { self.read_unsigned(written) };
                let variant = match (option.is_derived, written.is_negated()) {
                    (true, _) => quote!(Derived),
                    (_, true) => quote!(Negated),
                    _ => quote!(Number),
                };
                quote!(#private::Value::#variant(&#number))
            }
            OptionValue::Factors(items) => self.factors(items.iter().map(|item| {
                (self.read_unsigned(item), item.scalar().is_some_and(|q| is_prime(&q.value)))
            })),
            OptionValue::Equation(equation) => self.equation(equation),
            OptionValue::NamedFactors(expr) => {
                let fill = self.with_steered(expr, &quote!([0]), &|list| {
                    let element = code!(__named[__index]);
                    let number = self.with_value(expr, &element, &self.typed_integer(expr));
                    let number = self.limited_element(expr, number);
                    code!({
                        let (__named, mut __index) = (#list, 0);
                        while __index < __named.len() {
                            __factors.insert_given(&#number, false);
                            __index += 1;
                        }
                    })
                });
                self.factor_list(&quote!(#fill;))
            }
        }
    }

    /// The `Value` of factors that the macro has found.
    pub(super) fn found(&self, found: &FactorList) -> TokenStream {
        self.factors(found.iter().map(|q| (self.known(&Number::new(q, Form::Integer(None))), true)))
    }

    /// An expression of type `FactorList`. Each number comes with whether the macro has tested it.
    fn factors(&self, items: impl Iterator<Item = (TokenStream, bool)>) -> TokenStream {
        let (numbers, tested): (Vec<_>, Vec<_>) = items.unzip();
        self.factor_list(&code!(#(__factors.insert_given(&#numbers, #tested);)*))
    }

    fn factor_list(&self, fill: &TokenStream) -> TokenStream {
        let private = self.private();
        code!(#private::Value::Factors(&{
            let mut __factors = #private::FactorList::EMPTY;
            #fill
            __factors
        }))
    }

    /// A `Number` that the macro has evaluated.
    pub(super) fn known(&self, number: &Number) -> TokenStream {
        let description = self.described(number);
        quote!(#description.number())
    }

    /// The `Known` of a number that the macro has evaluated.
    pub(super) fn described(&self, number: &Number) -> TokenStream {
        let (private, limbs) = (self.private(), limbs(&number.value));
        let form = match number.form {
            Form::Integer(None) => quote!(Integer(#private::None)),
            Form::Integer(Some(bits)) => quote!(Integer(#private::Some(#bits))),
            Form::Unknown => quote!(Unknown),
            Form::Formula => quote!(Formula),
            Form::Digits { len, prefixed } => quote!(Digits { len: #len, prefixed: #prefixed }),
            Form::List(List { layout, element_bits, count }) => {
                let layout = self.variant("Layout", layout);
                let fields = quote!(layout: #layout, element_bits: #element_bits, count: #count);
                quote!(List(#private::List { #fields }))
            }
        };
        let (negative, radix) = (number.negative, number.radix);
        let origin = self.variant("Origin", number.origin);
        quote!((#private::Known {
            negative: #negative,
            limbs: &#limbs,
            form: #private::Form::#form,
            radix: #radix,
            origin: #origin,
        }))
    }

    /// The `Number` of what stands in no place that gives it a type.
    pub(super) fn read(&self, written: &WrittenNumber) -> TokenStream {
        let expr = &written.expr;
        if let Some(number) = written.scalar() {
            return self.known(number);
        }
        match (written.syntax, Untyped::of(expr.tree())) {
            (Syntax::Bare | Syntax::Each, Some(formula)) => {
                self.invoke(expr, &quote!(positive), self.exact(expr, &formula))
            }
            (Syntax::Bare | Syntax::Each, None) => {
                self.with_integer(expr, &self.typed_integer(expr))
            }
            (Syntax::Included, _) => {
                let pair = self.read_included(expr);
                quote!((#pair).1)
            }
            (Syntax::Digits(notation), _) => self.with_digits(expr, notation, Clone::clone),
            (Syntax::List(layout), _) => {
                let list = self.list_in_layout(expr, layout);
                self.with_list(written, layout, &list, Clone::clone)
            }
        }
    }

    /// The list after a keyword such as `le_limbs`, with its untyped arithmetic made exact.
    pub(super) fn list_in_layout(&self, expr: &Expression, layout: Layout) -> TokenStream {
        let element = if layout.is_bytes() { quote!(u8) } else { quote!(u64) };
        self.exact_list(expr, &element).unwrap_or_else(|| self.guarded(expr))
    }

    /// An array of `u64` for a value whose limbs take the operand's width: a list without a type,
    /// or one of literals, whatever their suffix.
    pub(super) fn untyped_limbs(&self, written: &WrittenNumber) -> Option<TokenStream> {
        match &written.literal {
            Some(Literal::List(Elements { values, .. })) => Some(quote!([#(#values),*])),
            _ => self.exact_list(&written.expr, &quote!(u64)),
        }
    }

    /// The `Number` of a value that must not be negative, and may be an array like `__operand`.
    fn read_unsigned(&self, written: &WrittenNumber) -> TokenStream {
        self.invoke(&written.expr, &quote!(positive), self.read_signed(written))
    }

    /// The `Number` of a value that may be negative, or an array like `__operand`.
    pub(super) fn read_signed(&self, written: &WrittenNumber) -> TokenStream {
        let expr = &written.expr;
        let has_keyword = !(written.is_like_operand || matches!(written.syntax, Syntax::Bare));
        if has_keyword || written.scalar().is_some() {
            return self.read(written);
        }
        if let Some(formula) = Untyped::of(expr.tree()) {
            return self.exact(expr, &formula);
        }
        if let Some(list) = self.untyped_limbs(written) {
            return self.invoke(
                expr,
                &quote!(read_limbs),
                code!((#list).as_slice(), &__operand, false),
            );
        }
        let facts = expr.facts();
        self.with_steered(expr, &TokenStream::new(), &|value| {
            let number = self.read_typed_value(expr, value);
            if facts.may_lose_bits() && facts.may_be_untyped() {
                self.invoke(expr, &quote!(limit_value), code!(#number, &__probe))
            } else {
                number
            }
        })
    }

    /// The `Number` of a `value` that has its type: an integer, or an array like `__operand`.
    pub(super) fn read_typed_value(&self, span: &Expression, value: &TokenStream) -> TokenStream {
        self.with_reader(span, value, &quote!(option_value), ("read", &code!(&__operand)))
    }

    /// The pair of the string that a macro call gives, and its `Number`.
    pub(super) fn read_included(&self, expr: &Expression) -> TokenStream {
        let private = self.private();
        let guess = guess::included(expr).map_or(quote!(None), |(text, number)| {
            let number = self.known(&number);
            quote!(Some((#text, #number)))
        });
        self.with_steered(expr, &TokenStream::new(), &|value| {
            self.with_reader(
                expr,
                value,
                &quote!(included),
                ("read_included", &quote!(#private::#guess)),
            )
        })
    }

    /// Calls the method of whichever `Reader` the value's type selects.
    fn with_reader(
        &self,
        span: &Expression,
        value: &TokenStream,
        entry: &TokenStream,
        (method, argument): (&str, &TokenStream),
    ) -> TokenStream {
        // The whole call moves to the value, for its errors to point there.
        let span = reported_at(span.span().first);
        let [reader, method] = ["__reader", method].map(|name| Ident::new(name, span));
        let call = quote_spanned!(span=> #reader.#method(#argument));
        self.with_typed(span, entry, value, &quote!(#reader), &call)
    }

    /// The `Number` inside `with_value`, which must not be negative.
    pub(super) fn typed_integer(&self, span: &Expression) -> TokenStream {
        self.invoke(span, &quote!(positive), self.signed_integer())
    }

    /// Reads a string of digits. `body` gets the `Number`, and may use the string as `__given`.
    pub(super) fn with_digits(
        &self,
        expr: &Expression,
        notation: Notation,
        body: impl FnOnce(&TokenStream) -> TokenStream,
    ) -> TokenStream {
        let notation = self.variant("Notation", notation);
        let number = self.invoke(expr, &quote!(digits), code!(__given, #notation));
        self.with_typed(expr, &quote!(text), &quote!(#expr), &code!(__given), &body(&number))
    }

    /// Reads limbs or bytes. `body` gets the `Number`, and may use `list` as `__given`.
    pub(super) fn with_list(
        &self,
        written: &WrittenNumber,
        layout: Layout,
        list: &TokenStream,
        body: impl FnOnce(&TokenStream) -> TokenStream,
    ) -> TokenStream {
        let span = &written.expr;
        let limb_bits = self
            .options
            .get(Key::LimbBits)
            .filter(|_| std::ptr::eq(written, &raw const self.operand));
        let mut bits = code!(__bits);
        if let Some(CallOption { value: OptionValue::Number(claimed), span, .. }) = limb_bits {
            let claimed = self.read(claimed);
            bits = self.invoke(*span, &quote!(limb_bits), code!(__bits, &#claimed));
        }
        if let Some(own) = written.limb_bits {
            let own = self.known(&Number::new(own.into(), Form::Integer(None)));
            bits = self.invoke(span, &quote!(limb_bits), code!(__bits, &#own));
        }
        let entry = if layout.is_bytes() { quote!(byte_list) } else { quote!(limb_list) };
        let (private, layout) = (self.private(), self.variant("Layout", layout));
        let array = array_of(span);
        let start = self.invoke(span, &quote!(start_list), code!(#layout, #bits, #array.len()));
        let finish = self.invoke(span, &quote!(finish_list), code!(&__reader));
        let number = code!({
            let mut __reader = #start;
            while let #private::Some(__index) = __reader.wanted() {
                __reader.push(#array[__index] as #private::u64);
            }
            #finish
        });
        self.with_typed(span, &entry, list, &code!((__given, __list, __bits)), &body(&number))
    }
}
