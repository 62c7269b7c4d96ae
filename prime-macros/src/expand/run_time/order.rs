//! When an equation is evaluated, if an option is written after it.
//!
//! The claims are checked in the order of the core's table, which has the equations after the
//! options. So there are three times for an equation:
//!
//! | Time | If a later option | The equation is evaluated | Its temporaries end |
//! |---|---|---|---|
//! | *late* | is absent, a literal, a name or a field | at its check | there |
//! | *ahead* | is any other value without a call, such as `t[0]` | and checked where it is written; a failure is held back | there |
//! | *early* | runs the user's code, which may leave the call | where it is written, and checked late | with the call |
//!
//! For `in_field = [n? == 2], generator = t[0]`, the expansion has these steps:
//!
//! ```text
//! check_ahead(Prime, &mut __held);
//! match (n?,) { .. => check_ahead(InField, &mut __held) }
//! match (t[0],) { .. => { raise_held(Prime); require(Generator); raise_held(InField); } }
//! ```

use crate::parse::CallOption;
use crate::rust::Expression;
use static_prime_core::__private::check::{Key, ValueKind};

/// The times of the equations of a call, by their positions.
pub struct Order {
    /// The position of the last option whose value must be evaluated after an equation before it.
    early_until: usize,
    ahead: Vec<usize>,
}

impl Order {
    /// The order for these options and equations, which are in the order written.
    pub fn new(written: &[&CallOption]) -> Self {
        let early_until = early_until(written);
        let is_inert = |it: &CallOption| it.value.expressions().iter().all(|it| it.is_inert());
        let waits =
            |it: &&&CallOption| !is_listed(it) && !is_read_by_equations(it) && !is_inert(it);
        let end = written.iter().rfind(waits).map_or(0, |option| option.position);
        let mut in_loops = Vec::<&Expression>::new();
        let mut ahead = Vec::new();
        // The equations after the last one with an effect can stay late.
        let mut needed = 0;
        for equation in written.iter().filter(|it| is_listed(it) && it.position < end) {
            let values = equation.value.expressions();
            // A loop is always checked late, so an equation that could affect one stays behind it.
            let may_affect = |looped: &&Expression| {
                let shares_name = |it: &&Expression| it.facts().may_share_name_with(looped.facts());
                looped.facts().runs_code
                    || values.iter().any(|it| it.facts().runs_code && shares_name(it))
            };
            if equation.equation().is_some_and(|it| it.within.is_some()) {
                in_loops.extend(&values);
            } else if equation.position >= early_until {
                if !is_inert(equation) && in_loops.iter().any(may_affect) {
                    break;
                }
                ahead.push(equation.position);
                needed = if is_inert(equation) { needed } else { ahead.len() };
            }
        }
        ahead.truncate(needed);
        Self { early_until, ahead }
    }

    pub fn is_early(&self, equation: &CallOption) -> bool {
        equation.position < self.early_until
    }

    /// Whether this claim is checked ahead. With an equation, so are the claims that it rests on.
    pub fn is_ahead(&self, claim: &CallOption) -> bool {
        match claim.key {
            Key::Prime | Key::Extension => !self.ahead.is_empty(),
            _ => is_listed(claim) && self.ahead.contains(&claim.position),
        }
    }

    /// Whether this must be evaluated before the first equation that is checked ahead.
    pub fn precedes_checks(&self, option: &CallOption) -> bool {
        is_read_by_equations(option) || self.ahead.first().is_none_or(|&it| option.position < it)
    }
}

fn early_until(written: &[&CallOption]) -> usize {
    let mut in_equations = Vec::new();
    let mut position = 0;
    for option in written.iter().filter(|option| option.key != Key::Read) {
        let values = option.value.expressions();
        if is_listed(option) {
            in_equations.extend(values);
        } else if values.iter().any(|it| in_equations.iter().any(|earlier| it.must_follow(earlier)))
        {
            position = option.position;
        }
    }
    position
}

/// Whether this is an equation of `in_field` or `in_integers`.
pub fn is_listed(given: &CallOption) -> bool {
    given.key.spec().kind == ValueKind::Equations
}

/// Whether an equation cannot be checked without this option. `limb_bits` and `read` are no inputs
/// of its check, but say how the operand and the values are converted.
fn is_read_by_equations(option: &CallOption) -> bool {
    let is_input = Key::InField.spec().inputs.is_some_and(|inputs| inputs.contains(&option.key));
    (is_input && !is_listed(option)) || matches!(option.key, Key::LimbBits | Key::Read)
}
