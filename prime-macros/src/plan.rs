//! What the macro knows of the operand, and so which evaluator decides each claim.

use crate::guess;
use crate::parse::{Call, Elements, Literal, Output};
use crate::validate::Reading;
use static_prime_core::__private::check::Key;
use static_prime_core::__private::numbers::ops;
use static_prime_core::__private::written::{Form, Number, Range};

pub enum Plan {
    /// The operand is this number, and no claim that the macro could decide fails.
    Literal(Box<Reading>),
    /// Const evaluation reads the operand, and takes the macro's verdicts if it is one of these.
    Named {
        readings: Vec<Reading>,
        /// Whether it may be none of them.
        may_differ: bool,
    },
}

impl Plan {
    pub fn new(call: &Call) -> syn::Result<Self> {
        let limb_bits = call.options.limb_bits(&call.operand)?;
        let read_list = |list, type_bits| read_list(call, list, limb_bits.unwrap_or(type_bits));
        let reading = match &call.operand.literal {
            _ if limb_bits.is_none() && call.options.get(Key::LimbBits).is_some() => {
                return Self::of_named(call);
            }
            Some(Literal::Scalar(scalar))
                if scalar.suffix.is_some_and(Range::depends_on_target) =>
            {
                Reading::new(call, &Number { form: Form::Unseen, ..scalar.number.clone() })
            }
            Some(Literal::Scalar(scalar)) => Reading::new(call, &scalar.number),
            Some(Literal::List(list)) if list.bits.is_some() || call.output != Output::Operand => {
                read_list(list, list.bits.unwrap_or(u64::BITS))?
            }
            // Small limbs without a suffix take their type from their place.
            Some(Literal::List(list)) => {
                let readings = vec![read_list(list, u32::BITS)?, read_list(list, u64::BITS)?];
                return Self::one_of(readings);
            }
            None => return Self::of_named(call),
        };
        if let Some(error) = reading.failure() {
            return Err(explain_limb_type(call, error));
        }
        Ok(Self::Literal(reading.into()))
    }

    fn of_named(call: &Call) -> syn::Result<Self> {
        let unseen = |key, number: &Number| {
            Reading::confirmed_by(
                Some(key),
                call,
                &Number { form: call.operand.unseen_form(), ..number.clone() },
            )
        };
        if let Some(equals) = call.options.scalar(Key::Equals) {
            return Self::one_of(vec![unseen(Key::Equals, equals)]);
        }
        if let Some(certified) = call.certified.as_deref() {
            // With `safe`, the file may be that of (p-1)/2.
            let twice = ops::add(&certified.value, &certified.value)
                .filter(|_| call.options.get(Key::Safe).is_some());
            let above = twice.and_then(|twice| ops::add(&twice, &1u32.into()));
            let numbers =
                [Some(certified.clone()), above.map(|value| Number { value, ..certified.clone() })];
            return Self::one_of(
                numbers.iter().flatten().map(|number| unseen(Key::Certificate, number)).collect(),
            );
        }
        let guessed = guess::number(&call.operand).map(|number| Reading::new(call, &number));
        Ok(Self::Named { readings: guessed.into_iter().collect(), may_differ: true })
    }

    /// Fails at once if all the readings fail alike, since `cargo check` always reports that.
    fn one_of(readings: Vec<Reading>) -> syn::Result<Self> {
        let text = |reading: &Reading| reading.failure().map(ToString::to_string);
        match readings.first().and_then(Reading::failure) {
            Some(error) if readings.iter().all(|other| text(other) == Some(error.to_string())) => {
                Err(error.clone())
            }
            _ => Ok(Self::Named { readings, may_differ: false }),
        }
    }
}

fn read_list(call: &Call, list: &Elements, element_bits: u32) -> syn::Result<Reading> {
    let number = list.read(element_bits).map_err(|error| call.operand.tokens.error(error))?;
    Ok(Reading::new(call, &number))
}

/// Where no place gives small limbs a type they are `u64`; says so if `u32` would have passed.
fn explain_limb_type(call: &Call, error: &syn::Error) -> syn::Error {
    let passes = |reading: Reading| reading.failure().is_none();
    match &call.operand.literal {
        Some(Literal::List(list)) if list.bits.is_none() && call.options.get(Key::LimbBits).is_none() && read_list(call, list, u32::BITS).is_ok_and(passes) => {
            call.operand.tokens.error("these limbs fail as `u64`, the default, and pass as `u32`; give the first one the suffix `u32`")
        }
        _ => error.clone(),
    }
}
