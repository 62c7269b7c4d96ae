//! Seeded calls that cross the three macros, the forms of the operand and of a value, and every
//! option. Each is built once with a right value and once with a wrong one, from `num_bigint`, and
//! both also go through `runtime_assert_prime!`.
//!
//! Some calls are built again with their options in another order, with elements that are
//! configured out, and inside a `macro_rules!`. None of that may change the verdict.
//!
//! A new operand joins `operand.rs`, a new form of value `spelling.rs`, a new option `claim.rs` and
//! a new body of `read` joins `read.rs`. `STATIC_PRIME_SEED` draws other calls. The towers need
//! PARI/GP.

mod claim;
mod disguise;
mod equation;
mod field;
mod operand;
mod read;
mod spelling;
#[path = "../support/mod.rs"]
mod support;
mod tower;

use disguise::{in_macro, with_removed_elements};
use field::Field;
use operand::{Macro, Operand};
use rand::RngExt;
use rand::rngs::StdRng;
use rand::seq::{IndexedRandom, SliceRandom};
use read::Body;
use spelling::Writer;
use static_prime::__private::check::OPTIONS;
use std::collections::BTreeSet;
use std::slice;
use support::scratch::Scratch;

/// The draws of each batch, and whether they have an extension.
const BATCHES: [(usize, bool); 6] =
    [(300, false), (300, false), (300, false), (300, false), (60, true), (60, true)];
const OUT_OF_STEPS: &str = "cannot afford this much arithmetic in an extension";
const CONST_PANIC: &str = "error[E0080]: evaluation panicked: ";

/// One call, as an item and as statements that check at run time.
struct Case {
    item: String,
    statements: String,
    holds: bool,
    /// Whether the two name their values differently, and so may differ in their words.
    is_disguised: bool,
}

/// Whether a character parts two words.
fn is_apart(character: char) -> bool {
    !character.is_alphanumeric() && character != '_'
}

/// One case for the right value and one for the wrong, and now and then both in disguise.
fn draw(
    rng: &mut StdRng,
    scratch: &Scratch,
    fields: &[Field],
    has_tower: bool,
) -> Option<Vec<Case>> {
    let field = fields.choose(rng)?;
    let called = *[Macro::Prime, Macro::Assert, Macro::Limbs].choose(rng)?;
    let writer = &mut Writer::new(rng);
    let operand = Operand::draw(writer, &field.p, called)?;
    if writer.rng.random_ratio(1, 3) {
        writer.body = Some(Body::draw(writer.rng, &field.p, operand.shape));
    }
    let (claim, mut options) = claim::draw(writer, scratch, field, &operand, has_tower)?;
    options.extend(operand.options.clone());
    let disguises = if writer.rng.random_ratio(1, 3) { &[false, true][..] } else { &[false] };
    let (rng, constants, mut cases) = (&mut *writer.rng, &writer.constants, Vec::new());
    for &is_disguised in disguises {
        options.shuffle(rng);
        let at = rng.random_range(0..=options.len());
        for (claim, holds) in [(&claim.right, true), (&claim.wrong, false)] {
            let mut all = [&options[..at], slice::from_ref(claim), &options[at..]].concat();
            let is_read = |word: &str| writer.read_names.iter().any(|name| name == word);
            if let Some(body) = writer.body.filter(|_| all.join(" ").split(is_apart).any(is_read)) {
                all.insert(rng.random_range(0..=all.len()), body.setting(rng));
            }
            let all = all.join(", ");
            let calls = [(operand.call(&all), false), (operand.run_time_call(&all), true)];
            let [call, run_time_call] = calls.map(|(call, is_run_time)| {
                if is_disguised {
                    in_macro(&with_removed_elements(&call, rng), is_run_time, rng)
                } else {
                    call
                }
            });
            let item = format!("const _: () = {{ {constants} {call} }};");
            cases.push(Case {
                item,
                statements: format!("{constants} {run_time_call}"),
                holds,
                is_disguised,
            });
        }
    }
    Some(cases)
}

/// Asserts that just the cases that do not hold fail, with one first line in the build and at run
/// time.
fn judge(scratch: &Scratch, cases: &[Case]) {
    let (items, statements): (Vec<_>, Vec<_>) =
        cases.iter().map(|case| (case.item.clone(), case.statements.clone())).unzip();
    let outcomes =
        scratch.errors_by_line(&items).into_iter().zip(scratch.panics_by_line(&statements));
    let (mut report, mut out_of_steps) = (Vec::new(), 0);
    for (Case { item, statements, holds, is_disguised }, (error, panic)) in
        cases.iter().zip(outcomes)
    {
        let [built, ran] = [&error, &panic].map(|text| text.lines().next().unwrap_or_default());
        let built = built.trim_start_matches("error: ").trim_start_matches(CONST_PANIC);
        let lacks_steps = built.contains(OUT_OF_STEPS) && error.contains("`runtime_assert_prime!`");
        out_of_steps += usize::from(lacks_steps);
        let agrees = if *is_disguised { built.is_empty() == *holds } else { built == ran };
        if !agrees && !lacks_steps || ran.is_empty() != *holds {
            report.push(format!("must hold: {holds}\n{item}\n{statements}\n{built}\n{ran}"));
        }
    }
    assert!(report.is_empty(), "{}", report.join("\n\n"));
    assert!(4 * out_of_steps < cases.len(), "the build has left {out_of_steps} calls undecided");
}

#[test]
fn every_call_has_the_verdict_of_num_bigint() {
    let seed = std::env::var("STATIC_PRIME_SEED").map_or(1, |seed| seed.parse().unwrap());
    let rng = &mut support::rng(seed);
    let (fields, tiny, mut names) = (Field::pool(rng), Field::tiny(), 0..);
    let batches = BATCHES.map(|(count, has_tower)| {
        let scratch = Scratch::new(&format!("crossed{}", names.next().unwrap()));
        let draws = std::iter::repeat_with(|| {
            let fields = if has_tower && rng.random_ratio(1, 3) { &tiny[..] } else { &fields };
            draw(rng, &scratch, fields, has_tower)
        });
        let cases: Vec<_> = draws.flatten().take(count).flatten().collect();
        (scratch, cases)
    });
    std::thread::scope(|scope| {
        for (scratch, cases) in &batches {
            scope.spawn(|| judge(scratch, cases));
        }
    });
    let cases = batches.iter().flat_map(|(_, cases)| cases);
    let words: BTreeSet<_> = cases.flat_map(|case| case.item.split(is_apart)).collect();
    for entry in OPTIONS {
        assert!(words.contains(entry.name), "no call has `{}`", entry.name);
    }
}
