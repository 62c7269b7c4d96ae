//! The expansion of `runtime_assert_prime!`: it borrows each value, and hands each claim to a
//! `Checker`. The macro decides nothing.
//!
//! ```text
//! match (operand, first_option, ..) {
//!     (__operand, __option0, ..) => {
//!         let __operands = [__operand];
//!         let mut __checker = Checker::start(&__operands, false);
//!         Checker::require(&mut __checker, &__operands, Key::Prime, &[]);
//!         ..
//!     }
//! }
//! ```
//!
//! The values are evaluated in the order in which they are written, and the claims are checked in
//! the order of the core's table. `order` says how an equation before an option meets both.

mod bindings;
mod formulas;
mod input;
mod order;

use super::each;
use super::index::{iteration, without_break};
use super::read::Bodies;
use crate::emit::local;
use crate::parse::{
    Call, CallOption, Degree, EntryShape, Loop, OptionValue, ParsedEquation, Syntax,
};
use crate::proof;
use crate::rust::SpanRange;
use bindings::Bindings;
use formulas::BoundFormulas;
use input::Inputs;
use order::{Order, is_listed};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use static_prime_core::__private::check::{Key, Relation};
use std::mem::take;
use syn::Result;

pub fn expand(call: &Call) -> Result<TokenStream> {
    let is_list = call.operand.syntax == Syntax::Each;
    if is_list {
        each::check_options(call)?;
    }
    let mut generator = Generator::new(call)?;
    let written = call.options.as_written();
    let order = Order::new(&written);
    let groups = || written.chunk_by(|a, b| a.key == b.key && is_same_loop(a, b));
    let mut prepared = Vec::new();
    for group in groups().filter(|group| order.precedes_checks(group[0])) {
        prepared.extend(generator.bind(group, &order));
    }
    let first_values = take(&mut generator.values);
    // What follows the first equation that is checked ahead: values, and the check after them.
    let mut later = Vec::new();
    for group in groups().filter(|group| !order.precedes_checks(group[0])) {
        let equations = generator.bind(group, &order);
        if let Some(equations) = equations.as_ref().filter(|_| order.is_ahead(group[0])) {
            later.push((take(&mut generator.values), generator.check_equations(equations, true)));
        }
        prepared.extend(equations);
    }
    let mut start = generator.start(is_list, !later.is_empty());
    for premise in call.options.claims().filter(|it| order.is_ahead(it) && !is_listed(it)) {
        start.extend(generator.check_option(premise, true)?);
    }
    let checks = generator.checks(&prepared, &order)?;
    let body = later.iter().rfold(generator.values.before(checks), |rest, (values, check)| {
        values.before(quote!(#check #rest))
    });
    let mut expansion = first_values.around(&quote!(#start #body));
    if let Some(outer) = &generator.before_early_loop {
        expansion = outer.around(&without_break("call", &expansion));
    }
    let (private, bodies) = (&generator.inputs.private, generator.bodies.definition());
    Ok(quote!({ use #private::ByValue as _; #bodies #expansion }))
}

/// The name of the variable that holds the value of an option.
fn option_name(option: &CallOption) -> String {
    format!("option{}", option.position)
}

struct Generator<'a> {
    call: &'a Call,
    inputs: Inputs,
    bodies: Bodies,
    /// What is evaluated before the next check.
    values: Bindings,
    /// The values before the first early loop that may hold a `break`. All after them stand in a
    /// block that refuses it, since it would leave a loop of the user's and skip every check.
    before_early_loop: Option<Bindings>,
    /// The variable that holds the operand's `Input`.
    operand: Ident,
    /// The variable that holds the operand, or the list after `each`, as `Items`.
    operands: Ident,
    checker: Ident,
    /// The variable that holds the first failure of a claim that is checked ahead.
    held: Ident,
    /// An expression of type `BorrowedValue` for each option that has a value, by its position.
    given: Vec<TokenStream>,
    /// The variable of each degree that is computed, and the call that makes a `usize` of its
    /// `Input`.
    degrees: Vec<(Ident, TokenStream)>,
}

/// One equation, or those of one loop.
struct Equations<'a> {
    /// The loop, with its bounds.
    within: Option<(&'a Loop, BoundFormulas)>,
    equations: Vec<(&'a CallOption, &'a ParsedEquation, BoundFormulas)>,
}

impl Equations<'_> {
    fn position(&self) -> usize {
        self.equations[0].0.position
    }
}

impl<'a> Generator<'a> {
    fn new(call: &'a Call) -> Result<Self> {
        let (operand, operands, checker) = (local("operand"), local("operands"), local("checker"));
        let (inputs, mut values) = (Inputs::new(call), Bindings::default());
        values.add(&operand, &inputs.operand(call)?);
        Ok(Self {
            call,
            inputs,
            bodies: Bodies::default(),
            values,
            before_early_loop: None,
            operand,
            operands,
            checker,
            held: local("held"),
            given: vec![
                TokenStream::new();
                call.options.iter().map(|it| it.position + 1).max().unwrap_or(0)
            ],
            degrees: Vec::new(),
        })
    }

    /// Evaluates an option, or prepares one equation or those of one loop.
    fn bind(&mut self, group: &[&'a CallOption], order: &Order) -> Option<Equations<'a>> {
        if is_listed(group[0]) {
            return Some(self.bind_equations(group, order.is_early(group[0])));
        }
        self.bind_option(group[0]);
        None
    }

    /// Evaluates the value of an option, if it has one.
    fn bind_option(&mut self, option: &CallOption) {
        let name = option_name(option);
        let value = local(&name);
        if let Some(input) = self.inputs.option(&option.value) {
            self.values.add(&value, &input);
        }
        let given = match &option.value {
            OptionValue::Flag | OptionValue::Path(_) | OptionValue::ReadSetting(_) => return,
            OptionValue::Number(written) if written.is_negated() => quote!(Negated(#value)),
            OptionValue::Number(_) => quote!(Input(#value)),
            OptionValue::Factors(_) | OptionValue::NamedFactors(_) => quote!(Items(&#value)),
            OptionValue::Equation(equation) => {
                let degree = equation.entry.as_ref().map(|entry| self.bind_degree(entry));
                let BoundFormulas { formulas, once, .. } =
                    BoundFormulas::new(&self.inputs, &mut self.bodies, equation, &name);
                self.values.append(once);
                degree.map_or(quote!(Equation(&#formulas)), |it| quote!(Entry(#it, &#formulas)))
            }
        };
        self.given[option.position] = given;
    }

    /// Evaluates the degree of an entry of `extension`, and generates the `usize` for it.
    fn bind_degree(&mut self, entry: &EntryShape) -> TokenStream {
        let written = match &entry.degree {
            Degree::Literal(degree) => return quote!(#degree),
            Degree::Computed(written) => written,
        };
        let (degree, below) = (local(&format!("degree{}", entry.height)), self.computed_degree());
        self.values.add(&degree, &self.inputs.number(written));
        let read = self.located("degree", written.expr.span(), &quote!(#degree, #below));
        self.degrees.push((degree.clone(), read));
        quote!(#degree)
    }

    /// Generates the product of the computed degrees so far.
    fn computed_degree(&self) -> TokenStream {
        let factors = self.degrees.iter().map(|(degree, _)| degree);
        quote!(1 #(* #factors)*)
    }

    /// Prepares one equation, or those of one loop. If they are `early`, all that does not name the
    /// index is evaluated with the options.
    fn bind_equations(&mut self, claims: &[&'a CallOption], is_early: bool) -> Equations<'a> {
        let may_jump =
            |claim: &&CallOption| claim.value.expressions().iter().any(|it| it.facts().may_jump());
        if is_early && within(claims[0]).is_some() && claims.iter().any(may_jump) {
            self.before_early_loop.get_or_insert_with(|| take(&mut self.values));
        }
        let mut bind = |equation: &ParsedEquation, name: String| {
            let mut bound = BoundFormulas::new(&self.inputs, &mut self.bodies, equation, &name);
            if is_early {
                bound.once.evaluate_in(&mut self.values, &local(&name), &equation.attributes);
            }
            bound
        };
        let within = within(claims[0]).map(|within| {
            let relation = if within.is_inclusive { Relation::Le } else { Relation::Lt };
            let bounds = ParsedEquation::of_pair(within.bounds.clone(), &within.range);
            let bounds =
                ParsedEquation { relation, attributes: within.attributes.clone(), ..bounds };
            (within, bind(&bounds, format!("bounds{}", claims[0].position)))
        });
        let equations = claims.iter().filter_map(|&claim| {
            let equation = claim.equation()?;
            Some((claim, equation, bind(equation, format!("equation{}", claim.position))))
        });
        Equations { within, equations: equations.collect() }
    }

    /// Generates the statements that define `operands`, `checker` and `held`, and read the degrees.
    fn start(&self, is_list: bool, checks_ahead: bool) -> TokenStream {
        let Self { call, operand, operands, checker, held, .. } = self;
        let list = match call.options.get(Key::LimbBits) {
            _ if is_list => quote!(#operand),
            Some(setting) => {
                let bits = local(&option_name(setting));
                quote!([#operand.with_limb_bits(&#bits)])
            }
            None => quote!([#operand]),
        };
        let start = self.located("start", call.operand.expr.span(), &quote!(&#operands, #is_list));
        let degrees = self.degrees.iter().map(|(degree, read)| quote!(let #degree = #read;));
        // A written list is empty only if `cfg` has emptied it.
        let not_empty = (is_list && !call.operand.expr.is_list()).then(|| {
            self.located("require_elements", call.operand.expr.span(), &quote!(&#operands))
        });
        let private = &self.inputs.private;
        let held = checks_ahead.then(|| quote!(let mut #held = #private::Held::NONE;));
        quote!(let #operands = #list; #not_empty; let mut #checker = #start; #held #(#degrees)*)
    }

    /// Generates a statement for each claim, in the order of the core's table.
    fn checks(&self, prepared: &[Equations<'_>], order: &Order) -> Result<TokenStream> {
        let mut checks = TokenStream::new();
        for claim in self.call.options.claims() {
            if order.is_ahead(claim) {
                checks.extend(self.raise_held(claim));
            } else if !is_listed(claim) {
                checks.extend(self.check_option(claim, false)?);
            } else if let Some(group) = prepared.iter().find(|it| it.position() == claim.position) {
                checks.extend(self.check_equations(group, false));
            }
        }
        Ok(checks)
    }

    fn check_option(&self, claim: &CallOption, is_ahead: bool) -> Result<TokenStream> {
        let (private, options) = (&self.inputs.private, &self.call.options);
        let check = if let OptionValue::Path(path) = &claim.value {
            let file = proof::certificate_file(path, claim.span)?;
            let is_safe = options.get(Key::Safe).is_some();
            let arguments = quote!((#path, #private::include_bytes!(#file)), #is_safe);
            self.on_checker("require_certificate", claim.span, &arguments)
        } else if claim.key == Key::Proven {
            let inputs = [Key::Safe, Key::Factors].into_iter().filter_map(|key| options.get(key));
            let inputs = inputs.map(|input| self.input(input));
            let degree = options.degree().map_or(self.computed_degree(), |it| quote!(#it));
            let degree = if options.needs_search() { quote!(Some(#degree)) } else { quote!(None) };
            let arguments = quote!(&[#(#inputs),*], #private::#degree);
            self.on_checker("require_proofs", claim.span, &arguments)
        } else {
            let key = self.inputs.private.variant("Key", &claim.key);
            let inputs = options.inputs(claim).map(|input| self.input(input));
            self.require(claim, &quote!(#key, &[#(#inputs),*]), is_ahead)
        };
        Ok(quote!(#check;))
    }

    /// Generates the statement that checks one equation or one loop. The bounds of a loop are
    /// evaluated once, and then each of its equations goes through the range.
    fn check_equations(
        &self,
        Equations { within, equations }: &Equations<'_>,
        is_ahead: bool,
    ) -> TokenStream {
        let checks = equations.iter().map(|(claim, equation, bound)| {
            let (attributes, mut arguments) = (&equation.attributes, self.arguments(claim, bound));
            let Some((Loop { index, range, .. }, bounds)) = within else {
                let check = self.require(claim, &arguments, is_ahead);
                let check = bound.once.around(&quote!(#check;));
                return quote!(#attributes { #check; };);
            };
            let (name, value, bounds) = (index.to_string(), local("index"), &bounds.formulas);
            arguments.extend(quote!(, #name));
            let check = self.on_checker("require_in_iteration", claim.span, &arguments);
            let check = bound.in_each_iteration.around(&quote!(#check;));
            let iteration =
                iteration(&self.inputs.private, (equation, index), &quote!(#value), &check);
            let private = &self.inputs.private;
            let next = self.on_checker("next_index", range.span(), &quote!(&#bounds));
            // Unlike `while let`, `let` drops the bounds, which are not `Send`, before the body.
            let each =
                quote!(loop { let #private::Some(#value) = #next else { break }; #iteration });
            let check = without_break("loop", &bound.once.around(&each));
            quote!(#attributes { #check; };)
        });
        let checks = quote!(#(#checks)*);
        let Some((Loop { attributes, .. }, bounds)) = within else { return checks };
        let checks = bounds.once.around(&checks);
        quote!(#attributes { #checks; };)
    }

    /// Generates the check of a claim that stands in no loop.
    fn require(&self, claim: &CallOption, arguments: &TokenStream, is_ahead: bool) -> TokenStream {
        let (held, position) = (&self.held, claim.position);
        if is_ahead {
            self.on_checker("check_ahead", claim.span, &quote!(#arguments, &mut #held, #position))
        } else {
            self.on_checker("require", claim.span, arguments)
        }
    }

    /// Generates the statement that panics if this claim has failed when it was checked ahead.
    fn raise_held(&self, claim: &CallOption) -> TokenStream {
        let (held, position) = (&self.held, claim.position);
        let key = self.inputs.private.variant("Key", &claim.key);
        let raise = self.located("raise_held", claim.span, &quote!(&#held, #key, #position));
        quote!(#raise;)
    }

    /// The key and the inputs for the check of an equation.
    fn arguments(
        &self,
        claim: &CallOption,
        BoundFormulas { formulas, .. }: &BoundFormulas,
    ) -> TokenStream {
        let (private, key) = (&self.inputs.private, self.inputs.private.variant("Key", &claim.key));
        let others = self.call.options.inputs(claim).skip(1).map(|input| self.input(input));
        quote!(#key, &[(#key, #private::BorrowedValue::Equation(&#formulas)), #(#others),*])
    }

    /// The pair of an option's `Key` and its `BorrowedValue`.
    fn input(&self, option: &CallOption) -> TokenStream {
        let private = &self.inputs.private;
        let key = self.inputs.private.variant("Key", &option.key);
        let given = match option.value {
            OptionValue::Flag | OptionValue::Path(_) => &quote!(Flag),
            _ => &self.given[option.position],
        };
        quote!((#key, #private::BorrowedValue::#given))
    }

    fn on_checker(&self, method: &str, span: SpanRange, arguments: &TokenStream) -> TokenStream {
        let Self { operands, checker, .. } = self;
        self.located(method, span, &quote!(&mut #checker, &#operands, #arguments))
    }

    /// Calls a function of `Checker` so that its panic has the line of `span`. That takes
    /// parentheses with the user's own span: any span of the macro would give the line of the whole
    /// call.
    fn located(&self, function: &str, span: SpanRange, arguments: &TokenStream) -> TokenStream {
        let (private, function) = (&self.inputs.private, Ident::new(function, Span::call_site()));
        let path = quote!(#private::Checker::#function);
        quote_spanned!(span.first=> (#path)(#arguments))
    }
}

fn within(claim: &CallOption) -> Option<&Loop> {
    claim.equation()?.within.as_ref()
}

fn is_same_loop(a: &CallOption, b: &CallOption) -> bool {
    within(a).zip(within(b)).is_some_and(|(a, b)| a.position == b.position)
}
