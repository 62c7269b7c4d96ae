//! Checks an operand that the macro has evaluated.

use crate::parse::{Call, Factors, List, Options, Value};
use crate::tokens::Tokens;
use crate::{diagnose, proof};
use static_prime_core::__private::{Claims, FactorList, ListReader, Operand, Route, check};
use static_prime_core::Natural;

pub fn operand(call: &Call, operand: &Operand) -> syn::Result<()> {
    let options = &call.options;
    let factors = listed_factors(options)?;
    let factor_list = factors.as_ref().map(|factors| {
        let mut list = Box::new(FactorList::new());
        for factor in factors {
            list.insert(factor);
        }
        list
    });
    let claims = Claims {
        bits: options.bits.as_ref().map(|given| literal(&given.value)).transpose()?,
        safe: options.safe.is_some(),
        two_adicity: options.two_adicity.as_ref().map(|given| literal(&given.value)).transpose()?,
        generator: options.generator.as_ref().map(|given| literal(&given.value)).transpose()?,
        factors: factor_list.as_deref(),
        exact: false,
    };
    if let Some(failure) = check(operand, &claims, Route::Macro) {
        let at_fault = options.parts().find(|(part, _)| *part == failure.part);
        return Err(at_fault
            .map_or(&call.operand.tokens, |(_, tokens)| tokens)
            .error(diagnose::explain(&failure)));
    }
    proof::require(&operand.value, options, factors.as_deref())
}

/// Reads a list as elements of this width.
pub fn read_list(call: &Call, list: &List, element_bits: u32) -> syn::Result<Operand> {
    let mut reader = ListReader::new(list.layout, element_bits, list.elements.len());
    list.elements.iter().for_each(|element| reader.push(*element));
    reader.finish().map_err(|error| call.operand.tokens.error(error))
}

fn listed_factors(options: &Options) -> syn::Result<Option<Vec<&Natural>>> {
    match options.factors.as_ref().map(|given| &given.value) {
        None => Ok(None),
        Some(Factors::Listed(values)) => {
            values.iter().map(literal).collect::<syn::Result<_>>().map(Some)
        }
        Some(Factors::Named(tokens)) => Err(named_beside_literal(tokens)),
    }
}

fn literal(value: &Value) -> syn::Result<&Natural> {
    value.known.as_deref().ok_or_else(|| named_beside_literal(&value.tokens))
}

fn named_beside_literal(tokens: &Tokens) -> syn::Error {
    tokens.error(
        "the macro checks a literal itself and cannot see this constant; write its value here, or \
         give the number a name and check it with `assert_prime!(NAME, ..)`",
    )
}
