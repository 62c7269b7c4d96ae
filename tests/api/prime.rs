use crate::support::{PSI_12, PSI_13, sieve};
use static_prime::{Natural, Prime, PrimeError};
use std::num::{IntErrorKind, NonZero};

#[test]
fn every_constructor_agrees_with_a_sieve() {
    for (n, is_prime) in (0u32..).zip(sieve(3000)) {
        let made = [
            Prime::<u32>::new(n).map(|p| p.get().into()),
            Prime::<u64>::try_from(u64::from(n)).ok().map(|p| p.get().into()),
            n.to_string().parse::<Prime<u128>>().ok().map(Prime::get),
            Prime::<usize>::new(n as usize).map(|p| p.get() as u128),
        ];
        assert_eq!(made, [is_prime.then_some(n.into()); 4]);
    }
}

#[test]
fn a_panic_gives_the_reason() {
    for (n, reason) in [
        (0, "every number divides it"),
        (1, "it is a unit, and primes start at 2"),
        (91, "7 divides it"),
        // The least composites that pass the first 3, 12 and 13 primes.
        (25326001, "base 7 is a Miller-Rabin witness"),
        (PSI_12, "base 41 is a Miller-Rabin witness"),
        (PSI_13, "base 43 is a Miller-Rabin witness"),
    ] {
        let panic = std::panic::catch_unwind(|| Prime::<u128>::new_or_panic(n)).unwrap_err();
        assert_eq!(panic.downcast_ref(), Some(&format!("{n} is not prime: {reason}")));
    }
}

#[test]
fn errors_tell_a_composite_from_bad_text() {
    assert_eq!("91".parse::<Prime<u32>>(), Err(PrimeError::NotPrime(91)));
    let Err(PrimeError::Parse(error)) = "4294967311".parse::<Prime<u32>>() else { panic!() };
    assert_eq!(error.kind(), &IntErrorKind::PosOverflow);
}

#[test]
fn it_converts_prints_and_divides_as_its_integer_does() {
    const P: Prime<u32> = Prime::<u32>::new_or_panic(251);
    let (wide, large) = (Prime::<u64>::from(P), Prime::<u64>::new_or_panic(4294967311));
    assert_eq!(Prime::<u32>::try_from(Prime::<u128>::from(wide)), Ok(P));
    assert!(
        Prime::<u32>::try_from(large).is_err() && wide < large && matches!(wide.try_into(), Ok(P))
    );
    assert_eq!(
        (u32::from(P), NonZero::from(P), Natural::from(P)),
        (251, NonZero::new(251u32).unwrap(), 251u8.into())
    );
    assert_eq!(
        format!("{P:>4} {P:?} {P:#x} {P:X} {P:o} {P:b} {P:e}"),
        " 251 251 0xfb FB 373 11111011 2.51e2"
    );
    let [mut quotient, mut remainder] = [1000u32; 2];
    quotient /= P;
    remainder %= P;
    assert_eq!([quotient, remainder, 1000 / P, 1000 % P], [3, 247, 3, 247]);
}

#[test]
fn a_usize_has_what_the_other_widths_have() {
    const BUCKETS: Prime<usize> = Prime::<usize>::new_or_panic(251);
    assert_eq!([1000 / BUCKETS, 1000 % BUCKETS, NonZero::from(BUCKETS).get()], [3, 247, 251]);
    assert_eq!(("251".parse(), Natural::from(BUCKETS)), (Ok(BUCKETS), 251u8.into()));
    assert_eq!(Prime::<u32>::try_from(BUCKETS).and_then(Prime::try_from), Ok(BUCKETS));
    assert_eq!(Prime::<u64>::try_from(BUCKETS).and_then(Prime::try_from), Ok(BUCKETS));
    assert_eq!(Prime::<u128>::try_from(BUCKETS).and_then(Prime::try_from), Ok(BUCKETS));
    assert!(Prime::<usize>::try_from(Prime::<u128>::new_or_panic(u128::MAX >> 1)).is_err());
    assert_eq!(Prime::<usize>::try_from(usize::MAX), Err(PrimeError::NotPrime(usize::MAX as u128)));
}

/// A program from before the type must still build.
#[cfg(feature = "rand_core")]
#[test]
fn the_name_does_not_clash_with_the_verdict() {
    mod globs {
        pub use static_prime::{Verdict::*, *};
    }
    assert_eq!(globs::miller_rabin(3u32, 1, &mut rand::rng()), globs::Prime);
}

#[test]
fn at_least_and_at_most_include_their_argument() {
    let is_prime = sieve(1100);
    macro_rules! check {
        ($($int:ty),+) => {$(
            for n in 0..1000 {
                let get = |prime: Option<Prime<$int>>| prime.map(|p| p.get() as usize);
                assert_eq!(get(Prime::<$int>::at_least(n as $int)), (n..1100).find(|&m| is_prime[m]));
                assert_eq!(get(Prime::<$int>::at_most(n as $int)), (0..=n).rfind(|&m| is_prime[m]));
            }
            let largest = (0..=<$int>::MAX).rfind(|&n| crate::support::is_prime(n)).unwrap();
            let greatest = const { Prime::<$int>::at_most(<$int>::MAX) };
            assert_eq!(greatest.map(Prime::get), Some(largest));
            assert_eq!(Prime::<$int>::at_least(largest).map(Prime::get), Some(largest));
            assert_eq!(Prime::<$int>::at_least(largest + 1), None);
            let beyond = const { Prime::<$int>::at_least(<$int>::MAX) };
            assert_eq!(beyond, None);
        )+};
    }
    check!(u32, u64, u128, usize);
}
