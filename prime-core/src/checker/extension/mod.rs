//! Towers of extension fields, on arithmetic modulo p that counts its steps.
//!
//! An element is one `Natural` that holds its coefficients over the prime field side by side, each
//! in as many limbs as p has. So an element of a lower field is the same number in every field
//! above.

/// Calls an operation of a `Field`. Without a tower that takes const evaluation no further step.
macro_rules! in_field {
    ($field:ident.$operation:ident($($argument:expr),+)) => {
        if $field.tower.height == 0 {
            $field.arith.$operation($($argument),+)
        } else {
            $field.$operation($($argument),+)
        }
    };
}

pub(crate) mod field;
mod linear;
#[cfg(test)]
mod tests;
pub(crate) mod tower;
