//! The syntax of equations. The values are small enough to check by eye, or from PARI/GP.

use static_prime::{assert_prime, prime, prime_limbs};

assert_prime!(
    17,
    in_field =
        [1 / 2 == 9, 3.pow(-1) == 6, -1 == 16, 2.pow(p - 1) == 1, p == 0, "2^5" == (hex = "0f"),],
    in_integers = [
        p / 2 == 8,
        -p % 5 == -2,
        1 << 70 > p,
        (p | 2) & 3 >= 3,
        for i in 2..p {
            p % i != 0
        }
    ],
);

#[test]
fn a_leaf_is_any_expression() {
    struct Fp([u32; 1]);
    struct Pair<const A: u32, const B: u32>;
    impl<const A: u32, const B: u32> Pair<A, B> {
        const SUM: u32 = A + B;
    }
    const fn square(n: usize) -> usize {
        n * n
    }
    macro_rules! four {
        () => {
            4
        };
    }
    const P: Fp = Fp([17]);
    const NINE: Fp = Fp([9]);
    const MINUS_ONE: i8 = -1;
    const HEX: &str = "10";
    const TABLE: [[u8; 2]; 2] = [[0, 1], [0, 2]];
    let checked = prime!(
        le_limbs = P.0,
        in_field = [
            NINE.0 == 1 / 2,
            NINE.0.pow(2).pow(2) == MINUS_ONE,
            [9] * Pair::<1, 1>::SUM == <Pair<0, 1>>::SUM,
            (hex = HEX) == four!().pow(2),
            -MINUS_ONE as u8 + { 6 ^ 4 } == { if MINUS_ONE < 0 { 3 } else { 4 } },
            for i in 1..=TABLE.len() { (be_bytes = TABLE[i - 1]) == i, square(i) == i.pow(2) },
        ],
        in_integers = [MINUS_ONE as u8 < p * p, u128::MAX + 1 == 1 << 128, (NINE.0) < p],
    );
    assert_eq!(checked, P.0);
}

/// Modulo 3329, R = 2^16 is 2285 and 2R is 1241.
#[test]
fn montgomery_form_is_for_named_values_and_arrays() {
    const Q: i16 = 3329;
    const TWO: i16 = 1241;
    const THREE: u8 = 3;
    let checked = prime!(
        Q,
        montgomery,
        in_field = [
            TWO == 2,
            TWO.pow(THREE) == 8,
            TWO + plain(THREE * THREE) == 11,
            (be_bytes = [0x08, 0xed]) == 1
        ],
        in_integers = [TWO == 1241],
    );
    assert_eq!(
        (checked, prime_limbs!(3329, montgomery, radix_bits = 16, in_field = [TWO == 2])),
        (Q, [3329])
    );
}

#[test]
fn p_is_each_element_and_may_be_generic() {
    fn inverse_of_two<const M: u64, const HALF: u64>() -> u64 {
        prime!(M, in_field = [HALF == 1 / 2])
    }
    const ALL: [u16; 3] = [5, 11, 17];
    assert_eq!(inverse_of_two::<13, 7>(), 13);
    assert_eq!(
        prime!(
            each = ALL,
            in_integers = [p % 3 == 2],
            in_field = [for i in 1..4 {
                i.pow(p) == i
            }]
        ),
        ALL
    );
    assert_eq!(prime!(each = [5, 11, 17], in_integers = [p % ALL.len() == 2]), ALL);
}

#[test]
fn equations_come_through_other_macros() {
    macro_rules! forward {
        ($($equation:expr),+; $sum:expr) => {
            prime!(17, in_field = [$($equation,)+ 2 * $sum == 8, $sum.pow(2) == -1])
        };
    }
    const THREE: u8 = 3;
    assert_eq!(forward!(THREE == 20, THREE.pow(8) != 1; 1 + THREE), 17);
}
