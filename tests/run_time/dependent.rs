//! Seeded wrong constants that other constants depend on, in the prime field and in an extension.
//! The right values are `num_bigint`'s.

use crate::advice::{Field, check, suggestions};
use crate::support::panics::panic_of;
use crate::support::rng;
use num_bigint::BigUint;

/// Asserts that an error does not tell the user to change the call, and returns it.
#[track_caller]
fn error_of(call: impl FnOnce()) -> Option<String> {
    let error = panic_of(call)?.message;
    assert!(!error.contains("only if"), "{error}");
    Some(error)
}

#[test]
fn the_first_of_two_dependent_constants_is_repaired_first() {
    let (rng, mut error_count) = (&mut rng(32), 0);
    for field in Field::all() {
        let five = BigUint::from(5u8);
        let (p, h) = (field.limbs(&field.p), field.raw(&five));
        let h_inv = field.limbs(&field.raw(&five.modinv(&field.p).unwrap()));
        let literal = field.limbs(&h);
        for wrong in field.mistakes(&five, rng).iter().filter(|wrong| **wrong != h) {
            let c = field.limbs(wrong);
            let errors = [
                error_of(|| check!(field, p, in_field = [c == 5, h_inv == 1 / c])),
                error_of(|| {
                    check!(field, p, in_integers = [c == literal], in_field = [h_inv == 1 / c]);
                }),
            ];
            for error in errors.map(Option::unwrap) {
                assert!(
                    error.starts_with("`c` ") && suggestions(&error).last() == Some(&h),
                    "{error}"
                );
                error_count += 1;
            }
            let error = error_of(|| check!(field, p, in_field = [h_inv == 1 / c, c == 5])).unwrap();
            assert!(error.contains("depends on `c`") || error.contains("by zero"), "{error}");
        }
    }
    assert!(error_count > 1000, "only {error_count} constants were wrong");
}

/// With x^2 = w, the coefficients of (3 + x)^3 are 27 + 9w and 27 + w.
#[test]
fn a_wrong_constant_of_an_extension_is_named() {
    let (rng, mut error_count) = (&mut rng(33), 0);
    for field in Field::all() {
        let (p, w) = (field.limbs(&field.p), field.non_residue());
        let cube = [(&w * 9u8 + 27u8) % &field.p, (&w + 27u8) % &field.p];
        let (right_w, right_c) = (field.raw(&w), cube.each_ref().map(|n| field.raw(n)));
        let error = |w: &BigUint, c: &[BigUint; 2]| {
            let (w, c) = (field.limbs(w), c.each_ref().map(|n| field.limbs(n)));
            error_of(|| {
                check!(
                    field,
                    p,
                    extension = [x.pow(2) == w],
                    in_field = [(coefficients = c) == (3 + x).pow(3)]
                );
            })
        };
        assert_eq!(error(&right_w, &right_c), None);
        for error in field.mistakes(&w, rng).iter().filter_map(|wrong| error(wrong, &right_c)) {
            assert!(error.contains("depends on `w` in `extension`"), "{error}");
            assert_eq!(error.contains("taken to be in Montgomery form"), field.is_montgomery);
            error_count += 1;
        }
        let spelled = right_c.each_ref().map(|n| {
            field.limbs(n).iter().map(|limb| format!("{limb:#010x}")).collect::<Vec<_>>().join(", ")
        });
        let [first, second] = cube.each_ref().map(|n| field.mistakes(n, rng));
        for (first, second) in first.into_iter().zip(second) {
            let one = [right_c[0].clone(), second.clone()];
            for error in [one, [first, second]].iter().filter_map(|wrong| error(&right_w, wrong)) {
                let suggestion = format!(" is [[{}], [{}]]", spelled[0], spelled[1]);
                let found =
                    if field.is_montgomery { "its value is " } else { "coefficients are [" };
                assert!(error.contains(found) && error.contains(&suggestion), "{error}");
                error_count += 1;
            }
        }
    }
    assert!(error_count > 2000, "only {error_count} constants were wrong");
}
