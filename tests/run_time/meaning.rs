//! A Rust expression inside a call means what it would mean outside it.

use crate::support::panics::panics_with;
use static_prime::runtime_assert_prime;
use std::cell::RefCell;
use std::future::ready as get;
use std::pin::pin;
use std::task::{Context, Waker};

#[test]
fn values_are_evaluated_as_written() {
    let row = RefCell::new([13u8, 4, 2].into_iter());
    let next = || row.borrow_mut().next().unwrap();
    panics_with("13 has 4 bits, not 2", || {
        runtime_assert_prime!(next(), generator = next(), bits = next());
    });

    let order = RefCell::new(Vec::new());
    let at = |position: u8, value: u32| {
        order.borrow_mut().push(position);
        value
    };
    #[rustfmt::skip]
    runtime_assert_prime!(
        le_limbs = [at(0, 7)],
        in_integers = [(coefficients = [at(1, 1), at(2, 2)], at = at(3, 3)) == p, #[cfg(any())] missing == 0],
        generator = at(4, 2) + u,
        in_field = [for i in at(5, 0)..at(6, 2) { i != at(7, 5) }],
        limb_bits = at(8, 5),
        extension = [u.pow(2) == at(9, 6)],
        bits = at(10, 3),
    );
    #[rustfmt::skip]
    runtime_assert_prime!(at(11, 7), in_field = [for i in 0..2 { [at(12, 0), 1][i] == i }, at(13, 0) == 0]);
    assert_eq!(order.into_inner(), [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 12, 13]);
}

#[test]
fn an_equation_borrows_only_until_its_check() {
    let (mut count, bits) = (1u8, 4u8);
    #[rustfmt::skip]
    runtime_assert_prime!(13, in_field = [count == 1, { count += 1; count } == 2], bits = bits);
}

#[test]
fn the_index_does_not_capture_the_callers_variable() {
    macro_rules! nonzero {
        ($x:expr) => {
            runtime_assert_prime!(
                13,
                in_field = [for i in 1..3 {
                    $x * i != 0
                }]
            )
        };
    }
    macro_rules! is_one_in_montgomery_form {
        ($x:expr) => {
            runtime_assert_prime!(
                13u8,
                montgomery,
                in_field = [for i in 0..3 {
                    $x * i == i
                }]
            )
        };
    }
    let (i, table) = (0usize, [5u8, 0, 0]);
    macro_rules! outer_i {
        () => {
            i as u64
        };
    }
    panics_with("does not hold", || nonzero!(i as u64));
    panics_with("does not hold", || nonzero!(outer_i!()));
    nonzero!(table[i]);
    let i = 256 % 13u16;
    is_one_in_montgomery_form!(i);
}

#[test]
#[allow(unused_variables)]
fn a_format_string_sees_the_index() {
    let i = 1;
    macro_rules! has_length_i {
        ($($text:expr),+) => {$(
            runtime_assert_prime!(13, in_integers = [$text]);
        )+};
    }
    #[rustfmt::skip]
    has_length_i!(
        for i in 1..5 { format!("{:i$}", 1).len() == i },
        for i in 1..5 { format!("{:0i$}", 1).len() == i },
        for i in 1..5 { format!("{:.i$}", 0.5).len() == i + 2 },
        for i in 1..5 { (dec = format!("\x7bi }")) == i }
    );
}

#[test]
fn a_value_may_leave_the_users_loop() {
    let mut checked = 0;
    for candidate in [Some(13u8), None, Some(17)] {
        #[rustfmt::skip]
        runtime_assert_prime!(match candidate { Some(p) => p, None => continue }, in_field = [for i in 1..3 { i != 0 }]);
        checked += 1;
    }
    assert_eq!(checked, 2);
}

#[test]
fn a_future_that_awaits_a_value_is_send() {
    fn run(future: impl Future + Send) {
        assert!(pin!(future).poll(&mut Context::from_waker(Waker::noop())).is_ready());
    }
    #[rustfmt::skip]
    let check = |last: u8| run(async move {
        runtime_assert_prime!(
            each = get(vec![7u8]).await,
            factors = get([2u8, 3]).await,
            extension = [u.pow(2) == (coefficients = get([6u8]).await)],
            in_field = [
                for i in 0..get(2).await { (coefficients = get([i, 1]).await) == get(i).await + u },
                get(last).await == 1,
            ],
        );
    });
    check(1);
    panics_with("does not satisfy", || check(2));
}

#[test]
fn a_count_may_be_a_reference() {
    let k = &30u32;
    runtime_assert_prime!((3 << k) + 1, two_adicity = (1 << k) >> k << (k - 26) | 14);
    runtime_assert_prime!(((1 << k) + 3) as u64, equals = 1073741827);
    panics_with("loses bits", || runtime_assert_prime!(((5 << k) + 3) as u64));
}

#[test]
fn an_element_that_has_lost_bits_is_refused() {
    macro_rules! list {
        ($n:expr) => {
            [$n]
        };
    }
    // In `i128` this is 2^126 + 7, which is prime (PARI/GP).
    panics_with("loses bits", || runtime_assert_prime!(each = vec![(5 << 126) + 7]));
    panics_with("only up to 64 bits", || runtime_assert_prime!(each = list!((5 << 126) + 7)));
    panics_with("only up to 64 bits", || runtime_assert_prime!(13, factors = list!(5 << 126)));
    panics_with("only up to 64 bits", || {
        runtime_assert_prime!(13, in_integers = [(coefficients = list!(5 << 126), at = 2) > 0]);
    });
    runtime_assert_prime!(each = vec![(1 << 126) + 7, 618970019642690137449562111]);
    runtime_assert_prime!(each = list!((1 << 89) - 1));
    runtime_assert_prime!(each = list!((1u128 << 126) + 7));
    runtime_assert_prime!(each = static_prime::primes!(1 << 100.., first = 2));
}

#[test]
#[rustfmt::skip]
fn an_option_that_runs_no_code_keeps_no_temporary_alive() {
    const TWO: i32 = 2;
    // `try_lock` fails where `lock` would wait for ever.
    let table = std::sync::Mutex::new([7u8, 5]);
    let step = |x: &mut u8| { *x += 1; *x };
    macro_rules! beside {
        ($($option:tt)*) => {{
            runtime_assert_prime!(
                13,
                in_field = [table.try_lock().unwrap()[0] == 1 / 2, table.try_lock().unwrap()[1] == 5],
                $($option)*
            );
            let mut x = 1;
            runtime_assert_prime!(13, in_field = [x == 1, step(&mut x) == 2], $($option)*);
        }};
    }
    beside!(generator = -2);
    beside!(bits = 1 << 2);
    beside!(generator = -TWO);
    beside!(one_mod = 2.pow(TWO as u32) + 2);
    beside!(factors = [TWO, 3], equals = "1" "3");
}

#[test]
#[rustfmt::skip]
fn an_option_sees_what_an_equation_before_it_has_changed() {
    let mut bits = 0u8;
    runtime_assert_prime!(13, in_field = [{ bits += 3; bits } == 3], bits = bits + 1);
}

#[test]
#[rustfmt::skip]
#[allow(clippy::non_minimal_cfg)]
fn an_early_equation_takes_what_any_other_takes() {
    let two = || 2u8;
    let mut checked = 0;
    for candidate in [Some(13u8), None] {
        runtime_assert_prime!(
            match candidate { Some(p) => p, None => continue },
            in_field = [
                #[rustfmt::skip] two() == 2,
                #[cfg_attr(all(), rustfmt::skip, cfg(any()))] missing == 2,
                for i in 0..2 { i + (dec = format!("1{}", 3)) == i },
            ],
            generator = two(),
        );
        runtime_assert_prime!(
            13,
            in_field = [for i in 0..two() { i != 5 }],
            generator = match candidate { Some(_) => two(), None => continue },
        );
        checked += 1;
    }
    assert_eq!(checked, 1);
}
