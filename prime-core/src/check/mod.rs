//! What the macros check, written once for both evaluators. A call is a list of claims: the macro
//! decides those whose inputs it can see, and emits a const evaluation for each of the others.

/// Returns the failure, if there is one: `?` is not available in a `const fn`.
macro_rules! require {
    ($check:expr) => {
        if let Some(failure) = $check {
            return Some(failure);
        }
    };
}

/// As `with_ring!` for a `Natural`, and in a flat ring if `$interpreted` and one holds it.
#[cfg(any(test, feature = "flat-rings"))]
macro_rules! with_fastest_ring {
    ($interpreted:expr, $n:expr, |$ring:ident, $Int:ident| $body:expr) => {{
        use $crate::arith::Limbs;
        use $crate::arith::flat_ring::{FlatRing5, FlatRing7, FlatRing9};
        let (limbs, bits) = ($n.as_le_limbs(), $n.bits());
        if !$interpreted || bits <= u128::BITS || bits > FlatRing9::MAX_BITS {
            with_ring!(limbs, |$ring, $Int| $body)
        } else if bits <= FlatRing5::MAX_BITS {
            type $Int = Limbs<5>;
            with_ring!(@ limbs, FlatRing5, $ring, $Int, $body)
        } else if bits <= FlatRing7::MAX_BITS {
            type $Int = Limbs<7>;
            with_ring!(@ limbs, FlatRing7, $ring, $Int, $body)
        } else {
            type $Int = Limbs<9>;
            with_ring!(@ limbs, FlatRing9, $ring, $Int, $body)
        }
    }};
}

#[cfg(not(any(test, feature = "flat-rings")))]
macro_rules! with_fastest_ring {
    ($interpreted:expr, $n:expr, |$ring:ident, $Int:ident| $body:expr) => {
        with_ring!($n.as_le_limbs(), |$ring, $Int| $body)
    };
}

pub(crate) mod factor_list;
pub(crate) mod failure;
pub(crate) mod modulus;
mod options;
mod primality;
pub(crate) mod setup;
pub(crate) mod stage;
pub(crate) mod table;
#[cfg(test)]
mod tests;
