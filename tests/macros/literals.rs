use static_prime::{assert_prime, prime};

assert_prime!(3);
assert_prime!(226673591177742970257407);

#[test]
fn literals_come_back_unchanged() {
    const SMALL: [u16; 5] = [prime!(2), prime!(3), prime!(13), prime!(3613), prime!(7297)];
    const WIDE: u128 = prime!(226673591177742970257407);
    static P: u64 = prime!(2932031007403);
    assert_eq!(SMALL, [2, 3, 13, 3613, 7297]);
    assert_eq!((P, WIDE), (2932031007403, 226673591177742970257407));
    assert_eq!(
        [prime!(0xD), prime!(0o15), prime!(0b1101), prime!(1_3), prime!(013), prime!(13,)],
        [13; 6]
    );
    assert_eq!(prime!(0xFFFF_FFFF_0000_0001u64), 18446744069414584321);
}

#[test]
#[allow(clippy::unnecessary_cast)]
fn the_type_is_inferred_as_for_a_literal() {
    fn type_of<T>(_: T) -> &'static str {
        core::any::type_name::<T>()
    }
    let later = prime!(2932031007403);
    assert_eq!(type_of(later + 1u64), "u64");
    assert_eq!(type_of(prime!(7)), "i32");
    assert_eq!(type_of(prime!(251u8)), "u8");
    assert_eq!(type_of(prime!(7usize)), "usize");
    assert_eq!(type_of(prime!(2u64.pow(5u32) - 1)), "u64");
    assert_eq!(type_of(prime!((1 << 5u8) - 1)), "i32");
    assert_eq!(prime!(2932031007403) as u64, 2932031007403);
    assert_eq!(prime!(127), i8::MAX);
}

#[test]
fn works_in_types() {
    struct Zn<const M: u64>;
    struct Table<T>([T; prime!(251)]);
    fn modulus<const M: u64>(_: &Zn<M>) -> u64 {
        M
    }
    fn in_generic_code<T: Copy>(value: T) -> Table<T> {
        Table([value; prime!(251usize)])
    }
    assert_eq!(modulus(&Zn::<{ prime!(998244353) }>), 998244353);
    assert_eq!(in_generic_code(0u8).0.len(), 251);
}

#[test]
fn arithmetic_is_exact_with_rusts_precedence() {
    assert_eq!(prime!((1 << 64) - 59), u64::MAX - 58);
    assert_eq!(prime!(2u64.pow(64) - 2u64.pow(32) + 1), 0xFFFF_FFFF_0000_0001);
    assert_eq!(prime!((1 << 200) >> 199), 2);
    assert_eq!(prime!(1 << 2 + 1 | 3), 11);
    assert_eq!(prime!(2 + 3 * 5), 17);
    assert_eq!(prime!(20 - 4 - 3), 13);
    assert_eq!(prime!(3 - 10 + 14), 7);
    assert_eq!(prime!(15 / 2), 7);
    assert_eq!(prime!(-2.pow(2) + 11), 7);
    assert_eq!(prime!(10 + -7 / 2), 7);
    assert_eq!(prime!(8 + -7 % 3), 7);
    assert_eq!(prime!(11 + (-7 >> 1)), 7);
    assert_eq!(prime!(0xff & 0x10d | 1), 13);
    assert_eq!(prime!(4 - -3), 7);
}

#[test]
fn a_string_becomes_the_expected_type() {
    const M61: u64 = prime!("2^61 - 1");
    const TOWER: u32 = prime!("2**2**4 + 1");
    const WAGSTAFF: u128 = prime!("(2^127 + 1) / 3");
    const TYPESET: u32 = prime!("7 × 17 · 2^23 + 2 \u{2212} 1");
    const TEXT: &str = prime!("2^255 - 19");
    const SIGNED: [u8; 2] = [prime!("+17"), prime!(" +0x11")];
    assert_eq!((M61, TOWER, TYPESET), ((1 << 61) - 1, 65537, 998244353));
    assert_eq!(WAGSTAFF, 56713727820156410577229101238628035243);
    assert_eq!(TEXT, "2^255 - 19");
    assert_eq!(SIGNED, [17; 2]);
}

#[test]
fn a_suffixed_literal_is_a_pattern() {
    let is_fermat = |n: u32| matches!(n, prime!(65537u32) | prime!((1u32 << 8) + 1));
    assert_eq!([65537, 257, 7].map(is_fermat), [true, true, false]);
}

#[test]
fn strings_take_every_radix_and_come_in_pieces() {
    const RADIXES: [u8; 3] = [prime!("0b1101"), prime!("0o15"), prime!("0b10^3 + 0o5")];
    const HEX: &str = prime!(hex = "ffffffff " /* the high half */ "00000001");
    const NUMBER: u64 = prime!("0xffffffff" "00000001");
    macro_rules! pieces {
        ($($piece:literal)+) => { prime!(dec = $($piece)+) };
    }
    assert_eq!((RADIXES, HEX, NUMBER), ([13; 3], "ffffffff 00000001", 0xffff_ffff_0000_0001));
    assert_eq!(pieces!("65" "537"), "65537");
}

#[test]
#[allow(clippy::unnecessary_cast)]
#[forbid(unreachable_code)]
fn a_literal_stands_wherever_a_plain_one_does() {
    fn generic<T>(_: T) -> (usize, u64) {
        ([0u8; prime!(251usize)].len(), prime!(2932031007403))
    }
    let borrowed: (&'static u64, &'static u64, &'static [u16]) =
        (&prime!(2932031007403), &prime!("2^61 - 1"), &static_prime::primes!(250..260));
    assert_eq!(borrowed, (&2932031007403, &2305843009213693951, &[251, 257][..]));
    assert_eq!((prime!(3221225473) as u64, [0u8; prime!(257)].len()), (3221225473, 257));
    assert_eq!(generic(()), (251, 2932031007403));
}
