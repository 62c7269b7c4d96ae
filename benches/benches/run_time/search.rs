//! Searches for primes.

use super::*;
use static_prime::primes_in;

/// A row for the sum of the primes below a bound, in a `for` loop.
macro_rules! sum_row {
    ($row:ident: $bound:expr) => {
        row! { $row: usize = vec![$bound];
            ours => |&bound| sum_in_a_loop(primes_in(..bound)),
            primal => |&bound| sum_in_a_loop(::primal::Primes::all().take_while(|&p| p < bound)),
        }
    };
}

fn sum_in_a_loop(primes: impl Iterator<Item = usize>) -> usize {
    let mut sum = 0;
    for p in primes {
        sum += p;
    }
    sum
}

sum_row!(sum_below_1000: 1000);
sum_row!(sum_below_2e7: 20_000_000);
sum_row!(sum_below_1e9: 1_000_000_000);

row! { count_below_1e9: usize = vec![1_000_000_000];
    ours => |&bound| primes_in(..bound).count(),
    primal => |&bound| ::primal::StreamingSieve::prime_pi(bound),
}

/// A row for the primes among a million numbers.
macro_rules! million_row {
    ($row:ident: $start:expr) => {
        row! { $row: u64 = vec![$start];
            ours => |&start| primes_in(start..start + 1_000_000).fold(0, u64::wrapping_add),
            flint => |&start| {
                std::iter::successors(Some(start), |&n| Some(native::flint_next_prime(n)))
                    .take_while(|&p| p < start + 1_000_000)
                    .fold(0, u64::wrapping_add)
            },
        }
    };
}

million_row!(million_from_2_40: 1 << 40);
million_row!(million_from_2_44: 1 << 44);
million_row!(million_from_2_62: 1 << 62);

row! { first_of_a_range: u64 = numbers(64, 10_000);
    ours => |&n| primes_in(n..).next(),
    next_prime => |&n| static_prime::next_prime_u64(n),
}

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
