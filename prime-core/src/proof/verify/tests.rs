use super::Condition::*;
use super::*;
use crate::Certificate;
use std::format;

fn verdict(text: &str) -> Result<(), (usize, Condition)> {
    text.parse::<Certificate>().unwrap().verify().map_err(|error| (error.step, error.condition))
}

/// The last two steps of PARI/GP's `primecert(2^127 - 1)`.
const FIRST: &str = "[4511697245836234712605197733, -103300761668182, 206599692, 0, \
    [2028653280926922362829473336, 351806756186690237552618680]]";
const SECOND: &str = "[21837870144725762773, -277408667, 408201703, 0, \
    [562706585515371056, 10173121340883365254]]";

#[test]
fn accepts_true_certificates() {
    // PARI/GP counts 1047 = 3 * 349 points on this curve.
    assert_eq!(verdict("[[1009, -37, 3, 2, [795, 113]]]"), Ok(()));
    assert_eq!(verdict("[[1009, -37, 3, -1007, [1804, -113]]]"), Ok(()));
    assert_eq!(verdict(&format!("[{FIRST}, {SECOND}]")), Ok(()));
    assert_eq!(verdict("18446744073709551557"), Ok(()));
}

#[test]
fn each_condition_has_a_certificate_that_breaks_it() {
    for (text, condition) in [
        ("91", BareIsPrime),
        ("1", BareIsPrime),
        ("[[0, 0, 1, 2, [795, 113]]]", CoprimeToSix),
        ("[[1, -1, 1, 2, [795, 113]]]", CoprimeToSix),
        ("[[1010, -36, 3, 2, [795, 113]]]", CoprimeToSix),
        ("[[1011, -35, 3, 2, [795, 113]]]", CoprimeToSix),
        ("[[1009, -64, 6, 2, [795, 113]]]", TraceInRange),
        ("[[1369, 74, 1, 2, [795, 113]]]", TraceInRange),
        ("[[1009, -37, 2, 2, [795, 113]]]", CofactorDivides),
        ("[[1009, -37, 0, 2, [795, 113]]]", CofactorDivides),
        ("[[1009, -37, -3, 2, [795, 113]]]", CofactorDivides),
        ("[[1009, -37, 349, 2, [795, 113]]]", OrderIsLarge),
        // q = 43, and (1009^(1/4) + 1)^2 = 44.04.
        ("[[1009, 21, 23, 2, [795, 113]]]", OrderIsLarge),
        (&format!("[{FIRST}, {FIRST}]"), OrderIsNext),
        (&format!("[{FIRST}]"), LastIsSmall),
        ("[[1009, -37, 1, 2, [795, 113]]]", LastIsPrime),
        // Both bounds just hold: 63^2 < 4036, and q = 45.
        ("[[1009, -63, 1, 2, [795, 113]]]", LastIsPrime),
        ("[[1009, 20, 22, 2, [795, 113]]]", LastIsPrime),
        // A cusp, and the node y^2 = x^3 - 3x + 2.
        ("[[1009, -37, 3, 0, [1, 1]]]", Nonsingular),
        ("[[1009, -37, 3, -3, [2, 2]]]", Nonsingular),
        ("[[1009, -37, 3, -3, [7, 18]]]", Nonsingular),
        // The same node modulo 1009, though not over the integers.
        ("[[1009, -37, 3, 1006, [2, 2]]]", Nonsingular),
        // Singular modulo 5 only.
        ("[[5045, 1, 5, 5, [1, 1]]]", Nonsingular),
        // A point of order 2.
        ("[[1009, 0, 10, 1, [553, 0]]]", MultipleIsFinite),
        ("[[1009, -37, 3, 2, [795, 114]]]", OrderKillsMultiple),
    ] {
        assert_eq!(verdict(text), Err((1, condition)), "{text}");
    }
}

#[test]
fn errors_name_the_step() {
    let damaged = SECOND.replace("254]", "255]");
    let error =
        format!("[{FIRST}, {damaged}]").parse::<Certificate>().unwrap().verify().unwrap_err();
    assert_eq!(format!("{error}"), "step 2: q(sP) is not the identity");
}

/// N = 7 * 1009. Modulo 1009 the point has order 349; modulo 7, sP is the identity. A verifier that
/// only asks whether Z is 0 modulo N accepts this. The point was put together in PARI/GP.
#[test]
fn refuses_a_point_that_is_infinite_modulo_one_prime() {
    assert_eq!(verdict("[[7063, 84, 20, 6056, [3822, 1122]]]"), Err((1, MultipleIsFinite)));
}

#[test]
fn no_step_proves_a_small_composite() {
    let mut tried = 0;
    for n in [25, 35, 49, 55, 65] {
        for (t, s) in (-16..=16).flat_map(|t| (1..=4).map(move |s| (t, s))) {
            let step = |a: i32, y: i32| Step {
                n: n.into(),
                t: t.into(),
                s: s.into(),
                a: a.into(),
                x: 2.into(),
                y: y.into(),
            };
            let Some(q) = check_integers(&step(0, 0)).ok().filter(|q| check_link(q, None).is_ok())
            else {
                continue;
            };
            for (a, y) in (0..n).step_by(3).flat_map(|a| (0..n / 2).map(move |y| (a, y))) {
                assert!(check_curve(&step(a, y), &q).is_err(), "{:?}", step(a, y));
                tried += 1;
            }
        }
    }
    assert!(tried > 10_000);
}

#[test]
fn the_bound_on_q_is_exact() {
    for root in [2u128, 3, 10, 65536, (1 << 32) - 1] {
        let (n, bound) = (BigInt::from(root.pow(4)), BigInt::from((root + 1).pow(2)));
        assert!(!is_large_enough(&bound, &n));
        assert!(is_large_enough(&(&bound + 1), &n));
        assert!(is_large_enough(&bound, &(&n - 1)));
    }
    for (q, n) in (1..200).flat_map(|q| (2..3000).step_by(7).map(move |n| (q, n))) {
        let margin = f64::from(q) - (f64::from(n).powf(0.25) + 1.0).powi(2);
        assert_eq!(is_large_enough(&q.into(), &n.into()), margin > 1e-9, "q = {q}, n = {n}");
    }
}
