//! Searches for primes.

use super::*;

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
