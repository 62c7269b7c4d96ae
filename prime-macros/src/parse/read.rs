//! The setting `read`, and the terms that it makes of a named value.
//!
//! The body is parsed anew for each value, as a formula of its own. With
//! `read = |x| (coefficients = [x.c0.0, x.c1.0])`, the value `G` has the nodes of that list, and
//! its leaves `x.c0.0` and `x.c1.0` are the *parts* of `G`.

use super::pair::{Builder, FormulaPair, plain_arguments};
use super::scope::Scope;
use super::terms::Term;
use super::written::{Syntax, WrittenNumber};
use crate::formula::span_of;
use crate::rust::{Argument, Expression, moved_to, ungrouped};
use proc_macro2::Ident;
use quote::ToTokens;
use static_prime_core::__private::formula::{Domain, Node};
use std::rc::Rc;
use syn::{Expr, Pat, Result, ReturnType};

pub const NO_CLOSURE: &str = "expected `read = |x| VALUE`, such as `|x| x.0` or \
    `|x| (le_bytes = x.to_bytes())`; its one parameter is a name without a type";
const NO_PARENTHESES: &str = "name the form in parentheses, as in `|x| (le_limbs = x.0)`";
const NO_PARAMETER: &str =
    "the body of `read` does not use its parameter, so all values would be the same number";

/// `read = |parameter| body`
#[derive(Clone)]
pub struct ReadSetting {
    pub parameter: Ident,
    pub body: Expression,
}

/// A value of the user's, with the Rust expressions that the body of `read` makes of it.
pub struct ReadValue {
    /// The value, or the named list to whose items the body applies.
    pub value: Expression,
    pub parameter: Ident,
    /// Each is a `Term::Value` or a `Term::List`. Those of a list are in the order of their nodes.
    pub parts: Vec<Term>,
}

impl ReadValue {
    /// The name of a part that does not come from the value, if `montgomery` would apply to it.
    pub fn constant(&self) -> Option<String> {
        let is_constant = |part: &&Term| {
            part.is_montgomery()
                && part.expression().is_some_and(|it| !it.facts().may_name(&self.parameter))
        };
        self.parts.iter().find(is_constant).map(Term::name)
    }
}

impl ReadSetting {
    /// The `read` among the arguments of a call, if there is one.
    pub fn find(arguments: &[Argument]) -> Result<Option<Self>> {
        let is_read = |it: &&Argument| it.name.as_ref().is_some_and(|name| name == "read");
        arguments.iter().find(is_read).map(Self::new).transpose()
    }

    fn new(argument: &Argument) -> Result<Self> {
        let expr = argument.expression()?;
        let Expr::Closure(closure) = expr.tree() else { return Err(expr.error(NO_CLOSURE)) };
        let is_simple = closure.inputs.len() == 1
            && matches!(closure.output, ReturnType::Default)
            && closure.asyncness.is_none();
        let parameter = match closure.inputs.first().filter(|_| is_simple) {
            Some(Pat::Ident(it)) if it.by_ref.is_none() && it.subpat.is_none() => it.ident.clone(),
            _ => return Err(expr.error(NO_CLOSURE)),
        };
        if let Expr::Assign(_) = ungrouped(&closure.body) {
            return Err(span_of(&closure.body).error(NO_PARENTHESES));
        }
        let body = Expression::new(closure.body.to_token_stream())?;
        if !body.facts().may_name(&parameter) {
            return Err(body.error(NO_PARAMETER));
        }
        Ok(Self { parameter, body })
    }

    /// Parses the body where it is written, so that its own mistakes are reported there and once.
    pub fn check(&self, scope: Scope<'_>) -> Result<()> {
        let scope = Scope { domain: Domain::Field, ..scope };
        Builder::default().body(&self.body, &self.parameter, scope).map(drop)
    }
}

/// Whether `read` applies to a value. A literal, a written array and a value that names its form
/// are numbers already, and so is arithmetic on literals.
pub fn applies_to(written: &WrittenNumber) -> bool {
    written.syntax == Syntax::Bare
        && written.literal.is_none()
        && written.typing.exact().is_none()
        && written.expr.repetition().is_none()
}

/// The formula for the value of `generator`, `non_residue` or `root_of_unity`. `None` if the value
/// means the same as without `read`.
pub fn element(written: &WrittenNumber, scope: Scope<'_>) -> Result<Option<FormulaPair>> {
    let scope = Scope { domain: Domain::Field, ..scope };
    let Some(reader) = scope.reader.filter(|_| applies_to(written)) else { return Ok(None) };
    if plain_arguments(written.expr.tree()).is_some() {
        return FormulaPair::single(written.expr.tree(), scope).map(Some);
    }
    let mut builder = Builder::default();
    builder.add_read_value(reader, written.expr.clone(), scope)?;
    Ok(Some(builder.into_single()))
}

impl Builder {
    /// Adds the formula that the body of `reader` makes of `value`.
    pub(super) fn add_read_value(
        &mut self,
        reader: &ReadSetting,
        value: Expression,
        scope: Scope<'_>,
    ) -> Result<()> {
        let body = self.body_for(reader, &value, scope)?;
        let parts = body.terms.iter().filter(|it| is_part(it)).cloned().collect();
        let read = Rc::new(ReadValue { value, parameter: reader.parameter.clone(), parts });
        let first = self.terms.len() + body.terms.iter().take_while(|it| !is_part(it)).count();
        let mut indices = 0..;
        self.append(body, &mut |_| Term::Part(read.clone(), indices.next().unwrap_or_default()));
        self.end_read_value(first, &read.value, scope)
    }

    /// Adds a named list of coefficients, to whose items the body of `reader` applies.
    pub(super) fn add_read_list(
        &mut self,
        reader: &ReadSetting,
        list: &Expression,
        has_point: bool,
        scope: Scope<'_>,
    ) -> Result<()> {
        let in_list = scope.for_coefficients(has_point);
        let (body, leaf) = (self.body_for(reader, list, in_list)?, self.terms.len());
        let terms = body.nodes.iter().filter_map(|node| match *node {
            Node::Leaf(at) | Node::NamedPolynomial(at) | Node::NamedElement(at) => {
                Some(&body.terms[usize::from(at)])
            }
            _ => None,
        });
        let parts = terms.filter(|it| is_part(it)).cloned().collect();
        let read = ReadValue { value: list.clone(), parameter: reader.parameter.clone(), parts };
        // Where each item is one number, the list is like any other once it has been read.
        let is_mapped = body.nodes.len() > 1 || !matches!(body.nodes[0], Node::Leaf(_));
        self.add_term(Term::ReadList { read: read.into(), is_mapped });
        self.nodes.push(match (is_mapped, has_point) {
            (false, false) => Node::NamedElement(leaf as u16),
            (false, true) => Node::NamedPolynomial(leaf as u16),
            (true, false) => Node::MappedElement(leaf as u16),
            (true, true) => Node::MappedPolynomial(leaf as u16),
        });
        if is_mapped {
            self.append(body, &mut |part| Term::Streamed { is_montgomery: part.is_montgomery() });
            self.end_read_value(leaf, list, in_list)?;
            self.nodes.push(Node::Close);
        }
        if has_point { Ok(()) } else { self.end_read_value(leaf, list, scope) }
    }

    /// The body for one value. Its tokens move to that value, where rustc then reports a type that
    /// does not fit.
    fn body_for(&self, reader: &ReadSetting, value: &Expression, scope: Scope<'_>) -> Result<Self> {
        let moved = Expression::new(moved_to(reader.body.tree().to_token_stream(), value.span()))?;
        let mut body = self.body(&moved, &reader.parameter, scope)?;
        for term in &mut body.terms {
            if let Term::Value { written, .. } | Term::List { written, .. } = term {
                if written.expr.facts().may_name(&reader.parameter) {
                    written.expr = written.expr.on_value(value, scope.is_run_time);
                }
            }
        }
        Ok(body)
    }

    fn body(&self, body: &Expression, parameter: &Ident, scope: Scope<'_>) -> Result<Self> {
        let mut builder = self.nested();
        let scope = Scope { reader: None, parameter: Some(parameter), index: None, ..scope };
        builder.add_value(body.tree(), scope)?;
        if builder.terms.iter().any(is_part) { Ok(builder) } else { Err(body.error(NO_PARAMETER)) }
    }

    /// Adds the nodes and the terms of a `body`, with a term from `replace` for each of its parts.
    fn append(&mut self, body: Self, replace: &mut dyn FnMut(&Term) -> Term) {
        let offset = self.terms.len() as u16;
        self.nodes.extend(body.nodes.iter().map(|&node| match node {
            Node::Leaf(at) => Node::Leaf(at + offset),
            Node::NamedPolynomial(at) => Node::NamedPolynomial(at + offset),
            Node::NamedElement(at) => Node::NamedElement(at + offset),
            other => other,
        }));
        for term in body.terms {
            self.add_term(if is_part(&term) { replace(&term) } else { term });
        }
    }

    /// Marks the nodes so far as `value`, whose name this `leaf` has.
    fn end_read_value(&mut self, leaf: usize, value: &Expression, scope: Scope<'_>) -> Result<()> {
        self.nodes.push(Node::Read(leaf as u16, scope.is_in_coefficient()));
        self.refuse_too_long(value.span())
    }
}

/// Whether Rust computes this term of a body.
fn is_part(term: &Term) -> bool {
    term.written().is_some_and(|written| written.literal.is_none())
}
