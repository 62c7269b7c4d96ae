use crate::randomized::Stuck;
use crate::support::{self, big, rng, sieve};
use static_prime::rand_core::{Infallible, TryRng};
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
        let any = big(&random_prime(bits, rng).unwrap());
        let safe = big(&random_safe_prime(bits, rng).unwrap());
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

/// Counts in steps of this size, as the mocks in users' tests do.
struct Counter(u64, i64);

impl TryRng for Counter {
    type Error = Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        self.try_next_u64().map(|word| word as u32)
    }

    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        let word = self.0;
        self.0 = word.wrapping_add_signed(self.1);
        Ok(word)
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        bytes.fill(self.try_next_u64()? as u8);
        Ok(())
    }
}

#[test]
fn a_counting_generator_gets_a_prime() {
    // The last step cancels the offset of a window, so that every draw is the same.
    for step in [1, 2, 3, 5, -1, -8192] {
        for bits in [3, 4, 5, 8, 16, 32, 64, 65, 128] {
            let any: u128 = random_prime(bits, &mut Counter(0, step)).unwrap();
            let safe: u128 = random_safe_prime(bits, &mut Counter(0, step)).unwrap();
            assert_eq!([any.ilog2() + 1, safe.ilog2() + 1], [bits; 2]);
            assert!([any, safe, safe / 2].into_iter().all(support::is_prime), "{step}, {bits}");
        }
        let rng = &mut Counter(u64::MAX, step);
        assert!(static_prime::miller_rabin(65537u32, 9, rng).is_probably_prime());
        assert!(static_prime::solovay_strassen(65537u32, 9, rng).is_probably_prime());
    }
}

/// The draw with the index k is moved up by k, and seeded primes depend on that.
#[test]
fn each_draw_is_moved_up_by_its_index() {
    let expected = (1 << 15..1 << 16).step_by(4 + 1).find(|&n: &u32| support::is_prime(n));
    assert_eq!(random_prime(16, &mut Counter(0, 4)).ok(), expected);
}

#[test]
fn a_function_gives_the_primes_of_its_generator() {
    use rand::Rng;
    use static_prime::{RngFn, miller_rabin, random_prime, random_safe_prime};

    // Generic and `dyn` callers need no bound but `Rng`.
    fn draws<R: Rng + ?Sized>(rng: &mut R) -> impl PartialEq + std::fmt::Debug + use<R> {
        (
            random_prime::<u32>(20, rng),
            random_safe_prime::<u128>(70, rng),
            miller_rabin::<R>(3215031751u64, 9, rng),
            rng.next_u64(),
        )
    }
    let mut inner = crate::support::rng(46);
    let wrapped: &mut dyn Rng = &mut RngFn(|| inner.next_u64());
    assert_eq!(draws(wrapped), draws::<dyn Rng>(&mut crate::support::rng(46)));

    let mut words = [0x0807_0605_0403_0201, 0x0a09, 0x1_0000_000b].into_iter();
    let (mut rng, mut bytes) = (RngFn(|| words.next().unwrap()), [0; 10]);
    rng.fill_bytes(&mut bytes);
    assert_eq!((bytes, rng.next_u32()), ([1, 2, 3, 4, 5, 6, 7, 8, 9, 10], 11));
}
