//! Run-time speed beside the peers. `scripts/bench_run_time.py` turns the output into ratios.
//!
//! Each module is one row of the table. Every contender gets the same seeded batch, which holds
//! too many numbers for the branch predictor to learn.

use divan::{Bencher, black_box};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use static_prime::Natural;
use std::io::Write;
use std::process::{Command, Stdio};

fn main() {
    divan::main();
}

/// `count` seeded draws that `keep` accepts.
fn batch<T>(count: usize, draw: impl Fn(&mut StdRng) -> T, keep: impl Fn(&T) -> bool) -> Vec<T> {
    let mut rng = StdRng::seed_from_u64(1);
    std::iter::repeat_with(|| draw(&mut rng)).filter(keep).take(count).collect()
}

fn run<T: Sync>(bencher: Bencher, inputs: &[T], test: impl Fn(&T) -> bool + Sync) {
    bencher.counter(inputs.len()).bench(|| black_box(inputs).iter().filter(|n| test(n)).count());
}

/// A row: its inputs, and a test for each contender.
macro_rules! row {
    ($row:ident: $input:ty = $batch:expr; $($contender:ident => $test:expr,)+) => {
        #[divan::bench_group(sample_count = 15, sample_size = 1, max_time = 1)]
        mod $row {
            use super::*;
            static INPUTS: std::sync::LazyLock<Vec<$input>> = std::sync::LazyLock::new(|| $batch);
            $(
                #[divan::bench(skip_ext_time)]
                fn $contender(bencher: Bencher) {
                    run(bencher, &INPUTS, $test);
                }
            )+
        }
    };
}

macro_rules! narrow_row {
    ($row:ident: $int:ty, $ours:path, $count:expr, $keep:expr) => {
        row! { $row: $int = batch($count, |rng| rng.random(), $keep);
            ours => |&n| $ours(n),
            machine => |&n| machine_prime::is_prime(n.into()),
            constant => |&n| const_primes::is_prime(n.into()),
            num => |&n| num_prime::nt_funcs::is_prime64(n.into()),
        }
    };
}

macro_rules! u128_row {
    ($row:ident: $bits:expr, $count:expr, $keep:expr) => {
        row! { $row: u128 = batch($count, |rng| (rng.random::<u128>() | 1 << 127) >> (128 - $bits), $keep);
            ours => |&n| static_prime::is_prime_u128(n),
            machine => |&n| machine_prime::is_prime_128(n),
            num => |n| num_prime::nt_funcs::is_prime(n, Some(num_prime::PrimalityTestConfig::bpsw())).probably(),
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

fn wide_primes<const L: usize>(count: usize) -> Vec<[u64; L]> {
    let draw = |rng: &mut StdRng| {
        let mut limbs: [u64; L] = rng.random();
        limbs[L - 1] |= 1 << 63;
        limbs
    };
    batch(count, draw, static_prime::is_prime_limbs)
}

narrow_row!(u32_primes: u32, static_prime::is_prime_u32, 50_000, |&n| machine_prime::is_prime(u64::from(n)));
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

/// The prime 2^(64 L) - `gap` (OEIS A013603), where a search would take minutes.
fn below_power_of_two<const L: usize>(gap: u64) -> [u64; L] {
    let mut limbs = [u64::MAX; L];
    limbs[0] = gap.wrapping_neg();
    assert!(static_prime::is_prime_limbs(&limbs));
    limbs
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

/// Proofs of the same primes. PARI/GP has one process for the whole batch, and both have one thread.
macro_rules! proof_row {
    ($row:ident: $limbs:expr, $count:expr) => {
        #[divan::bench_group(sample_count = 1, sample_size = 1)]
        mod $row {
            use super::*;

            fn primes() -> Vec<Natural> {
                wide_primes::<$limbs>($count)
                    .iter()
                    .map(|p| Natural::from_le_limbs(p).unwrap())
                    .collect()
            }

            #[divan::bench]
            fn ours(bencher: Bencher) {
                run(bencher, &primes(), |p| static_prime::prove(p).map(|_| true).unwrap());
            }

            #[divan::bench]
            fn pari(bencher: Bencher) {
                let script =
                    format!("default(nbthreads, 1); foreach({:?}, p, primecert(p))\n", primes());
                bencher.counter($count as usize).bench(|| gp(&script));
            }
        }
    };
}

fn gp(script: &str) {
    let mut gp = Command::new("gp")
        .args(["-q", "-f", "-s", "500M"])
        .stdin(Stdio::piped())
        .spawn()
        .expect("gp is on the path");
    gp.stdin.take().unwrap().write_all(script.as_bytes()).unwrap();
    assert!(gp.wait().unwrap().success());
}

proof_row!(prove_256: 4, 50);
proof_row!(prove_512: 8, 10);
proof_row!(prove_1024: 16, 3);
