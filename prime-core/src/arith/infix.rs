//! Formulas in a ring, for the inner loops of factoring. On one limb they make no call, so that
//! whole tables of factorizations fit the step limit of const evaluation.

/// Stamps an algorithm out for each ring, with the `$how` for [`infix!`] in front.
macro_rules! for_each_ring_with_infix {
    ($algorithm:ident) => {
        $algorithm!(in_ring64 [] $crate::arith::Ring64, $crate::arith::Word64);
        $algorithm!(called [] $crate::arith::Ring128, $crate::arith::Word128);
        $algorithm!(called [const L: usize] $crate::arith::WideRing<L>, $crate::arith::Limbs<L>);
    };
}

macro_rules! called {
    ($call:expr) => {
        $call
    };
}

/// Evaluates `a + b`, `a - b`, `a * b`, `a ^ 2` or `a ^ 2 - c` in the ring. An operand is a
/// variable, or such a formula in parentheses.
macro_rules! infix {
    ($how:ident $ring:ident: $a:ident) => { $a };
    ($how:ident $ring:ident: ($($formula:tt)+)) => { infix!($how $ring: $($formula)+) };
    ($how:ident $ring:ident: $a:tt + $b:tt) => { infix!(@ $how $ring.add(a = $a, b = $b)) };
    ($how:ident $ring:ident: $a:tt - $b:tt) => { infix!(@ $how $ring.sub(a = $a, b = $b)) };
    ($how:ident $ring:ident: $a:tt * $b:tt) => { infix!(@ $how $ring.mul(a = $a, b = $b)) };
    ($how:ident $ring:ident: $a:tt ^ 2) => { infix!(@ $how $ring.square(a = $a)) };
    ($how:ident $ring:ident: $a:tt ^ 2 - $c:tt) => {
        infix!(@ $how $ring.square_sub(a = $a, c = $c))
    };
    (@ $how:ident $ring:ident.$operation:ident($($name:ident = $operand:tt),+)) => {{
        $(let $name = infix!($how $ring: $operand);)+
        $how!($ring.$operation($($name),+))
    }};
}
