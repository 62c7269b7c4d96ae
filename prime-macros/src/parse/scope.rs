//! What the names in a formula stand for.

use super::read::ReadSetting;
use super::written::WrittenNumber;
use crate::rust::Expression;
use proc_macro2::Ident;
use static_prime_core::__private::formula::Domain;
use syn::ext::IdentExt;
use syn::{Error, Expr, Result};

/// What the names in a formula stand for.
#[derive(Clone, Copy)]
pub struct Scope<'a> {
    pub operand: &'a WrittenNumber,
    pub index: Option<&'a Ident>,
    /// The names of `extension`, and how many of them a formula in the field may use here.
    pub names: &'a [Ident],
    pub usable_names: usize,
    pub domain: Domain,
    pub is_plain: bool,
    /// The call's `read`, outside its own body.
    pub reader: Option<&'a ReadSetting>,
    /// The parameter of `read`, inside its body. It hides `p` and the names of `extension`.
    pub parameter: Option<&'a Ident>,
    /// Whether a Rust expression may have a side effect, and a value need not be a literal.
    pub is_run_time: bool,
}

impl<'a> Scope<'a> {
    pub fn new(operand: &'a WrittenNumber, names: &'a [Ident], is_run_time: bool) -> Self {
        let (usable_names, domain) = (names.len(), Domain::Integers);
        Self {
            operand,
            index: None,
            names,
            usable_names,
            domain,
            is_plain: false,
            reader: None,
            parameter: None,
            is_run_time,
        }
    }

    /// The index of the entry of `extension` that has this name.
    pub fn height_of(&self, name: &Ident) -> Option<usize> {
        self.names.iter().position(|it| it.unraw() == name.unraw() && !self.is_parameter(name))
    }

    /// Whether the name stands for the operand.
    pub fn is_modulus(&self, name: &Ident) -> bool {
        name == "p" && !self.is_parameter(name)
    }

    fn is_parameter(&self, name: &Ident) -> bool {
        self.parameter.is_some_and(|it| it.unraw() == name.unraw())
    }

    /// The call's `read`, if it applies here, which is where `montgomery` would.
    pub fn active_reader(&self) -> Option<&'a ReadSetting> {
        self.reader.filter(|_| self.domain == Domain::Field && !self.is_plain)
    }

    /// The scope for the items of a list of coefficients. Without a point after `at`, they lie in
    /// the prime field.
    pub fn for_coefficients(self, has_point: bool) -> Self {
        Self { usable_names: if has_point { self.usable_names } else { 0 }, ..self }
    }

    /// Whether this is a coefficient of an element of an extension.
    pub fn is_in_coefficient(&self) -> bool {
        self.usable_names == 0 && !self.names.is_empty()
    }

    /// Why the name of the entry with this index cannot stand here.
    pub fn objection_to_name(&self, height: usize) -> Option<&'static str> {
        match (self.domain, self.usable_names) {
            (Domain::Integers, _) => Some("this is an integer"),
            (_, 0) => Some("coefficients without `at` lie in the prime field"),
            (_, usable) => (height >= usable).then_some("a later entry adds it"),
        }
    }

    /// A part of a formula that Rust computes. It must not name `p` or an element of `extension`,
    /// which Rust would look up among the user's names.
    pub fn rust_expression(&self, expr: &Expr) -> Result<Expression> {
        let value = Expression::of_part(expr);
        let is_reserved = |name: &&Ident| self.is_modulus(name) || self.height_of(name).is_some();
        let Some(name) = value.facts().variables.iter().find(is_reserved) else { return Ok(value) };
        if self.parameter.is_some() && !self.is_modulus(name) {
            let message = format!(
                "the body of `read` is a Rust expression, which cannot compute with `{name}`; \
                list the coefficients, as in `(coefficients = [x.0, x.1])`"
            );
            return Err(Error::new(name.span(), message));
        }
        let message = format!(
            "`{name}` is known only to the formula, and not inside a value that Rust computes; \
            it needs no cast, and a `{name}` of your own goes in braces"
        );
        Err(Error::new(name.span(), message))
    }
}
