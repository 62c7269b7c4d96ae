//! Searches for primes.

use super::*;

macro_rules! next_row {
    ($row:ident: $bits:expr) => {
        row! { $row: u64 = numbers($bits, 10_000);
            ours => |&n| static_prime::next_prime_u64(n),
            flint => |&n| native::flint_next_prime(n),
        }
    };
}

next_row!(next_16: 16);
next_row!(next_32: 32);
next_row!(next_64: 64);

row! { prev_64: u64 = numbers(64, 10_000);
    ours => |&n| static_prime::prev_prime_u64(n),
    num => |n| num_prime::nt_funcs::prev_prime(n, None),
}

row! { next_128: u128 = numbers(128, 1_000);
    ours => |&n| static_prime::next_prime_u128(n),
    gmp => |&n| native::gmp_next_prime(&[n as u64, (n >> 64) as u64]),
}

macro_rules! natural_next_row {
    ($row:ident: $limbs:expr, $count:expr) => {
        row! { $row: Natural = naturals($limbs, $count);
            ours => Natural::next_prime,
            gmp => |n| native::gmp_next_prime(n.as_le_limbs()),
        }
    };
}

natural_next_row!(natural_next_64: 1, 3_000);
natural_next_row!(natural_next_256: 4, 300);
natural_next_row!(natural_next_1024: 16, 30);

row! { natural_prev_256: Natural = naturals(4, 300);
    ours => Natural::prev_prime,
    gmp => |n| native::gmp_prev_prime(n.as_le_limbs()),
}

/// A row for random primes, each from a generator of its own.
macro_rules! random_row {
    ($row:ident: $count:expr, $ours:expr, $Uint:ident, $Flavor:ident) => {
        row! { $row: u64 = (0..$count).collect();
            ours => |&seed| $ours(crypto_bigint::$Uint::BITS, &mut StdRng::seed_from_u64(seed)),
            crypto => |&seed| -> crypto_bigint::$Uint {
                let rng = &mut StdRng::seed_from_u64(seed);
                crypto_primes::random_prime(rng, crypto_primes::Flavor::$Flavor, crypto_bigint::$Uint::BITS)
            },
        }
    };
}

random_row!(generate_64: 3_000, static_prime::random_prime::<u64>, U64, Any);
random_row!(generate_128: 1_000, static_prime::random_prime::<u128>, U128, Any);
random_row!(generate_safe_256: 100, static_prime::random_safe_prime::<Natural>, U256, Safe);

/// The time of one search varies as much as its mean, so each run makes many.
#[divan::bench_group(sample_count = 1, sample_size = 1)]
mod command_safe_512 {
    use super::*;

    #[divan::bench]
    fn ours(bencher: Bencher) {
        run(bencher, &[(); 50], |()| output_of(our_command(), "find --bits 512 --safe --random"));
    }

    #[divan::bench]
    fn openssl(bencher: Bencher) {
        run(bencher, &[(); 50], |()| output_of("openssl", "prime -generate -safe -bits 512"));
    }
}

row! { command_a_million: () = vec![()];
    ours => |()| output_of(our_command(), "find --bits 32 --count 1000000"),
}

/// The time of one search varies as much as its mean, so each run makes many.
#[divan::bench_group(sample_count = 1, sample_size = 1)]
mod generate_1024 {
    use super::*;

    fn seeds() -> Vec<u64> {
        (0..100).collect()
    }

    #[divan::bench]
    fn ours(bencher: Bencher) {
        run(bencher, &seeds(), |&seed| {
            static_prime::random_prime::<Natural>(1024, &mut StdRng::seed_from_u64(seed)).is_ok()
        });
    }

    #[divan::bench]
    fn crypto(bencher: Bencher) {
        run(bencher, &seeds(), |&seed| {
            let p: crypto_bigint::U1024 = crypto_primes::random_prime(
                &mut StdRng::seed_from_u64(seed),
                crypto_primes::Flavor::Any,
                1024,
            );
            p.bit_width() == 1024
        });
    }
}
