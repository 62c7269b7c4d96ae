//! The expansion of `runtime_assert_prime!`: it borrows each value, and hands each claim to a
//! `Checker`. The macro decides nothing.

mod input;

use super::each;
use super::emit::code;
use super::equation::leaf_variable;
use crate::parse::{Call, Equation, Given, Level, Loop, Syntax, Term, Value};
use crate::proof;
use crate::rust::Place;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use static_prime_core::__private::check::{Key, Relation};
use syn::Result;

pub fn expand(call: &Call) -> Result<TokenStream> {
    if call.operand.syntax == Syntax::Each {
        each::check_options(call)?;
    }
    let (private, mut values) = (call.private(), Bindings::default());
    for given in call.options.iter().filter(|given| given.key != Key::LimbBits) {
        if let Some(input) = call.option_input(given) {
            values.add(&option_variable(given), &input);
        }
    }
    let mut checks = TokenStream::new();
    for entry in call.options.iter().filter_map(Given::equation) {
        if let Some(level) = entry.level {
            let (variable, rule) = (rule_variable(level), call.formulas(entry, &mut values));
            checks.extend(quote!(let #variable = #rule;));
        }
    }
    let claims: Vec<_> = call.options.claims().collect();
    for group in claims.chunk_by(|a, b| a.key == b.key && is_same_loop(a, b)) {
        checks.extend(call.check(group)?);
    }
    let (operand, place) = (call.operand_input()?, call.operand.expr.place());
    let start = method(&quote!(#private::RunTime), place, "start", &code!(__operand));
    let body = values.around(&code!(let mut __checker = #start; #checks));
    Ok(code!(match (#operand,) { (__operand,) => #body }))
}

/// Inputs that are evaluated once. A `match` keeps their temporaries alive, where `let` would not.
#[derive(Default)]
struct Bindings {
    variables: TokenStream,
    inputs: TokenStream,
}

impl Bindings {
    fn add(&mut self, variable: &Ident, input: &TokenStream) {
        self.variables.extend(quote!(#variable,));
        self.inputs.extend(quote!(#input,));
    }

    fn around(&self, statements: &TokenStream) -> TokenStream {
        let Self { variables, inputs } = self;
        quote!(match (#inputs) { (#variables) => { #statements } })
    }
}

impl Call {
    /// The statement for one claim, or for the equations of one loop.
    fn check(&self, claims: &[&Given]) -> Result<TokenStream> {
        let (private, claim) = (self.private(), claims[0]);
        let on_checker = |name, arguments| method(&code!(__checker), claim.place, name, &arguments);
        let has = |key| self.options.get(key).is_some();
        Ok(match (&claim.value, within(claim)) {
            (_, Some(within)) => self.check_loop(within, claims),
            (Value::Equation(equation), None) if equation.level.is_none() => {
                self.check_equation(claim, equation)
            }
            (Value::Path(path), _) => {
                let (file, is_safe) = (proof::certificate_file(path, claim.place)?, has(Key::Safe));
                let arguments = quote!(#path, #private::include_bytes!(#file), #is_safe);
                let check = on_checker("require_certificate", arguments);
                code!(let __certified = #check;)
            }
            _ if claim.key == Key::Proven => {
                let certified =
                    if has(Key::Certificate) { code!(Some(&__certified)) } else { quote!(None) };
                let inputs = [Key::Safe, Key::Factors].map(|key| self.options.get(key));
                let inputs = self.inputs(inputs.into_iter().flatten(), &TokenStream::new());
                let degree =
                    self.options.searched_degree().map_or(quote!(None), |it| quote!(Some(#it)));
                let arguments = quote!(&[#inputs], #private::#degree, #private::#certified);
                let check = on_checker("require_proofs", arguments);
                quote!(#check;)
            }
            _ => self.require(claim, &TokenStream::new()),
        })
    }

    /// The statements that check a loop. The bounds are evaluated once, and then each equation goes
    /// through the range.
    fn check_loop(&self, within: &Loop, claims: &[&Given]) -> TokenStream {
        let relation = if within.is_inclusive { Relation::Le } else { Relation::Lt };
        let mut bindings = Bindings::default();
        let bounds =
            Equation { relation, ..Equation::of_pair(within.bounds.clone(), within.range) };
        let bounds = self.formulas(&bounds, &mut bindings);
        let equations =
            claims.iter().filter_map(|it| Some(self.check_equation(it, it.equation()?)));
        let (attributes, body) =
            (&within.attributes, bindings.around(&code!(let __bounds = #bounds; #(#equations)*)));
        quote!(#attributes { #body; };)
    }

    fn check_equation(&self, claim: &Given, equation: &Equation) -> TokenStream {
        let (private, Equation { attributes, within, .. }) = (self.private(), equation);
        let mut bindings = Bindings::default();
        let mut check = self.require(claim, &self.formulas(equation, &mut bindings));
        if let Some(Loop { index, range, .. }) = within {
            let next = method(&code!(__checker), *range, "next_index", &code!(&__bounds));
            let bind_index = self.bind_index(index, &code!(__index));
            check = code!(while let #private::Some(__index) = #next { #bind_index #check });
        }
        let body = bindings.around(&check);
        quote!(#attributes { #body; };)
    }

    /// The statement that checks a claim. That of an equation has its `formulas`.
    fn require(&self, claim: &Given, formulas: &TokenStream) -> TokenStream {
        let key = self.variant("Key", claim.key);
        let inputs = self.inputs(self.options.inputs(claim), formulas);
        let (name, index) = match within(claim) {
            Some(within) => ("require_in_turn", Some(within.index.to_string())),
            None => ("require", None),
        };
        let check = method(&code!(__checker), claim.place, name, &quote!(#key, &[#inputs], #index));
        quote!(#check;)
    }

    /// Pairs of a `Key` and a `Given`, with a comma after each.
    fn inputs<'a>(
        &self,
        inputs: impl Iterator<Item = &'a Given>,
        formulas: &TokenStream,
    ) -> TokenStream {
        let private = self.private();
        let pairs = inputs.map(|input| {
            let (key, variable) = (self.variant("Key", input.key), option_variable(input));
            let given = match (&input.value, input.level()) {
                (_, Some(level)) => {
                    let (degree, rule) = (level.degree, rule_variable(level));
                    quote!(Level(#degree, &#rule))
                }
                (Value::Flag | Value::Path(_), _) => quote!(Flag),
                (Value::Equation(_), _) => quote!(Equation(&#formulas)),
                (Value::Number(written), _) if written.is_negated() => quote!(Negated(#variable)),
                _ => quote!(Input(#variable)),
            };
            quote!((#key, #private::Given::#given),)
        });
        pairs.collect()
    }

    /// An expression of type `Formulas`. The leaves that do not name the index join the `bindings`.
    fn formulas(&self, equation: &Equation, bindings: &mut Bindings) -> TokenStream {
        let (private, Equation { pair, relation, within, level, .. }) = (self.private(), equation);
        let leaves = pair.terms.iter().enumerate().map(|(at, term)| {
            let mut input = match term {
                Term::Modulus => quote!(#private::Input::Modulus),
                Term::Index => code!(#private::any_value(&__index, false)),
                Term::Value { written, .. } => self.value_input(written),
                Term::List { written, .. } => self.named_items(&written.expr, &quote!(any_value)),
            };
            if !term.varies_with(within.as_ref().map(|within| &within.index)) {
                let variable = leaf_variable(*level, at);
                bindings.add(&variable, &input);
                input = quote!(#variable);
            }
            let is_stored = term.is_stored();
            quote!((#input, #is_stored))
        });
        let (names, relation) =
            (pair.terms.iter().map(Term::name), self.variant("Relation", relation));
        let [left, right] = pair.sides.each_ref().map(|side| self.nodes(side));
        quote!(#private::Formulas {
            sides: [#left, #right],
            relation: #relation,
            leaves: &[#(#leaves),*],
            names: &[#(#names),*],
        })
    }
}

fn within(claim: &Given) -> Option<&Loop> {
    claim.equation()?.within.as_ref()
}

fn is_same_loop(a: &Given, b: &Given) -> bool {
    within(a).zip(within(b)).is_some_and(|(a, b)| a.position == b.position)
}

fn rule_variable(level: Level) -> Ident {
    Ident::new(&format!("__rule{}", level.height), Span::mixed_site())
}

fn option_variable(given: &Given) -> Ident {
    Ident::new(&format!("__{}", given.key.entry().name), Span::mixed_site())
}

/// Calls a method so that its panic has the line of `place`. That takes the user's own span: any
/// of ours would give the line of the whole call.
fn method(
    receiver: &TokenStream,
    place: Place,
    name: &str,
    arguments: &TokenStream,
) -> TokenStream {
    let name = Ident::new(name, place.first);
    quote_spanned!(place.first=> #receiver.#name(#arguments))
}
