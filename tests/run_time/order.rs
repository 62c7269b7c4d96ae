//! An equation is evaluated before an option that is written after it, even one without a call.

use crate::support::panics::{panic_of, panics_with};
use static_prime::runtime_assert_prime;
use std::cell::RefCell;
use std::ops::Deref;
use std::sync::Mutex;

#[test]
#[rustfmt::skip]
fn an_equation_leaves_before_an_option_can_panic() {
    fn check(q: u8, n: Option<u8>, t: &[u8]) -> Option<()> {
        runtime_assert_prime!(q, in_field = [t.len() == 1, n? == 2], generator = t[0]);
        Some(())
    }
    fn after_a_loop(n: Option<u8>, t: &[u8]) -> Option<()> {
        runtime_assert_prime!(each = [5, 13], in_field = [for i in 0..2 { i != 3 }, n? == 2], one_mod = t[0]);
        Some(())
    }
    fn before_settings(n: Option<u8>, t: &[u8]) -> Option<()> {
        runtime_assert_prime!(le_limbs = [13u64], in_integers = [n? == 2], r = t[0], radix_bits = 4, limb_bits = 4);
        Some(())
    }
    assert_eq!([check(13, None, &[]), check(15, None, &[]), check(13, Some(2), &[2])], [None, None, Some(())]);
    assert_eq!([after_a_loop(None, &[]), after_a_loop(Some(2), &[4])], [None, Some(())]);
    assert_eq!([before_settings(None, &[]), before_settings(Some(2), &[3])], [None, Some(())]);
    panics_with("does not satisfy", || _ = after_a_loop(Some(3), &[4]));

    let mut checked = 0;
    for (half, generators) in [(Some(7), &[2][..]), (None, &[])] {
        runtime_assert_prime!(13, in_field = [match half { Some(h) => h, None => continue } == 1 / 2], generator = generators[0]);
        checked += 1;
    }
    assert_eq!(checked, 1);
}

#[test]
#[rustfmt::skip]
fn an_option_sees_what_a_closure_has_changed() {
    let mut bits = 0u8;
    let mut step = || { bits += 3; bits };
    runtime_assert_prime!(13, in_field = [step() == 3], bits = bits + 1);
}

#[test]
#[rustfmt::skip]
fn a_deref_of_the_users_runs_in_the_order_written() {
    struct Logged<'a>(&'a RefCell<Vec<u8>>, u8);
    impl Deref for Logged<'_> {
        type Target = u8;
        fn deref(&self) -> &u8 {
            self.0.borrow_mut().push(self.1);
            &self.1
        }
    }
    let log = RefCell::default();
    let [a, b, c, d] = [1, 2, 3, 4].map(|n| Logged(&log, n));
    runtime_assert_prime!(13, in_field = [*a == 1], generator = *b, in_integers = [*c == 3], bits = *d);
    assert_eq!(log.into_inner(), [1, 2, 3, 4]);
}

#[test]
#[rustfmt::skip]
fn each_equation_still_releases_its_lock() {
    let (table, g) = (Mutex::new([7u8, 5]), [2u8]);
    let check = || {
        runtime_assert_prime!(13, in_field = [table.try_lock().ok()?[0] == 1 / 2, table.try_lock().ok()?[1] == 5], generator = g[0]);
        Some(())
    };
    assert_eq!(check(), Some(()));
}

#[test]
#[rustfmt::skip]
fn an_equation_that_could_change_a_loop_stays_behind_it() {
    let spoil = |table: &mut [u8; 2]| std::mem::replace(&mut table[1], 9);
    let (mut table, g) = ([0, 1], [2u8]);
    runtime_assert_prime!(13, in_field = [for i in 0..2 { table[i] == i }, spoil(&mut table) == 1], generator = g[0]);
}

/// A call whose option is a plain name checks nothing ahead, so it shows the order of the claims.
#[test]
#[rustfmt::skip]
fn a_failure_is_reported_as_if_the_option_came_first() {
    macro_rules! check {
        ($p:ident, $w:ident, $e:ident, $($one_mod:tt)+) => {
            panic_of(|| runtime_assert_prime!(
                $p,
                in_field = [$e[0] == 1, $e[1] == u * u],
                extension = [u.pow(2) == $w],
                one_mod = $($one_mod)+
            )).map(|it| it.message)
        };
    }
    let mut messages = Vec::new();
    for wrong in 0..32 {
        let pick = |bit: u8, right: u8, other| if wrong >> bit & 1 == 0 { right } else { other };
        let (q, w, m) = (pick(0, 13, 21), pick(1, 2, 4), pick(2, 4, 5));
        let e = [pick(3, 1, 3), pick(4, 2, 5)];
        let [late, ahead] = [check!(q, w, e, m), check!(q, w, e, [m][0])];
        assert_eq!(ahead, late);
        assert_eq!(ahead.is_none(), wrong == 0);
        messages.extend(ahead);
    }
    for words in ["21 is not prime", "u.pow(2)", "modulo 5", "e[0] == 1", "e[1] == u"] {
        assert!(messages.iter().any(|it| it.contains(words)), "{words}: {messages:#?}");
    }
}

#[test]
#[rustfmt::skip]
fn a_held_failure_has_the_line_of_its_equation() {
    let t = [2u8];
    let panic = panic_of(|| runtime_assert_prime!(
        13,
        in_field = [t[0] == 2,
            t[0] == 3],
        generator = t[0],
    ));
    assert_eq!(panic.unwrap().line, line!() - 3);
}

#[test]
fn a_long_failure_is_reported_whole() {
    let (t, x) = ([1279], [[u64::MAX; 19]]);
    let ahead = panic_of(|| {
        runtime_assert_prime!("2^1279 - 1", in_field = [(le_limbs = x[0]) == 1 / 3], bits = t[0]);
    });
    let late =
        panic_of(|| runtime_assert_prime!("2^1279 - 1", in_field = [(le_limbs = x[0]) == 1 / 3]));
    let [ahead, late] = [ahead, late].map(|it| it.unwrap().message);
    assert!(ahead == late && late.len() > 640, "{ahead}\n{late}");
}
