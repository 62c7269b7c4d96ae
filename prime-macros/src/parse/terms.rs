//! The leaves of an equation.

use super::written::WrittenNumber;
use crate::rust::{Expression, compact_text, fingerprint, shortened};
use proc_macro2::Ident;
use quote::ToTokens;
use static_prime_core::__private::written::Form;

const MAX_NAME_CHARS: usize = 60;

/// A leaf of an equation.
#[derive(Clone)]
pub enum Term {
    Modulus,
    Index,
    Value {
        written: WrittenNumber,
        is_plain: bool,
    },
    /// A named list after `coefficients =`.
    List {
        written: WrittenNumber,
        is_plain: bool,
    },
}

impl Term {
    /// Whether the leaf is a named value or an array. A number that is written out is itself.
    fn is_kept(&self) -> bool {
        let number = self.written().map(WrittenNumber::scalar);
        number.is_some_and(|number| number.is_none_or(|it| matches!(it.form, Form::List(_))))
    }

    pub fn is_montgomery(&self) -> bool {
        self.is_kept()
            && matches!(
                self,
                Self::Value { is_plain: false, .. } | Self::List { is_plain: false, .. }
            )
    }

    pub fn expression(&self) -> Option<&Expression> {
        Some(&self.written()?.expr)
    }

    /// Whether the leaf has to be read anew in each turn of a loop with this index.
    pub fn varies_with(&self, index: Option<&Ident>) -> bool {
        let names_it = |(expr, index): (&Expression, _)| expr.facts().may_name(index);
        matches!(self, Self::Index) || self.expression().zip(index).is_some_and(names_it)
    }

    pub fn written(&self) -> Option<&WrittenNumber> {
        match self {
            Self::Value { written, .. } | Self::List { written, .. } => Some(written),
            Self::Modulus | Self::Index => None,
        }
    }

    /// A text that two leaves share only if they are certain to have one value.
    pub(super) fn identity(&self) -> Option<String> {
        match self {
            Self::Modulus => Some("the modulus".into()),
            Self::Index => Some("the index".into()),
            Self::Value { written, .. } if self.is_kept() => {
                let tokens = fingerprint(written.expr.to_token_stream())?;
                Some(format!("{} {}", self.is_montgomery(), written.with_form(&tokens)))
            }
            Self::Value { .. } | Self::List { .. } => None,
        }
    }

    /// The leaf's name in errors. Empty unless it is a named value or an array.
    pub fn name(&self) -> String {
        let Some(written) = self.written().filter(|_| self.is_kept()) else {
            return String::new();
        };
        written.with_form(&shortened(compact_text(&written.expr), MAX_NAME_CHARS))
    }
}
