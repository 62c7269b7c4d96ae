//! The numbers in an equation, which its operators combine.

use super::read::ReadValue;
use super::written::WrittenNumber;
use crate::rust::{Expression, compact_text, fingerprint, shortened};
use proc_macro2::Ident;
use quote::ToTokens;
use static_prime_core::__private::written::Form;
use std::rc::Rc;

const MAX_NAME_CHARS: usize = 60;

/// What a `Node::Leaf` of an equation stands for.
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
    /// The part with this index of a value that `read` has read.
    Part(Rc<ReadValue>, usize),
    /// A named list after `coefficients =`, whose items `read` reads. It `is_mapped` if that makes
    /// more of an item than one number.
    ReadList {
        read: Rc<ReadValue>,
        is_mapped: bool,
    },
    /// A part of the items of a mapped list, whose numbers that list holds.
    Streamed {
        is_montgomery: bool,
    },
}

impl Term {
    /// Whether the term is a named value or an array. Only those can be in Montgomery form, or be
    /// named in an error: a number that is written out, such as `2`, always means 2.
    fn is_named_or_array(&self) -> bool {
        let number = self.written().map(WrittenNumber::scalar);
        number.is_some_and(|number| number.is_none_or(|it| matches!(it.form, Form::List(_))))
    }

    pub fn is_montgomery(&self) -> bool {
        match self {
            Self::Modulus | Self::Index => false,
            Self::Value { is_plain, .. } | Self::List { is_plain, .. } => {
                self.is_named_or_array() && !is_plain
            }
            Self::Part(read, index) => read.parts[*index].is_montgomery(),
            Self::ReadList { read, .. } => read.parts.iter().any(Self::is_montgomery),
            Self::Streamed { is_montgomery } => *is_montgomery,
        }
    }

    /// The Rust expression that the user has written in the formula.
    pub fn expression(&self) -> Option<&Expression> {
        self.read().map(|read| &read.value).or_else(|| Some(&self.written()?.expr))
    }

    /// The value or the list that `read` has made this term of.
    pub fn read(&self) -> Option<&ReadValue> {
        match self {
            Self::Part(read, _) | Self::ReadList { read, .. } => Some(read),
            _ => None,
        }
    }

    /// Whether the term has to be read anew in each iteration of a loop with this index.
    pub fn varies_with(&self, index: Option<&Ident>) -> bool {
        let names_it = |(expr, index): (&Expression, _)| expr.facts().may_name(index);
        matches!(self, Self::Index) || self.expression().zip(index).is_some_and(names_it)
    }

    pub fn written(&self) -> Option<&WrittenNumber> {
        match self {
            Self::Value { written, .. } | Self::List { written, .. } => Some(written),
            _ => None,
        }
    }

    /// A text that two terms share only if they are certain to have one value.
    pub(super) fn identity(&self) -> Option<String> {
        match self {
            Self::Modulus => Some("the modulus".into()),
            Self::Index => Some("the index".into()),
            Self::Value { written, .. } if self.is_named_or_array() => {
                let tokens = fingerprint(written.expr.to_token_stream())?;
                Some(format!("{} {}", self.is_montgomery(), written.with_form(&tokens)))
            }
            _ => None,
        }
    }

    /// The term's name in errors. Empty unless it is a named value or an array.
    pub fn name(&self) -> String {
        let text = |expr: &Expression| shortened(compact_text(expr), MAX_NAME_CHARS);
        match (self.read(), self.written()) {
            (Some(read), _) => text(&read.value),
            (_, Some(written)) if self.is_named_or_array() => {
                written.with_form(&text(&written.expr))
            }
            _ => String::new(),
        }
    }
}
