use crate::randomized::Stuck;
use crate::support::{self, big, rng, sieve};
use static_prime::{Natural, random_prime, random_safe_prime};
use std::collections::BTreeSet;

#[test]
fn every_small_prime_of_the_length_turns_up() {
    let (is_prime, rng) = (sieve(512), &mut rng(13));
    for bits in 2..=9 {
        let primes: BTreeSet<u32> =
            (1 << (bits - 1)..1 << bits).filter(|&n| is_prime[n as usize]).collect();
        assert_eq!(
            (0..600).map(|_| random_prime(bits, rng).unwrap()).collect::<BTreeSet<_>>(),
            primes
        );
        let safe: BTreeSet<u32> =
            primes.into_iter().filter(|&p| is_prime[p as usize / 2]).collect();
        assert_eq!(
            (0..100).filter_map(|_| random_safe_prime(bits, rng).ok()).collect::<BTreeSet<_>>(),
            safe
        );
    }
}

#[test]
fn primes_have_the_exact_length() {
    let rng = &mut rng(14);
    for bits in (3..=130).chain([192, 256]) {
        let (any, safe) =
            (big(&random_prime(bits, rng).unwrap()), big(&random_safe_prime(bits, rng).unwrap()));
        assert_eq!([any.bits(), safe.bits()], [bits.into(); 2]);
        assert!([&safe >> 1, safe, any].into_iter().all(support::is_prime), "{bits} bits");
    }
    assert_eq!(random_prime::<u32>(32, rng).unwrap().ilog2(), 31);
    assert_eq!(random_prime::<u64>(64, rng).unwrap().ilog2(), 63);
    assert_eq!(random_safe_prime::<u128>(128, rng).unwrap().ilog2(), 127);
}

/// A generator stuck at 0 starts at the least number of the length.
#[test]
fn the_sieve_skips_no_prime() {
    for bits in [65, 90, 128] {
        let from_the_least = || (1u128 << (bits - 1)..).filter(|&n| static_prime::is_prime_u128(n));
        assert_eq!(random_prime(bits, &mut Stuck(0)).ok(), from_the_least().next());
        assert_eq!(
            random_safe_prime(bits, &mut Stuck(0)).ok(),
            from_the_least().find(|p| support::is_prime(p / 2))
        );
    }
}

#[test]
fn a_generator_stuck_at_the_top_still_gets_a_prime() {
    for bits in [8, 64, 65, 200] {
        let p: Natural = random_safe_prime(bits, &mut Stuck(u64::MAX)).unwrap();
        assert!(p.bits() == bits && support::is_prime(big(&p)));
    }
}

#[test]
fn impossible_lengths_are_errors() {
    let rng = &mut rng(15);
    for bits in [0, 1, 16385, u32::MAX] {
        assert!(random_prime::<Natural>(bits, rng).is_err());
    }
    assert!(random_prime::<u64>(65, rng).is_err() && random_prime::<u128>(129, rng).is_err());
    let error = random_safe_prime::<u32>(2, rng).unwrap_err();
    assert_eq!(error.to_string(), "cannot make a safe prime of 2 bits: ask for 3 to 32");
}
