//! Calls that must give the right answer on every target, one with a 16-bit `usize` included.
#![no_std]

use core::hint::black_box;
use static_prime::rand_core::{Infallible, TryRng};
use static_prime::*;

const WORD: u64 = prime!(0xffff_ffff_0000_0001, generator = 7);
const WIDE: u128 = prime!("2^127 - 1");
const LIMBS: [u64; 4] = prime_limbs!("2^255 - 19", proven);
const BABY_BEAR: Prime<u32> = Prime::<u32>::new_or_panic(0x7800_0001);
const GENERATOR: u8 = 31;
const SMALL: [usize; 25] = primes!(..100);

assert_prime!(BABY_BEAR.get(), generator = GENERATOR, r2 = 1172168163);
assert_prime!(le_limbs = LIMBS, bits = 255, non_residue = 2);
assert_prime!(each = SMALL);

/// Multiples of the golden ratio, which stand in for a device's generator.
struct Weyl(u64);

impl TryRng for Weyl {
    type Error = Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        self.try_next_u64().map(|word| (word >> 32) as u32)
    }

    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        Ok(self.0.rotate_left(32))
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        bytes.iter_mut().try_for_each(|byte| self.try_next_u32().map(|word| *byte = word as u8))
    }
}

/// Whether the test passes the prime and stops the composite, which has no small factor.
fn tells<T>(prime: T, composite: T, test: impl Fn(T) -> bool) -> bool {
    [(prime, true), (composite, false)]
        .into_iter()
        .all(|(n, is_prime)| test(black_box(n)) == is_prime)
}

fn rng() -> Weyl {
    Weyl(black_box(1))
}

const COMPOSITE_32: u32 = 65521 * 65519;
const COMPOSITE_64: u64 = 4294967291 * 4294967279;
const COMPOSITE_128: u128 = WORD as u128 * (u64::MAX - 58) as u128;
/// 2^241 - 1
const COMPOSITE_LIMBS: [u64; 4] = [u64::MAX, u64::MAX, u64::MAX, u64::MAX >> 15];

fn passes(n: impl Candidate) -> bool {
    miller_rabin(n, black_box(20), &mut rng()).is_probably_prime()
}

fn passes_euler(n: impl Candidate) -> bool {
    solovay_strassen(n, black_box(20), &mut rng()).is_probably_prime()
}

/// Whether the call with this name gives the right answers. With a constant name, only it is
/// linked.
#[inline(always)]
pub fn call(name: &str) -> bool {
    let baby_bear = BABY_BEAR.get();
    match name {
        "nothing" => black_box(true),
        "is_prime_u32" => tells(baby_bear, COMPOSITE_32, is_prime_u32),
        "is_prime_u64" => tells(WORD, COMPOSITE_64, is_prime_u64),
        "is_prime_u128" => tells(WIDE, COMPOSITE_128, is_prime_u128),
        "is_prime_limbs::<4>" => tells(&LIMBS, &COMPOSITE_LIMBS, is_prime_limbs),
        "blocks::miller_rabin_u32" => tells(baby_bear, COMPOSITE_32, blocks::miller_rabin_u32),
        "blocks::miller_rabin_u64" => tells(WORD, COMPOSITE_64, blocks::miller_rabin_u64),
        "miller_rabin(u32)" => tells(baby_bear, COMPOSITE_32, passes),
        "miller_rabin(u64)" => tells(WORD, COMPOSITE_64, passes),
        "miller_rabin(u128)" => tells(WIDE, COMPOSITE_128, passes),
        "miller_rabin(&[u64; 4])" => tells(&LIMBS, &COMPOSITE_LIMBS, passes),
        "miller_rabin(&[u64])" => tells(&LIMBS[..], &COMPOSITE_LIMBS, passes),
        "solovay_strassen(u64)" => tells(WORD, COMPOSITE_64, passes_euler),
        "solovay_strassen(&[u64; 4])" => tells(&LIMBS, &COMPOSITE_LIMBS, passes_euler),
        "random_prime::<u32>" => random_prime(black_box(32), &mut rng())
            .is_ok_and(|p: u32| p >> 31 == 1 && is_prime_u32(p)),
        "random_prime::<u64>" => random_prime(black_box(64), &mut rng())
            .is_ok_and(|p: u64| p >> 63 == 1 && is_prime_u64(p)),
        "random_prime::<u128>" => random_prime(black_box(128), &mut rng())
            .is_ok_and(|p: u128| p >> 127 == 1 && is_prime_u128(p)),
        // The prime is from PARI/GP.
        "primes_in::<u32>" => {
            primes_in(black_box(4_000_000_000u32)..).nth(1000) == Some(4_000_022_641)
        }
        // The count is from PARI/GP.
        "primes_in::<u32>, long" => {
            primes_in(black_box(4_000_000_000u32)..4_001_000_000).count() == 45166
        }
        "pow_mod_u32" => {
            pow_mod_u32(black_box(31), black_box(baby_bear - 1), black_box(baby_bear)) == Some(1)
        }
        "Natural::next_prime" => {
            let [low, second, third, high] = black_box(LIMBS);
            let below = Natural::from_le_limbs(&[low - 2, second, third, high]).ok();
            below.and_then(|n| n.next_prime()).is_some_and(|p| p.as_le_limbs() == LIMBS)
        }
        "factorize_u64" => factorize_u64(black_box(COMPOSITE_64))
            .is_some_and(|found| found.as_slice() == [(4294967279, 1), (4294967291, 1)]),
        _ => false,
    }
}

/// Makes a build of the library alone compile every call.
#[inline(never)]
pub fn call_any(name: &str) -> bool {
    call(name)
}
