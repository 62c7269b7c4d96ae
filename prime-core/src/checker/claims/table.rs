//! The table of options, which the macros read too. An option with a check makes a *claim*, and
//! claims are checked in the order of the table. An option without one is a *setting*.

use super::context::Context;
use super::entries::Entries;
use super::equation::{self, sides::Equation};
use super::factor_list::FactorList;
use super::failure::Failure;
use super::options::element::Element;
use super::options::extension::{self, GeneratorValue};
use super::options::{equals, group, montgomery, prime, proof, roots, size};
use super::representation::Representation;
use crate::checker::costs;
use crate::checker::written::number::Number;

/// Defines the table of options. Each entry is `Key "name" ValueKind "help"`, and for a claim
/// `=> check(inputs)`. Each input names a method of [`Values`] and the options that it fetches, so
/// `size::bits(number Bits)` becomes `size::bits(context, values.number(Key::Bits))`.
macro_rules! options {
    ($($Key:ident $name:literal $Kind:ident $help:literal
        $(=> $family:ident::$check:ident($($fetch:ident $($Input:ident)+),*))?;)+) => {
        /// An option, or the claim of every call that the operand is prime.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub enum Key { $(#[doc = $help] $Key,)+ }

        /// The rows of the table, in the order of their keys.
        pub const OPTIONS: &[OptionSpec] = &[$(OptionSpec {
            key: Key::$Key,
            name: $name,
            kind: ValueKind::$Kind,
            help: $help,
            inputs: options!(@inputs $([$($($Input)+)*])?),
        },)+];

        #[inline]
        pub(super) const fn check<'a>(
            key: Key,
            context: &mut Context<'a>,
            values: Values<'a>,
        ) -> Option<Failure> {
            match key {
                $(Key::$Key => options!(
                    @or_none $($family::$check(context, $(values.$fetch($(Key::$Input),+)),*))?
                ),)+
            }
        }
    };
    (@inputs) => { None };
    (@inputs [$($Input:ident)*]) => { Some(&[$(Key::$Input),*]) };
    (@or_none) => { None };
    (@or_none $check:expr) => { $check };
}

options! {
    // First, because the macro decides the others for the number that these two name.
    Equals "equals" Literal "`equals = N`" => equals::equals(number Equals);
    Certificate "certificate" Path "`certificate = \"path\"`"
        => proof::certificate(number Certificate, flag Safe);
    // Before primality, because dropped digits explain a composite better than its factors do.
    Bits "bits" Integer "`bits = K`" => size::bits(number Bits);
    Prime "" Flag "the operand is prime" => prime::prime(flag Safe);
    Safe "safe" Flag "`safe`" => prime::safe();
    TwoAdicity "two_adicity" Integer "`two_adicity = K`" => size::two_adicity(number TwoAdicity);
    OneMod "one_mod" Integer "`one_mod = M`" => size::one_mod(number OneMod);
    // Before the elements, since a wrong R explains a wrong element in Montgomery form.
    R "r" Value "`r = R`" => montgomery::r(number R, optional_number RadixBits);
    R2 "r2" Value "`r2 = R2`" => montgomery::r2(number R2, optional_number RadixBits);
    R3 "r3" Value "`r3 = R3`" => montgomery::r3(number R3, optional_number RadixBits);
    Inv "inv" Value "`inv = X`" => montgomery::inv(number Inv, is_negated Inv);
    // Each entry is a claim of its own.
    Extension "extension" Entries "`extension = [..]`"
        => extension::irreducible(entries Extension, representation Montgomery RadixBits);
    Factors "factors" Factors "`factors = [..]`"
        => group::factors(list Factors, flag Proven, entries Extension);
    NonResidue "non_residue" Value "`non_residue = G`"
        => roots::non_residue(element NonResidue Montgomery RadixBits);
    Generator "generator" Value "`generator = G`"
        => extension::generator(candidate Generator Montgomery RadixBits, entries Extension,
            optional_list Factors, flag Safe);
    RootOfUnity "root_of_unity" Value "`root_of_unity = W`"
        => roots::root_of_unity(element RootOfUnity Montgomery RadixBits, optional_number RootOrder,
            optional_list Factors, flag Proven, base Generator NonResidue);
    // Each equation of a list is a claim of its own. Those of the two lists are checked as written.
    InField "in_field" Equations "`in_field = [..]`"
        => equation::in_field(equation InField, representation Montgomery RadixBits, entries Extension);
    InIntegers "in_integers" Equations "`in_integers = [..]`"
        => equation::in_integers(equation InIntegers);
    RootOrder "root_order" Integer "`root_order = N`";
    Montgomery "montgomery" Flag "`montgomery`";
    RadixBits "radix_bits" Integer "`radix_bits = K`";
    LimbBits "limb_bits" Integer "`limb_bits = K`";
    Read "read" Closure "`read = |x| ..`";
    Proven "proven" Flag "`proven`" => proof::proven();
}

/// What stands after an option's name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ValueKind {
    /// The option takes no value.
    Flag,
    /// A number in any form.
    Integer,
    /// A number in any form, which may be negative.
    Value,
    /// A number that the macro can evaluate.
    Literal,
    /// A list of integers.
    Factors,
    /// A list of equations, and of loops over them.
    Equations,
    /// A list of polynomials, each as the power of a new name.
    Entries,
    /// A string literal.
    Path,
    /// A closure with one parameter, whose body the macro writes out for each value.
    Closure,
}

/// A row of the table.
pub struct OptionSpec {
    /// The option, whose value is also the index of its row.
    pub key: Key,
    /// The option's name, as the user writes it.
    pub name: &'static str,
    /// The kind of the option's value.
    pub kind: ValueKind,
    /// How to write the option.
    pub help: &'static str,
    /// The options that this option's check reads. `None` for a setting, which only other checks
    /// read.
    pub inputs: Option<&'static [Key]>,
}

impl Key {
    /// The option's row of the table.
    #[must_use]
    pub const fn spec(self) -> &'static OptionSpec {
        &OPTIONS[self as usize]
    }

    /// Whether a failure of the claim points to a wrong operand, and not to a wrong value of the
    /// option.
    #[inline]
    pub(super) const fn is_about_operand(self) -> bool {
        matches!(self, Self::Equals | Self::Certificate | Self::Bits | Self::Prime | Self::Safe)
    }

    /// Whether the option's check reads `input` only to word its error.
    #[must_use]
    pub const fn is_explained_by(self, input: Self) -> bool {
        matches!((self, input), (Self::RootOfUnity, Self::Generator | Self::NonResidue))
    }
}

/// The value of an option.
#[derive(Clone, Copy)]
pub enum Value<'a> {
    /// The option is given.
    Flag,
    /// A number.
    Number(&'a Number),
    /// The generator in a derive's attribute.
    Derived(&'a Number),
    /// An element in `plain(..)`, to which `montgomery` does not apply.
    Plain(&'a Number),
    /// A named constant after a minus sign, or with `.wrapping_neg()`.
    Negated(&'a Number),
    /// A list of primes.
    Factors(&'a FactorList),
    /// One equation, in one iteration of its loop.
    Equation(&'a Equation<'a>),
    /// An entry of `extension`: its degree, and its right side as the first of an equation.
    Entry(usize, &'a Equation<'a>),
}

/// The most options that one check reads.
pub(crate) const MAX_INPUTS: usize = 10;

/// The inputs of a check that the call has.
#[derive(Clone, Copy)]
pub(super) struct Values<'a>(pub(super) &'a [(Key, Value<'a>)]);

impl<'a> Values<'a> {
    const fn get(mut self, wanted: Key) -> Option<Value<'a>> {
        while let [(key, value), rest @ ..] = self.0 {
            if *key as u8 == wanted as u8 {
                return Some(*value);
            }
            self.0 = rest;
        }
        None
    }

    /// About how many steps const evaluation took to read these values and a word operand.
    #[inline]
    pub(super) const fn steps_to_read(self) -> u64 {
        if let [(_, Value::Equation(equation)), ..] = self.0 {
            return costs::READ_SETTING * self.0.len() as u64 + equation.steps_to_read();
        }
        let factors =
            if let Some(list) = self.optional_list(Key::Factors) { list.len as u64 } else { 0 };
        costs::READ_OPTION * (1 + self.0.len() as u64 + factors)
            + costs::READ_FACTOR_PAIR * factors * factors
    }

    #[inline]
    pub(super) const fn flag(self, key: Key) -> bool {
        self.get(key).is_some()
    }

    #[inline]
    pub(super) const fn optional_number(self, key: Key) -> Option<&'a Number> {
        if let Some(
            Value::Number(number)
            | Value::Derived(number)
            | Value::Plain(number)
            | Value::Negated(number),
        ) = self.get(key)
        {
            Some(number)
        } else {
            None
        }
    }

    #[inline]
    const fn optional_list(self, key: Key) -> Option<&'a FactorList> {
        if let Some(Value::Factors(list)) = self.get(key) { Some(list) } else { None }
    }

    #[inline]
    const fn number(self, key: Key) -> &'a Number {
        self.optional_number(key).expect("a claim comes with its own value")
    }

    #[inline]
    const fn element(self, key: Key, montgomery: Key, radix_bits: Key) -> Element<'a> {
        let value = self.get(key);
        let is_derived = matches!(value, Some(Value::Derived(_)));
        let is_plain = is_derived || matches!(value, Some(Value::Plain(_)));
        let mut representation = self.representation(montgomery, radix_bits);
        representation.montgomery &= !is_plain;
        Element { given: self.number(key), representation, is_plain, is_derived }
    }

    #[inline]
    const fn candidate(self, key: Key, montgomery: Key, radix_bits: Key) -> GeneratorValue<'a> {
        match self.get(key) {
            Some(Value::Equation(formula)) => {
                GeneratorValue::Formula(formula, self.representation(montgomery, radix_bits))
            }
            _ => GeneratorValue::Number(self.element(key, montgomery, radix_bits)),
        }
    }

    #[inline]
    const fn entries(mut self, _: Key) -> Entries<'a> {
        let (mut entries, mut height) = (Entries::NONE, 0);
        while let [(_, value), rest @ ..] = self.0 {
            if let Value::Entry(degree, right_side) = *value {
                (entries.0[height], height) = (Some((degree, right_side)), height + 1);
            }
            self.0 = rest;
        }
        entries
    }

    #[inline]
    pub(super) const fn representation(
        self,
        montgomery: Key,
        radix_bits: Key,
    ) -> Representation<'a> {
        Representation {
            montgomery: self.flag(montgomery),
            radix: self.optional_number(radix_bits),
        }
    }

    #[inline]
    const fn is_negated(self, key: Key) -> bool {
        matches!(self.get(key), Some(Value::Negated(_)))
    }

    #[inline]
    const fn base(self, generator: Key, non_residue: Key) -> Option<roots::Base<'a>> {
        let (key, words) = match (self.flag(generator), self.flag(non_residue)) {
            (true, _) => (generator, "the generator's power of that order"),
            (false, true) => (non_residue, "the non-residue's power of that order"),
            (false, false) => return None,
        };
        Some((self.element(key, Key::Montgomery, Key::RadixBits), words))
    }

    #[inline]
    const fn equation(self, key: Key) -> &'a Equation<'a> {
        let Some(Value::Equation(equation)) = self.get(key) else {
            panic!("a claim comes with its own value")
        };
        equation
    }

    #[inline]
    const fn list(self, key: Key) -> &'a FactorList {
        self.optional_list(key).expect("a claim comes with its own value")
    }
}
