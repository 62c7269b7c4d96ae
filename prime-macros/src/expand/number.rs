//! Generates the expressions that give const evaluation a `Number`, for each way to write one.

use crate::emit::{Private, bind_checked, bind_list, known, local};
use crate::guess;
use crate::parse::{Call, Elements, Literal, Role, Syntax, WrittenNumber};
use crate::rust::{Expression, SpanRange, reported_at};
use crate::untyped::Integers;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use static_prime_core::__private::check::Key;
use static_prime_core::__private::written::{Form, Layout, Notation, Number};

/// The generator of the numbers of one call.
pub struct Numbers<'a> {
    pub private: Private,
    pub integers: Integers,
    /// The call's setting `limb_bits`, with the span of the whole option.
    limb_bits: Option<(&'a WrittenNumber, SpanRange)>,
}

/// The variable that holds the operand's `Number`, inside the check of a claim.
pub struct BoundOperand(Ident);

impl BoundOperand {
    /// The variable, for the generator of the code that binds it.
    pub fn to_be_bound() -> Self {
        Self(local("operand"))
    }
}

impl ToTokens for BoundOperand {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.0.to_tokens(tokens);
    }
}

/// A string or a list of the user's that has been read.
pub struct BoundNumber {
    /// The variable that holds the user's own value.
    pub original: Ident,
    /// An expression of type `Number`.
    pub number: TokenStream,
}

impl<'a> Numbers<'a> {
    pub fn new(call: &'a Call) -> Self {
        let (private, options) = (Private::new(&call.krate), &call.options);
        let limb_bits =
            options.written(Key::LimbBits).zip(options.get(Key::LimbBits).map(|it| it.span));
        Self { integers: super::integers(call, &private), private, limb_bits }
    }

    /// Generates a number that is not negative, and is read without the operand: the operand
    /// itself, or a value that names its form.
    pub fn convert(&self, written: &WrittenNumber) -> TokenStream {
        let (expr, only_number) = (&written.expr, &|bound: &BoundNumber| bound.number.clone());
        if let Some(number) = written.scalar() {
            return known(&self.private, number);
        }
        match (written.syntax, written.typing.exact()) {
            (Syntax::Bare | Syntax::Each, Some(arithmetic)) => {
                self.private.call(expr.span(), "positive", &self.integers.exact(expr, arithmetic))
            }
            (Syntax::Bare | Syntax::Each, None) => {
                self.integers.bind(expr, &|integer| integer.positive(expr.span()))
            }
            (Syntax::Included, _) => {
                let pair = self.convert_included(expr);
                quote!((#pair).1)
            }
            (Syntax::Digits(notation), _) => self.bind_digits(expr, notation, only_number),
            (Syntax::List(layout), _) => self.bind_list(
                written,
                layout,
                &list_in_layout(&self.integers, written, layout),
                only_number,
            ),
        }
    }

    /// Generates the value of an option that must not be negative.
    pub fn convert_unsigned(&self, written: &WrittenNumber, operand: &BoundOperand) -> TokenStream {
        self.private.call(written.expr.span(), "positive", &self.convert_signed(written, operand))
    }

    /// Generates a value that may be negative, or an array that is read as the `operand` is.
    pub fn convert_signed(&self, written: &WrittenNumber, operand: &BoundOperand) -> TokenStream {
        let expr = &written.expr;
        let has_keyword = !(written.is_like_operand || written.syntax == Syntax::Bare);
        if has_keyword || written.scalar().is_some() {
            return self.convert(written);
        }
        if let Some(arithmetic) = written.typing.exact() {
            return self.integers.exact(expr, arithmetic);
        }
        if let Some(list) = untyped_limbs(&self.integers, written) {
            let arguments = quote!((#list).as_slice(), &#operand, false);
            return self.private.call(expr.span(), "convert_limbs", &arguments);
        }
        self.integers.bind_defaulted(expr, &TokenStream::new(), &|defaulted| {
            let number = self.convert_by_type(expr, &defaulted.value, operand);
            defaulted.limited(number, expr.facts().may_lose_bits())
        })
    }

    /// Generates the number of `value`, whose type says whether it is an integer or an array.
    /// Errors underline `expr`.
    ///
    /// ```text
    /// match option_value(value) { __converter => __converter.convert(&__operand) }
    /// ```
    pub fn convert_by_type(
        &self,
        expr: &Expression,
        value: &TokenStream,
        operand: &BoundOperand,
    ) -> TokenStream {
        self.call_converter(expr, value, ["option_value", "convert"], &quote!(&#operand))
    }

    /// Generates the pair of the string that a macro such as `include_str!` gives, and its number.
    pub fn convert_included(&self, expr: &Expression) -> TokenStream {
        let private = &self.private;
        let guess = guess::included(expr).map_or(quote!(None), |(text, number)| {
            let number = known(private, &number);
            quote!(Some((#text, #number)))
        });
        self.integers.bind_defaulted(expr, &TokenStream::new(), &|defaulted| {
            self.call_converter(
                expr,
                &defaulted.value,
                ["included", "convert_included"],
                &quote!(#private::#guess),
            )
        })
    }

    /// Generates a call of `method` on the `Converter` that `function` returns for the type of
    /// `value`.
    fn call_converter(
        &self,
        expr: &Expression,
        value: &TokenStream,
        [function, method]: [&str; 2],
        argument: &TokenStream,
    ) -> TokenStream {
        // The whole call moves to the value, so that its errors point there.
        let span = reported_at(expr.span().first);
        let converter = Ident::new("__converter", span);
        let method = Ident::new(method, span);
        let call = quote_spanned!(span=> #converter.#method(#argument));
        bind_checked(&self.private, expr.span(), function, value, &quote!(#converter), &call)
    }

    /// Generates `body` with a string of digits, and its number `digits(__given, notation)`.
    pub fn bind_digits(
        &self,
        expr: &Expression,
        notation: Notation,
        body: &dyn Fn(&BoundNumber) -> TokenStream,
    ) -> TokenStream {
        let (private, original) = (&self.private, local("given"));
        let (pattern, notation) = (quote!(#original), private.variant("Notation", &notation));
        let number = private.call(expr.span(), "digits", &quote!(#original, #notation));
        bind_checked(
            private,
            expr.span(),
            "text",
            &quote!(#expr),
            &pattern,
            &body(&BoundNumber { original, number }),
        )
    }

    /// Generates `body` with the limbs or bytes of `written`, for which `tokens` stand, and their
    /// number:
    ///
    /// ```text
    /// {
    ///     let mut __reader = start_list(layout, element_bits, __list.len());
    ///     while let Some(__index) = __reader.wanted() { __reader.push(__list[__index] as u64); }
    ///     finish_list(&__reader)
    /// }
    /// ```
    pub fn bind_list(
        &self,
        written: &WrittenNumber,
        layout: Layout,
        tokens: &TokenStream,
        body: &dyn Fn(&BoundNumber) -> TokenStream,
    ) -> TokenStream {
        let (private, span) = (&self.private, written.expr.span());
        let function = if layout.is_bytes() { "byte_list" } else { "limb_list" };
        bind_list(private, &written.expr, function, tokens, &|list| {
            let (reader, index, array) = (local("reader"), local("index"), &list.indexable);
            let layout = private.variant("Layout", &layout);
            let bits = self.element_bits(written, &list.element_kind);
            let start = private.call(span, "start_list", &quote!(#layout, #bits, #array.len()));
            let finish = private.call(span, "finish_list", &quote!(&#reader));
            let number = quote!({
                let mut #reader = #start;
                while let #private::Some(#index) = #reader.wanted() {
                    #reader.push(#array[#index] as #private::u64);
                }
                #finish
            });
            body(&BoundNumber { original: list.original.clone(), number })
        })
    }

    /// Generates the bits that each element of a list stands for: its `limb_bits`, or else the
    /// `type_bits` of the elements.
    fn element_bits(&self, written: &WrittenNumber, type_bits: &Ident) -> TokenStream {
        let (claimed, span) = match (written.role, self.limb_bits, written.limb_bits) {
            (Role::Operand, Some((setting, span)), _) => (self.convert(setting), span),
            (Role::Value, _, Some(own)) => (
                known(&self.private, &Number::new(own.into(), Form::Integer(None))),
                written.expr.span(),
            ),
            _ => return quote!(#type_bits),
        };
        self.private.call(span, "limb_bits", &quote!(#type_bits, &#claimed))
    }
}

/// Generates the list after a keyword such as `le_limbs`, where no context gives it a type. Limbs
/// without a type are then `u64`.
pub fn list_in_layout(integers: &Integers, written: &WrittenNumber, layout: Layout) -> TokenStream {
    if let Some(Literal::List(list)) = &written.literal {
        return list_literal(
            &written.expr,
            &Elements { bits: list.bits.or(Some(u64::BITS)), ..list.clone() },
        );
    }
    let element = if layout.is_bytes() { quote!(u8) } else { quote!(u64) };
    let exact = integers.exact_array(&written.expr, &written.typing, &element);
    exact.unwrap_or_else(|| integers.guarded(&written.expr))
}

/// Generates an array of `u64` for a value whose limbs take the operand's width: a list without a
/// type, or one of literals, whatever their suffix. `None` for any other value.
pub fn untyped_limbs(integers: &Integers, written: &WrittenNumber) -> Option<TokenStream> {
    match &written.literal {
        Some(Literal::List(Elements { values, .. })) => Some(quote!([#(#values),*])),
        _ => integers.exact_array(&written.expr, &written.typing, &quote!(u64)),
    }
}

/// Generates the written list `expr` with its elements as they were checked. rustc's own arithmetic
/// on them could wrap.
pub fn list_literal(expr: &Expression, list: &Elements) -> TokenStream {
    use proc_macro2::Literal;
    if expr.byte_string().is_some() {
        return expr.to_token_stream();
    }
    let elements = list.values.iter().map(|&element| match list.bits {
        None => Literal::u64_unsuffixed(element),
        Some(u8::BITS) => Literal::u8_suffixed(element as u8),
        Some(u32::BITS) => Literal::u32_suffixed(element as u32),
        Some(_) => Literal::u64_suffixed(element),
    });
    let reference = expr.reference();
    quote!(#reference [#(#elements),*])
}
