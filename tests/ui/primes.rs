use static_prime::primes;

const END: u32 = 100;

const NO_FIT: [u8; 55] = primes!(..258);
const NO_FIT_SUFFIX: [u8; 2] = primes!(250u8.., first = 2);
const NONE: &[u32] = &primes!(24..29);
const BACKWARDS: &[u32] = &primes!(100..10);
const FEW: [u32; 30] = primes!(..100, first = 30);
const FEW_MODULI: [u32; 4] = primes!(..1 << 20, one_mod = 1 << 17, last = 4);
const END_OF_U128: [u128; 2] = primes!((1 << 128) - 160.., first = 2);

const MANY: &[u32] = &primes!(..1 << 32);
const MANY_FIRST: &[u32] = &primes!(.., first = 100_001);
const MUCH_WORK: &[u128] = &primes!(..1 << 128, last = 50_000);
const MUCH_RANGE: &[u128] = &primes!(1 << 100..(1 << 100) + 4_000_000);
const BEYOND: &[u128] = &primes!(..=1 << 128, last = 1);

const EMPTY: &[u32] = &primes!();
const COUNT: &[u32] = &primes!(100);
const ENDLESS: &[u32] = &primes!(100..);
const NAMED: &[u32] = &primes!(..END);
const NEGATIVE: &[i32] = &primes!(-5..5);
const DOTS: &[u32] = &primes!(1...5);
const POWER: &[u32] = &primes!(..2^10);
const MIXED: &[u32] = &primes!(1u8..5u32);
const UNKNOWN: &[u32] = &primes!(..100, safe);
const BOTH: &[u32] = &primes!(..100, first = 1, last = 1);
const TWICE: &[u32] = &primes!(..100, one_mod = 2, one_mod = 3);
const ZERO: &[u32] = &primes!(..100, one_mod = 0);

fn main() {}
