//! The hardest inputs of the `const fn`s. Each would trip `long_running_const_eval` if it took too
//! many steps.

use static_prime::*;

#[test]
fn hardest_inputs_fit_const_evaluation() {
    const SEMIPRIME: Option<Factorization<u64>> = factorize_u64(4294967291 * 4294967279);
    const SQUARE: Option<Factorization<u64>> = factorize_u64(4294967291 * 4294967291);
    // Two primes of 32 bits that rho is slowest to find. Its short walk gives up, and curves go on.
    const BEYOND_RHO: Option<Factorization<u64>> = factorize_u64(4294266131 * 4294919813);
    // The widest gap below 2^64 (OEIS A002386).
    const AFTER_GAP: Option<u64> = next_prime_u64(18361375334787046697);
    const BEFORE_GAP: Option<u64> = prev_prime_u64(18361375334787046697 + 1550);
    // From PARI/GP.
    const WIDE_GAP: Option<u128> = next_prime_u128(170298862402052630418949556801065584101);
    // From PARI/GP; p-1 is twice a product of two 31-bit primes.
    const ROOT: Option<u64> = primitive_root_u64(8588965464781034759);
    // A prime of 36 bits times one of 89.
    const WIDE: Option<Factorization<u128>> = factorize_u128(68719476731 * ((1 << 89) - 1));
    const GRH: bool = blocks::miller_grh(u64::MAX as u128 - 58);
    assert_eq!(SEMIPRIME.unwrap().as_slice(), [(4294967279, 1), (4294967291, 1)]);
    assert_eq!(WIDE.unwrap().as_slice()[0], (68719476731, 1));
    assert_eq!(SQUARE.unwrap().as_slice(), [(4294967291, 2)]);
    assert_eq!(BEYOND_RHO.unwrap().as_slice(), [(4294266131, 1), (4294919813, 1)]);
    assert_eq!(
        (BEFORE_GAP, AFTER_GAP),
        (Some(18361375334787046697), Some(18361375334787046697 + 1550))
    );
    assert_eq!(WIDE_GAP, Some(170298862402052630418949556801065584101 + 902));
    assert_eq!((ROOT, GRH), (Some(67), true));
}

/// The search for a root grows with the square of the two-adicity. Each number has the highest
/// order that a square can have, and its root is from PARI/GP.
#[test]
fn the_slowest_square_roots_fit_const_evaluation() {
    const ROOTS: [Option<u128>; 4] = [
        sqrt_mod_u128(11592955829257330510718840815938525629, (51 << 119) + 1),
        sqrt_mod_u128(6201061136057533374581414017730034814, (51 << 119) + 1),
        sqrt_mod_u128(25893042077479304059640494853061130217, (81 << 121) + 1),
        sqrt_mod_u128(159165185184660326616808826381623379976, (81 << 121) + 1),
    ];
    let expected = [
        13595428321440934810431804163013517176,
        7806525916077739483284451518808771215,
        3717581284308914846080467816340474515,
        79441691689940472879366357200886006142,
    ];
    assert_eq!(ROOTS, expected.map(Some));
}
