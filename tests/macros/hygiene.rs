use static_prime::{assert_prime, prime};

#[no_implicit_prelude]
#[allow(dead_code, non_camel_case_types, non_upper_case_globals)]
mod bare {
    // Nothing that an expansion uses may come from the caller's scope.
    struct u128;
    struct u8;
    struct str;
    struct Some;
    struct None;
    mod core {}
    const value: u32 = 13;
    const LIMBS: [u32; 2] = [13, 0];
    const HEX: &::core::primitive::str = "d";

    ::static_prime::assert_prime!(value, bits = 4, generator = 2, factors = [2, 3]);
    ::static_prime::assert_prime!(le_limbs = LIMBS);
    ::static_prime::assert_prime!(hex = HEX);
    pub const ALL: [u32; 3] =
        [::static_prime::prime!(13), ::static_prime::prime!(value), ::static_prime::prime!("13")];
    pub const AS_LIMBS: [u64; 1] = ::static_prime::prime_limbs!(value);
}

#[test]
fn needs_nothing_in_scope() {
    assert_eq!((bare::ALL, bare::AS_LIMBS), ([13; 3], [13]));
}

#[test]
fn sees_through_other_macros() {
    macro_rules! literal {
        ($n:literal) => {
            prime!($n)
        };
    }
    macro_rules! twice_plus_one {
        ($n:expr) => {
            prime!(2 * $n + 1)
        };
    }
    macro_rules! forward {
        ($($argument:expr),+) => { assert_prime!($($argument),+); };
    }
    macro_rules! field {
        ($hex:literal, [$($limb:literal),+], $bits:expr) => {
            assert_prime!(hex = $hex, bits = $bits);
            assert_prime!(le_limbs = [$($limb),+], bits = $bits);
        };
    }
    macro_rules! nested {
        ($n:expr, $type:ty, $trait:path) => {
            prime!({ 2 * $n } + $n.pow(2) + <$type as $trait>::OFFSET)
        };
    }
    trait Offset<T> {
        const OFFSET: u32 = 2;
    }
    impl Offset<u8> for Option<u8> {}
    type Same<T, Unused = ()> = <(T, Unused) as First>::Type;
    trait First {
        type Type;
    }
    impl<T, Unused> First for (T, Unused) {
        type Type = T;
    }
    macro_rules! in_another_macro {
        ($n:expr) => {
            prime!(same!(2 * $n) + 1)
        };
    }
    macro_rules! same {
        ($n:expr) => {
            $n
        };
    }
    const FOUR: u32 = 4;
    assert_eq!(in_another_macro!(1 + FOUR), 11);
    forward!((1 << 255) - 19, bits = 255);
    forward!(hex = "17", safe);
    field!("1 0000 0000 0000 000d", [13, 1], 64 + 1);
    assert_eq!(literal!(2932031007403), 2932031007403u64);
    assert_eq!(twice_plus_one!(1 + 4), 11);
    assert_eq!(twice_plus_one!(1 + FOUR), 11);
    assert_eq!(twice_plus_one!(1 + FOUR as Same<u64>), 11);
    assert_eq!(prime!(3 + FOUR as Same<u64, u8>, safe), 7);
    assert_eq!(nested!(1 + FOUR, Option<u8>, Offset<u8>), 37);
}

// This builds only if the macro can tell from the spans that `i` is the index, and so decides the
// loop itself. 30 of these powers would exceed the limit on const evaluation.
assert_prime!(
    "2^521 - 1",
    in_field = [for i in 1..100 {
        i.pow(p - 2) * i == 1
    }]
);
