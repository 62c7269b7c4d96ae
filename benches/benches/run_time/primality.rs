//! Primality tests.

use super::*;

macro_rules! narrow_row {
    ($row:ident: $int:ty, $ours:path, $count:expr, $keep:expr) => {
        row! { $row: $int = batch($count, |rng| rng.random(), $keep);
            ours => |&n| $ours(n),
            machine => |&n| machine_prime::is_prime(n.into()),
            constant => |&n| const_primes::is_prime(n.into()),
            num => |&n| num_prime::nt_funcs::is_prime64(n.into()),
            flint => |&n| native::flint_is_prime(n.into()),
        }
    };
}

macro_rules! u128_row {
    ($row:ident: $bits:expr, $count:expr, $keep:expr) => {
        row! { $row: u128 =
            batch($count, |rng| (rng.random::<u128>() | 1 << 127) >> (128 - $bits), $keep);
            ours => |&n| static_prime::is_prime_u128(n),
            machine => |&n| machine_prime::is_prime_128(n),
            num => |n| {
                let baillie_psw = num_prime::PrimalityTestConfig::bpsw();
                num_prime::nt_funcs::is_prime(n, Some(baillie_psw)).probably()
            },
            crypto => |&n| crypto_is_prime(crypto_bigint::U128::from_u128(n).as_words()),
        }
    };
}

macro_rules! wide_row {
    ($row:ident: $limbs:expr, $batch:expr) => {
        row! { $row: [u64; $limbs] = $batch;
            ours => static_prime::is_prime_limbs,
            crypto => crypto_is_prime,
        }
    };
}

fn crypto_is_prime<const L: usize>(limbs: &[u64; L]) -> bool {
    crypto_primes::is_prime(crypto_primes::Flavor::Any, &crypto_bigint::Uint::from_words(*limbs))
}

narrow_row!(u32_primes: u32, static_prime::is_prime_u32, 50_000,
    |&n| machine_prime::is_prime(u64::from(n)));
narrow_row!(u32_random: u32, static_prime::is_prime_u32, 500_000, |_| true);
narrow_row!(u64_primes: u64, static_prime::is_prime_u64, 20_000, |&n| machine_prime::is_prime(n));
narrow_row!(u64_random: u64, static_prime::is_prime_u64, 300_000, |_| true);
u128_row!(u80_primes: 80, 3_000, |&n| machine_prime::is_prime_128(n));
u128_row!(u128_primes: 128, 3_000, |&n| machine_prime::is_prime_128(n));
u128_row!(u128_random: 128, 50_000, |_| true);
wide_row!(wide_256: 4, wide_primes(500));
wide_row!(wide_512: 8, wide_primes(60));
wide_row!(wide_1024: 16, wide_primes(12));
wide_row!(wide_2048: 32, wide_primes(4));
wide_row!(wide_4096: 64, vec![below_power_of_two::<64>(2549)]);
wide_row!(wide_8192: 128, vec![below_power_of_two::<128>(2439)]);

macro_rules! natural_row {
    ($row:ident: $batch:expr) => {
        row! { $row: Natural = $batch.iter().map(|p| Natural::from_le_limbs(p).unwrap()).collect();
            ours => Natural::is_prime,
            gmp => |n| native::gmp_is_prime(n.as_le_limbs()),
        }
    };
}

natural_row!(natural_256: wide_primes::<4>(500));
natural_row!(natural_512: wide_primes::<8>(60));
natural_row!(natural_1024: wide_primes::<16>(12));
natural_row!(natural_4096: [below_power_of_two::<64>(2549)]);

/// A row for 20 random rounds. Each number has its own cheap generator, so that all samples do the
/// same work.
macro_rules! rounds_row {
    ($row:ident: $count:expr, $keep:expr) => {
        row! { $row: u64 = batch($count, |rng| rng.random(), $keep);
            ours => |&n| {
                let rng = &mut SmallRng::seed_from_u64(n);
                static_prime::miller_rabin(n, 20, rng).is_probably_prime()
            },
            num => |&n| {
                let mut rng = SmallRng::seed_from_u64(n);
                (0..20).all(|_| num_prime::PrimalityUtils::is_sprp(&n, rng.random_range(2..n - 1)))
            },
        }
    };
}

rounds_row!(rounds_primes: 3_000, |&n| machine_prime::is_prime(n));
rounds_row!(rounds_random: 50_000, |_| true);

/// The prime 2^(64 L) - `gap` (OEIS A013603), where a search would take minutes.
fn below_power_of_two<const L: usize>(gap: u64) -> [u64; L] {
    let mut limbs = [u64::MAX; L];
    limbs[0] = gap.wrapping_neg();
    assert!(static_prime::is_prime_limbs(&limbs));
    limbs
}
