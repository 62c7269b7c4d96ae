//! Primality tests.

use super::*;
use static_prime::{blocks, is_prime_u32, is_prime_u64};

macro_rules! narrow_row {
    ($row:ident: $int:ty, $ours:path, $batch:expr) => {
        row! { $row: $int = $batch;
            ours => |&n| $ours(n),
            machine => |&n| machine_prime::is_prime(n.into()),
            constant => |&n| const_primes::is_prime(n.into()),
            num => |&n| num_prime::nt_funcs::is_prime64(n.into()),
            flint => |&n| native::flint_is_prime(n.into()),
        }
    };
}

macro_rules! u128_row {
    ($row:ident: $batch:expr $(, $flint:ident)?) => {
        row! { $row: u128 = $batch;
            ours => |&n| static_prime::is_prime_u128(n),
            machine => |&n| machine_prime::is_prime_128(n),
            num => |n| {
                let baillie_psw = num_prime::PrimalityTestConfig::bpsw();
                num_prime::nt_funcs::is_prime(n, Some(baillie_psw)).probably()
            },
            crypto => |&n| crypto_is_prime(crypto_bigint::U128::from_u128(n).as_words()),
            $($flint => |&n| native::flint_is_prime_u128(n),)?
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

narrow_row!(below_a_million: u32, is_prime_u32, (0..1_000_000).collect());
narrow_row!(u16_primes: u32, is_prime_u32, primes(16, 50_000));
narrow_row!(u20_primes: u32, is_prime_u32, primes(20, 50_000));
narrow_row!(u24_primes: u32, is_prime_u32, primes(24, 50_000));
narrow_row!(u24_random: u32, is_prime_u32, numbers(24, 500_000));
narrow_row!(u32_primes: u32, is_prime_u32, primes(32, 50_000));
narrow_row!(u32_random: u32, is_prime_u32, numbers(32, 500_000));
narrow_row!(u40_primes: u64, is_prime_u64, primes(40, 20_000));
narrow_row!(u64_primes: u64, is_prime_u64, primes(64, 20_000));
narrow_row!(u64_random: u64, is_prime_u64, numbers(64, 300_000));
narrow_row!(generic_below_a_million: u64, static_prime::is_prime, (0..1_000_000).collect());
u128_row!(u80_primes: primes(80, 3_000), flint);
u128_row!(u80_random: numbers(80, 50_000), flint);
u128_row!(u128_primes: primes(128, 3_000));
u128_row!(u128_random: numbers(128, 50_000));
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

row! { safe_u64: u64 = primes(64, 20_000);
    ours => |&n| static_prime::is_safe_prime_u64(n),
    flint => |&n| native::flint_is_prime(n / 2) && native::flint_is_prime(n),
}

row! { safe_256: Natural = wide_primes::<4>(500).iter().map(|p| Natural::from_le_limbs(p).unwrap()).collect();
    ours => Natural::is_safe_prime,
    crypto => |n| {
        let n = crypto_bigint::U256::from_words(n.as_le_limbs().try_into().unwrap());
        crypto_primes::is_prime(crypto_primes::Flavor::Safe, &n)
    },
}

// No peer has this test, so it stands beside as many rounds of Miller-Rabin.
row! { solovay_strassen: u64 = primes(64, 3_000);
    ours => |&n| {
        static_prime::solovay_strassen(n, 20, &mut SmallRng::seed_from_u64(n)).is_probably_prime()
    },
    num => |&n| {
        let mut rng = SmallRng::seed_from_u64(n);
        (0..20).all(|_| num_prime::PrimalityUtils::is_sprp(&n, rng.random_range(2..n - 1)))
    },
}

row! { blocks_miller_rabin: u64 = primes(64, 3_000);
    ours => |&n| blocks::miller_rabin_u64(n),
    flint => |&n| native::flint_is_prime(n),
}

/// A row for one round on a prime, beside the nearest test of num-prime.
macro_rules! block_row {
    ($row:ident: $ours:expr, $peer:expr) => {
        row! { $row: u128 = primes(128, 1_000);
            ours => |&n| $ours(n),
            num => $peer,
        }
    };
}

block_row!(blocks_strong: |n| blocks::strong_round(n, 3), |n| num_prime::PrimalityUtils::is_sprp(n, 3));
block_row!(blocks_euler: |n| blocks::euler_round(n, 3), |n| num_prime::PrimalityUtils::is_sprp(n, 3));
block_row!(blocks_lucas: blocks::lucas, |n| num_prime::PrimalityUtils::is_eslprp(n, None));

// No peer has a test that rests on the generalized Riemann hypothesis.
row! { blocks_grh: u128 = primes(128, 2);
    ours => |&n| blocks::miller_grh(n),
}
