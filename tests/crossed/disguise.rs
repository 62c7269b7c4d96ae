//! Changes to a call that Rust says make no difference.

use crate::is_apart;
use rand::RngExt;
use rand::rngs::StdRng;
use rand::seq::SliceRandom;

/// The index of the generated loops, and variables that expansions define.
const OUR_NAMES: [&str; 12] = [
    "i",
    "__operand",
    "__operands",
    "__checker",
    "__index",
    "__value",
    "__option0",
    "__untyped",
    "__given",
    "__probe",
    "__count0",
    "__lost",
];

/// The second predicate is unstable, and rustc never gets to it.
const REMOVED_ELEMENT: &str = r#"#[cfg(any())] #[cfg(sanitize="address")] 4, "#;

/// Gives some written lists of a call an element that is configured out, and that would make any
/// claim false.
pub fn with_removed_elements(call: &str, rng: &mut StdRng) -> String {
    let (mut changed, mut rest) = (String::new(), call);
    for piece in call.split_inclusive('[') {
        changed += piece;
        rest = &rest[piece.len()..];
        // An entry of `extension` takes no attribute, and `[p; 2]` has no list of elements.
        let is_repeated = rest.split([']', ',']).next().is_some_and(|first| first.contains(';'));
        if piece.ends_with("= [")
            && !piece.ends_with("extension = [")
            && !is_repeated
            && rng.random()
        {
            let is_equation = piece.ends_with("in_field = [") || piece.ends_with("in_integers = [");
            changed += if is_equation { "#[cfg(any())] 0 == 1, " } else { REMOVED_ELEMENT };
        }
    }
    changed
}

/// Moves a call into a `macro_rules!`, which takes each named constant as an expression. At run
/// time it takes them from variables that have our names.
pub fn in_macro(call: &str, is_run_time: bool, rng: &mut StdRng) -> String {
    let (mut body, mut constants) = (String::new(), Vec::new());
    for piece in call.split_inclusive(is_apart) {
        let word = piece.trim_end_matches(is_apart);
        if word == "ZERO" || word.strip_prefix('C').is_some_and(|it| it.parse::<u32>().is_ok()) {
            body.push('$');
            constants.extend((!constants.contains(&word)).then_some(word));
        }
        body += piece;
    }
    constants.shuffle(rng);
    let parameters: Vec<_> = constants.iter().map(|name| format!("${name}:expr")).collect();
    let (mut variables, mut arguments) = (Vec::new(), constants.clone());
    for (argument, name) in arguments.iter_mut().zip(OUR_NAMES).filter(|_| is_run_time) {
        variables.push(format!("let {name} = {};", std::mem::replace(argument, name)));
    }
    let variables = variables.concat();
    let parameters = parameters.join(", ");
    let arguments = arguments.join(", ");
    format!(
        "{variables} macro_rules! wrapper {{ ({parameters}) => {{ {body} }}; }} wrapper!({arguments});"
    )
}
