//! Finds out what the macro knows of the operand, and so whether it or const evaluation decides
//! each claim. The macro cannot see the value of a named operand, but `equals`, a certificate or a
//! `guess` may say what it should be. It then decides claims under that `Assumption`, and const
//! evaluation confirms it.

use crate::parse::{Call, Elements, Literal, Output, WrittenNumber};
use crate::validate::Assumption;
use crate::{guess, precedence};
use static_prime_core::__private::check::Key;
use static_prime_core::__private::numbers::ops;
use static_prime_core::__private::written::{Form, IntegerType, Number};
use syn::{Error, Result};

pub enum Plan {
    /// The operand is this number, and no claim that the macro could decide fails.
    Literal(Box<Assumption>),
    /// Const evaluation reads the operand. If that is one of these, in value and in form, it takes
    /// the macro's verdicts, and else it decides every claim itself.
    Named(Vec<Assumption>),
}

/// The widths that limbs without a suffix may turn out to have.
const LIMB_TYPES: [u32; 2] = [u32::BITS, u64::BITS];

impl Plan {
    pub fn new(call: &Call) -> Result<Self> {
        let limb_bits = call.options.limb_bits(&call.operand)?;
        let read_list = |list, type_bits| read_list(call, list, limb_bits.unwrap_or(type_bits));
        let assumption = match &call.operand.literal {
            _ if limb_bits.is_none() && call.options.get(Key::LimbBits).is_some() => {
                return Ok(Self::of_named(call));
            }
            Some(Literal::Scalar(scalar))
                if scalar.suffix.is_some_and(IntegerType::depends_on_target) =>
            {
                Assumption::new(call, &in_unknown_form(&scalar.number))
            }
            Some(Literal::Scalar(scalar)) => {
                let is_signed = scalar.suffix.is_some_and(IntegerType::is_signed);
                Assumption::new(call, &Number { is_signed, ..scalar.number.clone() })
            }
            Some(Literal::List(list)) if list.bits.is_some() || call.output != Output::Operand => {
                read_list(list, list.bits.unwrap_or(u64::BITS))?
            }
            // Small limbs without a suffix take the type that is expected of the call.
            Some(Literal::List(list)) => {
                let [narrow, wide] = LIMB_TYPES;
                return Self::one_of(vec![read_list(list, narrow)?, read_list(list, wide)?]);
            }
            None => return Ok(Self::of_named(call)),
        };
        if let Some(error) = assumption.failure() {
            return Err(precedence::explain(&call.operand.expr, error)
                .unwrap_or_else(|| explain_limb_type(call, error)));
        }
        Ok(Self::Literal(assumption.into()))
    }

    /// The plan for an operand that the macro cannot evaluate.
    fn of_named(call: &Call) -> Self {
        let equals = call.options.written(Key::Equals).map(|equals| values_of_equals(call, equals));
        let (key, numbers) = if let Some(numbers) = equals.filter(|numbers| !numbers.is_empty()) {
            (Key::Equals, numbers)
        } else if let Some(certified) = call.certified.as_deref() {
            (Key::Certificate, values_of_certificate(call, certified))
        } else {
            let Some(guess) = guess::number(&call.operand) else {
                return Self::Named(Vec::new());
            };
            if !matches!(guess.form, Form::List(_)) {
                return Self::Named(vec![Assumption::new(call, &guess)]);
            }
            // The guess may have the right value in another length.
            let any_form = Assumption::new(call, &in_unknown_form(&guess));
            return Self::Named(vec![any_form.in_form(call, &guess), any_form]);
        };
        let radix = call.operand.radix().or_else(|| Some(guess::number(&call.operand)?.radix));
        let read = |number: &Number| {
            let (form, radix) = (call.operand.unknown_form(), radix.unwrap_or(number.radix));
            Assumption::confirmed_by(key, call, &Number { form, radix, ..number.clone() })
        };
        Self::Named(numbers.iter().map(read).collect())
    }

    /// The plan for an operand that is one of these assumptions. If they all fail with one error,
    /// the macro reports it, since `cargo check` may skip a const evaluation.
    fn one_of(assumptions: Vec<Assumption>) -> Result<Self> {
        let text = |assumption: &Assumption| assumption.failure().map(Error::to_string);
        match assumptions.first().and_then(Assumption::failure) {
            Some(error)
                if assumptions.iter().all(|other| text(other) == Some(error.to_string())) =>
            {
                Err(error.clone())
            }
            _ => Ok(Self::Named(assumptions)),
        }
    }
}

fn in_unknown_form(number: &Number) -> Number {
    Number { form: Form::Unknown, ..number.clone() }
}

/// The numbers that `equals` may stand for. An array may wait for the operand's limb width, which a
/// named `limb_bits` leaves wide open.
fn values_of_equals(call: &Call, equals: &WrittenNumber) -> Vec<Number> {
    match &equals.literal {
        Some(Literal::List(list)) if call.options.get(Key::LimbBits).is_none() => {
            LIMB_TYPES.iter().filter_map(|&bits| list.read(bits).ok()).collect()
        }
        _ => equals.scalar().cloned().into_iter().collect(),
    }
}

/// The numbers that a certificate may stand for. With `safe`, the file may be that of (p-1)/2.
fn values_of_certificate(call: &Call, certified: &Number) -> Vec<Number> {
    let twice = ops::add(&certified.value, &certified.value)
        .filter(|_| call.options.get(Key::Safe).is_some());
    let above = twice.and_then(|twice| ops::add(&twice, &1u32.into()));
    let mut numbers = vec![certified.clone()];
    numbers.extend(above.map(|value| Number { value, ..certified.clone() }));
    numbers
}

fn read_list(call: &Call, list: &Elements, element_bits: u32) -> Result<Assumption> {
    let number = list.read(element_bits).map_err(|error| call.operand.expr.error(error))?;
    Ok(Assumption::new(call, &number))
}

const AS_U32: &str = "\nthese limbs are taken as `u64`; only if your type keeps them as `u32` do \
    they pass: then give the first one the suffix `u32`";

/// Small limbs without a suffix or an expected type are taken as `u64`. Adds that to the error, if
/// they would have passed as `u32`.
fn explain_limb_type(call: &Call, error: &Error) -> Error {
    let passes = |assumption: Assumption| assumption.failure().is_none();
    match &call.operand.literal {
        Some(Literal::List(list))
            if list.bits.is_none()
                && call.options.get(Key::LimbBits).is_none()
                && read_list(call, list, u32::BITS).is_ok_and(passes) =>
        {
            call.operand.expr.error(format!("{error}{AS_U32}"))
        }
        _ => error.clone(),
    }
}
