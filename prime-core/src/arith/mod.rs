//! Integer and modular arithmetic.
//!
//! A `const fn` cannot call trait methods, so the integer types ([`Word64`], [`Word128`],
//! [`Limbs`]) share one set of method names, and so do the rings of residues modulo an odd
//! number. An algorithm is written once against those names, and [`for_each_ring`] stamps it out.
//!
//! [`Ring32`] has no integer type of its own, and only the methods that powers need. So only those,
//! square roots and the strong round are stamped out for it.
//!
//! Every ring has the fields `modulus` and `one`, and these methods. Residues are in Montgomery
//! form and always below the modulus, so equal residues have equal bits.
//!
//! | Method | Result |
//! |---|---|
//! | `enter(x)`, `leave(a)` | into and out of Montgomery form |
//! | `start_power_of_two(e)` | 2 to the power of the top bits of `e`, and how many bits are left |
//! | `add(a, b)`, `sub(a, b)`, `mul(a, b)`, `square(a)` | the ring operations |
//! | `mul_sub(a, b, c)`, `square_sub(a, c)` | `ab - c`, `a^2 - c` |
//! | `square_doubling(a, double)` | `a^2`, or `2a^2` if `double` |
//!
//! There are five loops for a power:
//!
//! | Loop | Serves | Why it is not one of the others |
//! |---|---|---|
//! | `pow_each` | any base in any ring | A window of four bits takes the fewest products, and several bases run in lockstep. |
//! | `power_of_two` | base 2 in any ring | Doubling takes no product. Baillie-PSW on one limb writes this loop out, to run the Lucas test beside it. |
//! | `pow_small_bases` | the exact test above 2^64 | Its bases are so small, and its modulus so short, that most reductions are left out. |
//! | `power_from_lowest_bit!` | `pow_mod_*` on one limb, and modulo a power of two | Its squarings do not wait for the other products, and it has no branch. |
//! | `plain_pow` | short exponents, and const evaluation | It needs no ring, and skips the division for a zero bit. Without that branch it takes up to a quarter longer. |

/// The full product of the low 64 bits of two integers.
///
/// A macro, because a call costs more than the product does in const evaluation and in the
/// unoptimized procedural macros. Two more 64-bit terms can be added without overflow.
macro_rules! wide_mul {
    ($a:expr, $b:expr) => {{ ($a as u64 as u128) * ($b as u64 as u128) }};
}

/// The full product of two `u128`, as `(high, middle, low)`. `high` is its upper half, and the low
/// 64 bits of `middle` and of `low` are the two limbs of its lower half.
macro_rules! full_mul_128 {
    ($a:expr, $b:expr) => {{
        let (a_high, b_high) = ($a >> 64, $b >> 64);
        let low = wide_mul!($a, $b);
        let left = wide_mul!(a_high, $b) + (low >> 64);
        let middle = wide_mul!($a, b_high) + left as u64 as u128;
        (a_high * b_high + (left >> 64) + (middle >> 64), middle, low)
    }};
}

/// `wrapping_sub` on `u64`, without the call.
macro_rules! wrapping_sub {
    ($a:expr, $b:expr) => {{ ($a as i128 - $b as i128) as u64 }};
}

/// `for index in 0..count`, which a `const fn` does not have.
macro_rules! const_for {
    ($index:ident < $count:expr => $body:expr) => {{
        let mut $index = 0;
        while $index < $count {
            $body;
            $index += 1;
        }
    }};
}

/// Calls `$algorithm!([generics] Ring, Integer)` for every ring.
macro_rules! for_each_ring {
    ($algorithm:ident) => {
        $algorithm!([] $crate::arith::Ring64, $crate::arith::Word64);
        $algorithm!([] $crate::arith::Ring128, $crate::arith::Word128);
        $algorithm!([const L: usize] $crate::arith::WideRing<L>, $crate::arith::Limbs<L>);
    };
}

/// Stamps an algorithm out for each ring, and for the one that only const evaluation uses.
macro_rules! for_each_ring_and_flat {
    ($algorithm:ident) => {
        for_each_ring!($algorithm);
        #[cfg(any(test, feature = "flat-rings"))]
        $algorithm!([] $crate::arith::flat_ring::FlatRing,
            $crate::arith::Limbs<{ $crate::arith::flat_ring::MAX_DIGITS }>);
    };
}

/// Evaluates `$body` with `$Ring` and `$Int` as the narrowest types that hold `$len` limbs.
///
/// This compiles `$body` six times. A `const fn` that reaches it is `#[inline]`, so that only the
/// programs that call it at run time pay for that.
macro_rules! with_width {
    ($len:expr, |$Ring:ident, $Int:ident| $body:expr) => {{
        use $crate::arith::limbs::MAX_LIMBS;
        use $crate::arith::{Limbs, Ring64, Ring128, WideRing, Word64, Word128};
        match $len {
            0..=1 => with_width!(@ $Ring = Ring64, $Int = Word64, $body),
            2 => with_width!(@ $Ring = Ring128, $Int = Word128, $body),
            3..=4 => with_width!(@ $Ring = WideRing<4>, $Int = Limbs<4>, $body),
            5..=16 => with_width!(@ $Ring = WideRing<16>, $Int = Limbs<16>, $body),
            17..=48 => with_width!(@ $Ring = WideRing<48>, $Int = Limbs<48>, $body),
            _ => with_width!(@ $Ring = WideRing<MAX_LIMBS>, $Int = Limbs<MAX_LIMBS>, $body),
        }
    }};
    (@ $Ring:ident = $ring:ty, $Int:ident = $int:ty, $body:expr) => {{
        #[allow(dead_code)]
        type $Ring = $ring;
        #[allow(dead_code)]
        type $Int = $int;
        $body
    }};
}

/// Evaluates `$body` in the narrowest ring that holds the odd modulus `$limbs`, which has no
/// leading zero limbs. `$Int` names that ring's integer type.
macro_rules! with_ring {
    ($limbs:expr, |$ring:ident, $Int:ident| $body:expr) => {{
        let limbs: &[u64] = $limbs;
        with_width!(limbs.len(), |Ring, $Int| with_ring!(@ limbs, Ring, $ring, $Int, $body))
    }};
    (@ $limbs:ident, $Ring:ident, $ring:ident, $Int:ident, $body:expr) => {{
        let $ring = $Ring::new($Int::from_limbs($limbs));
        $body
    }};
}

/// Runs code in the ring of a `Natural`, which is the flat one if `$interpreted` and that holds it.
#[cfg(any(test, feature = "flat-rings"))]
macro_rules! with_fastest_ring {
    ($interpreted:expr, $n:expr, |$ring:ident, $Int:ident| $body:expr) => {{
        use $crate::arith::Limbs;
        use $crate::arith::flat_ring::{FlatRing, MAX_DIGITS};
        let (limbs, bits) = ($n.as_le_limbs(), $n.bits());
        if !$interpreted || bits <= u128::BITS || bits > FlatRing::MAX_BITS {
            with_ring!(limbs, |$ring, $Int| $body)
        } else {
            type $Int = Limbs<MAX_DIGITS>;
            with_ring!(@ limbs, FlatRing, $ring, $Int, $body)
        }
    }};
}

#[cfg(not(any(test, feature = "flat-rings")))]
macro_rules! with_fastest_ring {
    ($interpreted:expr, $n:expr, |$ring:ident, $Int:ident| $body:expr) => {
        with_ring!($n.as_le_limbs(), |$ring, $Int| $body)
    };
}

#[cfg(any(test, feature = "flat-rings"))]
#[macro_use]
mod flat_kernel;
#[cfg(any(test, feature = "flat-rings"))]
pub(crate) mod flat_ring;
#[macro_use]
mod infix;
pub(crate) mod inverse;
pub(crate) mod jacobi;
pub(crate) mod limbs;
pub(crate) mod mul_mod;
#[macro_use]
mod one_limb;
pub(crate) mod ring128;
#[macro_use]
pub(crate) mod ring64;
#[macro_use]
pub(crate) mod ring32;
// The powers of words write out the macros of the rings above.
pub(crate) mod pow_mod;
pub(crate) mod power;
pub(crate) mod slice;
mod square_root;
#[cfg(test)]
mod tests;
pub(crate) mod wide_ring;
pub(crate) mod word;

pub(crate) use limbs::Limbs;
pub(crate) use ring32::Ring32;
pub(crate) use ring64::Ring64;
pub(crate) use ring128::Ring128;
pub(crate) use wide_ring::WideRing;
pub(crate) use word::{Word64, Word128};
