//! The expansion of an operand that only const evaluation can see.

use super::{Output, code, limbs, optional, taking_cast_hint};
use crate::formula::Term;
use crate::parse::{Call, Factors, Form, Value};
use crate::tokens::Tokens;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use static_prime_core::__private::{Layout, Notation};

pub fn expand(call: &Call, output: Output) -> syn::Result<TokenStream> {
    if let Some(certificate) = &call.options.certificate {
        return Err(certificate.tokens.error(
            "const evaluation cannot verify a certificate; move this option to a `prime!` around \
             the literal where the constant is defined",
        ));
    }
    if output != Output::Operand {
        refuse_self_type(call)?;
    }
    let private = call.private();
    Ok(match output {
        Output::Nothing => {
            let checked = check_then(call, output, &TokenStream::new());
            quote!(const _: () = #checked;)
        }
        // Unlike an item, an inline const can name generic parameters.
        Output::Operand => {
            let checked = check_then(call, output, &code!(__given));
            let is_untyped = Term::parse(&call.operand.tokens).is_some();
            let checked = if is_untyped { taking_cast_hint(&checked) } else { checked };
            quote!(const { #checked })
        }
        // The length is part of the type, so the number has to be an item.
        Output::Limbs => {
            let checked = check_then(call, output, &code!(__operand.value));
            quote!({
                const __STATIC_PRIME: #private::Natural = #checked;
                const { #private::to_limbs::<{ __STATIC_PRIME.as_le_limbs().len() }>(&__STATIC_PRIME) }
            })
        }
    })
}

/// An item cannot name `Self`, and the compiler's own error would not give the way out.
fn refuse_self_type(call: &Call) -> syn::Result<()> {
    let options = call.options.parts().map(|(_, tokens)| tokens);
    let mut arguments = std::iter::once(&call.operand.tokens).chain(options);
    let message = "only `prime!` can name `Self`; use it where the constant is defined, or write \
        the type's name and put this call outside the `impl` block";
    arguments
        .find_map(Tokens::find_self_type)
        .map_or(Ok(()), |span| Err(syn::Error::new(span, message)))
}

/// An expression that checks the operand and then is `result`, which may use `__given` (the
/// user's value) and, for limbs, `__operand`.
fn check_then(call: &Call, output: Output, result: &TokenStream) -> TokenStream {
    let (private, tokens) = (call.private(), &call.operand.tokens);
    let invoke = |function, arguments| call.invoke(tokens, &function, arguments);
    let check = check_claims(call);
    let check_then = |operand| code!({ let __operand = #operand; #check #result });
    match call.operand.form {
        Form::Digits(notation) => {
            let notation = if let Notation::Radix(radix) = notation {
                quote!(Radix(#radix))
            } else {
                quote!(Hex)
            };
            let body =
                check_then(invoke(quote!(digits), code!(__given, #private::Notation::#notation)));
            call.with_typed(tokens, &quote!(text), &quote!(#tokens), &code!(__given), &body)
        }
        Form::List(layout) => {
            let (entry, exact) = match (layout, output) {
                (Layout::LeBytes | Layout::BeBytes, _) => {
                    (quote!(byte_list), call.exact_list(tokens, &quote!(u8)))
                }
                (_, Output::Operand) => (quote!(limb_list), None),
                _ => (quote!(limb_list), call.exact_list(tokens, &quote!(u64))),
            };
            let (value, body) =
                (exact.unwrap_or(quote!(#tokens)), check_then(read_list(call, layout)));
            call.with_typed(tokens, &entry, &value, &code!((__given, __list, __bits)), &body)
        }
        _ => {
            let of_signed = |signed: TokenStream| {
                let natural = invoke(quote!(positive), quote!(&#signed));
                check_then(quote!(#private::Operand::plain(#natural)))
            };
            let body = if output != Output::Limbs && call.options.parts().next().is_none() {
                let check = invoke(quote!(check_word), code!(__range, __number as #private::u128));
                code!({ #check; #result })
            } else {
                of_signed(call.signed_integer())
            };
            match Term::parse(tokens) {
                _ if output == Output::Operand => {
                    call.with_value(tokens, &call.placed(tokens), &body)
                }
                Some(term) => of_signed(call.exact(tokens, &term)),
                None => call.with_integer(tokens, &body),
            }
        }
    }
}

fn read_list(call: &Call, layout: Layout) -> TokenStream {
    let (private, tokens) = (call.private(), &call.operand.tokens);
    let layout = format_ident!("{}", format!("{layout:?}"));
    let start = call.invoke(
        tokens,
        &quote!(start_list),
        code!(#private::Layout::#layout, __bits, __list.len()),
    );
    let finish = call.invoke(tokens, &quote!(finish_list), code!(&__reader));
    code!({
        let mut __reader = #start;
        while let #private::Some(__index) = __reader.wanted() {
            __reader.push(__list[__index] as #private::u64);
        }
        #finish
    })
}

/// Statements that check `__operand`, and raise a failure at the option that it belongs to.
fn check_claims(call: &Call) -> TokenStream {
    let (private, options) = (call.private(), &call.options);
    let reference =
        |value: Option<TokenStream>| optional(&private, value.map(|value| quote!(&#value)));
    let [bits, two_adicity, generator] = [&options.bits, &options.two_adicity, &options.generator]
        .map(|option| reference(option.as_ref().map(|given| number(call, &given.value))));
    let factors = reference(options.factors.as_ref().map(|given| factor_list(call, &given.value)));
    let (safe, exact) = (options.safe.is_some(), options.proven.is_some());

    let raise_at_option = options.parts().map(|(part, tokens)| {
        let part = format_ident!("{}", format!("{part:?}"));
        call.invoke(tokens, &quote!(Failure::raise_if), code!(&__failure, #private::Part::#part))
    });
    let raise_at_operand =
        call.invoke(&call.operand.tokens, &quote!(Failure::raise), code!(&__failure));
    code! {
        if let #private::Some(__failure) = #private::check(
            &__operand,
            &#private::Claims {
                bits: #bits,
                safe: #safe,
                two_adicity: #two_adicity,
                generator: #generator,
                factors: #factors,
                exact: #exact,
            },
            #private::Route::Const,
        ) {
            #(#raise_at_option;)*
            #raise_at_operand
        }
    }
}

/// An expression of type `Natural`.
fn number(call: &Call, value: &Value) -> TokenStream {
    let (private, tokens) = (call.private(), &value.tokens);
    match value.known.as_deref().map(limbs) {
        Some(limbs) => quote!(#private::evaluated(&#limbs)),
        None => positive(call, tokens, &call.signed(tokens)),
    }
}

fn positive(call: &Call, place: &Tokens, signed: &TokenStream) -> TokenStream {
    call.invoke(place, &quote!(positive), quote!(&#signed))
}

/// An expression of type `FactorList`.
fn factor_list(call: &Call, factors: &Factors) -> TokenStream {
    let private = call.private();
    let fill = match factors {
        Factors::Listed(values) => {
            let numbers = values.iter().map(|value| number(call, value));
            code!(#(__factors.insert(&#numbers);)*)
        }
        Factors::Named(tokens) => {
            let element = call.steered(tokens, &code!(__named[__index]));
            let number =
                positive(call, tokens, &call.with_value(tokens, &element, &call.signed_integer()));
            code! {
                let (__named, mut __index) = (#tokens, 0);
                while __index < __named.len() {
                    __factors.insert(&#number);
                    __index += 1;
                }
            }
        }
    };
    code!({ let mut __factors = #private::FactorList::new(); #fill __factors })
}
