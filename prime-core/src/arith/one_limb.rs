//! The operations that are the same in both rings of one limb, whatever their radix. They are
//! macros, because a call would cost const evaluation a step.

/// `a - b` modulo `n`, for `a < n` and `b <= n`.
macro_rules! word_sub {
    ($a:expr, $b:expr, $n:expr) => {{
        let (a, b): (u64, u64) = ($a, $b);
        let difference = wrapping_sub!(a, b);
        if a < b { (difference as u128 + $n as u128) as u64 } else { difference }
    }};
}

/// A method of such a ring or of its `Word64`, without the call.
macro_rules! on_one_limb {
    ($ring:ident.sub($a:ident, $b:ident)) => {
        $crate::arith::Word64(word_sub!($a.0, $b.0, $ring.modulus.0))
    };
    ($ring:ident.add($a:ident, $b:ident)) => {
        $crate::arith::Word64(word_sub!($a.0, $ring.modulus.0 - $b.0, $ring.modulus.0))
    };
    ($a:ident.equals($b:expr)) => {
        $a.0 == $b.0
    };
    ($a:ident.bit($index:ident)) => {
        ($a.0 >> $index) & 1 == 1
    };
}
