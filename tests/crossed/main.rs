//! Seeded calls that cross the three macros, the forms of the operand and of a value, and every
//! option. Each is built once with a right value and once with a wrong one, from `num_bigint`.
//!
//! A new operand joins `operand.rs`, a new form of value `spelling.rs`, a new option `claim.rs`.
//! `STATIC_PRIME_SEED` draws other calls.

mod claim;
mod equation;
mod field;
mod operand;
mod spelling;
#[path = "../support/mod.rs"]
mod support;

use field::Field;
use operand::{Macro, Operand};
use rand::RngExt;
use rand::rngs::StdRng;
use rand::seq::{IndexedRandom, SliceRandom};
use spelling::Writer;
use static_prime::__private::check::OPTIONS;
use std::collections::BTreeSet;
use support::scratch::Scratch;

const BATCHES: usize = 4;
const DRAWS: usize = 300;

/// One item for the right value, and one for the wrong.
fn draw(rng: &mut StdRng, scratch: &Scratch, fields: &[Field]) -> Option<[(String, bool); 2]> {
    let (field, called) =
        (fields.choose(rng)?, *[Macro::Prime, Macro::Assert, Macro::Limbs].choose(rng)?);
    let writer = &mut Writer::new(rng);
    let operand = Operand::draw(writer, &field.p, called)?;
    let (claim, mut options) = claim::draw(writer, scratch, field, &operand)?;
    options.extend(operand.options.clone());
    options.shuffle(writer.rng);
    let at = writer.rng.random_range(0..=options.len());
    Some([(claim.right, true), (claim.wrong, false)].map(|(claim, builds)| {
        let all = [&options[..at], &[claim], &options[at..]].concat().join(", ");
        (format!("const _: () = {{ {} {} }};", writer.constants, operand.call(&all)), builds)
    }))
}

#[test]
fn every_call_has_the_verdict_of_num_bigint() {
    let seed = std::env::var("STATIC_PRIME_SEED").map_or(1, |seed| seed.parse().unwrap());
    let (rng, scratch) = (&mut support::rng(seed), Scratch::new("crossed"));
    let (fields, mut words) = (Field::pool(rng), BTreeSet::from([String::new()]));
    for _ in 0..BATCHES {
        let draws = std::iter::repeat_with(|| draw(rng, &scratch, &fields)).flatten();
        let cases: Vec<_> = draws.take(DRAWS).flatten().collect();
        scratch.builds_only(&cases);
        let is_apart = |character: char| !character.is_alphanumeric() && character != '_';
        words.extend(cases.iter().flat_map(|(item, _)| item.split(is_apart)).map(String::from));
    }
    for entry in OPTIONS {
        assert!(words.contains(entry.name), "no call has `{}`", entry.name);
    }
}
