//! Parses the two formulas of an equation into the core's `Node`s. The numbers in them are `Term`s,
//! in one list for both, and a `Node::Leaf` holds an index into that.

use super::read::applies_to;
use super::scope::Scope;
use super::terms::Term;
use super::written::{Literal, NamedParts, Syntax, WrittenNumber, assignment, named_parts};
use crate::formula::{Atom, Braces, Formula, evaluate_signed, span_of};
use crate::rust::{Expression, SpanRange, is_same_variable, ungrouped, variable};
use proc_macro2::Ident;
use static_prime_core::__private::formula::{Domain, Fault, MAX_SYMBOLS, Node, Operator};
use syn::punctuated::Punctuated;
use syn::{Error, Expr, Result, Token};

/// The most operators that wait for their right side. Each takes one of const evaluation's 128
/// frames.
const MAX_OPEN_OPERATORS: usize = 100;

/// How many open operators take as many frames as the arithmetic of an extension.
const EXTENSION_OPERATORS: usize = 20;

/// How many open operators take as much stack as a list of coefficients.
const LIST_OPERATORS: usize = 4;

const TOO_MANY_OPEN: &str = "over 100 operators wait for their right side here, which is the limit \
    (80 beside `extension`); write a polynomial as `(coefficients = [C0, C1, C2], at = X)`";
const BAD_COEFFICIENTS: &str =
    "these parentheses hold a list of coefficients, and perhaps `at = ..`";
const NO_POINT: &str = "an integer has no coefficients; name the point, as in `at = 1 << 51`";
const NO_LIST: &str = "expected a list of coefficients, with at least one";

/// Two formulas: the sides of an equation, or the bounds of a loop.
#[derive(Clone)]
pub struct FormulaPair {
    pub sides: [Vec<Node>; 2],
    pub terms: Vec<Term>,
    /// Each token at which the index of a loop stands by itself, for the editor to rename.
    pub index_uses: Vec<Ident>,
}

impl FormulaPair {
    pub fn new(sides: [&Expr; 2], scope: Scope<'_>) -> Result<Self> {
        let mut builder = Builder::default();
        let mut side = |expr| builder.add(expr, scope).map(|()| std::mem::take(&mut builder.nodes));
        Ok(Self {
            sides: [side(sides[0])?, side(sides[1])?],
            terms: builder.terms,
            index_uses: builder.index_uses,
        })
    }

    /// Calls `visit` on each single number that is written in the formulas, up to the first error.
    pub fn for_each_number(
        &mut self,
        visit: &mut dyn FnMut(&mut WrittenNumber) -> Result<()>,
    ) -> Result<()> {
        for term in &mut self.terms {
            if let Term::Value { written, .. } = term {
                visit(written)?;
            }
        }
        Ok(())
    }

    /// A pair of one formula and an empty one.
    pub fn single(expr: &Expr, scope: Scope<'_>) -> Result<Self> {
        let mut builder = Builder::default();
        builder.add(expr, scope)?;
        Ok(builder.into_single())
    }
}

/// Collects the nodes of a formula, and the terms of its leaves.
#[derive(Default)]
pub(super) struct Builder {
    pub nodes: Vec<Node>,
    pub terms: Vec<Term>,
    index_uses: Vec<Ident>,
    /// The `Term::identity` of each term.
    identities: Vec<Option<String>>,
    /// How many operators wait for their right side.
    open: usize,
}

impl Builder {
    /// A builder for a formula that is to stand where this one has got to.
    pub fn nested(&self) -> Self {
        Self { open: self.open, ..Self::default() }
    }

    pub fn into_single(self) -> FormulaPair {
        FormulaPair { sides: [self.nodes, Vec::new()], terms: self.terms, index_uses: Vec::new() }
    }

    /// Adds a formula. Each operator must suit its domain, and an exponent is an integer.
    fn add(&mut self, expr: &Expr, scope: Scope<'_>) -> Result<()> {
        let (formula, mut domains) = (Formula::new(expr, Braces::Leaf)?, vec![scope.domain]);
        for &node in &formula.nodes {
            let domain = domains[domains.len() - 1];
            match node {
                Node::Leaf(index) => {
                    self.add_leaf(&formula.leaves[usize::from(index)], Scope { domain, ..scope })?;
                    continue;
                }
                Node::Open(operator, at) => {
                    self.open += 1;
                    if let Some(text) = objection(operator, domain)
                        .or(self.is_too_deep(scope).then_some(TOO_MANY_OPEN))
                    {
                        return Err(formula.error(Fault { text, at: Some(at) }));
                    }
                    domains.push(if operator == Operator::Pow { Domain::Integers } else { domain });
                }
                Node::Close => {
                    self.open -= 1;
                    domains.pop();
                }
                _ => {}
            }
            self.nodes.push(node);
        }
        self.refuse_too_long(span_of(expr))
    }

    pub fn refuse_too_long(&self, span: SpanRange) -> Result<()> {
        if self.nodes.len() > 2 * MAX_SYMBOLS { Err(span.error(Fault::TOO_LONG)) } else { Ok(()) }
    }

    fn add_leaf(&mut self, atom: &Atom<'_>, scope: Scope<'_>) -> Result<()> {
        match *atom {
            Atom::Named(expr) => self.add_value(ungrouped(expr), scope),
            Atom::Literal(ref scalar, expr) => {
                let literal = Some(Literal::Scalar(scalar.clone()?));
                let written =
                    WrittenNumber::with_literal(Expression::of_part(expr), Syntax::Bare, literal);
                self.push(Term::Value { written, is_plain: true }, scope);
                Ok(())
            }
        }
    }

    /// Adds one value, whose operators are Rust's if it has any.
    pub fn add_value(&mut self, expr: &Expr, scope: Scope<'_>) -> Result<()> {
        if let Some(arguments) = plain_arguments(expr) {
            let inner = arguments.first().filter(|_| arguments.len() == 1 && !scope.is_plain);
            let inner = inner.ok_or_else(|| span_of(expr).error(BAD_PLAIN))?;
            return self.add(inner, Scope { is_plain: true, ..scope });
        }
        if let Some(parts) = named_parts(expr).filter(|parts| parts.keyword == "coefficients") {
            return self.add_coefficients(&parts, scope);
        }
        if let Some((name, height)) = variable(expr).and_then(|it| Some((it, scope.height_of(it)?)))
        {
            return self.add_name(name, height, scope);
        }
        let term = match variable(expr) {
            Some(name) if scope.is_modulus(name) => Term::Modulus,
            Some(name) if scope.index.is_some_and(|index| is_same_variable(index, name)) => {
                self.index_uses.push(name.clone());
                Term::Index
            }
            _ => {
                let written = WrittenNumber::value(scope.rust_expression(expr)?, scope.operand)?;
                if let Some(reader) = scope.active_reader().filter(|_| applies_to(&written)) {
                    return self.add_read_value(reader, written.expr, scope);
                }
                Term::Value { written, is_plain: scope.is_plain }
            }
        };
        self.push(term, scope);
        Ok(())
    }

    fn add_name(&mut self, name: &Ident, height: usize, scope: Scope<'_>) -> Result<()> {
        if let Some(reason) = scope.objection_to_name(height) {
            let message = format!(
                "`{name}` is an element of `extension`, and cannot stand here, since {reason}; \
                a `{name}` of your own goes in braces"
            );
            return Err(Error::new(name.span(), message));
        }
        self.nodes.push(Node::Name(height as u16));
        Ok(())
    }

    /// `(coefficients = LIST)`, perhaps with `at = FORMULA`.
    fn add_coefficients(&mut self, parts: &NamedParts<'_>, scope: Scope<'_>) -> Result<()> {
        let at = match parts.settings[..] {
            [] if scope.domain == Domain::Integers => {
                return Err(span_of(parts.value).error(NO_POINT));
            }
            [] => None,
            [.., last] => {
                let at =
                    assignment(last).filter(|(name, _)| *name == "at" && parts.settings.len() == 1);
                Some(at.ok_or_else(|| span_of(last).error(BAD_COEFFICIENTS))?.1)
            }
        };
        self.open += LIST_OPERATORS;
        if self.is_too_deep(scope) {
            return Err(Error::new(parts.keyword.span(), TOO_MANY_OPEN));
        }
        let start = self.nodes.len();
        let list = Expression::of_part(parts.value);
        match list.list() {
            Some(items) if !items.is_empty() => {
                let count = items.len().min(MAX_SYMBOLS) as u16;
                self.nodes.push(if at.is_some() {
                    Node::Polynomial(count)
                } else {
                    Node::Element(count)
                });
                for item in items {
                    self.add(item.tree(), scope.for_coefficients(at.is_some()))?;
                    self.nodes.push(Node::Close);
                }
            }
            None if list.literal().is_none() || list.byte_string().is_some() => {
                self.add_named_list(scope.rust_expression(parts.value)?, at.is_some(), scope)?;
            }
            _ => return Err(list.error(NO_LIST)),
        }
        // The point is written after the list, and so are its Rust expressions evaluated. Its nodes
        // come before those of the list.
        let list_len = self.nodes.len() - start;
        at.map_or(Ok(()), |at| self.add(at, scope))?;
        self.nodes[start..].rotate_left(list_len);
        self.open -= LIST_OPERATORS;
        Ok(())
    }

    fn add_named_list(
        &mut self,
        list: Expression,
        has_point: bool,
        scope: Scope<'_>,
    ) -> Result<()> {
        // A number that is written out is itself, also in `[1; N]`.
        let repeated = list.repetition().map(|[item, _]| evaluate_signed(&item));
        let is_plain = scope.is_plain || repeated.transpose()?.flatten().is_some();
        let is_written = is_plain || list.byte_string().is_some();
        if let Some(reader) = scope.active_reader().filter(|_| !is_written) {
            return self.add_read_list(reader, &list, has_point, scope);
        }
        let leaf = self.terms.len() as u16;
        self.nodes.push(if has_point {
            Node::NamedPolynomial(leaf)
        } else {
            Node::NamedElement(leaf)
        });
        let written = WrittenNumber::with_literal(list, Syntax::Each, None);
        self.add_term(Term::List { written, is_plain });
        Ok(())
    }

    /// Adds a term that no other leaf shares.
    pub fn add_term(&mut self, term: Term) {
        self.terms.push(term);
        self.identities.push(None);
    }

    fn is_too_deep(&self, scope: Scope<'_>) -> bool {
        let reserved = if scope.names.is_empty() { 0 } else { EXTENSION_OPERATORS };
        self.open + reserved > MAX_OPEN_OPERATORS
    }

    /// A constant that stands in the equation twice is read once.
    fn push(&mut self, term: Term, scope: Scope<'_>) {
        let identity = term.identity().filter(|_| !scope.is_run_time);
        let known = self.identities.iter().position(|it| identity.is_some() && *it == identity);
        self.nodes.push(Node::Leaf(known.unwrap_or(self.terms.len()) as u16));
        if known.is_none() {
            self.terms.push(term);
            self.identities.push(identity);
        }
    }
}

/// The arguments, if `expr` is `plain(..)`.
pub(super) fn plain_arguments(expr: &Expr) -> Option<&Punctuated<Expr, Token![,]>> {
    let Expr::Call(call) = expr else { return None };
    variable(&call.func).filter(|name| *name == "plain").map(|_| &call.args)
}

const NO_REMAINDER: &str = "a field has no `%`, and both sides are taken modulo p already; remove \
    it, or move this to `in_integers`";
const BAD_PLAIN: &str = "`plain(..)` takes a value or a formula, without another `plain`";

/// Why the operator cannot stand in this domain.
fn objection(operator: Operator, domain: Domain) -> Option<&'static str> {
    match (domain, operator) {
        (Domain::Integers, _)
        | (_, Operator::Add | Operator::Sub | Operator::Mul | Operator::Div | Operator::Pow) => {
            None
        }
        (_, Operator::Shl) => {
            Some("a field has no `<<`; write `2.pow(..)`, or move this to `in_integers`")
        }
        (_, Operator::Rem) => Some(NO_REMAINDER),
        _ => Some("a field has only `+`, `-`, `*`, `/` and `.pow()`; move this to `in_integers`"),
    }
}
